// giflib's own quantizer keeps five bits of each channel and averages them, which tints the paper differently
// in every frame. This one picks real colours, so that those of large areas are exact.
#include "paint/quantize.h"

#include "base/memory.h"

// At an edge less goes unseen, and fewer colours pack better: one pixel that is out by 32 in each channel.
enum { LEAST_ERROR = 3072 };

bool quantizer_begin(Quantizer *quantizer) {
    if (!quantizer->place)
        quantizer->place = NEW_ZEROED(uint32_t, (size_t)1 << 24);
    if (!quantizer->place)
        return false;
    while (quantizer->count > 0)
        quantizer->place[quantizer->shades[--quantizer->count].colour] = 0;
    return true;
}

bool quantizer_count(Quantizer *quantizer, uint32_t colour, bool flat) {
    if (!quantizer->place[colour]) {
        Shade *const shades =
            GROW_ARRAY(Shade, quantizer->shades, &quantizer->capacity, quantizer->count + 1);
        if (!shades)
            return false;
        quantizer->shades = shades;
        shades[quantizer->count++] = (Shade){.colour = colour, .distance = UINT32_MAX};
        quantizer->place[colour] = (uint32_t)quantizer->count;
    }
    quantizer->shades[quantizer->place[colour] - 1].weight += flat ? LEAST_ERROR + 1 : 1;
    return true;
}

static uint32_t squared_distance(uint32_t one, uint32_t other) {
    int total = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        const int difference = (int)(one >> shift & 0xFF) - (int)(other >> shift & 0xFF);
        total += difference * difference;
    }
    return (uint32_t)total;
}

// The colour whose pixels are furthest out in all, or NULL if none is worth choosing.
static const Shade *worst_served(const Quantizer *quantizer) {
    const Shade *worst = NULL;
    uint64_t most = LEAST_ERROR;
    for (size_t i = 0; i < quantizer->count; i++) {
        const Shade *const shade = &quantizer->shades[i];
        const uint64_t error = shade->weight * shade->distance;
        if (error > most) {
            most = error;
            worst = shade;
        }
    }
    return worst;
}

size_t quantizer_choose(Quantizer *quantizer, uint32_t *chosen, size_t most) {
    size_t count = 0;
    for (const Shade *worst; count < most && (worst = worst_served(quantizer)); count++) {
        chosen[count] = worst->colour;
        for (size_t i = 0; i < quantizer->count; i++) {
            Shade *const shade = &quantizer->shades[i];
            const uint32_t distance = squared_distance(shade->colour, chosen[count]);
            if (distance < shade->distance)
                *shade = (Shade){shade->weight, shade->colour, distance, (uint8_t)count};
        }
    }
    return count;
}

void quantizer_free(Quantizer *quantizer) {
    free(quantizer->place);
    free(quantizer->shades);
    *quantizer = (Quantizer){0};
}
