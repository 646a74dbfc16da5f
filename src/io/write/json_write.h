// JSON's scalars. `lead` is the punctuation and the name before the value. Each function returns false, with
// errno set, when a write fails.
#ifndef COINSHELF_IO_WRITE_JSON_WRITE_H
#define COINSHELF_IO_WRITE_JSON_WRITE_H

#include <stdbool.h>
#include <stdio.h>

bool write_json_string(FILE *file, const char *lead, const char *text);
// Always with a point or an exponent, so that typed languages see one type.
bool write_json_number(FILE *file, const char *lead, double value);
bool write_json_flag(FILE *file, const char *lead, bool value);

#endif
