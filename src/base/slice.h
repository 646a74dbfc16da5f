// A borrowed stretch of UTF-8, with no terminating zero.
#ifndef COINSHELF_BASE_SLICE_H
#define COINSHELF_BASE_SLICE_H

#include "base/phrase.h"

typedef struct {
    const char *start, *end;
} Slice;

static inline size_t slice_length(Slice slice) {
    return (size_t)(slice.end - slice.start);
}

static inline bool slice_empty(Slice slice) {
    return slice.start == slice.end;
}

static inline bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

// Every character beyond ASCII counts as one.
static inline bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte & 0x80);
}

Slice slice_of(const char *text);
bool slice_has(Slice slice, char byte);
bool slice_has_digit(Slice slice);
// Whether it has a letter other than the e of an exponent.
bool slice_has_word(Slice slice);

static inline bool slice_starts_with(Slice slice, char byte) {
    return !slice_empty(slice) && *slice.start == byte;
}

// Takes the text off the front of `rest`, if it stands there.
bool slice_skip(Slice *rest, const char *text);
// Ignores the case of ASCII letters.
bool slice_equal(Slice a, Slice b);
bool slice_is(Slice slice, const char *word);
// Drops white space from both ends, no-break spaces included.
Slice slice_trim(Slice slice);
// Takes what comes before the next separator, and that separator, off the front of `rest`.
Slice slice_take(Slice *rest, char separator);
// Takes all up to the end of `mark` off the front of `rest`, if the mark is there. *before is what came
// before it.
bool slice_take_until(Slice *rest, const char *mark, Slice *before);
// Shortened, made safe and put in quotation marks, for a message.
Phrase slice_quoted(Slice slice);

#endif
