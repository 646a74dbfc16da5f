// Checking a million footpoints, against sorting their radii with qsort in the same run.
#include "base/memory.h"
#include "core/check.h"
#include "core/generate.h"
#include "core/placement.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

enum { DISKS = 1000000, RUNS = 5 };

typedef enum { SORTING, VALID, CRAMMED, TRIAL_COUNT } Trial;

static int ascending(const void *first, const void *second) {
    const double *const one = first, *const other = second;
    return *one < *other ? -1 : *one > *other;
}

// Processor seconds, or a negative number after a failure or a wrong answer.
static double time_trial(Shelf *shelf, Trial trial) {
    double span = 0;
    if (!cs_place(shelf->radius, DISKS, shelf->x, &span))
        return -1;
    if (trial == SORTING)
        memcpy(shelf->x, shelf->radius, DISKS * sizeof *shelf->x);
    for (size_t i = 0; trial == CRAMMED && i < DISKS; i++)
        shelf->x[i] /= span;
    CsCheck check = {0};
    bool right = true;
    const clock_t start = clock();
    if (trial == SORTING)
        qsort(shelf->x, DISKS, sizeof *shelf->x, ascending);
    else
        right = cs_check(shelf, (StatedSpan){0}, -1, &check) &&
                check.disks_at_fault == (trial == CRAMMED ? DISKS : 0);
    cs_check_free(&check);
    return right ? (double)(clock() - start) / CLOCKS_PER_SEC : -1;
}

int main(void) {
    static const char *const titles[] = {"qsort", "check, valid", "check, all overlapping"};
    Shelf shelf = {0};
    bool done = cs_generate((CsRecipe){CS_UNIFORM, DISKS, 1, 100, 1}, &shelf);
    shelf.x = NEW_ARRAY(double, DISKS);
    done = done && shelf.x;
    double least[TRIAL_COUNT] = {HUGE_VAL, HUGE_VAL, HUGE_VAL};
    for (size_t turn = 0; done && turn < (size_t)RUNS * TRIAL_COUNT; turn++) {
        const Trial trial = (Trial)(turn % TRIAL_COUNT);
        least[trial] = cs_min(least[trial], time_trial(&shelf, trial));
        done = least[trial] >= 0;
    }
    shelf_free(&shelf);
    if (!done) {
        (void)fputs("bench_check: out of memory, or a wrong answer\n", stderr);
        return EXIT_FAILURE;
    }
    printf("\n%d radii, uniform from 1 to 100; least processor time of %d runs\n", DISKS, RUNS);
    for (Trial trial = SORTING; trial < TRIAL_COUNT; trial++)
        printf("%-24s %7.1f ms %7.3f x\n", titles[trial], 1e3 * least[trial], least[trial] / least[SORTING]);
    return EXIT_SUCCESS;
}
