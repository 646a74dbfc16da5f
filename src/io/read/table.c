// The rows of a table whose layout is known.
#include "base/memory.h"
#include "base/sort.h"
#include "io/read/cells.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"

// How one mark, the point or the comma, is used in the table's numbers.
typedef struct {
    Slice doubtful; // the first like 1,234
    bool decimal;   // in a number such as 1,5
} MarkUse;

typedef struct {
    Builder *builder;
    const TableLayout *layout;
    MarkUse point, comma;
    bool noted_comment, noted_total;
    const char *bare_step; // a row that gave its step and no disk
    Slice span;            // claimed in a line of its own
    bool past_first_row;
    char *buffer;
    size_t buffer_capacity;
} Table;

typedef struct {
    Slice line;
    Cell cell[ROLE_OTHER]; // empty for what the row lacks
    bool blank;
} Record;

static void watch_mark(MarkUse *use, Slice text, char mark) {
    double value = 0;
    if ((use->decimal && use->doubtful.start) || !slice_has(text, mark))
        return;
    if (number_could_be_thousands(text, mark))
        use->doubtful = use->doubtful.start ? use->doubtful : text;
    else if (!use->decimal)
        use->decimal = number_parse_cell(text, mark == ',' ? DECIMAL_COMMA : DECIMAL_POINT, &value);
}

static bool agree_on_unit(Table *table, Slice unit) {
    if (!slice_empty(unit) && slice_empty(table->builder->unit) &&
        table->layout->claims.name[ROLE_MEASURE].measure == MEASURE_SIZE)
        builder_note(table->builder, unit.start, SIZE_NOTE);
    return builder_agree_on_unit(table->builder, unit);
}

static bool read_number(Table *table, Cell cell, const char *what, double *value) {
    const DecimalMark decimal = table->builder->options->decimal;
    Slice text = slice_trim(cell.text);
    if (!number_parse_cell(text, decimal, value)) {
        if (!agree_on_unit(table, take_unit(&text)))
            return false;
        // Alone on its line, 100 200 may well be two radii.
        const bool could_be_list = table->layout->width == 1 && slice_has(text, ' ');
        if (!number_parse_cell(text, decimal, value) &&
            (could_be_list || !number_parse_spaced(text, decimal, value)))
            return builder_fail_number(table->builder, what, slice_trim(cell.text));
    }
    watch_mark(&table->point, text, '.');
    watch_mark(&table->comma, text, ',');
    return true;
}

// A lone mark was read as the decimal one. That stands unless the rest of the table speaks against it.
static bool judge_marks(const Table *table) {
    const MarkUse *const point = &table->point, *const comma = &table->comma;
    const bool semicolons = table->layout->delimiter == ';';
    Slice doubtful = {0};
    if (table->builder->options->decimal != DECIMAL_AUTO)
        return true;
    if (point->doubtful.start && comma->decimal)
        doubtful = point->doubtful;
    else if (point->decimal || point->doubtful.start || !(comma->decimal || semicolons))
        doubtful = comma->doubtful;
    if (doubtful.start)
        return builder_fail(table->builder, doubtful.start,
                            "the mark in %s could set off decimals or thousands; use --decimal comma or "
                            "--decimal point",
                            slice_quoted(doubtful).text);
    if (semicolons && point->doubtful.start && !point->decimal)
        builder_note(table->builder, point->doubtful.start,
                     "%s was read with a decimal point; with --decimal comma the point sets off thousands",
                     slice_quoted(point->doubtful).text);
    return true;
}

// The text lasts until the next call.
static bool read_text(Table *table, Cell cell, Slice *text) {
    char *const buffer = GROW_ARRAY(char, table->buffer, &table->buffer_capacity, slice_length(cell.text));
    if (!buffer)
        return builder_fail_memory(table->builder);
    table->buffer = buffer;
    *text = cell_unescape(cell, buffer);
    return true;
}

static Role role_of(const TableLayout *layout, size_t column) {
    for (unsigned role = 0; role < ROLE_OTHER; role++)
        if (layout->claims.taken[role] && layout->column[role] == column)
            return (Role)role;
    return ROLE_OTHER;
}

// A first cell of text may well start with #, as in "#1,2.5".
static bool skips_as_comment(Table *table, Slice line) {
    line = slice_trim(line);
    if (!slice_starts_with(line, '#'))
        return false;
    const Role first = role_of(table->layout, 0);
    const bool has_cells = slice_has(line, table->layout->delimiter);
    if (has_cells && (first == ROLE_LABEL || first == ROLE_OTHER)) {
        if (line.start[1] != ' ')
            return false;
        if (!table->noted_comment)
            builder_note(table->builder, line.start, "skipped %s, and any other line like it, as a comment",
                         slice_quoted(line).text);
        table->noted_comment = true;
    }
    table->builder->reading->more_in_file = true;
    return true;
}

