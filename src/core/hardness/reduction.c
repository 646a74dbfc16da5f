#include "core/hardness/reduction.h"

#include "base/memory.h"
#include "core/hardness/partition.h"
#include "system/threads.h"

#include <inttypes.h>
#include <string.h>

// Relative. It lets a radius through that was written with 13 digits, and is far below a near miss.
static const double radius_tolerance = 1e-12;

const CsRoleFacts cs_roles[CS_ROLE_COUNT] = {
    [CS_OUTER_FRAME] = {"outer frame", "F", 1, 1},       [CS_INNER_FRAME] = {"inner frame", "s₀", 33, 100},
    [CS_LARGE_FILLER] = {"large filler", "s₁", 33, 133}, [CS_SMALL_FILLER] = {"small filler", "s₂", 33, 166},
    [CS_END_DISK] = {"end", "s₃", 2311, 13200},          [CS_PARTITION_DISK] = {"partition", "", 0, 0},
};

typedef struct {
    uint64_t numerator, denominator;
} Fraction;

static Fraction size_of(CsRole role, uint64_t number, uint64_t target) {
    if (role == CS_PARTITION_DISK)
        return (Fraction){17 * (number + 33 * target), 3300 * target};
    return (Fraction){cs_roles[role].numerator, cs_roles[role].denominator};
}

// Rounded just as the reader rounds a size that is written as a fraction.
static double radius_of(CsRole role, uint64_t number, uint64_t target) {
    const Fraction fraction = size_of(role, number, target);
    const double size = (double)fraction.numerator / (double)fraction.denominator;
    return size * size;
}

// A pattern has a character for each disk: the digit of its s, F, or P for the next partition disk.
static bool lay_out(const char *pattern, const uint32_t *numbers, uint32_t target, Shelf *shelf) {
    static const char symbols[CS_ROLE_COUNT + 1] = "F0123P";
    for (; *pattern; pattern++) {
        const CsRole role = (CsRole)(strchr(symbols, *pattern) - symbols);
        const uint32_t number = role == CS_PARTITION_DISK ? *numbers++ : 0;
        const Phrase label = number ? phrase("%" PRIu32, number) : phrase("%s", cs_roles[role].label);
        if (!shelf_append(shelf, radius_of(role, number, target)) ||
            !labels_set(&shelf->labels, shelf->next_id - 1, label.text, strlen(label.text)))
            return false;
    }
    return true;
}

bool cs_reduce(const CsIntegers *integers, double seconds, CsKeepGoing *keep_going, void *context,
               Shelf *shelf, CsPartitionOutcome *outcome) {
    CsIntegers grouped = *integers;
    if (!cs_partition_search(&grouped, (CsPatience){cs_seconds() + seconds, keep_going, context}, outcome))
        return false;
    if (cs_partition_balance(&grouped, *outcome == CS_PARTITION_NONE ? 1 : 0) == 0)
        *outcome = CS_PARTITION_FOUND;
    const uint32_t target = cs_partition_target(&grouped);
    bool laid = lay_out("03012F", grouped.values, target, shelf);
    for (size_t first = 0; laid && first < grouped.count; first += 3)
        laid = lay_out("210P0P0P012F", grouped.values + first, target, shelf);
    if (laid && lay_out("21030", grouped.values, target, shelf))
        return true;
    shelf_free(shelf);
    return false;
}

const char *cs_outcome_text(CsPartitionOutcome outcome) {
    static const char *const texts[] = {
        [CS_PARTITION_FOUND] = "The integers split into triples of equal sum.",
        [CS_PARTITION_NONE] = "The integers do not split into triples of equal sum.",
        [CS_PARTITION_GAVE_UP] = "The search gave up before it found a partition or ruled one out."};
    return texts[outcome];
}

static bool is_close(double radius, double expected) {
    return fabs(radius - expected) <= radius_tolerance * expected;
}

// Any radius but the five fixed ones would be a partition disk's.
static CsRole role_by_radius(double radius) {
    CsRole role = CS_OUTER_FRAME;
    while (role < CS_PARTITION_DISK && !is_close(radius, radius_of(role, 0, 0)))
        role++;
    return role;
}

