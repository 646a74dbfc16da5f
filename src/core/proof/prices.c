// The prices are the duals of a linear program: mix walks so that each disk is used once, at the least
// length. The simplex method solves it over the walks seen so far, and its duals ask for the next walk.
#include "core/proof/prices.h"

#include "base/memory.h"

#include <string.h>

enum { WALKS_MOST = 1000, PIVOTS_MOST = 100 };

#define STEADINESS 0.85 // the weight of the best prices in the next to try; the duals alone swing wildly
#define CLOSE_ENOUGH 2e-5
#define NEGLIGIBLE 1e-9

struct CsPrices {
    size_t count, walk_count;
    double best[CS_PROOF_MOST], best_bound;
    double ceiling; // on the size of a price, which keeps rounding small beside the span
    double dual[CS_PROOF_MOST];
    double share[CS_PROOF_MOST];                  // of each walk in the mix
    double inverse[CS_PROOF_MOST][CS_PROOF_MOST]; // of their uses
    CsWalk walks[WALKS_MOST];
};

// The first mix has each disk alone, at a length that any real walk beats.
CsPrices *cs_prices_create(const CsProofDisks *disks, size_t count) {
    CsPrices *const prices = NEW_ZEROED(CsPrices, 1);
    if (!prices)
        return NULL;
    prices->count = count;
    prices->ceiling = 4 * disks->reach[0][0];
    for (size_t rank = 0; rank < count; rank++) {
        const double unit = disks->size[count / 2];
        prices->best[rank] = cs_max(0, 2 * unit * (2 * disks->size[rank] - unit));
        prices->dual[rank] = prices->best[rank] + disks->reach[0][0] / 4;
        prices->share[rank] = prices->inverse[rank][rank] = 1;
    }
    return prices;
}

void cs_prices_destroy(CsPrices *prices) {
    free(prices);
}

static double weigh(const CsWalk *walk, const double *weight, size_t count) {
    double total = 0;
    for (size_t rank = 0; rank < count; rank++)
        total += weight[rank] * walk->uses[rank];
    return total;
}

// Brings a walk into the mix, where it saves `saving` for each unit of its share.
static void pivot(CsPrices *prices, const CsWalk *walk, double saving) {
    const size_t count = prices->count;
    double displaced[CS_PROOF_MOST], share = INFINITY;
    size_t out = count;
    for (size_t row = 0; row < count; row++) {
        displaced[row] = weigh(walk, prices->inverse[row], count);
        if (displaced[row] > NEGLIGIBLE && (prices->share[row] + NEGLIGIBLE) / displaced[row] < share) {
            share = (prices->share[row] + NEGLIGIBLE) / displaced[row];
            out = row;
        }
    }
    if (out == count)
        return;
    for (size_t rank = 0; rank < count; rank++) {
        prices->inverse[out][rank] /= displaced[out];
        prices->dual[rank] -= saving * prices->inverse[out][rank];
    }
    for (size_t row = 0; row < count; row++) {
        prices->share[row] = row == out ? share : cs_max(0, prices->share[row] - share * displaced[row]);
        for (size_t rank = 0; row != out && rank < count; rank++)
            prices->inverse[row][rank] -= displaced[row] * prices->inverse[out][rank];
    }
}

static void solve_mix(CsPrices *prices, int64_t *steps) {
    for (size_t pivots = 0; pivots < PIVOTS_MOST; pivots++) {
        const CsWalk *entering = NULL;
        double most = NEGLIGIBLE * prices->ceiling;
        for (const CsWalk *walk = prices->walks; walk < prices->walks + prices->walk_count; walk++) {
            const double saving = weigh(walk, prices->dual, prices->count) - walk->length;
            if (saving > most) {
                most = saving;
                entering = walk;
            }
        }
        *steps -= (int64_t)prices->walk_count / 2;
        if (!entering)
            return;
        pivot(prices, entering, most);
    }
}

bool cs_prices_improve(CsPrices *prices, CsWalks *walks, double *bound, int64_t *steps) {
    double trial[CS_PROOF_MOST], mix_length = 0;
    for (size_t rank = 0; rank < prices->count; rank++) {
        const double dual = cs_clamp(prices->dual[rank], -prices->ceiling, prices->ceiling);
        trial[rank] = prices->walk_count ? STEADINESS * prices->best[rank] + (1 - STEADINESS) * dual
                                         : prices->best[rank];
        mix_length += prices->dual[rank];
    }
    if (prices->walk_count == WALKS_MOST || mix_length <= prices->best_bound * (1 + CLOSE_ENOUGH)) {
        *bound = cs_max(*bound, cs_walks_solve(walks, prices->best, true, steps));
        return true;
    }
    const double reached = cs_walks_solve(walks, trial, false, steps);
    if (reached > prices->best_bound) {
        prices->best_bound = reached;
        memcpy(prices->best, trial, prices->count * sizeof *trial);
    }
    *bound = cs_max(*bound, reached);
    prices->walks[prices->walk_count++] = cs_walks_best(walks);
    solve_mix(prices, steps);
    return false;
}
