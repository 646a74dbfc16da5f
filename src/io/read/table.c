// The rows of a table whose layout is known.
#include "base/memory.h"
#include "base/sort.h"
#include "io/read/cells.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"
#include "io/read/record.h"

// So many columns each have a record of their own, which keeps a Table of a fixed size.
enum { WATCHED_COLUMNS = 64 };

// A column that has no role.
typedef struct {
    bool has_numbers;
    bool unlike_footpoints; // its numbers do not advance by about what the disks need
    bool unlike_row_numbers;
    double latest, previous;
} Spare;

typedef struct {
    Builder *builder;
    const Description *layout;
    Role role[WATCHED_COLUMNS];
    Spare spare[WATCHED_COLUMNS]; // the last also stands for all beyond it
    bool has_spare_numbers;
    const char *bare_step; // a row that gave its step and no disk
    Slice span;            // claimed in a line of its own
    bool past_first_row;
    bool plain_header; // There is a header, and it has no quotation marks.
    char *buffer;
    size_t buffer_capacity;
} Table;

// Only the roles that the table has are ever written, so start from {0}.
typedef struct {
    Record record;
    bool quoted[ROLE_OTHER];
    bool blank;
    Slice lines; // more than one if a quoted cell holds line ends
} TableRow;

// The text lasts until the next call.
static bool unescape(Table *table, TableRow *row, Role role) {
    Value *const value = &row->record.value[role];
    if (!row->quoted[role] && !slice_starts_with(value->source, '\''))
        return true;
    char *const buffer =
        GROW_ARRAY(char, table->buffer, &table->buffer_capacity, slice_length(value->source));
    if (!buffer)
        return builder_fail_memory(table->builder);
    table->buffer = buffer;
    value->text = cell_unescape((Cell){value->source, row->quoted[role]}, buffer);
    return true;
}

// A first cell of text may well start with #, as in "#1,2.5".
static bool skips_as_comment(Table *table, Slice line) {
    line = slice_trim(line);
    if (!slice_starts_with(line, '#'))
        return false;
    const Role first = table->role[0];
    const bool has_cells = slice_has(line, separator_byte(table->layout->separator));
    if (has_cells && (first == ROLE_LABEL || first == ROLE_OTHER)) {
        if (line.start[1] != ' ')
            return false;
        if (builder_first_time(table->builder, ONCE_COMMENT))
            builder_note(table->builder, line.start, "skipped %s, and any other line like it, as a comment",
                         slice_quoted(line).text);
    }
    table->builder->reading->more_in_file = true;
    return true;
}

static void pass_over(Table *table, size_t column, Slice text) {
    Spare *const spare = &table->spare[cs_fewer(column, WATCHED_COLUMNS - 1)];
    table->builder->reading->more_in_file = true;
    if (spare->has_numbers && spare->unlike_footpoints && spare->unlike_row_numbers)
        return;
    // Also "12 kg", "$3" and "(2, 2)", but not "P1".
    const bool has_number =
        !is_letter(*text.start) ? slice_has_digit(text) : *text.start & 0x80 && is_number(text);
    spare->has_numbers |= has_number;
    table->has_spare_numbers |= has_number;
    const bool plain = has_number && number_parse_cell(text, DECIMAL_AUTO, &spare->latest);
    const double rows_above = table->builder->all.rows;
    spare->unlike_footpoints |= !plain;
    spare->unlike_row_numbers |=
        !plain || column > 0 || (spare->latest != rows_above && spare->latest != rows_above + 1);
}

// After each disk. A wrong placement is still roughly right; row numbers advance by exactly 1.
static void watch_for_footpoints(Table *table) {
    const Shelf *const shelf = table->builder->shelf;
    for (size_t column = 0; column < cs_fewer(table->layout->claims.width, WATCHED_COLUMNS); column++) {
        Spare *const spare = &table->spare[column];
        if (spare->has_numbers && !spare->unlike_footpoints && shelf->count > 1) {
            const double advance = spare->latest - spare->previous,
                         needed = 2 * sqrt(shelf->radius[shelf->count - 1] * shelf->radius[shelf->count - 2]);
            spare->unlike_footpoints = advance == 1 || advance < needed / 3 || advance > 3 * needed;
        }
        spare->previous = spare->latest;
    }
}

