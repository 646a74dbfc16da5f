#include "io/read/json/json_rows.h"

#include "io/read/numbers.h"
#include "io/read/preview.h"

#include <stdlib.h>

static Value value_of(const JsonScalar *scalar) {
    const Slice text = scalar_is_absent(scalar) ? slice_of("") : scalar->text;
    return (Value){text, scalar->source, !scalar->is_string};
}

bool add_scalars(Builder *builder, const Claims *claims, const JsonScalar *values, Slice source,
                 bool with_step) {
    Record record = {.source = source};
    for (size_t role = 0; role < ROLE_OTHER; role++)
        if (claims->taken[role])
            record.value[role] = value_of(&values[role]);
    const Value *const value = record.value;
    record.summary = names_summary(value[ROLE_LABEL].text);
    builder->reading->more_in_file |= !slice_empty(value[ROLE_STEP].text);
    double step = 0;
    if (with_step && !slice_empty(value[ROLE_STEP].text) &&
        !(record_number(builder, &value[ROLE_STEP], "step", &step) &&
          builder_enter_step(builder, step, value[ROLE_STEP].source)))
        return false;
    if (!value[ROLE_MEASURE].source.start)
        return builder_fail(builder, source.start, "%s has no radius, diameter or size",
                            slice_quoted(source).text);
    return record_add_disks(builder, claims, &record) &&
           (!builder->shelf ||
            ((slice_empty(value[ROLE_SPAN].text) || builder_claim_span(builder, value[ROLE_SPAN].source)) &&
             (slice_empty(value[ROLE_ROUNDING].text) ||
              builder_state_rounding(builder, value[ROLE_ROUNDING].source))));
}

// A list that is stepped through beside others: an array, or an object by row as pandas writes it.
typedef struct {
    JsonCursor cursor;
    JsonGroup group;
    Slice row_name;
    bool more;
} List;

// Steps every list, and returns whether the radii go on. Sets *matching.
static bool step_lists(List *lists, const char *const *starts, bool *matching) {
    for (size_t role = 0; role < ROLE_OTHER; role++) {
        List *const list = &lists[role];
        if (!starts[role])
            continue;
        list->more = group_next(&list->cursor, &list->group, &list->row_name);
        *matching &= list->more == lists[ROLE_MEASURE].more &&
                     slice_equal(list->row_name, lists[ROLE_MEASURE].row_name);
    }
    return lists[ROLE_MEASURE].more && *matching && !cursor_failed(&lists[ROLE_MEASURE].cursor);
}

static bool add_row_of_lists(Builder *builder, Claims *claims, List *lists, const char *const *starts,
                             const JsonScalar *shared, Slice source) {
    JsonScalar values[ROLE_OTHER], y = {0};
    bool read = true;
    for (size_t role = 0; role < ROLE_OTHER; role++) {
        values[role] = shared[role];
        values[role].owned = NULL;
        if (read && starts[role])
            read = role == ROLE_X ? cursor_point(&lists[role].cursor, &values[role], &y)
                                  : cursor_scalar(&lists[role].cursor, &values[role]);
    }
    if (y.source.start && !starts[ROLE_Y]) {
        values[ROLE_Y] = y;
        claims->taken[ROLE_Y] = true;
        claims->name[ROLE_Y].text = slice_of("y");
    }
    read = read && add_scalars(builder, claims, values, source, starts[ROLE_STEP] != NULL);
    for (size_t role = 0; role < ROLE_OTHER; role++)
        free(values[role].owned);
    return read;
}

bool add_lists(Builder *builder, const Claims *claims, const char *const *starts, const JsonScalar *values,
               Slice source) {
    List lists[ROLE_OTHER] = {0};
    Claims own = *claims;
    for (size_t role = 0; role < ROLE_OTHER; role++) {
        lists[role].cursor = (JsonCursor){builder, {starts[role], builder->text.end}};
        if (starts[role] && !group_open(&lists[role].cursor, &lists[role].group))
            return false;
    }
    bool matching = starts[ROLE_MEASURE] != NULL;
    while (matching && step_lists(lists, starts, &matching))
        if (!add_row_of_lists(builder, &own, lists, starts, values, source))
            return false;
    return !cursor_failed(&lists[ROLE_MEASURE].cursor) &&
           (matching ||
            builder_fail(builder, source.start, "the lists in %s do not match a \"radius\" list row for row",
                         slice_quoted(source).text));
}

