/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Controllers: pure functions that turn the difference between a frame and what
 * the chip is known to hold into a plan for the bus.
 */
#ifndef DOTLCD_CONTROLLER_H
#define DOTLCD_CONTROLLER_H

#include <linux/bug.h>
#include <linux/math64.h>

#include "bus/bus.h"
#include "term/term.h"

#define DOTLCD_PLANE_BYTES	(256 * 32 / BITS_PER_BYTE)
#define DOTLCD_ICON_WORDS	16
#define DOTLCD_REVERSE_LINES	4

/**
 * struct dotlcd_panel - what a planner has to know of the module
 * @geometry: its text
 * @chips: 2 if rows 2 and 3 have a controller of their own
 * @width: ST7920: dots across
 * @height: ST7920: dots down, 32 or 64
 * @four_bit: it is on a 4-bit bus
 * @has_icons: ST7920: it has icon RAM
 * @has_sleep: ST7920: it has the sleep instruction
 */
struct dotlcd_panel {
	struct dotlcd_geometry geometry;
	u8 chips;
	u16 width;
	u16 height;
	bool four_bit;
	bool has_icons;
	bool has_sleep;
};

/**
 * struct dotlcd_frame - all that the glass should show
 * @text: characters, glyphs and modes
 * @dark: show nothing, and save power. The rest may then be left unsent.
 * @may_scroll: ST7920: @text is blank, and vertical scroll may be used
 * @reversed: ST7920: a bit for each line in reverse
 * @icons: ST7920: icon RAM
 * @dots: ST7920: the graphics plane, %DOTLCD_PLANE_BYTES long: row after row,
 *	leftmost dot in the high bit
 */
struct dotlcd_frame {
	struct dotlcd_text_frame text;
	bool dark;
	bool may_scroll;
	u8 reversed;
	u16 icons[DOTLCD_ICON_WORDS];
	u8 *dots;
};

/**
 * struct dotlcd_controller - a kind of controller
 * @name: its name in sysfs
 * @roms: the character ROMs that it is made with, the commonest first, up to a NULL
 * @enable_cycle_ns: its shortest enable cycle
 * @default_hz: the oscillator that is assumed
 * @rated_hz: the oscillator for which the next three hold
 * @command_ns: execution time of an instruction
 * @data_ns: of a RAM write
 * @clear_ns: of Clear Display and Return Home
 * @held_size: size of its record of what the chip holds. All zeroes stand for a
 *	chip that has just been powered.
 * @max_ops: the longest plan
 * @parts: how many parts healing takes the chip in. Part 0 is the interface and
 *	the modes; each is a few milliseconds of work.
 * @forget: stop trusting the record of one part. Sending it again leaves the
 *	glass of a healthy display as it is at every instant.
 * @plan: append what brings the chip to a frame, and update the record
 */
struct dotlcd_controller {
	const char *name;
	const struct dotlcd_rom *const *roms;
	u32 enable_cycle_ns;
	u32 default_hz;
	u32 rated_hz;
	u32 command_ns;
	u32 data_ns;
	u32 clear_ns;
	size_t held_size;
	unsigned int max_ops;
	unsigned int parts;
	void (*forget)(void *held, unsigned int part);
	void (*plan)(void *held, const struct dotlcd_panel *panel,
		     const struct dotlcd_frame *frame, struct dotlcd_plan *plan);
};

extern const struct dotlcd_controller dotlcd_hd44780;
extern const struct dotlcd_controller dotlcd_st7920;

/* The instructions that both controllers have, and their flags. */
#define LCD_CLEAR		0x01
#define LCD_HOME		0x02
#define LCD_ENTRY_MODE		0x04
#define   LCD_INCREMENT		BIT(1)
#define LCD_DISPLAY_CONTROL	0x08
#define   LCD_DISPLAY_ON	BIT(2)
#define   LCD_CURSOR_ON		BIT(1)
#define   LCD_BLINK_ON		BIT(0)
#define LCD_FUNCTION_SET	0x20
#define   LCD_8_BIT		BIT(4)
#define LCD_SET_CGRAM		0x40
#define LCD_SET_DDRAM		0x80

/* plan.c */
void dotlcd_plan_begin(struct dotlcd_plan *plan,
		       const struct dotlcd_controller *controller,
		       u32 oscillator_hz, u32 ram_write_ns);
void dotlcd_plan_command(struct dotlcd_plan *plan, u8 chips, u8 command);
void dotlcd_plan_slow_command(struct dotlcd_plan *plan, u8 chips, u8 command,
			      enum dotlcd_wait wait);
void dotlcd_plan_data(struct dotlcd_plan *plan, u8 chips, u8 byte);
void dotlcd_plan_wake(struct dotlcd_plan *plan, u8 chips, u8 byte);
void dotlcd_plan_set_width(struct dotlcd_plan *plan, u8 chips, u8 function,
			   bool four_bit);
u8 dotlcd_display_control(const struct dotlcd_frame *frame);

/* An execution time from the datasheet, at another oscillator frequency. */
static inline u32 dotlcd_scale_ns(const struct dotlcd_controller *controller,
				  u32 ns, u32 oscillator_hz)
{
	return div_u64((u64)ns * controller->rated_hz + oscillator_hz - 1, oscillator_hz);
}

#endif
