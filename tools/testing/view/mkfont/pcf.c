// SPDX-License-Identifier: GPL-2.0-only
/* A reader of X11's Portable Compiled Format, for small fixed-cell fonts as Debian builds them */

#include <err.h>
#include <string.h>

#include "mkfont.h"

#define PCF_BITMAPS		0x08
#define PCF_BDF_ENCODINGS	0x20
#define PCF_LAYOUT_MASK		0x0f
#define PCF_LAYOUT		0x0e	/* big-endian, leftmost dot first, rows of four bytes */
#define PCF_ROW_BYTES		4
#define PCF_NO_GLYPH		0xffff

struct pcf {
	const uint8_t *data;
	size_t size;
};

static uint32_t number(const struct pcf *pcf, size_t at, int bytes, bool big_endian)
{
	uint32_t value = 0;

	if (at + bytes > pcf->size)
		errx(1, "the font is cut short");
	for (int i = 0; i < bytes; i++)
		value = value << 8 | pcf->data[at + (big_endian ? i : bytes - 1 - i)];
	return value;
}

static size_t find_table(const struct pcf *pcf, uint32_t type)
{
	for (uint32_t i = 0; i < number(pcf, 4, 4, false); i++) {
		size_t entry = 8 + 16 * i;

		if (number(pcf, entry, 4, false) == type &&
		    (number(pcf, entry + 4, 4, false) & PCF_LAYOUT_MASK) == PCF_LAYOUT)
			return number(pcf, entry + 12, 4, false);
	}
	errx(1, "the font is not laid out as expected");
}

size_t pcf_read(const uint8_t *data, size_t size, struct symbol *font)
{
	const struct pcf pcf = { data, size };
	size_t bitmaps = find_table(&pcf, PCF_BITMAPS);
	size_t encodings = find_table(&pcf, PCF_BDF_ENCODINGS), entry = encodings + 14;
	uint32_t glyphs = number(&pcf, bitmaps + 4, 4, true);
	uint32_t height = number(&pcf, bitmaps + 12, 4, true) / PCF_ROW_BYTES;
	size_t dots = bitmaps + 8 + 4 * glyphs + 16;
	const uint8_t *next = memmem(data + dots, size - dots, "\1fcp", 4);
	uint32_t range[4];	/* first and last low byte, first and last high byte */

	for (int i = 0; i < 4; i++)
		range[i] = number(&pcf, encodings + 4 + 2 * i, 2, true) & 0xff;

	for (uint32_t high = range[2]; high <= range[3]; high++) {
		for (uint32_t low = range[0]; low <= range[1]; low++, entry += 2) {
			uint32_t glyph = number(&pcf, entry, 2, true);
			struct symbol *symbol = &font[high << 8 | low];
			size_t at;

			if (glyph == PCF_NO_GLYPH || symbol->unicode)
				continue;

			at = dots + number(&pcf, bitmaps + 8 + 4 * glyph, 4, true);
			symbol->unicode = high << 8 | low;
			for (uint32_t y = 0; y < height && y < TALL_HEIGHT; y++)
				symbol->rows[y] = number(&pcf, at + PCF_ROW_BYTES * y, 2, true);
		}
	}
	return next ? (size_t)(next - data) : size;
}
