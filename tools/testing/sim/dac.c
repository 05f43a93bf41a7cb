// SPDX-License-Identifier: GPL-2.0-only
/* An 8-bit DAC that feeds a panel's V0 pin */

#include <linux/iio/iio.h>
#include <linux/property.h>

#include "sim.h"

#define DAC_BITS		8
#define DAC_MAX			255
#define DAC_REFERENCE_MV	5000

static const struct iio_chan_spec sim_dac_channel = {
	.type = IIO_VOLTAGE,
	.output = 1,
	.indexed = 1,
	.info_mask_separate = BIT(IIO_CHAN_INFO_RAW) | BIT(IIO_CHAN_INFO_SCALE),
	.info_mask_separate_available = BIT(IIO_CHAN_INFO_RAW),
};

static int sim_dac_read_raw(struct iio_dev *iio, const struct iio_chan_spec *channel, int *value,
			    int *value2, long info)
{
	const struct sim_panel *panel = iio_device_get_drvdata(iio);

	if (info == IIO_CHAN_INFO_SCALE) {
		*value = DAC_REFERENCE_MV;
		*value2 = DAC_BITS;
		return IIO_VAL_FRACTIONAL_LOG2;
	}

	*value = READ_ONCE(panel->dac);
	return IIO_VAL_INT;
}

static int sim_dac_read_avail(struct iio_dev *iio, const struct iio_chan_spec *channel,
			      const int **values, int *type, int *length, long info)
{
	static const int range[] = { 0, 1, DAC_MAX };

	*values = range;
	*type = IIO_VAL_INT;
	*length = ARRAY_SIZE(range);
	return IIO_AVAIL_RANGE;
}

static int sim_dac_write_raw(struct iio_dev *iio, const struct iio_chan_spec *channel, int value,
			     int value2, long info)
{
	struct sim_panel *panel = iio_device_get_drvdata(iio);

	if (info != IIO_CHAN_INFO_RAW || value < 0 || value > DAC_MAX)
		return -EINVAL;

	WRITE_ONCE(panel->dac, value);
	return 0;
}

static const struct iio_info sim_dac_info = {
	.read_raw = sim_dac_read_raw,
	.read_avail = sim_dac_read_avail,
	.write_raw = sim_dac_write_raw,
};

int sim_dac_register(struct sim_panel *panel)
{
	struct iio_dev *iio;

	if (!device_property_present(panel->dev, "#io-channel-cells"))
		return 0;

	iio = devm_iio_device_alloc(panel->dev, 0);
	if (!iio)
		return -ENOMEM;

	iio_device_set_drvdata(iio, panel);
	iio->name = "dotlcd-sim";
	iio->info = &sim_dac_info;
	iio->modes = INDIO_DIRECT_MODE;
	iio->channels = &sim_dac_channel;
	iio->num_channels = 1;
	return devm_iio_device_register(panel->dev, iio);
}
