/* SPDX-License-Identifier: GPL-2.0-only */
/* What the buses on SPI share. */
#ifndef DOTLCD_BUS_SPI_H
#define DOTLCD_BUS_SPI_H

#include <linux/spi/spi.h>

/**
 * dotlcd_spi_sync() - send a message, and hold the chip select until its last bit is out
 * @spi: the device
 * @transfers: the message; each has its speed set
 * @count: how many transfers it has
 *
 * Before February 2025 the Raspberry Pi 5's driver could release the chip select
 * while the last byte was still being shifted.
 *
 * Return: 0 or an error.
 */
static inline int dotlcd_spi_sync(struct spi_device *spi, struct spi_transfer *transfers,
				  unsigned int count)
{
	struct spi_transfer *last = &transfers[count - 1];

	last->delay.unit = SPI_DELAY_UNIT_USECS;
	last->delay.value = DIV_ROUND_UP((BITS_PER_BYTE + 1) * USEC_PER_SEC, last->speed_hz);

	return spi_sync_transfer(spi, transfers, count);
}

#endif
