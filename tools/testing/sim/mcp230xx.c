// SPDX-License-Identifier: GPL-2.0-only
/* The MCP23008 and MCP23017 port expanders. Their interrupts are stored and do nothing. */

#include <linux/string.h>

#include "sim.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT };

#define IOCON_BANK		BIT(7)
#define IOCON_SEQOP		BIT(5)
#define IOCON_23008_BITS	0x3e
#define IOCON_23017_BITS	0xfe

/* With BANK set, port B's registers start here. Without, the two ports' alternate. */
#define BANK_B			0x10

static bool mcp_two_ports(const struct sim_panel *panel)
{
	return panel->target[SIM_DISPLAY].chip == &sim_mcp23017;
}

static bool mcp_interleaved(const struct sim_panel *panel)
{
	return mcp_two_ports(panel) && !(panel->mcp.reg[0][IOCON] & IOCON_BANK);
}

static u16 mcp_pair(const struct sim_panel *panel, unsigned int reg)
{
	return panel->mcp.reg[1][reg] << 8 | panel->mcp.reg[0][reg];
}

u16 sim_mcp_inputs(const struct sim_panel *panel)
{
	return mcp_pair(panel, IODIR) & (mcp_two_ports(panel) ? U16_MAX : U8_MAX);
}

static void mcp_drive(struct sim_panel *panel)
{
	u16 inputs = mcp_pair(panel, IODIR), latch = mcp_pair(panel, OLAT);

	sim_backpack_drive(panel, ~inputs & ~latch, ~inputs & latch,
			   inputs & mcp_pair(panel, GPPU));
}

static void mcp_reset(struct sim_panel *panel)
{
	memset(&panel->mcp, 0, sizeof(panel->mcp));
	panel->mcp.reg[0][IODIR] = U8_MAX;
	panel->mcp.reg[1][IODIR] = U8_MAX;
	mcp_drive(panel);
}

/* The register that the pointer names; false if there is none. */
static bool mcp_decode(const struct sim_panel *panel, unsigned int *port, unsigned int *reg)
{
	unsigned int pointer = panel->mcp.pointer;

	*port = mcp_interleaved(panel) ? pointer % 2 : pointer / BANK_B;
	*reg = mcp_interleaved(panel) ? pointer / 2 : pointer % BANK_B;
	return *reg < SIM_MCP_REGISTERS && *port <= mcp_two_ports(panel);
}

static void mcp_advance(struct sim_panel *panel)
{
	struct sim_mcp *mcp = &panel->mcp;

	if (mcp->reg[0][IOCON] & IOCON_SEQOP)
		mcp->pointer ^= mcp_interleaved(panel);
	else if (mcp_interleaved(panel))
		mcp->pointer = (mcp->pointer + 1) % (SIM_MCP_PORTS * SIM_MCP_REGISTERS);
	else if (mcp->pointer % BANK_B < OLAT)
		mcp->pointer++;
	else
		mcp->pointer = mcp_two_ports(panel) && mcp->pointer < BANK_B ? BANK_B : 0;
}

static void mcp_store(struct sim_panel *panel, unsigned int port, unsigned int reg, u8 byte)
{
	struct sim_mcp *mcp = &panel->mcp;

	switch (reg) {
	case INTF:
	case INTCAP:
		break;
	case IOCON:
		byte &= mcp_two_ports(panel) ? IOCON_23017_BITS : IOCON_23008_BITS;
		mcp->reg[0][IOCON] = byte;
		mcp->reg[1][IOCON] = byte;
		break;
	default:
		mcp->reg[port][reg == GPIO ? OLAT : reg] = byte;
		mcp_drive(panel);
	}
}

static void mcp_write(struct sim_panel *panel, size_t index, u8 byte)
{
	unsigned int port, reg;

	if (!index) {
		panel->mcp.pointer = byte;
		return;
	}

	if (mcp_decode(panel, &port, &reg))
		mcp_store(panel, port, reg, byte);
	mcp_advance(panel);
}

static u8 mcp_read(struct sim_panel *panel)
{
	unsigned int port, reg;
	u16 value = 0;

	if (mcp_decode(panel, &port, &reg)) {
		value = mcp_pair(panel, reg);
		if (reg == GPIO)
			value = sim_backpack_read(panel) ^ mcp_pair(panel, IPOL);
		value >>= BITS_PER_BYTE * port;
	}
	mcp_advance(panel);
	return value;
}

const struct sim_i2c_chip sim_mcp23008 = {
	.name = "mcp23008",
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
};

const struct sim_i2c_chip sim_mcp23017 = {
	.name = "mcp23017",
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
};
