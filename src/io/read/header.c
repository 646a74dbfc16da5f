#include "io/read/header.h"

#include "io/read/cells.h"
#include "io/read/numbers.h"
#include "io/read/preview.h"

typedef struct {
    TableLayout layout;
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

static Header split_header(Slice line, char delimiter) {
    Header header = {.layout = {.delimiter = delimiter, .header = line}};
    TableLayout *const layout = &header.layout;
    Row row = {.rest = line, .delimiter = delimiter};
    for (Cell cell; row_next(&row, &cell);) {
        const ColumnName name = column_named(cell.text);
        header.known += name.role != ROLE_OTHER;
        header.numbers += is_number(cell.text);
        (void)claims_add(&layout->claims, name);
    }
    // Under the wrong delimiter, "Radius","2" would pass for the one name Radius.
    header.known = row.broken ? 0 : header.known;
    return header;
}

// Whether the line has a number where the layout has its radius.
static bool is_data(const TableLayout *layout, Slice line) {
    Row row = {.rest = line, .delimiter = layout->delimiter};
    Cell cell;
    for (size_t column = 0; row_next(&row, &cell); column++)
        if (column == layout->claims.column[ROLE_MEASURE])
            return is_number(cell.text);
    return false;
}

static bool fits_first_row(const TableLayout *layout) {
    const Slice line = first_row(layout->rows);
    return is_data(layout, line) &&
           split_header(line, layout->delimiter).layout.claims.width == layout->claims.width;
}

// R and pandas number the rows, and give that column no name.
static void allow_for_row_names(TableLayout *layout) {
    const Slice line = first_row(layout->rows);
    Row row = {.rest = line, .delimiter = layout->delimiter};
    Cell first;
    if (!row_next(&row, &first) || !(slice_is(first.text, "0") || slice_is(first.text, "1")) ||
        !(first.quoted || is_spaces(layout->delimiter)))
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
static Header read_header(Slice line, Slice rows) {
    // numpy writes its header as a comment.
    const bool commented = is_comment(line);
    if (commented)
        line.start = slice_trim(line).start + 1;
    Header best = {0};
    for (size_t i = 0; slice_has_word(line) && i < DELIMITER_COUNT; i++) {
        Header header = split_header(line, delimiters[i]);
        header.layout.rows = rows;
        // Wide gaps keep "Outer Diameter" in one piece.
        const bool wins_tie = delimiters[i] == DELIMITER_GAPS && best.layout.delimiter == DELIMITER_BLANKS &&
                              header.layout.claims.width < best.layout.claims.width &&
                              !best.layout.row_names && fits_first_row(&header.layout);
        if (!header.layout.claims.taken[ROLE_MEASURE] || header.known == 0 ||
            header.known + wins_tie <= best.known)
            continue;
        const bool all_known = header.known == header.layout.claims.width;
        const bool could_be_prose = commented || (is_spaces(delimiters[i]) && !all_known);
        if (commented && !all_known && (header.known < 2 || is_spaces(delimiters[i])))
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
    for (size_t i = 0; i < MOST_TITLE_LINES && next_filled_line(&rest, &line); i++) {
        if (slice_length(line) > LONGEST_HEADER)
            break;
        const Header header = read_header(line, rest);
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
    const Header header = search_header(text);
    return header.layout.claims.width > 0 &&
           (header.numbers == 0 || header.layout.claims.column[ROLE_MEASURE] > 0 ||
            is_data(&header.layout, first_row(header.layout.rows)));
}

// Excel's "sep=;".
static bool names_separator(Slice line) {
    return slice_is(slice_take(&line, '='), "sep") && slice_length(line) == 1;
}

static bool skip_title(Builder *builder, TableLayout *layout, const char *end) {
    Slice rest = {builder->text.start, end}, title = {0};
    size_t more_lines = 0;
    for (Slice line; next_filled_line(&rest, &line) && line.end < end;) {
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
        more_lines += title.start != NULL;
        if (!title.start)
            title = line;
    }
    if (title.start)
        builder_note(builder, title.start, "skipped the heading %s%s", slice_quoted(title).text,
                     more_lines ? phrase(" and %s under it", phrase_counted(more_lines, "line").text).text
                                : "");
    return true;
}

static void show_table(Builder *builder, const TableLayout *layout) {
    Row row = {.rest = layout->header, .delimiter = layout->delimiter};
    Cell cell;
    for (size_t column = layout->row_names; !slice_empty(layout->header) && row_next(&row, &cell); column++)
        preview_cell(builder, 0, column, cell.text);
    preview_roles(builder, &layout->claims, !slice_empty(layout->header));
    preview_lines(builder, layout->rows, layout->delimiter);
}

// The rows start at the first line that has a number in it. A line of as many names above them is a header.
static bool find_named_table(Builder *builder, TableLayout *layout) {
    const size_t width = layout->claims.width;
    Slice rest = builder->text, line = rest, above = {0};
    while (next_filled_line(&rest, &line)) {
        bool has_number = false;
        if (is_comment(line) || !slice_empty(span_in_line(line)))
            continue;
        for (size_t i = 0; i < DELIMITER_COUNT; i++) {
            const Header cells = split_header(line, delimiters[i]);
            has_number |= cells.numbers > 0 && !is_spaces(delimiters[i]);
            if (cells.numbers == 0 || cells.layout.claims.width != width)
                continue;
            layout->delimiter = delimiters[i];
            layout->rows = (Slice){line.start, rest.end};
            if (above.start && split_header(above, delimiters[i]).layout.claims.width == width)
                layout->header = above;
            builder->reading->more_in_file |= above.start != NULL;
            show_table(builder, layout);
            return skip_title(builder, layout, layout->header.start ? above.start : line.start);
        }
        if (has_number)
            break;
        above = line;
    }
    if (slice_empty(first_row(builder->text))) {
        *layout = (TableLayout){0};
        return true;
    }
    return builder_fail(builder, line.start, "%s is not a row of the %s that --columns names",
                        slice_quoted(line).text, phrase_counted(width, "column").text);
}

bool find_table(Builder *builder, TableLayout *layout) {
    *layout = (TableLayout){0};
    if (!claims_from_option(builder, &layout->claims))
        return false;
    const TableLayout found = search_header(builder->text).layout;
    if (layout->claims.width > 0 && !(found.row_names && found.claims.width == layout->claims.width))
        return find_named_table(builder, layout);
    const Claims claims = layout->claims.width > 0 ? layout->claims : found.claims;
    *layout = found;
    layout->claims = claims;
    if (claims.width == 0)
        return true;
    show_table(builder, layout);
    if (layout->row_names)
        builder_note(builder, layout->header.start,
                     "the rows have one cell more than the header, so the first was read as a row number");
    return claims_check(&claims, builder, layout->header) &&
           skip_title(builder, layout, layout->header.start);
}