static void name_spare_columns(const Table *table) {
    const Description *const layout = table->layout;
    Builder *const builder = table->builder;
    if (builder->options->columns) // then they were skipped on purpose
        return;
    RowCursor header = {.rest = layout->header, .separator = layout->separator};
    Cell cell;
    for (size_t column = layout->row_names; row_next(&header, &cell); column++) {
        const Spare *const spare = &table->spare[cs_fewer(column, WATCHED_COLUMNS - 1)];
        if (spare->has_numbers && (spare->unlike_row_numbers || !names_row_numbers(cell.text)) &&
            claims_role(&layout->claims, column) == ROLE_OTHER) {
            builder_leave_out(builder, cell.text);
            builder->reading->unused_positions |= !spare->unlike_footpoints && builder->disk_count > 1;
        }
    }
}

static bool split_row(Table *table, Slice *rest, TableRow *split) {
    const Description *const layout = table->layout;
    const size_t width = layout->claims.width;
    Record *const record = &split->record;
    const Slice line = record->source, nothing = {line.start, line.start};
    RowCursor row = {.rest = *rest, .separator = layout->separator};
    size_t filled = 0;
    record->summary = false;
    for (size_t column = 0; !row.ended || column < width; column++) {
        Cell cell = {nothing, false};
        (void)row_next(&row, &cell);
        const Role role =
            column < WATCHED_COLUMNS ? table->role[column] : claims_role(&layout->claims, column);
        if (role != ROLE_OTHER) {
            record->value[role].text = record->value[role].source = cell.text;
            split->quoted[role] = cell.quoted;
        }
        // pandas writes a missing value in a table of one column as "".
        if (slice_empty(cell.text) && !(cell.quoted && width == 1))
            continue;
        // Only the first cell that is filled, or the label, can call the row a total.
        record->summary |=
            (filled == 0 || role == ROLE_LABEL) && role != ROLE_MEASURE && names_summary(cell.text);
        filled = column + 1;
        if (role == ROLE_OTHER && !slice_empty(cell.text)) {
            record->summary |= column < 3 && names_summary(cell.text);
            pass_over(table, column, cell.text);
        }
    }
    // Coinshelf quotes such a label to keep it a name. Programs that quote every text quote the header too.
    record->summary &= !(split->quoted[ROLE_LABEL] && table->plain_header);
    *rest = row.rest;
    split->blank = filled == 0;
    if (row.broken)
        return builder_fail(table->builder, line.start, "the quotation marks in %s do not enclose a cell",
                            slice_quoted(line).text);
    if (record->summary && is_spaces(layout->separator) && filled < width) {
        split->blank = true;
        builder_leave_out_line(table->builder, line);
        return true;
    }
    // Between blanks an empty cell leaves no trace, and would shift the others.
    if (filled <= width && !(is_spaces(layout->separator) && filled && filled < width))
        return true;
    split->blank = true;
    return builder_skips_row(table->builder, line.start) ||
           builder_fail(table->builder, line.start, "%s has %s, but the table has %s",
                        slice_quoted(line).text, phrase_counted(filled, "cell").text,
                        phrase_counted(width, "column").text);
}

static bool add_disks(Table *table, TableRow *row) {
    const Slice measure = row->record.value[ROLE_MEASURE].text;
    // Alone on its line, 100 200 may well be two radii.
    if (table->layout->claims.width == 1 && slice_has(measure, ' ') && !is_number(measure))
        return builder_skips_row(table->builder, measure.start) ||
               builder_fail_number(table->builder,
                                   role_name(ROLE_MEASURE, table->layout->claims.name[ROLE_MEASURE].measure),
                                   measure);
    if (!unescape(table, row, ROLE_LABEL) ||
        !record_add_disks(table->builder, &table->layout->claims, &row->record))
        return false;
    if (table->has_spare_numbers && table->builder->shelf)
        watch_for_footpoints(table);
    return true;
}

