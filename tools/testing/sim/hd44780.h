/* SPDX-License-Identifier: GPL-2.0-only */
/* What the HD44780's relatives take over from it */
#ifndef DOTLCD_SIM_HD44780_H
#define DOTLCD_SIM_HD44780_H

#include "sim.h"

#define FUNCTION_SET		0x20
#define FUNCTION_SET_MASK	0xe0
#define FUNCTION_DL		BIT(4)
#define FUNCTION_N		BIT(3)
#define FUNCTION_F		BIT(2)

#define CGRAM_BYTES		(HD44780_GLYPHS * HD44780_GLYPH_ROWS)
#define LINE_BYTES		40
#define SECOND_LINE		0x40

bool sim_hd44780_set_size(struct sim_panel *panel, u32 columns, u32 rows);
void sim_hd44780_instruction(struct sim_chip *chip, u8 byte);
u8 *sim_hd44780_locate(struct sim_chip *chip);
bool sim_hd44780_on_show(const struct sim_chip *chip);
void sim_hd44780_advance(struct sim_chip *chip);
void sim_hd44780_move(struct sim_chip *chip, bool forwards);
void sim_hd44780_render(const struct sim_chip *chip, struct sim_glass *glass);

/* The members of struct sim_model that are the same for the whole family */
#define SIM_HD44780_FAMILY \
	.ram_bytes = { [SIM_DDRAM] = HD44780_DDRAM_BYTES, [SIM_CGRAM] = CGRAM_BYTES }, \
	.line_length = HD44780_DDRAM_BYTES, \
	.set_size = sim_hd44780_set_size, \
	.locate = sim_hd44780_locate, \
	.on_show = sim_hd44780_on_show, \
	.move = sim_hd44780_move

#endif
