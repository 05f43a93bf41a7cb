// SPDX-License-Identifier: GPL-2.0-only
/* The glyphs that are loaded or drawn on demand. */
#include "font.h"

const struct dotlcd_strip dotlcd_font_whole[] = {
	{ L"\\~{|}°", {
		"..... ..... ...#. ..#.. .#... .##..",
		"#.... ..... ..#.. ..#.. ..#.. #..#.",
		".#... .#... ..#.. ..#.. ..#.. #..#.",
		"..#.. #.#.# .#... ..#.. ...#. .##..",
		"...#. ...#. ..#.. ..#.. ..#.. .....",
		"....# ..... ..#.. ..#.. ..#.. .....",
		"..... ..... ...#. ..#.. .#... ....." } },
	{}
};

const struct dotlcd_strip dotlcd_font_bases[] = { {} };
const struct dotlcd_strip dotlcd_font_accents[] = { {} };
