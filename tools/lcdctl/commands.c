// SPDX-License-Identifier: GPL-2.0-only
/* The commands and their flags. */

#include <err.h>
#include <limits.h>
#include <string.h>

#include "commands.h"

#define IN(member) offsetof(struct request, member)

const struct flag flags[] = {
	{ "display", 'd', "DISPLAY", IN(display), "a number, name or label; default: the first" },
	{ "json", 0, NULL, IN(json), "print JSON" },
	{ "row", 'r', "ROW", IN(row), "use this row, counted from 1, and keep the others" },
	{ "center", 0, NULL, IN(center), "put each line in the middle" },
	{ "centre", 0, NULL, IN(center), "the same" },
	{ "left", 0, NULL, IN(left), "put it at the left" },
	{ "right", 0, NULL, IN(right), "put it at the right" },
	{ "wrap", 0, NULL, IN(wrap), "break long lines even with --row" },
	{ "no-wrap", 0, NULL, IN(no_wrap), "cut long lines" },
	{ "escapes", 'e', NULL, IN(escapes), "obey escape sequences, \\n, \\e and \\0 to \\7" },
	{ "file", 'f', "FILE", IN(file), "take the text from this file" },
	{ "encoding", 0, "NAME", IN(encoding), "the text's code page, such as cp1252" },
	{ "invert", 0, NULL, IN(invert), "swap light and dark" },
	{ "no-dither", 0, NULL, IN(no_dither), "make no shades out of dots; for line drawings" },
	{ "bus", 0, "NUMBER", IN(bus), "the I2C bus; default: a Raspberry Pi's header" },
	{ "address", 0, "ADDRESS", IN(address), "the I2C address, such as 0x27" },
	{ "type", 0, "TYPE", IN(type), "pcf8574, ws0010, mcp23008, mcp23017, aip31068 or st7032" },
	{ "map", 0, "MAP", IN(map), "common, lcm1602, mjkdz, electrofun, or the pins' names" },
	{ "size", 0, "SIZE", IN(size), "columns and rows, such as 20x4" },
	{ "split", 0, NULL, IN(split), "the right half of a 16x1 is its second line" },
	{ "supply", 0, "VOLTS", IN(supply), "3.3 or 5; an ST7032 on 3.3 V needs to be told" },
	{ "rom", 0, "ROM", IN(rom), "the character ROM, such as a00" },
	{ "yes", 'y', NULL, IN(yes), "ask nothing: agree, and assume what is commonest" },
	{ "save", 0, NULL, IN(save), "keep it across reboots; needs root" },
	{ "no-save", 0, NULL, IN(no_save), "change no file" },
	{ "chip", 'c', "CHIP", IN(chip), "the GPIO chip; default: a Raspberry Pi's header" },
	{ "force", 0, NULL, IN(force), "take pins away from a running I2C, SPI, UART or PWM" },
	{ "pins", 'p', NULL, IN(pins), "only list the wires" },
	{ "walk", 'w', NULL, IN(walk), "raise one pin at a time, for a multimeter" },
	{ "font", 'f', "FILE", IN(font), "a console font" },
	{ "version", 'V', NULL, IN(version), "print the version" },
	{ "help", 'h', NULL, IN(help), "print this help" },
	{ }
};

const struct command commands[] = {
	{ "setup", cmd_setup,
	  "bus address type map size split supply rom yes save no-save chip force",
	  0, INT_MAX, "[OVERLAY[,PARAMETER=VALUE...]]",
	  "Find a new display, show text on it, and keep it across reboots.",
	  "It looks on I2C, unless OVERLAY names a wiring as for \"lcdctl wiring\".\n"
	  "Each flag answers one of its questions." },
	{ "print", cmd_print, "display row center centre right wrap no-wrap escapes file encoding",
	  0, INT_MAX, "[TEXT...]", "Show text, wrapped at words.",
	  "Without TEXT or --file, the text comes from standard input." },
	{ "clear", cmd_clear, "display row", 0, 0, "", "Clear the display, or one row." },
	{ "bar", cmd_bar, "display row", 1, 2, "PERCENT [LABEL]", "Show a bar graph.",
	  "It takes the last row unless you give another." },
	{ "big", cmd_big, "display row left right", 1, INT_MAX, "TEXT...",
	  "Show a time or a temperature in large digits.",
	  "With --row they are two rows high. Two-row digits replace glyphs 5 to 7." },
	{ "image", cmd_image, "display invert no-dither", 1, 1, "FILE",
	  "Show a PNG or JPEG file on an ST7920.", "A FILE of - is standard input." },
	{ "glyph", cmd_glyph, "display encoding", 1, INT_MAX, "SLOT [FILE | ROW...]",
	  "Define a character of your own.",
	  "Draw it with # for a dot and . for a gap, or give its rows as in an Arduino\n"
	  "sketch: B01010, 0b01010, 0x0a or 10. The default is standard input." },
	{ "backlight", cmd_backlight, "display", 0, 1, "[on | off | PERCENT]",
	  "Print or set the backlight." },
	{ "contrast", cmd_contrast, "display", 0, 1, "[PERCENT]", "Print or set the contrast." },
	{ "get", cmd_get, "display", 0, 1, "[SETTING]", "Print a setting, or all of them." },
	{ "set", cmd_set, "display save", 1, INT_MAX, "SETTING VALUE", "Change a setting.",
	  "\"lcdctl get\" lists the settings." },
	{ "forget", cmd_forget, "display", 0, 1, "[SETTING]",
	  "Stop restoring a saved setting, or all of a display's." },
	{ "restore", cmd_restore, "", 0, 1, "[DEVICE]",
	  "Apply what was saved; udev does this at boot." },
	{ "console", cmd_console, "display font", 0, 1, "[ttyN | off | settle]",
	  "Put a Linux console on an ST7920, in a small font, or take it off." },
	{ "list", cmd_list, "json", 0, 0, "", "List the displays." },
	{ "test", cmd_test, "display", 0, 2, "[pattern | rom | codes [FIRST]]",
	  "Show a test pattern, the page that identifies the ROM, or ROM codes." },
	{ "doctor", cmd_doctor, "", 0, 0, "",
	  "Find out why a display is missing or cannot be written." },
	{ "wiring", cmd_wiring, "chip force pins walk", 1, INT_MAX, "OVERLAY[,PARAMETER=VALUE...]",
	  "Test a display on GPIOs before its overlay is loaded.",
	  "OVERLAY is hd44780, st7920, st7920-serial or st7920-parallel. This also prints\n"
	  "the line for config.txt." },
	{ "attach", cmd_attach, "bus address type map size split supply rom save", 0, 0, "",
	  "Drive an I2C display now, without an overlay or a reboot.",
	  "The default is a 16x2 on a PCF8574 at 0x27, with the common map." },
	{ "detach", cmd_detach, "display", 0, 0, "", "Let go of a display that was attached." },
	{ "help", cmd_help, "", 0, 1, "[COMMAND]", "Explain a command." },
	{ }
};

const struct command *command_find(const char *name)
{
	for (const struct command *command = commands; command->name; command++)
		if (!strcmp(command->name, name))
			return command;
	errx(EXIT_USAGE, "no command \"%s\"; try \"lcdctl --help\"", name);
}

bool command_takes(const struct command *command, const struct flag *flag)
{
	return strstr(format(" %s help ", command->flags), format(" %s ", flag->name));
}
