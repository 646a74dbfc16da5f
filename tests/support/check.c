#include "support/check.h"

#include <math.h>

static const double RELATIVE_TOLERANCE = 1e-12;

void check_close(double actual, double expected, const char *text, const char *file, int line) {
    check_near(actual, expected, RELATIVE_TOLERANCE * fabs(expected), text, file, line);
}

void check_near(double actual, double expected, double tolerance, const char *text, const char *file,
                int line) {
    if (isfinite(expected) && fabs(actual - expected) <= tolerance)
        return;
    print_error("%s is %.17g, not within %.3g of %.17g\n", text, actual, tolerance, expected);
    _fail(file, line);
}

void check_at_most(double actual, double limit, const char *text, const char *file, int line) {
    if (actual <= limit + RELATIVE_TOLERANCE * fabs(limit))
        return;
    print_error("%s is %.17g, not at most %.17g\n", text, actual, limit);
    _fail(file, line);
}
