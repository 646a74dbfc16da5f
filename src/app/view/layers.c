#include "app/view/layers.h"

#include "core/algorithms.h"

#include <string.h>

static const char *const layer_names[LAYER_COUNT] = {[LAYER_FOOTPOINTS] = "footpoints",
                                                     [LAYER_SUPPORTS] = "supports",
                                                     [LAYER_GAPS] = "gaps",
                                                     [LAYER_CONTACTS] = "contacts",
                                                     [LAYER_WALLS] = "walls",
                                                     [LAYER_SPAN] = "span",
                                                     [LAYER_LABELS] = "labels",
                                                     [LAYER_TRIANGLE] = "triangle",
                                                     [LAYER_SIZES] = "sizes",
                                                     [LAYER_JOINTS] = "joints",
                                                     [LAYER_ROLLED] = "rolled",
                                                     [LAYER_END_TO_END] = "end-to-end",
                                                     [LAYER_PLOT] = "plot",
                                                     [LAYER_COVERAGE] = "coverage"};

Layers layers_default(void) {
    Layers layers = {0};
    for (size_t layer = 0; layer < LAYER_COUNT; layer++)
        layers.on[layer] = layer != LAYER_CONTACTS && layer < LAYER_TRIANGLE;
    for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++)
        layers.drawn[i] = !cs_algorithms[i].searches;
    return layers;
}

void layers_hide_algorithms(Layers *layers) {
    memset(layers->drawn, 0, CS_ALGORITHM_COUNT * sizeof *layers->drawn);
}

const char *layer_name(Layer layer) {
    return layer_names[layer];
}

bool *layers_switch(Layers *layers, const char *name) {
    for (size_t layer = 0; layer < LAYER_COUNT; layer++)
        if (strcmp(name, layer_names[layer]) == 0)
            return &layers->on[layer];
    return NULL;
}

bool *layers_overlay(Layers *layers, const char *name) {
    coinshelf_algorithm algorithm;
    return cs_algorithm_named(name, &algorithm) && algorithm != COINSHELF_GIVEN ? &layers->drawn[algorithm]
                                                                                : NULL;
}

size_t item_length(const char *list) {
    const char *const comma = list + strcspn(list, ","), *const opening = strstr(list, " as \""),
                      *const closing =
                          opening && opening < comma ? strchr(opening + strlen(" as \""), '"') : NULL;
    return (size_t)((closing ? closing + strcspn(closing, ",") : comma) - list);
}

Phrase take_item(const char **list) {
    const char *const start = *list + strspn(*list, " ");
    size_t length = item_length(start);
    *list = start + length + (start[length] == ',');
    while (length > 0 && start[length - 1] == ' ')
        length--;
    return phrase_excerpt(start, length, (size_t)LABEL_MAX_BYTES * 2);
}

static bool switch_on(Layers *layers, const char *names, bool *(*find)(Layers *layers, const char *name),
                      Phrase *unknown) {
    while (*names) {
        *unknown = take_item(&names);
        bool *const on = find(layers, unknown->text);
        if (on)
            *on = true;
        else if (strcmp(unknown->text, "none") != 0)
            return false;
    }
    return true;
}

bool layers_add(Layers *layers, const char *names, Phrase *error) {
    Phrase unknown;
    if (switch_on(layers, names, layers_switch, &unknown))
        return true;
    *error = phrase("there is no layer \"%s\"; choose from none", unknown.text);
    for (size_t layer = 0; layer < LAYER_COUNT; layer++)
        phrase_append(error, ", %s", layer_names[layer]);
    return false;
}

bool layers_add_overlays(Layers *layers, const char *names, Phrase *error) {
    Phrase unknown;
    if (switch_on(layers, names, layers_overlay, &unknown))
        return true;
    *error = phrase("there is no overlay \"%s\"; choose from none", unknown.text);
    for (size_t i = COINSHELF_GIVEN + 1; i < CS_ALGORITHM_COUNT; i++)
        phrase_append(error, ", %s", cs_algorithms[i].name);
    return false;
}
