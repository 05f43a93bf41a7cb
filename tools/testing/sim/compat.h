/* SPDX-License-Identifier: GPL-2.0-only */
/* What older kernels lack. Kbuild probes their headers for the HAVE_ macros. */
#ifndef DOTLCD_SIM_COMPAT_H
#define DOTLCD_SIM_COMPAT_H

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>

#ifdef HAVE_GPIO_SET_RESULT
#define GPIO_SET_TYPE		int
#define GPIO_SET_RESULT(result)	(result)
#else
#define GPIO_SET_TYPE		void
#define GPIO_SET_RESULT(result)	((void)(result))
#endif

#ifdef HAVE_I2C_XFER
#define I2C_ALGORITHM_XFER	xfer
#else
#define I2C_ALGORITHM_XFER	master_xfer
#endif

#ifndef HAVE_SPI_ALLOC_HOST
#define devm_spi_alloc_host	devm_spi_alloc_master
#endif

#ifndef HAVE_SPI_GET_CHIPSELECT
static inline u8 spi_get_chipselect(const struct spi_device *spi, u8 index)
{
	return spi->chip_select;
}
#endif

#ifndef HAVE_PWMCHIP_ALLOC
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *parent, unsigned int npwm,
						  size_t sizeof_priv)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip) + sizeof_priv, GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = parent;
	chip->npwm = npwm;
	return chip;
}

#define pwmchip_get_drvdata(chip)	((void *)((chip) + 1))
#endif

#endif
