// SPDX-License-Identifier: GPL-2.0-only
/* The escape parser and the decoder. The selftests check each escape on a display. */
#include "tests/text-test.h"

#define STREAMS		60
#define STREAM_TOKENS	60

static const char *const tokens[] = {
	"text", " ", "\n", "\r", "\b", "\t", "\1", "°", "ń", "\xcc\x81", "ж", "€",
	"中", "👩", "\xe2\x80\x8d", "\xb6\xaf", "\xdf", "\xe2\x82", "\xf0\x9f",
	"\e", "\e[", "\e[L", "\e[LL", "\e7", "\e8",
	"\e[LC", "\e[Lk", "\e[L+", "\e[L-", "\e[Lx3y1;", "\e[LG11f0a;", "\e[LW1ff00;", "\e[Lw1",
	"\e[2;4H", "\e[1;32m", "\e[K", "\e[2P", "\e[@", "\e[3b", "\e]0;title\a", "\e(B",
};

/* Tokens, and among them any byte. @bytes has room for 16 of them for each token. */
static size_t make_stream(struct rnd_state *random, u8 *bytes)
{
	u8 *end = bytes;

	for (int i = 0; i < STREAM_TOKENS; i++) {
		if (test_pick(random, 8))
			end += sprintf(end, "%s", tokens[test_pick(random, ARRAY_SIZE(tokens))]);
		else
			*end++ = test_pick(random, 256);
	}
	return end - bytes;
}

static void expect_same_screen(struct kunit *test, struct dotlcd_term *a, struct dotlcd_term *b)
{
	struct dotlcd_text_frame frames[2];

	dotlcd_term_render(a, &frames[0]);
	dotlcd_term_render(b, &frames[1]);
	KUNIT_EXPECT_EQ(test, memcmp(&frames[0], &frames[1], sizeof(frames[0])), 0);
	KUNIT_EXPECT_EQ(test, memcmp(a->screen.cells, b->screen.cells, sizeof(a->screen.cells)), 0);
	KUNIT_EXPECT_EQ(test, dotlcd_term_take_events(a), dotlcd_term_take_events(b));
}

static void any_split_gives_the_same_screen(struct kunit *test)
{
	u8 *bytes = kunit_kmalloc(test, STREAM_TOKENS * 16, GFP_KERNEL);
	struct rnd_state random;

	KUNIT_ASSERT_NOT_NULL(test, bytes);
	prandom_seed_state(&random, 1);
	for (int i = 0; i < STREAMS; i++) {
		struct dotlcd_term *whole = test_term(test, test_roms[i % ARRAY_SIZE(test_roms)]);
		struct dotlcd_term *split = test_term(test, test_roms[i % ARRAY_SIZE(test_roms)]);
		size_t size = make_stream(&random, bytes);

		dotlcd_term_set_encoding(whole, i % (DOTLCD_ENCODING_RAW + 1));
		dotlcd_term_set_encoding(split, i % (DOTLCD_ENCODING_RAW + 1));
		dotlcd_term_write(whole, bytes, size);
		for (size_t done = 0, piece; done < size; done += piece) {
			piece = min_t(size_t, test_pick(&random, 5), size - done);
			dotlcd_term_write(split, bytes + done, piece);
		}
		expect_same_screen(test, whole, split);
	}
}

static void wide_characters_stay_whole(struct kunit *test)
{
	struct dotlcd_term *term = test_term(test, &dotlcd_rom_big5);
	const struct dotlcd_cell *cells = term->screen.cells;
	struct rnd_state random;
	bool after_head = false;

	prandom_seed_state(&random, 2);
	for (int i = 0; i < 1000; i++) {
		test_print(term, tokens[test_pick(&random, ARRAY_SIZE(tokens))]);
		test_print(term, i % 3 ? "" : "\e[Lw0");

		for (int n = 0; n < TEST_COLUMNS * TEST_ROWS; n++) {
			bool head = dotlcd_charset_is_wide(&term->charset, cells[n].ch);
			bool tail = cells[n].ch == CH_TAIL;

			if (tail != after_head || (head && n % 2))
				KUNIT_ASSERT_TRUE_MSG(test, false, "token %d broke cell %d", i, n);
			after_head = head;
		}
	}
}

/* The kernel's own encoder is the reference. */
static void any_character_reads_back(struct kunit *test)
{
	char *screen = kunit_kmalloc(test, DOTLCD_TERM_READ_MAX, GFP_KERNEL);
	struct dotlcd_term *term = test_term(test, &dotlcd_rom_a00);
	struct rnd_state random;

	KUNIT_ASSERT_NOT_NULL(test, screen);
	prandom_seed_state(&random, 3);
	dotlcd_term_set_encoding(term, DOTLCD_ENCODING_UTF8);
	for (int i = 0; i < 1000; i++) {
		u32 ch = 0xa0 + test_pick(&random, i % 2 ? 0x3000 : 0x110000 - 0xa0);
		char bytes[8] = "a";
		int length = utf32_to_utf8(ch, bytes + 1, 4);

		if (length < 0 || dotlcd_unicode_is_invisible(ch) || dotlcd_is_code(ch))
			continue;
		bytes[1 + length] = 'b';
		test_print(term, "\f");
		test_print(term, bytes);
		dotlcd_term_read(term, screen);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(screen, bytes, length + 2), 0, "U+%04X", ch);
	}
}

static void requests_become_events(struct kunit *test)
{
	static const struct {
		const char *input;
		unsigned int events;
	} cases[] = {
		{ "a", DOTLCD_EVENT_PRINTED },
		{ "\f\e[H\e[1m\xef\xbb\xbf", 0 },
		{ "\e[LI", DOTLCD_EVENT_REINIT },
		{ "\e[L-\e[L+", DOTLCD_EVENT_BACKLIGHT_ON },
		{ "\e[L+\e[L-", DOTLCD_EVENT_BACKLIGHT_OFF },
		{ "\e[L*", DOTLCD_EVENT_FLASH },
		{ "\xe2\x82", DOTLCD_EVENT_UNFINISHED },
		{ "\xac", DOTLCD_EVENT_PRINTED },
		{ "\xdf", DOTLCD_EVENT_PRINTED },
	};
	struct dotlcd_term *term = test_term(test, &dotlcd_rom_a00);

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		test_print(term, cases[i].input);
		KUNIT_EXPECT_EQ_MSG(test, dotlcd_term_take_events(term), cases[i].events, "%zu", i);
	}
}

static void only_auto_gives_up_on_a_sequence(struct kunit *test)
{
	struct dotlcd_term *term = test_term(test, &dotlcd_rom_a00);
	struct dotlcd_text_frame frame;

	test_print(term, "\xe2\xb0");
	dotlcd_term_expire(term);
	dotlcd_term_set_encoding(term, DOTLCD_ENCODING_UTF8);
	test_print(term, "\xc2");
	dotlcd_term_expire(term);
	test_print(term, "\xb0");

	dotlcd_term_render(term, &frame);
	KUNIT_EXPECT_EQ(test, memcmp(frame.ram.codes, "\xe2\xb0\xdf ", 4), 0);
}

static struct kunit_case parser_cases[] = {
	KUNIT_CASE(any_split_gives_the_same_screen),
	KUNIT_CASE(wide_characters_stay_whole),
	KUNIT_CASE(any_character_reads_back),
	KUNIT_CASE(requests_become_events),
	KUNIT_CASE(only_auto_gives_up_on_a_sequence),
	{}
};

static struct kunit_suite parser_suite = {
	.name = "dotlcd-parser",
	.test_cases = parser_cases,
};

kunit_test_suite(parser_suite);
