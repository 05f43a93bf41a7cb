/* SPDX-License-Identifier: GPL-2.0-only */
/* The build-time tool that turns installed fonts into the tables of font.h */
#ifndef DOTLCD_VIEW_MKFONT_H
#define DOTLCD_VIEW_MKFONT_H

#include <stdbool.h>
#include <stddef.h>

#include "font.h"

#define UNICODE_POINTS 0x10000

/**
 * pcf_read() - add an X11 font to a table
 * @data: the uncompressed file, and perhaps others after it
 * @size: their length
 * @font: indexed by code point. Symbols that it already has stay.
 *
 * Return: the length of the file.
 */
size_t pcf_read(const uint8_t *data, size_t size, struct symbol *font);

/* Each gives the code point that a ROM's character stands for, or 0. */
uint16_t small_rom_unicode(enum small_rom rom, int code);
uint16_t half_rom_unicode(int code);
uint16_t wide_rom_unicode(enum wide_rom rom, int lead, int trail);

#endif
