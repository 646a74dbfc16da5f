#include "io/read/json_cursor.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

// By a token's first byte.
static const TokenKind kinds[256] = {
    [' '] = TOKEN_BLANK,       ['\t'] = TOKEN_BLANK,      ['\n'] = TOKEN_BLANK,
    ['\r'] = TOKEN_BLANK,      ['/'] = TOKEN_REMARK,      ['`'] = TOKEN_REMARK,
    ['"'] = TOKEN_STRING,      [','] = TOKEN_PUNCTUATION, [':'] = TOKEN_PUNCTUATION,
    ['['] = TOKEN_PUNCTUATION, [']'] = TOKEN_PUNCTUATION, ['{'] = TOKEN_PUNCTUATION,
    ['}'] = TOKEN_PUNCTUATION};

static TokenKind kind_of(Slice text) {
    const TokenKind kind = kinds[(unsigned char)*text.start];
    return kind == TOKEN_REMARK && (slice_length(text) < 2 || text.start[1] != *text.start) ? TOKEN_WORD
                                                                                            : kind;
}

// A slash may stand inside a word, as in 1/2.
static bool continues_word(char byte) {
    return kinds[(unsigned char)byte] == TOKEN_WORD || kinds[(unsigned char)byte] == TOKEN_REMARK;
}

static const char *scan_string(const char *at, const char *end, JsonToken *token) {
    for (; at < end && *at != '"' && *at != '\n'; at++) {
        if (*at != '\\' && (unsigned char)*at >= ' ')
            continue;
        token->escaped = true;
        if (*at == '\\' && at + 1 == end)
            return at;
        at += *at == '\\' && at[1] != '\n';
    }
    token->whole = at < end;
    token->unclosed = token->whole && *at == '\n';
    return at + (token->whole && !token->unclosed);
}

inline void json_scan(Slice text, JsonToken *token) {
    const char *at = text.start + (token->length ? token->length : 1);
    token->kind = kind_of(text);
    if (token->kind == TOKEN_STRING) {
        at = scan_string(at, text.end, token);
    } else {
        while (token->kind == TOKEN_REMARK && at < text.end && *at != '\n' && *at != '\r')
            at++;
        while (token->kind == TOKEN_WORD && at < text.end && continues_word(*at))
            at++;
        token->whole = at < text.end || token->kind == TOKEN_BLANK || token->kind == TOKEN_PUNCTUATION;
    }
    token->length = (size_t)(at - text.start);
}

char cursor_peek(JsonCursor *cursor) {
    for (Slice *const rest = &cursor->rest; !slice_empty(*rest);) {
        JsonToken token = {.kind = kind_of(*rest)};
        if (token.kind != TOKEN_BLANK && token.kind != TOKEN_REMARK)
            return *rest->start;
        json_scan(*rest, &token);
        rest->start += token.length;
        cursor->builder->reading->more_in_file |= token.kind == TOKEN_REMARK;
    }
    return '\0';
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

static bool decode_string(JsonCursor *cursor, JsonScalar *scalar) {
    const char *const start = cursor->rest.start + 1;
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
    JsonToken token = {0};
    if (cursor_peek(cursor))
        json_scan(cursor->rest, &token);
    *scalar = (JsonScalar){.is_string = token.kind == TOKEN_STRING};
    if (token.length == 0 || token.kind == TOKEN_PUNCTUATION)
        return cursor_expected(cursor, "a number or a string");
    if (scalar->is_string && (token.escaped || token.unclosed || !token.whole))
        return decode_string(cursor, scalar);
    const char *const start = cursor->rest.start;
    cursor->rest.start += token.length;
    scalar->source = scalar->text =
        (Slice){start + scalar->is_string, cursor->rest.start - scalar->is_string};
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
