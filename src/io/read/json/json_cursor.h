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

typedef struct {
    Slice source; // as it stands in the input, a string without its quotation marks
    Slice text;   // with its escapes decoded
    bool is_string;
    char *owned; // release with free(), also after a failure
} JsonScalar;

// Python wraps values in calls: np.float64(2) is a scalar, array([2]) a list, and Disk(r=2) an object.
typedef enum { SHAPE_SCALAR, SHAPE_LIST, SHAPE_OBJECT } JsonShape;

JsonShape cursor_shape(JsonCursor *cursor);
// That of the first element of a list; a scalar if there is none.
JsonShape cursor_first_shape(JsonCursor cursor);

// A string, or a bare word such as 2.5 or null.
bool cursor_scalar(JsonCursor *cursor, JsonScalar *scalar);
bool scalar_is_absent(const JsonScalar *scalar);
// An x alone, [x, y] or {"x": x, "y": y}. Sets `y`, which owns nothing, only if there is one.
bool cursor_point(JsonCursor *cursor, JsonScalar *x, JsonScalar *y);

// What a value that was skipped has somewhere in it.
typedef struct {
    bool numbers, disks, positions;
} JsonContent;

// `content` may be NULL.
bool cursor_skip(JsonCursor *cursor, JsonContent *content);
// Skips a value, and returns it as it stands, or a scalar without its wrapping.
Slice cursor_take_text(JsonCursor *cursor);

// A list or an object that is being stepped through.
typedef struct {
    char closer;
    bool named, wrapped;
    size_t count;
    bool spaced; // numpy prints no commas
} JsonGroup;

bool group_open(JsonCursor *cursor, JsonGroup *group);
// Moves to the next value, which the caller has to take. The key is as it stands in the input, and empty in a
// list. False after the last value, and after a failure. A comma may follow the last, as a loop prints it.
bool group_next(JsonCursor *cursor, JsonGroup *group, Slice *key);
// Of a key that group_next gave, with its escapes decoded.
ColumnName key_name(Slice key);

static inline bool cursor_failed(const JsonCursor *cursor) {
    return cursor->builder->reading->error.text[0] != '\0';
}

// After a look ahead: forgets a failure, which the reading will meet again, and returns whether there was
// one.
bool cursor_forgive(const JsonCursor *cursor);

// Fails, saying what stands here instead.
bool cursor_expected(JsonCursor *cursor, const char *expected);

#endif
