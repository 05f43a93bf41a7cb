// SPDX-License-Identifier: GPL-2.0-only
/* The ROM tables, the font and the glyph slots. */
#include "picture/font.h"
#include "tests/text-test.h"

/* The capitals and small letters that each language adds to ASCII */
static const wchar_t *const alphabets[] = {
	L"ÀÂÆÇÈÉÊËÎÏÔŒÙÛÜŸàâæçèéêëîïôœùûüÿ",	/* French */
	L"ÄÖÜẞäöüßÅØåøÐÞÝðþý",			/* German, Nordic */
	L"ÁÍÑÓÚÃÕÌÒĿáíñóúãõìòŀ",		/* Iberian, Italian */
	L"ĄĆĘŁŃŚŹŻąćęłńśźż",			/* Polish */
	L"ČĎĚŇŘŠŤŮŽĹĽŔčďěňřšťůžĺľŕ",		/* Czech, Slovak */
	L"ŐŰĂȘȚĐĞİŞőűășțđğış",			/* Hungarian to Turkish */
	L"ĀĒĢĪĶĻŅŪĖĮŲāēģīķļņūėįų",		/* Baltic */
	L"ĊĠĦŴŶẀẂẄỲċġħŵŷẁẃẅỳ",		/* Maltese, Welsh */
	L"ŊŦƷǤǦǨŋŧʒǥǧ",			/* Sami */
	L"АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯҐЄІЇ",
	L"абвгдеёжзийклмнопрстуфхцчшщъыьэюяґєії",
	L"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ",
	L"αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώ",
	L"\\~{|}°€←↑→↓▁▂▃▄▅▆▇█▉▊▋▌▍▎▏",
};

static struct dotlcd_look look_of(enum dotlcd_rom rom, u32 ch, u32 mark)
{
	const struct dotlcd_charset charset = { .rom = rom };
	const struct dotlcd_cell cell = { ch, mark };

	return dotlcd_charset_look(&charset, &cell);
}

static void expect_letter(struct kunit *test, enum dotlcd_rom rom, u32 ch)
{
	struct dotlcd_look look = look_of(rom, ch, 0);
	u32 twin = ch, base, mark;

	while (dotlcd_rom_code(rom, twin) < 0 && dotlcd_unicode_twin(twin))
		twin = dotlcd_unicode_twin(twin);
	KUNIT_EXPECT_TRUE_MSG(test, look.glyph || look.code == dotlcd_rom_code(rom, twin),
			      "ROM %d has only a plain letter for U+%04X", rom, ch);
	KUNIT_EXPECT_NE_MSG(test, look.code, '?', "ROM %d has no fall-back for U+%04X", rom, ch);

	base = dotlcd_accent_split(ch, &mark);
	if (base) {
		KUNIT_EXPECT_EQ(test, look_of(rom, base, mark).glyph, look.glyph);
		KUNIT_EXPECT_EQ(test, look_of(rom, base, mark).code, look.code);
	}
}

static void every_rom_shows_every_alphabet(struct kunit *test)
{
	for (enum dotlcd_rom rom = 0; rom <= DOTLCD_ROM_BIG5; rom++)
		for (size_t i = 0; i < ARRAY_SIZE(alphabets); i++)
			for (const wchar_t *ch = alphabets[i]; *ch; ch++)
				expect_letter(test, rom, *ch);
}

static void a_roms_characters_get_its_codes(struct kunit *test)
{
	for (enum dotlcd_rom rom = 0; rom <= DOTLCD_ROM_BIG5; rom++) {
		for (int code = 0; code < 256; code++) {
			u32 ch = dotlcd_rom_char(rom, code);

			if (ch)
				KUNIT_EXPECT_EQ(test, dotlcd_rom_code(rom, ch), code);
		}
	}
}

static void expect_sheet(struct kunit *test, const struct dotlcd_strip *strip)
{
	for (; strip->chars; strip++) {
		size_t count = 0;

		while (strip->chars[count])
			count++;
		for (int y = 0; y < DOTLCD_GLYPH_ROWS && strip->art[y]; y++) {
			const char *art = strip->art[y];

			KUNIT_ASSERT_EQ_MSG(test, strlen(art), count * (GLYPH_COLUMNS + 1) - 1,
					    "%s", art);
			for (size_t i = 0; i < count; i++, art += GLYPH_COLUMNS + 1)
				KUNIT_ASSERT_EQ(test, strspn(art, ".#"), GLYPH_COLUMNS);
		}
	}
}

static void the_art_is_well_formed(struct kunit *test)
{
	expect_sheet(test, dotlcd_font_whole);
	expect_sheet(test, dotlcd_font_bases);
	expect_sheet(test, dotlcd_font_accents);
}

