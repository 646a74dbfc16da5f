// Describes an upright table: where its rows start, what each column holds, and its decimal mark.
#include "io/read/guess/grid.h"
#include "io/read/guess/guess.h"
#include "io/read/guess/header.h"
#include "io/read/preview.h"
#include "io/read/record.h"

#define NO_ROW_IN_SIGHT "no row of numbers starts within the limit of %d lines"

// Excel's "sep=;".
static bool names_separator(Slice line) {
    return slice_is(slice_take(&line, '='), "sep") && slice_length(line) == 1;
}

static bool holds_measure(const Description *table, Slice line) {
    return has_number_in(line, table->separator, table->claims.column[ROLE_MEASURE]);
}

// Between blanks an empty cell leaves no trace, so only there must a row have all its cells.
static bool is_row(const Description *table, Slice line) {
    const size_t cells = count_cells(line, table->separator), width = table->claims.width;
    return !is_comment(line) && slice_empty(span_in_line(line)) && holds_measure(table, line) &&
           (is_spaces(table->separator) ? cells == width : cells <= width);
}

// Once the column of the radii is known, a number in it shows a row that was taken for a header or a title.
static void take_back_rows(Builder *builder, Description *table) {
    const char *first = NULL;
    for (Slice rest = {builder->text.start, table->rows.start}, line; next_filled_line(&rest, &line);)
        if (is_row(table, line))
            first = first ? first : line.start;
        else if (!is_comment(line))
            first = NULL;
    if (!first || builder->options->head_lines_given)
        return;
    table->rows.start = first;
    if (!table->header.start || table->header.start < first)
        return;
    builder_note(builder, table->header.start, "%s has a number where the radii are, and was read as a disk",
                 slice_quoted(table->header).text);
    builder_advise(builder, "--head-lines %zu makes it the header",
                   builder_line_of(builder, table->header.start));
    table->header = (Slice){0};
}

static bool skip_title(Builder *builder, Description *table) {
    const char *const end = table->header.start ? table->header.start : table->rows.start;
    Slice rest = {builder->text.start, end}, title = {0};
    size_t more_lines = 0;
    for (Slice line; next_filled_line(&rest, &line) && line.end < end;) {
        const Slice span = span_in_line(line);
        builder_explain(builder, line);
        if (!slice_empty(span))
            table->span = span;
        if (!slice_empty(span) || names_separator(line))
            continue;
        builder->reading->more_in_file = true;
        if (is_comment(line) || builder->options->head_lines_given)
            continue;
        if (!builder->options->columns && holds_measure(table, line))
            return builder_fail(builder, line.start, "%s looks like a disk, but stands above the header",
                                slice_quoted(line).text) ||
                   builder_advise(builder, "if it is none, add --head-lines %zu",
                                  builder_line_of(builder, end));
        more_lines += title.start != NULL;
        if (!title.start)
            title = line;
    }
    if (table->header.start)
        builder_explain(builder, table->header);
    if (title.start)
        builder_note(builder, title.start, "skipped the heading %s%s", slice_quoted(title).text,
                     more_lines ? phrase(" and %s under it", phrase_counted(more_lines, "line").text).text
                                : "");
    return true;
}

static void list_columns(Builder *builder, const Description *table, ColumnList *list) {
    *list = (ColumnList){.width = table->claims.width};
    RowCursor row = {.rest = table->header, .separator = table->separator};
    Cell cell;
    for (size_t column = table->row_names; !slice_empty(table->header) && row_next(&row, &cell); column++) {
        column_list_name(list, column, cell.text);
        preview_cell(builder, 0, column, cell.text);
    }
    Slice rest = table->rows, line;
    for (size_t seen = 0; seen < SAMPLED_LINES && next_row_line(&rest, &line); seen++) {
        row = (RowCursor){.rest = line, .separator = table->separator};
        for (size_t column = 0; column < list->width && row_next(&row, &cell); column++)
            column_list_see(list, column, cell.text);
    }
    preview_roles(builder, &table->claims, !slice_empty(table->header));
    preview_lines(builder, table->rows, table->separator);
    builder->listing = column_list_text(list);
}

static bool judge_marks(Builder *builder, const Description *table) {
    const bool semicolons = table->separator == SEPARATOR_SEMICOLON;
    if (builder->decimal != DECIMAL_AUTO || !marks_could_mislead(table))
        return true;
    MarksSeen read = {0}, others = {0};
    for (Slice rest = table->rows, line; next_row_line(&rest, &line);) {
        RowCursor row = {.rest = line, .separator = table->separator};
        Cell cell;
        for (size_t column = 0; row_next(&row, &cell); column++) {
            const Role role = claims_role(&table->claims, column);
            if (role == ROLE_MEASURE || role == ROLE_X || role == ROLE_STEP)
                marks_see(&read, cell.text);
            else if (role == ROLE_OTHER || role == ROLE_Y)
                marks_see(&others, cell.text);
        }
    }
    return record_use_marks(builder, marks_judge(read, others, semicolons));
}

