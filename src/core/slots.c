#include "core/slots.h"

#include "base/memory.h"
#include "core/placement.h"

#include <string.h>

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

// The other disks, placed tightly from each wall.
typedef struct {
    size_t count;
    double *radius, *from_left, *from_right;
    double span;
} Rest;

static void reverse(double *values, size_t count) {
    for (size_t i = 0; i < count / 2; i++) {
        const double kept = values[i];
        values[i] = values[count - 1 - i];
        values[count - 1 - i] = kept;
    }
}

static void rest_free(Rest *rest) {
    free(rest->radius);
    free(rest->from_left);
    free(rest->from_right);
}

static bool rest_place(Rest *rest, const double *radius, size_t count, size_t taken) {
    const size_t others = count - 1;
    *rest =
        (Rest){others, NEW_ARRAY(double, others), NEW_ARRAY(double, others), NEW_ARRAY(double, others), 0};
    if (!rest->radius || !rest->from_left || !rest->from_right)
        return false;
    memcpy(rest->radius, radius, taken * sizeof *radius);
    memcpy(rest->radius + taken, radius + taken + 1, (others - taken) * sizeof *radius);
    reverse(rest->radius, others);
    if (!cs_place(rest->radius, others, rest->from_right, &rest->span))
        return false;
    reverse(rest->radius, others);
    reverse(rest->from_right, others);
    return cs_place(rest->radius, others, rest->from_left, &rest->span);
}

static bool room_among(const double *radius, size_t count, size_t slot, double *room) {
    Rest rest;
    CsLinks *const links = rest_place(&rest, radius, count, slot) ? NEW_ARRAY(CsLinks, count) : NULL;
    const bool found = links != NULL;
    if (found) {
        // Each side is pushed against its own wall.
        for (size_t i = slot; i < rest.count; i++)
            rest.from_left[i] = rest.span - rest.from_right[i];
        const CsPlacement parted = cs_placement(rest.radius, rest.from_left, rest.count);
        cs_link(rest.radius, rest.count, links);
        *room = cs_largest_in_gap(&parted, links, slot).radius;
    }
    free(links);
    rest_free(&rest);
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
