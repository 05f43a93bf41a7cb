// SPDX-License-Identifier: GPL-2.0-only
/* /sys/class/dotlcd/lcdN/; see Documentation/ABI/testing/sysfs-class-dotlcd. */
#include <linux/string.h>
#include <linux/sysfs.h>

#include "front/fb/canvas.h"
#include "front/front.h"

#define MAX_REFRESH_INTERVAL_MS	(24 * 60 * 60 * 1000)
#define WORD_SIZE		16

/**
 * struct setting - an attribute that is a member of &struct dotlcd_settings
 * @attr: the attribute
 * @offset: the member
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
	return (void *)&lcd->settings + setting->offset;
}

/* Take the next word of a value, whatever space or line ending is around it. */
static bool take_word(const char **text, char word[WORD_SIZE])
{
	const char *start = skip_spaces(*text);
	size_t length = strcspn(start, " \t\r\n");

	if (length >= WORD_SIZE)
		return false;

	strscpy(word, start, length + 1);
	*text = skip_spaces(start + length);

	return true;
}

static bool take_only_word(const char *text, char word[WORD_SIZE])
{
	return take_word(&text, word) && !*text;
}

static bool parse_number(const char *text, u32 min, u32 max, u32 *value)
{
	char word[WORD_SIZE];

	return take_only_word(text, word) && !kstrtou32(word, 10, value) &&
	       *value >= min && *value <= max;
}

static bool setting_parse(const struct setting *setting, const char *text, u32 *value)
{
	char word[WORD_SIZE];

	if (!setting->names)
		return parse_number(text, setting->min, setting->max, value);
	if (!take_only_word(text, word))
		return false;

	*value = match_string(setting->names, setting->max + 1, word);

	return *value <= setting->max;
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
	u32 value;

	if (!setting_parse(setting, buf, &value))
		return -EINVAL;

	term = dotlcd_edit_begin(lcd);
	WRITE_ONCE(*setting_value(lcd, setting), value);
	if (setting->offset == offsetof(struct dotlcd_settings, encoding))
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

static ssize_t ram_write_show(struct device *node, struct device_attribute *attr, char *buf)
{
	const struct dotlcd *lcd = to_dotlcd(node);
	u32 full_ns = dotlcd_scale_ns(lcd->controller, lcd->controller->data_ns,
				      READ_ONCE(lcd->settings.oscillator_hz));

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->settings.ram_write_ns) ?: full_ns);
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

#define SETTING(member, reader, writer, ...)				\
	struct setting setting_##member = {				\
		.attr = {							\
			.attr = { .name = #member, .mode = 0644 },	\
			.show = reader,					\
			.store = writer,				\
		},							\
		.offset = offsetof(struct dotlcd_settings, member),	\
		__VA_ARGS__						\
	}

static SETTING(encoding, setting_show, setting_store,
	       .names = encoding_names, .max = DOTLCD_ENCODING_RAW);
static SETTING(layer, setting_show, setting_store,
	       .names = layer_names, .max = DOTLCD_LAYER_BOTH);
static SETTING(on_shutdown, setting_show, setting_store,
	       .names = on_shutdown_names, .max = DOTLCD_SHUTDOWN_BLANK);
static SETTING(oscillator_hz, setting_show, setting_store,
	       .min = DOTLCD_MIN_OSCILLATOR_HZ, .max = DOTLCD_MAX_OSCILLATOR_HZ);
static SETTING(ram_write_ns, ram_write_show, setting_store,
	       .min = DOTLCD_MIN_RAM_WRITE_NS, .max = DOTLCD_MAX_RAM_WRITE_NS);
static SETTING(refresh_interval_ms, setting_show, refresh_interval_store,
	       .max = MAX_REFRESH_INTERVAL_MS);
static SETTING(hardware_scroll, setting_show, setting_store, .max = 1);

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
	unsigned int percent;

	if (!parse_number(buf, 0, 100, &percent))
		return -EINVAL;

	return dotlcd_contrast_set(to_dotlcd(node)->contrast, percent) ?: count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t character_rom_show(struct device *node, struct device_attribute *attr, char *buf)
{
	const struct dotlcd_rom *rom = READ_ONCE(to_dotlcd(node)->settings.character_rom);

	return sysfs_emit(buf, "%s\n", dotlcd_rom_name(rom));
}

