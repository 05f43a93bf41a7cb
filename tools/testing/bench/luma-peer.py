# SPDX-License-Identifier: GPL-2.0-only
"""Show each packet of the standard input with luma.lcd, at its default settings."""

import os

from luma.core.interface.serial import pcf8574
from luma.lcd.device import hd44780

display = hd44780(pcf8574(port=99, address=0x27), width=20, height=4)
os.write(1, b"!")
while text := os.read(0, 256):
    display.text = text.decode()
