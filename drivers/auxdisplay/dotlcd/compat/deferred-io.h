/* SPDX-License-Identifier: GPL-2.0-only */
/* What fbdev's deferred I/O does not do for a driver. */
#ifndef DOTLCD_COMPAT_DEFERRED_IO_H
#define DOTLCD_COMPAT_DEFERRED_IO_H

#include <linux/fb.h>
#include <linux/mm.h>

/**
 * struct dotlcd_defio - deferred I/O that reports page faults
 * @base: the kernel's part, for &fb_info.fbdefio to point at
 * @fault_begin: called before a fault takes the deferred work's lock; @write is
 *	set if the page is about to be written
 * @fault_end: called when the fault is over
 * @vm_ops: private: the kernel's operations on a mapping
 *
 * Every kernel needs this, since none has a hook that comes before the lock. The
 * nearest, first_io() in 6.1 and get_page() later, are both called under it.
 */
struct dotlcd_defio {
	struct fb_deferred_io base;
	void (*fault_begin)(struct fb_info *info, bool write);
	void (*fault_end)(struct fb_info *info);
	const struct vm_operations_struct *vm_ops;
};

/* A mapping keeps its file open, and that keeps the framebuffer. */
static inline struct dotlcd_defio *dotlcd_vma_to_defio(const struct vm_area_struct *vma)
{
	const struct fb_info *info = vma->vm_file->private_data;

	return container_of(info->fbdefio, struct dotlcd_defio, base);
}

static inline vm_fault_t dotlcd_defio_handle(struct vm_fault *vmf, bool write)
{
	struct dotlcd_defio *defio = dotlcd_vma_to_defio(vmf->vma);
	struct fb_info *info = vmf->vma->vm_file->private_data;
	vm_fault_t ret;

	defio->fault_begin(info, write);
	ret = write ? defio->vm_ops->page_mkwrite(vmf) : defio->vm_ops->fault(vmf);
	defio->fault_end(info);

	return ret;
}

static inline vm_fault_t dotlcd_defio_fault(struct vm_fault *vmf)
{
	return dotlcd_defio_handle(vmf, false);
}

static inline vm_fault_t dotlcd_defio_page_mkwrite(struct vm_fault *vmf)
{
	return dotlcd_defio_handle(vmf, true);
}

static inline void dotlcd_defio_open(struct vm_area_struct *vma)
{
	const struct dotlcd_defio *defio = dotlcd_vma_to_defio(vma);

	if (defio->vm_ops->open)
		defio->vm_ops->open(vma);
}

static inline void dotlcd_defio_close(struct vm_area_struct *vma)
{
	const struct dotlcd_defio *defio = dotlcd_vma_to_defio(vma);

	if (defio->vm_ops->close)
		defio->vm_ops->close(vma);
}

/* As fb_deferred_io_mmap(), for a framebuffer with a &struct dotlcd_defio. */
static inline int dotlcd_defio_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	static const struct vm_operations_struct wrappers = {
		.open = dotlcd_defio_open,
		.close = dotlcd_defio_close,
		.fault = dotlcd_defio_fault,
		.page_mkwrite = dotlcd_defio_page_mkwrite,
	};
	struct dotlcd_defio *defio = container_of(info->fbdefio, struct dotlcd_defio, base);
	int ret;

	ret = fb_deferred_io_mmap(info, vma);
	if (ret)
		return ret;

	defio->vm_ops = vma->vm_ops;
	vma->vm_ops = &wrappers;

	return 0;
}

#ifdef DOTLCD_HAVE_MAPPING_WRPROTECT_RANGE
#define dotlcd_defio_cleanup	fb_deferred_io_cleanup
#else
/*
 * Until deferred I/O took to mapping_wrprotect_range(), it set page->mapping at
 * every fault, and a page that has one cannot be freed. 6.12 clears it only for
 * pages that were written. 6.1 clears them all, but no header tells the two apart.
 */
static inline void dotlcd_defio_cleanup(struct fb_info *info)
{
	size_t offset;

	fb_deferred_io_cleanup(info);
	for (offset = 0; offset < info->fix.smem_len; offset += PAGE_SIZE)
		vmalloc_to_page(info->screen_buffer + offset)->mapping = NULL;
}
#endif

#endif
