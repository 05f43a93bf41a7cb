// SPDX-License-Identifier: GPL-2.0-only
/*
 * How bytes become characters: runs under "auto", code pages and line drawing.
 *
 * vm-tree: text
 * vm-config: own core
 */
#include <errno.h>

#include "textcase.h"

#define WORDS	"ńńńńńńńń"

static const struct text_case both[] = {
	{ "Hebrew is a cell a letter", "שלום|", "????|", .read = "שלום|" },
	{ "Arabic and Persian", "سلام پ|", "???? ?|", .read = "سلام پ|" },
	{ "Armenian", "Բարև|", "????|", .read = "Բարև|" },
	{ "a run that is longer than its buffer",
	  WORDS WORDS WORDS WORDS WORDS "\rx", "x@a@a@a@a@a@a@a@a@a@a@a@a@a@a@a" },
	{ "Latin-1", "Beyonc\351 Gr\366\337e\e[Ld", "", .encoding = "iso8859-1",
	  .read = "Beyoncé Größe" },
	{ "Windows-1251", "\317\360\350\342\345\362", "@ap@b@ce@d", .encoding = "cp1251",
	  .read = "Привет" },
	{ "a byte that the table lacks takes no other with it", "a\230\340b", "a?ab",
	  .encoding = "cp1251", .read = "a\ufffdаb" },
	{ "a stray first byte of a pair", "a\326 b\326\nc", "a? b?\nc", .encoding = "cp936" },
	{ "utf8 is utf-8", "😀\377.", "??.", .encoding = "UTF8", .read = "😀\ufffd." },
};

static const struct text_case hd44780[] = {
	{ "raw kana that end in half a sequence", "\303\275\304.", "\303\275\304." },
	{ "raw kana that begin as Arabic", "\330\256\263\311\275\271", "\330\256\263\311\275\271" },
	{ "raw kana, a byte to a write", "\303<>\275<>\304<>\n", "\303\275\304" },
	{ "each run is judged by itself", "ń \303\275\304 ń", "@a \303\275\304 @a" },
	{ "a raw voicing mark and a dot", "\336\245 \337\245", "\336\245 \337\245" },
	{ "a word that was cut inside a letter", "ńńń\305\nx", "@a@a@a\305\nx" },
};

static const struct text_case st7920[] = {
	{ "raw GB2312", "\312\367\335\256\305\311 \312\261\274\344",
	  "\312\367\335\256\305\311  \312\261\274\344", .rom = "gb2312",
	  .read = "树莓派  时间" },
	{ "GBK on a Big5 ROM, in pieces", "\326<>\320\316<>\304", "\244\244\244\345",
	  .encoding = "cp936", .read = "中文" },
	{ "Big5 with a letter for a second byte", "\244\101b", "\244\101b", .encoding = "cp950",
	  .read = "乙b" },
};

static const struct text_case lines[] = {
	{ "ESC(0 draws a frame", "\e(0lk\e(Blk\n\e(0mj\e(B", "@a@blk\n@c@d",
	  .read = "┌┐lk\n└┘" },
	{ "so do the shift codes, after ESC)0", "\e)0l\16lk\17k\e[m\16l\e[m\17l", "l@a@bk@al",
	  .read = "l┌┐k┌l" },
	{ "capitals and digits stay", "\e(0A1", "A1" },
	{ "a form feed ends line drawing", "\e(0\flk", "lk" },
};

static const struct text_case shift_codes[] = {
	{ "a glyph takes its code back from line drawing", "\e)0\e[LG60e;\16l", "@al" },
};

static void raw_run_at_the_end(struct panel *panel)
{
	text_print(panel, "/dev/lcd", "\303\275\304");
	panel_await(panel, "\303\275\304", 200);
}

static void pause_ends_a_run(struct panel *panel)
{
	text_print(panel, "/dev/lcd", "\337");
	sleep_ms(100);
	text_print(panel, "/dev/lcd", "ń");
	text_expect(panel, "\337@a");
}

static void unknown_table(struct panel *panel)
{
	panel_set(panel, "encoding", "CP1251\r\n");
	check(file_write("klingon", "%s/encoding", panel->sysfs) == -EINVAL, "it was taken");
	panel_expect_attribute(panel, "encoding", "cp1251");
	check(run("rmmod nls_cp1251 2>/dev/null"), "the table could be unloaded while in use");
	panel_set(panel, "encoding", "utf8");
	panel_expect_attribute(panel, "encoding", "utf-8");
	check(!run("rmmod nls_cp1251"), "the table is still in use");
}

static void utf16_is_logged(struct panel *panel)
{
	static const char file[] = "\377\376h\0i\0\n\0";

	text_print(panel, "/dev/lcd", "[\377\377\376\376]\n");
	check(!klog_count("UTF-16"), "a progress bar was taken for UTF-16");
	text_send(panel, "/dev/lcd", file, sizeof(file) - 1);
	text_send(panel, panel->dev, file, sizeof(file) - 1);
	check(klog_count("UTF-16") == 1, "the log does not name UTF-16, once");
}

static const struct panel_test tests[] = {
	{ "raw kana that end a write show by themselves", "hd", raw_run_at_the_end },
	{ "a pause ends a run", "hd", pause_ends_a_run },
	{ "a table is held while it is chosen, and an unknown one refused", "hd", unknown_table },
	{ "UTF-16 is logged once", "hd", utf16_is_logged },
};

int main(void)
{
	suite_begin();
	text_run_cases("hd", both, ARRAY_SIZE(both));
	text_run_cases("st", both, ARRAY_SIZE(both));
	text_run_cases("hd", hd44780, ARRAY_SIZE(hd44780));
	text_run_cases("st", st7920, ARRAY_SIZE(st7920));

	/* The core's parser lets no ESC( through. */
	if (!text_has_core()) {
		text_run_cases("hd", lines, ARRAY_SIZE(lines));
		text_run_cases("st", lines, ARRAY_SIZE(lines));
		text_run_cases("hd", shift_codes, ARRAY_SIZE(shift_codes));
	}
	panel_run_tests(tests, ARRAY_SIZE(tests));
	return suite_end();
}
