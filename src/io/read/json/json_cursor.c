#include "io/read/json/json_cursor.h"

#include "base/memory.h"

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

// Of a whole string, which stands between its quotation marks. `out` needs no more room than that. Returns
// the end of what it wrote, or NULL for a bad string. Python's escapes for what is not printable stay.
static char *unescape(Slice rest, char *out) {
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

// Takes what opens a list or an object. For a scalar the closer is 0, and the cursor is of no further use.
static JsonGroup take_opening(JsonCursor *cursor) {
    const bool call = take_call(cursor);
    const char first = cursor_peek(cursor);
    if (first == '[' || first == '{') {
        cursor->rest.start++;
        return (JsonGroup){.closer = first == '[' ? ']' : '}', .named = first == '{', .wrapped = call};
    }
    if (!call && !take(cursor, '('))
        return (JsonGroup){0};
    JsonCursor ahead = *cursor;
    (void)take_token(&ahead);
    const bool named = cursor_peek(&ahead) == '=';
    // Without names, Disk(2, 3) could as well be Fraction(2, 3).
    return (JsonGroup){.closer = call && !named ? '\0' : ')', .named = named};
}

JsonShape cursor_shape(JsonCursor *cursor) {
    const char first = cursor_peek(cursor);
    if (is_digit(first) || first == '"')
        return SHAPE_SCALAR;
    JsonCursor ahead = *cursor;
    const JsonGroup group = take_opening(&ahead);
    if (!group.closer)
        return SHAPE_SCALAR;
    return group.named ? SHAPE_OBJECT : SHAPE_LIST;
}

JsonShape cursor_first_shape(JsonCursor cursor) {
    const JsonGroup group = take_opening(&cursor);
    return group.closer && !group.named ? cursor_shape(&cursor) : SHAPE_SCALAR;
}

static bool take_plain_scalar(JsonCursor *cursor, JsonScalar *scalar) {
    const JsonToken token = peek_token(cursor);
    *scalar = (JsonScalar){.is_string = token.kind == TOKEN_STRING};
    if (token.length == 0 || token.kind == TOKEN_PUNCTUATION)
        return cursor_expected(cursor, "a number or a string");
    if (scalar->is_string && (token.unclosed || !token.whole))
        return cursor_expected(cursor, "a string that ends");
    const char *const start = cursor->rest.start;
    cursor->rest.start += token.length;
    scalar->source = scalar->text =
        (Slice){start + scalar->is_string, cursor->rest.start - scalar->is_string};
    if (!token.escaped)
        return true;
    scalar->owned = NEW_ARRAY(char, token.length);
    if (!scalar->owned)
        return builder_fail_memory(cursor->builder);
    const char *const end = unescape(scalar->source, scalar->owned);
    if (!end)
        return builder_fail(cursor->builder, start,
                            "the string %s has a control character, or an escape that stands for no text",
                            slice_quoted(scalar->source).text);
    scalar->text = (Slice){scalar->owned, end};
    return true;
}

bool cursor_scalar(JsonCursor *cursor, JsonScalar *scalar) {
    const bool call = take_call(cursor);
    return take_plain_scalar(cursor, scalar) && (!call || end_call(cursor));
}

bool scalar_is_absent(const JsonScalar *scalar) {
    return slice_empty(scalar->text) || (!scalar->is_string && !is_digit(*scalar->text.start) &&
                                         (slice_is(scalar->text, "null") || slice_is(scalar->text, "None")));
}

bool cursor_point(JsonCursor *cursor, JsonScalar *x, JsonScalar *y) {
    if (cursor_shape(cursor) == SHAPE_SCALAR)
        return cursor_scalar(cursor, x);
    const char *const start = cursor->rest.start;
    JsonGroup group;
    bool only_point = group_open(cursor, &group);
    *x = (JsonScalar){0};
    for (Slice key; only_point && group_next(cursor, &group, &key);) {
        const bool is_x = group.named ? column_named(key).role == ROLE_X : group.count == 1;
        const Slice text = cursor_take_text(cursor);
        *(is_x ? x : y) = (JsonScalar){.source = text, .text = text};
        only_point = group.count <= 2;
    }
    return !cursor_failed(cursor) &&
           ((only_point && x->source.start) ||
            builder_fail(cursor->builder, start,
                         "the position %s is neither an x nor an x and a y; --columns can skip it",
                         slice_quoted((Slice){start, cursor->rest.start}).text));
}

static void watch_content(JsonCursor after, Slice token, JsonContent *content) {
    const char next = cursor_peek(&after);
    if (slice_length(token) > 2 && strchr("\"'", *token.start))
        token = (Slice){token.start + 1, token.end - 1};
    if (next != ':' && next != '=') {
        content->numbers |= is_digit(*token.start) || (strchr("-.", *token.start) && slice_has_digit(token));
    } else if (!content->disks || !content->positions) {
        const ColumnName name = column_named(token);
        content->disks |= name.role == ROLE_MEASURE || slice_is(token, "disks");
        content->positions |= name.role == ROLE_X;
    }
}

bool cursor_skip(JsonCursor *cursor, JsonContent *content) {
    size_t depth = 0;
    char previous = ',';
    do {
        depth += take_call(cursor);
        const JsonToken token = peek_token(cursor);
        const char first = cursor_peek(cursor);
        const bool closes = first == ']' || first == '}' || first == ')';
        if (token.length == 0 || token.unclosed || (depth == 0 && (closes || first == ',' || first == ':')))
            return cursor_expected(cursor, depth && !token.unclosed ? "a closing bracket" : "a value");
        if (first == ',' && previous == ',')
            return builder_fail(cursor->builder, cursor->rest.start,
                                "bad JSON: a value is missing between two commas");
        const Slice text = {cursor->rest.start, cursor->rest.start + token.length};
        cursor->rest.start = text.end;
        if (content && token.kind != TOKEN_PUNCTUATION)
            watch_content(*cursor, text, content);
        depth = depth + (first == '[' || first == '{' || first == '(') - closes;
        previous = first;
    } while (depth > 0);
    return true;
}

Slice cursor_take_text(JsonCursor *cursor) {
    JsonScalar scalar = {0};
    const bool is_scalar = cursor_shape(cursor) == SHAPE_SCALAR;
    const char *const start = cursor->rest.start;
    const bool taken = is_scalar ? cursor_scalar(cursor, &scalar) : cursor_skip(cursor, NULL);
    free(scalar.owned);
    return taken && is_scalar ? scalar.source : (Slice){start, cursor->rest.start};
}

bool group_open(JsonCursor *cursor, JsonGroup *group) {
    JsonCursor inside = *cursor;
    *group = take_opening(&inside);
    if (!group->closer)
        return cursor_expected(cursor, "an array");
    *cursor = inside;
    return true;
}

static bool take_key(JsonCursor *cursor, const JsonGroup *group, Slice *key) {
    const JsonToken token = peek_token(cursor);
    if (token.length == 0 || token.kind == TOKEN_PUNCTUATION || token.unclosed || !token.whole)
        return cursor_expected(cursor, "a name in double quotes");
    const size_t quote = token.kind == TOKEN_STRING;
    *key = (Slice){cursor->rest.start + quote, cursor->rest.start + token.length - quote};
    cursor->rest.start += token.length;
    return take(cursor, group->closer == ')' ? '=' : ':') || cursor_expected(cursor, "a colon");
}

bool group_next(JsonCursor *cursor, JsonGroup *group, Slice *key) {
    *key = (Slice){0};
    if (cursor_failed(cursor))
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
    return !group->named || take_key(cursor, group, key);
}

ColumnName key_name(Slice key) {
    char decoded[PHRASE_BYTES];
    const bool escaped = slice_has(key, '\\') && slice_length(key) < sizeof decoded && *key.end == '"';
    const char *const end = escaped ? unescape(key, decoded) : NULL;
    if (!end)
        return column_named(key);
    ColumnName name = column_named((Slice){decoded, end});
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
