// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7032: an HD44780 on I2C that makes its own LCD voltage,
 *
 *	V0 = gain * VDD * (contrast + 36) / 100
 *
 * The instructions for that are in a second table, in place of CGRAM addresses.
 */
#include <linux/export.h>
#include <linux/math.h>

#include "controller/hd44780.h"

/* Function set */
#define ST7032_TABLE_1		BIT(0)

/* Instruction table 1 */
#define ST7032_BIAS_1_5		0x14	/* and the middle oscillator frequency */
#define ST7032_POWER		0x50	/* and the contrast's two high bits */
#define   ST7032_BOOSTER	BIT(2)
#define ST7032_FOLLOWER_ON	0x68
#define   ST7032_GAIN_1_25	1
#define   ST7032_GAIN_2		4
#define ST7032_CONTRAST_LOW	0x70

#define ST7032_MAX_CONTRAST	63

/* The booster doubles the supply, and the chip stands no more than 7 V. */
#define ST7032_MAX_BOOSTED_UV	3500000

static bool st7032_may_boost(const struct dotlcd_panel *panel)
{
	return panel->supply_uv && panel->supply_uv <= ST7032_MAX_BOOSTED_UV;
}

/* Here the large font is double height, which is forbidden with two lines. */
static u8 st7032_function(u8 function, const struct dotlcd_options *options)
{
	return function & HD44780_TWO_LINES ? function & ~HD44780_5X10_FONT : function;
}

static void st7032_command(const struct hd44780_setup *setup, u8 command)
{
	dotlcd_plan_command(setup->plan, setup->chips, command);
}

static void st7032_send_contrast(const struct hd44780_setup *setup)
{
	u8 contrast = DIV_ROUND_CLOSEST(setup->options->contrast * ST7032_MAX_CONTRAST, 100);
	u8 booster = st7032_may_boost(setup->panel) ? ST7032_BOOSTER : 0;

	st7032_command(setup, ST7032_CONTRAST_LOW | (contrast & 0xf));
	st7032_command(setup, ST7032_POWER | booster | contrast >> 4);
}

static void st7032_set_contrast(const struct hd44780_setup *setup)
{
	st7032_command(setup, setup->function | ST7032_TABLE_1);
	st7032_send_contrast(setup);
	st7032_command(setup, setup->function);
}

/* Either gain puts the default contrast near 4.5 V: at 3.3 V boosted, or at 5 V. */
static void st7032_init(const struct hd44780_setup *setup)
{
	u8 gain = st7032_may_boost(setup->panel) ? ST7032_GAIN_2 : ST7032_GAIN_1_25;

	st7032_command(setup, setup->function);
	st7032_command(setup, setup->function | ST7032_TABLE_1);
	st7032_command(setup, ST7032_BIAS_1_5);
	st7032_send_contrast(setup);
	dotlcd_plan_slow_command(setup->plan, setup->chips, ST7032_FOLLOWER_ON | gain,
				 setup->cold ? DOTLCD_WAIT_STARTUP : DOTLCD_WAIT_COMMAND);
	st7032_command(setup, setup->function);
}

static const struct hd44780_variant st7032_variant = {
	.function = st7032_function,
	.init = st7032_init,
	.set_contrast = st7032_set_contrast,
};

static const struct dotlcd_rom *const st7032_roms[] = { &dotlcd_rom_st7032, NULL };

const struct dotlcd_controller dotlcd_st7032 = {
	.name = "st7032",
	.interfaces = BIT(DOTLCD_I2C),
	.timing = {
		.power_on_ms = 45,
		.startup_ns = 201000000,	/* for the LCD voltage to settle */
		.default_hz = 350000,
		.rated_hz = 380000,
		.command_ns = 26300,
		.data_ns = 26300,
		.clear_ns = 1080000,
	},
	.roms = st7032_roms,
	.default_contrast = 55,
	.probe = dotlcd_hd44780_probe,
	.planner = &dotlcd_hd44780_planner,
	.variant = &st7032_variant,
};
EXPORT_SYMBOL_GPL(dotlcd_st7032);
