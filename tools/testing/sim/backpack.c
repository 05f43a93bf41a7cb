// SPDX-License-Identifier: GPL-2.0-only
/* A PCF8574 or 74HC595 whose eight outputs are wired to the module */

#include <linux/property.h>
#include <linux/string.h>

#include "sim.h"

static const struct {
	const char *name;
	u16 pin;
} sim_port_names[] = {
	{ "rs", PIN_RS }, { "rw", PIN_RW }, { "e", PIN_E }, { "e2", PIN_E2 },
	{ "d4", BIT(4) }, { "d5", BIT(5) }, { "d6", BIT(6) }, { "d7", BIT(7) },
	{ "backlight", PIN_BACKLIGHT }, { "backlight-n", PIN_BACKLIGHT }, { "nc", 0 },
};

static int sim_backpack_pin(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_port_names); i++)
		if (!strcmp(name, sim_port_names[i].name))
			return sim_port_names[i].pin;
	return -EINVAL;
}

int sim_backpack_parse(struct sim_panel *panel)
{
	struct sim_backpack *backpack = &panel->backpack;
	const char *kind, *names[BITS_PER_BYTE];
	struct device *dev = panel->dev;
	int bit, pin;

	if (device_property_read_string(dev, "dotlcd,backpack", &kind))
		return 0;

	if (!strcmp(kind, "pcf8574"))
		backpack->kind = SIM_PCF8574;
	else if (!strcmp(kind, "74hc595"))
		backpack->kind = SIM_74HC595;
	else
		return dev_err_probe(dev, -EINVAL, "unknown dotlcd,backpack\n");

	device_property_read_u32(dev, "dotlcd,i2c-address", &backpack->i2c_address);
	if (device_property_read_string_array(dev, "dotlcd,port-map", names,
					      BITS_PER_BYTE) != BITS_PER_BYTE)
		return dev_err_probe(dev, -EINVAL, "dotlcd,port-map needs eight names\n");

	for (bit = 0; bit < BITS_PER_BYTE; bit++) {
		pin = sim_backpack_pin(names[bit]);
		if (pin < 0)
			return dev_err_probe(dev, pin, "dotlcd,port-map: no pin %s\n", names[bit]);

		backpack->pin[bit] = pin;
		if (!strcmp(names[bit], "backlight-n"))
			panel->light_active_low = true;
	}
	return 0;
}

void sim_backpack_write(struct sim_panel *panel, u8 port)
{
	const struct sim_backpack *backpack = &panel->backpack;
	u16 wired = 0, levels = 0, weak;
	unsigned int bit;

	for (bit = 0; bit < BITS_PER_BYTE; bit++) {
		wired |= backpack->pin[bit];
		if (port & BIT(bit))
			levels |= backpack->pin[bit];
	}

	/* A PCF8574's high is only a weak pull-up, which the module may overcome. */
	weak = backpack->kind == SIM_PCF8574 ? levels & PIN_DB : 0;
	sim_pins_drive(panel, wired, wired & ~weak, levels);
}

u8 sim_backpack_read(struct sim_panel *panel)
{
	const struct sim_backpack *backpack = &panel->backpack;
	u16 pins = sim_pins_read(panel);
	unsigned int bit;
	u8 port = 0;

	for (bit = 0; bit < BITS_PER_BYTE; bit++)
		if (!backpack->pin[bit] || pins & backpack->pin[bit])
			port |= BIT(bit);
	return port;
}

/* The module and its backpack, if it has one, share a supply. */
void sim_backpack_plug(struct sim_panel *panel, bool plugged)
{
	struct sim_backpack *backpack = &panel->backpack;

	backpack->unplugged = !plugged;
	backpack->shift_register = 0;
	sim_set_power(panel, plugged);

	if (plugged && backpack->kind != SIM_NO_BACKPACK) {
		panel->injecting = true;
		sim_backpack_write(panel, backpack->kind == SIM_PCF8574 ? 0xff : 0);
		panel->injecting = false;
	}
}
