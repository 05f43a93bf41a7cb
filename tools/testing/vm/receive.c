// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs in the guest: prints the archive that the host has put, after its length
 * in decimal, into a PCI device's memory. That can be mapped, but not read().
 */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>

#define HEADER_BYTES 16

int main(int argc, char **argv)
{
	int fd = open(argv[argc - 1], O_RDONLY);
	const char *memory;
	struct stat file;
	size_t length;

	/* On Linux 6.1, seeking to the end of a PCI resource gives 0. */
	if (fstat(fd, &file))
		err(1, "cannot open %s", argv[argc - 1]);

	memory = mmap(NULL, file.st_size, PROT_READ, MAP_SHARED, fd, 0);
	if (memory == MAP_FAILED)
		err(1, "cannot map %s", argv[argc - 1]);

	length = strtoul(memory, NULL, 10);
	return fwrite(memory + HEADER_BYTES, 1, length, stdout) != length;
}
