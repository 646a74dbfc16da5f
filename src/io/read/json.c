// JSON and JSON Lines. An object is a disk, a shelf or a set of shelves, by its members.
#include "base/memory.h"
#include "io/read/json_columns.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"
#include "io/write/write.h"

// Where a value stands, which limits what it may be.
typedef enum { AT_TOP, IN_TOP_ARRAY, IN_SHELVES, IN_DISKS } Place;

typedef struct {
    Place place;
    Claims claims;
    JsonScalar value[ROLE_OTHER];
    JsonColumn column[ROLE_OTHER];
    bool has_disks, has_shelves;
    bool has_results;
    bool has_schema; // as pandas writes it before the disks, which it calls "data"
} Object;

static bool read_value(JsonCursor *cursor, void *context);

// What `solve` works out, and so can work out again.
static bool is_result(Slice key) {
    static const char *const results[] = {"algorithm", "lower_bound", "optimal", "linear_case"};
    for (size_t i = 0; i < COUNT_OF(results); i++)
        if (slice_is(key, results[i]))
            return true;
    return false;
}

static bool is_absent(const JsonScalar *scalar) {
    return slice_empty(scalar->text) || (!scalar->is_string && slice_is(scalar->text, "null"));
}

static bool read_number(Builder *builder, const JsonScalar *scalar, const char *what, double *value) {
    const char mark = scalar->is_string && builder->options->decimal == DECIMAL_COMMA ? ',' : '.';
    return number_parse(slice_trim(scalar->text), mark, value) ||
           builder_fail_number(builder, what, scalar->source);
}

static bool read_version(JsonCursor *cursor) {
    JsonScalar scalar;
    double version = 0;
    bool known = cursor_scalar(cursor, &scalar);
    if (known && !scalar.is_string && number_parse(scalar.text, '.', &version) &&
        version > JSON_FORMAT_VERSION)
        known = builder_fail(cursor->builder, scalar.source.start, "version %s needs a newer Coinshelf",
                             slice_quoted(scalar.source).text);
    free(scalar.owned);
    return known;
}

static bool read_array(JsonCursor *cursor, Place place) {
    return cursor_array(cursor, read_value, &place);
}

static bool read_shelf(JsonCursor *cursor) {
    return builder_begin_shelf(cursor->builder) && read_array(cursor, IN_DISKS) &&
           builder_end_shelf(cursor->builder);
}

static bool read_member(JsonCursor *cursor, Slice key, void *context) {
    Object *const object = context;
    const bool disks =
        slice_is(key, "disks") || slice_is(key, "radii") || (object->has_schema && slice_is(key, "data"));
    const bool shelves = slice_is(key, "shelves");
    object->has_schema |= object->place == AT_TOP && slice_is(key, "schema") && cursor_peek(cursor) == '{';
    if (disks || shelves) {
        if (object->has_disks || object->has_shelves || object->place == IN_DISKS ||
            (shelves && object->place != AT_TOP))
            return builder_fail(cursor->builder, cursor->rest.start, "%s is out of place here",
                                slice_quoted(key).text);
        object->has_disks = disks;
        object->has_shelves = shelves;
        return disks ? read_shelf(cursor) : read_array(cursor, IN_SHELVES);
    }
    ColumnName name = column_named(key);
    cursor->builder->reading->more_in_file |= !slice_empty(name.unit);
    name.unit = (Slice){0}; // the key does not outlast this call
    if (claims_add(&object->claims, name)) {
        free(object->value[name.role].owned);
        object->value[name.role] = (JsonScalar){0};
        json_column_free(&object->column[name.role]);
        const char first = cursor_peek(cursor);
        if (object->place != IN_DISKS && (first == '[' || first == '{'))
            return json_column_read(cursor, &object->column[name.role]);
        return cursor_scalar(cursor, &object->value[name.role]);
    }
    if (slice_is(key, "version") && object->place != IN_DISKS)
        return read_version(cursor);
    if (is_result(key))
        object->has_results = true;
    else
        cursor->builder->reading->more_in_file = true;
    return cursor_skip(cursor);
}

