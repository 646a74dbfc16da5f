#include "io/write/json_write.h"

#include "base/phrase.h"
#include "io/read/cells.h"

#include <string.h>

bool write_json_string(FILE *file, const char *lead, const char *text) {
    bool written = fputs(lead, file) != EOF && putc('"', file) != EOF;
    for (Slice rest = slice_of(text); written && !slice_empty(rest);) {
        unsigned code = 0;
        const size_t control = control_length(rest, &code);
        if (control)
            written = fprintf(file, "\\u%04x", code) > 0;
        else
            written =
                ((code != '"' && code != '\\') || putc('\\', file) != EOF) && putc(*rest.start, file) != EOF;
        rest.start += control ? control : 1;
    }
    return written && putc('"', file) != EOF;
}

bool write_json_number(FILE *file, const char *lead, double value) {
    const Phrase digits = phrase_exact(value);
    return fputs(lead, file) != EOF && fputs(digits.text, file) != EOF &&
           (strpbrk(digits.text, ".e") || fputs(".0", file) != EOF);
}

bool write_json_flag(FILE *file, const char *lead, bool value) {
    return fputs(lead, file) != EOF && fputs(value ? "true" : "false", file) != EOF;
}