size_t count_elements(JsonCursor cursor) {
    JsonGroup group;
    size_t count = 0;
    Slice key;
    if (group_open(&cursor, &group))
        while (group_next(&cursor, &group, &key) && cursor_skip(&cursor, NULL))
            count++;
    return cursor_forgive(&cursor) ? 0 : count;
}

static void show_row(JsonCursor cursor, const Claims *claims) {
    Builder *const builder = cursor.builder;
    JsonGroup group;
    Slice key;
    if (!preview_has_room(builder) || builder->options->preview->named)
        return;
    const size_t row = builder->options->preview->rows;
    const bool open = group_open(&cursor, &group);
    for (size_t column = 0; open && column < PREVIEW_COLUMNS && group_next(&cursor, &group, &key); column++)
        preview_cell(builder, row, column, cursor_take_text(&cursor));
    (void)cursor_forgive(&cursor);
    preview_roles(builder, claims, false);
}

bool add_unnamed_row(JsonCursor *cursor, const Claims *claims) {
    JsonScalar values[ROLE_OTHER] = {0};
    JsonGroup group;
    Slice key, source = {cursor->rest.start, NULL};
    size_t column = 0;
    show_row(*cursor, claims);
    bool read = group_open(cursor, &group);
    for (JsonScalar y; read && group_next(cursor, &group, &key); column++) {
        const Role role = claims_role(claims, column);
        if (role == ROLE_X)
            read = cursor_point(cursor, &values[role], &y);
        else
            read = role == ROLE_OTHER ? cursor_skip(cursor, NULL) : cursor_scalar(cursor, &values[role]);
    }
    source.end = cursor->rest.start;
    read = read && !cursor_failed(cursor) &&
           (column == claims->width ||
            builder_fail(cursor->builder, source.start, "%s is not a row of the %s that --columns names",
                         slice_quoted(source).text, phrase_counted(claims->width, "column").text)) &&
           add_scalars(cursor->builder, claims, values, source, true);
    for (size_t role = 0; role < ROLE_OTHER; role++)
        free(values[role].owned);
    return read;
}

static bool are_centre_rows(JsonCursor cursor, Claims *claims) {
    CentreRows rows = {0};
    JsonGroup outer, inner;
    Slice key;
    bool possible = group_open(&cursor, &outer);
    while (possible && group_next(&cursor, &outer, &key)) {
        double values[WIDEST_CENTRE_ROW];
        size_t width = 0;
        possible = cursor_shape(&cursor) == SHAPE_LIST && group_open(&cursor, &inner);
        while (possible && group_next(&cursor, &inner, &key))
            possible =
                width < WIDEST_CENTRE_ROW && number_parse(cursor_take_text(&cursor), '.', &values[width++]);
        possible = possible && centre_rows_add(&rows, values, width);
    }
    return !cursor_forgive(&cursor) && possible && centre_rows_claim(&rows, cursor.builder, claims);
}

bool add_unnamed_lists(JsonCursor *cursor, const Claims *given, bool enclosed) {
    const JsonScalar none[ROLE_OTHER] = {0};
    const char *starts[ROLE_OTHER + 1] = {0}, *const start = cursor->rest.start;
    JsonGroup group;
    Slice key;
    bool read = !enclosed || group_open(cursor, &group);
    for (size_t column = 0; read && (enclosed ? group_next(cursor, &group, &key) : column < given->width);
         column++) {
        starts[claims_role(given, column)] = cursor->rest.start;
        read = cursor_skip(cursor, NULL);
    }
    return !cursor_failed(cursor) &&
           add_lists(cursor->builder, given, starts, none, (Slice){start, cursor->rest.start});
}

bool add_unnamed_rows(JsonCursor *cursor, const Claims *given, bool *taken) {
    Claims claims = *given;
    JsonGroup group;
    Slice key;
    *taken = given->width > 0 || are_centre_rows(*cursor, &claims);
    JsonCursor inside = *cursor;
    if (!group_open(&inside, &group))
        return false;
    cursor->builder->reading->more_in_file |= *taken;
    for (bool first = true;
         (*taken || preview_has_room(cursor->builder)) && group_next(&inside, &group, &key); first = false) {
        if (first && given->width > 0 && count_elements(inside) != given->width &&
            count_elements(*cursor) == given->width) {
            show_row(inside, given);
            return add_unnamed_lists(cursor, given, true);
        }
        if (!*taken)
            show_row(inside, given);
        if (!(*taken ? add_unnamed_row(&inside, &claims) : cursor_skip(&inside, NULL)))
            break;
    }
    if (*taken)
        *cursor = inside;
    else
        (void)cursor_forgive(cursor); // it was only a look ahead, for the preview
    return !cursor_failed(cursor);
}
