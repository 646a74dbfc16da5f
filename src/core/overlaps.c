#include "core/overlaps.h"

#include "base/memory.h"

// A disk at x of size s keeps a later disk of size t beyond x + 2·s·t, a line in t. The upper envelope of
// those lines is a stack: upwards the disks get later and smaller, and rule over ever smaller t.
typedef struct {
    double x, size;
    double limit; // up to this t it reaches further than the line below
    uint32_t slot;
} Line;

typedef struct {
    Line *lines;
    size_t count;
} Envelope;

typedef enum { RIGHTWARDS, LEFTWARDS } SweepDirection;

// One more than is listed, to learn whether there are more.
typedef struct {
    uint32_t slot[CS_MOST_LISTED + 1];
    size_t count;
} Suspects;

typedef struct {
    const CsPlacement *placement;
    Line *lines;
    double *depth; // by slot: its deepest overlap so far
} Sweep;

static void envelope_add(Envelope *envelope, Line line) {
    for (; envelope->count > 0; envelope->count--) {
        const Line *const top = &envelope->lines[envelope->count - 1];
        if (top->size <= line.size)
            continue;
        const double crossing = (line.x - top->x) / (2 * (top->size - line.size));
        if (crossing < top->limit) {
            line.limit = crossing;
            break;
        }
    }
    envelope->lines[envelope->count++] = line;
}

static uint32_t furthest_reaching(const Envelope *envelope, double size) {
    size_t low = 0, high = envelope->count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        if (envelope->lines[middle].limit >= size)
            low = middle;
        else
            high = middle;
    }
    return envelope->lines[low].slot;
}

static double depth_of(const CsPlacement *placement, uint32_t one, uint32_t other) {
    return cs_reach(placement->radius[one], placement->radius[other]) -
           fabs(placement->x[one] - placement->x[other]);
}

// Raises each disk's depth to that of its overlaps with the disks passed before it: all, or `only` those.
static void measure(const Sweep *sweep, SweepDirection direction, const Suspects *only) {
    const CsPlacement *const placement = sweep->placement;
    Envelope envelope = {sweep->lines, 0};
    for (size_t step = 0, next = 0; step < placement->count; step++) {
        const uint32_t slot = (uint32_t)(direction == RIGHTWARDS ? step : placement->count - 1 - step);
        const double size = sqrt(placement->radius[slot]), x = placement->x[slot];
        if (envelope.count > 0)
            sweep->depth[slot] =
                cs_max(sweep->depth[slot], depth_of(placement, slot, furthest_reaching(&envelope, size)));
        if (!only || (next < only->count && only->slot[next] == slot)) {
            envelope_add(&envelope, (Line){direction == RIGHTWARDS ? x : -x, size, HUGE_VAL, slot});
            next++;
        }
    }
}

static void first_deeper(const Sweep *sweep, double allowed, Suspects *suspects) {
    suspects->count = 0;
    for (uint32_t slot = 0; slot < sweep->placement->count && suspects->count <= CS_MOST_LISTED; slot++)
        if (sweep->depth[slot] > allowed)
            suspects->slot[suspects->count++] = slot;
}

// Each suspect on the right overlaps one on the left, so if either set was cut short the list is full.
static void list_pairs(const Sweep *sweep, const Suspects *left, CsCheck *check) {
    for (size_t slot = 0; slot < sweep->placement->count; slot++)
        sweep->depth[slot] = 0;
    measure(sweep, RIGHTWARDS, left);
    Suspects right;
    first_deeper(sweep, check->allowed_depth, &right);
    for (size_t i = 0; i < left->count; i++)
        for (size_t j = 0; j < right.count; j++) {
            const uint32_t one = left->slot[i], other = right.slot[j];
            const double depth = one < other ? depth_of(sweep->placement, one, other) : 0;
            if (depth <= check->allowed_depth)
                continue;
            check->more_overlaps = check->overlap_count == CS_MOST_LISTED;
            if (check->more_overlaps)
                return;
            check->overlaps[check->overlap_count++] = (CsOverlap){one, other, depth};
        }
}

static bool find(const Sweep *sweep, double noise, CsCheck *check) {
    const size_t count = sweep->placement->count;
    Suspects left;
    measure(sweep, LEFTWARDS, NULL);
    first_deeper(sweep, check->allowed_depth, &left);
    measure(sweep, RIGHTWARDS, NULL);
    for (size_t slot = 0; slot < count; slot++) {
        check->disks_at_fault += sweep->depth[slot] > check->allowed_depth;
        check->rounded_disks += sweep->depth[slot] > noise && sweep->depth[slot] <= check->allowed_depth;
    }
    if (check->disks_at_fault == 0)
        return true;
    check->at_fault = NEW_ARRAY(bool, count);
    check->overlaps = NEW_ARRAY(CsOverlap, CS_MOST_LISTED);
    if (!check->at_fault || !check->overlaps)
        return false;
    for (size_t slot = 0; slot < count; slot++)
        check->at_fault[slot] = sweep->depth[slot] > check->allowed_depth;
    list_pairs(sweep, &left, check);
    return true;
}

bool cs_find_overlaps(const CsPlacement *placement, double noise, CsCheck *check) {
    const Sweep sweep = {placement, NEW_ARRAY(Line, placement->count), NEW_ZEROED(double, placement->count)};
    const bool found = sweep.lines && sweep.depth && find(&sweep, noise, check);
    free(sweep.lines);
    free(sweep.depth);
    return found;
}
