// The few colours that stand for all of a picture's. There is no dithering, so flat areas stay flat.
#ifndef COINSHELF_PAINT_QUANTIZE_H
#define COINSHELF_PAINT_QUANTIZE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Colours are 0xRRGGBB.
typedef struct {
    uint64_t weight;
    uint32_t colour;
    uint32_t distance; // squared, to the nearest chosen colour
    uint8_t nearest;
} Shade;

// {0} is empty.
typedef struct {
    uint32_t *place; // by colour: 1 + its index in `shades`, or 0. Little of it is ever touched
    Shade *shades;
    size_t count, capacity;
} Quantizer;

// Forgets the pixels counted so far. Both return false when out of memory.
bool quantizer_begin(Quantizer *quantizer);
// The colour of a pixel in a `flat` area is kept exactly, as far as there is room.
bool quantizer_count(Quantizer *quantizer, uint32_t colour, bool flat);
// Picks up to `most` (at most 256) of the counted colours, and returns how many.
size_t quantizer_choose(Quantizer *quantizer, uint32_t *chosen, size_t most);
void quantizer_free(Quantizer *quantizer);

// Which of the chosen colours stands for a counted one.
static inline uint8_t quantizer_nearest(const Quantizer *quantizer, uint32_t colour) {
    return quantizer->shades[quantizer->place[colour] - 1].nearest;
}

#endif
