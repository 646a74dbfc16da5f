// Solves the k largest disks for growing k. Each optimum is a lower bound, and a start for the next.
#include "core/proof/proof.h"

#include "base/memory.h"
#include "core/proof/search.h"
#include "system/threads.h"

enum { STEPS_PER_WORK = 400, DECISIVE_MOST = 24 };

// An order must be shorter by this much to count. It is far above rounding, and far below the tolerance.
#define MARGIN (CS_PROOF_TOLERANCE / 16)

struct CsProof {
    CsProofLimits limits;
    CsProofDisks disks;
    CsProofSearch search;
    bool has_every_disk, searching, finished;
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
    CsProof *const proof = NEW_ZEROED(CsProof, 1);
    if (!proof)
        return NULL;
    cs_proof_disks_init(&proof->disks, ranked_radius, count);
    proof->has_every_disk = count <= CS_PROOF_MOST;
    proof->finished = count == 0 || (!proof->has_every_disk && !few_decide(ranked_radius, count));
    proof->whole.span = INFINITY;
    proof->limits = limits;
    return proof;
}

CsProof *cs_proof_create(const double *ranked_radius, size_t count) {
    const CsProofLimits limits = {.unpriced = 2000, .forest = 3200000, .front = 128, .stride = 1e-4};
    return cs_proof_create_limited(ranked_radius, count, limits);
}

void cs_proof_destroy(CsProof *proof) {
    if (!proof)
        return;
    cs_proof_search_free(&proof->search);
    free(proof);
}

static void complete_the_order(CsProof *proof, int64_t *steps) {
    if (!proof->has_every_disk)
        return;
    CsProofOrder order = proof->largest;
    while (order.count < proof->disks.count && order.span < proof->whole.span) {
        cs_proof_insert(&proof->disks, &order, order.count);
        *steps -= 2 * (int64_t)order.count;
    }
    if (order.span < proof->whole.span)
        proof->whole = order;
}

static bool is_settled(const CsProof *proof, double span) {
    return span <= proof->lower_bound * (1 + 2 * MARGIN);
}

// Disks that are seen to beat the shortest order of all cannot prove it, so they need not be solved.
static bool needs_more_disks(const CsProof *proof, double shortest) {
    return is_settled(proof, proof->largest.span) ||
           (proof->has_every_disk && proof->largest.span < shortest * (1 - MARGIN));
}

// Every search starts afresh, so a long one is followed by one of several more disks.
static void take_more_disks(CsProof *proof, int64_t *steps) {
    CsProofOrder *const order = &proof->largest;
    const size_t more = proof->searching ? 1 + order->count / 10 : 1;
    for (size_t taken = 0; taken < more && order->count < proof->disks.count; taken++)
        cs_proof_insert(&proof->disks, order, order->count);
    if (proof->searching || order->count == 1)
        complete_the_order(proof, steps);
    proof->searching = false;
}

// Returns false when out of memory.
static bool search_on(CsProof *proof, double shortest, int64_t *steps) {
    CsProofSearch *const search = &proof->search;
    if (!proof->searching &&
        !cs_proof_search_start(search, &proof->disks, proof->largest.count, proof->limits))
        return false;
    proof->searching = true;
    const double target = cs_min(proof->largest.span, shortest) * (1 - MARGIN);
    const CsSearchOutcome outcome = cs_proof_search_run(search, target, steps);
    proof->lower_bound = cs_max(proof->lower_bound, search->bound * (1 - MARGIN / 2));
    if (search->order.span < proof->largest.span) {
        proof->largest = search->order;
        complete_the_order(proof, steps);
    }
    proof->finished = outcome == CS_SEARCH_GIVEN_UP;
    return outcome != CS_SEARCH_NO_MEMORY;
}

bool cs_proof_advance(CsProof *proof, double best_span, unsigned work, CsProofNews *news) {
    int64_t steps = (int64_t)work * STEPS_PER_WORK;
    while (!proof->finished) {
        cs_yield();
        const double shortest = cs_min(best_span, proof->whole.span);
        const bool has_more = proof->largest.count < proof->disks.count;
        if (is_settled(proof, shortest) || (!has_more && is_settled(proof, proof->largest.span)))
            proof->finished = true;
        else if (steps <= 0)
            break;
        else if (has_more && needs_more_disks(proof, shortest))
            take_more_disks(proof, &steps);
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
