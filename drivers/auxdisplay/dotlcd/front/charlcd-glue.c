// SPDX-License-Identifier: GPL-2.0-only
/*
 * A back end for the kernel's charlcd core, which parses /dev/lcd for us.
 *
 * Each call from the core is turned back into the bytes that caused it, so that
 * /dev/lcd and /dev/lcdN have one cursor, one decoder and one set of rules.
 *
 * The core oopses if it is unregistered while /dev/lcd is open, and does not
 * tell us when that is. So this is a module of its own, which registers once
 * and then stays, while displays and their drivers come and go.
 */
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/reboot.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "compat/charlcd.h"
#include "front/charlcd-glue.h"

/*
 * The core's cursor is put back here, far off any glass, by every call. It then
 * never clips text, and a coordinate that a move leaves alone can be recognised.
 */
#define PARKED		1021

/*
 * The core erases to the end of a row by printing spaces, which bypass its
 * conversion table. The table turns a space of the text into a tab, which can
 * reach print() in no other way.
 */
#define TEXT_SPACE	'\t'

/* Protects @display and @muted; held across calls to the display. */
static DEFINE_MUTEX(display_lock);
static struct dotlcd_glue_display display;
static bool muted;

/* Protects registration and what it sets up. The core calls back under it. */
static DEFINE_MUTEX(core_lock);
static struct charlcd *core;
static bool registering;
static struct charlcd_ops ops;
static unsigned char conversion[256];

/* These follow the core's parser, which relies on having one writer. */
static unsigned int padding;	/* spaces of the erasure in progress */
static bool opened;		/* the clear of the first open is past */
static bool assumes_cursor;	/* since ESC[LI it believes cursor and blink on */
static bool lit_before;		/* the light was on when the core last lit it */

static void send_bytes(const void *bytes, size_t count)
{
	mutex_lock(&display_lock);
	if (display.lcd && !muted)
		display.write(display.lcd, bytes, count);
	mutex_unlock(&display_lock);
}

static void send(const char *string)
{
	send_bytes(string, strlen(string));
}

static void park(struct charlcd *lcd)
{
	lcd->addr.x = PARKED;
	lcd->addr.y = PARKED;
}

/* Returns non-zero, which stops the core from moving its cursor. */
static int send_code(struct charlcd *lcd, char letter)
{
	const char code[] = { '\e', '[', 'L', letter };

	park(lcd);
	send_bytes(code, sizeof(code));
	return 1;
}

static int glue_print(struct charlcd *lcd, int c)
{
	u8 byte = c == TEXT_SPACE ? ' ' : c;

	park(lcd);
	if (c == ' ')
		padding++;
	else
		send_bytes(&byte, 1);
	return 1;
}

static int glue_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	char code[sizeof("\e[Lx4294967295;")];

	if (padding) {
		/* Parking ends a newline's padding at once, but not that of ESC[Lk. */
		send(padding == 1 && x == 0 ? "\n" : "\e[Lk");
		padding = 0;
	} else if (x == 0 && y == PARKED) {
		send("\r");
	} else {
		if (x != PARKED)
			send_bytes(code, scnprintf(code, sizeof(code), "\e[Lx%u;", x));
		if (y != PARKED)
			send_bytes(code, scnprintf(code, sizeof(code), "\e[Ly%u;", y));
	}
	park(lcd);
	return 0;
}

static int glue_home(struct charlcd *lcd)
{
	park(lcd);
	send("\e[H");
	return 0;
}

/* The first open clears away a banner that we never showed. Other text stays. */
static int glue_clear_display(struct charlcd *lcd)
{
	if (opened)
		send("\f");
	opened = true;
	return 0;
}

/*
 * ESC[LI repairs the glass and changes nothing on it, but the core now believes
 * every mode to be at its default, and will pass on no request for that state.
 */
static int glue_init_display(struct charlcd *lcd)
{
	/*
	 * While registering, the core has by now prepared its backlight timer,
	 * and would next flash the light and then turn it off.
	 */
	if (registering) {
		registering = false;
		ops.backlight = NULL;
		return 0;
	}

	send(lcd->height > 1 ? "\e[LI\e[LD\e[Lf\e[LN" : "\e[LI\e[LD\e[Lf\e[Ln");
	assumes_cursor = true;
	return 0;
}

/* A program that sets one of cursor and blink after ESC[LI counts on the other. */
static int set_cursor_mode(struct charlcd *lcd, char letter)
{
	if (assumes_cursor)
		send("\e[LC\e[LB");
	assumes_cursor = false;
	return send_code(lcd, letter);
}

static int glue_cursor(struct charlcd *lcd, enum charlcd_onoff on)
{
	return set_cursor_mode(lcd, on ? 'C' : 'c');
}

