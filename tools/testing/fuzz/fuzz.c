// SPDX-License-Identifier: GPL-2.0-only
/*
 * The libFuzzer target. An input is a geometry, a ROM, an encoding, a write
 * size and a byte stream. One picture gets the stream in a single write, and
 * another in pieces; both must end the same, and be sound all the way.
 */
#include "picture/picture.h"

#define HEADER_BYTES	4
#define ROMS		(DOTLCD_ROM_GB2312 + 1)
#define ENCODINGS	(DOTLCD_ENCODING_RAW + 1)

static const struct dotlcd_geometry hd44780_shapes[] = {
	{ 16, 2, 16, 1 }, { 20, 4, 20, 1 }, { 16, 4, 20, 1 }, { 40, 4, 40, 2 },
	{ 80, 1, 80, 1 }, { 1, 1, 1, 1 }, { 16, 1, 16, 1, true }, { 7, 4, 7, 1 },
};

static const struct dotlcd_geometry st7920_shapes[] = {
	{ 16, 4, 16, 1 }, { 20, 2, 20, 1 }, { 32, 2, 32, 1 }, { 2, 2, 2, 1 },
};

static void set_rom(struct dotlcd_text *text, enum dotlcd_rom rom, bool with_nls)
{
	const struct nls_table *nls = rom == DOTLCD_ROM_BIG5 ? &nls_cp950 : &nls_cp936;

	dotlcd_text_set_rom(text, rom, with_nls && rom >= DOTLCD_ROM_BIG5 ? nls : NULL);
}

/* A half-width code that the chip would pair, or misread, garbles its row. */
static void check_word(enum dotlcd_rom rom, u8 high, u8 low)
{
	if (high == 0)
		assert(low <= 6 && low % 2 == 0);
	else if (high < 0x80)
		assert(high >= 2 && low >= 2 && low < 0x80);
	else if (rom == DOTLCD_ROM_BIG5)
		assert(high >= 0xa1 && (high << 8 | low) <= 0xd75f && low >= 0x40);
	else
		assert(high >= 0xa1 && high <= 0xf7 && low >= 0xa1);
}

static void check_frame(struct dotlcd_text *text, const struct dotlcd_geometry *shape,
			enum dotlcd_rom rom)
{
	unsigned int cells = shape->columns * shape->rows;
	struct dotlcd_text_frame frame, again;
	u8 *dots;

	dotlcd_text_render(text, &frame);
	dotlcd_text_render(text, &again);
	assert(!memcmp(&frame, &again, sizeof(frame)));
	assert(frame.cursor_column < shape->columns && frame.cursor_row < shape->rows);
	if (rom < DOTLCD_ROM_BIG5)
		return;

	for (unsigned int i = 0; i < cells; i += 2)
		check_word(rom, frame.codes[i], frame.codes[i + 1]);

	/* On the heap and of the exact size, where the sanitizer guards its ends */
	dots = calloc(cells, DOTLCD_CELL_HEIGHT);
	dotlcd_text_draw(text, dots);
	free(dots);
}

static void check_same(struct dotlcd_text *const *text, const struct dotlcd_geometry *shape)
{
	static char utf8[2][DOTLCD_TEXT_READ_MAX];
	size_t length = dotlcd_text_read(text[0], utf8[0]);
	unsigned int lines = 0;

	assert(dotlcd_text_read(text[1], utf8[1]) == length);
	assert(!memcmp(utf8[0], utf8[1], length));
	for (size_t i = 0; i < length; i++) {
		assert((u8)utf8[0][i] >= ' ' || utf8[0][i] == '\n');
		lines += utf8[0][i] == '\n';
	}
	assert(lines == shape->rows);
}

/* Whatever came before, a reset must be heard and the text after it shown. */
static void check_recovery(struct dotlcd_text *text)
{
	struct dotlcd_text_frame frame;

	dotlcd_text_write(text, (const u8 *)"\033cA", 3);
	dotlcd_text_render(text, &frame);
	assert(frame.codes[0] == 'A' && frame.display_on);
}

/* libFuzzer calls this by a name that is not in the kernel's style. */
int try_input(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int try_input(const u8 *data, size_t size)
{
	const struct dotlcd_geometry *shape;
	struct dotlcd_text *text[2];
	enum dotlcd_rom rom;
	size_t piece;

	if (size < HEADER_BYTES)
		return 0;

	rom = data[1] % ROMS;
	piece = data[3] % 32 + 1;
	if (rom < DOTLCD_ROM_BIG5)
		shape = &hd44780_shapes[data[0] % ARRAY_SIZE(hd44780_shapes)];
	else
		shape = &st7920_shapes[data[0] % ARRAY_SIZE(st7920_shapes)];

	for (int i = 0; i < 2; i++) {
		text[i] = dotlcd_text_new(shape);
		set_rom(text[i], rom, data[1] < 0xc0);
		dotlcd_text_set_encoding(text[i], data[2] % ENCODINGS);
	}

	dotlcd_text_write(text[0], data + HEADER_BYTES, size - HEADER_BYTES);
	for (size_t done = HEADER_BYTES, n = 1; done < size; done += piece, n++) {
		dotlcd_text_write(text[1], data + done, min(piece, size - done));
		/* Rendering is slow, so do it ever less often. */
		if (!(n & (n - 1)))
			check_frame(text[1], shape, rom);
	}
	check_same(text, shape);

	/* The user may change the ROM under any text. */
	dotlcd_text_expire(text[0]);
	check_frame(text[0], shape, rom);
	if (rom < DOTLCD_ROM_BIG5)
		rom = (rom + 1) % DOTLCD_ROM_BIG5;
	else
		rom = DOTLCD_ROM_BIG5 + DOTLCD_ROM_GB2312 - rom;
	set_rom(text[0], rom, true);
	check_frame(text[0], shape, rom);

	check_recovery(text[1]);
	dotlcd_text_free(text[0]);
	dotlcd_text_free(text[1]);
	return 0;
}
