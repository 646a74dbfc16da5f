#include "io/read/builder.h"

#include "base/memory.h"
#include "base/sort.h"
#include "io/read/cells.h"
#include "io/read/numbers.h"

#include <string.h>

// Progress is reported every few milliseconds.
enum { DISKS_PER_PROGRESS = 1 << 15 };
// Equal labels only earn a note, which is not worth a pass over millions.
enum { MOST_LABELS_COMPARED = 1 << 15 };

// Beyond the longest shelf that the limits allow.
static const double farthest_x = 1e40;

// Lines are counted only when a message needs one, so that parsers need not.
size_t builder_line_of(const Builder *builder, const char *at) {
    size_t lines = builder->earlier.lines + 1;
    for (const char *byte = builder->text.start; byte < at; byte++)
        lines += *byte == '\n';
    return lines;
}

static Phrase place_of(const Builder *builder, const char *at) {
    return at ? phrase("%s, line %zu", builder->name.text, builder_line_of(builder, at)) : builder->name;
}

void builder_narrow(Builder *builder, Slice part) {
    builder->earlier.lines = builder_line_of(builder, part.start) - 1;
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

bool builder_advise(Builder *builder, const char *format, ...) {
    Reading *const reading = builder->reading;
    va_list arguments;
    va_start(arguments, format);
    const Phrase advice = phrase_from_list(format, arguments);
    va_end(arguments);
    reading->doubtful = true;
    builder->advised = reading->error.text[0];
    if (!builder->options->without_advice)
        phrase_append(builder->advised ? &reading->error : &reading->notes, "; %s", advice.text);
    return false;
}

bool builder_skips_row(Builder *builder, const char *at) {
    if (builder->bad_row_count < MOST_NAMED_ROWS)
        builder->bad_rows[builder->bad_row_count] = at;
    builder->bad_row_count += builder->options->skip_bad_rows;
    builder->reading->more_in_file = true;
    return builder->options->skip_bad_rows;
}

static void note_bad_rows(Builder *builder) {
    const size_t count = builder->bad_row_count;
    Phrase lines = {""};
    size_t named = 0, latest = 0;
    for (size_t i = 0; i < cs_fewer(count, MOST_NAMED_ROWS); i++) {
        const size_t line = builder_line_of(builder, builder->bad_rows[i]);
        if (line != latest)
            phrase_append(&lines, "%s%zu", named++ ? ", " : "", line);
        latest = line;
    }
    builder_note(builder, NULL, "left out %s with no usable radius, on line%s %s%s",
                 phrase_counted(count, "row").text, named > 1 ? "s" : "", lines.text,
                 count > MOST_NAMED_ROWS ? " and more" : "");
}

bool builder_fail_memory(Builder *builder) {
    builder->broken_off = true;
    return builder_fail(builder, NULL, "out of memory");
}

bool builder_fail_limit(Builder *builder, const char *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Phrase message = phrase_from_list(format, arguments);
    va_end(arguments);
    builder->past_limit = true;
    return builder_fail(builder, at, "%s", message.text);
}

bool builder_fail_disk_limit(Builder *builder, const char *at) {
    return builder_fail_limit(builder, at, "more than the limit of %s disks",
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

bool builder_first_time(Builder *builder, Once cause) {
    const bool first = !builder->noted[cause];
    builder->noted[cause] = true;
    return first;
}

void builder_leave_out(Builder *builder, Slice name) {
    builder->reading->more_in_file = true;
    for (size_t i = 0; i < builder->left_out_count; i++)
        if (slice_equal(name, builder->left_out[i]))
            return;
    builder->reading->unused_positions |= suggests_position(name);
    if (builder->left_out_count < MOST_NAMED_LEFT_OUT)
        builder->left_out[builder->left_out_count++] = name;
    else
        builder->more_left_out = true;
}

void builder_leave_out_line(Builder *builder, Slice line) {
    builder->reading->more_in_file = true;
    if (builder_first_time(builder, ONCE_LINE_LEFT_OUT))
        builder_note(builder, line.start, "left out %s, and any other line that holds no disk",
                     slice_quoted(slice_trim(line)).text);
}

static size_t count_filled_lines(Slice text) {
    size_t count = 0;
    for (Slice line; next_filled_line(&text, &line);)
        count++;
    return count;
}

void builder_explain(Builder *builder, Slice lines) {
    builder->lines_explained += count_filled_lines(lines);
}

void builder_check_lines(Builder *builder) {
    const size_t lines = count_filled_lines(builder->text);
    if (builder->lines_explained >= lines)
        return;
    builder->reading->more_in_file = true;
    builder_note(builder, NULL, "%zu of its %zu lines were not accounted for",
                 lines - builder->lines_explained, lines);
    builder_advise(builder, "--head-lines, --separator and --columns state its layout");
}

bool builder_finish(Builder *builder) {
    if (!builder_end_shelf(builder))
        return false;
    Reading *const reading = builder->reading;
    bool unplaced = false;
    for (size_t i = 0; i < reading->list.count; i++)
        unplaced |= !reading->list.pages[i].shelf.x && reading->list.pages[i].shelf.count > 0;
    reading->unused_positions &= unplaced;
    Phrase names = {""};
    for (size_t i = 0; i < builder->left_out_count; i++) {
        const Slice name = builder->left_out[i];
        phrase_append(&names, "%s%s", i ? ", " : "",
                      slice_empty(name) ? "a column with no name" : slice_quoted(name).text);
    }
    if (names.text[0]) {
        builder_note(builder, NULL, "left out the numbers of %s%s", names.text,
                     builder->more_left_out ? " and more" : "");
        builder_advise(builder, "--columns says what each column holds");
    }
    if (builder->bad_row_count > 0)
        note_bad_rows(builder);
    return builder->bad_row_count == 0 || builder->disk_count > 0 ||
           builder_fail(builder, NULL, "no row has a usable radius");
}

bool builder_agree_on_unit(Builder *builder, Slice unit) {
    if (slice_empty(unit))
        return true;
    if (slice_empty(builder->unit))
        builder->unit = unit;
    builder->reading->more_in_file = true;
    return same_unit(unit, builder->unit) ||
           builder_fail(builder, unit.start, "it has both %s and %s, and units are not converted",
                        slice_quoted(builder->unit).text, slice_quoted(unit).text);
}

bool builder_begin_shelf(Builder *builder) {
    if (!builder_end_shelf(builder))
        return false;
    if (builder->earlier.shelves + builder->reading->list.count == MAX_SHELVES)
        return builder_fail_limit(builder, NULL, "more than the limit of %s shelves",
                                  phrase_count(MAX_SHELVES).text);
    Page *const page = page_list_add(&builder->reading->list);
    builder->shelf = page ? &page->shelf : NULL;
    builder->x_capacity = 0;
    builder->vague_x = (Slice){0};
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

static bool sort_by_x(Shelf *shelf) {
    if (!shelf->x || ascends(shelf->x, shelf->count))
        return true;
    uint32_t *const order = NEW_ARRAY(uint32_t, shelf->count);
    const bool sorted =
        order && cs_sort(shelf->x, shelf->count, CS_ASCENDING, order) && shelf_permute(shelf, order);
    free(order);
    return sorted;
}

// Whether each x is a whole number from 0 or 1 on, with none missing. By the sums, which need no order.
static bool numbers_the_disks(const Shelf *shelf) {
    double least = INFINITY, excess = 0, square_excess = 0;
    for (size_t i = 0; i < shelf->count; i++)
        least = fmin(least, shelf->x[i]);
    for (size_t i = 0; i < shelf->count; i++) {
        const double x = shelf->x[i], place = least + (double)i;
        excess += x == floor(x) ? x - place : (double)NAN;
        square_excess += x * x - place * place;
    }
    return shelf->count > 1 && (least == 0 || least == 1) && excess == 0 && square_excess == 0;
}

static void drop_place_numbers(Builder *builder, Shelf *shelf) {
    if (!shelf->x || slice_empty(builder->vague_x) || !numbers_the_disks(shelf))
        return;
    free(shelf->x);
    shelf->x = NULL;
    shelf->x_rounding = 0;
    builder->reading->more_in_file = builder->reading->unused_positions = true;
    if (builder_first_time(builder, ONCE_PLACE_NUMBERS)) {
        builder_note(builder, NULL, "%s only numbers the disks, and was left out",
                     slice_quoted(builder->vague_x).text);
        builder_advise(builder, "--columns can name it x");
    }
}

// `reduce` gives equal disks one label: their integer, F, or a letter with a subscript.
static bool is_label_of_a_kind(const char *label) {
    return label[strspn(label, "0123456789")] == '\0' || strcmp(label, "F") == 0 ||
           strncmp(label + 1, "₀", 2) == 0;
}

// Before the shelf is sorted, while a disk's id is its slot.
static bool note_same_labels(Builder *builder, const Shelf *shelf) {
    const Labels *const labels = &shelf->labels;
    const size_t count = cs_fewer(labels->count, MOST_LABELS_COMPARED), places = 2 * count + 1;
    if (count < 2 || builder->noted[ONCE_SAME_LABEL])
        return true;
    uint32_t *const seen = NEW_ZEROED(uint32_t, places); // a hash table of id + 1
    if (!seen)
        return false;
    for (uint32_t id = 0; id < count; id++) {
        const char *const label = labels->text + labels->offset[id];
        uint32_t hash = 0;
        if (!*label)
            continue;
        for (const char *at = label; *at; at++)
            hash = (hash ^ (unsigned char)*at) * UINT32_C(0x9E3779B1);
        size_t place = hash % places;
        while (seen[place] && strcmp(labels->text + labels->offset[seen[place] - 1], label) != 0)
            place = (place + 1) % places;
        if (seen[place] &&
            !(shelf->radius[seen[place] - 1] == shelf->radius[id] && is_label_of_a_kind(label)) &&
            builder_first_time(builder, ONCE_SAME_LABEL))
            builder_note(builder, NULL, "two disks have the same label %s, and reports name disks by label",
                         slice_quoted(slice_of(label)).text);
        seen[place] = id + 1;
    }
    free(seen);
    return true;
}

bool builder_end_shelf(Builder *builder) {
    Shelf *const shelf = builder->shelf;
    builder->shelf = NULL;
    if (!shelf)
        return true;
    if (!builder->rounding_stated)
        shelf->x_rounding = printing_rounding(&builder->printing);
    drop_place_numbers(builder, shelf);
    return (note_same_labels(builder, shelf) && sort_by_x(shelf)) || builder_fail_memory(builder);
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
    builder->broken_off = options->progress && !options->progress(options->context, fraction);
    return !builder->broken_off || builder_fail(builder, NULL, "reading was cancelled");
}

static double radius_from(Measure measure, double value) {
    if (measure == MEASURE_SIZE)
        return value * value;
    return measure == MEASURE_DIAMETER ? value / 2 : value;
}

bool builder_add_disk(Builder *builder, Measure measure, double value, Slice text, const Footpoint *x) {
    const double radius = radius_from(measure, value);
    if (!(value > 0))
        return builder_fail(builder, text.start, "the %s %s is not positive",
                            role_name(ROLE_MEASURE, measure), slice_quoted(text).text);
    if (!cs_radius_in_range(radius))
        return builder_fail(builder, text.start,
                            "the %s %s is outside the limits: radii go from 1e-30 to 1e30",
                            role_name(ROLE_MEASURE, measure), slice_quoted(text).text);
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

Page *builder_latest_page(const Builder *builder) {
    return &builder->reading->list.pages[builder->reading->list.count - 1];
}

bool builder_claim_span(Builder *builder, Slice text) {
    double span = 0;
    if (slice_empty(text))
        return true;
    Page *const page = builder_latest_page(builder);
    const Shelf *const shelf = &page->shelf;
    if (!number_parse_cell(slice_trim(text), builder->decimal, &span))
        return builder_fail_number(builder, "span", text);
    if (span == 0 && shelf->count == 0)
        return true;
    if (!(span > 0 && span <= farthest_x))
        return builder_fail(builder, text.start, "the span %s is not a positive number up to 1e40",
                            slice_quoted(text).text);
    // Only a shelf with footpoints is saved with its claim.
    builder->reading->more_in_file |= !shelf->x || (page->claim.span > 0 && page->claim.span != span);
    page->claim = (StatedSpan){.span = span, .rounding = claim_rounding_of(slice_trim(text))};
    return true;
}

bool builder_claim_span_of_file(Builder *builder, Slice text) {
    if (builder->reading->list.count == 1)
        return builder_claim_span(builder, text);
    if (!slice_empty(text)) {
        builder->reading->more_in_file = true;
        builder_note(builder, text.start, "this span belongs to no one shelf; a span column would");
    }
    return true;
}

bool builder_state_rounding(Builder *builder, Slice text) {
    double rounding = 0;
    if (slice_empty(text))
        return true;
    if (!number_parse_cell(slice_trim(text), builder->decimal, &rounding) || rounding < 0 ||
        rounding > MOST_X_ROUNDING)
        return builder_fail(builder, text.start, "the x_rounding %s is not a number from 0 to %g",
                            slice_quoted(text).text, MOST_X_ROUNDING);
    builder_latest_page(builder)->shelf.x_rounding = rounding;
    builder->rounding_stated = true;
    return true;
}

bool builder_set_text(Builder *builder, PageText which, Slice text) {
    return slice_empty(text) ||
           page_set_text(builder_latest_page(builder), which, text.start, slice_length(text)) ||
           builder_fail_memory(builder);
}
