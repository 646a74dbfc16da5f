// Depth-first search over the distinct values. A branch takes a triple once more, or else bans it, so no
// grouping is met twice and nothing needs remembering. Weights on the values, scaled towards a fractional
// partition, say which triple to try, and refute a branch that has not even a fractional one.
#include "base/memory.h"
#include "base/random.h"
#include "core/hardness/partition.h"
#include "system/threads.h"

#include <string.h>

enum { FIRST_SCALINGS = 200, SCALINGS = 6, FIRST_DEAD_ENDS = 64 };

// Of a weight, so that the product of three neither overflows nor vanishes.
static const double widest_weight = 1e60;
static const double refuting_margin = 1e-6;

typedef struct {
    uint32_t kind[3]; // ascending
} Triple;

// All the integers of one value.
typedef struct {
    uint32_t value, left;
    uint32_t options; // open triples that hold it
    double share;     // how many of it the fractional partition uses
} Kind;

typedef struct {
    Kind *kinds;
    size_t kind_count;
    Triple *triples; // those that are open at a node are a prefix of those of its parent
    size_t triple_count, triple_capacity;
    double *weights; // by depth, then by kind
    Triple *path, *deepest;
    size_t goal, deepest_count;
    size_t dead_ends_left; // until the next restart
    double noise;
    CsRandom random;
    CsPatience patience;
    bool gave_up;
} PartitionSearch;

static int by_value(const void *one, const void *other) {
    const uint32_t a = *(const uint32_t *)one, b = *(const uint32_t *)other;
    return (a > b) - (a < b);
}

static bool list_triples(PartitionSearch *search, uint32_t target) {
    const Kind *const kinds = search->kinds;
    for (uint32_t a = 0; a < search->kind_count; a++) {
        for (uint32_t b = a, end = (uint32_t)search->kind_count; b < end;) {
            const uint32_t sum = kinds[a].value + kinds[b].value + kinds[end - 1].value;
            if (sum == target) {
                Triple *const grown =
                    GROW_ARRAY(Triple, search->triples, &search->triple_capacity, search->triple_count + 1);
                if (!grown)
                    return false;
                search->triples = grown;
                grown[search->triple_count++] = (Triple){{a, b, end - 1}};
            }
            b += sum <= target;
            end -= sum > target;
        }
    }
    return true;
}

static bool search_init(PartitionSearch *search, CsIntegers *integers) {
    qsort(integers->values, integers->count, sizeof *integers->values, by_value);
    search->goal = integers->count / 3;
    search->kinds = NEW_ZEROED(Kind, integers->count);
    if (!search->kinds)
        return false;
    for (size_t i = 0; i < integers->count; i++) {
        if (i == 0 || integers->values[i] != integers->values[i - 1])
            search->kinds[search->kind_count++].value = integers->values[i];
        search->kinds[search->kind_count - 1].left++;
    }
    search->weights = NEW_ARRAY(double, (search->goal + 1) * search->kind_count);
    search->path = NEW_ARRAY(Triple, search->goal);
    search->deepest = NEW_ARRAY(Triple, search->goal);
    return search->weights && search->path && search->deepest &&
           list_triples(search, cs_partition_target(integers));
}

static void search_free(PartitionSearch *search) {
    free(search->kinds);
    free(search->triples);
    free(search->weights);
    free(search->path);
    free(search->deepest);
}

static bool is_available(const Kind *kinds, Triple triple) {
    const uint32_t a = triple.kind[0], b = triple.kind[1], c = triple.kind[2];
    return kinds[a].left > 0 && kinds[c].left > 0 && kinds[b].left > (uint32_t)((a == b) + (b == c));
}

// Moves a triple just behind the open ones, and returns how many those now are.
static size_t close_triple(PartitionSearch *search, size_t index, size_t open) {
    const Triple closed = search->triples[index];
    search->triples[index] = search->triples[open - 1];
    search->triples[open - 1] = closed;
    return open - 1;
}

static size_t count_options(PartitionSearch *search, size_t open) {
    for (size_t kind = 0; kind < search->kind_count; kind++)
        search->kinds[kind].options = 0;
    for (size_t i = open; i-- > 0;) {
        const Triple triple = search->triples[i];
        if (!is_available(search->kinds, triple)) {
            open = close_triple(search, i, open);
            continue;
        }
        for (size_t k = 0; k < 3; k++)
            search->kinds[triple.kind[k]].options += k == 0 || triple.kind[k] != triple.kind[k - 1];
    }
    return open;
}

static size_t most_constrained(const PartitionSearch *search) {
    size_t chosen = 0;
    uint32_t fewest = UINT32_MAX;
    for (size_t kind = 0; kind < search->kind_count; kind++) {
        if (search->kinds[kind].left > 0 && search->kinds[kind].options < fewest) {
            fewest = search->kinds[kind].options;
            chosen = kind;
        }
    }
    return chosen;
}

static double weight_of(const double *weights, Triple triple) {
    return weights[triple.kind[0]] * weights[triple.kind[1]] * weights[triple.kind[2]];
}