static bool add_claims(Builder *builder, const JsonScalar *value) {
    return (is_absent(&value[ROLE_SPAN]) || builder_claim_span(builder, value[ROLE_SPAN].source)) &&
           (is_absent(&value[ROLE_ROUNDING]) || builder_state_rounding(builder, value[ROLE_ROUNDING].source));
}

static bool add_texts(Builder *builder, Shelf *shelf, const JsonScalar *value) {
    const JsonScalar *const caption = &value[ROLE_CAPTION], *const show = &value[ROLE_SHOW];
    return (is_absent(caption) || builder_set_text(builder, &shelf->caption, caption->text)) &&
           (is_absent(show) || builder_set_text(builder, &shelf->show, show->text));
}

static bool has_texts(const Object *object) {
    return object->claims.taken[ROLE_CAPTION] || object->claims.taken[ROLE_SHOW];
}

static bool add_disk(Builder *builder, const Object *object) {
    const JsonScalar *const value = object->value, *const label = &value[ROLE_LABEL];
    const Measure measure = object->claims.name[ROLE_MEASURE].measure;
    const bool placed = !is_absent(&value[ROLE_X]), has_step = !is_absent(&value[ROLE_STEP]);
    double number = 0, step = 0;
    Footpoint x = {.text = value[ROLE_X].source};
    builder->reading->more_in_file |= object->has_results || has_step || has_texts(object);
    if (has_step && object->place != IN_DISKS &&
        !(read_number(builder, &value[ROLE_STEP], "step", &step) &&
          builder_enter_step(builder, step, value[ROLE_STEP].source)))
        return false;
    return read_number(builder, &value[ROLE_MEASURE], measure_name(measure), &number) &&
           (!placed || read_number(builder, &value[ROLE_X], "x", &x.value)) &&
           builder_add_disk(builder, measure, number, value[ROLE_MEASURE].source, placed ? &x : NULL) &&
           (is_absent(label) || builder_set_label(builder, label->text, label->source.start)) &&
           add_claims(builder, value);
}

static bool add_columns(Builder *builder, const Object *object, Slice source) {
    const JsonColumn *const columns = object->column, *const measures = &columns[ROLE_MEASURE];
    for (size_t role = 0; role < ROLE_OTHER; role++)
        if (columns[role].given &&
            (object->has_disks || object->has_shelves || !measures->given ||
             columns[role].count != measures->count || columns[role].row_names != measures->row_names))
            return builder_fail(builder, source.start,
                                "the lists in %s do not match a \"radius\" list row for row",
                                slice_quoted(source).text);
    const bool has_steps = columns[ROLE_STEP].given;
    Object row = *object;
    row.place = has_steps ? IN_TOP_ARRAY : IN_DISKS;
    if (!(has_steps ? builder_end_shelf(builder) : builder_begin_shelf(builder)))
        return false;
    for (size_t i = 0; i < measures->count; i++) {
        for (size_t role = 0; role < ROLE_OTHER; role++)
            if (columns[role].given)
                row.value[role] = columns[role].cells[i];
        if (!add_disk(builder, &row))
            return false;
    }
    return (!builder->shelf || add_texts(builder, builder->shelf, object->value)) &&
           builder_end_shelf(builder);
}

static bool has_columns(const Object *object) {
    for (size_t role = 0; role < ROLE_OTHER; role++)
        if (object->column[role].given)
            return true;
    return false;
}

