// SPDX-License-Identifier: GPL-2.0-only
/* /sys/class/dotlcd/lcdN/; see Documentation/ABI/testing/sysfs-class-dotlcd. */
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "front/fb/canvas.h"
#include "front/front.h"

static const char * const dither_names[] = {
	[DOTLCD_DITHER_THRESHOLD] = "threshold",
	[DOTLCD_DITHER_ORDERED] = "ordered",
};

static ssize_t controller_show(struct device *node, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_dotlcd(node)->controller->name);
}
static DEVICE_ATTR_RO(controller);

static ssize_t columns_show(struct device *node, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dotlcd_text_geometry(to_dotlcd(node)).columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *node, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dotlcd_text_geometry(to_dotlcd(node)).rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t label_show(struct device *node, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_dotlcd(node)->label);
}
static DEVICE_ATTR_RO(label);

static ssize_t wiring_show(struct device *node, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_dotlcd(node)->bus->wiring);
}
static DEVICE_ATTR_RO(wiring);

static ssize_t state_show(struct device *node, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", READ_ONCE(to_dotlcd(node)->worker.error) ? "failing" : "ok");
}
static DEVICE_ATTR_RO(state);

static ssize_t bus_errors_show(struct device *node, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_dotlcd(node)->worker.errors));
}
static DEVICE_ATTR_RO(bus_errors);

static ssize_t contrast_show(struct device *node, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dotlcd_contrast_get(to_dotlcd(node)->contrast));
}

static ssize_t contrast_store(struct device *node, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	int percent = dotlcd_parse_number(buf, 0, 100);
	int ret;

	if (percent < 0)
		return percent;

	ret = dotlcd_contrast_set(to_dotlcd(node)->contrast, percent);

	return ret ? ret : count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t character_rom_show(struct device *node, struct device_attribute *attr, char *buf)
{
	const struct dotlcd_rom *rom = READ_ONCE(to_dotlcd(node)->options.rom);

	return sysfs_emit(buf, "%s\n", dotlcd_rom_name(rom));
}

static ssize_t character_rom_store(struct device *node, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	char *value = dotlcd_sysfs_value(buf);
	struct dotlcd *lcd = to_dotlcd(node);
	const struct dotlcd_rom *rom;

	if (!value)
		return -ENOMEM;

	rom = dotlcd_find_rom(lcd->controller, value);
	kfree(value);
	if (!rom)
		return -EINVAL;
	dotlcd_set_rom(lcd, rom);

	return count;
}
static DEVICE_ATTR_RW(character_rom);

static ssize_t dither_show(struct device *node, struct device_attribute *attr, char *buf)
{
	const struct dotlcd_canvas *canvas = to_dotlcd_canvas(to_dotlcd(node)->graphics);

	return sysfs_emit(buf, "%s\n", dither_names[READ_ONCE(canvas->dither)]);
}

static ssize_t dither_store(struct device *node, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	int dither = dotlcd_parse_word(buf, dither_names, ARRAY_SIZE(dither_names));
	struct dotlcd *lcd = to_dotlcd(node);

	if (dither < 0)
		return dither;

	dotlcd_edit_begin(lcd);
	WRITE_ONCE(to_dotlcd_canvas(lcd->graphics)->dither, dither);
	dotlcd_edit_end(lcd, DOTLCD_NOW);

	return count;
}
static DEVICE_ATTR_RW(dither);

static struct attribute *dotlcd_attrs[] = {
	&dev_attr_controller.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_label.attr,
	&dev_attr_wiring.attr,
	&dev_attr_state.attr,
	&dev_attr_bus_errors.attr,
	&dev_attr_contrast.attr,
	&dev_attr_character_rom.attr,
	&dev_attr_dither.attr,
	NULL
};

static bool dotlcd_can_serve(const struct dotlcd *lcd, const struct attribute *attr)
{
	if (attr == &dev_attr_label.attr)
		return lcd->label;
	if (attr == &dev_attr_contrast.attr)
		return lcd->contrast;
	if (attr == &dev_attr_dither.attr)
		return lcd->graphics;

	return true;
}

static umode_t dotlcd_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	return dotlcd_can_serve(to_dotlcd(kobj_to_dev(kobj)), attr) ? attr->mode : 0;
}

static const struct attribute_group dotlcd_group = {
	.attrs = dotlcd_attrs,
	.is_visible = dotlcd_is_visible,
};

const struct attribute_group *dotlcd_groups[] = {
	&dotlcd_group,
	&dotlcd_settings_group,
	NULL
};
