// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turn the bytes of text into characters: UTF-8, ROM codes, or a mix of both.
 *
 * The kernel's utf8_to_utf32() wants a whole sequence. Here each byte is judged
 * as it comes, so that one which breaks a sequence is still shown.
 */
#include "term/internal.h"

/*
 * These would start Armenian, Hebrew and Arabic letters, which no display can
 * show. As ROM codes they are common: DF is the degree sign of ROM A00.
 */
#define AUTO_CODES_FIRST	0xd4
#define AUTO_CODES_LAST		0xdf

/* The length of the sequence that @byte starts, or zero. */
static unsigned int sequence_length(u8 byte)
{
	if (byte < 0xc2 || byte > 0xf4)
		return 0;
	return byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

static bool starts_sequence(const struct dotlcd_decoder *decoder, u8 byte)
{
	if (decoder->encoding == DOTLCD_ENCODING_AUTO &&
	    byte >= AUTO_CODES_FIRST && byte <= AUTO_CODES_LAST)
		return false;
	return sequence_length(byte);
}

static bool continues_sequence(const struct dotlcd_decoder *decoder, u8 byte)
{
	if (byte < 0x80 || byte > 0xbf)
		return false;
	if (decoder->count > 1)
		return true;

	switch (decoder->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;	/* not overlong */
	case 0xed:
		return byte < 0xa0;	/* not a surrogate */
	case 0xf0:
		return byte >= 0x90;	/* not overlong */
	case 0xf4:
		return byte < 0x90;	/* not beyond Unicode */
	default:
		return true;
	}
}

static void drop_lead(struct dotlcd_term *term)
{
	if (term->decoder.lead)
		dotlcd_screen_print(term, CH_CODE + term->decoder.lead);
	term->decoder.lead = 0;
}

/* Returns true if @byte was the second half of a two-byte ROM code. */
static bool complete_pair(struct dotlcd_term *term, u8 byte)
{
	u8 lead = term->decoder.lead;

	if (!lead || !dotlcd_rom_is_pair(term->charset.rom, lead, byte)) {
		drop_lead(term);
		return false;
	}

	term->decoder.lead = 0;
	dotlcd_screen_print(term, CH_PAIR + (lead << 8 | byte));
	return true;
}

static void rom_code(struct dotlcd_term *term, u8 byte)
{
	if (complete_pair(term, byte))
		return;

	if (dotlcd_rom_is_lead(term->charset.rom, byte))
		term->decoder.lead = byte;
	else
		dotlcd_screen_print(term, CH_CODE + byte);
}

/* What has come of the sequence turns out not to be UTF-8. */
static void reject_sequence(struct dotlcd_term *term)
{
	struct dotlcd_decoder *decoder = &term->decoder;

	if (decoder->encoding == DOTLCD_ENCODING_UTF8)
		dotlcd_screen_print(term, CH_REPLACEMENT);
	else
		for (unsigned int i = 0; i < decoder->count; i++)
			rom_code(term, decoder->bytes[i]);
	decoder->count = 0;
}

static void extend_sequence(struct dotlcd_term *term, u8 byte)
{
	struct dotlcd_decoder *decoder = &term->decoder;
	u32 ch;

	decoder->bytes[decoder->count++] = byte;
	if (decoder->count < sequence_length(decoder->bytes[0]))
		return;

	ch = decoder->bytes[0] & (0x7f >> decoder->count);
	for (unsigned int i = 1; i < decoder->count; i++)
		ch = ch << 6 | (decoder->bytes[i] & 0x3f);
	decoder->count = 0;
	drop_lead(term);
	dotlcd_screen_print(term, ch);
}

void dotlcd_decode(struct dotlcd_term *term, u8 byte)
{
	struct dotlcd_decoder *decoder = &term->decoder;

	if (decoder->encoding == DOTLCD_ENCODING_RAW) {
		rom_code(term, byte);
		return;
	}

	if (decoder->count) {
		if (continues_sequence(decoder, byte)) {
			extend_sequence(term, byte);
			return;
		}
		reject_sequence(term);
	}

	if (byte < ASCII_DEL) {
		/* A stray byte must not take a letter for its second half. */
		drop_lead(term);
		dotlcd_screen_print(term, byte);
	} else if (starts_sequence(decoder, byte)) {
		extend_sequence(term, byte);
	} else if (decoder->encoding == DOTLCD_ENCODING_UTF8 && byte != ASCII_DEL) {
		dotlcd_screen_print(term, CH_REPLACEMENT);
	} else {
		rom_code(term, byte);
	}
}

/* No more of the current character is coming. */
void dotlcd_decode_flush(struct dotlcd_term *term)
{
	if (term->decoder.count)
		reject_sequence(term);
	drop_lead(term);
}

/* Only under "auto" may the bytes that are held back be complete as they are. */
bool dotlcd_decode_impatient(const struct dotlcd_decoder *decoder)
{
	return decoder->encoding == DOTLCD_ENCODING_AUTO && (decoder->count || decoder->lead);
}
