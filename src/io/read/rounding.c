#include "io/read/rounding.h"

#include "io/read/numbers.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

// People type up to two decimals and mean them. Six digits are what %g prints, and seven what a float holds.
enum { FEWEST_DIGITS = 3, PRINTF_DIGITS = 6, FLOAT_DIGITS = 7, EXPONENT_CAP = 9999 };

typedef struct {
    int decimals; // with the exponent counted in
    int significant, final_zeros;
} DigitCounts;

// A fraction is exact, and so has none.
static DigitCounts digits_of(Slice text) {
    DigitCounts digits = {0};
    bool past_mark = false;
    for (const char *at = text.start; at < text.end; at++) {
        size_t exponent = 0;
        if (is_digit(*at)) {
            digits.decimals += past_mark;
            digits.significant += digits.significant > 0 || *at != '0';
            digits.final_zeros = *at == '0' ? digits.final_zeros + 1 : 0;
        } else if (*at == '.' || *at == ',') {
            past_mark = true;
            digits.decimals = 0;
        } else if (*at == '/') {
            return (DigitCounts){0};
        } else if ((*at == 'e' || *at == 'E') && at + 1 < text.end) {
            (void)number_parse_count((Slice){at + 1 + !is_digit(at[1]), text.end}, &exponent);
            const int shift = exponent < EXPONENT_CAP ? (int)exponent : EXPONENT_CAP;
            digits.decimals += at[1] == '-' ? shift : -shift;
            break;
        }
    }
    return digits;
}

static double half_unit(int decimals) {
    return 0.5 * pow(10, -decimals);
}

static int greater(int a, int b) {
    return a > b ? a : b;
}

void printing_add(Printing *printing, double x, Slice x_text, double radius, Slice radius_text) {
    const DigitCounts digits = digits_of(x_text), of_radius = digits_of(radius_text);
    printing->decimals = greater(printing->decimals, digits.decimals);
    printing->significant = greater(printing->significant, digits.significant);
    printing->farthest = fmax(printing->farthest, fabs(x));
    printing->long_enough_for_float |= digits.significant - digits.final_zeros >= FLOAT_DIGITS;
    printing->not_float = printing->not_float || fabs(x) > (double)FLT_MAX ||
                          fabs(x - (double)(float)x) > half_unit(digits.decimals);
    printing->radius_decimals =
        greater(printing->radius_decimals, of_radius.decimals - of_radius.final_zeros);
    printing->least_radius = printing->least_radius > 0 ? fmin(printing->least_radius, radius) : radius;
    printing->greatest_radius = fmax(printing->greatest_radius, radius);
}

double printing_rounding(const Printing *printing) {
    if (printing->decimals < FEWEST_DIGITS || printing->significant < FEWEST_DIGITS ||
        printing->farthest == 0)
        return 0;
    // A format that counts significant digits leaves the fewest decimals to the farthest footpoint.
    const int left_over = printing->significant - 1 - (int)floor(log10(printing->farthest));
    double rounding = half_unit(left_over < printing->decimals ? left_over : printing->decimals);
    if (printing->long_enough_for_float && !printing->not_float)
        rounding += (double)FLT_EPSILON * printing->farthest;
    // Radii that fill every decimal were cut off too. This is half of what that can do to 2√(ab).
    if (printing->radius_decimals == printing->decimals) {
        const double ratio = sqrt(printing->greatest_radius / printing->least_radius);
        rounding += half_unit(printing->decimals) * (ratio + 1 / ratio) / 2;
    }
    return fmin(rounding, MOST_X_ROUNDING);
}

double claim_rounding_of(Slice text) {
    const DigitCounts digits = digits_of(text);
    // A whole number has lost its zeros, as with %g.
    const int dropped = digits.decimals > 0 ? 0 : greater(0, PRINTF_DIGITS - digits.significant);
    return digits.significant > 0 ? half_unit(digits.decimals + dropped) : 0;
}

Phrase claim_text(double span, double rounding) {
    const Phrase shortest = phrase_exact(span);
    if (claim_rounding_of(slice_of(shortest.text)) == rounding)
        return shortest;
    const int decimals = rounding > 0 ? (int)lround(-log10(2 * rounding)) : DBL_DIG;
    const Phrase padded = decimals > 0 ? phrase("%.*f", decimals, span)
                                       : phrase("%.*e", decimals + (int)floor(log10(span)), span);
    return strtod(padded.text, NULL) == span ? padded : shortest;
}
