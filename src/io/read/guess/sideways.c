// Describes a table that runs sideways. Each line starts with its name, unless the options give the roles.
#include "io/read/guess/guess.h"
#include "io/read/guess/header.h"
#include "io/read/numbers.h"
#include "io/read/preview.h"
#include "io/read/record.h"

// A line may have a million cells, and its first ones show what it holds.
enum { SAMPLED_CELLS = 200 };

// Returns their number, or 0 if there are too many.
static size_t gather_lines(Description *table) {
    size_t count = 0;
    for (Slice rest = table->rows, line; next_filled_line(&rest, &line);) {
        const Slice span = span_in_line(line);
        if (!slice_empty(span))
            table->span = span;
        else if (!is_comment(line) && count == MOST_SIDEWAYS_LINES)
            return 0;
        else if (!is_comment(line))
            table->lines[count++] = line;
    }
    return count;
}

typedef struct {
    size_t numbers, others;
} CellCounts;

static CellCounts filling_of(const Description *table, size_t index) {
    Slice name;
    RowCursor row = sideways_line(table, index, &name);
    CellCounts filling = {0};
    for (Cell cell; filling.numbers + filling.others < SAMPLED_CELLS && row_next(&row, &cell);)
        if (!slice_empty(cell.text))
            ++*(is_number(cell.text) ? &filling.numbers : &filling.others);
    return filling;
}

// A few cells may lack their value.
static size_t count_values(const Description *table, size_t index) {
    const CellCounts filling = filling_of(table, index);
    return filling.numbers > filling.others ? filling.numbers + filling.others : 0;
}

static bool fits_names(const ReadOptions *options, size_t count, Description *table) {
    Claims *const claims = &table->claims;
    size_t known = 0;
    *claims = (Claims){0};
    table->row_names = true;
    for (size_t i = 0; i < count; i++) {
        Slice name;
        const bool has_values = !sideways_line(table, i, &name).ended;
        const ColumnName column = column_named(name);
        known += column.role != ROLE_OTHER || slice_length(name) != 1;
        (void)claims_add(claims, has_values ? column : (ColumnName){.role = ROLE_OTHER});
        if (columns_mention(options, name, ROLE_LABEL) && count_values(table, i) > 0)
            return true;
    }
    // Among rows A, B and C, a D is a label. A name that comes again starts the lines of a log.
    return claims->taken[ROLE_MEASURE] && !claims->contested[ROLE_MEASURE] &&
           (claims->name[ROLE_MEASURE].rank != RANK_SHORT || known == count) &&
           count_values(table, claims->column[ROLE_MEASURE]) > 0;
}

// As many lines as --columns has names, and longer ones than that.
static bool fits_option(const Claims *given, size_t count, Description *table) {
    table->row_names = false;
    const CellCounts filling =
        count == given->width ? filling_of(table, given->column[ROLE_MEASURE]) : (CellCounts){0};
    return filling.others == 0 && filling.numbers > given->width;
}

// When the user says that it runs sideways, the separator is the one that yields most numbers.
static void fit_anyhow(Separator only, size_t count, Description *table) {
    Separator best = only == SEPARATOR_AUTO ? SEPARATOR_COMMA : only;
    size_t most = 0;
    table->row_names = false;
    for (table->separator = SEPARATOR_TAB; only == SEPARATOR_AUTO && table->separator < SEPARATOR_COUNT;
         table->separator++) {
        size_t numbers = 0;
        for (size_t i = 0; i < count; i++)
            numbers += count_values(table, i);
        best = numbers > most ? table->separator : best;
        most = numbers > most ? numbers : most;
    }
    table->separator = best;
    table->row_names = true;
    table->claims = (Claims){.width = count};
    for (size_t i = 0; i < count; i++)
        table->row_names &= !has_number_in(table->lines[i], best, 0);
}

// The first line of words above the numbers names the disks, whatever stands in its corner.
static void find_labels(Description *table) {
    Claims *const claims = &table->claims;
    const size_t measure = claims->column[ROLE_MEASURE], disks = count_values(table, measure);
    for (size_t i = 0; i < measure && !claims->taken[ROLE_LABEL]; i++) {
        const CellCounts filling = filling_of(table, i);
        Slice name;
        (void)sideways_line(table, i, &name);
        claims->column[ROLE_LABEL] = i;
        claims->taken[ROLE_LABEL] = claims_role(claims, i) == ROLE_OTHER &&
                                    filling.others + filling.numbers == disks &&
                                    (filling.others > filling.numbers || slice_empty(name));
    }
}

static bool choose_roles(Builder *builder, size_t count, Description *table) {
    ColumnList list = {.width = count};
    for (size_t column = 0; column < count; column++) {
        Slice name;
        RowCursor row = sideways_line(table, column, &name);
        column_list_name(&list, column, name);
        preview_cell(builder, 0, column, name);
        Cell cell;
        for (size_t i = table->row_names; i < SAMPLED_CELLS && row_next(&row, &cell); i++) {
            preview_cell(builder, i, column, cell.text);
            column_list_see(&list, column, cell.text);
        }
    }
    Claims *const claims = &table->claims;
    if (!builder->options->columns && claims->taken[ROLE_MEASURE])
        find_labels(table);
    const bool chosen = !builder->options->columns || claims_from_columns(builder, &list, claims);
    preview_roles(builder, claims, table->row_names);
    if (chosen && (!claims->taken[ROLE_MEASURE] || claims->width != count))
        return columns_refuse(builder, table->lines[0].start, &list,
                              claims->width != count ? "it has another number of lines than there are roles"
                                                     : "no line is named as a radius, diameter or size");
    return chosen && claims_check(claims, builder, table->lines[0]);
}

static bool judge_marks(Builder *builder, const Description *table) {
    if (!marks_could_mislead(table))
        return true;
    MarksSeen read = {0}, others = {0};
    for (size_t column = 0; builder->decimal == DECIMAL_AUTO && column < table->claims.width; column++) {
        const Role role = claims_role(&table->claims, column);
        Slice name;
        RowCursor row = sideways_line(table, column, &name);
        for (Cell cell; role != ROLE_LABEL && row_next(&row, &cell);)
            marks_see(role == ROLE_MEASURE || role == ROLE_X ? &read : &others, cell.text);
    }
    return record_use_marks(builder, marks_judge(read, others, table->separator == SEPARATOR_SEMICOLON));
}

bool guess_sideways(Builder *builder, Description *table) {
    const ReadOptions *const options = builder->options;
    const bool stated = options->format == INPUT_SIDEWAYS;
    const size_t count = gather_lines(table);
    Claims given;
    if (!claims_from_option(builder, &given))
        return false;
    bool found = false;
    const bool possible = count > 0 && (stated || !has_header(table->rows));
    for (Separator separator = SEPARATOR_NONE; possible && !found && separator < SEPARATOR_COUNT;
         separator++) {
        table->separator = separator;
        found = (options->separator == SEPARATOR_AUTO || options->separator == separator) &&
                (((given.width == 0 || given.width == count) && fits_names(options, count, table)) ||
                 fits_option(&given, count, table));
    }
    if (stated && count == 0)
        return builder_fail(builder, NULL, "a sideways table has from 1 to %d lines", MOST_SIDEWAYS_LINES);
    if (stated && !found)
        fit_anyhow(options->separator, count, table);
    if (!stated && !found) {
        *table = (Description){.rows = table->rows};
        return true;
    }
    table->format = INPUT_SIDEWAYS;
    return choose_roles(builder, count, table) && judge_marks(builder, table);
}
