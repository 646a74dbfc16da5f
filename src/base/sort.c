#include "base/sort.h"

#include "base/memory.h"

#include <string.h>

enum { DIGIT_BITS = 11, RADIX_DIGITS = 3, BUCKETS = 1 << DIGIT_BITS, SHORT_RUN = 48 };

// Enough items for a value to arrive from memory before its turn.
enum { FETCHED_AHEAD = 24 };

// An item is an index in its low half, and the leading bits of that index's key in its high half.
typedef struct {
    const double *values;
    uint64_t flip;
} Keys;

static uint64_t key_of(const Keys *keys, uint64_t item) {
    const double value = keys->values[(uint32_t)item] + 0.0; // makes −0 equal to 0
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return (bits >> 63 ? ~bits : bits | UINT64_C(1) << 63) ^ keys->flip;
}

static void insertion_sort(const Keys *keys, uint64_t *items, size_t count) {
    for (size_t i = 1; i < count; i++) {
        const uint64_t item = items[i], key = key_of(keys, item);
        size_t at = i;
        for (; at > 0 && key_of(keys, items[at - 1]) > key; at--)
            items[at] = items[at - 1];
        items[at] = item;
    }
}

static size_t digit_of(uint64_t item, unsigned digit) {
    return (item >> (32 + digit * DIGIT_BITS)) & (BUCKETS - 1);
}

// Sorts `from` by its high halves. The number of passes is odd, so the result is in `to`.
static void radix_passes(uint64_t *from, uint64_t *to, size_t count) {
    uint32_t starts[RADIX_DIGITS][BUCKETS] = {{0}};
    for (size_t i = 0; i < count; i++)
        for (unsigned digit = 0; digit < RADIX_DIGITS; digit++)
            starts[digit][digit_of(from[i], digit)]++;
    for (unsigned digit = 0; digit < RADIX_DIGITS; digit++) {
        uint32_t total = 0;
        for (size_t bucket = 0; bucket < BUCKETS; bucket++) {
            const uint32_t size = starts[digit][bucket];
            starts[digit][bucket] = total;
            total += size;
        }
        for (size_t i = 0; i < count; i++)
            to[starts[digit][digit_of(from[i], digit)]++] = from[i];
        uint64_t *const emptied = from;
        from = to;
        to = emptied;
    }
}

// Recurses at most once: 32 bits of a key settle all but the other 32.
static void sort_items(const Keys *keys, uint64_t *items, uint64_t *scratch, size_t count) {
    if (count <= SHORT_RUN) {
        insertion_sort(keys, items, count);
        return;
    }
    uint64_t low = UINT64_MAX, high = 0;
    for (size_t i = 0; i < count; i++) {
        const uint64_t key = key_of(keys, items[i]);
        low = key < low ? key : low;
        high = key > high ? key : high;
    }
    if (low == high)
        return;
    unsigned dropped = 0;
    while ((high - low) >> dropped > UINT32_MAX)
        dropped++;
    for (size_t i = 0; i < count; i++)
        scratch[i] = (key_of(keys, items[i]) - low) >> dropped << 32 | (uint32_t)items[i];
    radix_passes(scratch, items, count);
    for (size_t start = 0, end; dropped && start < count; start = end) {
        for (end = start; end < count && items[end] >> 32 == items[start] >> 32; end++)
            if (end + FETCHED_AHEAD < count)
                PREFETCH(&keys->values[(uint32_t)items[end + FETCHED_AHEAD]]);
        if (end - start > 1)
            sort_items(keys, items + start, scratch, end - start);
    }
}

bool cs_sort(const double *values, size_t count, CsSortOrder direction, uint32_t *order) {
    uint64_t *const items = NEW_ARRAY(uint64_t, 2 * count);
    if (!items)
        return false;
    const Keys keys = {values, direction == CS_DESCENDING ? UINT64_MAX : 0};
    for (size_t i = 0; i < count; i++)
        items[i] = i;
    sort_items(&keys, items, items + count, count);
    for (size_t i = 0; i < count; i++)
        order[i] = (uint32_t)items[i];
    free(items);
    return true;
}
