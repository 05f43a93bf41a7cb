// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator's controllers do what their datasheets say, and its faults do
 * harm. The pins are driven by hand.
 *
 * vm-tree: bare
 * vm-test-all: only
 */

#include <string.h>

#include "hand.h"
#include "state.h"

#define WS_SYNC		"n0 n0 n0 n0 n0 n2 4bit "
#define WS_READY	"+500000000 " WS_SYNC "i28 i08 i17 i01 i0c "

static const struct behaviour {
	const char *name;
	const char *panel;
	const char *script;
	const char *rows;	/* NULL: anything */
	const char *state;	/* "key=value ..."; no violations unless it says so */
} behaviours[] = {
	{ "two rows", "hd16x2", HD_READY "'one ic0 'two", "one\ntwo",
	  "instructions=6 data_bytes=6 clears=1 pulses=12" },
	{ "homes and function sets are counted", "hd16x2", HD_READY "i02", "",
	  "homes=1 function_sets=3" },
	{ "four bits", "hd16x2", HD_4BIT_READY "'one", "one", "eight_bit=0 half_byte=0" },
	{ "unwired DB0-3 read as ones", "hd16x2", "n3", NULL, "two_lines=1 tall_font=1" },
	{ "16x4 rows", "hd16x4", HD_READY "'a ic0 'b i90 'c id0 'd", "a\nb\nc\nd" },
	{ "20x4 rows", "hd20x4", HD_READY "'a ic0 'b i94 'c id4 'd", "a\nb\nc\nd" },
	{ "a split line", "split", HD_READY "i86 'abc ic0 'de", "      abde" },
	{ "two chips", "hd40x4", "e12 " HD_READY "e1 'a ic0 'b e2 'c ic0 'd", "a\nb\nc\nd" },
	{ "three rows", "hd40x3", "e12 " HD_READY "e1 'a ic0 'b e2 'c ic0 'd", "a\nb\nc" },
	{ "the first line runs into the second", "hd16x2", HD_READY "ia7 'ab", "\nb" },
	{ "one-line mode hides the second", "hd16x2", HD_READY "'a ic0 'b i30", "a" },
	{ "display off", "hd16x2", HD_READY "'a i08", "" },
	{ "display shift", "hd16x2", HD_READY "'abc i18", "bc" },
	{ "shift right comes round", "hd16x2", HD_READY "ia7 'z i1c", "z" },
	{ "entry shift", "hd16x2", HD_READY "i84 i07 'ab", "  ab" },
	{ "decrement", "hd16x2", HD_READY "i82 i04 'abc", "cba" },
	{ "a write while busy is lost", "hd16x2", HD_READY "'a +9000 'b 'c", "ac", "violations=1" },
	{ "unless tolerant", "hd16x2", HD_READY "!tolerant,1 'a +9000 'b", "ab", "violations=1" },
	{ "busy flag set", "hd16x2", HD_READY "i85 +9000 r0", NULL, "sampled=133" },
	{ "busy flag clear", "hd16x2", HD_READY "i85 r0", NULL, "sampled=5" },
	{ "the address lags the flag", "hd16x2", HD_READY "i85 'a +62000 r0", NULL, "sampled=5" },
	{ "by 1.5 clocks", "hd16x2", HD_READY "i85 'a +70000 r0", NULL, "sampled=6" },
	{ "busy flag stuck", "hd16x2", HD_READY "!busy-stuck,1 r0", NULL, "sampled=128" },
	{ "a read in two nibbles", "hd16x2", HD_4BIT_READY "ic5 r0 r0", NULL,
	  "sampled=95 reads=1" },
	{ "a RAM read", "hd16x2", HD_READY "'AB i80 r1 r1", NULL, "sampled=66 address=2" },
	{ "a stray pulse slips a nibble", "hd16x2", HD_4BIT_READY "!stray", NULL, "half_byte=1" },
	{ "a stray pulse later", "hd16x2", HD_READY "!stray,2 'abc", "abbc" },
	{ "an injected nibble", "hd16x2", HD_4BIT_READY "!nibble,12 n1 'a", "\n a" },
	{ "a dropped pulse", "hd16x2", HD_READY "!drop,1 'abc", "ac" },
	{ "injected bytes", "hd16x2", HD_READY "!instruction,0xc1 !data,0x78", "\n x" },
	{ "power loss", "hd16x2", HD_4BIT_READY "'a !power-cycle", "", "eight_bit=1 display=0" },
	{ "the watch sees a flash", "hd16x2", HD_READY "'a !watch i08 i0c", "a", "watch=1" },
	{ "the watch sees a glyph change", "hd16x2", HD_READY "d00 i40 d00 !watch i40 d01", NULL,
	  "watch=1" },
	{ "the watch ignores what cannot be seen", "hd16x2",
	  HD_READY "'a !watch i80 'a ia0 'b i40 d15 d0a", "a", "watch=0" },

	{ "the datasheet's start", "oled", WS_READY "'one ic0 'two", "one\ntwo", "font=0" },
	{ "it powers up off and going left", "oled", "+500000000 i38 i0c", "",
	  "sleep=1 increment=0" },
	{ "five zeros find the phase", "oled", WS_READY "n8 " WS_SYNC "i2b i80 'a", "a", "font=3" },
	{ "and keep it", "oled", WS_READY WS_SYNC "i2a i80 'a", "a", "font=2" },
	{ "3, 3, 3, 2 does not", "oled", WS_READY "n8 n3 n3 n3 n2", NULL, "half_byte=1" },
	{ "the font stays while the display is on", "oled", WS_READY "i2b", "", "font=0" },
	{ "and changes while it is off", "oled", WS_READY "i08 i2b", "", "font=3" },
	{ "the converter off", "oled", WS_READY "'a i13", "", "sleep=1 shift=0" },
	{ "graphics mode", "oled", WS_READY "'a i1f", "", "graphics=1 shift=0" },

	{ "128x64 rows", "st", ST_READY "'aa i90 'bb i88 'cc i98 'dd", "aa\nbb\ncc\ndd" },
	{ "160x32 rows", "t16032b", ST_READY "i89 'aa i90 'bb", "                  aa\nbb" },
	{ "an address is two cells", "st", ST_READY "i81 'a i81 'b", "  b" },
	{ "serial", "serial", SERIAL_READY "'hi", "hi" },
	{ "several bytes after one sync", "serial", SERIAL_READY "sfa s60 s80 s60 s90", "hi" },
	{ "a sync byte realigns", "serial", SERIAL_READY "!stray 'hi", "hi" },
	{ "a dropped clock loses a byte", "serial", SERIAL_READY "!drop,0 'h", "",
	  "data_bytes=0 violations=1" },
	{ "G comes before RE", "st", ST_READY "i36", NULL, "graphics=1 extended=0" },
	{ "the same twice arrives", "st", ST_READY "i36 i36 i80", NULL, "graphics=1 extended=1" },
	{ "or RE before G", "st", ST_READY "!function-set,re-first i36", NULL,
	  "graphics=0 extended=1" },
	{ "which u8g2's start passes", "serial", SERIAL_READY "!function-set,re-first i3e i3e i80",
	  NULL, "graphics=1 extended=1" },
	{ "or neither, which Klipper's start passes", "serial",
	  "serial !function-set,neither i24 i02 i26 i22 i02 i06 i0c", NULL, "graphics=1 homes=1" },
	{ "a GDRAM run may end at the last word", "st",
	  ST_READY "!gdram-wrap,0 i34 i80 i8f d00 d00 i81 i80 d00", NULL, "function_sets=3" },
	{ "G outlasts RE", "st", ST_READY "i34 i36 i30", NULL, "graphics=1 extended=0" },
	{ "standby is not clear", "st", ST_READY "'ab i34 i01", "", "standby=1 clears=1" },
	{ "any instruction ends standby", "st", ST_READY "'ab i34 i01 i34", "ab" },
	{ "sleep", "t16032b", ST_READY "'ab i34 i08 i34", "", "sleep=1" },
	{ "waking", "t16032b", ST_READY "'ab i34 i08 i0c", "ab" },
	{ "icons", "t16032b", ST_READY "i34 i43 d12 d34", NULL, "icon3=4660" },
	{ "text scrolls", "st", ST_READY "i90 'bb ia0 'cc i34 i03 i50", "bb\ncc", "scroll=16" },
	{ "reverse toggles", "st", ST_READY "i34 i04 i05 i04", NULL, "reverse=2" },
	{ "a read needs a dummy", "st", ST_READY "'AB i80 r1 r1", NULL, "sampled=65" },
	{ "reset", "st", ST_READY "i34 =reset =", "", "extended=0 display=0 resets=1" },
};

