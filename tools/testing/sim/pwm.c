// SPDX-License-Identifier: GPL-2.0-only
/* Two PWM outputs, wired to a panel's backlight and to its contrast filter */

#include <linux/property.h>

#include "compat.h"
#include "sim.h"

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim_panel *panel = *(struct sim_panel **)pwmchip_get_drvdata(chip);
	u32 high = state->enabled ? pwm_get_relative_duty_cycle(state, SIM_PERMILLE) : 0;
	unsigned long flags = sim_lock(panel);
	unsigned int light = sim_glass_light(panel);

	panel->duty[pwm->hwpwm] = state->polarity == PWM_POLARITY_INVERSED ? SIM_PERMILLE - high :
									     high;
	if (pwm->hwpwm == SIM_PWM_LIGHT)
		panel->light_by_pwm = true;
	if (sim_glass_light(panel) != light)
		sim_glass_changed(panel);
	sim_unlock(panel, flags);
	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

int sim_pwm_register(struct sim_panel *panel)
{
	struct pwm_chip *chip;

	if (!device_property_present(panel->dev, "#pwm-cells"))
		return 0;

	chip = devm_pwmchip_alloc(panel->dev, SIM_PWM_CHANNELS, sizeof(struct sim_panel *));
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	*(struct sim_panel **)pwmchip_get_drvdata(chip) = panel;
	chip->ops = &sim_pwm_ops;
	return devm_pwmchip_add(panel->dev, chip);
}
