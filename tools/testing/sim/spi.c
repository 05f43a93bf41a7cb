// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller like the Raspberry Pi's. It leaves delays and chip-select
 * changes to the SPI core, and never looks at word_delay. Every panel on the
 * bus sees the clock, selected or not.
 */

#include <linux/math64.h>
#include <linux/mm.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>

#include "compat.h"
#include "sim.h"

#define SIM_SPI_MIN_HZ	3052
#define SIM_SPI_MAX_HZ	50000000

/**
 * struct sim_spi - a controller
 * @bus: its panels
 * @clamp_hz: it states no minimum, and runs anything slower at this speed
 * @early_cs: it reports a transfer done while the last byte is still being shifted
 */
struct sim_spi {
	struct sim_bus bus;
	u32 clamp_hz;
	bool early_cs;
};

static struct sim_panel *sim_spi_panel(struct spi_device *spi)
{
	struct sim_spi *sim = spi_controller_get_devdata(spi->controller);
	struct sim_bus *bus = &sim->bus;

	/* "cs-gpios" may list more chip selects than there are panels. */
	return bus->panel[min_t(unsigned int, spi_get_chipselect(spi, 0), bus->count - 1)];
}

static void sim_spi_set_cs(struct spi_device *spi, bool level)
{
	struct sim_panel *panel = sim_spi_panel(spi);
	u16 pin = panel->backpack.is_74hc595 ? PIN_RCLK : PIN_CS;
	unsigned long flags = sim_lock(panel);

	sim_pins_drive(panel, pin, pin, level ? pin : 0);
	sim_unlock(panel, flags);
}

static int sim_spi_prepare_message(struct spi_controller *host, struct spi_message *message)
{
	struct sim_panel *panel = sim_spi_panel(message->spi);
	unsigned long flags = sim_lock(panel);
	struct spi_transfer *transfer;

	panel->counters.transactions++;
	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		const void *buffer = transfer->tx_buf;

		if (buffer && (!virt_addr_valid(buffer) || object_is_on_stack(buffer)))
			sim_violation(panel, SIM_DMA_UNSAFE, "tx_buf is not from kmalloc()");
	}
	sim_unlock(panel, flags);
	return 0;
}

static void sim_spi_deliver(struct sim_panel *panel, struct spi_device *spi,
			    const struct spi_transfer *transfer, size_t length)
{
	const u8 *bytes = transfer->tx_buf;

	if (panel == sim_spi_panel(spi))
		panel->counters.wire_bytes += length;
	if (!length || panel->backpack.unplugged)
		return;

	/* Both chips sample on the rising edge, on which modes 1 and 2 change the data. */
	if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		sim_violation(panel, SIM_SID_SETUP, "SPI mode 1 or 2");

	if (panel->backpack.is_74hc595)
		panel->backpack.shift_register = bytes ? bytes[length - 1] : 0;
	else if (sim_pins_serial(panel))
		sim_serial_burst(panel, bytes, length, transfer->effective_speed_hz);
	else
		sim_violation(panel, SIM_FRAMING, "SPI traffic to a parallel interface");
}

/* Whether CS is released less than a byte's time after @transfer is reported done */
static bool sim_spi_cs_follows(struct spi_message *message, struct spi_transfer *transfer)
{
	s64 left_ns = BITS_PER_BYTE * (NSEC_PER_SEC / transfer->effective_speed_hz);
	struct spi_transfer *next = transfer;

	list_for_each_entry_from(next, &message->transfers, transfer_list) {
		if (next != transfer && next->len)
			return false;

		left_ns -= spi_delay_to_ns(&next->delay, next);
		if (next->cs_change)
			break;
	}
	return left_ns > 0;
}

static int sim_spi_transfer_one(struct spi_controller *host, struct spi_device *spi,
				struct spi_transfer *transfer)
{
	struct sim_spi *sim = spi_controller_get_devdata(host);
	struct sim_panel *panel = sim_spi_panel(spi);
	struct sim_bus *bus = &sim->bus;
	size_t length = transfer->len;
	int ret = sim_bus_fault(panel, &length);
	unsigned long flags;
	unsigned int i;

	transfer->effective_speed_hz = max(transfer->speed_hz, sim->clamp_hz);
	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);

	if (sim->early_cs && length && !ret && sim_spi_cs_follows(host->cur_msg, transfer)) {
		length--;
		flags = sim_lock(panel);
		sim_violation(panel, SIM_CS_HOLD, "CS was released during the last byte");
		sim_unlock(panel, flags);
	}

	sim_bus_occupy(bus, DIV_ROUND_UP_ULL((u64)length * BITS_PER_BYTE * NSEC_PER_SEC,
					     transfer->effective_speed_hz));
	for (i = 0; i < bus->count; i++) {
		flags = sim_lock(bus->panel[i]);
		sim_spi_deliver(bus->panel[i], spi, transfer, length);
		sim_unlock(bus->panel[i], flags);
	}
	sim_bus_release(bus);
	return ret;
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *host;
	struct sim_spi *sim;
	int ret;

	host = devm_spi_alloc_host(dev, sizeof(*sim));
	if (!host)
		return -ENOMEM;

	sim = spi_controller_get_devdata(host);
	ret = sim_bus_find_panels(dev, &sim->bus);
	if (ret)
		return ret;

	sim->early_cs = device_property_read_bool(dev, "dotlcd,early-cs");
	device_property_read_u32(dev, "dotlcd,clamp-hz", &sim->clamp_hz);

	host->dev.of_node = dev->of_node;
	host->bus_num = -1;
	host->num_chipselect = sim->bus.count;
	host->use_gpio_descriptors = true;
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->min_speed_hz = sim->clamp_hz ? 0 : SIM_SPI_MIN_HZ;
	host->max_speed_hz = SIM_SPI_MAX_HZ;
	host->set_cs = sim_spi_set_cs;
	host->prepare_message = sim_spi_prepare_message;
	host->transfer_one = sim_spi_transfer_one;

	return devm_spi_register_controller(dev, host);
}

static const struct of_device_id sim_spi_of_match[] = {
	{ .compatible = "dotlcd,sim-spi" },
	{ }
};

struct platform_driver sim_spi_driver = {
	.probe = sim_spi_probe,
	.driver = {
		.name = "dotlcd-sim-spi",
		.of_match_table = sim_spi_of_match,
		.suppress_bind_attrs = true,
	},
};
