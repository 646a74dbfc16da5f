#include "core/match.h"

#include "base/memory.h"
#include "base/sort.h"
#include "core/placement.h"

#include <string.h>

// Six significant digits, as %g prints, are off by half of this at most.
#define SAME_RADIUS 1e-5

typedef struct {
    double radius, x;
    const char *name; // NULL for an automatic one
    uint32_t slot;
} Disk;

// Disks by radius, then from left to right.
typedef struct {
    Disk *disks;
    size_t count;
    bool *paired; // by slot
} SortedShelf;

typedef struct {
    SortedShelf one, other;
    uint32_t *twin;
    size_t pairs;
} Matching;

// Zero for a pair; otherwise negative if it is the first that can have no twin further on.
typedef int Comparison(const Disk *one, const Disk *other);

static int compare_numbers(double one, double other) {
    return (one > other) - (one < other);
}

static int by_near_radius(const Disk *one, const Disk *other) {
    const bool near = fabs(one->radius - other->radius) <= SAME_RADIUS * one->radius;
    return near ? 0 : compare_numbers(one->radius, other->radius);
}

static int by_name(const Disk *one, const Disk *other) {
    const int order = strcmp(one->name, other->name);
    return order ? order : by_near_radius(one, other);
}

static int by_place(const Disk *one, const Disk *other) {
    const int order = compare_numbers(one->radius, other->radius);
    return order ? order : compare_numbers(one->x, other->x);
}

static int sort_by_name(const void *first, const void *second) {
    const Disk *const one = first, *const other = second;
    const int order = strcmp(one->name, other->name);
    return order ? order : by_place(one, other);
}

static bool side_init(SortedShelf *side, const Shelf *shelf) {
    const Labels *const labels = &shelf->labels;
    *side = (SortedShelf){NEW_ARRAY(Disk, shelf->count), shelf->count, NEW_ZEROED(bool, shelf->count)};
    uint32_t *const order = NEW_ARRAY(uint32_t, shelf->count);
    double *const tight = shelf->x ? NULL : NEW_ARRAY(double, shelf->count);
    const double *const x = shelf->x ? shelf->x : tight;
    double span = 0;
    const bool made = side->disks && side->paired && order && x &&
                      cs_sort(shelf->radius, shelf->count, CS_ASCENDING, order) &&
                      (!tight || cs_place(shelf->radius, shelf->count, tight, &span));
    for (size_t i = 0; made && i < shelf->count; i++) {
        const uint32_t slot = order[i], id = shelf->id[slot];
        const bool named = id < labels->count && labels->offset[id];
        side->disks[i] =
            (Disk){shelf->radius[slot], x[slot], named ? labels->text + labels->offset[id] : NULL, slot};
    }
    free(order);
    free(tight);
    return made;
}

static void drop_paired(SortedShelf *side) {
    size_t kept = 0;
    for (size_t i = 0; i < side->count; i++)
        if (!side->paired[side->disks[i].slot])
            side->disks[kept++] = side->disks[i];
    side->count = kept;
}

static void pair(Matching *matching, const Disk *one, const Disk *other) {
    matching->twin[other->slot] = one->slot;
    matching->one.paired[one->slot] = matching->other.paired[other->slot] = true;
    matching->pairs++;
}

static void merge(Matching *matching, SortedShelf one, SortedShelf other, Comparison *compare) {
    for (size_t i = 0, j = 0; i < one.count && j < other.count;) {
        const int order = compare(&one.disks[i], &other.disks[j]);
        if (order == 0)
            pair(matching, &one.disks[i], &other.disks[j]);
        i += order <= 0;
        j += order >= 0;
    }
    drop_paired(&matching->one);
    drop_paired(&matching->other);
}

// Sorted by name. Its disks are NULL when out of memory.
static SortedShelf named_disks(const SortedShelf *side) {
    SortedShelf named = {.disks = NEW_ARRAY(Disk, side->count)};
    if (!named.disks)
        return named;
    for (size_t i = 0; i < side->count; i++)
        if (side->disks[i].name)
            named.disks[named.count++] = side->disks[i];
    qsort(named.disks, named.count, sizeof *named.disks, sort_by_name);
    return named;
}

static bool pair_names(Matching *matching) {
    const SortedShelf one = named_disks(&matching->one), other = named_disks(&matching->other);
    const bool allocated = one.disks && other.disks;
    if (allocated)
        merge(matching, one, other, by_name);
    free(one.disks);
    free(other.disks);
    return allocated;
}

static size_t end_of_equal(const SortedShelf *side, size_t at, double radius) {
    while (at < side->count && side->disks[at].radius == radius)
        at++;
    return at;
}

static bool next_is_nearer(const Disk *disk, const Disk *target) {
    return fabs(disk[1].x - target->x) < fabs(disk->x - target->x);
}

// From left to right within each radius. The side that has more skips a disk if its next one is nearer.
static void pair_equal_radii(Matching *matching) {
    const Disk *const one = matching->one.disks, *const other = matching->other.disks;
    for (size_t i = 0, j = 0; i < matching->one.count && j < matching->other.count;) {
        const double radius = cs_min(one[i].radius, other[j].radius);
        const size_t one_end = end_of_equal(&matching->one, i, radius);
        const size_t other_end = end_of_equal(&matching->other, j, radius);
        while (i < one_end && j < other_end)
            if (one_end - i > other_end - j && next_is_nearer(&one[i], &other[j]))
                i++;
            else if (one_end - i < other_end - j && next_is_nearer(&other[j], &one[i]))
                j++;
            else
                pair(matching, &one[i++], &other[j++]);
        i = one_end;
        j = other_end;
    }
    drop_paired(&matching->one);
    drop_paired(&matching->other);
}

bool cs_match(const Shelf *one, const Shelf *other, uint32_t *twin, size_t *pairs) {
    Matching matching = {.twin = twin};
    for (size_t slot = 0; slot < other->count; slot++)
        twin[slot] = CS_NONE;
    const bool done =
        side_init(&matching.one, one) && side_init(&matching.other, other) && pair_names(&matching);
    if (done) {
        merge(&matching, matching.one, matching.other, by_place);
        pair_equal_radii(&matching);
        merge(&matching, matching.one, matching.other, by_near_radius);
    }
    *pairs = matching.pairs;
    free(matching.one.disks);
    free(matching.one.paired);
    free(matching.other.disks);
    free(matching.other.paired);
    return done;
}
