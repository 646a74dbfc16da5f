#include "support/reference.h"

#include "support/check.h"

#include <math.h>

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
