// SPDX-License-Identifier: GPL-2.0-only
/*
 * Programs' drawing: write(), mmap() and fsync().
 *
 * fbdev's fsync() only flushes the deferred work, so that work has to last until
 * the glass is current. It holds a lock that write faults need, though, and a
 * program that draws must not be slowed to the pace of the bus. So the work gives
 * way to a fault, which then schedules it afresh.
 */
#include "front/fb.h"

/* fsync() cannot be interrupted, so it does not wait for a stuck bus for ever. */
#define GLASS_TIMEOUT_MS	5000

/* Send the picture, and give fsync() something to flush. */
void dotlcd_fb_changed(struct fb_info *info)
{
	struct dotlcd_fb *fb = info->par;

	dotlcd_changed(fb->lcd, DOTLCD_WHEN_QUIET);
	schedule_delayed_work(&info->deferred_work, fb->defio.delay);
}

ssize_t dotlcd_fb_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *pos)
{
	struct dotlcd_fb *fb = info->par;
	ssize_t ret = fb_sys_write(info, buf, count, pos);

	if (ret > 0) {
		dotlcd_use_layer(fb->lcd, DOTLCD_LAYER_GRAPHICS);
		dotlcd_fb_changed(info);
	}

	return ret;
}

void dotlcd_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct dotlcd_fb *fb = info->par;
	struct dotlcd *lcd = fb->lcd;
	int ticket;

	/* fsync() could not report a failing bus, so let it keep its back-off. */
	if (READ_ONCE(lcd->worker.error)) {
		dotlcd_changed(lcd, DOTLCD_NOW);
		return;
	}

	ticket = dotlcd_ask_for_glass(lcd);
	wait_event_idle_timeout(lcd->worker.waiters,
				dotlcd_is_answered(lcd, ticket) || atomic_read(&fb->faults),
				msecs_to_jiffies(GLASS_TIMEOUT_MS));
}

static vm_fault_t fb_page_mkwrite(struct vm_fault *vmf)
{
	struct dotlcd_fb *fb = container_of(vmf->vma->vm_ops, struct dotlcd_fb, vm_ops);
	vm_fault_t ret;

	dotlcd_use_layer(fb->lcd, DOTLCD_LAYER_GRAPHICS);

	atomic_inc(&fb->faults);
	wake_up_all(&fb->lcd->worker.waiters);
	ret = fb->defio_mkwrite(vmf);
	atomic_dec(&fb->faults);

	return ret;
}

/* Called under the framebuffer's mm_lock. A mapping keeps its file, and so @info. */
int dotlcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct dotlcd_fb *fb = info->par;
	int ret = fb_deferred_io_mmap(info, vma);

	if (ret)
		return ret;

	if (!fb->defio_mkwrite) {
		fb->vm_ops = *vma->vm_ops;
		fb->defio_mkwrite = fb->vm_ops.page_mkwrite;
		fb->vm_ops.page_mkwrite = fb_page_mkwrite;
	}
	vma->vm_ops = &fb->vm_ops;

	return 0;
}
