# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/dotlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties shared by all character and dot-matrix modules

maintainers:
  - The dotlcd developers <dotlcd@example.invalid>

description:
  Most of the controllers have the same 6800-style parallel bus, and the modules
  that carry them bring out the same pins for supply, backlight and contrast.

select: false

properties:
  label:
    description: A name for the display that does not depend on probe order.

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7. The lowest bit comes first.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  rs-gpios:
    description: RS, which tells data from instructions.
    maxItems: 1

  rw-gpios:
    description: R/W. Leave it out when that pin is tied to ground.
    maxItems: 1

  read-busy-flag:
    type: boolean
    description:
      The data lines may be read. The module then drives them at its own supply
      voltage, so the GPIOs must tolerate that.

  oscillator-hz:
    description:
      The lowest rate at which the controller's own clock runs. Execution times
      are in inverse proportion to it. The default is the controller's own, such as
      190000 for the HD44780 and 540000 for the ST7920.
    minimum: 50000
    maximum: 1000000

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The pwm-backlight or gpio-backlight that lights the module.

  backlight-gpios:
    description: A line that switches the backlight, in place of such a node.
    maxItems: 1

  leds:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: The LEDs that light the module, in place of either.
    minItems: 1
    maxItems: 3
    items:
      maxItems: 1

  pwms:
    description: A PWM that reaches the V0 pin through a low-pass filter.
    maxItems: 1

  pwm-names:
    const: contrast

  io-channels:
    description: A DAC or digital potentiometer that drives the V0 pin.
    maxItems: 1

  io-channel-names:
    const: contrast

  default-contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Contrast at start, in percent. The default is 80, but an ST7032 starts at
      a level that suits its supply.
    maximum: 100

  vdd-supply:
    description: The supply of the controller.

dependencies:
  data-gpios: [rs-gpios, enable-gpios]
  rs-gpios: [data-gpios]
  rw-gpios: [data-gpios]
  read-busy-flag: [rw-gpios]
  pwms: [pwm-names]
  io-channels: [io-channel-names]

allOf:
  - not:
      required: [backlight, backlight-gpios]
  - not:
      required: [backlight, leds]
  - not:
      required: [backlight-gpios, leds]
  - not:
      required: [pwms, io-channels]

additionalProperties: true
