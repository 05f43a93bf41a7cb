/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The core: one display, from probe to release, and the worker that keeps its
 * glass equal to its picture.
 */
#ifndef DOTLCD_CORE_H
#define DOTLCD_CORE_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "controller/controller.h"

#define DOTLCD_MIN_OSCILLATOR_HZ	50000
#define DOTLCD_MAX_OSCILLATOR_HZ	1000000
#define DOTLCD_MIN_RAM_WRITE_NS		8000
#define DOTLCD_MAX_RAM_WRITE_NS		1000000

struct dotlcd_contrast;
struct dotlcd_light;
struct regulator;

enum dotlcd_layer {
	DOTLCD_LAYER_AUTO,
	DOTLCD_LAYER_TEXT,
	DOTLCD_LAYER_GRAPHICS,
	DOTLCD_LAYER_BOTH,
};

enum dotlcd_on_shutdown {
	DOTLCD_SHUTDOWN_KEEP,
	DOTLCD_SHUTDOWN_BLANK,
};

/**
 * enum dotlcd_pace - when the worker should take up a change
 * @DOTLCD_NOW: it is complete
 * @DOTLCD_WHEN_QUIET: more may follow, and nothing will say that it has ended
 */
enum dotlcd_pace {
	DOTLCD_NOW,
	DOTLCD_WHEN_QUIET,
};

/**
 * struct dotlcd_settings - what sysfs can change, under the names it has there
 * @character_rom: the display's ROM
 * @encoding: an &enum dotlcd_encoding
 * @layer: an &enum dotlcd_layer
 * @on_shutdown: an &enum dotlcd_on_shutdown
 * @oscillator_hz: the controller's clock
 * @ram_write_ns: time per byte within a run, or 0 for the execution time
 * @refresh_interval_ms: the healing period, or 0
 * @hardware_scroll: the planner may use vertical scroll
 * @reversed: a bit for each line in reverse
 * @icons: icon RAM
 */
struct dotlcd_settings {
	const struct dotlcd_rom *character_rom;
	u32 encoding;
	u32 layer;
	u32 on_shutdown;
	u32 oscillator_hz;
	u32 ram_write_ns;
	u32 refresh_interval_ms;
	u32 hardware_scroll;
	u8 reversed;
	u16 icons[DOTLCD_ICON_WORDS];
};

/**
 * struct dotlcd_graphics - where a graphic display gets its dots from
 * @render: fill a graphics plane, laid out as in &struct dotlcd_frame
 * @release: free this; called when the display is released
 */
struct dotlcd_graphics {
	void (*render)(struct dotlcd_graphics *graphics, u8 *dots);
	void (*release)(struct dotlcd_graphics *graphics);
};

/**
 * struct dotlcd_worker - the only thing that touches the bus
 * @work: one update, then one step of healing
 * @timer: the next heal or, while the bus is failing, the next retry
 * @flags: requests to @work
 * @asked: counts changes to the picture
 * @answered: the last of them that reached the glass, or failed to
 * @awaiting: how many are waiting for that
 * @waiters: woken when @answered or @state changes
 * @error: the result of the last attempt
 * @errors: how many attempts have failed
 * @lock: held while working; protects what follows
 * @state: whether it may work
 * @backoff_ms: the time to the next retry
 * @next_part: of the heal in progress; the controller's count if there is none
 * @held: the controller's record of what the chip holds
 * @plan: room for an update
 * @frame: the picture as it was at @answered
 */
struct dotlcd_worker {
	struct work_struct work;
	struct delayed_work timer;
	unsigned long flags;
	atomic_t asked;
	int answered;
	atomic_t awaiting;
	wait_queue_head_t waiters;
	int error;
	unsigned int errors;
	struct mutex lock; /* see above */
	enum {
		DOTLCD_PAUSED,
		DOTLCD_RUNNING,
		DOTLCD_GONE,
	} state;
	unsigned int backoff_ms;
	unsigned int next_part;
	void *held;
	struct dotlcd_plan *plan;
	struct dotlcd_frame frame;
};

/**
 * struct dotlcd - a display
 * @node: the class device. Open files hold it, and with it this whole structure,
 *	beyond unbinding; @dev, @bus, @supply, @reset and @contrast end there.
 * @cdev: /dev/lcdN
 * @index: that N
 * @dev: the device on the bus
 * @controller: its kind
 * @bus: its wiring
 * @panel: its shape
 * @label: its name in the device tree, or NULL
 * @supply: or NULL
 * @powered: @supply is enabled
 * @reset: or NULL
 * @in_reset: @reset is asserted
 * @contrast: or NULL
 * @lock: protects what follows, up to @graphics. Never held while waiting for the
 *	controller or for user memory.
 * @light: or NULL
 * @settings: as in sysfs
 * @term: the text
 * @nls: the code page of its ROM, or NULL
 * @expiry: ends an unfinished UTF-8 sequence
 * @graphics: the framebuffer, or NULL. Its pixels are drawn without a lock.
 * @last_used: the layer that "auto" stands for; lockless, for the console's sake
 * @blanked: the framebuffer is; likewise
 * @worker: its worker
 */
