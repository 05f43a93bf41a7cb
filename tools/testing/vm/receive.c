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
#include <unistd.h>

#define HEADER_BYTES 16

int main(int argc, char **argv)
{
	int fd = open(argv[argc - 1], O_RDONLY);
	const char *memory;
	size_t length;

	memory = mmap(NULL, lseek(fd, 0, SEEK_END), PROT_READ, MAP_SHARED, fd, 0);
	if (memory == MAP_FAILED)
		err(1, "cannot map %s", argv[argc - 1]);

	length = strtoul(memory, NULL, 10);
	return fwrite(memory + HEADER_BYTES, 1, length, stdout) != length;
}
