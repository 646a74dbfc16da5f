// How long it takes to prove the best order: bench_proof [all|FAMILY [DISKS [SEEDS [SECONDS]]]]
#define _POSIX_C_SOURCE 200809L

#include "base/memory.h"
#include "core/generate.h"
#include "core/geometry.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

enum { SEEDS_MOST = 100, DISKS_MOST = 64, BASELINE_DISKS = 12, TARGET_RATIO = 1000, TARGET_DISKS = 30 };

static const CsRecipe families[] = {{CS_UNIFORM, 0, 1, 100, 0},      {CS_LOG_UNIFORM, 0, 1, 36, 0},
                                    {CS_LOG_UNIFORM, 0, 1, 1000, 0}, {CS_HARMONIC, 0, 1, 1, 0},
                                    {CS_PARETO, 0, 1, 1, 0},         {CS_LOG_NORMAL, 0, 1, 1, 0}};

typedef struct {
    size_t seeds;
    double seconds;
} Plan;

static double now(void) {
    struct timespec time = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

typedef struct {
    double size[BASELINE_DISKS], x[BASELINE_DISKS];
    double best;
} Permutations;

// The baseline: every order, dropping one as soon as its start is as long as the best.
static void permute(Permutations *search, size_t placed, double span) {
    if (placed == BASELINE_DISKS)
        search->best = span;
    for (size_t pick = placed; pick < BASELINE_DISKS; pick++) {
        const double size = search->size[pick];
        double x = size * size;
        for (size_t i = 0; i < placed; i++)
            x = cs_max(x, search->x[i] + 2 * search->size[i] * size);
        const double wider = cs_max(span, x + size * size);
        if (wider >= search->best)
            continue;
        search->size[pick] = search->size[placed];
        search->size[placed] = size;
        search->x[placed] = x;
        permute(search, placed + 1, wider);
        search->size[placed] = search->size[pick];
        search->size[pick] = size;
    }
}

typedef struct {
    size_t count;
    double radius[DISKS_MOST];
    coinshelf_result result;
    double seconds;
} Trial;

static bool run_trial(CsRecipe recipe, double seconds, Trial *trial) {
    Shelf shelf = {0};
    const bool generated = cs_generate(recipe, &shelf);
    for (; generated && trial->count < recipe.count; trial->count++)
        trial->radius[trial->count] = shelf.radius[trial->count];
    shelf_free(&shelf);
    size_t order[DISKS_MOST];
    double x[DISKS_MOST];
    const coinshelf_options options = {.time_limit = seconds, .seed = recipe.seed};
    const double start = now();
    const coinshelf_status status =
        coinshelf_solve(COINSHELF_BEST, trial->radius, trial->count, &options, order, x, &trial->result);
    trial->seconds = now() - start;
    return generated && status == COINSHELF_OK;
}

// Returns false if the baseline finds another optimum.
static bool compare_with_baseline(const Trial *trial) {
    Permutations search = {.best = INFINITY};
    for (size_t i = 0; i < BASELINE_DISKS; i++)
        search.size[i] = sqrt(trial->radius[i]);
    const double start = now();
    permute(&search, 0, 0);
    const double seconds = now() - start, ratio = seconds / trial->seconds;
    printf("    on that longest one, permutations take %.1f s: %.0f x   target %d: %s\n", seconds, ratio,
           TARGET_RATIO, trial->result.optimal && ratio >= TARGET_RATIO ? "met" : "MISSED");
    return cs_meets_bound(trial->result.span, search.best) && cs_meets_bound(search.best, trial->result.span);
}

static int compare_seconds(const void *one, const void *other) {
    const double a = ((const Trial *)one)->seconds, b = ((const Trial *)other)->seconds;
    return (a > b) - (a < b);
}

// Harmonic radii are the same for every seed, which then changes only the search.
static bool measure(CsRecipe recipe, Plan plan) {
    Trial trials[SEEDS_MOST] = {0};
    size_t proved = 0;
    double gap = 0;
    for (recipe.seed = 1; recipe.seed <= plan.seeds; recipe.seed++) {
        Trial *const trial = &trials[recipe.seed - 1];
        if (!run_trial(recipe, plan.seconds, trial))
            return false;
        proved += trial->result.optimal;
        gap = cs_max(gap, trial->result.span / trial->result.lower_bound - 1);
    }
    qsort(trials, plan.seeds, sizeof *trials, compare_seconds);
    const Trial *const longest = &trials[plan.seeds - 1];
    printf("%2zu disks, %-11s ", recipe.count, cs_family_names[recipe.family]);
    if (cs_heavy_tailed(recipe.family))
        printf("%7s", "");
    else
        printf("to %-4g", recipe.most);
    printf(" %2zu of %zu proved, median %7.2f ms, longest %7.2f ms, widest gap %.3f %%", proved, plan.seeds,
           500 * (trials[(plan.seeds - 1) / 2].seconds + trials[plan.seeds / 2].seconds),
           1e3 * longest->seconds, 100 * gap);
    printf("%s\n", recipe.count > TARGET_DISKS     ? ""
                   : 10 * proved >= 9 * plan.seeds ? "   target 9 in 10: met"
                                                   : "   target 9 in 10: MISSED");
    return (recipe.count != BASELINE_DISKS || compare_with_baseline(longest)) && fflush(stdout) == 0;
}

// Returns 0 for anything but a number above 0 and up to `most`.
static double number_in(const char *text, double most) {
    char *end = NULL;
    const double number = strtod(text, &end);
    return !*end && number > 0 && number <= most ? number : 0;
}

static bool is_chosen(CsRecipe recipe, const char *name) {
    return strcmp(name, "all") == 0 || strcmp(name, cs_family_names[recipe.family]) == 0;
}

int main(int argc, char **argv) {
    static const size_t usual[] = {BASELINE_DISKS, 20, TARGET_DISKS, 40};
    const char *const name = argc > 1 ? argv[1] : "all";
    const size_t disks = argc > 2 ? (size_t)number_in(argv[2], DISKS_MOST) : usual[0];
    const Plan plan = {argc > 3 ? (size_t)number_in(argv[3], SEEDS_MOST) : 10,
                       argc > 4 ? number_in(argv[4], 1e6) : 5};
    bool known = false;
    for (size_t family = 0; family < COUNT_OF(families); family++)
        known |= is_chosen(families[family], name);
    if (argc > 5 || !known || disks == 0 || plan.seeds == 0 || plan.seconds == 0) {
        (void)fprintf(
            stderr, "bench_proof [all|FAMILY [DISKS [SEEDS [SECONDS]]]], with up to %d disks and %d seeds\n",
            DISKS_MOST, SEEDS_MOST);
        return EXIT_FAILURE;
    }
    for (size_t row = 0; row < (argc > 2 ? 1 : COUNT_OF(usual)); row++) {
        for (size_t family = 0; family < COUNT_OF(families); family++) {
            CsRecipe recipe = families[family];
            recipe.count = argc > 2 ? disks : usual[row];
            if (is_chosen(recipe, name) && !measure(recipe, plan)) {
                (void)fputs("bench_proof: a write or an allocation failed, or the baseline disagrees\n",
                            stderr);
                return EXIT_FAILURE;
            }
        }
    }
    return EXIT_SUCCESS;
}
