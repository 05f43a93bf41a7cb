/* SPDX-License-Identifier: GPL-2.0-only */
/* Contents that use all of a controller's memories, for suites that damage them */
#ifndef DOTLCD_TEST_SCENE_H
#define DOTLCD_TEST_SCENE_H

#include "lcdtest.h"

/**
 * struct scene - a panel that shows text, glyphs and, if it can, dots
 * @panel: the panel
 * @pose: which of two slightly different pictures the driver has been given
 * @healthy: what is shown for each
 * @heal_bytes: the RAM bytes that one heal writes
 * @heal_pulses: its enable or clock pulses
 * @heal_ms: how long it lasts
 */
struct scene {
	struct panel panel;
	int pose;
	struct glass healthy[2];
	int heal_bytes;
	int heal_pulses;
	int heal_ms;
};

/* Start the panel with periodic healing off, and scene_draw(). */
bool scene_start(struct scene *scene, const char *name);
/* Draw the scene on a bound panel, check it, and measure a heal of it. */
bool scene_draw(struct scene *scene);
/* Give the driver the other pose. Waits for nothing. */
bool scene_move(struct scene *scene);
/* Whether the display is as it should be. scene_is_shown() fails nothing. */
bool scene_is_shown(struct scene *scene);
bool scene_expect(struct scene *scene);
/* panel_stop(), forgiving the violations that a driver out of step has to commit. */
bool scene_stop_upset(struct scene *scene);

#endif
