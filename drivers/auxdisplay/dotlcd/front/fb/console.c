// SPDX-License-Identifier: GPL-2.0-only
/*
 * The console's drawing, which may come from atomic context.
 *
 * It is done in black and white. A background is whichever is nearer to its
 * colour, and text in any other colour is the opposite, so all of it can be read.
 */
#include "front/fb/fb.h"

int dotlcd_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			unsigned int blue, unsigned int alpha, struct fb_info *info)
{
	struct dotlcd_fb *fb = info->par;

	if (index >= DOTLCD_FB_COLOURS)
		return -EINVAL;

	assign_bit(index, &fb->bright,
		   dotlcd_luma(red >> 8, green >> 8, blue >> 8) >= DOTLCD_THRESHOLD);

	return 0;
}

/* At 1 bpp the console has only 0 and 1, and they need no palette. */
static u32 console_background(const struct fb_info *info, u32 colour)
{
	const struct dotlcd_fb *fb = info->par;

	if (info->var.bits_per_pixel == 1)
		return colour & 1;

	return test_bit(colour % DOTLCD_FB_COLOURS, &fb->bright);
}

static void console_drew(struct fb_info *info)
{
	struct dotlcd_fb *fb = info->par;

	dotlcd_changed(fb->lcd, DOTLCD_WHEN_QUIET);
}

void dotlcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct fb_fillrect mono = *rect;

	mono.color = console_background(info, rect->color);
	sys_fillrect(info, &mono);
	console_drew(info);
}

void dotlcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	sys_copyarea(info, area);
	console_drew(info);
}

void dotlcd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct fb_image mono = *image;

	mono.bg_color = console_background(info, image->bg_color);
	mono.fg_color = mono.bg_color ^ (image->fg_color != image->bg_color);
	sys_imageblit(info, &mono);
	console_drew(info);
}
