#include "io/read/decode.h"

#include "base/memory.h"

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

static const char *take_mark(Slice *text) {
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (starts_with(*text, marks[i].bytes, marks[i].length)) {
            text->start += marks[i].length;
            return marks[i].encoding;
        }
    }
    return NULL;
}

// Without a mark, UTF-16 shows in the zero half of each ASCII character.
static const char *unmarked_utf16(Slice text) {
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

// NULL if it is all well-formed.
static const char *first_malformed(Slice text) {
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

static bool fail_encoding(Builder *builder, const char *at, const char *encoding) {
    return builder_fail(builder, at,
                        "this is not valid %s; save it as UTF-8, or name its encoding with --encoding",
                        slice_quoted(slice_of(encoding)).text);
}

// Returns 0 or an errno. Either way builder->text is what was converted.
static int run_converter(iconv_t converter, Builder *builder, char **copy) {
    char *in = (char *)builder->text.start; // iconv only reads it
    size_t in_left = slice_length(builder->text), capacity = 0, used = 0;
    int error = E2BIG;
    while (error == E2BIG) {
        char *const grown = GROW_ARRAY(char, *copy, &capacity, capacity + in_left + 16);
        if (!grown)
            return ENOMEM;
        *copy = grown;
        char *out = grown + used;
        size_t out_left = capacity - used;
        error = iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1 ? errno : 0;
        // Some encodings hold a letter back, in case an accent follows.
        if (!error && iconv(converter, NULL, NULL, &out, &out_left) == (size_t)-1)
            error = errno;
        used = capacity - out_left;
        builder->text = (Slice){grown, out};
    }
    return error;
}

static bool convert(Builder *builder, const char *encoding, char **copy) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return builder_fail(builder, NULL, "the encoding %s is unknown",
                            slice_quoted(slice_of(encoding)).text);
    const int error = run_converter(converter, builder, copy);
    (void)iconv_close(converter);
    if (error == ENOMEM)
        return builder_fail_memory(builder);
    return error == 0 || fail_encoding(builder, builder->text.end, encoding);
}

static bool make_utf8(Builder *builder, char **copy) {
    const char *encoding = take_mark(&builder->text);
    if (!encoding)
        encoding = builder->options->encoding ? builder->options->encoding : unmarked_utf16(builder->text);
    if (encoding && strcmp(encoding, "UTF-8") != 0 && !convert(builder, encoding, copy))
        return false;
    if (slice_has(builder->text, '\0'))
        return builder_fail(builder, NULL, "this is not a text file; save it as CSV or JSON");
    const char *const malformed = first_malformed(builder->text);
    if (!malformed)
        return true;
    if (encoding)
        return fail_encoding(builder, malformed, encoding);
    builder_note(builder, NULL, "not UTF-8, so read as Windows-1252; --encoding names another");
    return convert(builder, "WINDOWS-1252", copy);
}

static bool unify_line_ends(Builder *builder, char **copy) {
    const Slice text = builder->text;
    if (!slice_has(text, '\r'))
        return true;
    if (!*copy)
        *copy = NEW_ARRAY(char, slice_length(text));
    if (!*copy)
        return builder_fail_memory(builder);
    char *out = *copy;
    for (const char *at = text.start; at < text.end; at++) {
        if (*at != '\r')
            *out++ = *at;
        else if (at + 1 == text.end || at[1] != '\n')
            *out++ = '\n';
    }
    builder->text = (Slice){*copy, out};
    return true;
}

bool decode_text(Builder *builder, char **copy) {
    *copy = NULL;
    if (!make_utf8(builder, copy) || !unify_line_ends(builder, copy))
        return false;
    Slice *const text = &builder->text;
    // Tools that did not expect a mark put another before it. DOS ends a file with Ctrl+Z.
    while (starts_with(*text, marks[0].bytes, marks[0].length))
        text->start += marks[0].length;
    if (!slice_empty(*text) && text->end[-1] == '\x1A')
        text->end--;
    return true;
}
