// How long it takes to prove the best order. Arguments choose the numbers of disks: bench_proof 16 20
#define _POSIX_C_SOURCE 200809L

#include "core/generate.h"
#include "core/geometry.h"
#include "core/memory.h"

#include <stdio.h>
#include <time.h>

enum { SEEDS = 10, DISKS_MOST = 64, BASELINE_DISKS = 12, BASELINE_SEEDS = 2, TARGET_RATIO = 1000 };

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
    coinshelf_result result;
    double seconds, baseline_seconds;
} Trial;

// Fails also if the baseline finds another optimum.
static bool run_trial(CsRecipe recipe, Trial *trial) {
    Shelf shelf = {0};
    size_t order[DISKS_MOST];
    double x[DISKS_MOST];
    const coinshelf_options options = {.time_limit = TIME_LIMIT};
    bool done = cs_generate(recipe, &shelf);
    double start = now();
    done = done && coinshelf_solve(COINSHELF_BEST, shelf.radius, recipe.count, &options, order, x,
                                   &trial->result) == COINSHELF_OK;
    trial->seconds = now() - start;
    if (done && recipe.count == BASELINE_DISKS && recipe.seed <= BASELINE_SEEDS) {
        Permutations search = {.best = INFINITY};
        for (size_t i = 0; i < BASELINE_DISKS; i++)
            search.size[i] = sqrt(shelf.radius[i]);
        start = now();
        permute(&search, 0, 0);
        trial->baseline_seconds = now() - start;
        done = trial->result.optimal && cs_meets_bound(trial->result.span, search.best) &&
               cs_meets_bound(search.best, trial->result.span);
    }
    shelf_free(&shelf);
    return done;
}

static int compare_seconds(const void *one, const void *other) {
    const double a = ((const Trial *)one)->seconds, b = ((const Trial *)other)->seconds;
    return (a > b) - (a < b);
}

static void report_family(CsRecipe recipe, Trial *trials) {
    size_t proved = 0;
    double gap = 0, seconds = 0, baseline_seconds = 0;
    for (const Trial *trial = trials; trial < trials + SEEDS; trial++) {
        proved += trial->result.optimal;
        gap = cs_max(gap, trial->result.span / trial->result.lower_bound - 1);
        seconds += trial->baseline_seconds > 0 ? trial->seconds : 0;
        baseline_seconds += trial->baseline_seconds;
    }
    qsort(trials, SEEDS, sizeof *trials, compare_seconds);
    printf("%2zu disks, %-11s to %-4g %2zu of %d proved, median %7.2f ms, longest %7.2f ms, widest gap %.3f "
           "%%\n",
           recipe.count, cs_family_names[recipe.family], recipe.most, proved, SEEDS,
           500 * (trials[SEEDS / 2 - 1].seconds + trials[SEEDS / 2].seconds), 1e3 * trials[SEEDS - 1].seconds,
           100 * gap);
    if (baseline_seconds > 0)
        printf("    first %d seeds: permutations take %.2f s, %.0f x as long   target %d: %s\n",
               BASELINE_SEEDS, baseline_seconds, baseline_seconds / seconds, TARGET_RATIO,
               baseline_seconds >= TARGET_RATIO * seconds ? "met" : "MISSED");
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
