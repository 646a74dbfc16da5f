// Solves the k largest disks for growing k. Each optimum is a lower bound, and a start for the next.
#include "core/proof/proof.h"

#include "base/memory.h"
#include "core/proof/prices.h"
#include "core/proof/search.h"

#include <string.h>

enum { STEPS_PER_WORK = 100, DECISIVE_MOST = 24, DETAIL_GROWTH = 4, DETAIL_MOST = 1 << 17 };

// The bound from walks is so near the optimum that it pays to look just above it first.
#define FIRST_STRIDE 2e-5
#define STRIDE_GROWTH 1.5

// An order must be shorter by this much to count. It is far above rounding, and far below the tolerance.
#define MARGIN (CS_PROOF_TOLERANCE / 16)

struct CsProof {
    CsProofLimits limits;
    CsProofDisks disks;
    CsProofSearch search;
    CsWalks walks;
    CsPrices *prices; // while they are being improved
    int64_t patience; // steps of search until then
    double stride;    // how far above the lower bound the search looks, relatively
    size_t detail;    // of the next walks
    bool has_every_disk, finished;
    CsProofOrder largest; // the best order of the disks being searched
    CsProofOrder whole;   // the best order of all the disks
    double lower_bound;
    uint32_t ranks[CS_PROOF_MOST];
};

// Among very many disks, the search can help only if a few large ones decide the span.
static bool few_decide(const double *ranked_radius, size_t count) {
    double sum = 0, best_of_few = 0;
    for (size_t rank = 0; rank < count; rank++) {
        const double unit = sqrt(ranked_radius[rank]);
        sum += unit;
        const double support = unit * (2 * sum - (double)(rank + 1) * unit);
        if (rank < DECISIVE_MOST)
            best_of_few = cs_max(best_of_few, support);
        else if (support > best_of_few)
            return false;
    }
    return true;
}

CsProof *cs_proof_create_limited(const double *ranked_radius, size_t count, CsProofLimits limits) {
    CsProof *const proof = NEW_ARRAY(CsProof, 1);
    if (!proof)
        return NULL;
    CsProofDisks *const disks = &proof->disks;
    disks->count = cs_fewer(count, CS_PROOF_MOST);
    for (size_t rank = 0; rank < disks->count; rank++) {
        disks->size[rank] = sqrt(ranked_radius[rank]);
        disks->reach[CS_PROOF_WALL][rank] = ranked_radius[rank];
        for (size_t other = 0; other <= rank; other++)
            disks->reach[rank][other] = disks->reach[other][rank] =
                cs_reach(ranked_radius[rank], ranked_radius[other]);
    }
    proof->has_every_disk = count <= CS_PROOF_MOST;
    proof->finished = count == 0 || (!proof->has_every_disk && !few_decide(ranked_radius, count));
    proof->largest = (CsProofOrder){0};
    proof->whole = (CsProofOrder){.span = INFINITY};
    proof->lower_bound = 0;
    proof->walks = (CsWalks){0};
    proof->prices = NULL;
    proof->limits = limits;
    proof->patience = 0;
    if (cs_proof_search_init(&proof->search, disks, limits.table_entries))
        return proof;
    cs_proof_destroy(proof);
    return NULL;
}

CsProof *cs_proof_create(const double *ranked_radius, size_t count) {
    // An entry takes 52 bytes, and the walks at most 32 MB.
    const CsProofLimits limits = {.table_entries = 1 << 22, .first_detail = 2000, .patience = 10000};
    return cs_proof_create_limited(ranked_radius, count, limits);
}

void cs_proof_destroy(CsProof *proof) {
    if (!proof)
        return;
    cs_proof_search_free(&proof->search);
    cs_walks_free(&proof->walks);
    cs_prices_destroy(proof->prices);
    free(proof);
}

// The least distance from a wall to a disk that follows the first `count` of a row, placed at x.
static double offer_after(const CsProofDisks *disks, const uint8_t *row, const double *x, size_t count,
                          size_t rank) {
    double offer = disks->reach[CS_PROOF_WALL][rank];
    for (size_t i = count; i-- > 0;) {
        offer = cs_max(offer, x[i] + disks->reach[rank][row[i]]);
        if (row[i] < rank)
            break;
    }
    return offer;
}

// Adds the next largest disk where it widens the span least, and of such gaps in the tightest.
static void insert_next(const CsProofDisks *disks, CsProofOrder *order) {
    const size_t count = order->count;
    uint8_t mirror[CS_PROOF_MOST];
    double from_left[CS_PROOF_MOST], from_right[CS_PROOF_MOST];
    for (size_t i = 0; i < count; i++) {
        mirror[i] = order->rank[count - 1 - i];
        from_left[i] = offer_after(disks, order->rank, from_left, i, order->rank[i]);
        from_right[i] = offer_after(disks, mirror, from_right, i, mirror[i]);
    }
    size_t best_slot = 0;
    double best = INFINITY;
    for (size_t slot = 0; slot <= count; slot++) {
        const double through = offer_after(disks, order->rank, from_left, slot, count) +
                               offer_after(disks, mirror, from_right, count - slot, count);
        if (best > order->span ? through < best : through > best && through <= order->span) {
            best = through;
            best_slot = slot;
        }
    }
    memmove(&order->rank[best_slot + 1], &order->rank[best_slot], count - best_slot);
    order->rank[best_slot] = (uint8_t)order->count++;
    order->span = cs_max(order->span, best);
}

