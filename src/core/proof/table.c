#include "core/proof/table.h"

#include "base/memory.h"
#include "base/random.h"

enum { BLOCKERS_MOST = 4, FIRST_CAPACITY = 64 };

// Distances are from the blockers, so an entry serves wherever on the shelf they stand.
struct CsProofEntry {
    CsRankSet set;
    double to_wall[BLOCKERS_MOST];
    uint8_t blocker[BLOCKERS_MOST]; // the last one is repeated to fill the array
    uint32_t next;
};

static uint32_t *bucket_of(const CsProofTable *table, CsRankSet set, uint8_t blocker) {
    CsRandom hash = {set * (CS_PROOF_WALL + 1) + blocker};
    return &table->buckets[cs_random_below(&hash, table->capacity)];
}

void cs_proof_table_free(CsProofTable *table) {
    free(table->entries);
    free(table->buckets);
}

// If every offer is at least d further right than the entry's, then so is the right wall.
static double entry_bound(const CsProofEntry *entry, const CsProofDisks *disks, const CsProofState *state,
                          double to_beat) {
    double bound = INFINITY;
    for (size_t i = state->count; i-- > 0 && bound > to_beat;)
        for (size_t j = 0; j < BLOCKERS_MOST; j++)
            bound = cs_min(bound, state->offer[i] - disks->reach[entry->blocker[j]][state->rank[i]] +
                                      entry->to_wall[j]);
    return bound;
}

double cs_proof_table_bound(const CsProofTable *table, const CsProofDisks *disks, const CsProofState *state,
                            double enough) {
    double bound = 0;
    if (table->count == 0)
        return bound;
    for (uint32_t at = *bucket_of(table, state->set, state->blocker[0]); at != CS_NONE && bound < enough;
         at = table->entries[at].next)
        if (table->entries[at].set == state->set)
            bound = cs_max(bound, entry_bound(&table->entries[at], disks, state, bound));
    return bound;
}

static void link_entry(CsProofTable *table, size_t at) {
    CsProofEntry *const entry = &table->entries[at];
    uint32_t *const bucket = bucket_of(table, entry->set, entry->blocker[0]);
    entry->next = *bucket;
    *bucket = (uint32_t)at;
}

static bool grow(CsProofTable *table) {
    const size_t capacity = cs_fewer(table->capacity ? 2 * table->capacity : FIRST_CAPACITY, table->most);
    CsProofEntry *const entries = realloc(table->entries, capacity * sizeof *entries);
    if (!entries)
        return false;
    table->entries = entries;
    uint32_t *const buckets = NEW_ARRAY(uint32_t, capacity);
    if (!buckets)
        return false;
    free(table->buckets);
    table->buckets = buckets;
    table->capacity = capacity;
    return true;
}

// Keeps the newer half, and of the older half a sixth of the table at most: the entries with the most disks.
static void forget(CsProofTable *table) {
    const size_t older = (table->count + 1) / 2;
    size_t with_disks[CS_PROOF_MOST + 1] = {0}, fewest = CS_PROOF_MOST + 1, kept = 0;
    for (size_t at = 0; at < older; at++)
        with_disks[__builtin_popcountll(table->entries[at].set)]++;
    for (size_t total = 0; fewest > 0 && total + with_disks[fewest - 1] <= older / 3;)
        total += with_disks[--fewest];
    for (size_t at = 0; at < table->count; at++)
        if (at >= older || (size_t)__builtin_popcountll(table->entries[at].set) >= fewest)
            table->entries[kept++] = table->entries[at];
    table->count = kept;
}

static bool make_room(CsProofTable *table) {
    if (table->capacity == table->most)
        forget(table);
    else if (!grow(table))
        return false;
    for (size_t at = 0; at < table->capacity; at++)
        table->buckets[at] = CS_NONE;
    for (size_t at = 0; at < table->count; at++)
        link_entry(table, at);
    return true;
}

// Returns false if the state has more blockers than an entry holds.
static bool describe(const CsProofDisks *disks, const CsProofState *state, double bound,
                     CsProofEntry *entry) {
    size_t count = 0;
    entry->set = state->set;
    for (size_t i = 0; i < state->count; i++) {
        const uint8_t blocker = state->blocker[i];
        if (i > 0 && blocker == state->blocker[i - 1])
            continue;
        if (count == BLOCKERS_MOST)
            return false;
        for (size_t j = count++; j < BLOCKERS_MOST; j++) {
            entry->blocker[j] = blocker;
            entry->to_wall[j] = bound - state->offer[i] + disks->reach[blocker][state->rank[i]];
        }
    }
    return true;
}

static bool supersedes(const CsProofEntry *entry, const CsProofEntry *old) {
    if (entry->set != old->set)
        return false;
    for (size_t j = 0; j < BLOCKERS_MOST; j++)
        if (entry->blocker[j] != old->blocker[j] || entry->to_wall[j] < old->to_wall[j])
            return false;
    return true;
}

bool cs_proof_table_learn(CsProofTable *table, const CsProofDisks *disks, const CsProofState *state,
                          double bound) {
    CsProofEntry entry = {0};
    if (!describe(disks, state, bound, &entry))
        return true;
    if (table->count == table->capacity && !make_room(table))
        return false;
    for (uint32_t at = *bucket_of(table, entry.set, entry.blocker[0]); at != CS_NONE;
         at = table->entries[at].next) {
        if (supersedes(&entry, &table->entries[at])) {
            entry.next = table->entries[at].next;
            table->entries[at] = entry;
            return true;
        }
    }
    table->entries[table->count] = entry;
    link_entry(table, table->count++);
    return true;
}
