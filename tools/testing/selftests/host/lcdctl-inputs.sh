#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Fills $1 with text and images as people save them, and with the parts of the
# C library that a static lcdctl loads for code pages and character widths.

# shellcheck source=tools/testing/vm/lib.sh
. tools/testing/vm/lib.sh

need_packages netpbm
libc=$(cached libraries)/libc
cd "$1"
mkdir libc
(cd "$libc" && cp -rL --parents usr/lib/locale/C.utf8/LC_CTYPE usr/lib/ld-linux-aarch64.so.1 \
	usr/lib/aarch64-linux-gnu/{libc.so.6,gconv/{gconv-modules,UTF-16.so,CP1252.so}} "$1/libc")

for encoding in UTF-8 UTF-16 UTF-16LE UTF-16BE UTF-32 UTF-32LE CP1252; do
	printf '21°C in Köln\r\nrain later\r\n\r\n\r\n\r\n' | iconv -f UTF-8 -t $encoding >$encoding.txt
done
printf '21°C in Köln \rrain\tlater\r' >CR.txt
printf '\357\273\27721°C in Köln\nrain later\n\032' >BOM.txt
printf '21°C in Ko\314\210ln\n\033[1;31mrain\033[0m\302\240later' >NFD.txt
printf '21°C in Köln\0\nrain later\0\0\0' >NUL.txt
printf '👍🏽 ok' | iconv -f UTF-8 -t UTF-16 >emoji

# corner WIDTH HEIGHT: black, with a white quarter at the top left.
corner() {
	pgmmake 1 $(($1 / 2)) $(($2 / 2)) | pnmpad -black -right $(($1 / 2)) -bottom $(($2 / 2))
}

corner 1024 512 | pnmtopng >large.png
corner 4 2 | pamdepth 65535 | pnmtopng -force -interlace >small.png
corner 2048 1024 | pgmtoppm white | pnmtojpeg >large.jpg
corner 128 64 | pnmtojpeg -progressive >progressive.jpg
pgmmake 0 128 64 | pnmtopng -alpha <(corner 128 64 | pnminvert) >logo.png
pgmmake 1 300 300 | pnmtopng >square.png
pgmmake 0.25 128 64 | pnmtopng >grey.png
pbmmake 6000 6000 | pnmtopng >huge.png
pgmramp -ellipse 256 128 | pnmtojpeg >ramp.jpg
head -c -40 large.png >cut.png
head -c -400 large.jpg >cut.jpg

# As a phone stores it: on its side, with the EXIF orientation 6.
{
	printf '\377\330\377\341\0\42Exif\0\0MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0\6\0\0\0\0\0\0'
	corner 256 128 | pamflip -ccw | pnmtojpeg | tail -c +3
} >phone.jpg
