// JSON, JSON Lines, and the same shapes as Python prints them.
#include "io/read/json/json.h"

#include "base/memory.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"
#include "io/read/preview.h"
#include "io/write/write.h"

static bool read_value(Json *json, JsonCursor *cursor, Place place);
static bool read_shelf(Json *json, JsonCursor *cursor);
static bool read_members(Json *json, JsonCursor *cursor, Object *object);

// What `solve` works out, and so can work out again.
static bool is_result(Slice key) {
    static const char *const results[] = {"algorithm",   "lower_bound", "optimal",
                                          "linear_case", "hidden",      "on_chain"};
    for (size_t i = 0; i < COUNT_OF(results); i++)
        if (slice_is(key, results[i]))
            return true;
    return false;
}

// Other programs number their versions too, so the user can overrule this by naming the columns.
static bool check_version(Builder *builder, JsonValue value) {
    double version = 0;
    return builder->options->columns || value.is_string || !number_parse(value.source, '.', &version) ||
           version <= JSON_FORMAT_VERSION ||
           builder_fail(builder, value.source.start, "version %s needs a newer Coinshelf",
                        slice_quoted(value.source).text) ||
           builder_advise(builder, "if another program wrote it, say what it holds with --columns");
}

static bool read_array(Json *json, JsonCursor *cursor, Place place) {
    if (cursor_shape(cursor) != SHAPE_LIST)
        return cursor_expected(cursor, "an array");
    JsonGroup group = group_open(*cursor);
    while (group_next(&group) && read_value(json, &group.cursor, place)) {
    }
    *cursor = group.cursor;
    return !cursor_failed(cursor);
}

static bool add_container(Json *json, Object *object, JsonCursor *cursor, Slice key) {
    const bool shelves = slice_is(key, "shelves");
    if (object->has_disks || object->has_shelves || object->place == IN_DISKS ||
        (shelves && object->place != AT_TOP))
        return builder_fail(json->builder, key.start, "%s is out of place here", slice_quoted(key).text);
    object->has_disks = !shelves;
    object->has_shelves = shelves;
    // Bare radii wait for any list of positions beside them.
    if (!shelves && cursor_shape(cursor) == SHAPE_LIST && cursor_first_shape(*cursor) == SHAPE_SCALAR)
        return cursor_value(cursor, &object->disks);
    json->depth++;
    const bool read = shelves ? read_array(json, cursor, IN_SHELVES) : read_shelf(json, cursor);
    json->depth--;
    return read;
}

// An object with one radius, which may be a disk's, or else a container's.
static bool is_record(Builder *builder, JsonValue value) {
    JsonGroup group = group_of(builder, value);
    while (group.named && group_take(&group, &value))
        if (json_key_name(group.key).role == ROLE_MEASURE)
            return !is_list(value);
    (void)cursor_forgive(&group.cursor);
    return false;
}

// The disks are in the first member that has a list of them, or else in the members that are one each.
// Returns whether this member is among those.
static bool offer_nest(Json *json, Object *object, Slice key, JsonValue value) {
    Builder *const builder = json->builder;
    if (is_list(object->nest)) {
        if (json->choice.claims.width > 0 || !is_record(builder, object->nest))
            return false;
        if (is_record(builder, value)) {
            object->nests_are_records = object->in_braces;
            return object->nests_are_records;
        }
        builder_leave_out(builder, object->nest_name);
    }
    object->nest = value;
    object->nest_name = key;
    object->nests_are_records = false;
    return true;
}

static void skip_member(Json *json, Object *object, Slice key, JsonValue value) {
    Builder *const builder = json->builder;
    object->has_results |= is_result(key);
    if (is_result(key))
        return;
    builder->reading->more_in_file = true;
    const Choice *const choice = &json->choice;
    size_t number = 0;
    const size_t above = builder->shelf ? builder->shelf->count : 0;
    if ((choice->claims.width > 0 && json->depth == choice->path.length &&
         (choice->by_pairs || object->claims.width <= choice->claims.width)) ||
        (number_parse_count(value.source, &number) && (number == above || number == above + 1) &&
         names_row_numbers(key)))
        return;
    const JsonContent content = value_content(builder, value);
    const bool leads_on = choice->claims.width > 0 ? choice_leads_on(choice, json->depth, key)
                                                   : content.disks && json->depth < DEEPEST_NEST;
    object->has_records |= content.numbers && holds_records(builder, value);
    const bool nested =
        leads_on && is_list(value) && object->place != IN_DISKS && offer_nest(json, object, key, value);
    if (!nested && content.numbers) {
        builder_leave_out(builder, key);
        builder->reading->unused_positions |= content.positions;
    }
}

