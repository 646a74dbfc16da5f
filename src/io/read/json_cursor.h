// Steps through JSON text in place. A tree of the whole file would take many times its size, and would not
// know the line of a bad radius; Jansson decodes the escaped strings and checks the values that are skipped.
// Every function that returns bool returns false after setting the reading's error.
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

// A string, or a bare word such as 2.5 or null.
bool cursor_scalar(JsonCursor *cursor, JsonScalar *scalar);
bool cursor_skip(JsonCursor *cursor);

// Each visit has to take one value. A comma may follow the last, as a loop prints it.
typedef bool ElementVisit(JsonCursor *cursor, void *context);
typedef bool MemberVisit(JsonCursor *cursor, Slice key, void *context);
bool cursor_array(JsonCursor *cursor, ElementVisit *visit, void *context);
bool cursor_object(JsonCursor *cursor, MemberVisit *visit, void *context);

// Fails, saying what stands here instead.
bool cursor_expected(JsonCursor *cursor, const char *expected);

#endif
