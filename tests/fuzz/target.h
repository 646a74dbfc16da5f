// What libFuzzer calls, and replay.c in its place.
#ifndef COINSHELF_FUZZ_TARGET_H
#define COINSHELF_FUZZ_TARGET_H

#include <stddef.h>
#include <stdint.h>

// Aborts when the input breaks a promise.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size); // NOLINT(readability-identifier-naming)

#endif
