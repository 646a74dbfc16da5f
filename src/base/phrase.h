// Short UTF-8 texts by value, so that building a message needs no allocation and cannot fail.
#ifndef COINSHELF_BASE_PHRASE_H
#define COINSHELF_BASE_PHRASE_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#if defined(__GNUC__)
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#else
#define PRINTF_LIKE(format_at, first_at)
#endif

enum { PHRASE_BYTES = 768 };

typedef struct {
    char text[PHRASE_BYTES];
} Phrase;

// What does not fit is cut off between two characters.
Phrase phrase(const char *format, ...) PRINTF_LIKE(1, 2);
Phrase phrase_from_list(const char *format, va_list arguments) PRINTF_LIKE(1, 0);
void phrase_append(Phrase *target, const char *format, ...) PRINTF_LIKE(2, 3);

// Someone else's text made safe for a terminal or one line of the window: control characters become
// spaces, and what is past `most` bytes becomes an ellipsis.
Phrase phrase_excerpt(const char *text, size_t length, size_t most);

// To about `digits` significant digits, without an exponent at everyday sizes.
Phrase phrase_number(double value, int digits);
// The fewest digits that read back as the same double.
Phrase phrase_exact(double value);
// With commas between the thousands.
Phrase phrase_count(size_t count);
// "1 disk", "2 disks".
Phrase phrase_counted(size_t count, const char *noun);
// A ratio as "12.3 %", with more decimals when it would round to nothing.
Phrase phrase_percent(double ratio);
// The same rounded up, for a guarantee.
Phrase phrase_percent_at_most(double ratio);

static inline bool utf8_continues(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

// The length of the well-formed character that `text` starts with, or 0. Sets *code if it is not NULL.
size_t utf8_decode(const char *text, size_t length, unsigned *code);

#endif
