// SPDX-License-Identifier: GPL-2.0-only
/* Scripts of I2C messages */

#include <fcntl.h>
#include <glob.h>
#include <linux/i2c-dev.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "wire.h"

#define MAX_BYTES 256

static int open_bus(const struct panel *panel)
{
	char path[96];
	glob_t found;

	snprintf(path, sizeof(path), "/sys/bus/platform/devices/i2c-%s/i2c-*", panel->name);
	if (!glob(path, 0, NULL, &found))
		snprintf(path, sizeof(path), "/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	return open(path, O_RDWR | O_CLOEXEC);
}

/* Returns whether the message was acknowledged. */
static bool transfer(int fd, const char *word)
{
	unsigned char bytes[MAX_BYTES];
	ssize_t length = 0;

	if (word[0] == '=') {
		if (read(fd, bytes, 1) != 1)
			return false;
		check(bytes[0] == strtol(word + 1, NULL, 16), "read %02x, not %s", bytes[0], word);
		return true;
	}

	while (length < MAX_BYTES && sscanf(word + 2 * length, "%2hhx", &bytes[length]) > 0)
		length++;
	return write(fd, bytes, length) == length;
}

static bool play_word(struct panel *panel, int fd, char *word)
{
	switch (word[0]) {
	case '@':
		return check(!ioctl(fd, I2C_SLAVE_FORCE, strtol(word + 1, NULL, 16)), "%s", word);
	case '+':
		usleep(atoi(word + 1));
		return true;
	case '!':
		for (char *comma = word; (comma = strchr(comma, ','));)
			*comma = ' ';
		return panel_control(panel, "%s", word + 1);
	case '~':
		return check(!transfer(fd, word + 1), "%s was acknowledged", word + 1);
	default:
		return check(transfer(fd, word), "%s was not acknowledged", word);
	}
}

bool wire_play(struct panel *panel, const char *script)
{
	char *words = strdupa(script), *word;
	int fd = open_bus(panel);
	bool ok = check(fd >= 0, "%s: cannot open its I2C bus: %m", panel->name);

	while (ok && (word = strsep(&words, " ")))
		ok = !*word || play_word(panel, fd, word);
	close(fd);
	return ok;
}
