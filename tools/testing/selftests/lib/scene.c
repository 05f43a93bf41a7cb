// SPDX-License-Identifier: GPL-2.0-only
/* Contents that use all of a controller's memories */

#include <fcntl.h>
#include <stdint.h>
#include <string.h>
#include <unistd.h>

#include "scene.h"
#include "screen.h"

#define WIDE_GLYPH_DOTS	16
#define WHITE		0xffffff

static uint8_t glyph_row(int glyph, int row)
{
	return (7 * glyph + 3 * row) % 31 + 1;
}

/* The poses differ in the top row of dots. */
static bool scene_dot(const struct scene *scene, int x, int y)
{
	return (x * x + 3 * y + x * y + (y ? 0 : scene->pose)) % 5 < 2;
}

static bool draw_dots(struct scene *scene, int rows)
{
	static uint32_t pixels[SCREEN_MAX_DOTS];
	int width = scene->panel.glass.width, fd;
	ssize_t size = width * rows * sizeof(pixels[0]);
	bool ok;

	for (int i = 0; i < width * rows; i++)
		pixels[i] = scene_dot(scene, i % width, i / width) ? WHITE : 0;

	fd = open(scene->panel.fb, O_WRONLY | O_CLOEXEC);
	ok = check(write(fd, pixels, size) == size, "cannot draw on %s: %m", scene->panel.fb);
	close(fd);
	return ok;
}

/* All eight go in the first row and the last, which on a 40x4 is the other chip. */
static bool draw_glyphs(struct scene *scene)
{
	struct panel *panel = &scene->panel;
	const struct glass *glass = &panel->glass;
	bool right = true;

	for (int glyph = 0; glyph < GLASS_GLYPHS; glyph++) {
		dprintf(panel->fd, "\033[LG%d", glyph);
		for (int row = 0; row < GLASS_GLYPH_ROWS; row++)
			dprintf(panel->fd, "%02x", glyph_row(glyph, row));
		dprintf(panel->fd, ";\033[Lx%dy0;%c\033[Lx%dy%d;%c", glyph, glyph, glyph,
			glass->rows - 1, glyph);
	}
	if (!panel_sync(panel) || !panel_look(panel))
		return false;

	for (int glyph = 0; glyph < GLASS_GLYPHS; glyph++) {
		const uint8_t *shown = glass_glyph(glass, glass->rows - 1, glyph);

		for (int row = 0; row < GLASS_GLYPH_ROWS; row++)
			right &= shown && shown[row] == glyph_row(glyph, row);
	}
	return check(right, "%s shows the wrong glyphs", panel->name);
}

/* A solid glyph at the start of the second row, which inverts the dots under it */
static bool draw_graphics(struct scene *scene)
{
	static uint8_t dots[SCREEN_MAX_DOTS];
	struct panel *panel = &scene->panel;
	int width = panel->glass.width, height = panel->glass.height;
	char solid[WIDE_GLYPH_DOTS * 4 + 1] = "";

	for (int i = 0; i < width * height; i++) {
		int x = i % width, y = i / width;

		dots[i] = scene_dot(scene, x, y) ^
			  (x < WIDE_GLYPH_DOTS && y / WIDE_GLYPH_DOTS == 1);
	}
	memset(solid, 'f', sizeof(solid) - 1);

	return panel_set(panel, "layer", "both") && draw_dots(scene, height) &&
	       panel_print(panel, "\033[LW0%s;\033[Lx0y1;\033[Lw0", solid) &&
	       panel_expect_dots(panel, dots);
}

/* The poses differ in the last four cells of the first row, too. */
bool scene_move(struct scene *scene)
{
	struct panel *panel = &scene->panel;

	scene->pose ^= 1;
	return check(dprintf(panel->fd, "\033[Lx%dy0;%s", panel->glass.columns - 4,
			     scene->pose ? "tick" : "BANG") > 0, "%s: write: %m", panel->name) &&
	       (!panel->glass.width || draw_dots(scene, 1));
}

static bool record_pose(struct scene *scene)
{
	struct panel *panel = &scene->panel;
	const struct glass *glass = &panel->glass;

	if (!scene_move(scene) || !panel_sync(panel) || !panel_look(panel))
		return false;

	scene->healthy[scene->pose] = *glass;
	return check(glass->cell[0][glass->columns - 1] == (scene->pose ? 'k' : 'G'),
		     "%s did not move", panel->name);
}

static bool measure_heal(struct scene *scene)
{
	struct panel *panel = &scene->panel;
	long long bytes = panel_state(panel, "data_bytes"), pulses = panel_state(panel, "pulses");
	long long start_ns = now_ns();

	if (!panel_print(panel, "\033[LI"))
		return false;

	scene->heal_ms = (now_ns() - start_ns) / 1000000 + 1;
	scene->heal_bytes = panel_state(panel, "data_bytes") - bytes;
	scene->heal_pulses = panel_state(panel, "pulses") - pulses;
	return check(scene->heal_bytes >= panel->glass.rows * panel->glass.columns,
		     "%s: a heal wrote only %d bytes", panel->name, scene->heal_bytes);
}

bool scene_draw(struct scene *scene)
{
	struct panel *panel = &scene->panel;

	scene->pose = 0;
	return panel_set(panel, "refresh_interval_ms", "0") && panel_fill(panel, 0) &&
	       (panel->glass.width ? draw_graphics(scene) : draw_glyphs(scene)) &&
	       record_pose(scene) && record_pose(scene) && measure_heal(scene) &&
	       scene_expect(scene);
}

bool scene_start(struct scene *scene, const char *name)
{
	return panel_start(&scene->panel, name) && scene_draw(scene);
}

bool scene_is_shown(struct scene *scene)
{
	return panel_look(&scene->panel) &&
	       !memcmp(&scene->panel.glass, &scene->healthy[scene->pose], sizeof(struct glass));
}

bool scene_expect(struct scene *scene)
{
	if (check(scene_is_shown(scene), "%s does not show the scene", scene->panel.name))
		return true;

	panel_dump(&scene->panel);
	return false;
}

bool scene_stop_upset(struct scene *scene)
{
	return panel_control(&scene->panel, "zero") && panel_stop(&scene->panel);
}