// Only a page can have these members, so a disk of another program's file keeps its meaning.
static bool take_lesson_member(Json *json, Object *object, Slice key, JsonValue value) {
    if (object->place != IN_SHELVES && !(object->place == AT_TOP && json->depth == 0))
        return false;
    for (PageText which = PAGE_HOLDS; which < PAGE_TEXT_COUNT && value.is_string; which++) {
        if (slice_is(key, page_text_names[which])) {
            object->page_text[which] = value;
            return json->own = true;
        }
    }
    if (object->place == AT_TOP && value.is_string && slice_is(key, "student")) {
        object->student = value;
        return true;
    }
    if (!json->own || !slice_is(key, "written") || value.shape != SHAPE_LIST)
        return false;
    object->written = value;
    return true;
}

// It is read as one more shelf, which then joins the page before it.
static bool read_written(Json *json, JsonValue written) {
    Builder *const builder = json->builder;
    PageList *const list = &builder->reading->list;
    if (!is_list(written))
        return true;
    if (!read_shelf(json, &(JsonCursor){builder, written.source}))
        return false;
    Page *const extra = builder_latest_page(builder), *const page = extra - 1;
    page->written = COPY_ARRAY(Shelf, &extra->shelf, 1);
    if (!page->written)
        return builder_fail_memory(builder);
    extra->shelf = (Shelf){0};
    page_free(extra);
    list->count--;
    page_end_attempt(page);
    return true;
}

static bool read_student(Json *json, JsonValue student) {
    PageList *const list = &json->builder->reading->list;
    Value name;
    if (!student.is_string || list->student)
        return true;
    if (!json_decode(json, student, &name))
        return false;
    list->student = copy_text(name.text.start, slice_length(name.text));
    return list->student || builder_fail_memory(json->builder);
}

bool object_add_member(Json *json, Object *object, JsonCursor *cursor, Slice key, ColumnName name) {
    const bool in_disks = object->place == IN_DISKS, chosen = json->choice.claims.width > 0;
    if ((names_disks(key) || slice_is(key, "shelves") || (object->has_schema && slice_is(key, "data"))) &&
        (!chosen || choice_leads_on(&json->choice, json->depth, key)))
        return add_container(json, object, cursor, key);
    JsonValue value;
    if (!cursor_value(cursor, &value))
        return false;
    if (object->place == AT_TOP && value.shape == SHAPE_OBJECT && slice_is(key, "schema"))
        return object->has_schema = json->builder->reading->more_in_file = true;
    if (!chosen && take_lesson_member(json, object, key, value))
        return true;
    if (in_disks && is_list(value) && name.role != ROLE_X && name.rank >= RANK_SYNONYM)
        name.role = ROLE_OTHER;
    json->own |= !in_disks && (name.role == ROLE_SHOW || slice_is(key, "version"));
    const bool displaces = name.role != ROLE_OTHER && object->claims.taken[name.role];
    const Slice rival = displaces ? object->claims.name[name.role].text : key;
    if (claims_add(&object->claims, name)) {
        if (displaces)
            object_drop_member(json->builder, object, name.role, rival);
        object->value[name.role] = value;
    } else if (!in_disks && slice_is(key, "version")) {
        return check_version(json->builder, value);
    } else {
        skip_member(json, object, key, value);
    }
    return true;
}

static bool finish_container(Json *json, Object *object, Slice source) {
    Builder *const builder = json->builder;
    bool *const taken = object->claims.taken;
    ColumnName *const measure = &object->claims.name[ROLE_MEASURE];
    if (is_list(object->value[ROLE_MEASURE]) && measure->rank < RANK_SYNONYM)
        return builder_fail(builder, source.start, "%s has more than one list of disks",
                            slice_quoted(source).text);
    if (taken[ROLE_MEASURE])
        object_drop_member(builder, object, ROLE_MEASURE, measure->text);
    object_drop_misfits(builder, object, object->disks);
    builder->reading->more_in_file |=
        taken[ROLE_STEP] ||
        (object->has_shelves && (taken[ROLE_CAPTION] || taken[ROLE_SHOW] || taken[ROLE_SPAN]));
    if (object->has_shelves)
        return true;
    if (!taken[ROLE_X] && !taken[ROLE_LABEL] && !taken[ROLE_QUANTITY])
        return (!is_list(object->disks) || read_shelf(json, &(JsonCursor){builder, object->disks.source})) &&
               object_finish_shelf(json, object);
    *measure = json->choice.claims.name[ROLE_MEASURE];
    taken[ROLE_MEASURE] = true;
    object->value[ROLE_MEASURE] = object->disks;
    return object_finish_lists(json, object, source);
}

