// SPDX-License-Identifier: GPL-2.0-only
/*
 * Share the HD44780's eight CGRAM slots between a program's glyphs and the
 * characters that the ROM lacks. The program always wins, and a character that
 * has a slot keeps it for as long as it shows.
 */
#include <linux/string.h>

#include "charset/internal.h"

static int slot_of(const u32 *slots, u32 ch)
{
	for (int n = 0; n < DOTLCD_GLYPHS; n++)
		if (slots[n] == ch)
			return n;
	return -1;
}

/*
 * Programs number their glyphs from 0, so search from 7. An empty slot is
 * best: the display may still show a slot's last character while it is reloaded.
 */
static int free_slot(const u32 *slots, unsigned int busy)
{
	int found = -1;

	for (int n = DOTLCD_GLYPHS - 1; n >= 0; n--) {
		if (busy & BIT(n))
			continue;
		if (!slots[n])
			return n;
		if (found < 0)
			found = n;
	}
	return found;
}

static unsigned int reserved_slots(const struct dotlcd_charset *charset, const u8 *codes,
				   unsigned int cells)
{
	unsigned int mask = charset->glyphs.defined | charset->rom->doubtful_slots;

	for (unsigned int i = 0; i < cells; i++)
		if (codes[i] < DOTLCD_GLYPH_CODES)
			mask |= BIT(codes[i] % DOTLCD_GLYPHS);
	return mask;
}

static void fill_cgram(const struct dotlcd_charset *charset, struct dotlcd_text_ram *ram)
{
	for (unsigned int n = 0; n < DOTLCD_GLYPHS; n++) {
		if (charset->slots[n]) {
			dotlcd_font_glyph(charset->slots[n], ram->glyphs[n]);
			continue;
		}
		for (unsigned int y = 0; y < DOTLCD_GLYPH_ROWS; y++)
			ram->glyphs[n][y] = charset->glyphs.small[n][y] &
					    GENMASK(DOTLCD_GLYPH_COLUMNS - 1, 0);
	}
}

/*
 * @glyphs has the character that each of the @cells wants drawn, or zero.
 * Cells that get a slot have their fall-back code in @ram replaced.
 */
void dotlcd_slots_assign(struct dotlcd_charset *charset, const u16 *glyphs, unsigned int cells,
			 bool lend_slots, struct dotlcd_text_ram *ram)
{
	unsigned int busy = lend_slots ? reserved_slots(charset, ram->codes, cells) : ~0U;
	u32 *slots = charset->slots;
	int n;

	for (n = 0; n < DOTLCD_GLYPHS; n++)
		if (busy & BIT(n))
			slots[n] = 0;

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
		slots[n] = glyphs[i];
		busy |= BIT(n);
		ram->codes[i] = n;
	}

	fill_cgram(charset, ram);
}

void dotlcd_charset_reset(struct dotlcd_charset *charset)
{
	memset(&charset->glyphs, 0, sizeof(charset->glyphs));
	memset(charset->slots, 0, sizeof(charset->slots));
}
