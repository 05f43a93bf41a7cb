// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator catches each kind of bad traffic, by name. A script with a "<"
 * delay is played twice: at the datasheet's minimum, which must pass, and one
 * nanosecond short of it.
 *
 * vm-tree: bare
 */

#include <errno.h>
#include <string.h>

#include "hand.h"

static const struct rule {
	const char *name;
	const char *panel;
	const char *violation;
	const char *script;
} rules[] = {
	{ "HD44780 instruction at 190 kHz", "hd16x2", "busy", HD_READY "i80 <56842 d41" },
	{ "HD44780 data at 190 kHz", "hd16x2", "busy", HD_READY "d41 <61105 d42" },
	{ "HD44780 data at 270 kHz", "hd16x2", "busy",
	  HD_READY "!oscillator,270000 d41 <43000 d42" },
	{ "HD44780 clear", "hd16x2", "busy", HD_READY "i01 <2330526 d41" },
	{ "HD44780 home", "hd16x2", "busy", HD_READY "i02 <2330526 d41" },
	{ "a slow module's home", "hd16x2", "busy", HD_READY "!clear,6200000 i02 <6200000 d41" },
	{ "the first nibble of a byte", "hd16x2", "busy", "n3 n3 n3 n2 4bit i28 <56842 n0" },
	{ "a RAM read while busy", "hd16x2", "busy", HD_READY "i80 <56842 r1" },
	{ "the first function set", "hd16x2", "init-gap", "i30 <4100000 i30" },
	{ "the second function set", "hd16x2", "init-gap", "i30 i30 <100000 i30" },
	{ "the first 40 ms", "hd16x2", "power-up", "!power-cycle <40000000 i30" },
	{ "a write without power", "hd16x2", "power-up", "!power,0 i30" },
	{ "E high", "hd16x2", "enable-width", "= =e <450 =" },
	{ "E high on an SPLC780", "splc780", "enable-width", "= =e <150 =" },
	{ "E high on an ST7920", "st", "enable-width", "= =e <160 =" },
	{ "E high, reading an ST7920", "st", "enable-width",
	  "=rw,float =rw,float,e <320 =rw,float" },
	{ "E low", "hd16x2", "enable-width", "= =e +1000 = <450 =e" },
	{ "E cycle", "hd16x2", "enable-cycle", "= =e +450 = <550 =e" },
	{ "E cycle on an ST7920", "st", "enable-cycle", "= =e +200 = <1600 =e" },
	{ "RS before E", "hd16x2", "address-setup", "= =rs <100 =rs,e" },
	{ "RS with E", "hd16x2", "address-setup", "= =rs,e" },
	{ "RS after E", "hd16x2", "address-hold", "= =e = <20 =rs" },
	{ "RS during E", "hd16x2", "address-hold", "= =e =e,rs" },
	{ "DB before E falls", "hd16x2", "data-setup", "= =e =e,30 <195 =30" },
	{ "DB after E falls", "hd16x2", "data-hold", "= =e = <10 =30" },
	{ "DB read early", "hd16x2", "read-delay", "=rw,float =rw,float,e <360 ?" },
	{ "DB driven during a read", "hd16x2", "contention", "=rw =rw,e" },
	{ "two chips read at once", "hd40x4", "contention", "=rw,float =rw,float,e,e2" },
	{ "an address between the lines", "hd16x2", "undefined", HD_READY "ia8" },
	{ "a WS0010's first 500 ms", "oled", "power-up", "!power-cycle <500000000 i38" },
	{ "a WS0010's clear", "oled", "busy", "+500000000 i01 <6200000 d41" },
	{ "a run past a WS0010's line", "oled", "undefined", "+500000000 i38 i06 ia7 d41 d42" },
	{ "ST7920 data", "st", "busy", ST_READY "d41 <72000 d42" },
	{ "ST7920 data at 470 kHz", "st", "busy", ST_READY "!oscillator,470000 d41 <82723 d42" },
	{ "ST7920 clear", "st", "busy", ST_READY "i01 <4600000 d41" },
	{ "the ST7920's first clear", "st", "init-gap", ST_READY "<10000000 d41" },
	{ "the ST7920's first display control", "st", "init-gap", "i30 i30 i0c <100000 i01" },
	{ "serial bytes", "serial", "busy", SERIAL_READY "d41 <72000 d42" },
	{ "a fast run of RAM bytes", "serial", "busy",
	  SERIAL_READY "!ram-write,26000 d41 <26000 d42" },
	{ "an instruction after a fast run", "serial", "busy",
	  SERIAL_READY "!ram-write,26000 d41 <72000 i80" },
	{ "the first byte of a fast run", "serial", "busy",
	  SERIAL_READY "!ram-write,26000 i80 <72000 d41" },
	{ "SCLK high", "serial", "clock-width", "serial =cs =cs,sclk <300 =cs" },
	{ "SCLK low", "serial", "clock-width", "serial =cs =cs,sclk =cs <300 =cs,sclk" },
	{ "SID before SCLK", "serial", "sid-setup", "serial =cs =cs,sid <40 =cs,sid,sclk" },
	{ "SID after SCLK", "serial", "sid-hold", "serial =cs =cs,sclk <40 =cs,sid,sclk" },
	{ "CS before SCLK", "serial", "cs-setup", "serial = =cs <60 =cs,sclk" },
	{ "CS after SCLK", "serial", "cs-hold", "serial =cs =cs,sclk <60 =sclk" },
	{ "SCLK while CS is low", "serial", "deselected", "serial = =sclk" },
	{ "SID while CS is low", "serial", "deselected", "serial = =sid" },
	{ "ones among the padding", "serial", "framing", "serial sf8 s31 s00" },
	{ "a sync byte that ends in one", "serial", "framing", "serial sf9" },
	{ "G and RE at once", "st", "function-set", ST_READY "i36 i80" },
	{ "G twice with RE, where neither gives way", "st", "function-set",
	  ST_READY "!function-set,neither i36 i36 i80" },
	{ "a GDRAM run past the last word", "st", "undefined",
	  ST_READY "!gdram-wrap,0 i34 i80 i8f d00 d00 d00" },
	{ "DL and RE at once", "st", "function-set", ST_READY "i24 4bit d41" },
	{ "sleep on a module without it", "st", "undefined", ST_READY "i34 i08" },
	{ "icons on a module without them", "st", "undefined", ST_READY "i34 i40" },
	{ "a CGRAM address with SR set", "st", "undefined", ST_READY "i34 i03 i30 i40" },
	{ "the reset pulse", "st", "reset-width", "= =reset <10000 =" },
	{ "a write during reset", "st", "power-up", "=reset =reset,e =reset" },
};

