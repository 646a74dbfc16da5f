#include "judge/printout/text.h"

#include "base/memory.h"
#include "io/encoding.h"

#include <errno.h>
#include <string.h>

enum { ESCAPE = 0x1B };

// Skips what follows the escape character in a terminal's command, such as one for a colour.
static const char *skip_command(const char *at, const char *end) {
    if (at < end && *at == '[')
        for (at++; at < end && *at >= ' ' && *at < '@';)
            at++;
    else if (at < end && *at == '(')
        at++;
    return at < end ? at + 1 : end;
}

// The ASCII that stands for a character, or 0 for a letter beyond ASCII, which stays as it is.
static char simplified(unsigned code) {
    if (code == 0xFF0C || code == 0x3001) // These Chinese commas are never part of a number.
        return ';';
    if (code > 0xFF00 && code < 0xFF5F) // This block repeats ASCII at full width.
        return (char)(code - 0xFF00 + ' ');
    if (code == 0x2212)
        return '-';
    if (code == 0x2026) // An ellipsis takes over the tilde.
        return '~';
    if (code == 0xA0 || code == 0x202F || code == 0x2009 || code == 0x2019) // These stand between thousands.
        return '\'';
    const bool symbol = (code >= 0x7F && code < 0xC0 && code != 0xB5) || (code >= 0x2000 && code < 0x3040) ||
                        (code >= 0xD800 && code < 0xF900) || code >= 0xFE00;
    if (symbol || code == '~' || (code < ' ' && code != '\n'))
        return ' ';
    return (char)(code < 0x80 ? code : 0);
}

static void simplify(Slice text, char *out) {
    for (const char *at = text.start; at < text.end;) {
        unsigned code = (unsigned char)*at;
        const size_t length = code < 0x80 ? 1 : utf8_decode(at, (size_t)(text.end - at), &code);
        const char *const start = at;
        at += length ? length : 1;
        if (code == ESCAPE) {
            at = skip_command(at, text.end);
        } else if (code == '\r') {
            at += at < text.end && *at == '\n';
            *out++ = '\n';
        } else if (length == 0 || simplified(code)) {
            *out++ = simplified(length ? code : ' ');
        } else {
            memcpy(out, start, length);
            out += length;
        }
    }
}

char *plain_text(Slice bytes, const char *encoding, bool *garbled) {
    const char *found = encoding_take_mark(&bytes);
    if (!found)
        found = encoding_unmarked_utf16(bytes);
    if (!found && first_malformed(bytes)) {
        found = encoding ? encoding : "WINDOWS-1252";
        *garbled = !encoding;
    }
    char *copy = NULL;
    const bool converted = !found || encoding_convert(found, BAD_BYTES_SKIPPED, &bytes, &copy) != ENOMEM;
    char *const text = converted ? NEW_ZEROED(char, slice_length(bytes) + 1) : NULL;
    if (text)
        simplify(bytes, text);
    free(copy);
    return text;
}