struct dotlcd {
	struct device node;
	struct cdev cdev;
	int index;
	struct device *dev;
	const struct dotlcd_controller *controller;
	struct dotlcd_bus *bus;
	struct dotlcd_panel panel;
	const char *label;
	struct regulator *supply;
	bool powered;
	struct gpio_desc *reset;
	bool in_reset;
	struct dotlcd_contrast *contrast;

	struct mutex lock; /* see above */
	struct dotlcd_light *light;
	struct dotlcd_settings settings;
	struct dotlcd_term *term;
	struct nls_table *nls;
	struct delayed_work expiry;
	struct dotlcd_graphics *graphics;

	enum dotlcd_layer last_used;
	bool blanked;
	struct dotlcd_worker worker;
};

#define to_dotlcd(d)	container_of(d, struct dotlcd, node)

static inline bool dotlcd_is_graphic(const struct dotlcd *lcd)
{
	return lcd->controller == &dotlcd_st7920;
}

/* device.c: for the bus drivers */
int dotlcd_probe(struct device *dev, const struct dotlcd_controller *controller,
		 struct dotlcd_bus *bus);

/* power.c */
int dotlcd_power_probe(struct dotlcd *lcd);
void dotlcd_power_settle(struct dotlcd *lcd);
void dotlcd_shutdown(struct device *dev);
extern const struct dev_pm_ops dotlcd_pm_ops;

/* properties.c */
int dotlcd_read_properties(struct dotlcd *lcd);
int dotlcd_read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
const struct dotlcd_rom *dotlcd_find_rom(const struct dotlcd *lcd, const char *name);

/* edit.c */
void dotlcd_edit_init(struct dotlcd *lcd);
struct dotlcd_term *dotlcd_edit_begin(struct dotlcd *lcd);
void dotlcd_edit_end(struct dotlcd *lcd, enum dotlcd_pace pace);
void dotlcd_set_rom(struct dotlcd *lcd, const struct dotlcd_rom *rom);
void dotlcd_use_layer(struct dotlcd *lcd, enum dotlcd_layer layer);

/* compose.c */
void dotlcd_compose(struct dotlcd *lcd, struct dotlcd_frame *frame);

/* worker.c */
extern struct workqueue_struct *dotlcd_workqueue;
int dotlcd_worker_init(struct dotlcd *lcd);
void dotlcd_worker_free(struct dotlcd *lcd);
void dotlcd_worker_start(struct dotlcd *lcd);
void dotlcd_worker_suspend(struct dotlcd *lcd);
void dotlcd_worker_stop(struct dotlcd *lcd, bool dark);
void dotlcd_changed(struct dotlcd *lcd, enum dotlcd_pace pace);
void dotlcd_heal_all(struct dotlcd *lcd);
void dotlcd_heal_reschedule(struct dotlcd *lcd);
int dotlcd_await_begin(struct dotlcd *lcd);
void dotlcd_await_end(struct dotlcd *lcd);
bool dotlcd_is_answered(const struct dotlcd *lcd, int ticket);
int dotlcd_sync(struct dotlcd *lcd);

static inline bool dotlcd_is_gone(const struct dotlcd *lcd)
{
	return READ_ONCE(lcd->worker.state) == DOTLCD_GONE;
}

/* light.c; once the display is published, call these with its lock held */
int dotlcd_light_probe(struct dotlcd *lcd);
void dotlcd_light_switch(struct dotlcd *lcd, bool on);
void dotlcd_light_flash(struct dotlcd *lcd);
void dotlcd_light_shut_off(struct dotlcd *lcd);
bool dotlcd_light_is_on(const struct dotlcd *lcd);
struct device *dotlcd_light_device(const struct dotlcd *lcd);

/* contrast.c */
int dotlcd_contrast_probe(struct dotlcd *lcd);
unsigned int dotlcd_contrast_get(struct dotlcd_contrast *contrast);
int dotlcd_contrast_set(struct dotlcd_contrast *contrast, unsigned int percent);
int dotlcd_contrast_enable(struct dotlcd_contrast *contrast, bool enable);

#endif
