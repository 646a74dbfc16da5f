// How short an order `best` finds in a fixed time, beside the greedy's, where no proof is in reach.
// Usage: bench_search [all|published|DISKS [SEEDS [SECONDS [FAMILY]]]]
#include "base/memory.h"
#include "core/generate.h"
#include "system/threads.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    const char *rows;
    uint64_t seeds;
    double seconds;
    const char *family; // NULL for all
} Plan;

typedef struct {
    double greedy, best; // per cent above the chain bound
    double gap;          // per cent above the bound that the search proved
    double span, seconds;
} Outcome;

static bool solve(const double *radius, size_t count, double seconds, Outcome *outcome) {
    size_t *const order = NEW_ARRAY(size_t, count);
    double *const x = NEW_ARRAY(double, count);
    const coinshelf_options options = {.time_limit = seconds};
    coinshelf_facts facts;
    coinshelf_result greedy, best;
    bool solved = order && x && coinshelf_find_facts(radius, count, &facts) == COINSHELF_OK &&
                  coinshelf_solve(COINSHELF_GREEDY, radius, count, NULL, order, x, &greedy) == COINSHELF_OK;
    const double start = cs_seconds();
    solved =
        solved && coinshelf_solve(COINSHELF_BEST, radius, count, &options, order, x, &best) == COINSHELF_OK;
    if (solved)
        *outcome =
            (Outcome){100 * (greedy.span / facts.chain_bound - 1), 100 * (best.span / facts.chain_bound - 1),
                      100 * (best.span / best.lower_bound - 1), best.span, cs_seconds() - start};
    free(order);
    free(x);
    return solved;
}

static bool measure_family(const Plan *plan, CsRecipe recipe) {
    const uint64_t seeds = recipe.family == CS_HARMONIC ? 1 : plan->seeds;
    double greedy = 0, best = 0, gap = 0, worst = 0, longest = 0;
    for (recipe.seed = 1; recipe.seed <= seeds; recipe.seed++) {
        Shelf shelf = {0};
        Outcome outcome;
        const bool solved =
            cs_generate(recipe, &shelf) && solve(shelf.radius, shelf.count, plan->seconds, &outcome);
        shelf_free(&shelf);
        if (!solved)
            return false;
        greedy += outcome.greedy / (double)seeds;
        best += outcome.best / (double)seeds;
        gap += outcome.gap / (double)seeds;
        worst = cs_max(worst, outcome.gap);
        longest = cs_max(longest, outcome.seconds);
    }
    printf("%7zu %-11s ", recipe.count, cs_family_names[recipe.family]);
    if (cs_heavy_tailed(recipe.family))
        printf("%7s", "");
    else
        printf("to %-4g", recipe.most);
    printf("  greedy %5.2f %%  best %5.3f %%  certified gap %5.3f %% (worst %5.3f %%, longest %.2f s)\n",
           greedy, best, gap, worst, longest);
    return fflush(stdout) == 0;
}

static bool measure_random(const Plan *plan, size_t count) {
    static const CsRecipe recipes[] = {{CS_UNIFORM, 0, 1, 100, 0},      {CS_LOG_UNIFORM, 0, 1, 36, 0},
                                       {CS_LOG_UNIFORM, 0, 1, 1000, 0}, {.family = CS_HARMONIC},
                                       {.family = CS_PARETO},           {.family = CS_LOG_NORMAL}};
    for (size_t i = 0; i < COUNT_OF(recipes); i++) {
        CsRecipe recipe = recipes[i];
        recipe.count = count;
        if ((!plan->family || strcmp(plan->family, cs_family_names[recipe.family]) == 0) &&
            !measure_family(plan, recipe))
            return false;
    }
    return true;
}

static bool names_family(const char *name) {
    for (CsFamily family = 0; family < CS_FAMILY_COUNT; family++)
        if (family != CS_GREEDY_TRAP && strcmp(name, cs_family_names[family]) == 0)
            return true;
    return false;
}

// The spans are those of the best orders in github.com/falker47/ringmin, with walls added.
static double published_span(size_t count, int power) {
    if (power == 1)
        return count == 800 ? 567445.716 : 0;
    return count == 1600 ? 2280608369 : 0;
}

static bool measure_powers(const Plan *plan, int power) {
    enum { FEWEST = 200, MOST = 3200 };
    double radius[MOST];
    for (size_t i = 0; i < MOST; i++)
        radius[i] = pow((double)i + 1, power);
    for (size_t count = FEWEST; count <= MOST; count *= 2) {
        Outcome outcome;
        if (!solve(radius, count, plan->seconds, &outcome))
            return false;
        printf("%7zu %-19s  greedy %5.2f %%  best %5.3f %%  span %.3f", count,
               power == 1 ? "integers" : "squares", outcome.greedy, outcome.best, outcome.span);
        const double published = published_span(count, power);
        if (published > 0)
            printf("  published %.3f: %s", published, outcome.span < published ? "beaten" : "MISSED");
        printf("\n");
    }
    return fflush(stdout) == 0;
}

int main(int argc, char **argv) {
    const Plan plan = {argc > 1 ? argv[1] : "all", argc > 2 ? strtoull(argv[2], NULL, 10) : 10,
                       argc > 3 ? strtod(argv[3], NULL) : 5, argc > 4 ? argv[4] : NULL};
    const bool all = strcmp(plan.rows, "all") == 0, published = strcmp(plan.rows, "published") == 0;
    const size_t count = strtoul(plan.rows, NULL, 10);
    if (argc > 5 || (plan.family && !names_family(plan.family)) || plan.seeds == 0 || !(plan.seconds > 0) ||
        !(all || published || (count > 0 && count <= COINSHELF_MAX_DISKS))) {
        (void)fputs("usage: bench_search [all|published|DISKS [SEEDS [SECONDS [FAMILY]]]]\n", stderr);
        return EXIT_FAILURE;
    }
    printf("Span above the chain bound after %g s on %u cores; random radii from 1, mean of %llu seeds\n",
           plan.seconds, cs_core_count(), (unsigned long long)plan.seeds);
    bool done =
        all ? measure_random(&plan, 100) && measure_random(&plan, 1000) && measure_random(&plan, 100000)
            : published || measure_random(&plan, count);
    if (done && ((all && !plan.family) || published))
        done = measure_powers(&plan, 1) && measure_powers(&plan, 2);
    if (!done)
        (void)fputs("bench_search: a write or an allocation failed\n", stderr);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
