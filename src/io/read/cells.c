#include "io/read/cells.h"

#include <stdlib.h>
#include <string.h>

enum { ESCAPE_BYTES = 6 };

static void skip_blanks(Row *row) {
    Slice *const rest = &row->rest;
    while (!slice_empty(*rest) && (*rest->start == ' ' || (*rest->start == '\t' && row->delimiter != '\t')))
        rest->start++;
}

static Slice take_plain(Row *row) {
    const char *const start = row->rest.start, *at = start;
    const char delimiter = row->delimiter;
    while (at < row->rest.end && *at != '\n' && *at != delimiter &&
           !(*at == '\t' && delimiter == DELIMITER_BLANKS))
        at++;
    row->rest.start = at;
    return slice_trim((Slice){start, at});
}

static Slice take_quoted(Row *row) {
    Slice *const rest = &row->rest;
    Slice text = {++rest->start, NULL};
    for (;; rest->start++) {
        text.end = slice_take(rest, '"').end;
        if (!slice_starts_with(*rest, '"'))
            break;
    }
    row->broken |= text.end == rest->end || !slice_empty(take_plain(row));
    return text;
}

bool row_next(Row *row, Cell *cell) {
    if (row->ended)
        return false;
    Slice *const rest = &row->rest;
    skip_blanks(row);
    cell->quoted = slice_starts_with(*rest, '"');
    cell->text = cell->quoted ? take_quoted(row) : take_plain(row);
    if (row->delimiter == DELIMITER_BLANKS)
        skip_blanks(row);
    row->ended = slice_empty(*rest) || *rest->start == '\n';
    if (!slice_empty(*rest) && (row->ended || row->delimiter != DELIMITER_BLANKS))
        rest->start++;
    return true;
}

size_t control_length(Slice text, unsigned *code) {
    const size_t length = utf8_decode(text.start, slice_length(text), code);
    return length > 0 && (*code < 0x20 || (*code >= 0x7F && *code < 0xA0)) ? length : 0;
}

static bool needs_guard(Slice text) {
    const Slice visible = slice_trim(text);
    if (!slice_empty(visible) && strchr("=+-@'", *visible.start))
        return true;
    for (unsigned code = 0; !slice_empty(text); text.start++)
        if (control_length(text, &code))
            return true;
    return false;
}

bool cell_write(FILE *file, const char *text) {
    Slice rest = slice_of(text);
    const bool guarded = needs_guard(rest);
    const bool quoted = strpbrk(text, ",;\"#") || slice_length(slice_trim(rest)) != slice_length(rest);
    bool written = (!quoted || putc('"', file) != EOF) && (!guarded || putc('\'', file) != EOF);
    while (written && !slice_empty(rest)) {
        unsigned code = 0;
        const size_t control = control_length(rest, &code);
        if (control || (guarded && code == '\\'))
            written = fprintf(file, "\\u%04x", code) > 0;
        else
            written = (code != '"' || putc('"', file) != EOF) && putc(*rest.start, file) != EOF;
        rest.start += control ? control : 1;
    }
    return written && (!quoted || putc('"', file) != EOF);
}

// The character of an escape that cell_write could have made, or 0.
static unsigned escaped_code(Slice text) {
    if (slice_length(text) < ESCAPE_BYTES || memcmp(text.start, "\\u00", 4) != 0)
        return 0;
    const char digits[] = {text.start[4], text.start[5], '\0'};
    const unsigned code = strspn(digits, "0123456789abcdef") == 2 ? (unsigned)strtoul(digits, NULL, 16) : 0;
    return code < 0x20 || code == '\\' || (code >= 0x7F && code < 0xA0) ? code : 0;
}

static Slice copy_cell(Cell cell, bool guarded, char *buffer) {
    char *out = buffer;
    for (Slice rest = {cell.text.start + guarded, cell.text.end}; rest.start < rest.end;) {
        const unsigned code = guarded ? escaped_code(rest) : 0;
        if (code >= 0x80)
            *out++ = '\xC2';
        if (code) {
            *out++ = (char)code;
            rest.start += ESCAPE_BYTES;
        } else {
            *out++ = *rest.start;
            rest.start += cell.quoted && *rest.start == '"' ? 2 : 1;
        }
    }
    return (Slice){buffer, out};
}

Slice cell_unescape(Cell cell, char *buffer) {
    if (slice_starts_with(cell.text, '\'')) {
        const Slice text = copy_cell(cell, true, buffer);
        if (needs_guard(text))
            return text;
    }
    return copy_cell(cell, false, buffer);
}
