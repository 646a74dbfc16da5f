#include "app/display.h"

#include "core/algorithms.h"

#include <string.h>

static const char *const layer_names[LAYER_COUNT] = {
    [LAYER_FOOTPOINTS] = "footpoints", [LAYER_SUPPORTS] = "supports", [LAYER_GAPS] = "gaps",
    [LAYER_CONTACTS] = "contacts",     [LAYER_WALLS] = "walls",       [LAYER_SPAN] = "span",
    [LAYER_LABELS] = "labels",         [LAYER_TRIANGLE] = "triangle"};

void display_hide_algorithms(Display *display) {
    memset(display->drawn, 0, CS_ALGORITHM_COUNT * sizeof *display->drawn);
}

bool *display_layer(Display *display, const char *name) {
    for (size_t layer = 0; layer < LAYER_COUNT; layer++)
        if (strcmp(name, layer_names[layer]) == 0)
            return &display->layers[layer];
    return NULL;
}

bool *display_overlay(Display *display, const char *name) {
    coinshelf_algorithm algorithm;
    return cs_algorithm_named(name, &algorithm) && algorithm != COINSHELF_GIVEN ? &display->drawn[algorithm]
                                                                                : NULL;
}

Phrase take_item(const char **list) {
    const char *const start = *list + strspn(*list, " ");
    size_t length = strcspn(start, ",");
    *list = start + length + (start[length] == ',');
    while (length > 0 && start[length - 1] == ' ')
        length--;
    return phrase_excerpt(start, length, (size_t)LABEL_MAX_BYTES * 2);
}

static bool switch_on(Display *display, const char *names, bool *(*find)(Display *display, const char *name),
                      Phrase *unknown) {
    while (*names) {
        *unknown = take_item(&names);
        bool *const on = find(display, unknown->text);
        if (on)
            *on = true;
        else if (strcmp(unknown->text, "none") != 0)
            return false;
    }
    return true;
}

bool display_add_layers(Display *display, const char *names, Phrase *error) {
    Phrase unknown;
    if (switch_on(display, names, display_layer, &unknown))
        return true;
    *error = phrase("there is no layer \"%s\"; choose from none", unknown.text);
    for (size_t layer = 0; layer < LAYER_COUNT; layer++)
        phrase_append(error, ", %s", layer_names[layer]);
    return false;
}

bool display_add_overlays(Display *display, const char *names, Phrase *error) {
    Phrase unknown;
    if (switch_on(display, names, display_overlay, &unknown))
        return true;
    *error = phrase("there is no overlay \"%s\"; choose from none", unknown.text);
    for (size_t i = COINSHELF_GIVEN + 1; i < CS_ALGORITHM_COUNT; i++)
        phrase_append(error, ", %s", cs_algorithms[i].name);
    return false;
}
