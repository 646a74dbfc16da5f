// How many digits a span is shown to.
#include "scene/scene.h"

#include <string.h>

int digits_to_tell(double span, double other) {
    const bool differ = fabs(span - other) > CS_PROOF_TOLERANCE * fabs(span);
    int digits = 4;
    while (differ && digits < 12 &&
           strcmp(phrase_number(span, digits).text, phrase_number(other, digits).text) == 0)
        digits++;
    return digits;
}

Phrase rounded_text(double value, int digits) {
    const Phrase text = phrase_number(value, digits);
    const bool exact = strcmp(text.text, phrase_number(value, 10).text) == 0;
    return exact || fabs(value) >= pow(10, digits - 1) - 0.5 ? text : phrase("%#.*g", digits, value);
}
