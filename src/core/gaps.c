// The largest disk in a gap is the least that any pair with one member on each side allows.
#include "base/phrase.h"
#include "core/placement.h"

#include <float.h>
#include <stdlib.h>

typedef enum { LEFTWARDS = -1, RIGHTWARDS = 1 } Direction;

// Lemma 3, rearranged so that a small result does not come from a difference of large numbers.
static double size_at_wall(double radius, double distance) {
    return distance / (sqrt(radius + distance) + sqrt(radius));
}

static double size_between(const CsPlacement *placement, uint32_t left, uint32_t right) {
    const double *const x = placement->x, *const radius = placement->radius;
    if (left == CS_NONE && right == CS_NONE)
        return sqrt((placement->right - placement->left) / 2);
    if (left == CS_NONE)
        return size_at_wall(radius[right], x[right] - placement->left);
    if (right == CS_NONE)
        return size_at_wall(radius[left], placement->right - x[left]);
    return (x[right] - x[left]) / (2 * (sqrt(radius[left]) + sqrt(radius[right])));
}

// The disk or wall on one side that pushes a disk of this radius furthest, and the footpoint it gives.
static uint32_t binding(const CsPlacement *placement, const CsLinks *links, uint32_t nearest,
                        Direction direction, double radius, double *footpoint) {
    const double inwards = -(double)direction;
    const double longest_reach = cs_reach(placement->largest, radius);
    double push = inwards * (direction == LEFTWARDS ? placement->left : placement->right) + radius;
    uint32_t pusher = CS_NONE;
    for (uint32_t i = nearest; i != CS_NONE; i = direction == LEFTWARDS ? links[i].before : links[i].after) {
        const double from = inwards * placement->x[i], to = from + cs_reach(placement->radius[i], radius);
        if (to > push) {
            push = to;
            pusher = i;
        }
        if (placement->radius[i] >= radius || from + longest_reach <= push)
            break;
    }
    *footpoint = inwards * push;
    return pusher;
}

coinshelf_disk cs_largest_in_gap(const CsPlacement *placement, const CsLinks *links, size_t slot) {
    const uint32_t left = slot > 0 ? (uint32_t)slot - 1 : CS_NONE;
    const uint32_t right = slot < placement->count ? (uint32_t)slot : CS_NONE;
    double size = size_between(placement, left, right);
    // In a tight placement, one of the disks that the right neighbour could touch settles it.
    for (uint32_t i = left;
         i != CS_NONE && (right == CS_NONE || placement->radius[i] <= placement->radius[right]);) {
        i = links[i].before;
        size = cs_min(size, size_between(placement, i, right));
    }
    for (;;) {
        double from_left, from_right;
        const double radius = size * size;
        const double allowed =
            size_between(placement, binding(placement, links, left, LEFTWARDS, radius, &from_left),
                         binding(placement, links, right, RIGHTWARDS, radius, &from_right));
        if (!(allowed < size))
            return (coinshelf_disk){.x = (from_left + from_right) / 2, .radius = radius};
        size = allowed;
    }
}

double cs_radius_for_gap(const CsPlacement *placement, const CsLinks *links, size_t slot) {
    const double radius = cs_largest_in_gap(placement, links, slot).radius;
    // A change this small moves no neighbour by more than a part of the rounding in its coordinate.
    const double slack = CS_ROUNDING / 8 * (placement->right - placement->left) *
                         sqrt(radius / cs_max(placement->largest, radius));
    for (int decimals = 0; decimals <= DBL_DIG; decimals++) {
        const double shorter = strtod(phrase("%.*e", decimals, radius).text, NULL);
        if (fabs(shorter - radius) <= slack)
            return shorter;
    }
    return radius;
}
