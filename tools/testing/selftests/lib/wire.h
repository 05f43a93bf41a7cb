/* SPDX-License-Identifier: GPL-2.0-only */
/* Talking to a simulated panel's I2C chips by hand, through i2c-dev and with no driver */
#ifndef DOTLCD_TEST_WIRE_H
#define DOTLCD_TEST_WIRE_H

#include "lcdtest.h"

/**
 * wire_play() - send the messages of a script on a panel's I2C bus
 * @panel: a panel whose bus is "i2c-NAME"; i2c-dev must be loaded
 * @script: words between spaces, with all numbers but delays in hexadecimal
 *
 * =================  ==========================================================
 * @XX                the address of what follows
 * XXXX...            one message of these bytes
 * =XX                read a byte, which must be this
 * ~WORD              the same as WORD, but it must not be acknowledged
 * +US                sleep
 * !COMMAND,ARGUMENT  a command for the "control" file
 * =================  ==========================================================
 *
 * Return: false, having failed the test, if anything goes otherwise.
 */
bool wire_play(struct panel *panel, const char *script);

#endif
