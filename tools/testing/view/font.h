/* SPDX-License-Identifier: GPL-2.0-only */
/* The character ROMs, as tables that mkfont writes at build time */
#ifndef DOTLCD_VIEW_FONT_H
#define DOTLCD_VIEW_FONT_H

#include <stdint.h>

enum small_rom { ROM_A00, ROM_A02, ROM_CYRILLIC, ROM_EUROPEAN, ROM_ST7032, SMALL_ROMS };
enum wide_rom { ROM_BIG5, ROM_GB2312, WIDE_ROMS };

#define SMALL_WIDTH	5
#define SMALL_HEIGHT	8
#define TALL_HEIGHT	16
#define HALF_CODES	128

/* A full-width character's two bytes lie in these ranges. */
#define LEAD_FIRST	0xa1
#define LEAD_LAST	0xf7
#define TRAIL_FIRST	0x40
#define TRAIL_LAST	0xfe

/**
 * struct symbol - a character of a ROM
 * @unicode: what it stands for, or 0 if it is blank
 * @rows: its dots, with the leftmost in bit 15
 */
struct symbol {
	uint16_t unicode;
	uint16_t rows[TALL_HEIGHT];
};

extern const struct symbol font_small[SMALL_ROMS][256];
extern const struct symbol font_half[HALF_CODES];
extern const struct symbol
font_wide[WIDE_ROMS][LEAD_LAST - LEAD_FIRST + 1][TRAIL_LAST - TRAIL_FIRST + 1];

#endif