/* A cell shows its own glyph; or its plain letter, if it was waiting and all slots show. */
static void expect_slots(struct kunit *test, const struct dotlcd_text *text,
			 const struct dotlcd_text_frame *frame, const u8 *before, int edited)
{
	unsigned int busy = text->slots.defined;
	bool waiting = false;

	for (int i = 0; i < TEST_COLUMNS; i++) {
		struct dotlcd_look look = look_of(DOTLCD_ROM_A00, text->screen.cells[i].ch, 0);
		u8 code = frame->codes[i];
		u8 rows[DOTLCD_GLYPH_ROWS];

		if (i != edited && before[i] < DOTLCD_GLYPHS &&
		    !(text->slots.defined & BIT(before[i])))
			KUNIT_ASSERT_EQ(test, code, before[i]);
		if (code >= DOTLCD_GLYPHS) {
			KUNIT_ASSERT_EQ(test, code, look.code);
			waiting |= !!look.glyph;
			continue;
		}
		KUNIT_ASSERT_FALSE(test, text->slots.defined & BIT(code));
		KUNIT_ASSERT_TRUE(test, dotlcd_font_glyph(look.glyph, rows));
		KUNIT_ASSERT_EQ(test, memcmp(frame->glyphs[code], rows, sizeof(rows)), 0);
		busy |= BIT(code);
	}
	KUNIT_ASSERT_TRUE(test, !waiting || busy == GENMASK(DOTLCD_GLYPHS - 1, 0));
}

static void slots_keep_their_rules(struct kunit *test)
{
	static const wchar_t letters[] = L"ąćęłńśźżčřšžab";
	struct dotlcd_text *text = test_text(test, DOTLCD_ROM_A00);
	struct dotlcd_text_frame frame;
	struct rnd_state random;
	u8 before[TEST_COLUMNS];

	prandom_seed_state(&random, 4);
	dotlcd_text_render(text, &frame);
	for (int i = 0; i < 300; i++) {
		int x = test_pick(&random, TEST_COLUMNS);

		if (i == 200)
			test_print(text, "\e[LG615;");
		dotlcd_screen_move(text, x, 0);
		dotlcd_screen_print(text, letters[test_pick(&random, 14)]);

		memcpy(before, frame.codes, sizeof(before));
		dotlcd_text_render(text, &frame);
		expect_slots(test, text, &frame, before, x);
	}
	KUNIT_EXPECT_EQ(test, frame.glyphs[6][0], 0x15);
}

static void a_slot_that_shows_is_not_taken(struct kunit *test)
{
	struct dotlcd_text *text = test_text(test, DOTLCD_ROM_A00);
	struct dotlcd_text_frame frame;

	test_print(text, "\7\16ń");
	dotlcd_text_render(text, &frame);
	KUNIT_EXPECT_EQ(test, frame.codes[2], 5);
}

static void chinese_stays_within_the_rom(struct kunit *test)
{
	static const struct {
		enum dotlcd_rom rom;
		const char *code_page;
		u32 ch;
		int code;
	} cases[] = {
		{ DOTLCD_ROM_BIG5, "cp950", 0x96c4, 0xb6af },
		{ DOTLCD_ROM_BIG5, "cp950", 0x3000, 0xa140 },
		{ DOTLCD_ROM_BIG5, "cp950", 0x9f98, -1 },	/* F9D5 */
		{ DOTLCD_ROM_BIG5, "cp950", 0x296c4, -1 },
		{ DOTLCD_ROM_GB2312, "cp936", 0x554a, 0xb0a1 },
		{ DOTLCD_ROM_GB2312, "cp936", 0x9f44, 0xf7fe },
		{ DOTLCD_ROM_GB2312, "cp936", 0x4e02, -1 },	/* 8140 */
		{ DOTLCD_ROM_GB2312, "cp936", 0x2170, -1 },	/* A2A1 */
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct nls_table *nls = load_nls(cases[i].code_page);
		const struct dotlcd_charset charset = { cases[i].rom, nls };

		if (!nls)
			kunit_skip(test, "this kernel has no %s", cases[i].code_page);
		KUNIT_EXPECT_EQ(test, dotlcd_chinese_code(&charset, cases[i].ch), cases[i].code);
		unload_nls(nls);
	}
}

static struct kunit_case charset_cases[] = {
	KUNIT_CASE(every_rom_shows_every_alphabet),
	KUNIT_CASE(a_roms_characters_get_its_codes),
	KUNIT_CASE(the_art_is_well_formed),
	KUNIT_CASE(slots_keep_their_rules),
	KUNIT_CASE(a_slot_that_shows_is_not_taken),
	KUNIT_CASE(chinese_stays_within_the_rom),
	{}
};

static struct kunit_suite charset_suite = {
	.name = "dotlcd-charset",
	.test_cases = charset_cases,
};

kunit_test_suite(charset_suite);