/* After the script, the 16 dots at @x, @y are @word. */
static const struct picture {
	const char *name;
	const char *script;
	int x, y;
	unsigned int word;
} pictures[] = {
	{ "bit 15 is leftmost", "i34 i36 i83 i81 dc0 d01", 16, 3, 0xc001 },
	{ "the fold", "i34 i36 i83 i87 d00 d00 d12 d34", 0, 35, 0x1234 },
	{ "X wraps and Y stays", "i34 i36 i83 i8f d00 d00 d12 d34", 0, 3, 0x1234 },
	{ "graphics off", "i34 i83 i80 dff dff", 0, 3, 0 },
	{ "clear leaves GDRAM", "i34 i36 i80 i80 d12 d34 i30 i01", 0, 0, 0x1234 },
	{ "hidden rows scroll in", "i34 i36 ia1 i80 d12 d34 i03 i48", 0, 25, 0x1234 },
	{ "the ring comes round", "i34 i36 i80 i88 d12 d34 i03 i7f", 0, 33, 0x1234 },
	{ "reverse takes rows 0 and 2", "i34 i04", 48, 40, 0xffff },
	{ "a CGRAM character", "i52 d12 d34 i91 d00 d02", 16, 18, 0x1234 },
	{ "text XOR graphics", "i40 dff d00 i80 d00 d00 i34 i36 i80 i80 d0f df0", 0, 0, 0xf0f0 },
};

