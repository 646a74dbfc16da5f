#include "io/read/json/json_cursor.h"

#include <stdlib.h>
#include <string.h>

// By a token's first byte.
static const TokenKind kinds[256] = {
    [' '] = TOKEN_BLANK,       ['\t'] = TOKEN_BLANK,      ['\n'] = TOKEN_BLANK,
    ['\r'] = TOKEN_BLANK,      ['/'] = TOKEN_REMARK,      ['`'] = TOKEN_REMARK,
    ['"'] = TOKEN_STRING,      [','] = TOKEN_PUNCTUATION, [':'] = TOKEN_PUNCTUATION,
    ['['] = TOKEN_PUNCTUATION, [']'] = TOKEN_PUNCTUATION, ['{'] = TOKEN_PUNCTUATION,
    ['}'] = TOKEN_PUNCTUATION, ['('] = TOKEN_PUNCTUATION, [')'] = TOKEN_PUNCTUATION,
    ['='] = TOKEN_PUNCTUATION, ['\''] = TOKEN_STRING};

static TokenKind kind_of(Slice text) {
    const TokenKind kind = kinds[(unsigned char)*text.start];
    return kind == TOKEN_REMARK && (slice_length(text) < 2 || text.start[1] != *text.start) ? TOKEN_WORD
                                                                                            : kind;
}

// A slash may stand inside a word, as in 1/2.
static bool continues_word(char byte) {
    return kinds[(unsigned char)byte] == TOKEN_WORD || kinds[(unsigned char)byte] == TOKEN_REMARK;
}

static const char *scan_string(const char *at, const char *end, char quote, JsonToken *token) {
    for (; at < end && *at != quote && *at != '\n'; at++) {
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
        at = scan_string(at, text.end, *text.start, token);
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
        if (token.kind == TOKEN_BLANK) {
            rest->start++;
            continue;
        }
        if (token.kind != TOKEN_REMARK)
            return *rest->start;
        json_scan(*rest, &token);
        rest->start += token.length;
        cursor->builder->reading->more_in_file = true;
    }
    return '\0';
}

static bool take(JsonCursor *cursor, char token) {
    const bool found = cursor_peek(cursor) == token;
    if (found)
        cursor->rest.start++;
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

// Takes a \uXXXX off the front. 0 if there is none.
static unsigned take_code_unit(Slice *rest) {
    char digits[5] = "";
    if (slice_length(*rest) < 6 || !slice_skip(rest, "\\u"))
        return 0;
    memcpy(digits, rest->start, 4);
    rest->start += 4;
    return strspn(digits, "0123456789abcdefABCDEF") == 4 ? (unsigned)strtoul(digits, NULL, 16) : 0;
}

// Takes an escape of RFC 8259 off the front. 0 for a bad one, and for half of a surrogate pair.
static unsigned take_escape(Slice *rest) {
    static const unsigned char meanings[256] = {['"'] = '"',  ['\\'] = '\\', ['/'] = '/',  ['b'] = '\b',
                                                ['f'] = '\f', ['n'] = '\n',  ['r'] = '\r', ['t'] = '\t'};
    if (slice_length(*rest) > 1 && rest->start[1] != 'u') {
        rest->start += 2;
        return meanings[(unsigned char)rest->start[-1]];
    }
    const unsigned high = take_code_unit(rest);
    if (high < 0xD800 || high > 0xDFFF)
        return high;
    const unsigned low = high < 0xDC00 ? take_code_unit(rest) : 0;
    return low >= 0xDC00 && low <= 0xDFFF ? 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00) : 0;
}

static char *put_utf8(char *out, unsigned code) {
    static const unsigned leads[] = {0, 0xC0, 0xE0, 0xF0};
    int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(leads[following] | code >> 6 * following);
    while (following-- > 0)
        *out++ = (char)(0x80 | (code >> 6 * following & 0x3F));
    return out;
}

// Python's escapes for what is not printable stay as they are.
char *json_unescape(Slice rest, char *out) {
    const bool python = *rest.end == '\'';
    while (!slice_empty(rest)) {
        if (python || (*rest.start != '\\' && (unsigned char)*rest.start >= ' ')) {
            rest.start += *rest.start == '\\' && strchr("\\'\"", rest.start[1]);
            *out++ = *rest.start++;
            continue;
        }
        const unsigned code = *rest.start == '\\' ? take_escape(&rest) : 0;
        if (code == 0)
            return NULL;
        out = put_utf8(out, code);
    }
    return out;
}

