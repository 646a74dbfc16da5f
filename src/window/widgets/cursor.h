// The shapes that the interface asks the pointer to take.
#ifndef COINSHELF_WINDOW_WIDGETS_CURSOR_H
#define COINSHELF_WINDOW_WIDGETS_CURSOR_H

typedef enum {
    CURSOR_ARROW,
    CURSOR_HAND,
    CURSOR_MOVE,
    CURSOR_RESIZE,
    CURSOR_TEXT,
    CURSOR_COUNT,
    CURSOR_NONE
} Cursor;

#endif
