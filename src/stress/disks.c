#include "stress/disks.h"

#include "core/geometry.h"

const char *disk_range_init(DiskRange *range, double least, double most, int decimals, size_t most_disks) {
    const double one = pow(10, decimals), low = round(least * one), high = round(most * one);
    *range = (DiskRange){low + (low / one < least), high - (high / one > most), decimals, one, most_disks};
    if (least > most)
        return "The smallest radius is above the largest.";
    if (range->most > 1e15)
        return "A radius may have 15 digits at most.";
    return range->least > range->most ? "No radius between them has so few decimals; raise --decimals."
                                      : NULL;
}

double disk_range_snap(const DiskRange *range, double steps) {
    return cs_clamp(round(steps), range->least, range->most);
}

double disk_range_round(const DiskRange *range, double steps, double grain) {
    const double low = ceil(range->least / grain), high = floor(range->most / grain);
    return low <= high ? grain * cs_clamp(round(steps / grain), low, high) : disk_range_snap(range, steps);
}

void disks_probe(const DiskRange *range, size_t index, Disks *disks) {
    // Most are so small that a count, taken for a radius, has nowhere to hide.
    static const double radii[PROBE_COUNT][2] = {{2, 3}, {7}, {2, 2}, {2}, {13, 7}, {3}, {7, 7}};
    const double unit = cs_max(cs_min(range->one, range->most / 13), range->least / 2);
    disks->count = cs_fewer(radii[index][1] > 0 ? 2 : 1, range->most_disks);
    for (size_t i = 0; i < disks->count; i++)
        disks->steps[i] = disk_range_snap(range, radii[index][i] * unit);
}

void disks_shuffle(Disks *disks, CsRandom *random) {
    for (size_t i = disks->count; i > 1; i--) {
        const size_t other = cs_random_below(random, i);
        const double kept = disks->steps[other];
        disks->steps[other] = disks->steps[i - 1];
        disks->steps[i - 1] = kept;
    }
}

static double evenly(CsRandom *random, double low, double high) {
    return low + (high - low) * cs_random_unit(random);
}

static double of_any_size(CsRandom *random, double low, double high) {
    return low * pow(high / low, cs_random_unit(random));
}

static double fit_between(double radius, double other) {
    const double root = sqrt(radius * other) / (sqrt(radius) + sqrt(other));
    return root * root;
}

static double fit_at_wall(double radius) {
    return (3 - 2 * sqrt(2)) * radius;
}

typedef enum { EVEN, ANY_SIZE, SIMILAR, EQUAL, HIDING, AT_WALL, NEAR_FIT, EXACT_FIT, KIND_COUNT } ShelfKind;

// The first `large` disks are large, and the others are sized to go with those before them.
static double next_radius(const DiskRange *range, ShelfKind kind, size_t large, const Disks *disks,
                          CsRandom *random) {
    const size_t made = disks->count;
    if (kind == EVEN)
        return evenly(random, range->least - 0.5, range->most + 0.5);
    if (kind == ANY_SIZE || (made < large && kind == EQUAL))
        return of_any_size(random, range->least, range->most);
    if (kind == EXACT_FIT && made == 0) // a disk of a quarter the radius just fits between two of these
        return disk_range_round(range, evenly(random, range->least, range->most), 4);
    if (kind == EXACT_FIT)
        return made < 2 || cs_random_below(random, 3) == 0 ? disks->steps[0] : disks->steps[0] / 4;
    if (made < large || kind == SIMILAR)
        return evenly(random, cs_max(range->least, range->most / 3), range->most);
    const size_t among = kind == NEAR_FIT ? made : large;
    const double one = disks->steps[cs_random_below(random, among)];
    const double other = disks->steps[cs_random_below(random, among)];
    if (kind == EQUAL)
        return one;
    const bool at_wall = kind == AT_WALL || (kind == NEAR_FIT && cs_random_below(random, 3) == 0);
    const double fit = at_wall ? fit_at_wall(one) : fit_between(one, other);
    return kind == NEAR_FIT ? fit + evenly(random, -1, 1) : of_any_size(random, fit / 12, fit);
}

static void make_kind(const DiskRange *range, ShelfKind kind, size_t count, CsRandom *random, Disks *disks) {
    const size_t large =
        cs_fewer(kind == AT_WALL ? 1 : 2, (count + 1) / 2) + cs_random_below(random, (count + 2) / 3);
    for (disks->count = 0; disks->count < count; disks->count++)
        disks->steps[disks->count] = disk_range_snap(range, next_radius(range, kind, large, disks, random));
    disks_shuffle(disks, random);
}

void disks_make(const DiskRange *range, size_t count, CsRandom *random, Disks *disks) {
    make_kind(range, (ShelfKind)cs_random_below(random, KIND_COUNT), count, random, disks);
}

void disks_make_plain(const DiskRange *range, size_t count, CsRandom *random, Disks *disks) {
    make_kind(range, cs_random_below(random, 2) ? SIMILAR : EVEN, count, random, disks);
}
