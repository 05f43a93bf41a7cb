// SPDX-License-Identifier: GPL-2.0-only
/* Reading a display's device-tree node, and saying what is wrong with it. */
#include <linux/property.h>
#include <linux/string.h>

#include "core/core.h"

/* The controller's ROM of that name, or NULL. */
const struct dotlcd_rom *dotlcd_find_rom(const struct dotlcd *lcd, const char *name)
{
	const struct dotlcd_rom *const *rom = lcd->controller->roms;

	while (*rom && strcmp(dotlcd_rom_name(*rom), name))
		rom++;

	return *rom;
}

/**
 * dotlcd_read_number() - read a property that has a range
 * @dev: whose property
 * @name: its name
 * @min: the least that it may be
 * @max: the most
 * @value: holds the default, and gets the result. A default that is out of
 *	range makes the property a required one.
 *
 * Return: 0, or an error that has been logged.
 */
int dotlcd_read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if ((device_property_present(dev, name) && device_property_read_u32(dev, name, value)) ||
	    *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s: needs a number from %u to %u\n",
				     name, min, max);

	return 0;
}

static int read_hd44780_size(struct dotlcd *lcd)
{
	bool split = device_property_read_bool(lcd->dev, "hit,split-line");
	u32 columns = 0, rows = 0, buffer_width, widest = DOTLCD_RAM_CELLS;
	unsigned int chips = lcd->bus->chips;
	struct device *dev = lcd->dev;
	int ret;

	ret = dotlcd_read_number(dev, "display-height-chars", 1, 4, &rows);
	if (ret)
		return ret;

	ret = dotlcd_read_number(dev, "display-width-chars", 1,
				 rows == 1 ? DOTLCD_RAM_CELLS : DOTLCD_LINE_CELLS, &columns);
	if (ret)
		return ret;

	if (chips == 2 && rows <= 2)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars: needs to be 3 or 4 with two enable-gpios, or e2 in hit,port-map\n");
	if (split && (rows != 1 || columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "hit,split-line: needs one row and an even width\n");

	/* One controller fits rows 2 and 3 into what rows 0 and 1 leave over. */
	if (chips == 1 && rows > 2) {
		widest = DOTLCD_LINE_CELLS - columns;
		if (columns > widest)
			return dev_err_probe(dev, -EINVAL,
				     "display-width-chars: four rows of more than 20 need two enable-gpios, or e2 in hit,port-map\n");
	}

	buffer_width = columns;
	ret = dotlcd_read_number(dev, "internal-buffer-width", split ? columns / 2 : columns,
				 widest, &buffer_width);
	if (ret)
		return ret;

	lcd->panel.geometry = (struct dotlcd_geometry) {
		.columns = columns,
		.rows = rows,
		.third_row = chips == 1 && rows > 2 ? buffer_width : 0,
		.split_line = split,
	};

	return 0;
}

static int read_st7920_size(struct dotlcd *lcd)
{
	struct dotlcd_panel *panel = &lcd->panel;
	struct device *dev = lcd->dev;
	u32 width = 128, height = 64;
	int ret;

	ret = dotlcd_read_number(dev, "sitronix,width", 16, 256, &width) ?:
	      dotlcd_read_number(dev, "sitronix,height", 32, 64, &height);
	if (ret)
		return ret;

	if (lcd->bus->chips != 1)
		return dev_err_probe(dev, -EINVAL, "enable-gpios: needs 1 GPIO\n");
	if (height != 32 && height != 64)
		return dev_err_probe(dev, -EINVAL, "sitronix,height: needs to be 32 or 64\n");
	if (width % 16 || (height == 64 && width != 128))
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,width: needs to be 128, or any multiple of 16 with sitronix,height 32\n");

	panel->width = width;
	panel->height = height;
	panel->has_icons = device_property_read_bool(dev, "sitronix,icon-ram");
	panel->has_sleep = device_property_read_bool(dev, "sitronix,sleep-mode");
	panel->geometry = (struct dotlcd_geometry) {
		.columns = width / DOTLCD_CELL_WIDTH,
		.rows = height / DOTLCD_CELL_HEIGHT,
		.graphic = true,
	};

	return 0;
}

static int read_rom(struct dotlcd *lcd)
{
	bool graphic = dotlcd_is_graphic(lcd);
	const struct dotlcd_rom *rom = lcd->controller->roms[0];
	const char *name = "";

	if (device_property_present(lcd->dev, "character-rom")) {
		device_property_read_string(lcd->dev, "character-rom", &name);
		rom = dotlcd_find_rom(lcd, name);
	}
	if (!rom)
		return dev_err_probe(lcd->dev, -EINVAL, "character-rom: needs to be %s\n",
				     graphic ? "big5 or gb2312" : "a00, a02 or cyrillic");

	lcd->settings.character_rom = rom;

	return 0;
}

static int read_timing(struct dotlcd *lcd)
{
	struct dotlcd_settings *settings = &lcd->settings;
	struct device *dev = lcd->dev;
	int ret;

	settings->oscillator_hz = lcd->controller->default_hz;
	ret = dotlcd_read_number(dev, "oscillator-hz", DOTLCD_MIN_OSCILLATOR_HZ,
				 DOTLCD_MAX_OSCILLATOR_HZ, &settings->oscillator_hz);

	if (!ret && dotlcd_is_graphic(lcd) && device_property_present(dev, "sitronix,ram-write-ns"))
		ret = dotlcd_read_number(dev, "sitronix,ram-write-ns", DOTLCD_MIN_RAM_WRITE_NS,
					 DOTLCD_MAX_RAM_WRITE_NS, &settings->ram_write_ns);

	return ret;
}

/**
 * dotlcd_read_properties() - fill in a display's panel, label and settings
 * @lcd: the display
 *
 * Return: 0, or an error that has been logged.
 */
int dotlcd_read_properties(struct dotlcd *lcd)
{
	int ret;

	if (lcd->bus->width == 1 && device_property_read_bool(lcd->dev, "read-busy-flag"))
		return dev_err_probe(lcd->dev, -EINVAL,
				     "read-busy-flag: needs a parallel bus with rw-gpios\n");

	lcd->panel.chips = lcd->bus->chips;
	lcd->panel.four_bit = lcd->bus->width == 4;
	device_property_read_string(lcd->dev, "label", &lcd->label);

	ret = dotlcd_is_graphic(lcd) ? read_st7920_size(lcd) : read_hd44780_size(lcd);

	return ret ?: read_rom(lcd) ?: read_timing(lcd);
}
