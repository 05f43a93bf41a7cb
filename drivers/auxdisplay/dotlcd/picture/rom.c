// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character ROMs, sixteen codes to a row.
 *
 * The tables are model-labelled: a model read them from the charts of the
 * HD44780U, WS0010 and ST7920 datasheets. Documentation/text.rst names the
 * public tables that agree with them.
 */
#include "internal.h"

#define ROM_ROWS	16
#define ROM_COLUMNS	16
#define ALIKE_LINES	5

/**
 * struct rom - one character ROM
 * @rows: its characters. A space, other than code 20, stands for a code that is
 *	blank or has no character in Unicode.
 * @alike: pairs of a character that it lacks, and one of its own that will do
 */
struct rom {
	const wchar_t *rows[ROM_ROWS];
	const wchar_t *alike[ALIKE_LINES + 1];
};

static const struct rom a00 = {
	.rows = {
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[¥]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz{|}→←",
		[0xa] = L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		[0xb] = L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		[0xc] = L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		[0xd] = L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
		[0xe] = L"αäβεμσρ √   ¢£ñö",
		[0xf] = L"  θ∞ΩüΣπ  千万円÷ █",
	},
	.alike = {
		L"°ﾟßβ·･。｡「｢」｣、､ーｰ゛ﾞ",
		L"ァｧアｱィｨイｲゥｩウｳェｪエｴォｫオｵカｶキｷクｸケｹコｺ",
		L"サｻシｼスｽセｾソｿタﾀチﾁッｯツﾂテﾃトﾄナﾅニﾆヌﾇネﾈノﾉ",
		L"ハﾊヒﾋフﾌヘﾍホﾎマﾏミﾐムﾑメﾒモﾓャｬヤﾔュｭユﾕョｮヨﾖ",
		L"ラﾗリﾘルﾙレﾚロﾛワﾜヲｦンﾝ",
	},
};

static const struct rom a02 = {
	.rows = {
		[0x1] = L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[\\]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz{|}~⌂",
		[0x8] = L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		[0x9] = L"α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩",
		[0xa] = L"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		[0xb] = L"°±²³₧µ¶·ω¹º»¼½¾¿",
		[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0xd] = L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		[0xe] = L"àáâãäåæçèéêëìíîï",
		[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
	},
	.alike = { L"ЬbГΓФØφøβßμµ♫♬" },
};

static const struct rom cyrillic = {
	.rows = {
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[¢]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz   ↵ ",
		[0xa] = L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
		[0xb] = L"ЮЯбвгёжзийклмнпт",
		[0xc] = L"чшъыьэюя«»„”№¿ƒ£",
		[0xd] = L"     × ⅠⅡ↑↓⇤⇥  ·",
		[0xe] = L"ДЦЩдфцщ´¨˜éçĳ⍾◌○",
		[0xf] = L"¼⅓½¾         §¶█",
	},
	.alike = { L"ЬbËЁëё" },
};

/* The ST7920's half-width ROM, the same beside Big5 and GB2312. */
static const struct rom half_width = {
	.rows = {
		[0x0] = L"  ☻♥♦♣♠•◘○◙♂♀♪♫☼",
		[0x1] = L"►◄↕‼¶§▬↨↑↓→←∟↔▲▼",
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[\\]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz{|}~⌂",
	},
	.alike = { L"▶►◀◄♬♫" },
};

static const struct rom *const roms[] = {
	[DOTLCD_ROM_A00] = &a00,
	[DOTLCD_ROM_A02] = &a02,
	[DOTLCD_ROM_CYRILLIC] = &cyrillic,
	[DOTLCD_ROM_BIG5] = &half_width,
	[DOTLCD_ROM_GB2312] = &half_width,
};

u32 dotlcd_rom_char(enum dotlcd_rom rom, u8 code)
{
	const wchar_t *row = roms[rom]->rows[code / ROM_COLUMNS];
	u32 ch = row ? row[code % ROM_COLUMNS] : 0;

	return ch == ' ' && code != ' ' ? 0 : ch;
}

int dotlcd_rom_code(enum dotlcd_rom rom, u32 ch)
{
	if (ch <= 0xff && dotlcd_rom_char(rom, ch) == ch)
		return ch;

	ch = dotlcd_find_pair(roms[rom]->alike, ch) ?: ch;
	for (unsigned int row = 0; row < ROM_ROWS; row++) {
		int column = roms[rom]->rows[row] ? dotlcd_find(roms[rom]->rows[row], ch) : -1;

		if (column >= 0)
			return row * ROM_COLUMNS + column;
	}
	return -1;
}