// Of length 0 at the end.
static JsonToken peek_token(JsonCursor *cursor) {
    JsonToken token = {0};
    if (cursor_peek(cursor))
        json_scan(cursor->rest, &token);
    return token;
}

static Slice take_token(JsonCursor *cursor) {
    const size_t length = peek_token(cursor).length;
    cursor->rest.start += length;
    return (Slice){cursor->rest.start - length, cursor->rest.start};
}

// Takes the "Disk(" of a call.
static bool take_call(JsonCursor *cursor) {
    if (!is_letter(cursor_peek(cursor)))
        return false;
    JsonCursor ahead = *cursor;
    (void)take_token(&ahead);
    if (!slice_skip(&ahead.rest, "("))
        return false;
    *cursor = ahead;
    return true;
}

// Takes the ")" of a wrapping, and any "dtype=float32" before it.
static bool end_call(JsonCursor *cursor) {
    while (take(cursor, ',')) {
        JsonCursor ahead = *cursor;
        const Slice key = take_token(&ahead);
        if (!(slice_is(key, "dtype") || slice_is(key, "device")) || !take(&ahead, '='))
            break;
        (void)take_token(&ahead);
        *cursor = ahead;
    }
    return take(cursor, ')') || cursor_expected(cursor, "a )");
}

JsonGroup group_open(JsonCursor cursor) {
    const bool call = take_call(&cursor);
    if (take(&cursor, '['))
        return (JsonGroup){.cursor = cursor, .closer = ']', .wrapped = call};
    if (take(&cursor, '{'))
        return (JsonGroup){.cursor = cursor, .closer = '}', .wrapped = call, .named = true};
    if (!call && !take(&cursor, '('))
        return (JsonGroup){.cursor = cursor};
    JsonCursor ahead = cursor;
    (void)take_token(&ahead);
    const bool named = cursor_peek(&ahead) == '=';
    // Without names, Disk(2, 3) could as well be Fraction(2, 3).
    return (JsonGroup){.cursor = cursor, .closer = call && !named ? '\0' : ')', .named = named};
}

JsonGroup group_of(Builder *builder, JsonValue value) {
    return group_open((JsonCursor){builder, value.shape == SHAPE_SCALAR ? (Slice){0} : value.source});
}

JsonShape cursor_shape(JsonCursor *cursor) {
    const char first = cursor_peek(cursor);
    if (is_digit(first) || first == '"')
        return SHAPE_SCALAR;
    const JsonGroup group = group_open(*cursor);
    if (!group.closer)
        return SHAPE_SCALAR;
    return group.named ? SHAPE_OBJECT : SHAPE_LIST;
}

JsonShape cursor_first_shape(JsonCursor cursor) {
    JsonGroup group = group_open(cursor);
    return group.closer && !group.named ? cursor_shape(&group.cursor) : SHAPE_SCALAR;
}

// A string, or a bare word such as 2.5 or null.
static bool take_scalar(JsonCursor *cursor, JsonValue *value, const char *expected) {
    const JsonToken token = peek_token(cursor);
    const bool quoted = token.kind == TOKEN_STRING;
    if (token.length == 0 || token.kind == TOKEN_PUNCTUATION)
        return cursor_expected(cursor, expected);
    if (quoted && (token.unclosed || !token.whole))
        return cursor_expected(cursor, "a string that ends");
    const char *const start = cursor->rest.start;
    cursor->rest.start += token.length;
    *value = (JsonValue){{start + quoted, cursor->rest.start - quoted}, SHAPE_SCALAR, quoted, token.escaped};
    return true;
}

static bool skip_group(JsonCursor *cursor) {
    size_t depth = take_call(cursor);
    char previous = '\0';
    do {
        const JsonToken token = peek_token(cursor);
        if (token.length == 0 || token.unclosed)
            return cursor_expected(cursor, token.unclosed ? "a string that ends" : "a closing bracket");
        const char first = *cursor->rest.start;
        if (first == ',' && previous == ',')
            return cursor_expected(cursor, "a value");
        cursor->rest.start += token.length;
        depth += first == '[' || first == '{' || first == '(';
        depth -= first == ']' || first == '}' || first == ')';
        previous = first;
    } while (depth > 0);
    return true;
}