static bool split_record(Table *table, Slice *rest, Record *record) {
    const TableLayout *const layout = table->layout;
    const Slice line = record->line;
    for (size_t role = 0; role < ROLE_OTHER; role++)
        record->cell[role] = (Cell){{line.start, line.start}, false};
    Row row = {.rest = *rest, .delimiter = layout->delimiter};
    size_t column = 0, filled = 0;
    for (Cell cell; row_next(&row, &cell); column++) {
        const Role role = role_of(layout, column);
        // pandas writes a missing value in a table of one column as "".
        if (slice_empty(cell.text) && !(cell.quoted && layout->width == 1))
            continue;
        filled = column + 1;
        if (role == ROLE_OTHER)
            table->builder->reading->more_in_file = true;
        else
            record->cell[role] = cell;
    }
    *rest = row.rest;
    record->blank = filled == 0;
    if (row.broken)
        return builder_fail(table->builder, line.start, "the quotation marks in %s do not enclose a cell",
                            slice_quoted(line).text);
    // Between blanks an empty cell leaves no trace, and would shift the others.
    if (filled > layout->width || (layout->delimiter == DELIMITER_BLANKS && filled && filled < layout->width))
        return builder_fail(table->builder, line.start, "%s has %s, but the table has %s",
                            slice_quoted(line).text, phrase_counted(filled, "cell").text,
                            phrase_counted(layout->width, "column").text);
    return true;
}

static bool add_disk(Table *table, const Record *record) {
    const Measure measure = table->layout->claims.name[ROLE_MEASURE].measure;
    const Cell *const cell = record->cell;
    const bool placed = !slice_empty(cell[ROLE_X].text);
    double value = 0;
    Footpoint x = {.text = cell[ROLE_X].text};
    Slice label = {0};
    if (!table->noted_total &&
        (slice_is(cell[ROLE_LABEL].text, "total") || slice_is(cell[ROLE_LABEL].text, "sum"))) {
        builder_note(table->builder, record->line.start, "%s looks like a total, but was read as a disk",
                     slice_quoted(record->line).text);
        table->noted_total = true;
    }
    return read_number(table, cell[ROLE_MEASURE], measure_name(measure), &value) &&
           (!placed || read_number(table, cell[ROLE_X], "x", &x.value)) &&
           builder_add_disk(table->builder, measure, value, cell[ROLE_MEASURE].text, placed ? &x : NULL) &&
           read_text(table, cell[ROLE_LABEL], &label) &&
           builder_set_label(table->builder, label, record->line.start);
}

// A shelf keeps the first caption, and the first show, of its rows.
static bool add_text(Table *table, Cell cell, char **kept) {
    Builder *const builder = table->builder;
    Slice text = {0};
    if (slice_empty(cell.text))
        return true;
    if (!read_text(table, cell, &text))
        return false;
    if (!*kept)
        return builder_set_text(builder, kept, text);
    builder->reading->more_in_file |= !slice_is(text, *kept);
    return true;
}

// A step whose only row has an empty label and nothing else is how a shelf without disks is written.
static bool is_bare_step(const Table *table, const Record *record) {
    return table->layout->claims.taken[ROLE_LABEL] && slice_empty(record->cell[ROLE_LABEL].text) &&
           slice_empty(record->cell[ROLE_MEASURE].text) && slice_empty(record->cell[ROLE_X].text);
}

// R writes a missing value as NA.
static Slice bare_span(Slice text) {
    (void)take_unit(&text);
    return slice_is(text, "NA") ? (Slice){0} : text;
}

static bool add_record(Table *table, const Record *record) {
    Builder *const builder = table->builder;
    bool bare = false;
    if (table->layout->claims.taken[ROLE_STEP]) {
        const size_t shelves = builder->reading->list.count;
        double step = 0;
        if (!read_number(table, record->cell[ROLE_STEP], "step", &step) ||
            !builder_enter_step(builder, step, record->cell[ROLE_STEP].text))
            return false;
        const bool begun = builder->reading->list.count > shelves;
        if (!begun && table->bare_step)
            return builder_fail_number(builder, "radius", (Slice){table->bare_step, table->bare_step});
        builder->reading->more_in_file |= step != (double)builder->reading->list.count;
        bare = begun && is_bare_step(table, record);
        table->bare_step = bare ? record->line.start : NULL;
    }
    return (bare || add_disk(table, record)) &&
           add_text(table, record->cell[ROLE_CAPTION], &builder->shelf->caption) &&
           add_text(table, record->cell[ROLE_SHOW], &builder->shelf->show) &&
           builder_claim_span(builder, bare_span(record->cell[ROLE_SPAN].text)) &&
           builder_state_rounding(builder, record->cell[ROLE_ROUNDING].text);
}

