// The algorithms, the reader and the writer on a million disks, each against a baseline in the same run.
#define _POSIX_C_SOURCE 200809L

#include "base/memory.h"
#include "core/generate.h"
#include "core/placement.h"
#include "io/write/write.h"

#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { DISKS = 1000000, RUNS = 7 };

typedef struct {
    Shelf shelf;
    double *scratch; // a double for each disk
    char *program;
    char *list;    // the path of a file with a radius on each line
    FILE *nowhere; // takes what is written
} Bench;

typedef bool Work(const Bench *bench);

static int compare_radii(const void *one, const void *other) {
    const double a = *(const double *)one, b = *(const double *)other;
    return (a > b) - (a < b);
}

static bool sort_with_libc(const Bench *bench) {
    for (size_t i = 0; i < DISKS; i++)
        bench->scratch[i] = bench->shelf.radius[i];
    qsort(bench->scratch, DISKS, sizeof *bench->scratch, compare_radii);
    return true;
}

static bool place(const Bench *bench) {
    double span = 0;
    return cs_place(bench->shelf.radius, DISKS, bench->scratch, &span);
}

static bool solve(const Bench *bench, coinshelf_algorithm algorithm) {
    CsInstance instance;
    CsSolution solution = {0};
    const bool solved = cs_instance_init(&instance, bench->shelf.radius, DISKS) &&
                        cs_solve(algorithm, &instance, NULL, &solution);
    cs_solution_free(&solution);
    cs_instance_free(&instance);
    return solved;
}

static bool solve_linear(const Bench *bench) {
    return solve(bench, COINSHELF_LINEAR);
}

static bool solve_greedy(const Bench *bench) {
    return solve(bench, COINSHELF_GREEDY);
}

static bool run_command(const Bench *bench, char *const *words) {
    char *const environment[] = {"LC_ALL=C", NULL};
    posix_spawn_file_actions_t actions;
    if (posix_spawn_file_actions_init(&actions) != 0)
        return false;
    pid_t child = 0;
    int status = 0;
    const bool ended =
        posix_spawn_file_actions_adddup2(&actions, fileno(bench->nowhere), STDOUT_FILENO) == 0 &&
        posix_spawnp(&child, words[0], &actions, NULL, words, environment) == 0 &&
        waitpid(child, &status, 0) == child;
    (void)posix_spawn_file_actions_destroy(&actions);
    return ended && status == 0;
}

static bool sort_file(const Bench *bench) {
    return run_command(bench, (char *const[]){"sort", "-n", "--parallel=1", bench->list, NULL});
}

static bool solve_file(const Bench *bench) {
    return run_command(bench, (char *const[]){bench->program, "solve", bench->list, "--algorithm=greedy",
                                              "--format=span", NULL});
}

static bool print_radii(const Bench *bench, FILE *file, int digits) {
    for (size_t i = 0; i < DISKS; i++)
        if (fprintf(file, "%.*g\n", digits, bench->shelf.radius[i]) < 0)
            return false;
    return fflush(file) == 0;
}

static bool print_with_libc(const Bench *bench) {
    return print_radii(bench, bench->nowhere, 17);
}

static bool place_and_write(const Bench *bench) {
    Shelf placed = bench->shelf;
    placed.x = bench->scratch;
    return place(bench) && write_pages(bench->nowhere, WRITE_CSV, &(Page){.shelf = placed}, NULL, 1) &&
           fflush(bench->nowhere) == 0;
}

typedef enum { QSORT, PLACE, LINEAR, GREEDY, SORT_FILE, SOLVE_FILE, PRINTF, WRITE, ROW_COUNT } RowName;

static const struct {
    const char *title;
    Work *work;
    RowName baseline;
    double target; // the largest ratio wanted, or 0
} rows[ROW_COUNT] = {
    [QSORT] = {"qsort", sort_with_libc, QSORT, 0},
    [PLACE] = {"  tight placement", place, QSORT, 0.1},
    [LINEAR] = {"  linear order", solve_linear, QSORT, 0.7},
    [GREEDY] = {"  greedy", solve_greedy, QSORT, 0.6},
    [SORT_FILE] = {"sort -n --parallel=1", sort_file, SORT_FILE, 0},
    [SOLVE_FILE] = {"  file to greedy span", solve_file, SORT_FILE, 1},
    [PRINTF] = {"fprintf of the radii", print_with_libc, PRINTF, 0},
    [WRITE] = {"  placement to CSV", place_and_write, PRINTF, 0},
};

// Of this process and its children, so that other work on the machine counts for little.
static double processor_seconds(void) {
    struct rusage children = {0};
    (void)getrusage(RUSAGE_CHILDREN, &children);
    return (double)clock() / CLOCKS_PER_SEC + (double)(children.ru_utime.tv_sec + children.ru_stime.tv_sec) +
           1e-6 * (double)(children.ru_utime.tv_usec + children.ru_stime.tv_usec);
}

// The rows take turns, so that a slow spell falls on them all.
static bool measure(const Bench *bench) {
    double best[ROW_COUNT] = {0};
    for (int run = 0; run < RUNS; run++) {
        for (RowName row = QSORT; row < ROW_COUNT; row++) {
            const double start = processor_seconds();
            if (!rows[row].work(bench))
                return false;
            const double seconds = processor_seconds() - start;
            best[row] = run ? cs_min(best[row], seconds) : seconds;
        }
    }
    for (RowName row = QSORT; row < ROW_COUNT; row++) {
        const double ratio = best[row] / best[rows[row].baseline];
        printf("%-24s %7.1f ms %7.3f x", rows[row].title, 1e3 * best[row], ratio);
        if (rows[row].target > 0)
            printf("   target %g: %s", rows[row].target, ratio <= rows[row].target ? "met" : "MISSED");
        printf("\n");
    }
    return fflush(stdout) == 0;
}

static bool measure_recipe(Bench *bench, CsRecipe recipe) {
    printf("\n%zu radii, %s from %g to %g; least processor time of %d runs\n", recipe.count,
           cs_family_names[recipe.family], recipe.least, recipe.most, RUNS);
    FILE *const list = fopen(bench->list, "w");
    if (!list)
        return false;
    const bool written = cs_generate(recipe, &bench->shelf) && print_radii(bench, list, 6);
    const bool measured = fclose(list) == 0 && written && measure(bench);
    shelf_free(&bench->shelf);
    return measured;
}

int main(void) {
    static const CsRecipe recipes[] = {{CS_UNIFORM, DISKS, 1, 100, 1}, {CS_LOG_UNIFORM, DISKS, 1, 1e4, 1}};
    char list[] = "/tmp/coinshelf-radii-XXXXXX";
    Bench bench = {.program = getenv("COINSHELF"), .list = list};
    if (!bench.program) {
        (void)fputs("bench_core: set COINSHELF to the program's path, or use tests/bench/run\n", stderr);
        return EXIT_FAILURE;
    }
    bench.scratch = NEW_ARRAY(double, DISKS);
    bench.nowhere = fopen("/dev/null", "w");
    const int descriptor = mkstemp(list);
    bool done = descriptor >= 0 && close(descriptor) == 0 && bench.scratch && bench.nowhere;
    for (size_t i = 0; done && i < COUNT_OF(recipes); i++)
        done = measure_recipe(&bench, recipes[i]);
    if (!done)
        (void)fputs("bench_core: a command, a write or an allocation failed\n", stderr);
    if (descriptor >= 0)
        (void)remove(list);
    if (bench.nowhere)
        (void)fclose(bench.nowhere);
    free(bench.scratch);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
