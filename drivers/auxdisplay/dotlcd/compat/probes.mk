# SPDX-License-Identifier: GPL-2.0-only
#
# Stable backports defeat version checks, so ask the headers what they have.

# $(call dotlcd-probe,SYMBOL,header,word)
dotlcd-probe = $(shell grep -qsw $(3) $(srctree)/include/linux/$(2) && echo -DDOTLCD_HAVE_$(1))

ccflags-y += $(call dotlcd-probe,I2C_PROBE_NEW,i2c.h,probe_new)
ccflags-y += $(call dotlcd-probe,PWM_APPLY_MIGHT_SLEEP,pwm.h,pwm_apply_might_sleep)
ccflags-y += $(call dotlcd-probe,CONTROLS_DEVICE,backlight.h,controls_device)
ccflags-y += $(call dotlcd-probe,MAPPING_WRPROTECT_RANGE,rmap.h,mapping_wrprotect_range)
ccflags-y += $(call dotlcd-probe,I2C_GET_MATCH_DATA,i2c.h,i2c_get_match_data)
