/* SPDX-License-Identifier: GPL-2.0-only */
/* Driving a simulated panel's pins by hand, to the nanosecond and with no driver */
#ifndef DOTLCD_TEST_HAND_H
#define DOTLCD_TEST_HAND_H

#include "lcdtest.h"

/* Scripts that leave a chip initialised, blank and on */
#define HD_READY	"i38 i38 i38 i0c i01 "
#define HD_4BIT_READY	"n3 n3 n3 n2 4bit i28 i0c i01 "
#define ST_READY	"i30 i30 i30 i0c i01 "
#define SERIAL_READY	"serial " ST_READY

/**
 * hand_play() - drive a panel's pins as a script says
 * @panel: a panel fresh from panel_init()
 * @script: words between spaces
 * @haste_ns: taken off each delay that is written "<NS"
 *
 * These are the words. Each event comes 50 ms after the last one by default.
 *
 * =================  ==========================================================
 * 4bit 8bit serial   how the bytes that follow are sent; 8bit at first
 * e1 e2 e12          on which enables; e1 at first
 * iXX dXX            an instruction or a data byte, in hexadecimal
 * 'text              data bytes
 * nX                 half an instruction
 * sXX                eight serial bits, just as they are
 * r0 r1              read with RS low or high; the result is the state "sampled"
 * =PIN,PIN,XX        raise these pins (rs rw e e2 cs sid sclk) and DB lines, and
 *                    lower the rest; "float" lets go of DB, "reset" is active
 * ?                  sample DB
 * +NS <NS            the delay before the next event; for a byte, from the edge
 *                    that finished the last to the first that is judged
 * !COMMAND,ARGUMENT  a command for the "control" file
 * =================  ==========================================================
 *
 * Return: false, having failed the test, if the simulator refuses something.
 */
bool hand_play(struct panel *panel, const char *script, int haste_ns);

#endif
