// The bytes of a file, gathered in memory. A failure is remembered, so that it is checked once.
#ifndef COINSHELF_PAINT_DRAFT_H
#define COINSHELF_PAINT_DRAFT_H

#include "base/decimal.h"
#include "base/phrase.h"

typedef struct {
    char *bytes;
    size_t length, capacity;
    bool out_of_memory;
} Draft;

void draft_append(Draft *draft, const char *bytes, size_t length);
void draft_put(Draft *draft, const char *text);
// For less than a Phrase holds. Fractions go through decimal(), as %f follows the locale.
void draft_print(Draft *draft, const char *format, ...) PRINTF_LIKE(2, 3);
// As the content of an XML element.
void draft_put_xml(Draft *draft, const char *text);
void draft_free(Draft *draft);

typedef struct {
    char text[DECIMAL_BYTES + 1];
} Decimal;

// To three decimals, with a full stop and no exponent.
Decimal decimal(double value);

#endif
