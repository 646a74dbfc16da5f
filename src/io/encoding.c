#include "io/encoding.h"

#include "base/memory.h"
#include "core/geometry.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

typedef struct {
    const char *bytes;
    size_t length;
    const char *encoding;
} ByteOrderMark;

// UTF-32LE starts as UTF-16LE does, so it comes first.
static const ByteOrderMark marks[] = {
    {"\xEF\xBB\xBF", 3, "UTF-8"}, {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"},  {"\xFE\xFF", 2, "UTF-16BE"},
};

static bool starts_with(Slice text, const char *bytes, size_t length) {
    return slice_length(text) >= length && memcmp(text.start, bytes, length) == 0;
}

const char *encoding_take_mark(Slice *text) {
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (starts_with(*text, marks[i].bytes, marks[i].length)) {
            text->start += marks[i].length;
            return marks[i].encoding;
        }
    }
    return NULL;
}

// Without a mark, UTF-16 shows in the zero half of each ASCII character.
const char *encoding_unmarked_utf16(Slice text) {
    const size_t pairs = cs_fewer(slice_length(text) / 2, 256);
    size_t little = 0, big = 0;
    for (size_t i = 0; i < pairs; i++) {
        little += text.start[2 * i] && !text.start[2 * i + 1];
        big += !text.start[2 * i] && text.start[2 * i + 1];
    }
    if (2 * little > pairs)
        return "UTF-16LE";
    return 2 * big > pairs ? "UTF-16BE" : NULL;
}

const char *first_malformed(Slice text) {
    for (const char *at = text.start; at < text.end;) {
        uint64_t eight = UINT64_MAX;
        if (text.end - at >= (ptrdiff_t)sizeof eight)
            memcpy(&eight, at, sizeof eight);
        const bool ascii = (eight & UINT64_C(0x8080808080808080)) == 0;
        const size_t length = ascii ? sizeof eight : utf8_decode(at, (size_t)(text.end - at), NULL);
        if (length == 0)
            return at;
        at += length;
    }
    return NULL;
}

// Some C libraries know Windows's Japanese encoding only as the standard that it extends.
static iconv_t open_converter(const char *encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    return (intptr_t)converter == -1 && slice_is(slice_of(encoding), "cp932")
               ? iconv_open("UTF-8", "shift_jis")
               : converter;
}

bool encoding_is_known(const char *encoding) {
    iconv_t converter = open_converter(encoding);
    return (intptr_t)converter != -1 && iconv_close(converter) == 0;
}

static int run_converter(iconv_t converter, BadBytes bad_bytes, Slice *text, char **copy) {
    char *in = (char *)text->start; // iconv only reads it
    size_t in_left = slice_length(*text), capacity = 0, used = 0;
    int error = E2BIG;
    while (error == E2BIG || (error && bad_bytes == BAD_BYTES_SKIPPED && in_left > 0)) {
        if (error == E2BIG) {
            char *const grown = GROW_ARRAY(char, *copy, &capacity, capacity + in_left + 16);
            if (!grown)
                return ENOMEM;
            *copy = grown;
        } else {
            in++;
            in_left--;
        }
        char *out = *copy + used;
        size_t out_left = capacity - used;
        error = iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1 ? errno : 0;
        // Some encodings hold a letter back, in case an accent follows.
        if (!error && iconv(converter, NULL, NULL, &out, &out_left) == (size_t)-1)
            error = errno;
        used = capacity - out_left;
        *text = (Slice){*copy, out};
    }
    return error;
}

int encoding_convert(const char *encoding, BadBytes bad_bytes, Slice *text, char **copy) {
    iconv_t converter = open_converter(encoding);
    if ((intptr_t)converter == -1)
        return errno;
    const int error = run_converter(converter, bad_bytes, text, copy);
    (void)iconv_close(converter);
    return error;
}