static void scale_weights(PartitionSearch *search, size_t open, double *weights) {
    Kind *const kinds = search->kinds;
    for (size_t kind = 0; kind < search->kind_count; kind++)
        kinds[kind].share = 0;
    for (size_t i = 0; i < open; i++) {
        const double weight = weight_of(weights, search->triples[i]);
        for (size_t k = 0; k < 3; k++)
            kinds[search->triples[i].kind[k]].share += weight;
    }
    for (size_t kind = 0; kind < search->kind_count; kind++)
        if (kinds[kind].left > 0)
            weights[kind] = cs_clamp(weights[kind] * sqrt(kinds[kind].left / kinds[kind].share),
                                     1 / widest_weight, widest_weight);
}

// In a partition the weights of all integers multiply to those of its triples, whatever the weights are.
static bool is_refuted(const PartitionSearch *search, size_t open, const double *weights,
                       size_t triples_needed) {
    double heaviest = 0, total = 0;
    for (size_t i = 0; i < open; i++)
        heaviest = cs_max(heaviest, weight_of(weights, search->triples[i]));
    for (size_t kind = 0; kind < search->kind_count; kind++)
        if (search->kinds[kind].left > 0)
            total += search->kinds[kind].left * log(weights[kind]);
    return total > (double)triples_needed * log(heaviest) + refuting_margin;
}

// The open triple to try next, or SIZE_MAX at a dead end.
static size_t choose_triple(PartitionSearch *search, size_t depth, size_t open) {
    double *const weights = search->weights + depth * search->kind_count;
    const size_t kind = most_constrained(search);
    if (search->kinds[kind].options == 0)
        return SIZE_MAX;
    for (int round = 0; round < (depth ? SCALINGS : FIRST_SCALINGS); round++)
        scale_weights(search, open, weights);
    if (is_refuted(search, open, weights, search->goal - depth))
        return SIZE_MAX;
    size_t chosen = SIZE_MAX;
    double best = -1;
    for (size_t i = 0; i < open; i++) {
        const Triple triple = search->triples[i];
        if (triple.kind[0] != kind && triple.kind[1] != kind && triple.kind[2] != kind)
            continue;
        const double merit =
            weight_of(weights, triple) * (1 + search->noise * cs_random_unit(&search->random));
        chosen = merit > best ? i : chosen;
        best = cs_max(best, merit);
    }
    return chosen;
}

static bool must_stop(PartitionSearch *search) {
    const CsPatience patience = search->patience;
    search->gave_up = search->gave_up || cs_seconds() >= patience.deadline ||
                      (patience.keep_going && !patience.keep_going(patience.context));
    return search->gave_up || search->dead_ends_left == 0;
}

// Recurses once for each triple of the partition.
static CsPartitionOutcome descend(PartitionSearch *search, size_t depth, size_t open) {
    if (depth > search->deepest_count) {
        memcpy(search->deepest, search->path, depth * sizeof *search->path);
        search->deepest_count = depth;
    }
    if (depth == search->goal)
        return CS_PARTITION_FOUND;
    double *const weights = search->weights + depth * search->kind_count;
    while (!must_stop(search)) {
        open = count_options(search, open);
        size_t index = choose_triple(search, depth, open);
        if (index == SIZE_MAX) {
            search->dead_ends_left--;
            return CS_PARTITION_NONE;
        }
        const Triple triple = search->path[depth] = search->triples[index];
        memcpy(weights + search->kind_count, weights, search->kind_count * sizeof *weights);
        for (size_t k = 0; k < 3; k++)
            search->kinds[triple.kind[k]].left--;
        const CsPartitionOutcome outcome = descend(search, depth + 1, open);
        for (size_t k = 0; k < 3; k++)
            search->kinds[triple.kind[k]].left++;
        if (outcome != CS_PARTITION_NONE)
            return outcome;
        for (index = 0; memcmp(&search->triples[index], &triple, sizeof triple) != 0;)
            index++;
        open = close_triple(search, index, open);
    }
    return CS_PARTITION_GAVE_UP;
}

// Ever longer runs get away from an early mistake, and the last one is complete.
static CsPartitionOutcome run(PartitionSearch *search) {
    CsPartitionOutcome outcome = CS_PARTITION_GAVE_UP;
    for (size_t dead_ends = FIRST_DEAD_ENDS; outcome == CS_PARTITION_GAVE_UP && !search->gave_up;
         dead_ends += dead_ends / 2) {
        for (size_t kind = 0; kind < search->kind_count; kind++)
            search->weights[kind] = 1;
        search->dead_ends_left = dead_ends;
        outcome = descend(search, 0, search->triple_count);
        search->noise = 1;
    }
    return outcome;
}

static void write_grouping(PartitionSearch *search, CsIntegers *integers) {
    size_t count = 0;
    for (; count < 3 * search->deepest_count; count++) {
        Kind *const kind = &search->kinds[search->deepest[count / 3].kind[count % 3]];
        integers->values[count] = kind->value;
        kind->left--;
    }
    for (size_t kind = 0; kind < search->kind_count; kind++)
        for (uint32_t copy = 0; copy < search->kinds[kind].left; copy++)
            integers->values[count++] = search->kinds[kind].value;
}

bool cs_partition_search(CsIntegers *integers, CsPatience patience, CsPartitionOutcome *outcome) {
    PartitionSearch search = {.patience = patience};
    const bool ready = search_init(&search, integers);
    if (ready) {
        *outcome = run(&search);
        write_grouping(&search, integers);
    }
    search_free(&search);
    return ready;
}
