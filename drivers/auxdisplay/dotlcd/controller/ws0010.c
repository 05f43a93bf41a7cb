// SPDX-License-Identifier: GPL-2.0-only
/*
 * The WS0010 and RS0010 of character OLEDs. They are wired like an HD44780, but
 * resynchronise in their own way, and keep their modes over a warm restart.
 */
#include <linux/export.h>

#include "controller/hd44780.h"

/* Function set */
#define WS0010_FONT_RUSSIAN	2
#define WS0010_FONT_WESTERN_2	3

/* Shares its code with Cursor or Display Shift: character mode, with the power on */
#define WS0010_TEXT_POWER_ON	0x17

#define WS0010_SYNC_PULSES	5

/* The chip has every ROM, and the function set chooses. */
static u8 ws0010_function(u8 function, const struct dotlcd_options *options)
{
	if (options->rom == &dotlcd_rom_cyrillic)
		return function | WS0010_FONT_RUSSIAN;
	if (options->rom == &dotlcd_rom_european)
		return function | WS0010_FONT_WESTERN_2;

	return function;
}

/*
 * Five pulses with DB4-DB7 low bring it into step. The font can change only in the
 * function set that follows them on four wires, or else with the display off. So on
 * eight wires the five pulses are "display off" as well.
 */
static void ws0010_init(const struct hd44780_setup *setup)
{
	bool four_bit = setup->panel->interface == DOTLCD_4_BIT;
	unsigned int i;

	for (i = 0; i < WS0010_SYNC_PULSES; i++)
		dotlcd_plan_wake(setup->plan, setup->chips, LCD_DISPLAY_CONTROL);

	if (four_bit)
		dotlcd_plan_wake(setup->plan, setup->chips, setup->function);
	else
		dotlcd_plan_set_width(setup->plan, setup->chips, setup->function);

	dotlcd_plan_command(setup->plan, setup->chips, setup->function);
	dotlcd_plan_command(setup->plan, setup->chips, WS0010_TEXT_POWER_ON);
}

static const struct hd44780_variant ws0010_variant = {
	.function = ws0010_function,
	.init = ws0010_init,
	.long_lines = true,
};

static const struct dotlcd_rom *const ws0010_roms[] = {
	&dotlcd_rom_a00, &dotlcd_rom_cyrillic, &dotlcd_rom_european, NULL
};

/*
 * The datasheet gives a time for Clear Display alone. The rest get what an HD44780
 * gets, which is a little more than the 50 us of drivers that work in the field.
 */
const struct dotlcd_controller dotlcd_ws0010 = {
	.name = "ws0010",
	.interfaces = BIT(DOTLCD_8_BIT) | BIT(DOTLCD_4_BIT),
	.timing = {
		.power_on_ms = 505,
		.enable_cycle_ns = 1200,
		.default_hz = 250000,
		.rated_hz = 250000,
		.command_ns = 60000,
		.data_ns = 60000,
		.clear_ns = 6200000,
	},
	.roms = ws0010_roms,
	.redraw_by_default = true,
	.probe = dotlcd_hd44780_probe,
	.planner = &dotlcd_hd44780_planner,
	.variant = &ws0010_variant,
};
EXPORT_SYMBOL_GPL(dotlcd_ws0010);
