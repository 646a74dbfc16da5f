// How long it takes to prove the best order. Arguments choose the numbers of disks: bench_proof 16 20
#define _POSIX_C_SOURCE 200809L

#include "base/memory.h"
#include "core/generate.h"
#include "core/geometry.h"

#include <stdio.h>
#include <time.h>

enum { SEEDS = 10, DISKS_MOST = 64, BASELINE_DISKS = 12, TARGET_RATIO = 1000 };

#define TIME_LIMIT 5.0

static const CsRecipe families[] = {
    {CS_UNIFORM, 0, 1, 100, 0}, {CS_LOG_UNIFORM, 0, 1, 36, 0}, {CS_LOG_UNIFORM, 0, 1, 1000, 0}};

static const struct {
    size_t disks, proved;
    double seconds;
} targets[] = {{16, 30, 1}, {20, 27, 5}};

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

static bool run_trial(CsRecipe recipe, Trial *trial) {
    Shelf shelf = {0};
    const bool generated = cs_generate(recipe, &shelf);
    for (; generated && trial->count < recipe.count; trial->count++)
        trial->radius[trial->count] = shelf.radius[trial->count];
    shelf_free(&shelf);
    size_t order[DISKS_MOST];
    double x[DISKS_MOST];
    const coinshelf_options options = {.time_limit = TIME_LIMIT};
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

// Sorts the trials by their time.
static void report_family(CsRecipe recipe, Trial *trials) {
    size_t proved = 0;
    double gap = 0;
    for (const Trial *trial = trials; trial < trials + SEEDS; trial++) {
        proved += trial->result.optimal;
        gap = cs_max(gap, trial->result.span / trial->result.lower_bound - 1);
    }
    qsort(trials, SEEDS, sizeof *trials, compare_seconds);
    printf("%2zu disks, %-11s to %-4g %2zu of %d proved, median %7.2f ms, longest %7.2f ms, widest gap %.3f "
           "%%\n",
           recipe.count, cs_family_names[recipe.family], recipe.most, proved, SEEDS,
           500 * (trials[SEEDS / 2 - 1].seconds + trials[SEEDS / 2].seconds), 1e3 * trials[SEEDS - 1].seconds,
           100 * gap);
}

static bool measure(size_t disks) {
    Trial trials[COUNT_OF(families) * SEEDS] = {0};
    for (size_t family = 0; family < COUNT_OF(families); family++) {
        CsRecipe recipe = families[family];
        recipe.count = disks;
        for (recipe.seed = 1; recipe.seed <= SEEDS; recipe.seed++)
            if (!run_trial(recipe, &trials[family * SEEDS + recipe.seed - 1]))
                return false;
        report_family(recipe, &trials[family * SEEDS]);
        if (disks == BASELINE_DISKS && !compare_with_baseline(&trials[family * SEEDS + SEEDS - 1]))
            return false;
    }
    for (size_t row = 0; row < COUNT_OF(targets); row++) {
        size_t in_time = 0;
        for (size_t i = 0; i < COUNT_OF(trials); i++)
            in_time += trials[i].result.optimal && trials[i].seconds <= targets[row].seconds;
        if (targets[row].disks == disks)
            printf("    %zu proved within %g s   target %zu: %s\n", in_time, targets[row].seconds,
                   targets[row].proved, in_time >= targets[row].proved ? "met" : "MISSED");
    }
    return fflush(stdout) == 0;
}

int main(int argc, char **argv) {
    static const char *const usual[] = {"12", "16", "20", "25", "30", "40"};
    const size_t rows = argc > 1 ? (size_t)argc - 1 : COUNT_OF(usual);
    for (size_t row = 0; row < rows; row++) {
        char *end = NULL;
        const size_t disks = strtoul(argc > 1 ? argv[row + 1] : usual[row], &end, 10);
        if (*end || disks < 1 || disks > DISKS_MOST) {
            (void)fprintf(stderr, "bench_proof: give numbers of disks from 1 to %d\n", DISKS_MOST);
            return EXIT_FAILURE;
        }
        if (!measure(disks)) {
            (void)fputs("bench_proof: a write or an allocation failed, or the baseline disagrees\n", stderr);
            return EXIT_FAILURE;
        }
    }
    return EXIT_SUCCESS;
}