// A shelf keeps the first caption, and the first show, of its rows.
static bool add_text(Table *table, TableRow *row, Role role, PageText which) {
    Builder *const builder = table->builder;
    const Value *const value = &row->record.value[role];
    if (slice_empty(value->text))
        return true;
    if (!unescape(table, row, role))
        return false;
    const char *const kept = builder_latest_page(builder)->text[which];
    if (!kept)
        return builder_set_text(builder, which, value->text);
    builder->reading->more_in_file |= !slice_is(value->text, kept);
    return true;
}

// A step whose only row has an empty label and nothing else is how a shelf without disks is written.
static bool is_bare_step(const Table *table, const Value *value) {
    return table->layout->claims.taken[ROLE_LABEL] && slice_empty(value[ROLE_LABEL].text) &&
           slice_empty(value[ROLE_MEASURE].text) && slice_empty(value[ROLE_X].text);
}

// R writes a missing value as NA.
static Slice bare_span(Slice text) {
    (void)take_unit(&text);
    return slice_is(text, "NA") ? (Slice){0} : text;
}

static bool add_row(Table *table, TableRow *row) {
    Builder *const builder = table->builder;
    const Value *const value = row->record.value;
    bool bare = false;
    builder_explain(builder, row->lines);
    if (table->layout->claims.taken[ROLE_STEP]) {
        const size_t shelves = builder->reading->list.count;
        double step = 0;
        if (!record_number(builder, &value[ROLE_STEP], "step", &step) ||
            !builder_enter_step(builder, step, value[ROLE_STEP].text))
            return false;
        const bool begun = builder->reading->list.count > shelves;
        if (!begun && table->bare_step)
            return builder_fail_number(builder, "radius", (Slice){table->bare_step, table->bare_step});
        builder->reading->more_in_file |= step != (double)builder->reading->list.count;
        bare = begun && is_bare_step(table, value);
        table->bare_step = bare ? row->record.source.start : NULL;
    }
    if (!bare && !add_disks(table, row))
        return false;
    return !builder->shelf ||
           (add_text(table, row, ROLE_CAPTION, PAGE_CAPTION) && add_text(table, row, ROLE_SHOW, PAGE_SHOW) &&
            (slice_empty(value[ROLE_SPAN].text) ||
             builder_claim_span(builder, bare_span(value[ROLE_SPAN].text))) &&
            builder_state_rounding(builder, value[ROLE_ROUNDING].text));
}

// "span: 12,5" in a table with commas is a disk with an odd label.
static bool takes_as_span(Table *table, Slice line) {
    const Separator separator = table->layout->separator;
    const Slice span = span_in_line(line);
    if (slice_empty(span))
        return false;
    const Slice words = slice_trim((Slice){line.start, span.end});
    const bool could_be_row = is_spaces(separator) ? !slice_has(words, ':') && !slice_has(words, '=')
                                                   : slice_has(words, separator_byte(separator));
    if (could_be_row && table->role[0] == ROLE_LABEL && !slice_starts_with(words, '#'))
        return false;
    table->builder->reading->more_in_file |= !slice_empty(table->span);
    table->span = span;
    return true;
}

// A first row may hold the units of the columns.
static bool skip_units(Table *table, TableRow *row) {
    Slice measure = row->record.value[ROLE_MEASURE].text, x = row->record.value[ROLE_X].text;
    const Slice unit = take_unit(&measure), x_unit = take_unit(&x);
    table->past_first_row = true;
    row->blank = !slice_empty(unit) && slice_empty(measure) && slice_empty(x);
    return !row->blank ||
           (claims_allow_unit(&table->layout->claims, table->builder, unit) &&
            builder_agree_on_unit(table->builder, unit) && builder_agree_on_unit(table->builder, x_unit));
}

// A rule, the "(2 rows)" of a database, or the prose under a ruled table.
static bool skips_as_frame(Table *table, Slice line) {
    const Description *const layout = table->layout;
    if (is_rule(line))
        return true;
    Slice count = line;
    if (slice_starts_with(line, '(') && slice_skip(&count, "(") && is_number(slice_take(&count, ' ')) &&
        (slice_is(count, "rows)") || slice_is(count, "row)")))
        return true;
    if (layout->separator != SEPARATOR_RULES || slice_has(line, '|') || slice_has(line, '\xE2') ||
        !slice_has_word(line) || is_number(line))
        return false;
    builder_leave_out_line(table->builder, line);
    return true;
}