// "span: 12,5" in a table with commas is a disk with an odd label.
static bool takes_as_span(Table *table, Slice line) {
    const char delimiter = table->layout->delimiter;
    const Slice span = span_in_line(line);
    if (slice_empty(span))
        return false;
    const Slice words = slice_trim((Slice){line.start, span.end});
    const bool could_be_row = delimiter == DELIMITER_BLANKS ? !slice_has(words, ':') && !slice_has(words, '=')
                                                            : slice_has(words, delimiter);
    if (could_be_row && role_of(table->layout, 0) == ROLE_LABEL && !slice_starts_with(words, '#'))
        return false;
    table->builder->reading->more_in_file |= !slice_empty(table->span);
    table->span = span;
    return true;
}

// A first row may hold the units of the columns.
static bool skip_units(Table *table, Record *record) {
    Slice measure = record->cell[ROLE_MEASURE].text, x = record->cell[ROLE_X].text;
    const Slice unit = take_unit(&measure), x_unit = take_unit(&x);
    table->past_first_row = true;
    record->blank = !slice_empty(unit) && slice_empty(measure) && slice_empty(x);
    return !record->blank || (agree_on_unit(table, unit) && agree_on_unit(table, x_unit));
}

// The record is blank if the line holds no disk.
static bool next_record(Table *table, Slice *rest, Record *record) {
    Slice after_line = *rest;
    *record = (Record){.line = slice_take(&after_line, '\n'), .blank = true};
    if (takes_as_span(table, record->line) || skips_as_comment(table, record->line)) {
        *rest = after_line;
        return true;
    }
    return split_record(table, rest, record) &&
           (record->blank || table->past_first_row || skip_units(table, record));
}

static bool add_rows(Table *table) {
    Record record;
    for (Slice rest = table->layout->rows; !slice_empty(rest);)
        if (!next_record(table, &rest, &record) || !(record.blank || add_record(table, &record)))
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
        Record record;
        double step = 0;
        if (!next_record(table, &rest, &record))
            return false;
        if (record.blank)
            continue;
        if (!read_number(table, record.cell[ROLE_STEP], "step", &step))
            return false;
        double *const steps = GROW_ARRAY(double, index->step, &index->step_capacity, index->count + 1);
        index->step = steps ? steps : index->step;
        size_t *const offsets = GROW_ARRAY(size_t, index->offset, &index->offset_capacity, index->count + 1);
        index->offset = offsets ? offsets : index->offset;
        if (!steps || !offsets)
            return builder_fail_memory(table->builder);
        if (!falls && index->count > 0 && step < steps[index->count - 1]) {
            builder_note(table->builder, record.line.start,
                         "the steps are out of order, so rows were grouped by step");
            falls = true;
        }
        steps[index->count] = step + 0.0; // −0 would sort before 0
        offsets[index->count++] = (size_t)(record.line.start - rows.start);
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
        Record record;
        added = next_record(table, &rest, &record) && add_record(table, &record);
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

static bool claim_span_of_line(const Table *table) {
    Builder *const builder = table->builder;
    if (builder->reading->list.count == 1)
        return builder_claim_span(builder, table->span);
    if (!slice_empty(table->span)) {
        builder->reading->more_in_file = true;
        builder_note(builder, table->span.start, "this span belongs to no one shelf; a span column would");
    }
    return true;
}

bool parse_table(Builder *builder, const TableLayout *layout) {
    const Slice unit = layout->claims.name[ROLE_MEASURE].unit;
    builder->unit = slice_empty(unit) ? layout->claims.name[ROLE_X].unit : unit;
    Table table = {.builder = builder, .layout = layout, .span = layout->span};
    builder->reading->more_in_file |= layout->claims.loses_something;
    const bool parsed = layout->claims.taken[ROLE_STEP] ? add_rows_by_step(&table) : add_rows(&table);
    free(table.buffer);
    return parsed && judge_marks(&table) && claim_span_of_line(&table);
}
