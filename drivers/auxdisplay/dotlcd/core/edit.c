// SPDX-License-Identifier: GPL-2.0-only
/* Changing the screen, and acting on what the change asks for besides. */
#include <linux/nls.h>

#include "core/internal.h"

/**
 * dotlcd_edit_begin() - lock the screen
 * @lcd: the display
 *
 * The display shows none of what is done until dotlcd_edit_end(), or all of it.
 *
 * Return: its text.
 */
struct dotlcd_term *dotlcd_edit_begin(struct dotlcd *lcd)
{
	mutex_lock(&lcd->lock);

	return lcd->term;
}

/**
 * dotlcd_edit_end() - unlock the screen and send it on its way
 * @lcd: the display
 * @pace: how soon
 */
void dotlcd_edit_end(struct dotlcd *lcd, enum dotlcd_pace pace)
{
	unsigned int events = dotlcd_term_take_events(lcd->term);

	if (events & DOTLCD_EVENT_PRINTED)
		dotlcd_use_layer(lcd, DOTLCD_LAYER_TEXT);
	if (events & DOTLCD_EVENT_REINIT)
		dotlcd_heal_all(lcd);
	if (events & (DOTLCD_EVENT_BACKLIGHT_ON | DOTLCD_EVENT_BACKLIGHT_OFF))
		dotlcd_backlight_switch(lcd, events & DOTLCD_EVENT_BACKLIGHT_ON);
	if (events & DOTLCD_EVENT_FLASH)
		dotlcd_backlight_flash(lcd);
	if (events & DOTLCD_EVENT_UNFINISHED)
		mod_delayed_work(dotlcd_workqueue, &lcd->expiry,
				 msecs_to_jiffies(DOTLCD_UTF8_TIMEOUT_MS));
	mutex_unlock(&lcd->lock);

	dotlcd_changed(lcd, pace);
}

static void edit_expire(struct work_struct *work)
{
	struct dotlcd *lcd = container_of(work, struct dotlcd, expiry.work);
	struct dotlcd_term *term = dotlcd_edit_begin(lcd);

	/* A write that came while this waited for the lock has restarted the clock. */
	if (!delayed_work_pending(&lcd->expiry))
		dotlcd_term_expire(term);
	dotlcd_edit_end(lcd, DOTLCD_NOW);
}

void dotlcd_edit_init(struct dotlcd *lcd)
{
	mutex_init(&lcd->lock);
	INIT_DELAYED_WORK(&lcd->expiry, edit_expire);
	lcd->last_used = DOTLCD_LAYER_GRAPHICS;
}

/* Note that a program has used a layer. Safe in any context. */
void dotlcd_use_layer(struct dotlcd *lcd, enum dotlcd_layer layer)
{
	WRITE_ONCE(lcd->last_used, layer);
}

/* Choose the character ROM, and load its code page if it has one. */
void dotlcd_set_rom(struct dotlcd *lcd, const struct dotlcd_rom *rom)
{
	const char *code_page = dotlcd_rom_code_page(rom);
	struct nls_table *nls = NULL;

	if (code_page) {
		nls = load_nls(code_page);
		if (!nls)
			dev_warn(lcd->dev, "nls_%s is missing: Chinese will show as '?'\n",
				 code_page);
	}

	dotlcd_term_set_rom(dotlcd_edit_begin(lcd), rom, nls);
	lcd->options.rom = rom;
	swap(lcd->nls, nls);
	dotlcd_edit_end(lcd, DOTLCD_NOW);

	unload_nls(nls);
}