// With stated head lines, the last of them is the header if it fits.
static void find_after_head_lines(const Builder *builder, GridHints hints, Description *table) {
    const Slice rows = table->rows;
    Slice head = {builder->text.start, rows.start}, last = {rows.start, rows.start};
    for (Slice line; next_filled_line(&head, &line);)
        last = line;
    if (hints.width || slice_empty(last) ||
        !header_find((Slice){last.start, rows.end}, builder->options->separator, 1, table)) {
        (void)grid_find(rows, hints, table);
        const bool fits = !slice_empty(last) && count_cells(last, table->separator) == table->claims.width;
        table->header = fits ? last : (Slice){0};
    }
    table->rows = rows;
}

// The shape decides where no header names a radius, or where the options contradict the one that does.
static void find_layout(const Builder *builder, bool may_be_list, size_t width, Description *table) {
    const ReadOptions *const options = builder->options;
    const GridHints hints = {options->separator, width, columns_highest_number(options)};
    if (options->head_lines_given) {
        find_after_head_lines(builder, hints, table);
        return;
    }
    const bool found = header_find(builder->text, options->separator, MOST_TITLE_LINES, table);
    Slice rest = table->rows, first = {0};
    const bool fits =
        found && (width ? table->row_names && table->claims.width == width
                        : !options->columns || (next_row_line(&rest, &first) && holds_measure(table, first)));
    if (!fits && (options->columns || !may_be_list) && grid_find(builder->text, hints, table) == 0 && width)
        table->claims.width = 0;
}

static bool refuse_long_title(Builder *builder) {
    const char *const header = builder->options->head_lines_given
                                   ? NULL
                                   : header_find_far(builder->text, builder->options->separator);
    return !header ||
           builder_fail(builder, header,
                        "the header comes after more than the limit of %d lines of titles and comments",
                        MOST_TITLE_LINES - 1) ||
           builder_advise(builder, "add --head-lines %zu", builder_line_of(builder, header));
}

// The text has words and is no table. Where a limit is the cause, an error about its first word would hide
// that.
static bool refuse_beyond_sight(Builder *builder, Slice text) {
    Slice line, first = {0}, overlong = {0};
    size_t lines = 0;
    for (; lines < SAMPLED_LINES && next_row_line(&text, &line); lines++) {
        first = lines == 0 ? line : first;
        overlong = !overlong.start && slice_length(line) > LONGEST_HEADER ? line : overlong;
    }
    if (lines < 2)
        return true;
    if (overlong.start)
        return builder_fail_limit(
            builder, overlong.start,
            "it has too many columns: the line is longer than a table's limit of %d KiB",
            LONGEST_HEADER >> 10);
    if (slice_has(first, '='))
        return builder_fail_limit(
                   builder, first.start,
                   "%s gives a name and a value, but no name in the file is radius, diameter or size",
                   slice_quoted(first).text) ||
               builder_advise(builder, "--input-format log, with --columns radius=NAME, says which one is");
    return lines < SAMPLED_LINES || builder_fail_limit(builder, NULL, NO_ROW_IN_SIGHT, SAMPLED_LINES);
}

static bool refuse_misfit(Builder *builder, size_t width) {
    Description any = {0};
    ColumnList list;
    if (grid_find(builder->text, (GridHints){.separator = builder->options->separator}, &any) == 0)
        return builder_fail(builder, NULL, NO_ROW_IN_SIGHT, SAMPLED_LINES) ||
               (slice_has(builder->text, '=') &&
                builder_advise(builder, "if its lines hold names and values, add --input-format log"));
    list_columns(builder, &any, &list);
    const Slice line = slice_take(&any.rows, '\n');
    return columns_refuse(builder, line.start, &list,
                          phrase("%s is not a row of the %s that --columns names", slice_quoted(line).text,
                                 phrase_counted(width, "column").text)
                              .text);
}

