#include "io/read/header.h"

#include "base/memory.h"
#include "io/read/cells.h"
#include "io/read/numbers.h"

// A list of a million radii must not pay for the search, whether it has one line or many.
enum { MOST_TITLE_LINES = 100, LONGEST_HEADER = 1 << 18 };

// The earlier of two that explain a line equally well wins.
static const char delimiters[] = {DELIMITER_NONE, '\t', ';', ',', '|', DELIMITER_BLANKS};

typedef struct {
    TableLayout layout;
    Slice line;
    size_t known;   // columns with a role
    size_t numbers; // cells that are numbers
} Header;

static bool is_number(Slice text) {
    double value = 0;
    return number_parse_cell(slice_trim(text), DECIMAL_AUTO, &value);
}

static bool is_blank_row(Slice line) {
    for (const char *at = line.start; at < line.end; at++)
        if (*at != ' ' && *at != '\t' && *at != ',' && *at != ';' && *at != '"')
            return false;
    return true;
}

// A # by itself is a common name for a column of row numbers.
static bool is_comment(Slice line) {
    line = slice_trim(line);
    return slice_starts_with(line, '#') &&
           (slice_length(line) == 1 ||
            (line.start[1] != ',' && line.start[1] != ';' && line.start[1] != '\t'));
}

static bool next_line(Slice *rest, Slice *line) {
    while (!slice_empty(*rest)) {
        *line = slice_take(rest, '\n');
        if (!is_blank_row(*line))
            return true;
    }
    return false;
}

// Empty if there is none.
static Slice first_row(Slice rest) {
    for (Slice line; next_line(&rest, &line);)
        if (!is_comment(line))
            return line;
    return rest;
}

static Header split_header(Slice line, char delimiter) {
    Header header = {.layout.delimiter = delimiter, .line = line};
    TableLayout *const layout = &header.layout;
    Row row = {.rest = line, .delimiter = delimiter};
    for (Cell cell; row_next(&row, &cell); layout->width++) {
        const ColumnName name = column_named(cell.text);
        header.known += name.role != ROLE_OTHER;
        header.numbers += is_number(cell.text);
        if (claims_add(&layout->claims, name))
            layout->column[name.role] = layout->width;
    }
    return header;
}

// Whether the line has a number where the layout has its radius.
static bool is_data(const TableLayout *layout, Slice line) {
    Row row = {.rest = line, .delimiter = layout->delimiter};
    Cell cell;
    for (size_t column = 0; row_next(&row, &cell); column++)
        if (column == layout->column[ROLE_MEASURE])
            return is_number(cell.text);
    return false;
}

static bool fits_first_row(const TableLayout *layout) {
    const Slice line = first_row(layout->rows);
    return is_data(layout, line) && split_header(line, layout->delimiter).layout.width == layout->width;
}

// R and pandas number the rows, and give that column no name.
static void allow_for_row_names(TableLayout *layout) {
    const Slice line = first_row(layout->rows);
    Row row = {.rest = line, .delimiter = layout->delimiter};
    Cell first;
    if (!row_next(&row, &first) || !(slice_is(first.text, "0") || slice_is(first.text, "1")) ||
        !(first.quoted || layout->delimiter == DELIMITER_BLANKS))
        return;
    size_t cells = 0, filled = 0;
    for (Cell cell; row_next(&row, &cell);) {
        cells++;
        filled = slice_empty(cell.text) ? filled : cells;
    }
    if (filled != layout->width)
        return;
    layout->row_names = true;
    layout->width++;
    for (size_t role = 0; role < ROLE_OTHER; role++)
        layout->column[role]++;
}

