# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules with an HD44780 or a compatible controller

maintainers:
  - The dotlcd developers <dotlcd@example.invalid>

description:
  A node with data-gpios describes a module whose bus is wired to GPIOs. A node
  with reg describes a module behind a backpack, which is a PCF8574 when the
  parent is an I2C bus and a 74HC595 when it is an SPI bus. The 74HC595 has
  its RCLK on the chip select.

properties:
  compatible:
    const: hit,hd44780

  reg:
    maxItems: 1

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32

  enable-gpios:
    description: E. A module of more than 80 cells has a second controller.
    minItems: 1
    items:
      - description: E, or E1 of the upper two rows
      - description: E2 of the lower two rows

  hit,port-map:
    $ref: /schemas/types.yaml#/definitions/non-unique-string-array
    description:
      What each output of the backpack is wired to, from P0 or QA upwards.
      backlight-n lights the module when low, and nc is not connected. The
      default is rs, rw, e, backlight, d4, d5, d6, d7.
    minItems: 8
    maxItems: 8
    items:
      enum: [rs, rw, e, e2, d4, d5, d6, d7, backlight, backlight-n, nc]

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Cells in a row. Only a single row can have more than 40.
    minimum: 1
    maximum: 80

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows of cells.
    minimum: 1
    maximum: 4

  internal-buffer-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How far the third and fourth rows lie behind the first and second in the
      controller's memory. The default suits all common modules.
    minimum: 1
    maximum: 80

  hit,split-line:
    type: boolean
    description:
      The single row is driven as two lines, with its right half at address
      0x40. Most 16x1 modules are built like this.

  character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description: The font in the controller, Japanese, European or Russian.
    enum: [a00, a02, cyrillic]
    default: a00

patternProperties:
  "^spi-": true

required:
  - compatible
  - display-width-chars
  - display-height-chars

dependencies:
  enable-gpios: [data-gpios]
  hit,port-map: [reg]

oneOf:
  - required: [data-gpios]
  - required: [reg]

allOf:
  - $ref: dotlcd-common.yaml#

  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40
        hit,split-line: false

  - if:
      properties:
        display-height-chars:
          minimum: 3
        display-width-chars:
          minimum: 21
    then:
      properties:
        enable-gpios:
          minItems: 2
        hit,port-map:
          contains:
            const: e2
      dependencies:
        reg: ["hit,port-map"]

  - if:
      required: ["hit,port-map"]
    then:
      properties:
        hit,port-map:
          allOf:
            - contains: {const: rs}
            - contains: {const: e}
            - contains: {const: d4}
            - contains: {const: d5}
            - contains: {const: d6}
            - contains: {const: d7}

unevaluatedProperties: false

examples:
  - |
    auxdisplay {
        compatible = "hit,hd44780";
        label = "front";
        data-gpios = <&gpio 6 0>, <&gpio 5 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>, <&gpio 16 0>;
        display-width-chars = <40>;
        display-height-chars = <4>;
        character-rom = "a02";
        backlight-gpios = <&gpio 12 0>;
        pwms = <&pwm 1 50000 0>;
        pwm-names = "contrast";
        default-contrast = <85>;
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "hit,hd44780";
            reg = <0x20>;
            hit,port-map = "d4", "d5", "d6", "d7", "e", "rw", "rs", "backlight-n";
            display-width-chars = <16>;
            display-height-chars = <1>;
            hit,split-line;
        };
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "hit,hd44780";
            reg = <0>;
            spi-max-frequency = <1000000>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
