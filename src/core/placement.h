// Tight placement of an order, and what a placement's disks touch.
#ifndef COINSHELF_CORE_PLACEMENT_H
#define COINSHELF_CORE_PLACEMENT_H

#include "core/geometry.h"

// Disks by ascending footpoint, between the walls that they set. Borrows its arrays.
typedef struct {
    size_t count;
    const double *radius;
    const double *x;
    double left, right;
    double largest; // radius
} CsPlacement;

// A disk below a larger one never binds, and testing it costs less than a mispredicted branch.
enum { CS_TESTED_AT_ONCE = 3 };

// The disks that no later, larger disk shadows, on top of some that are never popped and never bind.
typedef struct {
    coinshelf_disk *bottom, *top;
    coinshelf_disk last; // kept apart, so that the next disk need not wait to read it back
} CsStack;

static inline void cs_stack_clear(CsStack *stack) {
    stack->top = stack->bottom + CS_TESTED_AT_ONCE - 1;
    stack->last = *stack->bottom;
}

// With room for `count` disks. Returns false when out of memory. Free `bottom` afterwards.
bool cs_stack_init(CsStack *stack, size_t count);

// Places one more disk tightly, and returns its footpoint.
static inline double cs_stack_place(CsStack *stack, double radius) {
    const coinshelf_disk last = stack->last;
    coinshelf_disk *top = stack->top;
    double at = radius;
    top[1] = last;
    for (int popped = CS_TESTED_AT_ONCE; popped == CS_TESTED_AT_ONCE; top -= popped) {
        popped = 0;
        for (int depth = CS_TESTED_AT_ONCE - 1; depth >= 0; depth--) {
            at = cs_max(at, top[-depth].x + cs_reach(top[-depth].radius, radius));
            popped += top[-depth].radius <= radius;
        }
    }
    at = cs_max(at, last.x + cs_reach(last.radius, radius));
    stack->top = top + (last.radius > radius);
    stack->last = (coinshelf_disk){.x = at, .radius = radius};
    return at;
}

// O(n). x may be the same array as radius. Returns false when out of memory.
bool cs_place(const double *radius, size_t count, double *x, double *span);

// Finds the walls. O(n).
CsPlacement cs_placement(const double *radius, const double *x, size_t count);

// The rounding in footpoints that were shifted to their origin: that of the whole span, however near 0 they
// lie.
static inline double cs_shift_slack(const CsPlacement *placement) {
    return CS_ROUNDING * (placement->right - placement->left);
}

// A disk can only touch a larger one if nothing as large stands between, so these two links per disk name
// every possible contact. CS_NONE is the wall.
typedef struct {
    uint32_t before; // the nearest larger disk on the left
    uint32_t after;  // the nearest disk on the right that is at least as large
} CsLinks;

void cs_link(const double *radius, size_t count, CsLinks *links);

// Places and links one disk after those before it, just as cs_place and cs_link would. The links to the left
// serve as the stack, so a placement can be taken up at any slot.
static inline void cs_place_next(const double *radius, uint32_t slot, double *x, CsLinks *links) {
    const double own = radius[slot];
    double at = own;
    uint32_t top = slot ? slot - 1 : CS_NONE;
    for (; top != CS_NONE; top = links[top].before) {
        at = cs_max(at, x[top] + cs_reach(radius[top], own));
        if (radius[top] > own)
            break;
        links[top].after = slot;
    }
    x[slot] = at;
    links[slot] = (CsLinks){.before = top, .after = CS_NONE};
}

typedef enum {
    CS_TOUCHES_BEFORE = 1,
    CS_TOUCHES_AFTER = 2,
    CS_HELD_FROM_LEFT = 4, // a chain of contacts leads to that wall
    CS_HELD_FROM_RIGHT = 8,
    CS_ON_CHAIN = CS_HELD_FROM_LEFT | CS_HELD_FROM_RIGHT,
    CS_HIDDEN = 16
} CsMark;

// A set of CsMark.
typedef uint8_t CsMarks;

static inline bool cs_on_chain(CsMarks marks) {
    return (marks & CS_ON_CHAIN) == CS_ON_CHAIN;
}

// In a tight placement no contact passes over such a disk: all that lies to its right is held through it.
static inline bool cs_is_joint(CsMarks marks) {
    return (marks & (CS_ON_CHAIN | CS_HIDDEN)) == CS_ON_CHAIN;
}

// The slots from `first` up to, but not including, `end`.
typedef struct {
    size_t first, end;
} CsStretch;

// Fills marks[count] and returns the number of hidden disks. Distances within `slack`, beyond the rounding
// of doubles, count as contacts. O(n).
size_t cs_mark_contacts(const CsPlacement *placement, const CsLinks *links, double slack, CsMarks *marks);

// The same for a stretch that begins and ends at a wall or at a joint. The joints must bring their marks, and
// the other disks of the stretch none.
size_t cs_mark_stretch(const CsPlacement *placement, const CsLinks *links, double slack, CsStretch stretch,
                       CsMarks *marks);

// The largest disk that fits just before disk `slot`, or after the last disk when slot == count.
coinshelf_disk cs_largest_in_gap(const CsPlacement *placement, const CsLinks *links, size_t slot);
// That disk's radius as the shortest decimal that fits as exactly, for a radius that the user will keep.
double cs_radius_for_gap(const CsPlacement *placement, const CsLinks *links, size_t slot);

#endif
