#include "scene/digits.h"

#include "core/geometry.h"

#include <string.h>

// Digits past the twelfth are the noise of adding up. A number whose first ten are all shown counts as exact.
enum { MOST_TELLING_DIGITS = 12, ENOUGH_FOR_EXACT = 10 };

int digits_to_tell(double span, double other) {
    const bool differ = fabs(span - other) > CS_PROOF_TOLERANCE * fabs(span);
    int digits = GLANCE_DIGITS;
    while (differ && digits < MOST_TELLING_DIGITS &&
           strcmp(phrase_number(span, digits).text, phrase_number(other, digits).text) == 0)
        digits++;
    return digits;
}

Phrase rounded_text(double value, int digits) {
    const Phrase text = phrase_number(value, digits);
    const bool exact = strcmp(text.text, phrase_number(value, ENOUGH_FOR_EXACT).text) == 0;
    return exact || fabs(value) >= pow(10, digits - 1) - 0.5 ? text : phrase("%#.*g", digits, value);
}
