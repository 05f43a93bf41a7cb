// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs attributes that a controller adds to its displays. */
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "front/front.h"

struct option_file {
	struct device_attribute attr;
	const struct dotlcd_attribute *attribute;
	struct dotlcd *lcd;
};

#define to_option_file(a)	container_of(a, struct option_file, attr)

static ssize_t option_show(struct device *node, struct device_attribute *attr, char *buf)
{
	struct dotlcd *lcd = to_dotlcd(node);
	int length;

	mutex_lock(&lcd->lock);
	length = to_option_file(attr)->attribute->show(&lcd->options, buf);
	mutex_unlock(&lcd->lock);

	return length;
}

static ssize_t option_store(struct device *node, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	char *value = dotlcd_sysfs_value(buf);
	struct dotlcd *lcd = to_dotlcd(node);
	int ret;

	if (!value)
		return -ENOMEM;

	dotlcd_edit_begin(lcd);
	ret = to_option_file(attr)->attribute->store(&lcd->options, value);
	dotlcd_edit_end(lcd, DOTLCD_NOW);
	kfree(value);

	return ret ? ret : count;
}

static void option_remove(void *data)
{
	struct option_file *file = data;

	device_remove_file(&file->lcd->node, &file->attr);
}

static int option_add(struct dotlcd *lcd, const struct dotlcd_attribute *attribute)
{
	struct option_file *file;
	int ret;

	file = devm_kzalloc(lcd->dev, sizeof(*file), GFP_KERNEL);
	if (!file)
		return -ENOMEM;

	sysfs_attr_init(&file->attr.attr);
	file->attr.attr.name = attribute->name;
	file->attr.attr.mode = attribute->show ? 0644 : 0200;
	file->attr.show = attribute->show ? option_show : NULL;
	file->attr.store = option_store;
	file->attribute = attribute;
	file->lcd = lcd;

	ret = device_create_file(&lcd->node, &file->attr);
	if (ret)
		return ret;

	return devm_add_action_or_reset(lcd->dev, option_remove, file);
}

int dotlcd_options_probe(struct dotlcd *lcd)
{
	const struct dotlcd_attribute *attribute = lcd->controller->attributes;
	int ret;

	for (; attribute && attribute->name; attribute++) {
		if (attribute->exists && !attribute->exists(&lcd->options))
			continue;

		ret = option_add(lcd, attribute);
		if (ret)
			return ret;
	}

	return 0;
}