static void test_behaviour(const struct behaviour *behaviour)
{
	const char *state = behaviour->state ?: "";
	struct panel panel;

	if (!panel_init(&panel, behaviour->panel) || !hand_play(&panel, behaviour->script, 0))
		return;

	if (behaviour->rows)
		panel_expect(&panel, behaviour->rows);
	if (!strstr(state, "violations"))
		panel_expect_clean(&panel);
	panel_expect_state(&panel, state);
}

static void test_picture(const struct picture *picture)
{
	unsigned int word = 0;
	struct panel panel;

	if (!panel_init(&panel, "st") || !hand_play(&panel, ST_READY, 0) ||
	    !hand_play(&panel, picture->script, 0) || !panel_look(&panel))
		return;

	for (int i = 0; i < 16; i++)
		word = word << 1 | panel.glass.dot[picture->y][picture->x + i];
	check(word == picture->word, "the dots are %04x, not %04x", word, picture->word);
	panel_expect_clean(&panel);
}

static void test_glyph_and_cursor(void)
{
	static const uint8_t pattern[] = { 1, 2, 3, 4, 5, 6, 7, 0x1f };
	const struct glass *glass;
	struct panel panel;

	test_begin("hd40x4: the second chip has its own glyphs and cursor");
	if (panel_init(&panel, "hd40x4") &&
	    hand_play(&panel, "e12 " HD_READY "e2 i48 d01 d02 d03 d04 d05 d06 d07 dff ic0 d09 i0e",
		      0) && panel_expect(&panel, "\n\n\n\x01")) {
		glass = &panel.glass;
		check(!memcmp(glass_glyph(glass, 3, 0), pattern, sizeof(pattern)), "wrong glyph");
		check(glass->cursors == 1 && glass->cursor_row == 3 && glass->cursor_column == 1 &&
		      glass->underline && !glass->blink, "wrong cursor");
	}
	test_end();
}

/* After the script, the glass is not what a clear would leave. */
static const struct {
	const char *name;
	const char *panel;
	const char *script;
} upsets[] = {
	{ "RAM powers up with garbage", "hd16x2", "i38 i38 i0c" },
	{ "GDRAM powers up with garbage", "st", ST_READY "i34 i36" },
	{ "flipped bits show", "hd16x2", HD_READY "!flip,ddram,50" },
	{ "foreign traffic shows", "serial",
	  SERIAL_READY "!seed,1 !foreign,1000 i30 i30 i30 i0c" },
};

int main(void)
{
	struct panel panel;

	suite_begin_without_driver();

	for (size_t i = 0; i < ARRAY_SIZE(behaviours); i++) {
		test_begin("%s: %s", behaviours[i].panel, behaviours[i].name);
		test_behaviour(&behaviours[i]);
		test_end();
	}

	for (size_t i = 0; i < ARRAY_SIZE(pictures); i++) {
		test_begin("st: %s", pictures[i].name);
		test_picture(&pictures[i]);
		test_end();
	}

	for (size_t i = 0; i < ARRAY_SIZE(upsets); i++) {
		test_begin("%s: %s", upsets[i].panel, upsets[i].name);
		if (panel_init(&panel, upsets[i].panel) && hand_play(&panel, upsets[i].script, 0))
			check(!panel_shows(&panel, "") || glass_count_dots(&panel.glass),
			      "the glass is blank");
		test_end();
	}

	test_glyph_and_cursor();
	return suite_end();
}
