#include "core/slots.h"

#include "base/memory.h"
#include "core/placement.h"

#include <stddef.h>

// The span is the longest chain of possible contacts, and those never cross. So two longest chains that
// differ somewhere meet again within a contact's length, and disks this many largest radii from a slot have
// no say in its room.
static const double NEIGHBOURHOOD = 24;

bool cs_slot_spans(const double *radius, size_t count, size_t taken, double *spans) {
    CsStack stack;
    if (!cs_stack_init(&stack, count))
        return false;
    const double own = radius[taken];
    double to_left = own, to_right = own, rest_span = 0;
    for (size_t slot = 0; slot + 1 < count; slot++) {
        const double other = radius[slot + (slot >= taken)], at = cs_stack_place(&stack, other);
        spans[slot] = to_left;
        to_left = cs_max(to_left, at + cs_reach(other, own));
        rest_span = cs_max(rest_span, at + other);
    }
    spans[count - 1] = cs_max(rest_span, to_left + to_right);
    cs_stack_clear(&stack);
    for (size_t slot = count - 1; slot-- > 0;) {
        const double other = radius[slot + (slot >= taken)];
        to_right = cs_max(to_right, cs_stack_place(&stack, other) + cs_reach(other, own));
        spans[slot] = cs_max(rest_span, spans[slot] + to_right);
    }
    free(stack.bottom);
    return true;
}

// The disks on one side of a slot, placed tightly from their wall. Only those on the stack can touch across
// it.
typedef struct {
    CsStack stack;
    const coinshelf_disk *disks; // from the wall to the slot
    size_t count;
    double extent;
} Side;

static bool side_place(Side *side, const double *outermost, size_t count, ptrdiff_t step) {
    CsStack stack;
    double extent = 0;
    if (!cs_stack_init(&stack, count + 1))
        return false;
    for (ptrdiff_t i = 0; i < (ptrdiff_t)count; i++)
        extent = cs_max(extent, cs_stack_place(&stack, outermost[i * step]) + outermost[i * step]);
    stack.top[1] = stack.last;
    const coinshelf_disk *first = stack.bottom;
    while (first <= stack.top + 1 && first->radius > COINSHELF_MAX_RADIUS * 1e100)
        first++;
    *side = (Side){stack, first, (size_t)(stack.top + 2 - first), extent};
    return true;
}

// The smaller of two disks that face each other can touch nothing behind the larger.
static double joined_span(const Side *left, const Side *right) {
    double span = cs_max(left->extent, right->extent);
    for (size_t i = left->count, j = right->count; i > 0 && j > 0;) {
        const coinshelf_disk one = left->disks[i - 1], other = right->disks[j - 1];
        span = cs_max(span, one.x + cs_reach(one.radius, other.radius) + other.x);
        *(one.radius <= other.radius ? &i : &j) -= 1;
    }
    return span;
}

// Each side is pushed against its own wall.
static bool room_between(const Side *left, const Side *right, double *room) {
    const size_t count = left->count + right->count;
    const double span = joined_span(left, right);
    double *const radius = NEW_ARRAY(double, count), *const x = NEW_ARRAY(double, count);
    CsLinks *const links = NEW_ARRAY(CsLinks, count);
    const bool found = radius && x && links;
    for (size_t i = 0; found && i < count; i++) {
        const coinshelf_disk disk = i < left->count ? left->disks[i] : right->disks[count - 1 - i];
        radius[i] = disk.radius;
        x[i] = i < left->count ? disk.x : span - disk.x;
    }
    if (found) {
        CsPlacement parted = cs_placement(radius, x, count);
        parted.left = 0;
        parted.right = span;
        cs_link(radius, count, links);
        *room = cs_radius_for_gap(&parted, links, left->count);
    }
    free(radius);
    free(x);
    free(links);
    return found;
}

static bool room_among(const double *radius, size_t count, size_t slot, double *room) {
    Side left = {0}, right = {0};
    const bool found = side_place(&left, radius, slot, 1) &&
                       side_place(&right, radius + count - 1, count - 1 - slot, -1) &&
                       room_between(&left, &right, room);
    free(left.stack.bottom);
    free(right.stack.bottom);
    return found;
}

bool cs_room_in_slot(const double *radius, size_t count, size_t slot, double *room) {
    double largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = cs_max(largest, radius[i]);
    // Neighbours stand at least their reach apart.
    size_t first = slot, last = slot;
    double to_left = 0, to_right = 0;
    for (; first > 0 && to_left < NEIGHBOURHOOD * largest; first--)
        to_left += cs_reach(radius[first - 1], radius[first]);
    for (; last + 1 < count && to_right < NEIGHBOURHOOD * largest; last++)
        to_right += cs_reach(radius[last], radius[last + 1]);
    return room_among(radius + first, last + 1 - first, slot - first, room);
}
