# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7920.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Graphic LCD modules with a Sitronix ST7920

maintainers:
  - The dotlcd developers <dotlcd@example.invalid>

description:
  The ST7920 shows a text layer with Chinese characters and a monochrome pixel
  plane. With its PSB pin high it has a parallel bus (data-gpios). With PSB low
  it has a write-only serial bus, wired to GPIOs (sclk-gpios) or to an SPI
  controller (reg). Its chip select is active high, and it must be the only
  device on that SPI bus.

properties:
  compatible:
    const: sitronix,st7920

  reg:
    maxItems: 1

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The most that the wiring allows. The controller's execution time usually
      sets a lower limit.

  spi-cs-high:
    type: boolean
    description: Needed unless the module's CS pin is tied high.

  enable-gpios:
    description: E of the parallel bus.
    maxItems: 1

  sclk-gpios:
    description: Serial clock, on the module's E pin.
    maxItems: 1

  sid-gpios:
    description: Serial data, on the module's R/W pin.
    maxItems: 1

  cs-gpios:
    description: Chip select, on the module's RS pin, unless that is tied high.
    maxItems: 1

  reset-gpios:
    description: RST, which is active low.
    maxItems: 1

  psb-gpios:
    description: PSB, unless it is strapped. Active selects the parallel bus.
    maxItems: 1

  sitronix,width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Pixels in a row. A panel 64 high is always 128 wide.
    enum: [16, 32, 48, 64, 80, 96, 112, 128, 144, 160, 176, 192, 208, 224, 240, 256]
    default: 128

  sitronix,height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows of pixels.
    enum: [32, 64]
    default: 64

  sitronix,ram-write-ns:
    description:
      The time that the controller needs for each byte of a run of data. The
      default is its full execution time, the only figure that is specified.
    minimum: 8000
    maximum: 1000000

  sitronix,icon-ram:
    type: boolean
    description: The controller has icon RAM, as early revisions do.

  sitronix,sleep-mode:
    type: boolean
    description: The controller has the sleep instruction, as early revisions do.

  character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description: The Chinese font, traditional (ST7920-0A) or simplified (-0B).
    enum: [big5, gb2312]
    default: big5

patternProperties:
  "^spi-": true

required:
  - compatible

dependencies:
  enable-gpios: [data-gpios]
  sclk-gpios: [sid-gpios]
  sid-gpios: [sclk-gpios]
  cs-gpios: [sclk-gpios]

oneOf:
  - required: [data-gpios]
  - required: [sclk-gpios]
  - required: [reg]

allOf:
  - $ref: /schemas/auxdisplay/dotlcd-common.yaml#

  - if:
      properties:
        sitronix,height:
          const: 64
    then:
      properties:
        sitronix,width:
          const: 128

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7920";
            reg = <0>;
            spi-max-frequency = <600000>;
            spi-cs-high;
            reset-gpios = <&gpio 25 1>;
            backlight = <&lcd_backlight>;
            vdd-supply = <&lcd_5v>;
        };
    };

  - |
    display {
        compatible = "sitronix,st7920";
        sclk-gpios = <&gpio 21 0>;
        sid-gpios = <&gpio 20 0>;
        cs-gpios = <&gpio 16 0>;
        sitronix,width = <160>;
        sitronix,height = <32>;
        character-rom = "gb2312";
    };
