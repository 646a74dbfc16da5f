#include "io/read/cells.h"

#include "io/read/names.h"
#include "io/read/numbers.h"

#include <stdlib.h>
#include <string.h>

// The length of an escape such as \u001b.
enum { ESCAPE_BYTES = 6 };

static void skip_blanks(RowCursor *row) {
    Slice *const rest = &row->rest;
    while (!slice_empty(*rest) &&
           (*rest->start == ' ' || (*rest->start == '\t' && row->separator != SEPARATOR_TAB)))
        rest->start++;
}

char separator_byte(Separator separator) {
    static const char bytes[] = {
        [SEPARATOR_AUTO] = '\n',     [SEPARATOR_NONE] = '\n',  [SEPARATOR_TAB] = '\t',
        [SEPARATOR_SEMICOLON] = ';', [SEPARATOR_COMMA] = ',',  [SEPARATOR_RULES] = '|',
        [SEPARATOR_BAR] = '|',       [SEPARATOR_SPACES] = ' ', [SEPARATOR_GAPS] = ' '};
    return bytes[separator];
}

static bool take_bar(Slice *rest) {
    return slice_skip(rest, "|") ||
           (slice_starts_with(*rest, '\xE2') && (slice_skip(rest, "│") || slice_skip(rest, "┃") ||
                                                 slice_skip(rest, "║") || slice_skip(rest, "┆")));
}

static bool starts_with_separator(Slice text, Separator separator) {
    if (separator == SEPARATOR_RULES)
        return take_bar(&text);
    return *text.start == '\t' || slice_skip(&text, separator == SEPARATOR_GAPS ? "  " : " ");
}

static bool is_one_byte(Separator separator) {
    return !is_spaces(separator) && separator != SEPARATOR_RULES;
}

static Slice take_plain(RowCursor *row) {
    const char *const start = row->rest.start, *const end = row->rest.end, *at = start;
    const Separator separator = row->separator;
    const char byte = separator_byte(separator);
    if (is_one_byte(separator))
        while (at < end && *at != '\n' && *at != byte)
            at++;
    else
        while (at < end && *at != '\n' &&
               (is_digit(*at) || !starts_with_separator((Slice){at, end}, separator)))
            at++;
    row->rest.start = at;
    return slice_trim((Slice){start, at});
}

static Slice take_quoted(RowCursor *row) {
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

bool row_next(RowCursor *row, Cell *cell) {
    if (row->ended)
        return false;
    Slice *const rest = &row->rest;
    skip_blanks(row);
    if (row->separator == SEPARATOR_RULES && !row->begun && take_bar(rest))
        skip_blanks(row);
    row->begun = true;
    cell->quoted = slice_starts_with(*rest, '"');
    cell->text = cell->quoted ? take_quoted(row) : take_plain(row);
    if (row->separator == SEPARATOR_SPACES && slice_starts_with(*rest, ' ') &&
        !slice_empty(take_tolerance(rest, '.')))
        cell->text.end = rest->start;
    if (row->separator == SEPARATOR_RULES)
        (void)take_bar(rest);
    if (!is_one_byte(row->separator))
        skip_blanks(row);
    row->ended = slice_empty(*rest) || *rest->start == '\n';
    if (!slice_empty(*rest) && (row->ended || is_one_byte(row->separator)))
        rest->start++;
    return true;
}

size_t count_cells(Slice line, Separator separator) {
    RowCursor row = {.rest = line, .separator = separator};
    size_t cells = 0;
    for (Cell cell; row_next(&row, &cell);)
        cells++;
    return cells;
}

bool is_rule(Slice line) {
    size_t strokes = 0;
    while (!slice_empty(line)) {
        // The characters that draw boxes run from E2 94 80 to E2 95 BF.
        const char byte = *line.start;
        const bool box =
            byte == '\xE2' && slice_length(line) > 2 && (line.start[1] == '\x94' || line.start[1] == '\x95');
        if (!box && byte != '-' && byte != '=' && byte != '+' && byte != ':' && byte != '|' && byte != ' ')
            return false;
        strokes += byte != ' ';
        line.start += box ? 3 : 1;
    }
    return strokes >= 3;
}

// A # by itself is a common name for a column of row numbers.
bool is_comment(Slice line) {
    line = slice_trim(line);
    return slice_skip(&line, "#") &&
           (slice_empty(line) || (*line.start != ',' && *line.start != ';' && *line.start != '\t'));
}

static bool is_blank_row(Slice line) {
    for (const char *at = line.start; at < line.end; at++)
        if (*at != ' ' && *at != '\t' && *at != ',' && *at != ';' && *at != '"')
            return false;
    return true;
}

bool next_filled_line(Slice *rest, Slice *line) {
    while (!slice_empty(*rest)) {
        *line = slice_take(rest, '\n');
        if (!is_blank_row(*line) && !is_rule(*line))
            return true;
    }
    return false;
}

Slice span_in_line(Slice line) {
    static const char word[] = "span";
    const size_t length = sizeof word - 1;
    line = slice_trim(line);
    if (slice_empty(line) || (*line.start != '#' && *line.start != 's' && *line.start != 'S'))
        return (Slice){0};
    line.start += slice_starts_with(line, '#');
    line = slice_trim(line);
    if (slice_length(line) <= length || !slice_is((Slice){line.start, line.start + length}, word) ||
        !strchr(":= \t", line.start[length]))
        return (Slice){0};
    line.start += length;
    while (!slice_empty(line) && strchr(":= \t", *line.start))
        line.start++;
    while (!slice_empty(line) && strchr(",;", line.end[-1]))
        line.end--;
    double span = 0;
    return number_parse_cell(line, DECIMAL_AUTO, &span) ? line : (Slice){0};
}

bool next_row_line(Slice *rest, Slice *line) {
    while (next_filled_line(rest, line))
        if (!is_comment(*line) && slice_empty(span_in_line(*line)))
            return true;
    return false;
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

static bool write_cell(FILE *file, const char *text, bool guarded) {
    Slice rest = slice_of(text);
    // Quotation marks also tell a disk that is named Total from a row that sums up the others.
    const bool quoted =
        strpbrk(text, ",;\"#") || slice_length(slice_trim(rest)) != slice_length(rest) || names_summary(rest);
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

bool cell_write(FILE *file, const char *text) {
    return write_cell(file, text, needs_guard(slice_of(text)));
}

bool cell_write_name(FILE *file, const char *text) {
    const Slice name = slice_trim(slice_of(text));
    return write_cell(file, text,
                      needs_guard(slice_of(text)) || (slice_has_digit(name) && !slice_has_word(name)) ||
                          slice_is(name, "true") || slice_is(name, "false"));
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
