// Catching and shrinking each usual mistake, against merely starting the solver as often.
#include "base/memory.h"
#include "stress/stress.h"
#include "system/files.h"
#include "system/threads.h"

#include <string.h>

enum { SEEDS = 10 };

typedef struct {
    double seconds, baseline;
    size_t runs, disks;
} Measured;

// With no input it ends at once.
static bool start_only(char *const *command, size_t runs) {
    int error = 0;
    for (size_t i = 0; !error && i < runs; i++) {
        ProcessResult result;
        error = process_run(&(ProcessRequest){.command = command, .input = "", .seconds = 5}, &result);
        process_result_free(&result);
    }
    return !error;
}

// Returns whether that mistake was named.
static bool measure(char *mistake, uint64_t seed, Measured *measured) {
    char *const command[] = {SAMPLE_SOLVER, mistake, "counted", "span", NULL};
    Solver solver = {.command = command,
                     .judge = {.task = COINSHELF_BEST, .tolerance = -1, .search.seed = seed},
                     .timeout = 5};
    if (disk_range_init(&solver.range, 1, 100, 0, 8))
        return false;
    StressResult result;
    const double began = cs_seconds();
    stress_solver(&solver, FEED_COUNT, 10, &result);
    const double ended = cs_seconds();
    const bool started = start_only(command, solver.runs);
    *measured = (Measured){ended - began, cs_seconds() - ended, solver.runs, result.trial.disks.count};
    trial_free(&result.trial);
    return started && result.mistakes && strcmp(mistake_name(result.mistakes), mistake) == 0;
}

int main(void) {
    static char *const mistakes[] = {"neighbours_only", "walls_ignored", "diameters_summed",
                                     "order_not_searched", "linear_order_assumed"};
    survive_failed_writes();
    processes_begin();
    printf("\nThe slowest of %d seeds, and the most disks that any ends on\n", SEEDS);
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        Measured slowest = {0}, measured;
        size_t most_disks = 0;
        for (uint64_t seed = 0; seed < SEEDS; seed++) {
            if (!measure(mistakes[i], seed, &measured)) {
                (void)fprintf(stderr, "bench_stress: %s was not named with seed %d\n", mistakes[i],
                              (int)seed);
                return EXIT_FAILURE;
            }
            most_disks = measured.disks > most_disks ? measured.disks : most_disks;
            if (measured.seconds > slowest.seconds)
                slowest = measured;
        }
        printf("%-22s %zu disks %4zu runs %6.0f ms %6.2f x\n", mistakes[i], most_disks, slowest.runs,
               1e3 * slowest.seconds, slowest.seconds / slowest.baseline);
    }
    return processes_end() ? EXIT_FAILURE : EXIT_SUCCESS;
}
