// JSON, JSON Lines, and the same shapes as Python prints them.
#include "io/read/json/json.h"

#include "base/memory.h"
#include "io/read/json/json_rows.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"
#include "io/read/preview.h"
#include "io/write/write.h"

enum { DEEPEST_NEST = 4 };

static bool read_value(Json *json, Place place);

// What `solve` works out, and so can work out again.
static bool is_result(Slice key) {
    static const char *const results[] = {"algorithm",   "lower_bound", "optimal",
                                          "linear_case", "hidden",      "on_chain"};
    for (size_t i = 0; i < COUNT_OF(results); i++)
        if (slice_is(key, results[i]))
            return true;
    return false;
}

bool names_disks(Slice key) {
    return slice_is(key, "disks") || slice_is(key, "radii");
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

static bool read_array(Json *json, Place place) {
    JsonGroup group;
    Slice key;
    if (cursor_shape(&json->cursor) != SHAPE_LIST)
        return cursor_expected(&json->cursor, "an array");
    bool read = group_open(&json->cursor, &group);
    while (read && group_next(&json->cursor, &group, &key))
        read = read_value(json, place);
    return !cursor_failed(&json->cursor);
}

static bool read_shelf(Json *json) {
    Builder *const builder = json->cursor.builder;
    bool taken = false;
    if (!builder_begin_shelf(builder))
        return false;
    if (cursor_first_shape(json->cursor) == SHAPE_LIST) {
        if (!add_unnamed_rows(&json->cursor, &json->given, &taken))
            return false;
        if (!taken)
            return builder_fail(
                builder, json->cursor.rest.start,
                "the values of each disk have no names; name them, as with --columns radius,x");
    }
    return (taken || read_array(json, IN_DISKS)) && builder_end_shelf(builder);
}

static bool add_container(Json *json, Object *object, Slice key, bool shelves) {
    JsonCursor *const cursor = &json->cursor;
    if (object->has_disks || object->has_shelves || object->place == IN_DISKS ||
        (shelves && object->place != AT_TOP))
        return builder_fail(cursor->builder, cursor->rest.start, "%s is out of place here",
                            slice_quoted(key).text);
    object->has_disks = !shelves;
    object->has_shelves = shelves;
    if (shelves)
        return read_array(json, IN_SHELVES);
    if (cursor_shape(cursor) != SHAPE_LIST || cursor_first_shape(*cursor) != SHAPE_SCALAR)
        return read_shelf(json);
    // Bare radii wait for any list of positions beside them.
    object->disks = cursor->rest.start;
    return cursor_skip(cursor, NULL);
}

static bool skip_member(Json *json, Object *object, Slice key) {
    Builder *const builder = json->cursor.builder;
    const char *const start = json->cursor.rest.start;
    JsonContent content = {0};
    if (!cursor_skip(&json->cursor, &content))
        return false;
    if (is_result(key)) {
        object->has_results = true;
        return true;
    }
    builder->reading->more_in_file = true;
    size_t number = 0;
    const size_t above = builder->shelf ? builder->shelf->count : 0;
    if (object->by_position || (number_parse_count((Slice){start, json->cursor.rest.start}, &number) &&
                                (number == above || number == above + 1) && names_row_numbers(key)))
        return true;
    if (content.disks && !object->nest && object->place != IN_DISKS && json->depth < DEEPEST_NEST) {
        object->nest = start;
        object->nest_name = key;
    } else if (content.numbers) {
        builder_leave_out(builder, key);
        builder->reading->unused_positions |= content.positions;
    }
    return true;
}

static void drop_member(Builder *builder, Object *object, Role role, Slice name) {
    JsonCursor list = {builder, {object->list[role], builder->text.end}};
    JsonContent content = {0};
    if (object->list[role] ? cursor_skip(&list, &content) && content.numbers
                           : is_number(object->value[role].text))
        builder_leave_out(builder, name);
    builder->reading->more_in_file = true;
    free(object->value[role].owned);
    object->value[role] = (JsonScalar){0};
    object->list[role] = NULL;
}

static bool add_point(JsonCursor *cursor, Object *object) {
    JsonScalar y = {0};
    if (!cursor_point(cursor, &object->value[ROLE_X], &y))
        return false;
    if (y.source.start && !object->claims.taken[ROLE_Y]) {
        object->claims.taken[ROLE_Y] = true;
        object->claims.name[ROLE_Y] = column_named(slice_of("y"));
        object->value[ROLE_Y] = y;
    }
    return true;
}

bool object_add_member(Json *json, Object *object, Slice key, ColumnName name) {
    JsonCursor *const cursor = &json->cursor;
    const JsonShape shape = cursor_shape(cursor);
    if (!object->by_position &&
        (names_disks(key) || slice_is(key, "shelves") || (object->has_schema && slice_is(key, "data"))))
        return add_container(json, object, key, slice_is(key, "shelves"));
    if (object->place == AT_TOP && shape == SHAPE_OBJECT && slice_is(key, "schema")) {
        object->has_schema = cursor->builder->reading->more_in_file = true;
        return cursor_skip(cursor, NULL);
    }
    if (object->place == IN_DISKS && shape != SHAPE_SCALAR && name.role != ROLE_X &&
        name.rank >= RANK_SYNONYM)
        name.role = ROLE_OTHER;
    json->own |= object->place != IN_DISKS && (name.role == ROLE_SHOW || slice_is(key, "version"));
    const bool displaces = name.role != ROLE_OTHER && object->claims.taken[name.role];
    const Slice rival = displaces ? object->claims.name[name.role].text : key;
    if (!claims_add(&object->claims, name))
        return slice_is(key, "version") && object->place != IN_DISKS ? read_version(cursor)
                                                                     : skip_member(json, object, key);
    if (displaces)
        drop_member(cursor->builder, object, name.role, rival);
    if (object->place != IN_DISKS && shape != SHAPE_SCALAR) {
        object->list[name.role] = cursor->rest.start;
        return cursor_skip(cursor, NULL);
    }
    return name.role == ROLE_X ? add_point(cursor, object) : cursor_scalar(cursor, &object->value[name.role]);
}

static JsonCursor cursor_at(const Json *json, const char *start) {
    return (JsonCursor){json->cursor.builder, {start, json->cursor.builder->text.end}};
}

// Its "count" is the number of its disks, and no quantity of each. What does not fit its radii is left out.
static void drop_misfits(Json *json, Object *object, const char *radii) {
    size_t count = SIZE_MAX, stated = 0;
    for (unsigned role = ROLE_LABEL; role < ROLE_STEP; role++) {
        if (!object->claims.taken[role])
            continue;
        const ColumnName *const name = &object->claims.name[role];
        if (count == SIZE_MAX)
            count = radii ? count_elements(cursor_at(json, radii)) : json->cursor.builder->disk_count;
        const bool must_fit = role == ROLE_X || name->rank < RANK_SYNONYM;
        if (object->list[role]
                ? radii && (must_fit || count_elements(cursor_at(json, object->list[role])) == count)
                : role == ROLE_LABEL && radii && !object->has_disks)
            continue;
        if (role == ROLE_QUANTITY && number_parse_count(object->value[role].text, &stated) && stated == count)
            object->value[role].text = (Slice){0};
        drop_member(json->cursor.builder, object, (Role)role, name->text);
        object->claims.taken[role] = false;
    }
}

static bool finish_shelf(Builder *builder, const Object *object) {
    const JsonScalar *const value = object->value;
    ShelfList *const list = &builder->reading->list;
    if (list->count == 0)
        return true;
    Shelf *const shelf = &list->shelves[list->count - 1];
    return (scalar_is_absent(&value[ROLE_SPAN]) || builder_claim_span(builder, value[ROLE_SPAN].source)) &&
           (scalar_is_absent(&value[ROLE_ROUNDING]) ||
            builder_state_rounding(builder, value[ROLE_ROUNDING].source)) &&
           (scalar_is_absent(&value[ROLE_CAPTION]) ||
            builder_set_text(builder, &shelf->caption, value[ROLE_CAPTION].text)) &&
           (scalar_is_absent(&value[ROLE_SHOW]) ||
            builder_set_text(builder, &shelf->show, value[ROLE_SHOW].text));
}

static bool finish_lists(Json *json, Object *object, Slice source) {
    Builder *const builder = json->cursor.builder;
    return claims_check(&object->claims, builder, source) &&
           (object->list[ROLE_STEP] ? builder_end_shelf(builder) : builder_begin_shelf(builder)) &&
           add_lists(builder, &object->claims, object->list, object->value, source) &&
           finish_shelf(builder, object) && builder_end_shelf(builder);
}

static bool finish_container(Json *json, Object *object, Slice source) {
    Builder *const builder = json->cursor.builder;
    bool *const taken = object->claims.taken;
    if (taken[ROLE_MEASURE] && object->list[ROLE_MEASURE] &&
        object->claims.name[ROLE_MEASURE].rank < RANK_SYNONYM)
        return builder_fail(builder, source.start, "%s has more than one list of disks",
                            slice_quoted(source).text);
    if (taken[ROLE_MEASURE])
        drop_member(builder, object, ROLE_MEASURE, object->claims.name[ROLE_MEASURE].text);
    drop_misfits(json, object, object->disks);
    builder->reading->more_in_file |=
        taken[ROLE_STEP] ||
        (object->has_shelves && (taken[ROLE_CAPTION] || taken[ROLE_SHOW] || taken[ROLE_SPAN]));
    if (object->has_shelves)
        return true;
    if (taken[ROLE_X] || taken[ROLE_LABEL] || taken[ROLE_QUANTITY]) {
        object->claims.name[ROLE_MEASURE] = (ColumnName){.role = ROLE_MEASURE};
        taken[ROLE_MEASURE] = true;
        object->list[ROLE_MEASURE] = object->disks;
        return finish_lists(json, object, source);
    }
    const JsonCursor after = json->cursor;
    json->cursor = cursor_at(json, object->disks);
    const bool read = !object->disks || read_shelf(json);
    json->cursor = after;
    return read && finish_shelf(builder, object);
}

// As {"circles": [...]} or {"result": {"radii": [...]}}.
static bool enter_nest(Json *json, Object *object) {
    const JsonCursor after = json->cursor;
    const size_t shelves = after.builder->reading->list.count;
    json->cursor = cursor_at(json, object->nest);
    json->depth++;
    const bool read = read_value(json, AT_TOP);
    json->depth--;
    json->cursor = after;
    drop_misfits(json, object, NULL);
    return read && (after.builder->reading->list.count != shelves + 1 || finish_shelf(after.builder, object));
}

bool object_finish(Json *json, Object *object, Slice source) {
    Builder *const builder = json->cursor.builder;
    const bool *const taken = object->claims.taken, container = object->has_disks || object->has_shelves;
    if (object->nest && !container && !taken[ROLE_MEASURE])
        return enter_nest(json, object);
    if (object->nest) {
        builder_leave_out(builder, object->nest_name);
        builder->reading->unused_positions = true;
    }
    if (container)
        return finish_container(json, object, source);
    if (object->list[ROLE_MEASURE]) {
        drop_misfits(json, object, object->list[ROLE_MEASURE]);
        return finish_lists(json, object, source);
    }
    if (object->place == IN_SHELVES)
        return builder_fail(builder, source.start, "the shelf %s has no \"disks\"",
                            slice_quoted(source).text);
    if (!taken[ROLE_MEASURE])
        return builder_fail(
            builder, source.start, "%s has no radius, diameter or size%s; --columns can name its members",
            slice_quoted(source).text,
            object->place == IN_DISKS ? "" : ", and no \"disks\"; from pandas, use orient=\"records\"");
    JsonCursor point = cursor_at(json, object->list[ROLE_X]);
    if (object->list[ROLE_X] && !add_point(&point, object))
        return false;
    for (unsigned role = ROLE_LABEL; role < ROLE_OTHER; role++)
        if (object->list[role] && role != ROLE_X)
            drop_member(builder, object, (Role)role, object->claims.name[role].text);
    builder->loose_disks |= object->place == AT_TOP;
    builder->reading->more_in_file |= object->has_results || taken[ROLE_CAPTION] || taken[ROLE_SHOW];
    return claims_check(&object->claims, builder, source) &&
           add_scalars(builder, &object->claims, object->value, source, object->place != IN_DISKS);
}

void object_free(Object *object) {
    for (size_t role = 0; role < ROLE_OTHER; role++)
        free(object->value[role].owned);
}

// Whether its members are columns, as those of a disk are, and not the wrapping around the disks.
static bool has_columns(JsonCursor cursor) {
    JsonGroup group;
    Slice key;
    bool columns = group_open(&cursor, &group);
    while (columns && group_next(&cursor, &group, &key))
        columns = !slice_is(key, "disks") && !slice_is(key, "shelves") && !slice_is(key, "version") &&
                  cursor_first_shape(cursor) != SHAPE_OBJECT && cursor_skip(&cursor, NULL);
    (void)cursor_forgive(&cursor);
    return columns;
}

static void show_object(const Json *json) {
    JsonCursor cursor = json->cursor;
    Builder *const builder = cursor.builder;
    const size_t rows = builder->options->preview->rows, row = rows ? rows : 1;
    JsonGroup group, list;
    Claims claims = {0};
    Slice key;
    const bool open = group_open(&cursor, &group);
    for (size_t column = 0; open && group_next(&cursor, &group, &key); column++) {
        (void)claims_add(&claims, column_named(key));
        if (rows == 0)
            preview_cell(builder, 0, column, key);
        JsonCursor inside = cursor;
        const bool by_column =
            cursor_shape(&cursor) != SHAPE_SCALAR && !builder->shelf && group_open(&inside, &list);
        for (size_t i = row; by_column && i < PREVIEW_ROWS && group_next(&inside, &list, &key); i++)
            preview_cell(builder, i, column, cursor_take_text(&inside));
        const Slice text = cursor_take_text(&cursor);
        if (!by_column)
            preview_cell(builder, row, column, text);
    }
    (void)cursor_forgive(&cursor);
    if (rows == 0)
        preview_roles(builder, json->given.width ? &json->given : &claims, true);
}

static bool read_object(Json *json, Place place) {
    JsonCursor *const cursor = &json->cursor;
    const bool shown = preview_has_room(cursor->builder);
    const bool columns = (shown || json->given.width > 0) && (place == IN_DISKS || has_columns(*cursor));
    if (shown && columns)
        show_object(json);
    Object object = {.place = place, .by_position = columns && json->given.width > 0};
    object.claims.size_is_meant = object.by_position || json->own;
    const char *const start = cursor->rest.start;
    JsonGroup group;
    bool read = group_open(cursor, &group);
    for (Slice key; read && group_next(cursor, &group, &key);) {
        ColumnName name = {.role = claims_role(&json->given, object.claims.width)};
        if (!object.by_position)
            name = key_name(key);
        else if (name.role != ROLE_OTHER)
            name = json->given.name[name.role];
        else if (object.claims.width >= json->given.width)
            builder_leave_out(cursor->builder, key);
        read = object_add_member(json, &object, key, name);
    }
    read = !cursor_failed(cursor) && object_finish(json, &object, (Slice){start, cursor->rest.start});
    object_free(&object);
    return read;
}

static bool read_radius(Json *json) {
    Builder *const builder = json->cursor.builder;
    const Measure measure = json->given.name[ROLE_MEASURE].measure;
    JsonScalar scalar;
    double number = 0;
    bool read = cursor_scalar(&json->cursor, &scalar);
    const Value value = {scalar.text, scalar.source, !scalar.is_string};
    if (read && preview_has_room(builder) && builder->options->preview->columns < 2) {
        preview_cell(builder, builder->options->preview->rows, 0, scalar.text);
        builder->options->preview->roles[0] = role_name(ROLE_MEASURE, measure);
    }
    read = read && record_number(builder, &value, role_name(ROLE_MEASURE, measure), &number) &&
           builder_add_disk(builder, measure, number, scalar.source, NULL);
    free(scalar.owned);
    return read;
}

static bool read_inner_arrays(Json *json) {
    Builder *const builder = json->cursor.builder;
    bool taken = false;
    if (!add_unnamed_rows(&json->cursor, &json->given, &taken))
        return false;
    if (taken || read_array(json, IN_SHELVES)) {
        builder->noted[ONCE_INNER_ARRAYS] |= !taken;
        return true;
    }
    if (!builder->past_limit)
        phrase_append(&builder->reading->error,
                      "; if each inner array is a disk, name its values, as with --columns radius,x");
    return false;
}

// It may hold disks, steps or shelves, so only an empty one begins a shelf by itself.
static bool read_top_array(Json *json) {
    Builder *const builder = json->cursor.builder;
    const size_t shelves = builder->reading->list.count;
    const JsonShape first = cursor_first_shape(json->cursor);
    if (first == SHAPE_SCALAR && json->given.width > 1) {
        builder->loose_disks = true;
        return count_elements(json->cursor) <= json->given.width
                   ? add_unnamed_row(&json->cursor, &json->given)
                   : builder_begin_shelf(builder) && add_unnamed_lists(&json->cursor, &json->given, false);
    }
    json->unnamed += first == SHAPE_SCALAR;
    return builder_end_shelf(builder) &&
           (first == SHAPE_LIST ? read_inner_arrays(json) : read_array(json, IN_TOP_ARRAY)) &&
           (builder->reading->list.count > shelves || builder_begin_shelf(builder)) &&
           builder_end_shelf(builder);
}

// Every level of nesting moves to a later Place, or is counted in `depth`, so the recursion is shallow.
static bool read_value(Json *json, Place place) {
    JsonCursor *const cursor = &json->cursor;
    const JsonShape shape = cursor_shape(cursor);
    if (shape == SHAPE_OBJECT)
        return read_object(json, place);
    if (place != AT_TOP && place != IN_SHELVES)
        return read_radius(json);
    if (shape == SHAPE_LIST) {
        json->unnamed += place == IN_SHELVES && cursor_first_shape(*cursor) == SHAPE_SCALAR;
        return place == AT_TOP ? read_top_array(json) : read_shelf(json);
    }
    (void)cursor_expected(cursor, "an array or an object");
    if (place == AT_TOP && is_digit(cursor_peek(cursor)) && cursor->builder->disk_count == 1)
        phrase_append(&cursor->builder->reading->error, "; from R, use cat() or write.csv()");
    return false;
}

// Pairs or triples may be disks with positions, and two arrays of one length may be radii and positions.
static void note_unnamed_arrays(const Json *json) {
    Builder *const builder = json->cursor.builder;
    const ShelfList *const list = &builder->reading->list;
    bool alike = json->unnamed > 1 && json->unnamed == list->count && list->shelves[0].count > 1;
    for (size_t i = 1; alike && i < list->count; i++)
        alike = list->shelves[i].count == list->shelves[0].count;
    const bool inner = builder->noted[ONCE_INNER_ARRAYS];
    const bool doubtful =
        alike && (list->shelves[0].count == 2 || list->count == 2 || (inner && list->shelves[0].count == 3));
    builder->reading->unused_positions |= doubtful;
    if (inner || doubtful)
        builder_note(builder, NULL, "each %sarray was read as the radii of one shelf%s",
                     inner ? "inner " : "",
                     alike ? "; --columns, as radius,x, names its values otherwise" : "");
}

bool parse_json(Builder *builder) {
    Json json = {.cursor = {builder, builder->text}};
    if (!claims_from_option(builder, &json.given))
        return false;
    while (cursor_peek(&json.cursor))
        if (!read_value(&json, AT_TOP))
            return false;
    note_unnamed_arrays(&json);
    return true;
}