// In the order of the slots.
static bool gather_integers(const Shelf *shelf, CsIntegers *integers) {
    const size_t triples = shelf->count / 12, frames = triples + 1;
    size_t missing[CS_ROLE_COUNT] = {frames, 4 * frames, 2 * frames, 2 * frames, 2, 3 * triples};
    Phrase fault;
    for (size_t slot = 0; slot < shelf->count; slot++) {
        const CsRole role = role_by_radius(shelf->radius[slot]);
        if (missing[role]-- == 0)
            return false;
        if (role == CS_PARTITION_DISK &&
            !(cs_integers_add(integers, labels_get(&shelf->labels, shelf->id[slot]).text, &fault) &&
              integers->count + missing[role] == 3 * triples))
            return false;
    }
    return cs_integers_valid(integers, &fault);
}

static bool radii_match(const Shelf *shelf, const CsIntegers *integers, uint32_t target) {
    for (size_t slot = 0, next = 0; slot < shelf->count; slot++)
        if (role_by_radius(shelf->radius[slot]) == CS_PARTITION_DISK &&
            !is_close(shelf->radius[slot], radius_of(CS_PARTITION_DISK, integers->values[next++], target)))
            return false;
    return true;
}

bool cs_reduction_recognise(const Shelf *shelf, CsReduction *reduction) {
    *reduction = (CsReduction){0};
    if (shelf->count % 12 != 11 || shelf->count / 12 > CS_MOST_INTEGERS / 3)
        return true;
    CsIntegers integers = {0};
    if (!gather_integers(shelf, &integers))
        return true;
    const uint32_t target = cs_partition_target(&integers);
    if (!radii_match(shelf, &integers, target))
        return true;
    *reduction = (CsReduction){integers.count / 3, target, NEW_ZEROED(CsRole, shelf->next_id),
                               NEW_ZEROED(uint32_t, shelf->next_id)};
    if (!reduction->role || !reduction->number) {
        cs_reduction_free(reduction);
        return false;
    }
    for (size_t slot = 0, next = 0; slot < shelf->count; slot++) {
        const uint32_t id = shelf->id[slot];
        reduction->role[id] = role_by_radius(shelf->radius[slot]);
        if (reduction->role[id] == CS_PARTITION_DISK)
            reduction->number[id] = integers.values[next++];
    }
    return true;
}

void cs_reduction_free(CsReduction *reduction) {
    free(reduction->role);
    free(reduction->number);
    *reduction = (CsReduction){0};
}

static uint64_t common_divisor(Fraction fraction) {
    uint64_t divisor = fraction.denominator;
    for (uint64_t rest = fraction.numerator % divisor; rest > 0;) {
        const uint64_t remainder = divisor % rest;
        divisor = rest;
        rest = remainder;
    }
    return divisor;
}

Phrase cs_reduction_size(const CsReduction *reduction, uint32_t id) {
    const Fraction size = size_of(reduction->role[id], reduction->number[id], reduction->target);
    const uint64_t divisor = common_divisor(size);
    if (divisor == size.denominator)
        return phrase("%" PRIu64, size.numerator / divisor);
    return phrase("%" PRIu64 "/%" PRIu64, size.numerator / divisor, size.denominator / divisor);
}

bool cs_reduction_decode(const CsReduction *reduction, const uint32_t *ids, size_t count, CsGroup *groups) {
    size_t frames = 0, good = 0;
    CsGroup group = {0};
    for (size_t i = 0; i < reduction->triples; i++)
        groups[i] = group;
    for (size_t slot = 0; slot < count && frames <= reduction->triples; slot++) {
        const CsRole role = reduction->role[ids[slot]];
        if (role == CS_PARTITION_DISK) {
            if (group.count < COUNT_OF(group.first_numbers))
                group.first_numbers[group.count] = reduction->number[ids[slot]];
            group.count++;
            group.sum += reduction->number[ids[slot]];
        } else if (role == CS_OUTER_FRAME) {
            group.right = slot;
            if (frames > 0) {
                groups[frames - 1] = group;
                good += group.count == 3 && group.sum == reduction->target;
            }
            frames++;
            group = (CsGroup){.left = slot};
        }
    }
    return good == reduction->triples;
}

Phrase cs_group_text(const CsGroup *group) {
    if (group->count == 0 || group->count > COUNT_OF(group->first_numbers))
        return phrase("%zu disks: %" PRIu64, group->count, group->sum);
    Phrase text = phrase("%" PRIu32, group->first_numbers[0]);
    for (size_t i = 1; i < group->count; i++)
        phrase_append(&text, " + %" PRIu32, group->first_numbers[i]);
    if (group->count > 1)
        phrase_append(&text, " = %" PRIu64, group->sum);
    return text;
}