static int glue_blink(struct charlcd *lcd, enum charlcd_onoff on)
{
	return set_cursor_mode(lcd, on ? 'B' : 'b');
}

static int glue_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	return send_code(lcd, on ? 'D' : 'd');
}

static int glue_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	return send_code(lcd, dir == CHARLCD_SHIFT_LEFT ? 'l' : 'r');
}

static int glue_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	return send_code(lcd, dir == CHARLCD_SHIFT_LEFT ? 'L' : 'R');
}

static int glue_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return send_code(lcd, size == CHARLCD_FONTSIZE_LARGE ? 'F' : 'f');
}

static int glue_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return send_code(lcd, lines == CHARLCD_LINES_2 ? 'N' : 'n');
}

static int glue_redefine_char(struct charlcd *lcd, char *esc)
{
	char code[32];

	if (!strchr(esc, ';'))
		return 0;

	send_bytes(code, scnprintf(code, sizeof(code), "\e[L%s", esc));
	return 1;
}

static bool is_lit(void)
{
	bool lit;

	mutex_lock(&display_lock);
	lit = display.lcd && display.is_lit(display.lcd);
	mutex_unlock(&display_lock);
	return lit;
}

/* The core ends a flash from a work item. A light that was on before it stays on. */
static void glue_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	if (on) {
		lit_before = is_lit();
		send("\e[L+");
	} else if (!current_work() || !lit_before) {
		send("\e[L-");
	}
}

static struct charlcd_ops ops = {
	.print		= glue_print,
	.gotoxy		= glue_gotoxy,
	.home		= glue_home,
	.clear_display	= glue_clear_display,
	.init_display	= glue_init_display,
	.shift_cursor	= glue_shift_cursor,
	.shift_display	= glue_shift_display,
	.display	= glue_display,
	.cursor		= glue_cursor,
	.blink		= glue_blink,
	.fontsize	= glue_fontsize,
	.lines		= glue_lines,
	.redefine_char	= glue_redefine_char,
};

static int mute(struct notifier_block *block, unsigned long event, void *command)
{
	mutex_lock(&display_lock);
	muted = true;
	mutex_unlock(&display_lock);
	return NOTIFY_DONE;
}

/* Runs before the core's, whose "Power off." would replace the user's last text. */
static struct notifier_block reboot_notifier = {
	.notifier_call = mute,
	.priority = 1,
};

/*
 * The core registers its one misc device again for each back end, which
 * corrupts the list of misc devices if another has it. So try the number first.
 */
static int check_core_is_free(void)
{
	static const struct file_operations no_fops = { .owner = THIS_MODULE };
	static struct miscdevice trial = {
		.minor = LCD_MINOR,
		.name = "dotlcd-trial",
		.fops = &no_fops,
	};
	int ret = misc_register(&trial);

	if (!ret)
		misc_deregister(&trial);
	return ret;
}

/* No display is attached yet, so the core's banner goes nowhere. */
static int register_core(int height)
{
	int ret = check_core_is_free();
	struct charlcd *lcd;

	if (ret)
		return ret;

	lcd = charlcd_alloc(0);
	if (!lcd)
		return -ENOMEM;

	for (unsigned int c = 0; c < ARRAY_SIZE(conversion); c++)
		conversion[c] = c == ' ' ? TEXT_SPACE : c;
	ops.backlight = glue_backlight;
	lcd->ops = &ops;
	lcd->char_conv = conversion;
	lcd->width = PARKED + 1;
	lcd->height = height;

	registering = true;
	ret = charlcd_register(lcd);
	if (ret) {
		charlcd_free(lcd);
		return ret;
	}

	core = lcd;
	ops.backlight = glue_backlight;
	register_reboot_notifier(&reboot_notifier);
	__module_get(THIS_MODULE);
	return 0;
}

int dotlcd_glue_attach(const struct dotlcd_glue_display *next)
{
	int height = next->two_lines ? 2 : 1;
	int ret;

	mutex_lock(&core_lock);
	ret = core ? 0 : register_core(height);
	if (!ret) {
		core->height = height;
		mutex_lock(&display_lock);
		display = *next;
		mutex_unlock(&display_lock);
	}
	mutex_unlock(&core_lock);
	return ret;
}
EXPORT_SYMBOL_GPL(dotlcd_glue_attach);

void dotlcd_glue_detach(struct dotlcd *lcd)
{
	mutex_lock(&display_lock);
	if (display.lcd == lcd)
		display.lcd = NULL;
	mutex_unlock(&display_lock);
}
EXPORT_SYMBOL_GPL(dotlcd_glue_detach);

MODULE_AUTHOR("The dotlcd developers");
MODULE_DESCRIPTION("dotlcd's back end for the charlcd core");
MODULE_LICENSE("GPL");
