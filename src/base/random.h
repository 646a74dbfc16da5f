// Seeded random numbers (SplitMix64) and hashes that are the same on every machine.
#ifndef COINSHELF_BASE_RANDOM_H
#define COINSHELF_BASE_RANDOM_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    uint64_t state;
} CsRandom;

static inline uint64_t cs_scramble(uint64_t bits) {
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

static inline uint64_t cs_hash_number(double number) {
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    return cs_scramble(bits);
}

// FNV-1a.
static inline uint64_t cs_hash_text(const char *text) {
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (; *text; text++)
        hash = (hash ^ (unsigned char)*text) * UINT64_C(0x100000001b3);
    return hash;
}

static inline uint64_t cs_random_bits(CsRandom *random) {
    return cs_scramble(random->state += UINT64_C(0x9e3779b97f4a7c15));
}

// In 0 … limit − 1, for a limit below 2^32.
static inline size_t cs_random_below(CsRandom *random, size_t limit) {
    return (size_t)((cs_random_bits(random) >> 32) * limit >> 32);
}

// In [0, 1).
static inline double cs_random_unit(CsRandom *random) {
    return (double)(cs_random_bits(random) >> 11) * 0x1p-53;
}

#endif
