// Decimal digits without printf, which is most of the cost of writing a large shelf.
#ifndef COINSHELF_BASE_DECIMAL_H
#define COINSHELF_BASE_DECIMAL_H

#include <stdbool.h>
#include <stdint.h>

// The room that `text` needs below.
enum { DECIMAL_BYTES = 24 };

// Writes digits / 10^decimals, for up to 20 decimals, with no zeros at the end of its fraction.
void decimal_write(char *text, uint64_t digits, int decimals);

// Writes the first of 15, 16 or 17 significant digits that reads back as the value. Returns false, and
// writes nothing, unless the value is from 1e-4 to below 1e15.
bool decimal_write_exact(char *text, double value);

#endif
