// SPDX-License-Identifier: GPL-2.0-only
/* What a person sees, and the watch on it */

#include <linux/minmax.h>
#include <linux/string.h>

#include "sim.h"

unsigned int sim_glass_light(const struct sim_panel *panel)
{
	unsigned int high = panel->pins & PIN_BACKLIGHT ? SIM_PERMILLE : 0;
	unsigned int i;

	if (panel->backpack.unplugged)
		return 0;
	if (panel->light_by_pwm)
		high = panel->duty[SIM_PWM_LIGHT];
	if (panel->light_active_low)
		high = SIM_PERMILLE - high;
	for (i = 0; i < SIM_COLOURS; i++)
		high = max_t(unsigned int, high, panel->colour[i]);
	return high;
}

void sim_glass_set_colour(struct sim_panel *panel, enum sim_colour colour, unsigned int level,
			  unsigned int full)
{
	level = level * SIM_PERMILLE / full;
	if (panel->colour[colour] == level)
		return;

	panel->colour[colour] = level;
	sim_glass_changed(panel);
}

void sim_glass_render(const struct sim_panel *panel, struct sim_glass *glass)
{
	unsigned int i;

	memset(glass, 0, sizeof(*glass));
	memset(glass->cell, ' ', sizeof(glass->cell));
	glass->light = sim_glass_light(panel);
	memcpy(glass->colour, panel->colour, sizeof(glass->colour));

	for (i = 0; i < panel->chips; i++) {
		const struct sim_chip *chip = &panel->chip[i];
		const struct sim_modes *modes = &chip->reg.modes;

		if (modes->display && !modes->standby && !modes->sleep)
			panel->model->render(chip, glass);
	}
}

void sim_glass_text(const struct sim_panel *panel, const struct sim_glass *glass,
		    unsigned int row, char *text)
{
	unsigned int column;

	for (column = 0; column < panel->columns; column++) {
		u8 code = glass->cell[row][column];

		text[column] = code >= ' ' && code <= '~' ? code : '?';
	}
	text[column] = '\0';
}

/* As sim_glass_render(), less the glyphs that no cell shows */
static void sim_glass_render_shown(const struct sim_panel *panel, struct sim_glass *glass)
{
	unsigned int shown[SIM_MAX_CHIPS] = {};
	unsigned int row, column, chip, glyph;

	sim_glass_render(panel, glass);

	for (row = 0; row < panel->rows; row++) {
		for (column = 0; column < panel->columns; column++) {
			u8 code = glass->cell[row][column];

			if (code < 2 * HD44780_GLYPHS)
				shown[panel->chips > 1 ? row / 2 : 0] |= BIT(code % HD44780_GLYPHS);
		}
	}

	for (chip = 0; chip < SIM_MAX_CHIPS; chip++)
		for (glyph = 0; glyph < HD44780_GLYPHS; glyph++)
			if (!(shown[chip] & BIT(glyph)))
				memset(glass->glyph[chip][glyph], 0, HD44780_GLYPH_ROWS);
}

void sim_glass_watch(struct sim_panel *panel)
{
	sim_glass_render_shown(panel, &panel->watched);
	panel->counters.watch = 0;
	panel->watching = true;
}

void sim_glass_changed(struct sim_panel *panel)
{
	panel->counters.changes++;
	panel->counters.last_change_ns = panel->now;
	if (!panel->watching)
		return;

	sim_glass_render_shown(panel, &panel->scratch);
	if (memcmp(&panel->scratch, &panel->watched, sizeof(panel->watched)))
		panel->counters.watch++;
}