static ssize_t character_rom_store(struct device *node, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	const struct dotlcd_rom *rom = NULL;
	char word[WORD_SIZE];

	if (take_only_word(buf, word))
		rom = dotlcd_find_rom(to_dotlcd(node), word);
	if (!rom)
		return -EINVAL;
	dotlcd_set_rom(to_dotlcd(node), rom);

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
	struct dotlcd *lcd = to_dotlcd(node);
	char word[WORD_SIZE];
	int dither = -EINVAL;

	if (take_only_word(buf, word))
		dither = match_string(dither_names, ARRAY_SIZE(dither_names), word);
	if (dither < 0)
		return dither;

	dotlcd_edit_begin(lcd);
	WRITE_ONCE(to_dotlcd_canvas(lcd->graphics)->dither, dither);
	dotlcd_edit_end(lcd, DOTLCD_NOW);

	return count;
}
static DEVICE_ATTR_RW(dither);

static ssize_t reverse_line_store(struct device *node, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct dotlcd *lcd = to_dotlcd(node);
	unsigned int line;

	if (!parse_number(buf, 0, DOTLCD_REVERSE_LINES - 1, &line))
		return -EINVAL;

	dotlcd_edit_begin(lcd);
	lcd->settings.reversed ^= BIT(line);
	dotlcd_edit_end(lcd, DOTLCD_NOW);

	return count;
}
static DEVICE_ATTR_WO(reverse_line);

static ssize_t icons_show(struct device *node, struct device_attribute *attr, char *buf)
{
	struct dotlcd *lcd = to_dotlcd(node);
	int i, length = 0;

	mutex_lock(&lcd->lock);
	for (i = 0; i < DOTLCD_ICON_WORDS; i++)
		length += sysfs_emit_at(buf, length, "%04x%c", lcd->settings.icons[i],
					i < DOTLCD_ICON_WORDS - 1 ? ' ' : '\n');
	mutex_unlock(&lcd->lock);

	return length;
}

static ssize_t icons_store(struct device *node, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct dotlcd *lcd = to_dotlcd(node);
	u16 icons[DOTLCD_ICON_WORDS];
	char word[WORD_SIZE];
	unsigned int i;

	for (i = 0; i < DOTLCD_ICON_WORDS; i++)
		if (!take_word(&buf, word) || kstrtou16(word, 16, &icons[i]))
			return -EINVAL;
	if (*buf)
		return -EINVAL;

	dotlcd_edit_begin(lcd);
	memcpy(lcd->settings.icons, icons, sizeof(icons));
	dotlcd_edit_end(lcd, DOTLCD_NOW);

	return count;
}
static DEVICE_ATTR_RW(icons);

static struct attribute *dotlcd_attrs[] = {
	&dev_attr_controller.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_label.attr,
	&dev_attr_wiring.attr,
	&dev_attr_state.attr,
	&dev_attr_bus_errors.attr,
	&dev_attr_contrast.attr,
	&dev_attr_reverse_line.attr,
	&dev_attr_icons.attr,
	&dev_attr_character_rom.attr,
	&setting_encoding.attr.attr,
	&setting_layer.attr.attr,
	&dev_attr_dither.attr,
	&setting_on_shutdown.attr.attr,
	&setting_oscillator_hz.attr.attr,
	&setting_ram_write_ns.attr.attr,
	&setting_refresh_interval_ms.attr.attr,
	&setting_hardware_scroll.attr.attr,
	NULL
};

static bool dotlcd_can_serve(const struct dotlcd *lcd, const struct attribute *attr)
{
	if (attr == &dev_attr_label.attr)
		return lcd->label;
	if (attr == &dev_attr_contrast.attr)
		return lcd->contrast;
	if (attr == &dev_attr_icons.attr)
		return lcd->panel.has_icons;
	if (attr == &dev_attr_reverse_line.attr || attr == &setting_ram_write_ns.attr.attr)
		return dotlcd_is_graphic(lcd);
	if (attr == &setting_layer.attr.attr || attr == &dev_attr_dither.attr ||
	    attr == &setting_hardware_scroll.attr.attr)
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
