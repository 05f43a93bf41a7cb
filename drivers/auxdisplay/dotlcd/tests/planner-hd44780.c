// SPDX-License-Identifier: GPL-2.0-only
/* One or two HD44780s on an 8-bit bus, for the planner's tests. */
#include <linux/bitops.h>
#include <linux/string.h>

#include "tests/planner.h"

struct model_chip {
	u8 ddram[128];
	u8 cgram[64];
	u8 address;
	u8 control;
	bool in_cgram;
	bool two_lines;
};

static void model_power_on(void *model, struct rnd_state *random)
{
	struct model_chip *chip = model;
	unsigned int i;

	for (i = 0; i < 2; i++, chip++) {
		*chip = (struct model_chip) {};
		prandom_bytes_state(random, chip->ddram, sizeof(chip->ddram));
		prandom_bytes_state(random, chip->cgram, sizeof(chip->cgram));
	}
}

static void model_write(struct model_chip *chip, u8 byte)
{
	if (chip->in_cgram) {
		chip->cgram[chip->address++ % 64] = byte;
		return;
	}

	chip->ddram[chip->address++ % 128] = byte;
	if (chip->two_lines && chip->address == 0x28)
		chip->address = 0x40;
	else if (chip->address == (chip->two_lines ? 0x68 : 0x50))
		chip->address = 0;
}

static void model_command(struct model_chip *chip, u8 byte)
{
	if (byte >= 0x40 || byte < 0x04) {
		chip->in_cgram = byte >= 0x40 && byte < 0x80;
		chip->address = byte < 0x04 ? 0 : byte & 0x7f;
		if (byte == 0x01)
			memset(chip->ddram, ' ', sizeof(chip->ddram));
	} else if (byte >= 0x20) {
		chip->two_lines = byte & 0x08;
	} else if (byte >= 0x08) {
		chip->control = byte & 0x07;
	}
}

static void model_execute(void *model, const struct dotlcd_op *op)
{
	struct model_chip *chips = model;
	unsigned int i;

	for (i = 0; i < 2; i++)
		if (op->chips & BIT(i))
			(op->data ? model_write : model_command)(&chips[i], op->byte);
}

static u8 model_address(const struct dotlcd_geometry *geometry, unsigned int row,
			unsigned int column)
{
	if (geometry->split_line)
		return column % 8 + column / 8 * 0x40;

	return column + row % 2 * 0x40 + row / 2 * geometry->third_row;
}

static bool model_shows(const void *model, const struct dotlcd_panel *panel,
			const struct dotlcd_frame *frame, bool settled)
{
	const struct dotlcd_geometry *geometry = &panel->geometry;
	const struct dotlcd_text_frame *text = &frame->text;
	const struct model_chip *chips = model;
	unsigned int cell;

	for (cell = 0; cell < geometry->columns * geometry->rows; cell++) {
		unsigned int row = cell / geometry->columns, column = cell % geometry->columns;
		const struct model_chip *chip = &chips[panel->chips == 2 ? row / 2 : 0];
		u8 address = model_address(geometry, row, column), code = text->ram.codes[cell];
		bool wanted = text->modes.cursor && row == text->cursor_row &&
			      column == text->cursor_column;
		bool cursor = chip->control & 0x02 && !chip->in_cgram && chip->address == address;

		if (!(chip->control & 0x04) || chip->ddram[address] != code ||
		    chip->two_lines != text->modes.two_lines ||
		    (cursor != wanted && (settled || cursor)))
			return false;
		if (code < 16 && memcmp(chip->cgram + code % 8 * 8, text->ram.glyphs[code % 8], 8))
			return false;
	}

	return true;
}

static void model_mutate(struct dotlcd_frame *frame, const struct dotlcd_panel *panel,
			 struct rnd_state *random)
{
	struct dotlcd_text_frame *text = &frame->text;
	u32 dice = prandom_u32_state(random);

	planner_scribble(text->ram.glyphs, sizeof(text->ram.glyphs), random);
	text->ram.codes[dice % panel->geometry.columns] = dice >> 28;
	text->modes.two_lines = panel->geometry.rows > 1 || panel->geometry.split_line;
}

const struct planner_model planner_hd44780 = {
	.controller = &dotlcd_hd44780,
	.size = 2 * sizeof(struct model_chip),
	.power_on = model_power_on,
	.execute = model_execute,
	.shows = model_shows,
	.mutate = model_mutate,
};
