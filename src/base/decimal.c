#include "base/decimal.h"

#include <float.h>
#include <math.h>
#include <string.h>

void decimal_write(char *text, uint64_t digits, int decimals) {
    for (; decimals > 0 && digits % 10 == 0; decimals--)
        digits /= 10;
    char room[DECIMAL_BYTES];
    char *start = room + DECIMAL_BYTES;
    *--start = '\0';
    do {
        *--start = (char)('0' + digits % 10);
        digits /= 10;
        if (--decimals == 0)
            *--start = '.';
    } while (digits > 0 || decimals >= 0);
    memcpy(text, start, (size_t)(room + DECIMAL_BYTES - start));
}

// The multiple of `unit` nearest to whole + rest; of two, the even one.
static int64_t nearest_multiple(int64_t whole, double rest, int64_t unit) {
    const int64_t excess = whole % (2 * unit);
    return whole - excess + unit * (int64_t)rint(((double)excess + rest) / (double)unit);
}

bool decimal_write_exact(char *text, double value) {
    if (!(value >= 1e-4 && value < 1e15))
        return false;
    double scale = 1;
    int decimals = 0;
    for (; value * scale < 1e16; decimals++)
        scale *= 10;
    // The scale is an exact power of ten, so the 17 digits before the point are exactly whole + rest.
    const double product = value * scale, rest = fma(value, scale, -product);
    const int64_t whole = (int64_t)product;
    // What is nearer than half a unit in the last place reads back. That reach is halved below a power of
    // two, but those in this range have at most 15 digits.
    const double reach = ldexp(scale, ilogb(value) - DBL_MANT_DIG);
    int64_t digits = nearest_multiple(whole, rest, 100);
    if (fabs((double)(digits - whole) - rest) >= reach)
        digits = nearest_multiple(whole, rest, 10);
    if (fabs((double)(digits - whole) - rest) >= reach)
        digits = nearest_multiple(whole, rest, 1);
    decimal_write(text, (uint64_t)digits, decimals);
    return true;
}
