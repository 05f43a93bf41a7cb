// SPDX-License-Identifier: GPL-2.0-only
/* The picture layer once more, so that dotlcd.ko need export nothing for its tests. */
#include <linux/module.h>

#include "picture/accents.c"
#include "picture/ansi.c"
#include "picture/charset.c"
#include "picture/chinese.c"
#include "picture/decode.c"
#include "picture/draw.c"
#include "picture/escape.c"
#include "picture/font-sheet.c"
#include "picture/font.c"
#include "picture/lcd-codes.c"
#include "picture/read.c"
#include "picture/render.c"
#include "picture/rom.c"
#include "picture/screen.c"
#include "picture/slots.c"
#include "picture/text.c"
#include "picture/unicode.c"
#include "picture/view.c"

MODULE_DESCRIPTION("KUnit tests for dotlcd's picture layer");
MODULE_LICENSE("GPL");
