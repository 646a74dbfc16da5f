// Four pixels at a time. These are the compiler's own vector types, which become SSE2 on x86-64, NEON on ARM,
// and plain arithmetic where there is neither.
#ifndef COINSHELF_DESKTOP_RASTER_QUADS_H
#define COINSHELF_DESKTOP_RASTER_QUADS_H

#include "scene/canvas.h"

#include <math.h>
#include <string.h>

enum { QUAD = 4 };

typedef float Floats __attribute__((vector_size(16)));
typedef int32_t Ints __attribute__((vector_size(16))); // A comparison gives these, with all bits or none.
typedef uint32_t Pixels __attribute__((vector_size(16)));
typedef uint16_t Channels __attribute__((vector_size(16))); // two of each pixel's four

#define QUAD_STEPS ((Floats){0, 1, 2, 3})

static inline Floats floats_of(double value) {
    return (Floats){0} + (float)value;
}

static inline Floats floats_pick(Ints condition, Floats yes, Floats no) {
    return (Floats)((condition & (Ints)yes) | (~condition & (Ints)no));
}

// Compilers do not find these three instructions by themselves.
#ifdef __SSE2__
#include <xmmintrin.h>
#define floats_min _mm_min_ps
#define floats_max _mm_max_ps
#define floats_sqrt _mm_sqrt_ps
#else
static inline Floats floats_min(Floats a, Floats b) {
    return floats_pick(a < b, a, b);
}

static inline Floats floats_max(Floats a, Floats b) {
    return floats_pick(a > b, a, b);
}

static inline Floats floats_sqrt(Floats a) {
    return (Floats){sqrtf(a[0]), sqrtf(a[1]), sqrtf(a[2]), sqrtf(a[3])};
}
#endif

static inline Floats floats_abs(Floats a) {
    return (Floats)((Ints)a & INT32_MAX);
}

static inline Floats floats_within(Floats a, Floats most) {
    return floats_min(floats_max(a, floats_of(0)), most);
}

static inline Floats floats_round(Floats a) {
    const Floats half = floats_pick(a < 0, floats_of(-0.5), floats_of(0.5));
    return __builtin_convertvector(__builtin_convertvector(a + half, Ints), Floats);
}

// The angle of a direction, to a hundred-thousandth of itself.
static inline Floats floats_atan2(Floats up, Floats along) {
    const Floats rise = floats_abs(up), run = floats_abs(along);
    const Floats slope = floats_min(rise, run) / floats_max(floats_max(rise, run), floats_of(1e-20));
    const Floats square = slope * slope;
    Floats angle =
        slope *
        (0.99997726F +
         square * (-0.33262347F +
                   square * (0.19354346F +
                             square * (-0.11643287F + square * (0.05265332F - square * 0.01172120F)))));
    angle = floats_pick(rise > run, 1.57079633F - angle, angle);
    angle = floats_pick(along < 0, 3.14159265F - angle, angle);
    return floats_pick(up < 0, -angle, angle);
}

static inline Pixels pixels_load(const uint32_t *from) {
    Pixels pixels;
    memcpy(&pixels, from, sizeof pixels);
    return pixels;
}

static inline void pixels_store(uint32_t *to, Pixels pixels) {
    memcpy(to, &pixels, sizeof pixels);
}

// A colour, ready for blending.
typedef struct {
    Pixels pixels;
    Floats opacity; // out of 256
    bool opaque, clear;
} Ink;

static inline Ink ink_of(Colour colour) {
    const uint32_t pixel =
        0xFF000000 | (uint32_t)colour.red << 16 | (uint32_t)colour.green << 8 | colour.blue;
    return (Ink){(Pixels){0} + pixel, floats_of(colour.alpha * (256.0 / 255)), colour.alpha == 0xFF,
                 colour.alpha == 0};
}

// The coverage is from 0 to 1. Alternate channels are multiplied together, each in sixteen bits.
static inline Pixels ink_over(const Ink *ink, Floats coverage, Pixels under) {
    const Pixels once = (Pixels) __builtin_convertvector(coverage * ink->opacity + 0.5F, Ints);
    const Channels share = (Channels)(once | once << 16), rest = 256 - share;
    const Channels even = ((Channels)ink->pixels & 0xFF) * share + ((Channels)under & 0xFF) * rest;
    const Channels odd = ((Channels)ink->pixels >> 8) * share + ((Channels)under >> 8) * rest;
    return (Pixels)(even >> 8 | (odd & 0xFF00));
}

#endif