// As {"circles": [...]} or {"result": {"radii": [...]}}.
static bool enter_nest(Json *json, Object *object) {
    Builder *const builder = json->builder;
    const size_t shelves = builder->reading->list.count;
    json->depth++;
    const bool read = read_value(json, &(JsonCursor){builder, object->nest.source}, AT_TOP);
    json->depth--;
    if (read)
        object_drop_misfits(builder, object, (JsonValue){0});
    return read && (builder->reading->list.count != shelves + 1 || object_finish_shelf(json, object));
}

// As {"penny": {"diameter": 19}, "dime": {"diameter": 18}}, where each name is a label.
static bool read_named_records(Json *json, Slice source) {
    Builder *const builder = json->builder;
    JsonGroup group = group_open((JsonCursor){builder, source});
    bool read = builder_begin_shelf(builder);
    for (JsonValue value; read && group_take(&group, &value);) {
        Object disk = {.place = IN_DISKS};
        disk.value[ROLE_LABEL] =
            (JsonValue){group.key, .is_string = true, .escaped = slice_has(group.key, '\\')};
        if (is_record(builder, value))
            read = read_members(json, &(JsonCursor){builder, value.source}, &disk);
    }
    return read && builder_end_shelf(builder);
}

bool object_finish(Json *json, Object *object, Slice source) {
    Builder *const builder = json->builder;
    const bool *const taken = object->claims.taken, container = object->has_disks || object->has_shelves;
    for (PageText which = PAGE_HOLDS; which < PAGE_TEXT_COUNT && !object->has_disks; which++)
        builder->reading->more_in_file |= object->page_text[which].is_string;
    builder->reading->more_in_file |= object->student.is_string && !container;
    if (is_list(object->nest) && !container && !taken[ROLE_MEASURE])
        return object->nests_are_records ? read_named_records(json, source) : enter_nest(json, object);
    if (is_list(object->nest)) {
        builder_leave_out(builder, object->nest_name);
        builder->reading->unused_positions = true;
    }
    if (container)
        return finish_container(json, object, source) && read_student(json, object->student) &&
               (!object->has_disks || read_written(json, object->written));
    if (is_list(object->value[ROLE_MEASURE]) && object->place != IN_DISKS) {
        object_drop_misfits(builder, object, object->value[ROLE_MEASURE]);
        return object_finish_lists(json, object, source);
    }
    if (object->place == IN_SHELVES)
        return builder_fail(builder, source.start, "the shelf %s has no \"disks\"",
                            slice_quoted(source).text);
    // Among records that have a radius, one without is a bad row.
    if (!taken[ROLE_MEASURE] && json->choice.claims.width == 0 && builder->disk_count == 0)
        return survey_refuse(builder, source);
    // The radius in a lone object around a list of records is that of something else.
    if (object->has_records && json->choice.claims.width == 0 && !taken[ROLE_X] &&
        slice_length(source) == slice_length(slice_trim(builder->text)))
        return survey_refuse_as(builder, source, "it has a radius of its own, beside a list of records");
    for (unsigned role = ROLE_LABEL; role < ROLE_OTHER; role++)
        if (is_list(object->value[role]) && role != ROLE_X)
            object_drop_member(builder, object, (Role)role, object->claims.name[role].text);
    builder->loose_disks |= object->place == AT_TOP;
    builder->reading->more_in_file |= object->has_results || taken[ROLE_CAPTION] || taken[ROLE_SHOW];
    return claims_check(&object->claims, builder, source) &&
           object_add_disk(json, object, source, object->place != IN_DISKS);
}

