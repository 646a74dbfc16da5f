// What libFuzzer calls, and replay.c in its place.
#ifndef COINSHELF_FUZZ_TARGET_H
#define COINSHELF_FUZZ_TARGET_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define REQUIRE(condition) ((condition) ? (void)0 : give_up(#condition))

static inline _Noreturn void give_up(const char *condition) {
    (void)fprintf(stderr, "broken promise: %s\n", condition);
    abort();
}

// Counts from the digit 0, so that seeds are plain text.
static inline unsigned choice(uint8_t byte, size_t choices) {
    return (unsigned)((uint8_t)(byte - '0') % choices);
}

// Aborts when the input breaks a promise.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size); // NOLINT(readability-identifier-naming)

#endif
