// SPDX-License-Identifier: GPL-2.0-only
/*
 * Programs' drawing: write(), mmap() and fsync().
 *
 * fbdev's fsync() only flushes the deferred work, so that work has to last until
 * the glass is current. It holds a lock that page faults need, though, and a
 * program that draws must not be slowed to the pace of the bus. So the work gives
 * way to a fault, and comes back afterwards.
 */
#include "front/fb/fb.h"

/* fsync() cannot be interrupted, so it does not wait for a stuck bus for ever. */
#define UPDATE_TIMEOUT_MS	5000

/* Send the picture, and give fsync() something to flush. */
void dotlcd_fb_changed(struct fb_info *info, enum dotlcd_pace pace)
{
	struct dotlcd_fb *fb = info->par;

	dotlcd_changed(fb->lcd, pace);
	schedule_delayed_work(&info->deferred_work, fb->defio.delay);
}

ssize_t dotlcd_fb_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *pos)
{
	struct dotlcd_fb *fb = info->par;
	ssize_t ret = fb_sys_write(info, buf, count, pos);

	if (ret > 0) {
		dotlcd_use_layer(fb->lcd, DOTLCD_LAYER_GRAPHICS);
		/* A frame may come a row at a time; its end is a sure sign of a pause. */
		dotlcd_fb_changed(info, *pos >= info->screen_size ? DOTLCD_NOW : DOTLCD_WHEN_QUIET);
	}

	return ret;
}

void dotlcd_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct dotlcd_fb *fb = info->par;
	struct dotlcd *lcd = fb->lcd;
	int seq;

	/* Drawing on a mapping is news here; any other change has been announced. */
	if (!list_empty(pages))
		dotlcd_changed(lcd, DOTLCD_NOW);

	/* fsync() could not report a failing bus, so let it keep its back-off. */
	if (READ_ONCE(lcd->worker.error))
		return;

	seq = dotlcd_await_begin(lcd);
	wait_event_idle_timeout(lcd->worker.waiters,
				dotlcd_seq_is_done(lcd, seq) || atomic_read(&fb->faults),
				msecs_to_jiffies(UPDATE_TIMEOUT_MS));
	dotlcd_await_end(lcd);

	/* Having given way, leave the next fsync() something to flush. */
	if (!dotlcd_seq_is_done(lcd, seq))
		schedule_delayed_work(&info->deferred_work, fb->defio.delay);
}

/* A mapping keeps its file open, and that keeps the framebuffer. */
static struct dotlcd_fb *vma_to_fb(const struct vm_area_struct *vma)
{
	const struct fb_info *info = vma->vm_file->private_data;

	return info->par;
}

static vm_fault_t fb_hurry_fault(struct vm_fault *vmf, vm_fault_t (*handle)(struct vm_fault *))
{
	struct dotlcd_fb *fb = vma_to_fb(vmf->vma);
	vm_fault_t ret;

	atomic_inc(&fb->faults);
	wake_up_all(&fb->lcd->worker.waiters);
	ret = handle(vmf);
	atomic_dec(&fb->faults);

	return ret;
}

static vm_fault_t fb_vm_fault(struct vm_fault *vmf)
{
	return fb_hurry_fault(vmf, vma_to_fb(vmf->vma)->defio_vm_ops->fault);
}

static vm_fault_t fb_vm_page_mkwrite(struct vm_fault *vmf)
{
	struct dotlcd_fb *fb = vma_to_fb(vmf->vma);

	dotlcd_use_layer(fb->lcd, DOTLCD_LAYER_GRAPHICS);

	return fb_hurry_fault(vmf, fb->defio_vm_ops->page_mkwrite);
}

static void fb_vm_open(struct vm_area_struct *vma)
{
	if (vma_to_fb(vma)->defio_vm_ops->open)
		vma_to_fb(vma)->defio_vm_ops->open(vma);
}

static void fb_vm_close(struct vm_area_struct *vma)
{
	if (vma_to_fb(vma)->defio_vm_ops->close)
		vma_to_fb(vma)->defio_vm_ops->close(vma);
}

static const struct vm_operations_struct fb_vm_ops = {
	.open = fb_vm_open,
	.close = fb_vm_close,
	.fault = fb_vm_fault,
	.page_mkwrite = fb_vm_page_mkwrite,
};

int dotlcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct dotlcd_fb *fb = info->par;
	int ret = fb_deferred_io_mmap(info, vma);

	if (ret)
		return ret;

	fb->defio_vm_ops = vma->vm_ops;
	vma->vm_ops = &fb_vm_ops;

	return 0;
}
