#include "io/read/record.h"

#include "base/memory.h"
#include "io/read/numbers.h"

#include <string.h>

// Shares of the value. A total may be printed to three digits, and a disk's y, which is its radius, to four.
static const double TOTAL_ROUNDING = 5e-3, HEIGHT_ROUNDING = 1e-3;

bool record_use_marks(Builder *builder, MarkVerdict verdict) {
    if (verdict.certainty == MARK_CLEAR)
        return true;
    const Phrase example = slice_quoted(verdict.example);
    const bool has_comma = slice_has(verdict.example, ','),
               is_decimal = has_comma == (verdict.decimal == DECIMAL_COMMA);
    const char *const mark = has_comma ? "comma" : "point", *const other = has_comma ? "point" : "comma";
    if (verdict.certainty == MARK_UNDECIDED)
        return builder_fail(builder, verdict.example.start,
                            "the mark in %s could set off decimals or thousands", example.text) ||
               builder_advise(builder, "use --decimal %s for decimals, or for thousands add --decimal %s",
                              mark, other);
    builder->decimal = verdict.decimal;
    if (is_decimal)
        builder_note(builder, verdict.example.start, "%s was read with a decimal %s", example.text, mark);
    else
        builder_note(builder, verdict.example.start,
                     "the %s in %s was taken to set off thousands, as other columns have decimal %ss", mark,
                     example.text, other);
    builder_advise(builder, "with --decimal %s the %s sets off %s", is_decimal ? other : mark, mark,
                   is_decimal ? "thousands" : "decimals");
    return true;
}

// Gives the number's text without its unit.
static bool parse_value(const Builder *builder, const Value *value, Slice *text, double *number) {
    const DecimalMark decimal = value->literal ? DECIMAL_POINT : builder->decimal;
    *text = slice_trim(value->text);
    if (number_parse_cell(*text, decimal, number))
        return true;
    (void)(slice_skip(text, "Ø") || slice_skip(text, "ø") || slice_skip(text, "⌀"));
    *text = slice_trim(*text);
    (void)number_take_unit(text);
    return number_parse_spaced(*text, decimal, number);
}

bool record_number(Builder *builder, const Value *value, const char *what, double *number) {
    Slice text, source = slice_trim(value->source);
    if (!parse_value(builder, value, &text, number))
        return builder_fail_number(builder, what, source);
    // What was decoded does not outlast the record, so nothing may point into it.
    if (builder->string_marks && !value->literal && value->text.start == value->source.start)
        marks_see(builder->string_marks, text);
    return text.end == slice_trim(value->text).end ||
           builder_agree_on_unit(builder, number_take_unit(&source));
}

// As 3, 3.0, 3x or 3 pcs.
static bool read_quantity(Builder *builder, const Record *record, double *quantity) {
    const Value *const value = &record->value[ROLE_QUANTITY];
    Slice text = slice_trim(value->text);
    if (slice_empty(text)) {
        if (builder_first_time(builder, ONCE_NO_QUANTITY))
            builder_note(builder, record->source.start, "%s has no quantity, and was read as one disk",
                         slice_quoted(record->source).text);
        return true;
    }
    (void)(slice_skip(&text, "x") || slice_skip(&text, "×"));
    Slice word = {text.end, text.end};
    while (word.start > text.start && !is_digit(word.start[-1]))
        word.start--;
    if (slice_is(slice_trim(word), "x") || slice_is(slice_trim(word), "×") ||
        column_named(word).role == ROLE_QUANTITY)
        text.end = word.start;
    const DecimalMark decimal = value->literal ? DECIMAL_POINT : builder->decimal;
    if (decimal == DECIMAL_AUTO &&
        (number_could_be_thousands(text, ',') || number_could_be_thousands(text, '.')))
        return record_use_marks(builder,
                                (MarkVerdict){MARK_UNDECIDED, DECIMAL_AUTO, slice_trim(value->source)});
    if (!number_parse_spaced(text, decimal, quantity) || *quantity < 0 || *quantity != floor(*quantity))
        return builder_fail(builder, value->source.start, "the quantity %s is not a whole number from 0 up",
                            slice_quoted(value->source).text);
    if (*quantity == 0 && builder_first_time(builder, ONCE_ZERO_QUANTITY))
        builder_note(builder, record->source.start, "left out %s, and any other row whose quantity is 0",
                     slice_quoted(record->source).text);
    return *quantity <= (double)(COINSHELF_MAX_DISKS - builder->earlier.disks - builder->disk_count) ||
           builder_fail_disk_limit(builder, value->source.start);
}

