#include "base/slice.h"

#include <string.h>

enum { QUOTED_BYTES = 60 };

Slice slice_of(const char *text) {
    return (Slice){text, text + strlen(text)};
}

bool slice_has(Slice slice, char byte) {
    return !slice_empty(slice) && memchr(slice.start, byte, slice_length(slice)) != NULL;
}

bool slice_has_digit(Slice slice) {
    while (!slice_empty(slice) && !is_digit(*slice.start))
        slice.start++;
    return !slice_empty(slice);
}

bool slice_has_word(Slice slice) {
    while (!slice_empty(slice) && (!is_letter(*slice.start) || *slice.start == 'e' || *slice.start == 'E'))
        slice.start++;
    return !slice_empty(slice);
}

bool slice_skip(Slice *rest, const char *text) {
    const size_t length = strlen(text);
    const bool found = slice_length(*rest) >= length && memcmp(rest->start, text, length) == 0;
    if (found)
        rest->start += length;
    return found;
}

static int lower_case(char byte) {
    return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
}

bool slice_equal(Slice a, Slice b) {
    if (slice_length(a) != slice_length(b))
        return false;
    for (size_t i = 0; i < slice_length(a); i++)
        if (lower_case(a.start[i]) != lower_case(b.start[i]))
            return false;
    return true;
}

bool slice_is(Slice slice, const char *word) {
    return slice_equal(slice, slice_of(word));
}

static bool is_space(char byte) {
    return byte == ' ' || byte == '\t' || byte == '\n';
}

static bool is_no_break_space(const char *bytes) {
    return bytes[0] == '\xC2' && bytes[1] == '\xA0';
}

Slice slice_trim(Slice slice) {
    if (!slice_empty(slice) && (signed char)*slice.start > ' ' && (signed char)slice.end[-1] > ' ')
        return slice;
    while (!slice_empty(slice)) {
        const bool two_bytes = slice_length(slice) >= 2;
        if (is_space(*slice.start))
            slice.start++;
        else if (is_space(slice.end[-1]))
            slice.end--;
        else if (two_bytes && is_no_break_space(slice.start))
            slice.start += 2;
        else if (two_bytes && is_no_break_space(slice.end - 2))
            slice.end -= 2;
        else
            break;
    }
    return slice;
}

Slice slice_take(Slice *rest, char separator) {
    const char *const found = slice_empty(*rest) ? NULL : memchr(rest->start, separator, slice_length(*rest));
    const Slice taken = {rest->start, found ? found : rest->end};
    rest->start = found ? found + 1 : rest->end;
    return taken;
}

Phrase slice_quoted(Slice slice) {
    return phrase("\"%s\"", phrase_excerpt(slice.start, slice_length(slice), QUOTED_BYTES).text);
}

bool slice_take_until(Slice *rest, const char *mark, Slice *before) {
    for (const char *at = rest->start; (at = memchr(at, mark[0], (size_t)(rest->end - at))); at++) {
        Slice after = {at, rest->end};
        if (slice_skip(&after, mark)) {
            *before = (Slice){rest->start, at};
            *rest = after;
            return true;
        }
    }
    return false;
}