// Also takes an array, for a row or for lists side by side. Then the choice names the values.
static bool read_members(Json *json, JsonCursor *cursor, Object *object) {
    const Claims *const chosen = &json->choice.claims;
    JsonGroup group = group_open(*cursor);
    object->claims.size_is_meant = chosen->width > 0 || json->own;
    object->in_braces = group.named;
    while (group_next(&group) &&
           object_add_member(json, object, &group.cursor, group.key,
                             choice_name(&json->choice, json->depth, group.key, group.count - 1))) {
    }
    const Slice source = {cursor->rest.start, group.cursor.rest.start};
    *cursor = group.cursor;
    if (cursor_failed(cursor))
        return false;
    if (!group.named && group.count != chosen->width && !json->choice.by_pairs)
        return builder_fail(json->builder, source.start, "%s is not a row of %s", slice_quoted(source).text,
                            phrase_counted(chosen->width, "column").text);
    return object_finish(json, object, source);
}

static bool read_object(Json *json, JsonCursor *cursor, Place place) {
    return read_members(json, cursor, &(Object){.place = place});
}

static bool are_centre_rows(JsonCursor cursor, Claims *claims) {
    CentreRows rows = {0};
    JsonGroup outer = group_open(cursor);
    bool possible = true;
    for (JsonValue value; possible && group_take(&outer, &value);) {
        double values[WIDEST_CENTRE_ROW];
        JsonGroup row = group_of(cursor.builder, value);
        while (possible && group_take(&row, &value))
            possible =
                row.count <= WIDEST_CENTRE_ROW && number_parse(value.source, '.', &values[row.count - 1]);
        possible = possible && !row.named && centre_rows_add(&rows, values, row.count);
    }
    return !cursor_forgive(&cursor) && possible && centre_rows_claim(&rows, cursor.builder, claims);
}

// Reads an array of arrays, if --columns or the numbers tell what they hold. Else nothing is taken.
static bool read_rows(Json *json, JsonCursor *cursor, bool *taken) {
    const Choice given = json->choice;
    Claims *const claims = &json->choice.claims;
    if (claims->width == 0 && are_centre_rows(*cursor, claims)) {
        json->choice.path.length = json->depth;
        preview_roles(json->builder, claims, false);
    }
    *taken = claims->width > 0;
    JsonValue all, first;
    if (!*taken || !cursor_value(&(JsonCursor){json->builder, cursor->rest}, &all))
        return !*taken;
    json->builder->reading->more_in_file = true;
    JsonGroup rows = group_open(*cursor);
    const bool sideways = !given.by_pairs && group_take(&rows, &first) &&
                          value_count(json->builder, first) != claims->width &&
                          value_count(json->builder, all) == claims->width;
    const bool read = sideways ? read_object(json, cursor, AT_TOP) : read_array(json, cursor, IN_TOP_ARRAY);
    json->choice = given;
    return read;
}

static bool read_shelf(Json *json, JsonCursor *cursor) {
    const bool has_rows = cursor_first_shape(*cursor) == SHAPE_LIST;
    bool taken = false;
    if (!builder_begin_shelf(json->builder) ||
        !(has_rows ? read_rows(json, cursor, &taken) : read_array(json, cursor, IN_DISKS)))
        return false;
    return has_rows && !taken ? survey_refuse(json->builder, cursor->rest) : builder_end_shelf(json->builder);
}

static bool read_radius(Json *json, JsonCursor *cursor) {
    Claims claims = {.name[ROLE_MEASURE] = json->choice.claims.name[ROLE_MEASURE], .size_is_meant = true};
    JsonValue value;
    Record record = {0};
    if (!cursor_value(cursor, &value) || !json_decode(json, value, &record.value[ROLE_MEASURE]))
        return false;
    record.source = value.source;
    return record_add_disks(json->builder, &claims, &record);
}

// One array for each name of --columns, one after another.
static bool read_loose_lists(Json *json, JsonCursor *cursor) {
    Object object = {.place = AT_TOP, .claims.size_is_meant = true};
    const Slice none = {cursor->rest.start, cursor->rest.start};
    for (size_t column = 0; column < json->choice.claims.width; column++)
        if (!object_add_member(json, &object, cursor, none,
                               choice_name(&json->choice, json->depth, none, column)))
            return false;
    return object_finish(json, &object, (Slice){none.start, cursor->rest.start});
}