bool cursor_value(JsonCursor *cursor, JsonValue *value) {
    *value = (JsonValue){.shape = cursor_shape(cursor)};
    const JsonCursor start = *cursor;
    if (value->shape == SHAPE_SCALAR) {
        const bool call = take_call(cursor);
        const bool taken = take_scalar(cursor, value, "a value") && (!call || end_call(cursor));
        if (taken || !call)
            return taken;
        // A call such as date(2024, 1, 2) is passed over whole, and is no number.
        (void)cursor_forgive(cursor);
        *cursor = start;
    }
    const bool skipped = skip_group(cursor);
    *value = (JsonValue){.source = {start.rest.start, cursor->rest.start}, .shape = value->shape};
    return skipped;
}

static bool looks_numeric(Slice text) {
    return !slice_empty(text) && strchr("0123456789-.", *text.start) && slice_has_digit(text);
}

JsonContent value_content(Builder *builder, JsonValue value) {
    JsonContent content = {.numbers = looks_numeric(value.source)};
    for (JsonCursor cursor = {builder, value.source}; value.shape != SHAPE_SCALAR && cursor_peek(&cursor);) {
        Slice token = take_token(&cursor);
        const char next = cursor_peek(&cursor);
        if (slice_length(token) > 2 && strchr("\"'", *token.start))
            token = (Slice){token.start + 1, token.end - 1};
        if (next != ':' && next != '=') {
            content.numbers |= looks_numeric(token);
        } else if (!content.disks || !content.positions) {
            const ColumnName name = column_named(token);
            content.disks |= name.role == ROLE_MEASURE || slice_is(token, "disks");
            content.positions |= name.role == ROLE_X;
        }
    }
    return content;
}

size_t value_count(Builder *builder, JsonValue value) {
    JsonGroup group = group_of(builder, value);
    while (group_take(&group, &value)) {
    }
    return cursor_forgive(&group.cursor) ? 0 : group.count;
}

bool group_next(JsonGroup *group) {
    JsonCursor *const cursor = &group->cursor;
    if (!group->closer || cursor_failed(cursor))
        return false;
    const bool comma = group->count > 0 && !group->spaced && take(cursor, ',');
    if (take(cursor, group->closer)) {
        if (group->wrapped)
            (void)end_call(cursor);
        return false;
    }
    const char next = cursor_peek(cursor);
    group->spaced |= group->count == 1 && !comma && group->closer == ']';
    if (group->count > 0 && !comma && !(group->spaced && next && strchr("0123456789-.[", next)))
        return cursor_expected(cursor, phrase("a comma or %c", group->closer).text);
    group->count++;
    JsonValue key = {.source = {cursor->rest.start, cursor->rest.start}};
    if (group->named && !take_scalar(cursor, &key, "a name in double quotes"))
        return false;
    group->key = key.source;
    return !group->named || take(cursor, group->closer == ')' ? '=' : ':') ||
           cursor_expected(cursor, "a colon");
}

bool group_take(JsonGroup *group, JsonValue *value) {
    return group_next(group) && cursor_value(&group->cursor, value);
}

Phrase json_key_text(Slice key) {
    Phrase text = {""};
    const bool escaped = slice_has(key, '\\') && slice_length(key) < sizeof text.text && *key.end == '"';
    return escaped && json_unescape(key, text.text)
               ? text
               : phrase_excerpt(key.start, slice_length(key), PHRASE_BYTES / 2);
}

ColumnName json_key_name(Slice key) {
    if (!slice_has(key, '\\'))
        return column_named(key);
    const Phrase decoded = json_key_text(key);
    ColumnName name = column_named(slice_of(decoded.text));
    // The decoded text does not outlast this call, but a plain unit is in the input too.
    const size_t length = slice_length(name.unit);
    const Slice unit = name.unit;
    name.unit = (Slice){0};
    for (const char *at = key.start; length > 0 && at + length <= key.end; at++)
        if (memcmp(at, unit.start, length) == 0)
            name.unit = (Slice){at, at + length};
    name.text = key;
    return name;
}

bool cursor_forgive(const JsonCursor *cursor) {
    const bool failed = cursor_failed(cursor);
    cursor->builder->reading->error.text[0] = '\0';
    return failed;
}
