// One line of UTF-8 being edited, with a caret and a selection.
#ifndef COINSHELF_WINDOW_WIDGETS_TEXT_LINE_H
#define COINSHELF_WINDOW_WIDGETS_TEXT_LINE_H

#include "base/keys.h"

enum { TEXT_LINE_BYTES = 4096 };

typedef struct {
    char text[TEXT_LINE_BYTES];
    size_t caret, anchor; // in bytes; the selection lies between them
} TextLine;

// With all of it selected.
void line_set(TextLine *line, const char *text);
// In place of the selection. Control characters become spaces. Returns false if it does not fit.
bool line_insert(TextLine *line, const char *text);
// Moves the caret or deletes, and returns whether the key is one that does.
bool line_key(TextLine *line, Key key);

// The same line with only its selection left.
TextLine line_selection(const TextLine *line);
// The offset of the next character in that direction.
size_t line_step(const TextLine *line, size_t at, bool forwards);

#endif
