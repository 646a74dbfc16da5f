#include "app/teach/page_setup.h"

#include "app/teach/formula.h"
#include "app/view/viewport.h"
#include "app/workspace/selection.h"

#include <string.h>

// Of the width, for the disks that a page zooms to.
static const double ZOOM_SHARE = 0.45;

// What follows a word and a space, or NULL.
static const char *after(const char *item, const char *word) {
    const size_t length = strlen(word);
    return strncmp(item, word, length) == 0 && item[length] == ' ' ? item + length + 1 : NULL;
}

// Reads "A to D".
static bool find_ends(const Workspace *workspace, const char *text, size_t *first, size_t *last) {
    const char *const to = text ? strstr(text, " to ") : NULL;
    if (!to)
        return false;
    *first = slot_named(workspace, text, (size_t)(to - text));
    *last = slot_named(workspace, to + 4, strlen(to + 4));
    return *first != SIZE_MAX && *last != SIZE_MAX;
}

static bool apply_to_stretch(Workspace *workspace, const char *item) {
    const Placement *const placed = &workspace->placed;
    size_t first, last;
    if (find_ends(workspace, after(item, "run"), &first, &last)) {
        select_slot(workspace, first);
        select_run_to(workspace, last);
        return true;
    }
    if (!find_ends(workspace, after(item, "zoom"), &first, &last))
        return false;
    const double width =
        fabs(placed->x[last] - placed->x[first]) + placed->radius[first] + placed->radius[last];
    viewport_fit(workspace);
    viewport_centre(workspace, (placed->x[first] + placed->x[last]) / 2,
                    ZOOM_SHARE * workspace->viewport.frame.width / width);
    return true;
}

static bool apply_to_disk(Workspace *workspace, const char *item) {
    const char *const space = strchr(item, ' ');
    const size_t slot = space ? slot_named(workspace, space + 1, strlen(space + 1)) : SIZE_MAX;
    if (slot != SIZE_MAX && after(item, "select"))
        select_slot(workspace, slot);
    else if (slot != SIZE_MAX && after(item, "unit"))
        select_unit(workspace, workspace->placed.id[slot]);
    else
        return false;
    return true;
}

static bool apply_item(Workspace *workspace, const char *item, bool from_page_before) {
    Layers *const layers = &workspace->layers;
    coinshelf_algorithm algorithm;
    const char *const refused = after(item, "no"), *const name = refused ? refused : item;
    bool *const on = layers_switch(layers, name) ? layers_switch(layers, name) : layers_overlay(layers, name);
    const Shelf *const shelf = workspace_shelf(workspace);
    if (on) {
        *on = !refused;
    } else if (strcmp(item, "front") == 0 || strcmp(item, "lanes") == 0) {
        workspace->setup.pins_result = true;
    } else if (strcmp(item, "roles") == 0) {
        workspace->setup.shows_roles = true;
    } else if (strcmp(item, "fit") == 0) {
        workspace->setup.shows_fit = true;
    } else if (strcmp(item, "morph") == 0) {
        workspace->setup.morph_due = workspace->setup.keeps_view =
            from_page_before && !shelf->x && shelf[-1].count == workspace->placed.count;
    } else if (after(item, "steps") && cs_algorithm_named(after(item, "steps"), &algorithm) &&
               steps_exist(algorithm)) {
        select_steps(workspace, algorithm);
        workspace->steps.of_page = workspace->steps.active;
    } else {
        return !*item || apply_to_stretch(workspace, item) || apply_to_disk(workspace, item);
    }
    return true;
}

void page_setup_apply(Workspace *workspace, bool from_page_before) {
    const char *items = workspace_shelf(workspace)->show;
    workspace->setup = (PageSetup){0};
    if (!items)
        return;
    workspace->layers_preset = true;
    workspace->layers = (Layers){
        .on = {[LAYER_FOOTPOINTS] = true, [LAYER_WALLS] = true, [LAYER_SPAN] = true, [LAYER_LABELS] = true},
        .bars_when_drawn = true,
        .lead = workspace->layers.lead,
        .rows = workspace->layers.rows};
    workspace->camera.zoomed = false;
    select_unit(workspace, CS_NONE);
    select_slot(workspace, SIZE_MAX);
    while (*items) {
        const Phrase item = take_item(&items);
        // An edited page may have lost the disk that it names.
        if (!apply_item(workspace, item.text, from_page_before) && !workspace_shelf(workspace)->edit_stamp)
            notice_fail(&workspace->news,
                        "Page %zu asks to show “%s”, which is no layer, result or disk here.",
                        workspace->document.page + 1, item.text);
    }
    for (size_t style = CS_ALGORITHM_COUNT; workspace->setup.pins_result && style-- > 0;)
        if (workspace->layers.drawn[style])
            workspace->layers.pinned = style;
    // At the same scale, a shorter shelf looks shorter.
    const Extent extent = viewport_extent(workspace), before = workspace->camera.fit;
    workspace->setup.keeps_view |= from_page_before && !workspace->steps.active &&
                                   extent.height == before.height && extent.width <= before.width &&
                                   extent.width > 0.8 * before.width;
    if (!workspace->camera.zoomed && !workspace->setup.keeps_view)
        viewport_fit(workspace);
    // At another scale, disks would glide in from places where they never were.
    if (workspace->camera.fit.height != before.height || workspace->camera.fit.width < 0.8 * before.width)
        workspace->glide.remaining = 0;
}

void page_setup_first(Workspace *workspace) {
    const bool construction = workspace->construction.groups;
    if (workspace_shelf(workspace)->show)
        return;
    if (construction || workspace_shelf(workspace)->x) {
        workspace->layers_preset = true;
        layers_hide_algorithms(&workspace->layers);
    }
    if (construction) {
        // The sums stand where the supports would, and a long bar would shrink the disks.
        bool *const on = workspace->layers.on;
        on[LAYER_SUPPORTS] = on[LAYER_GAPS] = on[LAYER_FOOTPOINTS] = false;
        workspace->layers.bars_when_drawn = true;
    }
    viewport_fit(workspace);
}
