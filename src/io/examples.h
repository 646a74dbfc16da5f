// The built-in instances.
#ifndef COINSHELF_IO_EXAMPLES_H
#define COINSHELF_IO_EXAMPLES_H

#include "io/assets.h"

typedef struct {
    const char *name; // for --example
    const char *title;
    const char *reason; // to look at it, in one line
    const char *asset;
} Example;

// The window opens on the first.
extern const Example examples[];
extern const size_t example_count;

// In the order in which they are taught.
enum { LESSON_COUNT = 7, EXERCISES_LESSON = LESSON_COUNT - 1 };
extern const Example lessons[LESSON_COUNT];

// An example or a lesson; NULL if there is none.
const Example *example_find(const char *name);

#endif
