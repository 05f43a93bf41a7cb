// SPDX-License-Identifier: GPL-2.0-only
/* What we need to know about Unicode characters, whatever the ROM. */
#include <linux/kernel.h>

#include "charset/internal.h"

/* A range of characters, and where it has one, the character for them all. */
struct ch_range {
	u32 first;
	u32 last;
	u32 to;
};

static const struct ch_range invisible[] = {
	{ 0x0080, 0x009f },	/* C1 controls */
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x180e, 0x180e },	/* Mongolian vowel separator */
	{ 0x200b, 0x200f },	/* zero-width space and joiners, direction marks */
	{ 0x202a, 0x202e },	/* direction overrides */
	{ 0x2060, 0x206f },	/* word joiner, isolates */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0xfff9, 0xfffb },	/* annotations */
	{ 0xe0000, 0xe01ef },	/* tags, more variation selectors */
};

static const struct ch_range marks[] = {
	{ 0x0300, 0x036f },	/* accents */
	{ 0x0483, 0x0489 },
	{ 0x1ab0, 0x1aff },
	{ 0x1dc0, 0x1dff },
	{ 0x20d0, 0x20ff },	/* marks for symbols, the keycap among them */
	{ 0x3099, 0x309a },	/* kana voicing */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
};

static const struct ch_range emoji[] = {
	{ 0x2194, 0x2195 },
	{ 0x2600, 0x27bf },
	{ 0x2b00, 0x2bff },
	{ 0x1f000, 0x1faff },
};

static const struct ch_range twin_ranges[] = {
	{ 0x00a0, 0x00a0, ' ' },	/* no-break space */
	{ 0x037e, 0x037e, ';' },	/* Greek question mark */
	{ 0x0387, 0x0387, 0x00b7 },	/* Greek semicolon */
	{ 0x2000, 0x200a, ' ' },	/* typographic spaces */
	{ 0x2010, 0x2015, '-' },	/* hyphens and dashes */
	{ 0x2028, 0x2029, ' ' },	/* line and paragraph separators */
	{ 0x202f, 0x202f, ' ' },	/* narrow no-break space */
	{ 0x205f, 0x205f, ' ' },
	{ 0x2126, 0x2126, 0x03a9 },	/* ohm */
	{ 0x212a, 0x212a, 'K' },	/* kelvin */
	{ 0x212b, 0x212b, 0x00c5 },	/* angstrom */
	{ 0x3000, 0x3000, ' ' },	/* ideographic space */
	{ 0x1f514, 0x1f514, 0x237e },	/* bell */
};

/* Pairs of a character and another that looks the same in 5x8 dots. */
static const wchar_t *const twins[] = {
	/* Cyrillic */
	L"АAВBЕEКKМMНHОOРPСCТTХXЅSІIЈJЁËЇÏЀÈ",
	L"аaеeоoрpсcуyхxѕsіiјjёëїïѐèћħ",
	/* Greek */
	L"ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXΓГΠПΦФΪÏΫŸ",
	L"οoνvκкόóϊïµμϐβϑθϕφ∑Σ∆Δ∏П",
	/* Latin */
	L"ĐÐȘŞșşȚŢțţĸкẞß",
	/* punctuation */
	L"‘'’'‚,‛'′'´'ʼ'ʻ'“\"”\"„\"‟\"″\"‹<›>",
	L"−-⁄/∕/∗*∣|∶:˜~∼~ˆ^",
	L"∙·⋅·・·･·˚°ﾟ°゜°─-━-│|┃|",
	/* symbols */
	L"►▶◄◀▸▶◂◀❤♥✔✓✕×✖×✗×✘×⭐★⬅←➡→⬆↑⬇↓↲↵⏎↵",
	L"▮█◦○♫♪♬♪",
	NULL
};

/* Pairs of a character and the nearest that is plainer. */
static const wchar_t *const plain[] = {
	/* Latin */
	L"ÆAæaÐDðdđdÞPþpØOøoßsĦHħhıiĲYĳyĿLŀlŁLłlŉnŊNŋnŒOœoŦTŧtſsƏEəeƷZʒzǤGǥgƒf",
	/* Cyrillic */
	L"БBГGДDЖZЗZИIЛLПPУYФFЦCЧCШSЩSЪ'ЫYЬbЭEЮUЯRЄEҐГЂDЉLЊNЋCЏD",
	L"бbвvгgдdжzзzиiкkлlмmнnпpтtфfцcчcшsщsъ'ыyьbэeюuяrєeґгђdљlњnџd",
	/* Greek */
	L"ΔDΘOΛLΞXΣSΨYΩOαaβbγyδdεeζzηnθoιiλlμuξxπpρpσoςsτtυuφfχxψyωw",
	/* symbols */
	L"\\/~-{(})|!¦|‖|¡!¿?«<»>…._-°oºoªa¹1²2³3⁰0₀0₁1₂2₃3·.•·×x÷/±+≈=≠#≤<≥>",
	L"€E£L¥Y¢c₽P₴G©c®R™T§S¶P№N‰%℃C℉F¬-¯-¨\"√v✓v★*☆*♥*●*○o■#□#",
	L"←<→>↑^↓v↔-↕|↖\\↗/↘\\↙/↵<⇐←⇒→⇑↑⇓↓▲^▼v▶>◀<",
	L"█#▉█▊█▋█▌|▍|▎|▏|▐|▕|▇█▆█▅=▄=▃_▂_▁_▀\"▔-░.▒:▓█═=║|",
	L"。.、,「[」]｡.､,｢[｣]《<》>【[】]",
	NULL
};

static const struct ch_range plain_ranges[] = {
	{ 0x2500, 0x257f, '+' },	/* box drawing */
	{ 0x2596, 0x259f, '#' },	/* quadrants */
};

static const struct ch_range *find_range(const struct ch_range *ranges, size_t count, u32 ch)
{
	for (; count && ch >= ranges->first; count--, ranges++)
		if (ch <= ranges->last)
			return ranges;
	return NULL;
}

bool dotlcd_unicode_is_invisible(u32 ch)
{
	return find_range(invisible, ARRAY_SIZE(invisible), ch);
}

bool dotlcd_unicode_is_mark(u32 ch)
{
	return find_range(marks, ARRAY_SIZE(marks), ch);
}

bool dotlcd_unicode_is_emoji(u32 ch)
{
	return find_range(emoji, ARRAY_SIZE(emoji), ch);
}

u32 dotlcd_unicode_twin(u32 ch)
{
	const struct ch_range *range = find_range(twin_ranges, ARRAY_SIZE(twin_ranges), ch);

	/* The full-width forms repeat ASCII. */
	if (ch >= 0xff01 && ch <= 0xff5e)
		return ch - 0xff01 + '!';
	return range ? range->to : dotlcd_find_pair(twins, ch);
}

u32 dotlcd_unicode_plain(u32 ch)
{
	const struct ch_range *range = find_range(plain_ranges, ARRAY_SIZE(plain_ranges), ch);

	return dotlcd_find_pair(plain, ch) ?: range ? range->to : 0;
}

/* For the Russian alphabet only. */
u32 dotlcd_unicode_capital(u32 ch)
{
	return ch >= 0x0430 && ch <= 0x044f ? ch - 0x20 : 0;
}
