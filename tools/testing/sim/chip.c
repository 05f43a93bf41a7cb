// SPDX-License-Identifier: GPL-2.0-only
/* What the controllers share: being busy, access to RAM, and the basic instructions */

#include <linux/string.h>
#include <linux/time64.h>

#include "sim.h"

#define CLEAR_DISPLAY		0x01
#define RETURN_HOME		0x02
#define ENTRY_MODE		0x04
#define ENTRY_ID		BIT(1)
#define ENTRY_S			BIT(0)
#define DISPLAY_CONTROL		0x08
#define DISPLAY_D		BIT(2)
#define DISPLAY_C		BIT(1)
#define DISPLAY_B		BIT(0)
#define SHIFT			0x10
#define SHIFT_SC		BIT(3)
#define SHIFT_RL		BIT(2)

#define BUSY_FLAG		BIT(7)

#define SECOND_FUNCTION_SET_NS	(100 * NSEC_PER_USEC)

/* The HD44780's address counter moves this long after a write's busy flag has fallen. */
#define T_ADD_NS(panel)		((panel)->clock_ns * 3 / 2)

void sim_chip_reset(struct sim_chip *chip)
{
	chip->reg = (struct sim_registers){ .eight_bit = true, .increment = true };
	chip->rise_ns = SIM_NEVER_NS;
	chip->fall_ns = SIM_NEVER_NS;
	if (chip->panel->model->reset)
		chip->panel->model->reset(chip);
}

u8 *sim_chip_ram(struct sim_chip *chip, enum sim_ram ram)
{
	u8 *const rams[SIM_RAM_KINDS] = {
		[SIM_DDRAM] = chip->ddram,
		[SIM_CGRAM] = chip->cgram,
		[SIM_GDRAM] = chip->gdram,
		[SIM_IRAM] = chip->iram,
	};

	return rams[ram];
}

bool sim_chip_ready(struct sim_chip *chip, bool rs)
{
	const struct sim_registers *reg = &chip->reg;
	struct sim_panel *panel = chip->panel;
	s64 until_ns = rs ? reg->run_until_ns : reg->busy_until_ns;
	enum sim_violation kind = SIM_BUSY;

	if (panel->now >= until_ns) {
		until_ns = reg->gap_until_ns;
		kind = SIM_INIT_GAP;
	}
	if (likely(panel->now >= until_ns))
		return true;

	sim_violation(panel, kind, "%s came %lld ns early", rs ? "data" : "an instruction",
		      until_ns - panel->now);
	return panel->faults.tolerant || panel->injecting;
}

static void sim_chip_busy(struct sim_chip *chip, u32 duration_ns)
{
	chip->reg.busy_until_ns = chip->panel->now + duration_ns;
	chip->reg.run_until_ns = chip->reg.busy_until_ns;
}

void sim_chip_function_set_gap(struct sim_chip *chip, u32 first_gap_ns)
{
	struct sim_registers *reg = &chip->reg;

	if (reg->function_sets < 2)
		reg->gap_until_ns = chip->panel->now +
				    (reg->function_sets++ ? SECOND_FUNCTION_SET_NS : first_gap_ns);
}

void sim_chip_set_address(struct sim_chip *chip, enum sim_ram ram, u8 address)
{
	chip->reg.ram = ram;
	chip->reg.address = address;
	chip->reg.step_ns = 0;
	chip->reg.low_byte = false;
	chip->reg.past_row_end = false;
	chip->reg.dummy_read = chip->panel->model == &sim_st7920;
}

static void sim_chip_shift_display(struct sim_chip *chip, bool left)
{
	unsigned int length = chip->panel->model->line_length;

	chip->reg.modes.shift = (chip->reg.modes.shift + (left ? 1 : length - 1)) % length;
}

static void sim_chip_clear(struct sim_chip *chip)
{
	struct sim_panel *panel = chip->panel;
	size_t size = panel->model->ram_bytes[SIM_DDRAM];
	bool was_blank = !memchr_inv(chip->ddram, ' ', size);

	panel->counters.clears++;
	memset(chip->ddram, ' ', size);
	chip->reg.increment = true;
	if (!was_blank && chip->reg.modes.display)
		sim_glass_changed(panel);
}