// Whether the value is the total or the mean of these rows.
static bool sums_up(double value, const Sums *sums) {
    const double candidates[] = {sums->plain, sums->by_quantity, sums->plain / fmax(sums->rows, 1)};
    for (size_t i = 0; i < COUNT_OF(candidates); i++)
        if (fabs(value - candidates[i]) <= TOTAL_ROUNDING * value)
            return true;
    return false;
}

static bool leaves_out_summary(Builder *builder, const Record *record) {
    Slice text = record->value[ROLE_MEASURE].text;
    while (slice_length(text) > 2 && *text.start == '*' && text.end[-1] == '*') // bold, in Markdown
        text = (Slice){text.start + 1, text.end - 1};
    (void)number_take_unit(&text);
    double value = 0;
    const bool no_disk = !number_parse_spaced(text, builder->decimal, &value) ||
                         sums_up(value, &builder->all) || sums_up(value, &builder->since_summary);
    if (builder_first_time(builder, no_disk ? ONCE_SUMMARY_LEFT_OUT : ONCE_SUMMARY_READ))
        builder_note(
            builder, record->source.start,
            no_disk ? "left out %s, and any other row that sums up the rest"
                    : "%s looks like a total, but is not the sum of the rows above, and was read as a disk",
            slice_quoted(record->source).text);
    if (no_disk) {
        builder->since_summary = (Sums){0};
        builder->reading->more_in_file = true;
    }
    return no_disk;
}

static void add_to_sums(Sums *sums, double value, double quantity) {
    sums->plain += value;
    sums->by_quantity += value * quantity;
    sums->rows++;
}

// A vague name over words, or beside a quantity, is that of a place in a parts list.
static bool is_placed(Builder *builder, const Claims *claims, const Record *record) {
    const Slice x = record->value[ROLE_X].text;
    const ColumnName *const name = &claims->name[ROLE_X];
    if (slice_empty(x) || name->rank != RANK_VAGUE)
        return !slice_empty(x);
    const bool placed = is_number(x) && !claims->taken[ROLE_QUANTITY];
    if (!placed && slice_has_digit(x))
        builder_leave_out(builder, name->text);
    builder->reading->more_in_file |= !placed;
    return placed;
}

static void check_height(Builder *builder, const Claims *claims, Slice text, double radius) {
    double y = 0;
    if (!slice_empty(text) &&
        !(number_parse_cell(text, DECIMAL_AUTO, &y) && fabs(y - radius) <= HEIGHT_ROUNDING * radius) &&
        slice_has_digit(text))
        builder_leave_out(builder, claims->name[ROLE_Y].text);
}

// The disks of one record are "jar", "jar 2", "jar 3" …
static bool set_label(Builder *builder, const Value *label, size_t copy) {
    if (slice_empty(label->text))
        return true;
    if (copy == 1)
        return builder_set_label(builder, label->text, label->source.start);
    const Phrase stem = phrase_excerpt(label->text.start, slice_length(label->text), LABEL_MAX_BYTES - 16);
    const Phrase numbered = phrase("%s %zu", stem.text, copy);
    return builder_set_label(builder, slice_of(numbered.text), label->source.start);
}

