#include "io/read/json/object.h"

#include "base/memory.h"
#include "io/read/numbers.h"

bool json_decode(Json *json, JsonValue from, Value *value) {
    Builder *const builder = json->builder;
    *value = (Value){from.source, from.source, !from.is_string};
    if (!from.is_string && (slice_is(from.source, "null") || slice_is(from.source, "None")))
        value->text.end = value->text.start;
    if (!from.escaped)
        return true;
    if (!json->unescaped && !(json->unescaped = NEW_ARRAY(char, slice_length(builder->text))))
        return builder_fail_memory(builder);
    char *const out = json->unescaped + (from.source.start - builder->text.start);
    value->text = (Slice){out, json_unescape(from.source, out)};
    return value->text.end ||
           builder_fail(builder, from.source.start,
                        "the string %s has a control character, or an escape that stands for no text",
                        slice_quoted(from.source).text);
}

// A position may be [x, y] or {"x": x, "y": y}.
static bool split_point(Builder *builder, Object *disk) {
    const JsonValue point = disk->value[ROLE_X];
    JsonGroup group = group_of(builder, point);
    for (JsonValue part; group_take(&group, &part);) {
        const bool is_x = group.named ? column_named(group.key).role == ROLE_X : group.count == 1;
        if (is_x || !disk->value[ROLE_Y].source.start)
            disk->value[is_x ? ROLE_X : ROLE_Y] = part;
    }
    if (!disk->claims.taken[ROLE_Y])
        (void)claims_add(&disk->claims, column_named(slice_of("y")));
    return !cursor_failed(&group.cursor) &&
           ((group.count <= 2 && !is_list(disk->value[ROLE_X])) ||
            builder_fail(builder, point.source.start, "the position %s is neither an x nor an x and a y",
                         slice_quoted(point.source).text));
}

// Of the latest shelf.
static bool add_claims(Builder *builder, const Value *value) {
    return (slice_empty(value[ROLE_SPAN].text) || builder_claim_span(builder, value[ROLE_SPAN].source)) &&
           (slice_empty(value[ROLE_ROUNDING].text) ||
            builder_state_rounding(builder, value[ROLE_ROUNDING].source));
}

bool object_add_disk(Json *json, Object *disk, Slice source, bool with_step) {
    Builder *const builder = json->builder;
    Record record = {.source = source};
    Value *const value = record.value;
    if (is_list(disk->value[ROLE_X]) && !split_point(builder, disk))
        return false;
    for (size_t role = 0; role < ROLE_OTHER; role++)
        if (disk->value[role].source.start && !json_decode(json, disk->value[role], &value[role]))
            return false;
    if (!value[ROLE_MEASURE].source.start)
        value[ROLE_MEASURE].text = value[ROLE_MEASURE].source = (Slice){source.start, source.start};
    record.summary = !json->own && names_summary(value[ROLE_LABEL].text);
    builder->reading->more_in_file |= !slice_empty(value[ROLE_STEP].text);
    double step = 0;
    if (with_step && !slice_empty(value[ROLE_STEP].text) &&
        !(record_number(builder, &value[ROLE_STEP], "step", &step) &&
          builder_enter_step(builder, step, value[ROLE_STEP].source)))
        return false;
    return record_add_disks(builder, &disk->claims, &record) &&
           (!builder->shelf || add_claims(builder, value));
}

// The lists are arrays, or objects by row as pandas writes them. All disks share the other values.
static bool add_lists(Json *json, const Object *object, Slice source) {
    JsonGroup lists[ROLE_OTHER];
    for (size_t role = 0; role < ROLE_OTHER; role++)
        lists[role] = group_of(json->builder, object->value[role]);
    JsonGroup *const radii = &lists[ROLE_MEASURE];
    for (Object disk = *object;;) {
        const bool more = group_take(radii, &disk.value[ROLE_MEASURE]);
        bool matching = true;
        disk.value[ROLE_Y] = object->value[ROLE_Y];
        for (size_t role = ROLE_LABEL; role < ROLE_OTHER; role++)
            if (is_list(object->value[role]))
                matching &= group_take(&lists[role], &disk.value[role]) == more &&
                            slice_equal(lists[role].key, radii->key);
        if (cursor_failed(&radii->cursor) || (matching && !more))
            return !cursor_failed(&radii->cursor);
        if (!matching)
            return builder_fail(json->builder, source.start,
                                "the lists in %s do not match a \"radius\" list row for row",
                                slice_quoted(source).text);
        if (!object_add_disk(json, &disk, source, is_list(object->value[ROLE_STEP])))
            return false;
    }
}

void object_drop_member(Builder *builder, Object *object, Role role, Slice name) {
    const JsonValue value = object->value[role];
    if (is_list(value) ? value_content(builder, value).numbers : is_number(value.source))
        builder_leave_out(builder, name);
    builder->reading->more_in_file = true;
    object->value[role] = (JsonValue){0};
}

// Its "count" is the number of its disks, and no quantity of each.
void object_drop_misfits(Builder *builder, Object *object, JsonValue radii) {
    for (unsigned role = ROLE_LABEL; role < ROLE_STEP; role++) {
        const ColumnName *const name = &object->claims.name[role];
        const JsonValue value = object->value[role];
        const bool must_fit = role == ROLE_X || name->rank < RANK_SYNONYM;
        const bool shared = role == ROLE_LABEL && !object->has_disks;
        if (!object->claims.taken[role] || (is_list(radii) && (is_list(value) ? must_fit : shared)))
            continue;
        const size_t count = is_list(radii) ? value_count(builder, radii) : builder->disk_count;
        size_t stated = 0;
        if (is_list(radii) && is_list(value) && value_count(builder, value) == count)
            continue;
        if (role == ROLE_QUANTITY && number_parse_count(value.source, &stated) && stated == count)
            object->value[role] = (JsonValue){0};
        object_drop_member(builder, object, (Role)role, name->text);
        object->claims.taken[role] = false;
    }
}

bool object_finish_shelf(Json *json, const Object *object) {
    Builder *const builder = json->builder;
    const PageList *const list = &builder->reading->list;
    Value value[ROLE_OTHER];
    for (size_t role = ROLE_CAPTION; role < ROLE_OTHER; role++)
        if (!json_decode(json, is_list(object->value[role]) ? (JsonValue){0} : object->value[role],
                         &value[role]))
            return false;
    if (list->count == 0)
        return true;
    for (PageText which = PAGE_HOLDS; which < PAGE_TEXT_COUNT; which++) {
        Value text;
        if (!json_decode(json, object->page_text[which], &text) ||
            !builder_set_text(builder, which, text.text))
            return false;
    }
    return add_claims(builder, value) && builder_set_text(builder, PAGE_CAPTION, value[ROLE_CAPTION].text) &&
           builder_set_text(builder, PAGE_SHOW, value[ROLE_SHOW].text);
}

bool object_finish_lists(Json *json, Object *object, Slice source) {
    Builder *const builder = json->builder;
    return claims_check(&object->claims, builder, source) &&
           (is_list(object->value[ROLE_STEP]) ? builder_end_shelf(builder) : builder_begin_shelf(builder)) &&
           add_lists(json, object, source) && object_finish_shelf(json, object) && builder_end_shelf(builder);
}