// Its width is 0 if the line names no radius.
static Header read_header(Slice line, Slice rows) {
    // numpy writes its header as a comment.
    const bool commented = is_comment(line);
    if (commented)
        line.start = slice_trim(line).start + 1;
    Header best = {0};
    for (size_t i = 0; i < COUNT_OF(delimiters); i++) {
        Header header = split_header(line, delimiters[i]);
        header.layout.rows = rows;
        if (!header.layout.claims.taken[ROLE_MEASURE] || header.known <= best.known)
            continue;
        const bool all_known = header.known == header.layout.width;
        const bool could_be_prose = commented || (delimiters[i] == DELIMITER_BLANKS && !all_known);
        if (commented && !all_known && (header.known < 2 || delimiters[i] == DELIMITER_BLANKS))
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
static Header search_header(Slice rest) {
    Header best = {0};
    Slice line;
    for (size_t i = 0; i < MOST_TITLE_LINES && next_line(&rest, &line); i++) {
        if (slice_length(line) > LONGEST_HEADER)
            break;
        const Header header = read_header(line, rest);
        const bool is_row = header.numbers > 0 && i > 0 && header.known < 2; // of a disk named D or R
        if (is_row || (header.known <= best.known && header.layout.width <= best.layout.width))
            continue;
        best = header;
        if (is_data(&best.layout, first_row(rest)))
            break;
    }
    return best;
}

// Excel's "sep=;".
static bool names_separator(Slice line) {
    return slice_is(slice_take(&line, '='), "sep") && slice_length(line) == 1;
}

static bool skip_title(Builder *builder, TableLayout *layout, const char *end) {
    Slice rest = {builder->text.start, end}, title = {0};
    for (Slice line; next_line(&rest, &line) && line.end < end;) {
        const Slice span = span_in_line(line);
        if (!slice_empty(span))
            layout->span = span;
        if (!slice_empty(span) || names_separator(line))
            continue;
        builder->reading->more_in_file = true;
        if (is_comment(line))
            continue;
        if (is_data(layout, line))
            return builder_fail(builder, line.start, "%s looks like a disk, but stands above the header",
                                slice_quoted(line).text);
        if (!title.start)
            title = line;
    }
    if (title.start)
        builder_note(builder, title.start, "skipped the heading %s", slice_quoted(title).text);
    return true;
}

static bool name_columns(Builder *builder, TableLayout *layout) {
    const Slice names = slice_of(builder->options->columns);
    Row row = {.rest = names, .delimiter = ','};
    for (Cell cell; row_next(&row, &cell); layout->width++) {
        const ColumnName name = column_named(cell.text);
        if (claims_add(&layout->claims, name))
            layout->column[name.role] = layout->width;
        else if (!slice_is(cell.text, "-"))
            return builder_fail(
                builder, NULL,
                "--columns cannot take %s; it takes one each of radius (or diameter or size), "
                "label, x, step, caption, show and span, and - for a column to skip",
                slice_quoted(cell.text).text);
    }
    return layout->claims.taken[ROLE_MEASURE] ||
           builder_fail(builder, NULL, "--columns %s names no radius, diameter or size",
                        slice_quoted(names).text);
}

// The rows start at the first line that has a number in it.
static bool find_named_table(Builder *builder, TableLayout *layout) {
    *layout = (TableLayout){0};
    if (!name_columns(builder, layout))
        return false;
    Slice rest = builder->text, line = rest;
    while (next_line(&rest, &line)) {
        bool has_number = false;
        for (size_t i = 0; i < COUNT_OF(delimiters) && !is_comment(line); i++) {
            const Header cells = split_header(line, delimiters[i]);
            has_number |= cells.numbers > 0 && delimiters[i] != DELIMITER_BLANKS;
            if (cells.numbers > 0 && cells.layout.width == layout->width) {
                layout->delimiter = delimiters[i];
                layout->rows = (Slice){line.start, rest.end};
                return skip_title(builder, layout, line.start);
            }
        }
        if (has_number)
            break;
    }
    if (slice_empty(first_row(builder->text))) {
        *layout = (TableLayout){0};
        return true;
    }
    return builder_fail(builder, line.start, "%s is not a row of the %s that --columns names",
                        slice_quoted(line).text, phrase_counted(layout->width, "column").text);
}

bool find_table(Builder *builder, TableLayout *layout) {
    if (builder->options->columns)
        return find_named_table(builder, layout);
    const Header header = search_header(builder->text);
    *layout = header.layout;
    if (layout->width == 0)
        return true;
    if (layout->row_names)
        builder_note(builder, header.line.start,
                     "the rows have one cell more than the header, so the first was read as a row number");
    const ColumnName *const measure = &layout->claims.name[ROLE_MEASURE];
    if (measure->measure == MEASURE_SIZE && !slice_empty(measure->unit))
        builder_note(builder, header.line.start, SIZE_NOTE);
    return claims_check(&layout->claims, builder, header.line, "; say which to read with --columns") &&
           skip_title(builder, layout, header.line.start);
}
