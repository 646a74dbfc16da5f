// How many digits a number is shown to. Few digits are easier to read, but two spans that differ must never
// look equal, so digits are added until they can be told apart.
#ifndef COINSHELF_SCENE_DIGITS_H
#define COINSHELF_SCENE_DIGITS_H

#include "base/phrase.h"

// Four digits can be read at a glance. A span that stands alone gets as many as printf's %g gives.
enum { GLANCE_DIGITS = 4, LONE_SPAN_DIGITS = 6 };

// The fewest digits, from GLANCE_DIGITS, at which two spans that differ read differently.
int digits_to_tell(double span, double other);

// A rounded number keeps its zeros, so that 223.0 is not taken for 223.
Phrase rounded_text(double value, int digits);

static inline Phrase span_text_beside(double span, double other) {
    return rounded_text(span, digits_to_tell(span, other));
}

// A span with nothing to compare it to, as in the window's title.
static inline Phrase span_text(double span) {
    return phrase_number(span, LONE_SPAN_DIGITS);
}

#endif
