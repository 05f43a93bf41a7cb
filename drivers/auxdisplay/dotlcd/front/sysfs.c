// SPDX-License-Identifier: GPL-2.0-only
/* /sys/class/dotlcd/lcdN/; see Documentation/ABI/testing/sysfs-class-dotlcd. */
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/string_helpers.h>
#include <linux/sysfs.h>

#include "front/fb/canvas.h"
#include "front/front.h"

#define MAX_REFRESH_INTERVAL_MS	(24 * 60 * 60 * 1000)

/**
 * struct setting - an attribute that is a u32 within &struct dotlcd
 * @attr: the attribute
 * @offset: where that is
 * @names: its values as words, or NULL if it is a number
 * @min: the least that it may be
 * @max: the most
 */
struct setting {
	struct device_attribute attr;
	size_t offset;
	const char * const *names;
	u32 min;
	u32 max;
};

#define to_setting(a)	container_of(a, struct setting, attr)

static u32 *setting_value(struct dotlcd *lcd, const struct setting *setting)
{
	return (void *)lcd + setting->offset;
}

/**
 * dotlcd_sysfs_value() - tidy up what was written to an attribute
 * @buf: the text
 *
 * Return: a copy to kfree(), in lower case and without space around it; or NULL.
 */
char *dotlcd_sysfs_value(const char *buf)
{
	char *value = kstrdup(skip_spaces(buf), GFP_KERNEL);

	if (value)
		string_lower(value, strim(value));

	return value;
}

/* Returns the number, or an error. */
static int parse_number(const char *buf, u32 min, u32 max)
{
	char *value = dotlcd_sysfs_value(buf);
	u32 number;
	bool good;

	if (!value)
		return -ENOMEM;

	good = !kstrtou32(value, 10, &number) && number >= min && number <= max;
	kfree(value);

	return good ? number : -EINVAL;
}

/* Returns the index of the word among @count @names, or an error. */
static int parse_word(const char *buf, const char * const *names, size_t count)
{
	char *value = dotlcd_sysfs_value(buf);
	int index;

	if (!value)
		return -ENOMEM;

	index = match_string(names, count, value);
	kfree(value);

	return index;
}

static ssize_t setting_show(struct device *node, struct device_attribute *attr, char *buf)
{
	const struct setting *setting = to_setting(attr);
	u32 value = READ_ONCE(*setting_value(to_dotlcd(node), setting));

	if (setting->names)
		return sysfs_emit(buf, "%s\n", setting->names[value]);

	return sysfs_emit(buf, "%u\n", value);
}

static ssize_t setting_store(struct device *node, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	const struct setting *setting = to_setting(attr);
	struct dotlcd *lcd = to_dotlcd(node);
	struct dotlcd_term *term;
	int value;

	if (setting->names)
		value = parse_word(buf, setting->names, setting->max + 1);
	else
		value = parse_number(buf, setting->min, setting->max);
	if (value < 0)
		return value;

	term = dotlcd_edit_begin(lcd);
	WRITE_ONCE(*setting_value(lcd, setting), value);
	if (setting->offset == offsetof(struct dotlcd, settings.encoding))
		dotlcd_term_set_encoding(term, value);
	dotlcd_edit_end(lcd, DOTLCD_NOW);

	return count;
}

static ssize_t refresh_interval_store(struct device *node, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	ssize_t ret = setting_store(node, attr, buf, count);

	if (ret > 0)
		dotlcd_heal_reschedule(to_dotlcd(node));

	return ret;
}

static const char * const encoding_names[] = {
	[DOTLCD_ENCODING_AUTO] = "auto",
	[DOTLCD_ENCODING_UTF8] = "utf-8",
	[DOTLCD_ENCODING_RAW] = "raw",
};

static const char * const layer_names[] = {
	[DOTLCD_LAYER_AUTO] = "auto",
	[DOTLCD_LAYER_TEXT] = "text",
	[DOTLCD_LAYER_GRAPHICS] = "graphics",
	[DOTLCD_LAYER_BOTH] = "both",
};

static const char * const dither_names[] = {
	[DOTLCD_DITHER_THRESHOLD] = "threshold",
	[DOTLCD_DITHER_ORDERED] = "ordered",
};

static const char * const on_shutdown_names[] = {
	[DOTLCD_SHUTDOWN_KEEP] = "keep",
	[DOTLCD_SHUTDOWN_BLANK] = "blank",
};

static const char * const refresh_mode_names[] = {
	[DOTLCD_REFRESH_FULL] = "full",
	[DOTLCD_REFRESH_REDRAW] = "redraw",
};

#define SETTING(owner, member, writer, ...)				\
	struct setting setting_##member = {				\
		.attr = {						\
			.attr = { .name = #member, .mode = 0644 },	\
			.show = setting_show,				\
			.store = writer,				\
		},							\
		.offset = offsetof(struct dotlcd, owner.member),	\
		__VA_ARGS__						\
	}

static SETTING(settings, encoding, setting_store,
	       .names = encoding_names, .max = DOTLCD_ENCODING_RAW);
static SETTING(settings, layer, setting_store, .names = layer_names, .max = DOTLCD_LAYER_BOTH);
static SETTING(settings, on_shutdown, setting_store,
	       .names = on_shutdown_names, .max = DOTLCD_SHUTDOWN_BLANK);
static SETTING(settings, refresh_interval_ms, refresh_interval_store,
	       .max = MAX_REFRESH_INTERVAL_MS);
static SETTING(settings, refresh_mode, setting_store,
	       .names = refresh_mode_names, .max = DOTLCD_REFRESH_REDRAW);
static SETTING(options, oscillator_hz, setting_store,
	       .min = DOTLCD_MIN_OSCILLATOR_HZ, .max = DOTLCD_MAX_OSCILLATOR_HZ);

static ssize_t controller_show(struct device *node, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_dotlcd(node)->controller->name);
}
static DEVICE_ATTR_RO(controller);

static ssize_t columns_show(struct device *node, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_dotlcd(node)->panel.geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *node, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_dotlcd(node)->panel.geometry.rows);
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
	int percent = parse_number(buf, 0, 100);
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
	int dither = parse_word(buf, dither_names, ARRAY_SIZE(dither_names));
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
	&setting_encoding.attr.attr,
	&setting_layer.attr.attr,
	&dev_attr_dither.attr,
	&setting_on_shutdown.attr.attr,
	&setting_oscillator_hz.attr.attr,
	&setting_refresh_interval_ms.attr.attr,
	&setting_refresh_mode.attr.attr,
	NULL
};

static bool dotlcd_can_serve(const struct dotlcd *lcd, const struct attribute *attr)
{
	if (attr == &dev_attr_label.attr)
		return lcd->label;
	if (attr == &dev_attr_contrast.attr)
		return lcd->contrast;
	if (attr == &setting_layer.attr.attr || attr == &dev_attr_dither.attr)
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
	NULL
};
