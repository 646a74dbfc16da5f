#include "io/read/builder.h"

#include "base/memory.h"
#include "base/sort.h"
#include "io/read/numbers.h"

enum { DISKS_PER_PROGRESS = 1 << 15 };

// Beyond the longest shelf that the limits allow.
static const double farthest_x = 1e40;

// Lines are counted only when a message needs one, so that parsers need not.
static size_t lines_before(const Builder *builder, const char *at) {
    size_t lines = builder->earlier.lines;
    for (const char *byte = builder->text.start; byte < at; byte++)
        lines += *byte == '\n';
    return lines;
}

static Phrase place_of(const Builder *builder, const char *at) {
    return at ? phrase("%s, line %zu", builder->name.text, lines_before(builder, at) + 1) : builder->name;
}

void builder_narrow(Builder *builder, Slice part) {
    builder->earlier.lines = lines_before(builder, part.start);
    builder->text = part;
}

bool builder_fail(Builder *builder, const char *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Phrase message = phrase_from_list(format, arguments);
    va_end(arguments);
    builder->reading->error = phrase("%s: %s", place_of(builder, at).text, message.text);
    return false;
}

void builder_note(Builder *builder, const char *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Phrase message = phrase_from_list(format, arguments);
    va_end(arguments);
    Phrase *const notes = &builder->reading->notes;
    phrase_append(notes, "%s%s: %s", notes->text[0] ? "\n" : "", place_of(builder, at).text, message.text);
}

bool builder_fail_memory(Builder *builder) {
    return builder_fail(builder, NULL, "out of memory");
}

bool builder_fail_disk_limit(Builder *builder, const char *at) {
    builder->past_limit = true;
    return builder_fail(builder, at, "more than the limit of %s disks",
                        phrase_count(COINSHELF_MAX_DISKS).text);
}

bool builder_fail_number(Builder *builder, const char *what, Slice text) {
    if (!slice_empty(text))
        return builder_fail(builder, text.start, "the %s %s is not a number", what, slice_quoted(text).text);
    Slice rest = {text.start, builder->text.end};
    while (rest.start > builder->text.start && rest.start[-1] != '\n')
        rest.start--;
    return builder_fail(builder, text.start, "the %s is missing in %s", what,
                        slice_quoted(slice_take(&rest, '\n')).text);
}

const char *measure_name(Measure measure) {
    static const char *const names[] = {
        [MEASURE_RADIUS] = "radius", [MEASURE_DIAMETER] = "diameter", [MEASURE_SIZE] = "size"};
    return names[measure];
}

bool builder_agree_on_unit(Builder *builder, Slice unit) {
    if (slice_empty(unit))
        return true;
    if (slice_empty(builder->unit))
        builder->unit = unit;
    builder->reading->more_in_file = true;
    return slice_equal(unit, builder->unit) ||
           builder_fail(builder, unit.start, "it has both %s and %s, and units are not converted",
                        slice_quoted(builder->unit).text, slice_quoted(unit).text);
}

bool builder_begin_shelf(Builder *builder) {
    if (!builder_end_shelf(builder))
        return false;
    builder->past_limit = builder->earlier.shelves + builder->reading->list.count == MAX_SHELVES;
    if (builder->past_limit)
        return builder_fail(builder, NULL, "more than the limit of %s shelves",
                            phrase_count(MAX_SHELVES).text);
    builder->shelf = shelf_list_add(&builder->reading->list);
    builder->x_capacity = 0;
    builder->step = NAN;
    builder->printing = (Printing){0};
    builder->rounding_stated = false;
    return builder->shelf || builder_fail_memory(builder);
}

static bool ascends(const double *x, size_t count) {
    for (size_t i = 1; i < count; i++)
        if (x[i] < x[i - 1])
            return false;
    return true;
}

bool builder_end_shelf(Builder *builder) {
    Shelf *const shelf = builder->shelf;
    builder->shelf = NULL;
    if (shelf && !builder->rounding_stated)
        shelf->x_rounding = printing_rounding(&builder->printing);
    if (!shelf || !shelf->x || ascends(shelf->x, shelf->count))
        return true;
    uint32_t *const order = NEW_ARRAY(uint32_t, shelf->count);
    const bool sorted =
        order && cs_sort(shelf->x, shelf->count, CS_ASCENDING, order) && shelf_permute(shelf, order);
    free(order);
    return sorted || builder_fail_memory(builder);
}

bool builder_enter_step(Builder *builder, double step, Slice text) {
    if (builder->shelf && step == builder->step)
        return true;
    if (builder->shelf && step < builder->step)
        return builder_fail(builder, text.start, "step %s comes after step %s; sort the rows by step",
                            slice_quoted(text).text, phrase_exact(builder->step).text);
    if (!builder_begin_shelf(builder))
        return false;
    builder->step = step;
    return true;
}

