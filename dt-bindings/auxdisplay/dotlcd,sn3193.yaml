# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/dotlcd,sn3193.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: SN3193 and SGM31323 as the backlight of an LCD module

maintainers:
  - The dotlcd developers <dotlcd@example.invalid>

description:
  These LED drivers have three channels and light some AiP31068 modules. The
  display's node lists the channels in its leds property.

properties:
  compatible:
    enum:
      - dotlcd,sgm31323
      - dotlcd,sn3193

  reg:
    maxItems: 1

  "#address-cells":
    const: 1

  "#size-cells":
    const: 0

patternProperties:
  "^led@[0-2]$":
    type: object
    properties:
      reg:
        description: The channel.
        maximum: 2

      color:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: As in leds/common.yaml, where red is 1, green 2 and blue 3.

      function:
        const: backlight

    required:
      - reg

    additionalProperties: false

required:
  - compatible
  - reg

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        led-controller@6b {
            compatible = "dotlcd,sn3193";
            reg = <0x6b>;
            #address-cells = <1>;
            #size-cells = <0>;

            led@0 {
                reg = <0>;
                color = <3>;
                function = "backlight";
            };
        };
    };
