// SPDX-License-Identifier: GPL-2.0-only
/* Commands, small files, time, signals and the kernel's log */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "format.h"
#include "lcdtest.h"

/* The lines since the mark, as far as they have been read from @klog_fd */
static char *klog_text;
static size_t klog_length;
static int klog_fd = -1;

int run(const char *command, ...)
{
	char line[4096];
	int status;

	FORMAT(line, command);
	fflush(stdout);
	status = system(line);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

int file_write(const char *text, const char *path, ...)
{
	char name[PATH_MAX];
	int fd, ret;

	FORMAT(name, path);
	fd = open(name, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return -errno;

	ret = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

int file_read(char *text, size_t size, const char *path, ...)
{
	char name[PATH_MAX];
	size_t length = 0;
	ssize_t got;
	int fd, ret;

	FORMAT(name, path);
	text[0] = '\0';
	fd = open(name, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return -errno;

	while ((got = read(fd, text + length, size - 1 - length)) > 0)
		length += got;
	ret = got < 0 ? -errno : 0;
	close(fd);

	if (length && text[length - 1] == '\n')
		length--;
	text[length] = '\0';
	return ret;
}

void sleep_ms(int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * 1000000L };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static void ignore(int number)
{
}

/* They keep coming, in case one arrives before the call that it is meant for. */
void send_signals(int period_us)
{
	struct sigaction action = { .sa_handler = ignore };

	sigaction(SIGALRM, &action, NULL);
	ualarm(period_us, period_us);
}

void klog_mark(void)
{
	if (klog_fd < 0)
		klog_fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	lseek(klog_fd, 0, SEEK_END);
	klog_length = 0;
}

/* Append the new records' messages to @klog_text, each with its terminator. */
static void klog_catch_up(void)
{
	char record[8192];
	ssize_t got;

	while ((got = read(klog_fd, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		const char *message;

		if (got <= 0)
			continue;

		record[got] = '\0';
		record[strcspn(record, "\n")] = '\0';
		message = strchrnul(record, ';');
		klog_text = realloc(klog_text, klog_length + strlen(message) + 1);
		if (!klog_text)
			abort();
		klog_length = stpcpy(klog_text + klog_length, message) + 1 - klog_text;
	}
}

int klog_count(const char *text)
{
	int count = 0;

	klog_catch_up();
	for (size_t at = 0; at < klog_length; at += strlen(klog_text + at) + 1)
		count += !!strstr(klog_text + at, text);
	return count;
}
