// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 and its plain clones, such as the KS0066, SPLC780 and ST7066U. */
#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "controller/hd44780.h"

int dotlcd_hd44780_probe(struct device *dev, struct dotlcd_panel *panel,
			 struct dotlcd_options *options)
{
	bool split = device_property_read_bool(dev, "hit,split-line");
	u32 columns = 0, rows = 0, buffer_width, widest = DOTLCD_RAM_CELLS;
	unsigned int chips = panel->chips;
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

	panel->geometry = (struct dotlcd_geometry) {
		.columns = columns,
		.rows = rows,
		.third_row = chips == 1 && rows > 2 ? buffer_width : 0,
		.split_line = split,
	};

	return 0;
}

static void hd44780_init(const struct hd44780_setup *setup)
{
	/*
	 * A chip that is in step would read the usual first two nibbles as
	 * 0x33, "one line", and its second line would blink. Have it read 0x38
	 * instead; out of step, the 8 only sets an address.
	 */
	if (setup->panel->interface == DOTLCD_4_BIT && !setup->cold) {
		dotlcd_plan_wake(setup->plan, setup->chips, LCD_FUNCTION_SET | LCD_8_BIT);
		dotlcd_plan_wake(setup->plan, setup->chips, HD44780_TWO_LINES << 4);
	}

	dotlcd_plan_set_width(setup->plan, setup->chips, setup->function);
	dotlcd_plan_command(setup->plan, setup->chips, setup->function);
}

static const struct hd44780_variant hd44780_variant = {
	.init = hd44780_init,
};

static const struct dotlcd_rom *const hd44780_roms[] = {
	&dotlcd_rom_a00, &dotlcd_rom_a02, &dotlcd_rom_cyrillic, &dotlcd_rom_european, NULL
};

/*
 * The times are the worst among the HD44780U, the KS0066 and the SPLC780. The
 * default oscillator is the slowest that the HD44780U's datasheet allows.
 */
const struct dotlcd_controller dotlcd_hd44780 = {
	.name = "hd44780",
	.interfaces = BIT(DOTLCD_8_BIT) | BIT(DOTLCD_4_BIT),
	.timing = {
		.power_on_ms = 45,
		.enable_cycle_ns = 1200,
		.default_hz = 190000,
		.rated_hz = 270000,
		.command_ns = 40000,
		.data_ns = 43000,
		.clear_ns = 1640000,
	},
	.roms = hd44780_roms,
	.probe = dotlcd_hd44780_probe,
	.planner = &dotlcd_hd44780_planner,
	.variant = &hd44780_variant,
};
EXPORT_SYMBOL_GPL(dotlcd_hd44780);
