// A table that runs sideways: each line is a column, and starts with its name unless --columns gives it.
#include "io/read/cells.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"
#include "io/read/preview.h"
#include "io/read/record.h"

enum { MOST_LINES = 32 };

typedef struct {
    Slice line[MOST_LINES];
    size_t count;
    Slice span;
    char delimiter;
    bool named;
    size_t disks;
    Claims claims;
} Sideways;

static bool gather_lines(Slice rest, Sideways *table) {
    for (Slice line; next_filled_line(&rest, &line);) {
        const Slice span = span_in_line(line);
        if (!slice_empty(span)) {
            table->span = span;
        } else if (!is_comment(line)) {
            if (table->count == MOST_LINES)
                return false;
            table->line[table->count++] = line;
        }
    }
    return true;
}

// At the first value of a line. The name is empty if the lines have none.
static Row open_line(const Sideways *table, size_t index, Slice *name) {
    Row row = {.rest = table->line[index], .delimiter = table->delimiter};
    Cell first = {{row.rest.start, row.rest.start}, false};
    if (table->named)
        (void)row_next(&row, &first);
    *name = first.text;
    return row;
}

// 0 if a cell is something else.
static size_t count_numbers(Row row) {
    size_t count = 0;
    for (Cell cell; row_next(&row, &cell);) {
        if (!slice_empty(cell.text) && !is_number(cell.text))
            return 0;
        count += !slice_empty(cell.text);
    }
    return count;
}

static bool fits_names(Sideways *table) {
    Slice name;
    size_t known = 0;
    table->claims = (Claims){0};
    table->named = true;
    for (size_t i = 0; i < table->count; i++) {
        const bool has_values = !open_line(table, i, &name).ended;
        const ColumnName column = column_named(name);
        known += column.role != ROLE_OTHER || slice_length(name) != 1;
        (void)claims_add(&table->claims, has_values ? column : (ColumnName){.role = ROLE_OTHER});
    }
    const Claims *const claims = &table->claims;
    // Among rows A, B and C, a D is a label. A name that comes again starts the lines of a log.
    if (!claims->taken[ROLE_MEASURE] || claims->contested[ROLE_MEASURE] ||
        (claims->name[ROLE_MEASURE].rank == RANK_SHORT && known < table->count))
        return false;
    table->disks = count_numbers(open_line(table, claims->column[ROLE_MEASURE], &name));
    return table->disks > 0;
}

// As many lines as --columns has names, and longer ones than that.
static bool fits_option(Sideways *table, const Claims *given) {
    Slice name;
    table->named = false;
    table->claims = *given;
    if (table->count == given->width + 1 && count_numbers(open_line(table, 0, &name)) == 1)
        return false;
    if (table->count != given->width)
        return false;
    table->disks = count_numbers(open_line(table, given->column[ROLE_MEASURE], &name));
    return table->disks > given->width;
}

static void show_table(Builder *builder, const Sideways *table) {
    for (size_t column = 0; column < table->count; column++) {
        Row row = {.rest = table->line[column], .delimiter = table->delimiter};
        Cell cell;
        for (size_t i = 0; i < PREVIEW_ROWS && row_next(&row, &cell); i++)
            preview_cell(builder, i, column, cell.text);
    }
    preview_roles(builder, &table->claims, table->named);
}

static void name_spare_lines(Builder *builder, const Sideways *table) {
    for (size_t i = 0; !builder->options->columns && i < table->count; i++) {
        Slice name;
        const size_t numbers = count_numbers(open_line(table, i, &name));
        if (claims_role(&table->claims, i) >= ROLE_STEP && numbers > 0)
            builder_leave_out(builder, name);
        else if (claims_role(&table->claims, i) >= ROLE_STEP)
            builder_leave_out_line(builder, table->line[i]);
    }
}

static bool add_records(Builder *builder, const Sideways *table) {
    const Claims *const claims = &table->claims;
    Row rows[ROLE_STEP]; // the roles before it are those of a disk
    Slice name;
    for (size_t role = 0; role < ROLE_STEP; role++)
        rows[role] =
            claims->taken[role] ? open_line(table, claims->column[role], &name) : (Row){.ended = true};
    Record record = {.source = table->line[claims->column[ROLE_MEASURE]]};
    for (;;) {
        bool ended = true, blank = true;
        for (size_t role = 0; role < ROLE_STEP; role++) {
            Cell cell = {{record.source.end, record.source.end}, false};
            ended &= !row_next(&rows[role], &cell);
            blank &= slice_empty(cell.text);
            record.value[role] = (Value){cell.text, cell.text, false};
        }
        if (ended)
            return true;
        record.summary = names_summary(record.value[ROLE_LABEL].text);
        if (record.summary)
            record.source = record.value[ROLE_LABEL].source;
        if (!blank && !record_add_disks(builder, claims, &record))
            return false;
    }
}

bool parse_sideways(Builder *builder, bool *found) {
    Sideways table = {0};
    Claims given;
    *found = false;
    if (!claims_from_option(builder, &given))
        return false;
    if (!gather_lines(builder->text, &table) || has_header(builder->text))
        return true;
    for (size_t i = 0; !*found && i < DELIMITER_COUNT; i++) {
        table.delimiter = delimiters[i];
        const bool named = (given.width == 0 || given.width == table.count) && fits_names(&table);
        *found = named || (given.width > 0 && fits_option(&table, &given));
    }
    if (!*found)
        return true;
    if (given.width > 0)
        table.claims = given;
    builder->semicolons = table.delimiter == ';';
    builder->reading->more_in_file = true;
    show_table(builder, &table);
    name_spare_lines(builder, &table);
    return claims_check(&table.claims, builder, table.line[0]) && add_records(builder, &table) &&
           builder_claim_span_of_file(builder, table.span);
}
