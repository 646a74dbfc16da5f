#include "io/read/decode.h"

#include "base/memory.h"
#include "io/encoding.h"

#include <errno.h>
#include <string.h>

static bool fail_encoding(Builder *builder, const char *at, const char *encoding) {
    return builder_fail(builder, at, "this is not valid %s", slice_quoted(slice_of(encoding)).text) ||
           builder_advise(builder, "save it as UTF-8, or name its encoding with --encoding");
}

static bool convert(Builder *builder, const char *encoding, char **copy) {
    if (!encoding_is_known(encoding))
        return builder_fail(builder, NULL, "the encoding %s is unknown",
                            slice_quoted(slice_of(encoding)).text);
    const int error = encoding_convert(encoding, BAD_BYTES_STOP, &builder->text, copy);
    if (error == ENOMEM)
        return builder_fail_memory(builder);
    return error == 0 || fail_encoding(builder, builder->text.end, encoding);
}

static bool make_utf8(Builder *builder, char **copy) {
    const char *encoding = encoding_take_mark(&builder->text);
    if (!encoding)
        encoding =
            builder->options->encoding ? builder->options->encoding : encoding_unmarked_utf16(builder->text);
    if (encoding && strcmp(encoding, "UTF-8") != 0 && !convert(builder, encoding, copy))
        return false;
    if (slice_has(builder->text, '\0'))
        return builder_fail(builder, NULL, "this is not a text file; save it as CSV or JSON");
    const char *const malformed = first_malformed(builder->text);
    if (!malformed)
        return true;
    if (encoding)
        return fail_encoding(builder, malformed, encoding);
    builder_note(builder, NULL, "not UTF-8, so read as Windows-1252");
    builder_advise(builder, "--encoding names another");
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
    while (slice_skip(text, "\xEF\xBB\xBF"))
        continue;
    if (!slice_empty(*text) && text->end[-1] == '\x1A')
        text->end--;
    return true;
}
