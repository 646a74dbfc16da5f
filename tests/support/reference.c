#include "support/reference.h"

#include "support/check.h"

#include <math.h>
#include <string.h>

double reference_reach(double radius, double other_radius) {
    return 2 * sqrt(radius) * sqrt(other_radius);
}

static double leftmost_footpoint(const double *radius, const double *x, size_t disk) {
    double at = radius[disk];
    for (size_t i = 0; i < disk; i++)
        at = fmax(at, x[i] + reference_reach(radius[i], radius[disk]));
    return at;
}

double reference_place(const double *radius, size_t count, double *x) {
    double span = 0;
    for (size_t i = 0; i < count; i++) {
        x[i] = leftmost_footpoint(radius, x, i);
        span = fmax(span, x[i] + radius[i]);
    }
    return span;
}

double reference_span(const double *radius, size_t count) {
    double *const x = calloc(count + 1, sizeof *x);
    assert_non_null(x);
    const double span = reference_place(radius, count, x);
    free(x);
    return span;
}

typedef struct {
    size_t count;
    double radius[BRUTE_FORCE_MOST], x[BRUTE_FORCE_MOST];
    double best;
} Search;

static void swap(double *one, double *other) {
    const double kept = *one;
    *one = *other;
    *other = kept;
}

// Adding a disk never shortens a shelf, so a start that is already too long is dropped.
static void extend(Search *search, size_t placed, double span) {
    if (span >= search->best)
        return;
    if (placed == search->count)
        search->best = span;
    for (size_t next = placed; next < search->count; next++) {
        swap(&search->radius[placed], &search->radius[next]);
        search->x[placed] = leftmost_footpoint(search->radius, search->x, placed);
        extend(search, placed + 1, fmax(span, search->x[placed] + search->radius[placed]));
        swap(&search->radius[placed], &search->radius[next]);
    }
}

double reference_optimum(const double *radius, size_t count) {
    assert_true(count <= BRUTE_FORCE_MOST);
    Search search = {.count = count, .best = INFINITY};
    for (size_t i = 0; i < count; i++)
        search.radius[i] = radius[i];
    extend(&search, 0, 0);
    return search.best;
}

// The least distance between two disks, or walls, with a set of smaller disks between them.
typedef struct {
    const double *radius; // falling; `count` stands for a wall
    size_t count;
    double *known;
} Splitter;

// Nothing touches past the largest disk of the set but the outer two, so its two sides are independent.
static double least_distance(const Splitter *splitter, size_t left, size_t right, unsigned between) {
    const size_t wall = splitter->count;
    double *const known = &splitter->known[(left * (wall + 1) + right) << wall | between];
    if (*known > 0)
        return *known;
    double least = between ? INFINITY : 0;
    const size_t largest = between ? (size_t)__builtin_ctz(between) : 0;
    const unsigned others = between & (between - 1);
    for (unsigned part = others, more = between; more; more = part, part = (part - 1) & others)
        least = fmin(least, least_distance(splitter, left, largest, part) +
                                least_distance(splitter, largest, right, others ^ part));
    if (left != wall && right != wall)
        least = fmax(least, reference_reach(splitter->radius[left], splitter->radius[right]));
    else if (left != right)
        least = fmax(least, splitter->radius[left < right ? left : right]);
    return *known = least;
}

static int by_falling_radius(const void *one, const void *other) {
    const double a = *(const double *)one, b = *(const double *)other;
    return (a < b) - (a > b);
}

double reference_optimum_by_splitting(const double *radius, size_t count) {
    double falling[SPLIT_MOST];
    assert_true(count <= SPLIT_MOST);
    memcpy(falling, radius, count * sizeof *radius);
    qsort(falling, count, sizeof *falling, by_falling_radius);
    const Splitter splitter = {falling, count, calloc((count + 1) * (count + 1) << count, sizeof(double))};
    assert_non_null(splitter.known);
    const double optimum = least_distance(&splitter, count, count, (1U << count) - 1);
    free(splitter.known);
    return optimum;
}

void assert_valid_placement(const double *radius, const double *x, size_t count, double span) {
    const double tolerance = 1e-12 * span;
    double left = span, right = 0;
    for (size_t i = 0; i < count; i++) {
        left = fmin(left, x[i] - radius[i]);
        right = fmax(right, x[i] + radius[i]);
        assert_true(i == 0 || x[i - 1] <= x[i]);
        for (size_t j = 0; j < i; j++)
            assert_at_most(reference_reach(radius[j], radius[i]), x[i] - x[j] + tolerance);
    }
    assert_near(left, 0, tolerance);
    assert_near(right, span, tolerance);
}
