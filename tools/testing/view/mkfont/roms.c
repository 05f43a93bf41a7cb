// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the ROMs' characters stand for, model-labelled from the manuals' charts.
 * One with no code point is given its nearest look-alike, or a shaded block.
 */

#include <err.h>
#include <iconv.h>
#include <wchar.h>

#include "mkfont.h"

#define BIG5_LAST 0xd75f

/* Runs of codes. Elsewhere there is ASCII from 20 to 7E, and otherwise nothing. */
static const struct run {
	enum small_rom rom;
	int first;
	const wchar_t *characters;
} runs[] = {
	{ ROM_A00, 0x5c, L"¥" },
	{ ROM_A00, 0x7e, L"→←" },
	{ ROM_A00, 0xa1, L"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ" },
	{ ROM_A00, 0xb0, L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ" },
	{ ROM_A00, 0xc0, L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ" },
	{ ROM_A00, 0xd0, L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°" },
	{ ROM_A00, 0xe0, L"αäβεμσρg√¹jˣ¢£ñö" },
	{ ROM_A00, 0xf0, L"pqθ∞ΩüΣπxy▒▒▒÷ █" },

	{ ROM_A02, 0x10, L"▶◀“”⇑⇓●↵↑↓→←≤≥▲▼" },
	{ ROM_A02, 0x7f, L"⌂" },
	{ ROM_A02, 0x80, L"БДЖЗИЙЛПУЦЧШЩЪЫЭ" },
	{ ROM_A02, 0x90, L"α♪ΓπΣσ♬τ▒ΘΩδ∞♥ε∩" },
	{ ROM_A02, 0xa0, L"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘" },
	{ ROM_A02, 0xb0, L"°±²³₧µ¶·ω¹º»¼½¾¿" },
	{ ROM_A02, 0xc0, L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ" },
	{ ROM_A02, 0xd0, L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß" },
	{ ROM_A02, 0xe0, L"àáâãäåæçèéêëìíîï" },
	{ ROM_A02, 0xf0, L"ðñòóôõö÷øùúûüýþÿ" },

	{ ROM_CYRILLIC, 0x5c, L"¢" },
	{ ROM_CYRILLIC, 0x7b, L"▒▒▒↵▒" },
	{ ROM_CYRILLIC, 0xa0, L"БГЁЖЗИЙЛПУФЧШЪЫЭ" },
	{ ROM_CYRILLIC, 0xb0, L"ЮЯбвгёжзийклмнпт" },
	{ ROM_CYRILLIC, 0xc0, L"чшъыьэюя«»„”№¿ƒ£" },
	{ ROM_CYRILLIC, 0xd0, L"▒▒▒▒▒×▒ⅠⅡ↑↓⇤⇥▒▒·" },
	{ ROM_CYRILLIC, 0xe0, L"ДЦЩдфцщ´¨˜éçĳ▒◌○" },
	{ ROM_CYRILLIC, 0xf0, L"¼⅓½¾▒▒▒▒▒▒▒▒▒§¶█" },

	{ ROM_EUROPEAN, 0x10, L"±≡▒▒▒▒▒▒▒▒≈∫▒▒²³" },
	{ ROM_EUROPEAN, 0x7f, L"⌂" },
	{ ROM_EUROPEAN, 0x80, L"ÇüéâäàåçêëèïîìÄÅ" },
	{ ROM_EUROPEAN, 0x90, L"ÉæÆôöòûùÿÖÜñÑªº¿" },
	{ ROM_EUROPEAN, 0xa0, L"áíóú¢£¥₧ƒ¡ÃãÕõØø" },
	{ ROM_EUROPEAN, 0xb0, L"˙¨°`´½¼×÷≤≥«»≠√¯" },
	{ ROM_EUROPEAN, 0xc0, L"▒▒∞▒↵↑↓→←▒▒▒▒·®©" },
	{ ROM_EUROPEAN, 0xd0, L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα" },
	{ ROM_EUROPEAN, 0xe0, L"βγδεζηθικλμνξπρσ" },
	{ ROM_EUROPEAN, 0xf0, L"τυχψω▼▶◀▒▒▒▒▒▒▒▒" },

	{ ROM_ST7032, 0x10, L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα" },
	{ ROM_ST7032, 0x5c, L"¥" },
	{ ROM_ST7032, 0x7e, L"→←" },
	{ ROM_ST7032, 0x80, L"ÇüéâäàåçêëèïîìÄÅ" },
	{ ROM_ST7032, 0x90, L"ÉæÆôöòûùÿÖÜñÑªº¿" },
	{ ROM_ST7032, 0xa1, L"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ" },
	{ ROM_ST7032, 0xb0, L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ" },
	{ ROM_ST7032, 0xc0, L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ" },
	{ ROM_ST7032, 0xd0, L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ" },
	{ ROM_ST7032, 0xe0, L"áíóú¢£¥₧ƒ¡ÃãÕõØø" },
	{ ROM_ST7032, 0xf0, L"˙¨°`´½¼×÷≤≥«»≠√¯" },
};

uint16_t small_rom_unicode(enum small_rom rom, int code)
{
	for (const struct run *run = runs; run < runs + sizeof(runs) / sizeof(*runs); run++)
		if (run->rom == rom && (size_t)(code - run->first) < wcslen(run->characters))
			return run->characters[code - run->first];
	return code >= ' ' && code <= '~' ? code : 0;
}

uint16_t half_rom_unicode(int code)
{
	static const wchar_t *const symbols[] = {
		L" ☺☻♥♦♣♠•◘○◙♂♀♪♫☼",
		L"►◄↕‼¶§▬↨↑↓→←∟↔▲▼",
	};

	if (code < ' ')
		return symbols[code / 16][code % 16];
	return code == 0x7f ? L'⌂' : code;
}

uint16_t wide_rom_unicode(enum wide_rom rom, int lead, int trail)
{
	static const char *const encodings[WIDE_ROMS] = { "BIG5", "GB2312" };
	char bytes[] = { lead, trail }, *in = bytes;
	size_t in_left = sizeof(bytes), out_left = sizeof(wchar_t);
	static iconv_t converters[WIDE_ROMS];
	wchar_t unicode = 0;
	char *out = (char *)&unicode;

	if (!converters[rom])
		converters[rom] = iconv_open("WCHAR_T", encodings[rom]);
	if (converters[rom] == (iconv_t)-1)
		err(1, "iconv from %s", encodings[rom]);

	if (rom == ROM_BIG5 && (lead << 8 | trail) > BIG5_LAST)
		return 0;
	iconv(converters[rom], &in, &in_left, &out, &out_left);
	return in_left ? 0 : unicode;
}