// The row is blank if the line holds no disk.
static bool next_row(Table *table, Slice *rest, TableRow *row) {
    Slice after_line = *rest;
    const Slice line = row->record.source = slice_take(&after_line, '\n');
    row->blank = true;
    if (takes_as_span(table, line) || skips_as_comment(table, line) || skips_as_frame(table, line))
        *rest = after_line;
    else if (!split_row(table, rest, row) || !(row->blank || table->past_first_row || skip_units(table, row)))
        return false;
    row->lines = (Slice){line.start, rest->start};
    if (row->blank)
        builder_explain(table->builder, row->lines);
    return true;
}

static bool add_rows(Table *table) {
    TableRow row = {0};
    for (Slice rest = table->layout->rows; !slice_empty(rest);)
        if (!next_row(table, &rest, &row) || !(row.blank || add_row(table, &row)))
            return false;
    return true;
}

typedef struct {
    double *step;
    size_t *offset; // of the row
    size_t count, step_capacity, offset_capacity;
} StepIndex;

// Stops where the rows so far are sure to be past a limit.
static bool index_steps(Table *table, StepIndex *index) {
    const Slice rows = table->layout->rows;
    bool falls = false;
    for (Slice rest = rows; !slice_empty(rest) && index->count <= COINSHELF_MAX_DISKS + MAX_SHELVES;) {
        TableRow row = {0};
        double step = 0;
        if (!next_row(table, &rest, &row))
            return false;
        if (row.blank)
            continue;
        if (!record_number(table->builder, &row.record.value[ROLE_STEP], "step", &step))
            return false;
        double *const steps = GROW_ARRAY(double, index->step, &index->step_capacity, index->count + 1);
        index->step = steps ? steps : index->step;
        size_t *const offsets = GROW_ARRAY(size_t, index->offset, &index->offset_capacity, index->count + 1);
        index->offset = offsets ? offsets : index->offset;
        if (!steps || !offsets)
            return builder_fail_memory(table->builder);
        if (!falls && index->count > 0 && step < steps[index->count - 1]) {
            builder_note(table->builder, row.record.source.start,
                         "the steps are out of order, so rows were grouped by step");
            falls = true;
        }
        steps[index->count] = step + 0.0; // −0 would sort before 0
        offsets[index->count++] = (size_t)(row.record.source.start - rows.start);
    }
    return true;
}

static bool add_indexed_rows(Table *table, const StepIndex *index) {
    const Slice rows = table->layout->rows;
    uint32_t *const order = NEW_ARRAY(uint32_t, index->count);
    if (!order || !cs_sort(index->step, index->count, CS_ASCENDING, order)) {
        free(order);
        return builder_fail_memory(table->builder);
    }
    bool added = true;
    for (size_t i = 0; added && i < index->count; i++) {
        Slice rest = {rows.start + index->offset[order[i]], rows.end};
        TableRow row = {0};
        added = next_row(table, &rest, &row) && add_row(table, &row);
    }
    free(order);
    return added;
}

static bool add_rows_by_step(Table *table) {
    StepIndex index = {0};
    const bool added = index_steps(table, &index) && (index.count == 0 || add_indexed_rows(table, &index));
    free(index.step);
    free(index.offset);
    return added;
}

bool parse_table(Builder *builder, const Description *layout) {
    Table table = {.builder = builder,
                   .layout = layout,
                   .span = layout->span,
                   .plain_header = !slice_empty(layout->header) && !slice_has(layout->header, '"')};
    for (size_t column = 0; column < WATCHED_COLUMNS; column++)
        table.role[column] = claims_role(&layout->claims, column);
    builder->reading->more_in_file |= layout->claims.loses_something;
    const bool parsed = layout->claims.taken[ROLE_STEP] ? add_rows_by_step(&table) : add_rows(&table);
    free(table.buffer);
    name_spare_columns(&table);
    if (parsed)
        builder_check_lines(builder);
    return parsed && builder_claim_span_of_file(builder, table.span);
}
