// SPDX-License-Identifier: GPL-2.0-only
/*
 * Share the HD44780's eight CGRAM slots between a program's glyphs and the
 * characters that the ROM lacks. The program always wins, and a character that
 * has a slot keeps it for as long as it shows.
 */
#include "internal.h"

static int slot_of(const struct dotlcd_slots *slots, u32 ch)
{
	for (int n = 0; n < DOTLCD_GLYPHS; n++)
		if (slots->loaded[n] == ch)
			return n;
	return -1;
}

/*
 * Programs number their glyphs from 0, so search from 7. An empty slot is
 * best: the glass may still show a slot's last character while it is reloaded.
 */
static int free_slot(const struct dotlcd_slots *slots, unsigned int busy)
{
	int found = -1;

	for (int n = DOTLCD_GLYPHS - 1; n >= 0; n--) {
		if (busy & BIT(n))
			continue;
		if (!slots->loaded[n])
			return n;
		if (found < 0)
			found = n;
	}
	return found;
}

static unsigned int program_slots(const struct dotlcd_text *text, const u8 *codes,
				  unsigned int cells)
{
	unsigned int mask = text->slots.defined;

	/* The 5x10 font lays CGRAM out differently, and we have no glyphs for it. */
	if (text->large_font && !text->two_lines)
		return GENMASK(DOTLCD_GLYPHS - 1, 0);

	for (unsigned int i = 0; i < cells; i++)
		if (codes[i] < HD44780_GLYPH_CODES)
			mask |= BIT(codes[i] % DOTLCD_GLYPHS);
	return mask;
}

static void fill_cgram(const struct dotlcd_slots *slots, struct dotlcd_text_frame *frame)
{
	for (unsigned int n = 0; n < DOTLCD_GLYPHS; n++) {
		if (slots->loaded[n]) {
			dotlcd_font_glyph(slots->loaded[n], frame->glyphs[n]);
			continue;
		}
		for (unsigned int y = 0; y < DOTLCD_GLYPH_ROWS; y++)
			frame->glyphs[n][y] = slots->rows[n][y] & GENMASK(GLYPH_COLUMNS - 1, 0);
	}
}

/*
 * @glyphs has the character that each cell of @frame wants drawn, or zero.
 * Cells that get a slot have their fall-back code replaced.
 */
void dotlcd_slots_assign(struct dotlcd_text *text, const u16 *glyphs,
			 struct dotlcd_text_frame *frame)
{
	unsigned int cells = text->geometry.columns * text->geometry.rows;
	unsigned int busy = program_slots(text, frame->codes, cells);
	struct dotlcd_slots *slots = &text->slots;
	int n;

	for (n = 0; n < DOTLCD_GLYPHS; n++)
		if (busy & BIT(n))
			slots->loaded[n] = 0;

	for (unsigned int i = 0; i < cells; i++) {
		n = glyphs[i] ? slot_of(slots, glyphs[i]) : -1;
		if (n >= 0)
			busy |= BIT(n);
	}

	for (unsigned int i = 0; i < cells; i++) {
		if (!glyphs[i])
			continue;
		n = slot_of(slots, glyphs[i]);
		if (n < 0)
			n = free_slot(slots, busy);
		if (n < 0)
			continue;
		slots->loaded[n] = glyphs[i];
		busy |= BIT(n);
		frame->codes[i] = n;
	}

	fill_cgram(slots, frame);
}
