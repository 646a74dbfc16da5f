// A level method: the next trial is the nearest to the best prices under which every known tree has risen
// enough.
#include "core/proof/prices.h"

#include <string.h>

enum { PIVOTS_MOST = 100, PRODUCTS_PER_STEP = 16 };

// Shares of what the bound lacks of the aim.
#define FIRST_RISE 0.3
#define MOST_RISE 0.5
#define LEAST_RISE 0.02

#define INDEPENDENCE 0.02 // disks of like size have like prices, so these mostly move together
#define CAUTION 0.2       // a huge tree has found prices too high, and they should drop well clear of it
#define RIDGE 1e-10

static double radius_of(const CsPrices *prices, size_t rank) {
    return prices->disks->reach[CS_PROOF_WALL][rank];
}

// The first prices are a little under the lengths of the best supports.
void cs_prices_start(CsPrices *prices, const CsProofDisks *disks, size_t count) {
    prices->disks = disks;
    prices->count = count;
    prices->clock = 0;
    size_t unit = 0;
    double longest = 0;
    for (size_t last = 0; last < count; last++) {
        double total = 0;
        for (size_t rank = 0; rank <= last; rank++)
            total += disks->reach[rank][last] - radius_of(prices, last);
        unit = total > longest ? last : unit;
        longest = cs_max(longest, total);
    }
    memset(prices->best, 0, sizeof prices->best);
    for (size_t rank = 0; rank <= unit; rank++)
        prices->best[rank] = 1.8 * (disks->reach[rank][unit] - radius_of(prices, unit));
    prices->longest_step = radius_of(prices, unit) / 4;
    for (size_t at = 0; at < CS_CUTS_MOST; at++)
        prices->cuts[at].used = 0;
    cs_prices_resume(prices, 0);
}

void cs_prices_resume(CsPrices *prices, size_t counted) {
    for (CsCut *cut = prices->cuts; cut < prices->cuts + CS_CUTS_MOST; cut++) {
        cut->weight = 0;
        for (size_t kind = 0; kind < counted && cut->used; kind++)
            if (cut->surplus[kind] != 0)
                cut->used = 0;
    }
    memcpy(prices->trial, prices->best, sizeof prices->trial);
    prices->bound = -INFINITY;
}

static double dot(const double *one, const double *other, size_t count) {
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += one[i] * other[i];
    return total;
}

static void add_cut(CsPrices *prices, const CsTree *tree) {
    const size_t count = prices->count;
    size_t place = 0;
    for (size_t at = 0; at < CS_CUTS_MOST; at++)
        place = prices->cuts[at].used < prices->cuts[place].used ? at : place;
    CsCut *const cut = &prices->cuts[place];
    *cut = (CsCut){.span = tree->value + dot(tree->surplus, prices->trial, count),
                   .demand = cs_max(1, CAUTION * tree->size / (double)count),
                   .used = ++prices->clock};
    memcpy(cut->surplus, tree->surplus, sizeof cut->surplus);
    for (size_t i = 0; i < count; i++) {
        cut->pull[i] = INDEPENDENCE * radius_of(prices, i) * cut->surplus[i];
        for (size_t j = 0; j < count; j++)
            cut->pull[i] += radius_of(prices, i > j ? i : j) * cut->surplus[j];
    }
    for (size_t at = 0; at < CS_CUTS_MOST; at++)
        if (prices->cuts[at].used)
            prices->product[place][at] = prices->product[at][place] =
                dot(cut->pull, prices->cuts[at].surplus, count);
}

bool cs_prices_learn(CsPrices *prices, const CsTree *tree, double aim) {
    add_cut(prices, tree);
    prices->failures = tree->value > prices->bound ? 0 : prices->failures + 1;
    if (prices->failures > 0) {
        // Among nearly equal disks, rounding can hide that the rise is out of reach.
        prices->rise /= prices->failures % prices->count ? 1 : 2;
        return false;
    }
    if (prices->bound == -INFINITY)
        prices->rise = FIRST_RISE * (aim - tree->value);
    else if (tree->value - prices->bound > prices->rise / 2)
        prices->rise *= 1.5;
    prices->bound = tree->value;
    memcpy(prices->best, prices->trial, sizeof prices->best);
    return true;
}

// The cuts that a step is to meet exactly.
typedef struct {
    size_t count;
    size_t cut[CS_CUTS_MOST];
    double weight[CS_CUTS_MOST];
} Binding;