// A table that is not understood may run sideways, with the names in its first column.
static bool refuse_unnamed(Builder *builder, const char *at, const Description *table,
                           const ColumnList *list) {
    ColumnList lines = {0};
    Slice rest = {at, table->rows.end}, line;
    for (size_t i = 0; i <= MOST_SIDEWAYS_LINES && next_row_line(&rest, &line); i++) {
        RowCursor row = {.rest = line, .separator = table->separator};
        Cell cell;
        (void)row_next(&row, &cell);
        // Among rows A, B and C, a D is a label.
        column_list_name(&lines, i, slice_length(cell.text) > 1 ? cell.text : (Slice){0});
        while (row_next(&row, &cell))
            column_list_see(&lines, i, cell.text);
    }
    const bool sideways = lines.width <= MOST_SIDEWAYS_LINES && column_list_hint(&lines) > HINT_NONE &&
                          column_list_hint(list) <= HINT_NONE;
    return columns_refuse(builder, at, sideways ? &lines : list,
                          sideways
                              ? "it seems to run sideways, and no line is named as a radius, diameter or size"
                              : "no header names a radius, diameter or size");
}

static bool has_numbers(const ColumnList *list) {
    for (size_t i = 0; i < cs_fewer(list->width, MOST_LISTED_COLUMNS); i++)
        if (list->column[i].positive > 0)
            return true;
    return false;
}

// No column is named as a measure. If the name of just one has the word radius or diameter in it, that is
// read.
static void claim_by_word(Builder *builder, const ColumnList *list, Description *table) {
    size_t mentions = 0;
    Claims claims = {.loses_something = true};
    for (size_t column = 0; list->width <= MOST_LISTED_COLUMNS && column < list->width; column++) {
        ColumnName name = column_named(list->column[column].name);
        mentions += name_by_word(&name);
        (void)claims_add(&claims, name);
    }
    if (mentions != 1 || !claims.taken[ROLE_MEASURE] ||
        list->column[claims.column[ROLE_MEASURE]].positive == 0)
        return;
    const ColumnName *const name = &claims.name[ROLE_MEASURE];
    table->claims = claims;
    builder_note(builder, table->header.start, "%s was read as the %s", slice_quoted(name->text).text,
                 role_name(ROLE_MEASURE, name->measure));
    builder_advise(builder, "--columns names another");
}

static bool choose_roles(Builder *builder, Description *table) {
    ColumnList list;
    list_columns(builder, table, &list);
    if (builder->options->columns && !claims_from_columns(builder, &list, &table->claims))
        return false;
    const Claims *const claims = &table->claims;
    if (!claims->taken[ROLE_MEASURE])
        claim_by_word(builder, &list, table);
    const char *const at = table->header.start ? table->header.start : table->rows.start;
    preview_roles(builder, claims, !slice_empty(table->header));
    if (!claims->taken[ROLE_MEASURE])
        return refuse_unnamed(builder, at, table, &list);
    if (claims->contested[ROLE_MEASURE])
        return columns_refuse(builder, at, &list, "the header has more than one radius, diameter or size");
    const size_t column = claims->column[ROLE_MEASURE];
    if (column < MOST_LISTED_COLUMNS && list.column[column].positive == 0 && list.column[column].words > 1 &&
        has_numbers(&list))
        return columns_refuse(builder, at, &list,
                              phrase("column %zu holds words, and no radii", column + 1).text);
    if (column < MOST_LISTED_COLUMNS && list.column[column].positive < list.column[column].unusable)
        columns_suggest(builder, &list);
    return claims_check(claims, builder, table->header);
}

bool guess_table(Builder *builder, bool may_be_list, Description *table) {
    const ReadOptions *const options = builder->options;
    const Slice rows = table->rows;
    Claims given;
    if (!claims_from_option(builder, &given))
        return false;
    find_layout(builder, may_be_list, given.width, table);
    const bool named = table->claims.taken[ROLE_MEASURE] || options->columns;
    if (!named && !may_be_list && !refuse_long_title(builder))
        return false;
    if (table->claims.width == 0 || (!named && may_be_list)) {
        *table = (Description){.rows = rows};
        if (!options->columns && options->format != INPUT_TABLE)
            return may_be_list || options->skip_bad_rows || refuse_beyond_sight(builder, rows);
        Slice rest = rows, line;
        return !next_row_line(&rest, &line) ||
               refuse_misfit(builder, given.width + columns_highest_number(options));
    }
    table->format = INPUT_TABLE;
    builder->reading->more_in_file |= options->columns && table->header.start;
    if (table->row_names)
        builder_note(builder, table->header.start,
                     "the rows have one cell more than the header, so the first was read as a row number");
    if (!choose_roles(builder, table))
        return false;
    take_back_rows(builder, table);
    return skip_title(builder, table) && judge_marks(builder, table);
}
