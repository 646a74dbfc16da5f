#include "core/slots.h"

#include "core/memory.h"
#include "core/placement.h"

#include <string.h>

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

bool cs_slot_spans(const double *radius, size_t count, size_t taken, double *spans) {
    Rest rest;
    const bool placed = rest_place(&rest, radius, count, taken);
    if (placed) {
        const double own = radius[taken];
        spans[0] = own;
        for (size_t i = 0; i < rest.count; i++)
            spans[i + 1] = cs_max(spans[i], rest.from_left[i] + cs_reach(rest.radius[i], own));
        double to_right = own;
        for (size_t slot = count; slot-- > 0;) {
            if (slot < rest.count)
                to_right = cs_max(to_right, rest.from_right[slot] + cs_reach(rest.radius[slot], own));
            spans[slot] = cs_max(rest.span, spans[slot] + to_right);
        }
    }
    rest_free(&rest);
    return placed;
}

bool cs_room_in_slot(const double *radius, size_t count, size_t slot, double *room) {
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