// Finds their weights by Cholesky's method, and returns the squared length of the step.
static double solve_binding(const CsPrices *prices, const double *lack, Binding *binding) {
    double factor[CS_CUTS_MOST][CS_CUTS_MOST], *const weight = binding->weight;
    for (size_t i = 0; i < binding->count; i++) {
        const double *const product = prices->product[binding->cut[i]], own = product[binding->cut[i]];
        for (size_t j = 0; j < i; j++)
            factor[i][j] = (product[binding->cut[j]] - dot(factor[i], factor[j], j)) / factor[j][j];
        factor[i][i] = sqrt(cs_max(own - dot(factor[i], factor[i], i), 0) + RIDGE * own);
        weight[i] = (lack[binding->cut[i]] - dot(factor[i], weight, i)) / factor[i][i];
    }
    const double length = dot(weight, weight, binding->count);
    for (size_t i = binding->count; i-- > 0;) {
        weight[i] /= factor[i][i];
        for (size_t j = 0; j < i; j++)
            weight[j] -= factor[i][j] * weight[i];
    }
    return length;
}

// Moves the weights towards the new ones, until one would be negative. Returns whether they got there.
static bool move_weights(CsPrices *prices, const Binding *binding) {
    double share = 1;
    size_t leaving = binding->count;
    for (size_t i = 0; i < binding->count; i++) {
        const double old = prices->cuts[binding->cut[i]].weight;
        if (binding->weight[i] < 0 && old / (old - binding->weight[i]) < share) {
            share = old / (old - binding->weight[i]);
            leaving = i;
        }
    }
    for (size_t i = 0; i < binding->count; i++) {
        double *const weight = &prices->cuts[binding->cut[i]].weight;
        *weight = i == leaving ? 0 : *weight + share * (binding->weight[i] - *weight);
    }
    return leaving == binding->count;
}

static size_t furthest_cut(const CsPrices *prices, const double *lack, const Binding *binding) {
    size_t furthest = CS_CUTS_MOST;
    double most = 0;
    for (size_t at = 0; at < CS_CUTS_MOST; at++) {
        if (!prices->cuts[at].used || prices->cuts[at].weight > 0 || prices->product[at][at] <= 0)
            continue;
        double left = lack[at];
        for (size_t i = 0; i < binding->count; i++)
            left -= prices->product[at][binding->cut[i]] * binding->weight[i];
        if (left > prices->rise / 100 && left * left > most * prices->product[at][at]) {
            most = left * left / prices->product[at][at];
            furthest = at;
        }
    }
    return furthest;
}

// Weighs the cuts for the shortest step that gives the rise. Returns false if that step is too long.
static bool find_step(CsPrices *prices, int64_t *steps) {
    double lack[CS_CUTS_MOST] = {0};
    for (size_t at = 0; at < CS_CUTS_MOST; at++) {
        const CsCut *const cut = &prices->cuts[at];
        if (cut->used)
            lack[at] = prices->bound + prices->rise * cut->demand - cut->span +
                       dot(cut->surplus, prices->best, prices->count);
    }
    for (size_t pivots = 0, entering = CS_CUTS_MOST; pivots < PIVOTS_MOST; pivots++) {
        Binding binding = {0};
        for (size_t at = 0; at < CS_CUTS_MOST; at++)
            if (prices->cuts[at].weight > 0 || at == entering)
                binding.cut[binding.count++] = at;
        *steps -= (int64_t)((binding.count + 4) * (binding.count * binding.count / 6 + CS_CUTS_MOST) /
                            PRODUCTS_PER_STEP);
        const double length = solve_binding(prices, lack, &binding);
        entering = CS_CUTS_MOST;
        if (!move_weights(prices, &binding))
            continue;
        if (length > prices->longest_step)
            return false;
        entering = furthest_cut(prices, lack, &binding);
        if (entering == CS_CUTS_MOST)
            break;
    }
    return true;
}

bool cs_prices_propose(CsPrices *prices, double aim, int64_t *steps) {
    prices->rise = cs_min(prices->rise, MOST_RISE * (aim - prices->bound));
    while (prices->rise > LEAST_RISE * (aim - prices->bound) && !find_step(prices, steps))
        prices->rise /= 2;
    if (prices->rise <= LEAST_RISE * (aim - prices->bound))
        return false;
    memcpy(prices->trial, prices->best, sizeof prices->trial);
    for (CsCut *cut = prices->cuts; cut < prices->cuts + CS_CUTS_MOST; cut++) {
        for (size_t kind = 0; cut->weight > 0 && kind < prices->count; kind++)
            prices->trial[kind] -= cut->weight * cut->pull[kind];
        cut->used = cut->weight > 0 ? prices->clock : cut->used;
    }
    // Prices far above the span would drown it in their rounding.
    for (size_t kind = 0; kind < prices->count; kind++)
        if (!(fabs(prices->trial[kind]) <= 8 * radius_of(prices, 0)))
            return false;
    return true;
}
