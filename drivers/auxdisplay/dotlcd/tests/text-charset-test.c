// SPDX-License-Identifier: GPL-2.0-only
/* The ROM tables, the font and the glyph slots. */
#include "charset/font.h"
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

static struct dotlcd_shape shape_of(const struct dotlcd_rom *rom, u32 ch, u32 mark)
{
	const struct dotlcd_charset charset = { .rom = rom, .graphic = rom->code_page };
	const struct dotlcd_cell cell = { ch, mark };

	return dotlcd_charset_shape(&charset, &cell);
}

static void expect_letter(struct kunit *test, const struct dotlcd_rom *rom, u32 ch)
{
	struct dotlcd_shape shape = shape_of(rom, ch, 0);
	u32 twin = ch, base, mark;

	while (dotlcd_rom_code(rom, twin) < 0 && dotlcd_unicode_twin(twin))
		twin = dotlcd_unicode_twin(twin);
	KUNIT_EXPECT_TRUE_MSG(test, shape.glyph || shape.code == dotlcd_rom_code(rom, twin),
			      "%s has only a plain letter for U+%04X", rom->name, ch);
	KUNIT_EXPECT_NE_MSG(test, shape.code, '?', "%s has no fall-back for U+%04X", rom->name, ch);

	base = dotlcd_accent_split(ch, &mark);
	if (base) {
		KUNIT_EXPECT_EQ(test, shape_of(rom, base, mark).glyph, shape.glyph);
		KUNIT_EXPECT_EQ(test, shape_of(rom, base, mark).code, shape.code);
	}
}

static void every_rom_shows_every_alphabet(struct kunit *test)
{
	for (size_t n = 0; n < ARRAY_SIZE(test_roms); n++)
		for (size_t i = 0; i < ARRAY_SIZE(alphabets); i++)
			for (const wchar_t *ch = alphabets[i]; *ch; ch++)
				expect_letter(test, test_roms[n], *ch);
}

static void a_roms_characters_get_its_codes(struct kunit *test)
{
	for (size_t n = 0; n < ARRAY_SIZE(test_roms); n++) {
		for (int code = 0; code < 256; code++) {
			u32 ch = dotlcd_rom_char(test_roms[n], code);

			if (ch)
				KUNIT_EXPECT_EQ(test, dotlcd_rom_code(test_roms[n], ch), code);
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

			KUNIT_ASSERT_EQ_MSG(test, strlen(art), count * (DOTLCD_GLYPH_COLUMNS + 1) - 1,
					    "%s", art);
			for (size_t i = 0; i < count; i++, art += DOTLCD_GLYPH_COLUMNS + 1)
				KUNIT_ASSERT_EQ(test, strspn(art, ".#"), DOTLCD_GLYPH_COLUMNS);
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
static void expect_slots(struct kunit *test, const struct dotlcd_term *term,
			 const struct dotlcd_text_frame *frame, const u8 *before, int edited)
{
	unsigned int busy = term->charset.glyphs.defined;
	bool waiting = false;

	for (int i = 0; i < TEST_COLUMNS; i++) {
		struct dotlcd_shape shape = shape_of(&dotlcd_rom_a00, term->screen.cells[i].ch, 0);
		u8 code = frame->ram.codes[i];
		u8 rows[DOTLCD_GLYPH_ROWS];

		if (i != edited && before[i] < DOTLCD_GLYPHS &&
		    !(term->charset.glyphs.defined & BIT(before[i])))
			KUNIT_ASSERT_EQ(test, code, before[i]);
		if (code >= DOTLCD_GLYPHS) {
			KUNIT_ASSERT_EQ(test, code, shape.code);
			waiting |= !!shape.glyph;
			continue;
		}
		KUNIT_ASSERT_FALSE(test, term->charset.glyphs.defined & BIT(code));
		KUNIT_ASSERT_TRUE(test, dotlcd_font_glyph(shape.glyph, rows));
		KUNIT_ASSERT_EQ(test, memcmp(frame->ram.glyphs[code], rows, sizeof(rows)), 0);
		busy |= BIT(code);
	}
	KUNIT_ASSERT_TRUE(test, !waiting || busy == GENMASK(DOTLCD_GLYPHS - 1, 0));
}

static void slots_keep_their_rules(struct kunit *test)
{
	static const wchar_t letters[] = L"ąćęłńśźżčřšžab";
	struct dotlcd_term *term = test_term(test, &dotlcd_rom_a00);
	struct dotlcd_text_frame frame;
	struct rnd_state random;
	u8 before[TEST_COLUMNS];

	prandom_seed_state(&random, 4);
	dotlcd_term_render(term, &frame);
	for (int i = 0; i < 300; i++) {
		int x = test_pick(&random, TEST_COLUMNS);

		if (i == 200)
			test_print(term, "\e[LG615;");
		dotlcd_screen_move(term, x, 0);
		dotlcd_screen_print(term, letters[test_pick(&random, 14)]);

		memcpy(before, frame.ram.codes, sizeof(before));
		dotlcd_term_render(term, &frame);
		expect_slots(test, term, &frame, before, x);
	}
	KUNIT_EXPECT_EQ(test, frame.ram.glyphs[6][0], 0x15);
}

static void a_slot_that_shows_is_not_taken(struct kunit *test)
{
	struct dotlcd_term *term = test_term(test, &dotlcd_rom_a00);
	struct dotlcd_text_frame frame;

	test_print(term, "\7\16ń");
	dotlcd_term_render(term, &frame);
	KUNIT_EXPECT_EQ(test, frame.ram.codes[2], 5);
}

static void chinese_stays_within_the_rom(struct kunit *test)
{
	static const struct {
		const struct dotlcd_rom *rom;
		const char *code_page;
		u32 ch;
		int code;
	} cases[] = {
		{ &dotlcd_rom_big5, "cp950", 0x96c4, 0xb6af },
		{ &dotlcd_rom_big5, "cp950", 0x3000, 0xa140 },
		{ &dotlcd_rom_big5, "cp950", 0x9f98, -1 },	/* F9D5 */
		{ &dotlcd_rom_big5, "cp950", 0x296c4, -1 },
		{ &dotlcd_rom_gb2312, "cp936", 0x554a, 0xb0a1 },
		{ &dotlcd_rom_gb2312, "cp936", 0x9f44, 0xf7fe },
		{ &dotlcd_rom_gb2312, "cp936", 0x4e02, -1 },	/* 8140 */
		{ &dotlcd_rom_gb2312, "cp936", 0x2170, -1 },	/* A2A1 */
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