static bool finish_object(Builder *builder, const Object *object, Slice source) {
    Reading *const reading = builder->reading;
    const bool *const taken = object->claims.taken;
    reading->more_in_file |= object->claims.loses_something;
    if (has_columns(object))
        return claims_check(&object->claims, builder, source, "") && add_columns(builder, object, source);
    if (object->has_disks && !add_claims(builder, object->value))
        return false;
    if (object->has_disks || object->has_shelves) {
        reading->more_in_file |= taken[ROLE_MEASURE] || taken[ROLE_LABEL] || taken[ROLE_X] ||
                                 taken[ROLE_STEP] ||
                                 ((has_texts(object) || taken[ROLE_SPAN]) && object->has_shelves);
        return object->has_shelves ||
               add_texts(builder, &reading->list.shelves[reading->list.count - 1], object->value);
    }
    if (object->place == IN_SHELVES)
        return builder_fail(builder, source.start, "the shelf %s has no \"disks\"",
                            slice_quoted(source).text);
    if (!taken[ROLE_MEASURE])
        return builder_fail(
            builder, source.start, "%s has no radius, diameter or size%s", slice_quoted(source).text,
            object->place == IN_DISKS ? "" : ", and no \"disks\"; from pandas, use orient=\"records\"");
    builder->loose_disks |= object->place == AT_TOP;
    return claims_check(&object->claims, builder, source, "") && add_disk(builder, object);
}

static bool read_object(JsonCursor *cursor, Place place) {
    Object object = {.place = place};
    const char *const start = cursor->rest.start;
    const bool parsed = cursor_object(cursor, read_member, &object) &&
                        finish_object(cursor->builder, &object, (Slice){start, cursor->rest.start});
    for (size_t role = 0; role < ROLE_OTHER; role++) {
        free(object.value[role].owned);
        if (object.column[role].given)
            json_column_free(&object.column[role]);
    }
    return parsed;
}

static bool read_radius(JsonCursor *cursor) {
    JsonScalar scalar;
    double radius = 0;
    const bool parsed = cursor_scalar(cursor, &scalar) &&
                        read_number(cursor->builder, &scalar, "radius", &radius) &&
                        builder_add_disk(cursor->builder, MEASURE_RADIUS, radius, scalar.source, NULL);
    free(scalar.owned);
    return parsed;
}

// It may hold disks, steps or shelves, so only an empty one begins a shelf by itself.
static bool read_top_array(JsonCursor *cursor) {
    Builder *const builder = cursor->builder;
    const size_t shelves = builder->reading->list.count;
    JsonCursor inside = {builder, {cursor->rest.start + 1, cursor->rest.end}};
    const bool nested = cursor_peek(&inside) == '[';
    if (nested && shelves == 0)
        builder_note(builder, cursor->rest.start, "each inner array was read as the radii of one shelf");
    if (!builder_end_shelf(builder))
        return false;
    if (!read_array(cursor, nested ? IN_SHELVES : IN_TOP_ARRAY)) {
        if (nested && !builder->past_limit)
            phrase_append(&builder->reading->error,
                          "; a table needs named columns, as in CSV or orient=\"records\"");
        return false;
    }
    return (builder->reading->list.count > shelves || builder_begin_shelf(builder)) &&
           builder_end_shelf(builder);
}

// Every level of nesting moves to a later Place, so the recursion is shallow.
static bool read_value(JsonCursor *cursor, void *context) {
    const Place place = *(const Place *)context;
    const char first = cursor_peek(cursor);
    if (first == '{')
        return read_object(cursor, place);
    if (first == '[' && (place == AT_TOP || place == IN_SHELVES))
        return place == AT_TOP ? read_top_array(cursor) : read_shelf(cursor);
    if (place == AT_TOP || place == IN_SHELVES) {
        (void)cursor_expected(cursor, "an array or an object");
        if (place == AT_TOP && is_digit(first) && cursor->builder->disk_count == 1)
            phrase_append(&cursor->builder->reading->error, "; from R, use cat() or write.csv()");
        return false;
    }
    return read_radius(cursor);
}

bool parse_json(Builder *builder) {
    JsonCursor cursor = {builder, builder->text};
    Place place = AT_TOP;
    while (cursor_peek(&cursor))
        if (!read_value(&cursor, &place))
            return false;
    return true;
}