static void complete_the_order(CsProof *proof, int64_t *steps) {
    if (!proof->has_every_disk)
        return;
    CsProofOrder order = proof->largest;
    while (order.count < proof->disks.count && order.span < proof->whole.span) {
        insert_next(&proof->disks, &order);
        *steps -= (int64_t)order.count;
    }
    if (order.span < proof->whole.span)
        proof->whole = order;
}

static bool is_settled(const CsProof *proof, double span) {
    return span <= proof->lower_bound * (1 + 2 * MARGIN);
}

static void drop_prices(CsProof *proof) {
    cs_prices_destroy(proof->prices);
    proof->prices = NULL;
}

static void take_next_disk(CsProof *proof, int64_t *steps) {
    insert_next(&proof->disks, &proof->largest);
    complete_the_order(proof, steps);
    drop_prices(proof);
    proof->patience = proof->limits.patience;
    // One more disk needs more detail than the last did.
    const size_t needed = 2 * proof->walks.stop_count;
    proof->detail = needed > proof->limits.first_detail ? needed : proof->limits.first_detail;
    proof->stride = INFINITY;
    cs_proof_search_start(&proof->search, proof->largest.count, NULL);
}

// Returns false when out of memory.
static bool start_pricing(CsProof *proof) {
    cs_walks_free(&proof->walks);
    proof->prices = cs_prices_create(&proof->disks, proof->largest.count);
    proof->patience = proof->limits.patience;
    return proof->prices && cs_walks_init(&proof->walks, &proof->disks, proof->largest.count, proof->detail);
}

// The search that follows gets as long as the pricing took, before a more detailed one is tried.
static void price_on(CsProof *proof, int64_t *steps) {
    const int64_t before = *steps;
    double bound = 0;
    if (cs_prices_improve(proof->prices, &proof->walks, &bound, steps)) {
        drop_prices(proof);
        proof->detail *= DETAIL_GROWTH;
        proof->stride = FIRST_STRIDE;
        cs_proof_search_start(&proof->search, proof->largest.count, &proof->walks);
    }
    proof->patience += before - *steps;
    proof->lower_bound = cs_max(proof->lower_bound, bound * (1 - MARGIN));
}

// Returns false when out of memory.
static bool search_on(CsProof *proof, double best_span, int64_t *steps) {
    if (proof->patience <= 0 && proof->detail <= DETAIL_MOST && proof->largest.count >= CS_WALKS_FEWEST_DISKS)
        return start_pricing(proof);
    double target = cs_min(proof->largest.span, best_span) * (1 - MARGIN);
    if (proof->search.walks)
        target = cs_min(target, proof->lower_bound * (1 + proof->stride));
    const int64_t before = *steps;
    const CsSearchOutcome outcome = cs_proof_search_run(&proof->search, target, steps, &proof->largest);
    proof->patience -= before - *steps;
    if (outcome == CS_SEARCH_FOUND) {
        complete_the_order(proof, steps);
    } else if (outcome == CS_SEARCH_EXHAUSTED) {
        proof->lower_bound = cs_max(proof->lower_bound, target);
        proof->stride *= STRIDE_GROWTH;
        cs_proof_search_start(&proof->search, proof->largest.count, proof->search.walks);
    }
    return outcome != CS_SEARCH_NO_MEMORY;
}

// Disks that are hard to solve need not be, if they are seen to beat a span that was found in some other way.
static bool is_better_skipped(const CsProof *proof, double best_span) {
    return proof->patience <= 0 && proof->search.walks && !proof->prices &&
           proof->largest.count < proof->disks.count && proof->largest.span < best_span * (1 - MARGIN) &&
           best_span < proof->whole.span * (1 - MARGIN) && proof->has_every_disk;
}

bool cs_proof_advance(CsProof *proof, double best_span, unsigned work, CsProofNews *news) {
    int64_t steps = (int64_t)work * STEPS_PER_WORK;
    while (!proof->finished) {
        const double shortest = cs_min(best_span, proof->whole.span);
        const bool solved = is_settled(proof, proof->largest.span);
        if (is_settled(proof, shortest) || (solved && proof->largest.count == proof->disks.count))
            proof->finished = true;
        else if (steps <= 0)
            break;
        else if (solved || is_better_skipped(proof, best_span))
            take_next_disk(proof, &steps);
        else if (proof->prices)
            price_on(proof, &steps);
        else if (!search_on(proof, shortest, &steps))
            return false;
    }
    *news = (CsProofNews){.lower_bound = proof->lower_bound, .finished = proof->finished};
    if (proof->whole.span < best_span * (1 - CS_ROUNDING)) {
        for (size_t i = 0; i < proof->whole.count; i++)
            proof->ranks[i] = proof->whole.rank[i];
        news->ranks = proof->ranks;
    }
    return true;
}
