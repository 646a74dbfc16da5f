// The choices that the paper leaves open to the greedy: any gap that is large enough, and either side of a
// tie. This judges one step, whoever made it, and names the rule that it breaks. Only distances count, so the
// row may be a mirror image and have any origin.
#ifndef COINSHELF_CORE_CHOICES_H
#define COINSHELF_CORE_CHOICES_H

#include "core/greedy.h"

// The disks placed so far, from left to right. There is at least one.
typedef struct {
    const coinshelf_disk *disks;
    size_t count;
} CsRow;

// A place for the next disk: before disks[slot], touching its neighbour on one side. Slots 0 and `count` are
// the ends.
typedef struct {
    size_t slot;
    CsSide touches;
} CsSpot;

typedef enum {
    CS_ALLOWED,
    CS_BREACH_TOUCHES_NOTHING,
    CS_BREACH_GAP_TOO_SMALL,
    CS_BREACH_LARGER_NEIGHBOUR,
    CS_BREACH_SKIPS_GAP,
    CS_BREACH_SKIPS_FREE_END,
    CS_BREACH_SMALLER_END
} CsBreach;

// A comparison that is within the share `near_tie` may go either way. A gap takes constant time, and an end
// takes a pass over the row.
CsBreach cs_greedy_breach(CsRow row, double radius, CsSpot spot, double near_tie);
// The rule as one sentence, which is empty for CS_ALLOWED.
const char *cs_breach_sentence(CsBreach breach);

// The spot in this slot that touches the smaller neighbour, or the only one.
CsSpot cs_leaning_spot(CsRow row, size_t slot);
// The footpoint of a disk there. The spot must touch a disk.
double cs_spot_x(CsRow row, double radius, CsSpot spot);
double cs_row_wall(CsRow row, CsSide side);

#endif
