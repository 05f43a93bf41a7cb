// SPDX-License-Identifier: GPL-2.0-only
/* The life of a display, and of the module. */
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/nls.h>
#include <linux/slab.h>

#include "core/core.h"
#include "front/front.h"

#define MAX_DISPLAYS			256
#define DEFAULT_REFRESH_INTERVAL_MS	10000

static DEFINE_IDA(dotlcd_indexes);
static dev_t dotlcd_first_devt;

static struct class dotlcd_class = {
	.name = "dotlcd",
	.dev_groups = dotlcd_groups,
};

static void dotlcd_release(struct device *node)
{
	struct dotlcd *lcd = to_dotlcd(node);

	cancel_delayed_work_sync(&lcd->expiry);
	dotlcd_worker_free(lcd);
	if (lcd->graphics)
		lcd->graphics->release(lcd->graphics);
	dotlcd_term_free(lcd->term);
	unload_nls(lcd->nls);
	kfree(lcd);
}

/* The number is free for the next display at once, whoever still holds this one. */
static void dotlcd_put(void *data)
{
	struct dotlcd *lcd = data;

	if (lcd->index >= 0)
		ida_free(&dotlcd_indexes, lcd->index);
	put_device(&lcd->node);
}

static struct dotlcd *dotlcd_new(struct device *dev, const struct dotlcd_controller *controller,
				 struct dotlcd_bus *bus)
{
	struct dotlcd *lcd;
	int ret;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->dev = dev;
	lcd->controller = controller;
	lcd->bus = bus;
	lcd->settings.refresh_interval_ms = DEFAULT_REFRESH_INTERVAL_MS;
	lcd->index = ida_alloc_max(&dotlcd_indexes, MAX_DISPLAYS - 1, GFP_KERNEL);

	device_initialize(&lcd->node);
	lcd->node.class = &dotlcd_class;
	lcd->node.parent = dev;
	lcd->node.devt = dotlcd_first_devt + lcd->index;
	lcd->node.release = dotlcd_release;
	device_set_pm_not_required(&lcd->node);

	dotlcd_edit_init(lcd);
	ret = dotlcd_worker_init(lcd) ?: min(lcd->index, 0) ?:
	      dev_set_name(&lcd->node, "lcd%d", lcd->index);
	if (ret)
		dotlcd_put(lcd);
	else
		ret = devm_add_action_or_reset(dev, dotlcd_put, lcd);

	return ret ? ERR_PTR(ret) : lcd;
}

static void dotlcd_stop(void *lcd)
{
	dotlcd_worker_stop(lcd, false);
}

/**
 * dotlcd_probe() - make a display of a device
 * @dev: the device on the bus. Everything is undone when it is unbound.
 * @controller: its kind
 * @bus: its wiring
 *
 * The controller is initialised by the worker, and probing does not wait for it.
 *
 * Return: 0 or an error.
 */
int dotlcd_probe(struct device *dev, const struct dotlcd_controller *controller,
		 struct dotlcd_bus *bus)
{
	struct dotlcd *lcd = dotlcd_new(dev, controller, bus);
	int ret;

	if (IS_ERR(lcd))
		return PTR_ERR(lcd);
	dev_set_drvdata(dev, lcd);

	ret = dotlcd_read_properties(lcd) ?: dotlcd_power_probe(lcd) ?:
	      dotlcd_contrast_probe(lcd) ?: dotlcd_light_probe(lcd);
	if (ret)
		return ret;

	lcd->term = dotlcd_term_new(&lcd->panel.geometry, lcd->settings.character_rom);
	if (!lcd->term)
		return -ENOMEM;
	dotlcd_set_rom(lcd, lcd->settings.character_rom);

	dotlcd_worker_start(lcd);

	/* /dev/lcdN comes after the framebuffer: its arrival says that all is there. */
	ret = devm_add_action_or_reset(dev, dotlcd_stop, lcd) ?: dotlcd_fb_probe(lcd) ?:
	      dotlcd_node_probe(lcd) ?: dotlcd_alias_probe(lcd);
	if (ret)
		return ret;

	dev_info(dev, "%s: %s %ux%u on %s\n", dev_name(&lcd->node), controller->name,
		 lcd->panel.geometry.columns, lcd->panel.geometry.rows, bus->wiring);

	return 0;
}
EXPORT_SYMBOL_GPL(dotlcd_probe);

static int __init dotlcd_init(void)
{
	int ret;

	/* Unbound, so that a display whose bus is stuck holds up no other. */
	dotlcd_workqueue = alloc_workqueue("dotlcd", WQ_UNBOUND, 0);
	if (!dotlcd_workqueue)
		return -ENOMEM;

	ret = alloc_chrdev_region(&dotlcd_first_devt, 0, MAX_DISPLAYS, "dotlcd");
	if (ret)
		goto destroy_workqueue;

	ret = class_register(&dotlcd_class);
	if (ret)
		goto unregister_region;

	return 0;

unregister_region:
	unregister_chrdev_region(dotlcd_first_devt, MAX_DISPLAYS);
destroy_workqueue:
	destroy_workqueue(dotlcd_workqueue);
	return ret;
}
subsys_initcall(dotlcd_init);

static void __exit dotlcd_exit(void)
{
	class_unregister(&dotlcd_class);
	unregister_chrdev_region(dotlcd_first_devt, MAX_DISPLAYS);
	destroy_workqueue(dotlcd_workqueue);
}
module_exit(dotlcd_exit);

MODULE_AUTHOR("The dotlcd developers");
MODULE_DESCRIPTION("HD44780 and ST7920 displays");
MODULE_LICENSE("GPL");
