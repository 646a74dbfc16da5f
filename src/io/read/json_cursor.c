#include "io/read/json_cursor.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

static bool is_white(char byte) {
    return byte == ' ' || byte == '\n' || byte == '\t';
}

// A // comment, or the fence of a block in Markdown.
static bool starts_remark(Slice text) {
    return (*text.start == '/' || *text.start == '`') && slice_length(text) > 1 &&
           text.start[1] == *text.start;
}

char cursor_peek(JsonCursor *cursor) {
    Slice *const rest = &cursor->rest;
    while (!slice_empty(*rest)) {
        if (is_white(*rest->start))
            rest->start++;
        else if (starts_remark(*rest)) {
            (void)slice_take(rest, '\n');
            cursor->builder->reading->more_in_file = true;
        } else
            break;
    }
    return (char)(slice_empty(*rest) ? '\0' : *rest->start);
}

static bool take(JsonCursor *cursor, char token) {
    const bool found = cursor_peek(cursor) == token;
    cursor->rest.start += found;
    return found;
}

bool cursor_expected(JsonCursor *cursor, const char *expected) {
    Builder *const builder = cursor->builder;
    if (!cursor_peek(cursor))
        return builder_fail(builder, slice_trim(builder->text).end, "the JSON ends where %s is due",
                            expected);
    Slice rest = cursor->rest;
    return builder_fail(builder, cursor->rest.start, "expected %s in the JSON, but found %s", expected,
                        slice_quoted(slice_take(&rest, '\n')).text);
}

// NULL after a failure.
static json_t *load_value(JsonCursor *cursor) {
    json_error_t error;
    Slice *const rest = &cursor->rest;
    json_t *const value =
        json_loadb(rest->start, slice_length(*rest),
                   JSON_DECODE_ANY | JSON_DISABLE_EOF_CHECK | JSON_DECODE_INT_AS_REAL, &error);
    rest->start += cs_fewer((size_t)error.position, slice_length(*rest));
    if (!value)
        (void)builder_fail(cursor->builder, rest->start, "bad JSON: %s",
                           phrase_excerpt(error.text, strlen(error.text), sizeof error.text).text);
    return value;
}

static bool take_string(JsonCursor *cursor, JsonScalar *scalar) {
    const char *const start = cursor->rest.start + 1, *at = start;
    while (at < cursor->rest.end && *at != '"' && *at != '\\' && (unsigned char)*at >= ' ')
        at++;
    if (at < cursor->rest.end && *at == '"') {
        scalar->source = scalar->text = (Slice){start, at};
        cursor->rest.start = at + 1;
        return true;
    }
    json_t *const value = load_value(cursor);
    if (!value)
        return false;
    scalar->owned = copy_text(json_string_value(value), json_string_length(value));
    json_decref(value);
    if (!scalar->owned)
        return builder_fail_memory(cursor->builder);
    scalar->source = (Slice){start, cursor->rest.start - 1};
    scalar->text = slice_of(scalar->owned);
    return true;
}

bool cursor_scalar(JsonCursor *cursor, JsonScalar *scalar) {
    *scalar = (JsonScalar){.is_string = cursor_peek(cursor) == '"'};
    if (scalar->is_string)
        return take_string(cursor, scalar);
    const char *at = cursor->rest.start;
    while (at < cursor->rest.end && (is_digit(*at) || !strchr(",:[]{}\" \t\n", *at)))
        at++;
    if (at == cursor->rest.start)
        return cursor_expected(cursor, "a number or a string");
    scalar->source = scalar->text = (Slice){cursor->rest.start, at};
    cursor->rest.start = at;
    return true;
}

bool cursor_skip(JsonCursor *cursor) {
    const char first = cursor_peek(cursor);
    if (first == '[' || first == '{') {
        json_t *const value = load_value(cursor);
        const bool loaded = value != NULL;
        json_decref(value);
        return loaded;
    }
    // Also passes over the NaN that Python writes for a missing value.
    JsonScalar scalar;
    const bool skipped = cursor_scalar(cursor, &scalar);
    free(scalar.owned);
    return skipped;
}

bool cursor_array(JsonCursor *cursor, ElementVisit *visit, void *context) {
    if (!take(cursor, '['))
        return cursor_expected(cursor, "an array");
    do {
        if (take(cursor, ']'))
            return true;
        if (!visit(cursor, context))
            return false;
    } while (take(cursor, ','));
    return take(cursor, ']') || cursor_expected(cursor, "a comma or ]");
}

bool cursor_object(JsonCursor *cursor, MemberVisit *visit, void *context) {
    if (!take(cursor, '{'))
        return cursor_expected(cursor, "an object");
    do {
        if (take(cursor, '}'))
            return true;
        if (cursor_peek(cursor) != '"')
            return cursor_expected(cursor, "a name in double quotes");
        JsonScalar key;
        const bool visited = cursor_scalar(cursor, &key) &&
                             (take(cursor, ':') || cursor_expected(cursor, "a colon")) &&
                             visit(cursor, key.text, context);
        free(key.owned);
        if (!visited)
            return false;
    } while (take(cursor, ','));
    return take(cursor, '}') || cursor_expected(cursor, "a comma or }");
}