void sim_chip_basic_instruction(struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;
	struct sim_panel *panel = chip->panel;

	if (byte & SHIFT) {
		if (byte & SHIFT_SC)
			sim_chip_shift_display(chip, !(byte & SHIFT_RL));
		else
			panel->model->move(chip, byte & SHIFT_RL);
	} else if (byte & DISPLAY_CONTROL) {
		reg->modes.display = byte & DISPLAY_D;
		reg->modes.cursor = byte & DISPLAY_C;
		reg->modes.blink = byte & DISPLAY_B;
	} else if (byte & ENTRY_MODE) {
		reg->increment = byte & ENTRY_ID;
		reg->entry_shift = byte & ENTRY_S;
	} else if (byte) {
		sim_chip_set_address(chip, SIM_DDRAM, 0);
		sim_chip_busy(chip, panel->quirks.clear_ns ?: panel->clear_ns);
		/* The ST7920's Clear leaves a shifted display shifted. */
		if (byte & RETURN_HOME || panel->model != &sim_st7920)
			reg->modes.shift = 0;
		if (byte == CLEAR_DISPLAY)
			sim_chip_clear(chip);
		else
			panel->counters.homes++;
	}
}

/* Returns whether a byte on show was altered. */
static bool sim_chip_write_ram(struct sim_chip *chip, u8 byte)
{
	struct sim_panel *panel = chip->panel;
	const struct sim_model *model = panel->model;
	struct sim_registers *reg = &chip->reg;
	u8 *cell = model->locate(chip);
	bool shows = *cell != byte && reg->modes.display && model->on_show(chip);

	*cell = byte;
	reg->address_before = reg->address;
	model->advance(chip);
	if (reg->entry_shift && reg->ram == SIM_DDRAM && !reg->low_byte)
		sim_chip_shift_display(chip, reg->increment);

	sim_chip_busy(chip, panel->data_ns);
	if (model != &sim_st7920)
		reg->step_ns = reg->busy_until_ns + T_ADD_NS(panel);
	if (panel->quirks.ram_write_ns)
		reg->run_until_ns = panel->now + panel->quirks.ram_write_ns;
	return shows;
}

static void sim_chip_log(struct sim_chip *chip, bool rs, u8 byte)
{
	struct sim_panel *panel = chip->panel;
	struct sim_counters *counters = &panel->counters;

	panel->trace[panel->traced++ % SIM_TRACE_LENGTH] = (struct sim_trace_entry){
		.time_ns = panel->now, .chip = chip->index, .rs = rs, .byte = byte,
	};

	if (rs)
		counters->data_bytes++;
	else
		counters->instructions++;
	if (!counters->first_byte_ns)
		counters->first_byte_ns = panel->now;
	counters->last_byte_ns = panel->now;
}

static bool sim_chip_has_cursor(const struct sim_chip *chip)
{
	return chip->reg.modes.cursor || chip->reg.modes.blink;
}

void sim_chip_write(struct sim_chip *chip, bool rs, u8 byte)
{
	struct sim_registers *reg = &chip->reg;
	struct sim_panel *panel = chip->panel;
	struct sim_modes modes = reg->modes;
	enum sim_ram ram = reg->ram;
	u8 address = reg->address;
	bool shows = false;

	sim_chip_log(chip, rs, byte);
	if (rs && reg->past_row_end) {
		sim_violation(panel, SIM_UNDEFINED, "a write past the end of a row of RAM");
	} else if (rs) {
		shows = sim_chip_write_ram(chip, byte);
	} else {
		sim_chip_busy(chip, panel->instruction_ns);
		panel->model->instruction(chip, byte);
	}

	if (shows || memcmp(&modes, &reg->modes, sizeof(modes)) ||
	    (sim_chip_has_cursor(chip) && (reg->address != address || reg->ram != ram)))
		sim_glass_changed(panel);
}

u8 sim_chip_peek(struct sim_chip *chip, bool rs)
{
	const struct sim_panel *panel = chip->panel;
	const struct sim_registers *reg = &chip->reg;
	u8 address = panel->now < reg->step_ns ? reg->address_before : reg->address;

	if (rs)
		return reg->dummy_read ? 0 : *panel->model->locate(chip);
	if (panel->now < reg->busy_until_ns || panel->faults.busy_stuck)
		return BUSY_FLAG | address;
	return address;
}

void sim_chip_ram_read(struct sim_chip *chip)
{
	struct sim_panel *panel = chip->panel;

	if (chip->reg.dummy_read)
		chip->reg.dummy_read = false;
	else
		panel->model->advance(chip);

	sim_chip_busy(chip, panel->data_ns);
	if (sim_chip_has_cursor(chip))
		sim_glass_changed(panel);
}

void sim_chip_render_cursor(const struct sim_chip *chip, struct sim_glass *glass,
			    unsigned int row, unsigned int column)
{
	if (!sim_chip_has_cursor(chip) || chip->reg.ram != SIM_DDRAM)
		return;

	glass->cursors++;
	glass->cursor_row = row;
	glass->cursor_column = column;
	glass->underline = chip->reg.modes.cursor;
	glass->blink = chip->reg.modes.blink;
}
