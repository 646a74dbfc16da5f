#include "paint/palette.h"

#include "base/memory.h"
#include "core/geometry.h"

#include <stdio.h>

static const char *hue_of(Colour colour) {
    static const struct {
        double below; // degrees round the colour wheel
        const char *name;
    } hues[] = {{15, "Red"},   {42, "Orange"},  {70, "Yellow"}, {160, "Green"}, {195, "Teal"},
                {250, "Blue"}, {295, "Violet"}, {345, "Pink"},  {360, "Red"}};
    const double red = colour.red, green = colour.green, blue = colour.blue;
    const double most = cs_max(red, cs_max(green, blue)), least = cs_min(red, cs_min(green, blue));
    if (most - least < 24)
        return least > 240 ? "White" : most < 60 ? "Black" : "Grey";
    const double degrees =
        fmod(atan2(sqrt(3) * (green - blue), 2 * red - green - blue) * 57.29578 + 360, 360);
    size_t hue = 0;
    while (hue + 1 < COUNT_OF(hues) && degrees >= hues[hue].below)
        hue++;
    return hues[hue].name;
}

ColourName palette_name(Palette *palette, Colour colour) {
    Swatch swatch = {.colour = colour, .hue = hue_of(colour)};
    size_t number = 1;
    for (size_t i = 0; i < palette->count; i++) {
        const Swatch *const known = &palette->swatches[i];
        if (known->colour.red == colour.red && known->colour.green == colour.green &&
            known->colour.blue == colour.blue)
            return known->name;
        number += known->hue == swatch.hue;
    }
    // With a precision of 0, zero has no digits.
    (void)snprintf(swatch.name.text, sizeof swatch.name.text, "shelf%s%.0zu", swatch.hue,
                   number > 1 ? number : 0);
    Swatch *const swatches = GROW_ARRAY(Swatch, palette->swatches, &palette->capacity, palette->count + 1);
    if (swatches) {
        palette->swatches = swatches;
        swatches[palette->count++] = swatch;
    } else {
        palette->out_of_memory = true;
    }
    return swatch.name;
}

int palette_opacity(Palette *palette, Colour colour) {
    const int percent = (colour.alpha * 100 + 127) / 255;
    palette->opacities[percent] = true;
    return percent;
}

void palette_free(Palette *palette) {
    free(palette->swatches);
    *palette = (Palette){0};
}
