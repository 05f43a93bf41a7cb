# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/dotlcd-characters.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The size of a character display module

maintainers:
  - The dotlcd developers <dotlcd@example.invalid>

description:
  The HD44780 and its relatives all lay their memory out in the same way.

select: false

properties:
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

required:
  - display-width-chars
  - display-height-chars

allOf:
  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40
        hit,split-line: false

additionalProperties: true
