// Checks the library with nothing but libc: small shelves against every order, and long ones pair by pair.
#include <coinshelf/coinshelf.h>
#include <math.h>
#include <stdio.h>

enum { SMALL = 7, LONG = 2000 };
static double radii[LONG], x[LONG];
static size_t order[LONG];

static void choose_radii(size_t count) {
    static uint64_t state = 1;
    for (size_t i = 0; i < count; i++) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        radii[i] = pow(100, (double)(state >> 40) / (1 << 24));
    }
}

// Over every order of the disks that are not in the set `used`.
static double shortest_span(unsigned used, size_t placed, double span) {
    static double radius[SMALL], foot[SMALL];
    double shortest = placed == SMALL ? span : INFINITY;
    for (size_t next = 0; placed < SMALL && next < SMALL; next++) {
        if (used >> next & 1)
            continue;
        foot[placed] = radius[placed] = radii[next];
        for (size_t i = 0; i < placed; i++)
            foot[placed] = fmax(foot[placed], foot[i] + 2 * sqrt(radius[i] * radii[next]));
        const double reach = fmax(span, foot[placed] + radii[next]);
        shortest = fmin(shortest, shortest_span(used | 1U << next, placed + 1, reach));
    }
    return shortest;
}

static bool is_placement(size_t count, double span) {
    const double slack = 1e-9 * span;
    bool seen[LONG] = {0};
    for (size_t i = 0; i < count; i++) {
        const double radius = radii[order[i]];
        if (seen[order[i]] || x[i] - radius < -slack || x[i] + radius > span + slack)
            return false;
        seen[order[i]] = true;
        for (size_t j = 0; j < i; j++)
            if (x[i] - x[j] < 2 * sqrt(radius * radii[order[j]]) - slack)
                return false;
    }
    return true;
}

static bool solves(coinshelf_algorithm algorithm, size_t count) {
    const coinshelf_options options = {.work_limit = count == SMALL ? 1000 : 2, .threads = 3};
    coinshelf_result result;
    choose_radii(count);
    bool right = coinshelf_solve(algorithm, radii, count, &options, order, x, &result) == COINSHELF_OK &&
                 is_placement(count, result.span) && result.lower_bound <= result.span * (1 + 1e-9);
    if (right && count == SMALL)
        right = result.optimal && fabs(result.span / shortest_span(0, 0, 0) - 1) <= 1e-9;
    if (!right)
        (void)fprintf(stderr, "algorithm %d is wrong on %zu disks\n", (int)algorithm, count);
    return right;
}

int main(void) {
    bool right = solves(COINSHELF_GIVEN, LONG) && solves(COINSHELF_GREEDY, LONG) &&
                 solves(COINSHELF_LINEAR, LONG) && solves(COINSHELF_BEST, 30) && solves(COINSHELF_BEST, LONG);
    for (int i = 0; right && i < 20; i++)
        right = solves(COINSHELF_BEST, SMALL);
    return !right;
}
