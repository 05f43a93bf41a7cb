// SPDX-License-Identifier: GPL-2.0-only
/* Text files in the forms of Unicode that editors save. */

#include <string.h>

#include "lcdctl.h"

/*
 * A file starts with a byte-order mark or, since it is text art, most likely
 * with ASCII: either gives away the size and order of its code units.
 */
static const struct form {
	size_t size;
	bool big_endian;
} forms[] = { { 4, false }, { 4, true }, { 2, false }, { 2, true } };

static uint32_t get_unit(const struct form *form, const uint8_t *bytes)
{
	uint32_t unit = 0;

	for (size_t i = 0; i < form->size; i++)
		unit = unit << 8 | bytes[form->big_endian ? i : form->size - 1 - i];
	return unit;
}

static const struct form *find_form(const uint8_t *bytes, size_t size)
{
	for (const struct form *form = forms; form < forms + ARRAY_SIZE(forms); form++) {
		uint32_t first = size < form->size ? 0 : get_unit(form, bytes);

		if (first == 0xfeff || (first && first < 0x80))
			return form;
	}
	return NULL;
}

/* Returns the number of bytes taken. */
static size_t get_utf8(uint32_t *point, const uint8_t *bytes, size_t size)
{
	size_t length = *bytes >= 0xf0 ? 4 : *bytes >= 0xe0 ? 3 : 2;
	uint32_t value = *bytes & 0x7f >> length;

	*point = *bytes < 0x80 ? *bytes : NOT_UNICODE;
	if (*bytes < 0xc2 || length > size)
		return 1;

	for (size_t i = 1; i < length; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 1;
		value = value << 6 | (bytes[i] & 0x3f);
	}
	*point = value;
	return length;
}

size_t unicode_decode(uint32_t *text, const uint8_t *bytes, size_t size)
{
	const struct form *form = find_form(bytes, size);
	size_t count = 0;

	for (size_t at = 0; at < size; count++) {
		if (form) {
			text[count] = size - at < form->size ? NOT_UNICODE :
							       get_unit(form, bytes + at);
			at += form->size;
		} else {
			at += get_utf8(&text[count], bytes + at, size - at);
		}
	}
	return count;
}
