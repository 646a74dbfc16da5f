#include "io/read/guess/header.h"

#include "io/read/cells.h"
#include "io/read/numbers.h"

typedef struct {
    Separator separator;
    Claims claims;
    Slice header, rows;
    bool row_names;
} HeaderLayout;

typedef struct {
    HeaderLayout layout;
    size_t known;   // columns with a role
    size_t numbers; // cells that are numbers
} Header;

// Empty if there is none.
static Slice first_row(Slice rest) {
    for (Slice line; next_filled_line(&rest, &line);)
        if (!is_comment(line))
            return line;
    return rest;
}

static Header split_header(Slice line, Separator separator) {
    Header header = {.layout = {.separator = separator, .header = line}};
    HeaderLayout *const layout = &header.layout;
    RowCursor row = {.rest = line, .separator = separator};
    for (Cell cell; row_next(&row, &cell);) {
        const ColumnName name = column_named(cell.text);
        header.known += name.role != ROLE_OTHER;
        header.numbers += is_number(cell.text);
        (void)claims_add(&layout->claims, name);
    }
    // Under the wrong separator, "Radius","2" would pass for the one name Radius.
    header.known = row.broken ? 0 : header.known;
    return header;
}

bool has_number_in(Slice line, Separator separator, size_t column) {
    RowCursor row = {.rest = line, .separator = separator};
    for (Cell cell; row_next(&row, &cell);)
        if (column-- == 0)
            return is_number(cell.text);
    return false;
}

static bool is_data(const HeaderLayout *layout, Slice line) {
    return has_number_in(line, layout->separator, layout->claims.column[ROLE_MEASURE]);
}

static bool fits_first_row(const HeaderLayout *layout) {
    const Slice line = first_row(layout->rows);
    return is_data(layout, line) &&
           split_header(line, layout->separator).layout.claims.width == layout->claims.width;
}

// R and pandas number the rows, and give that column no name.
static void allow_for_row_names(HeaderLayout *layout) {
    const Slice line = first_row(layout->rows);
    RowCursor row = {.rest = line, .separator = layout->separator};
    Cell first;
    if (!row_next(&row, &first) || !(slice_is(first.text, "0") || slice_is(first.text, "1")) ||
        !(first.quoted || is_spaces(layout->separator)))
        return;
    size_t cells = 0, filled = 0;
    for (Cell cell; row_next(&row, &cell);) {
        cells++;
        filled = slice_empty(cell.text) ? filled : cells;
    }
    if (filled != layout->claims.width)
        return;
    layout->row_names = true;
    layout->claims.width++;
    for (size_t role = 0; role < ROLE_OTHER; role++)
        layout->claims.column[role]++;
}

// Its width is 0 if the line names no radius.
static Header read_header(Slice line, Slice rows, Separator only) {
    // numpy writes its header as a comment.
    const bool commented = is_comment(line);
    if (commented)
        line.start = slice_trim(line).start + 1;
    Header best = {0};
    for (Separator separator = SEPARATOR_NONE; slice_has_word(line) && separator < SEPARATOR_COUNT;
         separator++) {
        if (only != SEPARATOR_AUTO && separator != only)
            continue;
        Header header = split_header(line, separator);
        header.layout.rows = rows;
        // Wide gaps keep "Outer Diameter" in one piece.
        const bool wins_tie = separator == SEPARATOR_GAPS && best.layout.separator == SEPARATOR_SPACES &&
                              header.layout.claims.width < best.layout.claims.width &&
                              !best.layout.row_names && fits_first_row(&header.layout);
        if (!header.layout.claims.taken[ROLE_MEASURE] || header.known == 0 ||
            header.known + wins_tie <= best.known)
            continue;
        const bool all_known = header.known == header.layout.claims.width;
        const bool could_be_prose = commented || (is_spaces(separator) && !all_known);
        if (commented && !all_known && (header.known < 2 || is_spaces(separator)))
            continue;
        // A list under "# radii" is better read as a list.
        if (commented && header.known == 1 &&
            header.layout.claims.name[ROLE_MEASURE].measure == MEASURE_RADIUS)
            continue;
        if (!commented)
            allow_for_row_names(&header.layout);
        if (!could_be_prose || fits_first_row(&header.layout))
            best = header;
    }
    return best;
}

// A title may mention a radius too, so a line that no number follows gives way to a better one.
static Header search_header(Slice rest, Separator only, size_t most_lines) {
    Header best = {0};
    Slice line;
    for (size_t i = 0; i < most_lines && next_filled_line(&rest, &line); i++) {
        if (slice_length(line) > LONGEST_HEADER)
            break;
        const Header header = read_header(line, rest, only);
        const bool is_row = header.numbers > 0 && i > 0 && header.known < 2; // of a disk named D or R
        if (is_row || (header.known <= best.known && header.layout.claims.width <= best.layout.claims.width))
            continue;
        best = header;
        if (is_data(&best.layout, first_row(rest)))
            break;
    }
    return best;
}

bool has_header(Slice text) {
    const Header header = search_header(text, SEPARATOR_AUTO, MOST_TITLE_LINES);
    return header.layout.claims.width > 0 &&
           (header.numbers == 0 || header.layout.claims.column[ROLE_MEASURE] > 0 ||
            is_data(&header.layout, first_row(header.layout.rows)));
}

bool header_find(Slice text, Separator only, size_t most_lines, Description *table) {
    const HeaderLayout found = search_header(text, only, most_lines).layout;
    table->separator = found.separator;
    table->claims = found.claims;
    table->header = found.header;
    table->rows = found.claims.width > 0 ? found.rows : text;
    table->row_names = found.row_names;
    return found.claims.width > 0;
}

// As 17 is in "page 17", and not in "x17".
static bool has_loose_number(Slice line) {
    for (const char *at = line.start; at < line.end; at++)
        if (is_digit(*at) && (at == line.start || !(is_letter(at[-1]) || is_digit(at[-1]) || at[-1] == '_')))
            return true;
    return false;
}

// Looking up names is slow, so only a line without a number, above a line with one, is tried.
const char *header_find_far(Slice text, Separator only) {
    enum { MOST_TRIES = 1000 };
    Slice above = {0}, line;
    for (size_t tries = 0; tries < MOST_TRIES && next_row_line(&text, &line);) {
        const bool numbers = has_loose_number(line);
        if (numbers && above.start) {
            if (search_header((Slice){above.start, text.end}, only, 1).layout.claims.width > 0)
                return above.start;
            tries++;
        }
        above = numbers ? (Slice){0} : line;
    }
    return NULL;
}
