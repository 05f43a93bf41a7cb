// SPDX-License-Identifier: GPL-2.0-only
/* Scripts of pin levels, turned into "pins" commands for the simulator */

#include <stdlib.h>
#include <string.h>

#include "format.h"
#include "hand.h"

#define PIN_RS		0x0100
#define PIN_RW		0x0200
#define PIN_E		0x0400
#define PIN_E2		0x0800
#define PIN_RESET	0x2000
#define PIN_PSB		0x4000
#define DB_FLOATING	0xff0000
#define DB_LOW		0x0f

#define DEFAULT_GAP_NS	50000000
#define PHASE_NS	1000	/* longer than any pulse or set-up time needs */

struct hand {
	char commands[60000];
	size_t length;
	enum { EIGHT_BIT, FOUR_BIT, SERIAL } bus;
	int enables;
	int gap_ns;
};

static __printf(2, 3) void emit(struct hand *hand, const char *format, ...)
{
	char line[64];

	if (hand->length + FORMAT(line, format) + 1 >= sizeof(hand->commands))
		abort();
	hand->length += sprintf(hand->commands + hand->length, "%s\n", line);
}

/* PIN_RESET stands for the reset being active. */
static void set_pins(struct hand *hand, int delay_ns, int pins)
{
	emit(hand, "pins %d %#x", delay_ns,
	     (pins ^ PIN_RESET) | (hand->bus == SERIAL ? 0 : PIN_PSB));
}

static int take_gap(struct hand *hand)
{
	int gap_ns = hand->gap_ns;

	hand->gap_ns = DEFAULT_GAP_NS;
	return gap_ns;
}

/* E falls @gap_ns after it last did. */
static void strobe(struct hand *hand, int gap_ns, int pins)
{
	set_pins(hand, gap_ns - 2 * PHASE_NS, pins);
	set_pins(hand, PHASE_NS, pins | hand->enables);
	if (pins & PIN_RW) {
		emit(hand, "sample %d", PHASE_NS);
		set_pins(hand, 0, pins);
	} else {
		set_pins(hand, PHASE_NS, pins);
	}
}

/* The last clock rises @gap_ns after the one before these did, and stays high. */
static void shift_out(struct hand *hand, int gap_ns, unsigned int bits, int count)
{
	int delay_ns = gap_ns - (2 * count - 1) * PHASE_NS / 2;

	while (count--) {
		int pins = PIN_RS | (bits >> count & 1 ? PIN_RW : 0);

		set_pins(hand, delay_ns, pins);
		set_pins(hand, PHASE_NS / 2, pins | PIN_E);
		delay_ns = PHASE_NS / 2;
	}
}

static void send_byte(struct hand *hand, bool data, unsigned int byte)
{
	int rs = data ? PIN_RS : 0;

	if (hand->bus == SERIAL) {
		shift_out(hand, take_gap(hand),
			  (data ? 0xfa : 0xf8) << 16 | (byte & 0xf0) << 8 | (byte & 0x0f) << 4, 24);
	} else if (hand->bus == FOUR_BIT) {
		strobe(hand, take_gap(hand), rs | byte | DB_LOW);
		strobe(hand, 3 * PHASE_NS, rs | (byte << 4 & 0xf0) | DB_LOW);
	} else {
		strobe(hand, take_gap(hand), rs | byte);
	}
}

static int parse_pins(char *list)
{
	static const struct {
		const char *name;
		int pins;
	} names[] = {
		{ "rs", PIN_RS }, { "rw", PIN_RW }, { "e", PIN_E }, { "e2", PIN_E2 },
		{ "cs", PIN_RS }, { "sid", PIN_RW }, { "sclk", PIN_E },
		{ "reset", PIN_RESET }, { "float", DB_FLOATING },
	};
	const char *name;
	int pins = 0;

	while ((name = strsep(&list, ","))) {
		size_t i = 0;

		while (i < ARRAY_SIZE(names) && strcmp(name, names[i].name))
			i++;
		pins |= i < ARRAY_SIZE(names) ? names[i].pins : strtol(name, NULL, 16);
	}
	return pins;
}

static bool play_word(struct hand *hand, char *word, int haste_ns)
{
	int value = strtol(word + 1, NULL, 16);

	if (!strcmp(word, "serial")) {
		hand->bus = SERIAL;
		return true;
	}

	switch (word[0]) {
	case '4':
	case '8':
		hand->bus = word[0] == '4' ? FOUR_BIT : EIGHT_BIT;
		break;
	case 'e':
		hand->enables = (strchr(word, '1') ? PIN_E : 0) | (strchr(word, '2') ? PIN_E2 : 0);
		break;
	case 'i':
	case 'd':
		send_byte(hand, word[0] == 'd', value);
		break;
	case '\'':
		while (*++word)
			send_byte(hand, true, (unsigned char)*word);
		break;
	case 'n':
		strobe(hand, take_gap(hand), value << 4 | DB_LOW);
		break;
	case 's':
		shift_out(hand, take_gap(hand), value, 8);
		break;
	case 'r':
		strobe(hand, take_gap(hand), DB_FLOATING | PIN_RW | (value ? PIN_RS : 0));
		break;
	case '=':
		set_pins(hand, take_gap(hand), parse_pins(word + 1));
		break;
	case '?':
		emit(hand, "sample %d", take_gap(hand));
		break;
	case '+':
	case '<':
		hand->gap_ns = atoi(word + 1) - (word[0] == '<' ? haste_ns : 0);
		break;
	case '!':
		for (char *comma = word; (comma = strchr(comma, ','));)
			*comma = ' ';
		emit(hand, "%s", word + 1);
		break;
	default:
		return check(false, "no such word in a script: %s", word);
	}
	return true;
}

bool hand_play(struct panel *panel, const char *script, int haste_ns)
{
	struct hand hand = { .enables = PIN_E, .gap_ns = DEFAULT_GAP_NS };
	char *words = strdupa(script), *word;
	int ret;

	while ((word = strsep(&words, " ")))
		if (*word && !play_word(&hand, word, haste_ns))
			return false;

	ret = file_write(hand.commands, SIM_ROOT "/%s/control", panel->name);
	return check(!ret, "%s: the simulator refused the script: %s", panel->name, strerror(-ret));
}