static void test_rule(const struct rule *rule)
{
	struct panel panel;
	int count;

	if (strchr(rule->script, '<') && panel_init(&panel, rule->panel) &&
	    hand_play(&panel, rule->script, 0))
		panel_expect_clean(&panel);

	if (!panel_init(&panel, rule->panel) || !hand_play(&panel, rule->script, 1))
		return;

	count = panel_violations(&panel, rule->violation);
	if (!check(count && count == panel_violations(&panel, NULL), "expected that kind alone"))
		panel_expect_clean(&panel);
}

/* SCLK's cycle is its two widths together, so it cannot be broken alone. */
static void test_clock_cycle(void)
{
	struct panel panel;

	test_begin("clock-cycle: SCLK too fast");
	for (int haste_ns = 0; haste_ns <= 1; haste_ns++)
		if (panel_init(&panel, "serial") &&
		    hand_play(&panel, "serial =cs =cs,sclk +300 =cs <300 =cs,sclk", haste_ns))
			check(panel_violations(&panel, "clock-cycle") == haste_ns,
			      "misjudged %d ns short of the limit", haste_ns);
	test_end();
}

static void test_bad_commands(void)
{
	static const char *const commands[] = {
		"nonsense", "zero 1", "oscillator", "oscillator 0", "instruction 256", "data x",
		"flip rom 1", "fail -2", "pins 1", "pins 1 2 3", "stall 60001", "zeros",
	};

	test_begin("the control file refuses bad commands");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		check(file_write(commands[i], SIM_ROOT "/hd16x2/control") == -EINVAL,
		      "\"%s\" was taken", commands[i]);
	test_end();
}

int main(void)
{
	suite_begin_without_driver();
	for (size_t i = 0; i < ARRAY_SIZE(rules); i++) {
		test_begin("%s: %s", rules[i].violation, rules[i].name);
		test_rule(&rules[i]);
		test_end();
	}
	test_clock_cycle();
	test_bad_commands();
	return suite_end();
}