static bool add_footpoint(Builder *builder, const double *x, Slice text) {
    Shelf *const shelf = builder->shelf;
    if (shelf->count > 0 && (x != NULL) != (shelf->x != NULL))
        return builder_fail(builder, text.start, "the disk %s has %s; give every disk an x, or none",
                            slice_quoted(text).text,
                            x ? "an x, but those before it have none" : "no x, but those before it have one");
    if (!x)
        return true;
    if (!(fabs(*x) <= farthest_x))
        return builder_fail(builder, text.start, "the x %g is outside the limits of -1e40 to 1e40", *x);
    double *const grown = GROW_ARRAY(double, shelf->x, &builder->x_capacity, shelf->count + 1);
    if (!grown)
        return builder_fail_memory(builder);
    shelf->x = grown;
    grown[shelf->count] = *x + 0.0; // −0 would sort before 0
    return true;
}

static bool report_progress(Builder *builder, const char *at) {
    const ReadOptions *const options = builder->options;
    const double fraction = (double)(at - builder->text.start) / (double)slice_length(builder->text);
    return !options->progress || options->progress(options->context, fraction) ||
           builder_fail(builder, NULL, "reading was cancelled");
}

static double radius_from(Measure measure, double value) {
    if (measure == MEASURE_SIZE)
        return value * value;
    return measure == MEASURE_DIAMETER ? value / 2 : value;
}

bool builder_add_disk(Builder *builder, Measure measure, double value, Slice text, const Footpoint *x) {
    const double radius = radius_from(measure, value);
    if (!(value > 0))
        return builder_fail(builder, text.start, "the %s %s is not positive", measure_name(measure),
                            slice_quoted(text).text);
    if (!cs_radius_in_range(radius))
        return builder_fail(builder, text.start,
                            "the %s %s is outside the limits: radii go from 1e-30 to 1e30",
                            measure_name(measure), slice_quoted(text).text);
    if (builder->earlier.disks + builder->disk_count == COINSHELF_MAX_DISKS)
        return builder_fail_disk_limit(builder, text.start);
    if (!builder->shelf && !builder_begin_shelf(builder))
        return false;
    if (!add_footpoint(builder, x ? &x->value : NULL, text))
        return false;
    if (x)
        printing_add(&builder->printing, x->value, x->text, radius, text);
    if (!shelf_append(builder->shelf, radius))
        return builder_fail_memory(builder);
    return ++builder->disk_count % DISKS_PER_PROGRESS != 0 || report_progress(builder, text.start);
}

bool builder_set_label(Builder *builder, Slice label, const char *at) {
    Shelf *const shelf = builder->shelf;
    if (slice_length(label) > LABEL_MAX_BYTES)
        return builder_fail(builder, at, "the label %s is longer than the limit of %d bytes",
                            slice_quoted(label).text, LABEL_MAX_BYTES);
    return labels_set(&shelf->labels, shelf->next_id - 1, label.start, slice_length(label)) ||
           builder_fail_memory(builder);
}

static Shelf *latest_shelf(const Builder *builder) {
    return &builder->reading->list.shelves[builder->reading->list.count - 1];
}

bool builder_claim_span(Builder *builder, Slice text) {
    double span = 0;
    if (slice_empty(text))
        return true;
    Shelf *const shelf = latest_shelf(builder);
    if (!number_parse_cell(slice_trim(text), builder->options->decimal, &span))
        return builder_fail_number(builder, "span", text);
    if (span == 0 && shelf->count == 0)
        return true;
    if (!(span > 0 && span <= farthest_x))
        return builder_fail(builder, text.start, "the span %s is not a positive number up to 1e40",
                            slice_quoted(text).text);
    // Only a shelf with footpoints is saved with its claim.
    builder->reading->more_in_file |= !shelf->x || (shelf->claimed_span > 0 && shelf->claimed_span != span);
    shelf->claimed_span = span;
    shelf->claim_rounding = claim_rounding_of(slice_trim(text));
    return true;
}

bool builder_state_rounding(Builder *builder, Slice text) {
    double rounding = 0;
    if (slice_empty(text))
        return true;
    if (!number_parse_cell(slice_trim(text), builder->options->decimal, &rounding) || rounding < 0 ||
        rounding > MOST_X_ROUNDING)
        return builder_fail(builder, text.start, "the x_rounding %s is not a number from 0 to %g",
                            slice_quoted(text).text, MOST_X_ROUNDING);
    latest_shelf(builder)->x_rounding = rounding;
    builder->rounding_stated = true;
    return true;
}

bool builder_set_text(Builder *builder, char **kept, Slice text) {
    if (slice_empty(text))
        return true;
    free(*kept);
    *kept = copy_text(text.start, slice_length(text));
    return *kept || builder_fail_memory(builder);
}