// Those that are put off still count, so that the limit of disks is met before any memory is spent.
static size_t copies_to_make(Builder *builder, size_t quantity) {
    if (quantity < 2 || builder->makes_all_copies)
        return quantity;
    builder->copies += quantity;
    if (builder->copies <= MOST_COPIES_AT_FIRST)
        return quantity;
    builder->disk_count += quantity - 1;
    return 1;
}

bool record_add_disks(Builder *builder, const Claims *claims, const Record *record) {
    const Value *const value = record->value;
    const Measure measure = claims->name[ROLE_MEASURE].measure;
    if (record->summary && slice_empty(value[ROLE_X].text) && leaves_out_summary(builder, record))
        return true;
    if (measure == MEASURE_SIZE && !claims->size_is_meant && builder_first_time(builder, ONCE_SIZE)) {
        builder_note(builder, NULL, "each size was squared, as the square root of a radius");
        builder_advise(builder, "--columns can name it a diameter or a radius");
    }
    double number = 0, quantity = 1;
    Slice digits;
    if (builder->options->skip_bad_rows &&
        !(parse_value(builder, &value[ROLE_MEASURE], &digits, &number) && number > 0))
        return builder_skips_row(builder, record->source.start) &&
               (builder->shelf || builder_begin_shelf(builder));
    const bool placed = is_placed(builder, claims, record);
    Footpoint x = {.text = value[ROLE_X].source};
    if (!record_number(builder, &value[ROLE_MEASURE], role_name(ROLE_MEASURE, measure), &number) ||
        (placed && !record_number(builder, &value[ROLE_X], "x", &x.value)))
        return false;
    // One footpoint holds one disk.
    if (claims->taken[ROLE_QUANTITY] && placed && !slice_is(value[ROLE_QUANTITY].text, "1"))
        builder_leave_out(builder, claims->name[ROLE_QUANTITY].text);
    if (claims->taken[ROLE_QUANTITY] && !placed && !read_quantity(builder, record, &quantity))
        return false;
    Slice unit = value[ROLE_UNIT].source, cell = slice_trim(value[ROLE_MEASURE].source);
    const Slice row_unit = claims->taken[ROLE_UNIT] ? take_unit(&unit) : (Slice){0};
    // Leaving the column of units out would get the file read, and wrongly, so no option is advised.
    if (!builder_agree_on_unit(builder, row_unit))
        return builder_advise(builder, "write every length in one unit");
    if (measure == MEASURE_SIZE &&
        !claims_allow_unit(claims, builder, slice_empty(row_unit) ? number_take_unit(&cell) : row_unit))
        return false;
    if (claims->taken[ROLE_LABEL] && slice_empty(value[ROLE_LABEL].text) && !placed &&
        builder->all.rows > 1 && number == builder->all.plain &&
        builder_first_time(builder, ONCE_SUMMARY_READ))
        builder_note(builder, record->source.start,
                     "%s has no label and is the sum of the rows above, but was read as a disk",
                     slice_quoted(record->source).text);
    add_to_sums(&builder->all, number, quantity);
    add_to_sums(&builder->since_summary, number, quantity);
    const size_t made = copies_to_make(builder, (size_t)quantity);
    for (size_t copy = 1; copy <= made; copy++)
        if (!builder_add_disk(builder, measure, number, value[ROLE_MEASURE].source, placed ? &x : NULL) ||
            !set_label(builder, &value[ROLE_LABEL], copy))
            return false;
    if (placed && claims->name[ROLE_X].rank == RANK_VAGUE)
        builder->vague_x = claims->name[ROLE_X].text;
    if (claims->taken[ROLE_Y] && quantity > 0) {
        check_height(builder, claims, value[ROLE_Y].text, builder->shelf->radius[builder->shelf->count - 1]);
        builder->reading->unused_positions |= !placed;
    }
    return builder->shelf || builder_begin_shelf(builder);
}
