// Steps through JSON, or what Python prints, in place. A tree of the whole file would take many times its
// size, and would not know the line of a bad radius. Every function that returns bool returns false after
// setting the reading's error.
#ifndef COINSHELF_IO_READ_JSON_CURSOR_H
#define COINSHELF_IO_READ_JSON_CURSOR_H

#include "io/read/builder.h"

// A remark is a // comment, or the fence of a block in Markdown. No token runs over a line end.
typedef enum { TOKEN_WORD, TOKEN_STRING, TOKEN_PUNCTUATION, TOKEN_BLANK, TOKEN_REMARK } TokenKind;

typedef struct {
    TokenKind kind;
    size_t length;
    bool whole;    // more text could not lengthen it
    bool unclosed; // a string that its line ends in
    bool escaped;  // a string with a backslash or a control character
} JsonToken;

// Measures the token that the text starts with, which must not be empty. Start with {0}. Given the same token
// and a longer text, it goes on from where it stopped.
void json_scan(Slice text, JsonToken *token);

typedef struct {
    Builder *builder;
    Slice rest;
} JsonCursor;

// Moves to the next token, and returns its first byte, or 0 at the end.
char cursor_peek(JsonCursor *cursor);

// Python wraps values in calls: np.float64(2) is a scalar, array([2]) a list, and Disk(r=2) an object.
typedef enum { SHAPE_SCALAR, SHAPE_LIST, SHAPE_OBJECT } JsonShape;

JsonShape cursor_shape(JsonCursor *cursor);
// That of the first element of a list; a scalar if there is none.
JsonShape cursor_first_shape(JsonCursor cursor);

typedef struct {
    Slice source; // as it stands in the input; a scalar without its quotation marks or its wrapping
    JsonShape shape;
    bool is_string, escaped;
} JsonValue;

// Takes a whole value. Of a list or an object it checks little more than the brackets.
bool cursor_value(JsonCursor *cursor, JsonValue *value);

// What a value has somewhere in it.
typedef struct {
    bool numbers, disks, positions;
} JsonContent;

JsonContent value_content(Builder *builder, JsonValue value);
// 0 for a scalar, and for a list that is broken.
size_t value_count(Builder *builder, JsonValue value);

// Decodes a string that stands between its quotation marks. `out` needs no more room than it. Returns the end
// of what was written, or NULL for a bad string.
char *json_unescape(Slice rest, char *out);

// A list or an object that is being stepped through.
typedef struct {
    JsonCursor cursor;
    char closer;
    bool named, wrapped;
    bool spaced; // numpy prints no commas
    size_t count;
    Slice key; // of the latest value, as it stands in the input; empty in a list
} JsonGroup;

// Of a scalar there is nothing to step through.
JsonGroup group_open(JsonCursor cursor);
JsonGroup group_of(Builder *builder, JsonValue value);
// Moves the group's cursor to the next value, which the caller has to take. False after the last value, and
// after a failure. A comma may follow the last, as a loop prints it.
bool group_next(JsonGroup *group);
// The same, and takes the value.
bool group_take(JsonGroup *group, JsonValue *value);
// Of a key that group_next gave, with its escapes decoded.
Phrase json_key_text(Slice key);
ColumnName json_key_name(Slice key);

static inline bool cursor_failed(const JsonCursor *cursor) {
    return cursor->builder->reading->error.text[0] != '\0';
}

// After a look ahead: forgets a failure, which the reading will meet again, and returns whether there was
// one.
bool cursor_forgive(const JsonCursor *cursor);

// Fails, saying what stands here instead.
bool cursor_expected(JsonCursor *cursor, const char *expected);

#endif