// It may hold disks, steps or shelves, so only an empty one begins a shelf by itself.
static bool read_top_array(Json *json, JsonCursor *cursor) {
    Builder *const builder = json->builder;
    const size_t shelves = builder->reading->list.count, width = json->choice.claims.width;
    const JsonShape first = cursor_first_shape(*cursor);
    if (first == SHAPE_SCALAR && width > 1 && json->depth == 0) {
        JsonValue row;
        builder->loose_disks = true;
        return cursor_value(&(JsonCursor){builder, cursor->rest}, &row) &&
               (json->choice.by_pairs || value_count(builder, row) <= width
                    ? read_object(json, cursor, AT_TOP)
                    : read_loose_lists(json, cursor));
    }
    json->unnamed += first == SHAPE_SCALAR;
    bool taken = false;
    if (!builder_end_shelf(builder) || (first == SHAPE_LIST && !read_rows(json, cursor, &taken)))
        return false;
    builder->noted[ONCE_INNER_ARRAYS] |= first == SHAPE_LIST && !taken;
    const Slice source = cursor->rest;
    if (!taken && !read_array(json, cursor, first == SHAPE_LIST ? IN_SHELVES : IN_TOP_ARRAY))
        return first == SHAPE_LIST && !builder->past_limit && survey_refuse(builder, source);
    return (builder->reading->list.count > shelves || builder_begin_shelf(builder)) &&
           builder_end_shelf(builder);
}

// Every level of nesting moves to a later Place, or is counted in `depth`, so the recursion is shallow.
static bool read_value(Json *json, JsonCursor *cursor, Place place) {
    const JsonShape shape = cursor_shape(cursor);
    if (shape == SHAPE_OBJECT ||
        (shape == SHAPE_LIST && place == IN_TOP_ARRAY && json->choice.claims.width > 0))
        return read_object(json, cursor, place);
    if (place != AT_TOP && place != IN_SHELVES)
        return read_radius(json, cursor);
    if (shape == SHAPE_LIST) {
        json->unnamed += place == IN_SHELVES && cursor_first_shape(*cursor) == SHAPE_SCALAR;
        return place == AT_TOP ? read_top_array(json, cursor) : read_shelf(json, cursor);
    }
    (void)cursor_expected(cursor, "an array or an object");
    if (place == AT_TOP && is_digit(cursor_peek(cursor)) && json->builder->disk_count == 1)
        phrase_append(&json->builder->reading->error, "; from R, use cat() or write.csv()");
    return false;
}

// Pairs or triples may be disks with positions, and two arrays of one length may be radii and positions.
static void note_unnamed_arrays(const Json *json) {
    Builder *const builder = json->builder;
    const PageList *const list = &builder->reading->list;
    bool alike = json->unnamed > 1 && json->unnamed == list->count && list->pages[0].shelf.count > 1;
    for (size_t i = 1; alike && i < list->count; i++)
        alike = list->pages[i].shelf.count == list->pages[0].shelf.count;
    const bool inner = builder->noted[ONCE_INNER_ARRAYS];
    const bool doubtful = alike && (list->pages[0].shelf.count == 2 || list->count == 2 ||
                                    (inner && list->pages[0].shelf.count == 3));
    builder->reading->unused_positions |= doubtful;
    if (inner || doubtful)
        builder_note(builder, NULL, "each %sarray was read as the radii of one shelf", inner ? "inner " : "");
    if (alike && (inner || doubtful))
        builder_advise(builder, "--columns, as radius,x, names its values otherwise");
}

// Disks that lie too deep are never seen, so whatever else the refusal says would mislead.
static void blame_depth(Builder *builder) {
    enum { LIST_AND_RECORD = 2 };
    size_t depth = 0;
    for (Slice rest = builder->text; !slice_empty(rest) && depth <= DEEPEST_NEST + LIST_AND_RECORD;) {
        JsonToken token = {0};
        json_scan(rest, &token);
        depth += *rest.start == '[' || *rest.start == '{';
        depth -= depth > 0 && (*rest.start == ']' || *rest.start == '}');
        rest.start += token.length;
    }
    if (depth > DEEPEST_NEST + LIST_AND_RECORD)
        (void)builder_fail_limit(builder, NULL,
                                 "it is nested too deep: disks are looked for down to the limit of %d levels",
                                 DEEPEST_NEST);
}

bool parse_json(Builder *builder) {
    Json json = {.builder = builder};
    JsonCursor cursor = {builder, builder->text};
    bool read = survey_json(builder, &json.choice);
    while (read && cursor_peek(&cursor))
        read = read_value(&json, &cursor, AT_TOP);
    if (read)
        note_unnamed_arrays(&json);
    else if (builder->disk_count == 0 && !builder->broken_off)
        blame_depth(builder);
    free(json.unescaped);
    return read;
}
