// SPDX-License-Identifier: GPL-2.0-only
/*
 * A PNG writer that needs no library, so that it links statically for any guest.
 * It deflates with the fixed codes of RFC 1951, which suits flat pictures.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "view.h"

#define COLOUR_RGBA	6
#define MIN_MATCH	4
#define MAX_MATCH	257
#define WINDOW		32768
#define SEARCH_STEPS	128
#define END_OF_BLOCK	256
#define ADLER_MODULUS	65521
#define CRC_POLYNOMIAL	0xedb88320

struct bits {
	uint8_t *bytes;
	size_t count;
};

static void put_bits(struct bits *out, unsigned int value, int count)
{
	for (; count--; value >>= 1, out->count++)
		out->bytes[out->count / 8] |= (value & 1) << out->count % 8;
}

/* Huffman codes alone go highest bit first. */
static void put_code(struct bits *out, unsigned int code, int count)
{
	while (count--)
		put_bits(out, code >> count, 1);
}

static void put_symbol(struct bits *out, unsigned int symbol)
{
	if (symbol < 144)
		put_code(out, 0x30 + symbol, 8);
	else if (symbol < 256)
		put_code(out, 0x190 + symbol - 144, 9);
	else if (symbol < 280)
		put_code(out, symbol - 256, 7);
	else
		put_code(out, 0xc0 + symbol - 280, 8);
}

/* Lengths have four codes for each number of extra bits, and distances have two. */
static void put_match(struct bits *out, unsigned int length, unsigned int distance)
{
	int extra;

	length -= 3;
	for (extra = 0; length >> extra >= 8; extra++)
		;
	put_symbol(out, 257 + 4 * extra + (length >> extra));
	put_bits(out, length, extra);

	distance -= 1;
	for (extra = 0; distance >> extra >= 4; extra++)
		;
	put_code(out, 2 * extra + (distance >> extra), 5);
	put_bits(out, distance, extra);
}

static size_t match_length(const uint8_t *data, size_t size, size_t at, size_t distance)
{
	size_t length = 0;

	while (length < MAX_MATCH && at + length < size &&
	       data[at + length] == data[at + length - distance])
		length++;
	return length;
}

/* Look for repeats of the pixels just before, and of the rows just above. */
static void deflate(struct bits *out, const uint8_t *data, size_t size, size_t stride)
{
	put_bits(out, 1, 1);	/* the last block */
	put_bits(out, 1, 2);	/* fixed codes */

	for (size_t at = 0; at < size;) {
		size_t best = 0, best_distance = 0;

		for (size_t i = 0; i < 2 * SEARCH_STEPS && best < MAX_MATCH; i++) {
			size_t distance = (i / 2 + 1) * (i % 2 ? sizeof(struct colour) : stride);
			size_t length = distance <= at && distance <= WINDOW ?
					match_length(data, size, at, distance) : 0;

			if (length > best) {
				best = length;
				best_distance = distance;
			}
		}

		if (best >= MIN_MATCH) {
			put_match(out, best, best_distance);
			at += best;
		} else {
			put_symbol(out, data[at++]);
		}
	}
	put_symbol(out, END_OF_BLOCK);
}

static uint32_t adler32(const uint8_t *data, size_t size)
{
	uint32_t low = 1, high = 0;

	while (size--) {
		low = (low + *data++) % ADLER_MODULUS;
		high = (high + low) % ADLER_MODULUS;
	}
	return high << 16 | low;
}

static uint32_t crc32(uint32_t crc, const uint8_t *data, size_t size)
{
	while (size--) {
		crc ^= *data++;
		for (int bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
	}
	return crc;
}

static uint8_t *store_be32(uint8_t *bytes, uint32_t value)
{
	for (int i = 0; i < 4; i++)
		bytes[i] = value >> (24 - 8 * i);
	return bytes;
}

static void put_chunk(FILE *file, const char *type, const uint8_t *data, size_t size)
{
	uint32_t crc = ~crc32(crc32(~0U, (const uint8_t *)type, 4), data, size);
	uint8_t number[4];

	fwrite(store_be32(number, size), 4, 1, file);
	fputs(type, file);
	fwrite(data, size, 1, file);
	fwrite(store_be32(number, crc), 4, 1, file);
}

void png_write(FILE *file, const struct image *image)
{
	/* Each row starts with the number of its filter, which is 0 for none. */
	size_t stride = 1 + image->width * sizeof(struct colour), size = stride * image->height;
	uint8_t header[13] = { [8] = 8, [9] = COLOUR_RGBA }, *rows = calloc(size, 1);
	struct bits out = { calloc(size + 8, 2), 0 };
	size_t length;

	if (!rows || !out.bytes)
		err(1, "PNG");

	for (int y = 0; y < image->height; y++)
		memcpy(rows + y * stride + 1, image->pixels + y * image->width, stride - 1);

	put_bits(&out, 0x0178, 16);	/* zlib, with a 32 KiB window */
	deflate(&out, rows, size, stride);
	length = (out.count + 7) / 8;
	store_be32(out.bytes + length, adler32(rows, size));

	store_be32(header, image->width);
	store_be32(header + 4, image->height);
	fputs("\x89PNG\r\n\x1a\n", file);
	put_chunk(file, "IHDR", header, sizeof(header));
	put_chunk(file, "IDAT", out.bytes, length + 4);
	put_chunk(file, "IEND", header, 0);

	free(out.bytes);
	free(rows);
}
