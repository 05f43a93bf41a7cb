// SPDX-License-Identifier: GPL-2.0-only
/* The ANSI sequences that move the cursor or erase. Others have no effect. */
#include <linux/minmax.h>

#include "internal.h"

enum erase_extent {
	ERASE_TO_END,
	ERASE_FROM_START,
	ERASE_ALL,
};

/* Unlike ESC[Lx and ESC[Ly, an ANSI move stops at the edge. */
static void move(struct dotlcd_text *text, int x, int y)
{
	dotlcd_screen_move(text, clamp(x, 0, text->geometry.columns - 1),
			   clamp(y, 0, text->geometry.rows - 1));
}

static void erase_in_line(struct dotlcd_text *text, unsigned int extent)
{
	const struct dotlcd_screen *screen = &text->screen;

	if (extent <= ERASE_ALL)
		dotlcd_screen_erase(text, screen->y, extent == ERASE_TO_END ? screen->x : 0,
				    extent == ERASE_FROM_START ? screen->x + 1 :
								 text->geometry.columns);
}

static void erase_in_display(struct dotlcd_text *text, unsigned int extent)
{
	/* In the charlcd language this homes the cursor as well. */
	if (extent == ERASE_ALL)
		dotlcd_screen_clear(text);
	if (extent >= ERASE_ALL)
		return;

	erase_in_line(text, extent);
	for (unsigned int y = 0; y < text->geometry.rows; y++)
		if (extent == ERASE_TO_END ? y > text->screen.y : y < text->screen.y)
			dotlcd_screen_erase(text, y, 0, text->geometry.columns);
}

static void repeat(struct dotlcd_text *text, unsigned int count)
{
	while (count-- && text->screen.last)
		dotlcd_screen_print(text, text->screen.last->ch);
}

void dotlcd_ansi_escape(struct dotlcd_text *text, u8 final)
{
	struct dotlcd_screen *screen = &text->screen;

	switch (final) {
	case '7':
		screen->saved_x = screen->x;
		screen->saved_y = screen->y;
		break;
	case '8':
		dotlcd_screen_move(text, screen->saved_x, screen->saved_y);
		break;
	case 'D':
		move(text, screen->x, screen->y + 1);
		break;
	case 'E':
		move(text, 0, screen->y + 1);
		break;
	case 'M':
		move(text, screen->x, screen->y - 1);
		break;
	case 'c':
		dotlcd_text_reset(text);
		break;
	}
}

void dotlcd_ansi_control(struct dotlcd_text *text, u8 final, const unsigned int *params)
{
	int x = text->screen.x;
	int y = text->screen.y;
	int n = max(params[0], 1U);

	switch (final) {
	case 'A':
		move(text, x, y - n);
		break;
	case 'B':
	case 'e':
		move(text, x, y + n);
		break;
	case 'C':
	case 'a':
		move(text, x + n, y);
		break;
	case 'D':
		move(text, x - n, y);
		break;
	case 'E':
		move(text, 0, y + n);
		break;
	case 'F':
		move(text, 0, y - n);
		break;
	case 'G':
	case '`':
		move(text, n - 1, y);
		break;
	case 'd':
		move(text, x, n - 1);
		break;
	case 'H':
	case 'f':
		move(text, params[1] - 1, n - 1);
		break;
	case 'J':
		erase_in_display(text, params[0]);
		break;
	case 'K':
		erase_in_line(text, params[0]);
		break;
	case 'X':
		dotlcd_screen_erase(text, y, x, x + n);
		break;
	case '@':
		dotlcd_screen_slide(text, n);
		break;
	case 'P':
		dotlcd_screen_slide(text, -n);
		break;
	case 'b':
		repeat(text, n);
		break;
	case 's':
		dotlcd_ansi_escape(text, '7');
		break;
	case 'u':
		dotlcd_ansi_escape(text, '8');
		break;
	}
}
