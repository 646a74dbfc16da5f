#include "app/staging.h"

#include "app/formula.h"
#include "app/picture.h"
#include "app/run.h"

#include <string.h>

static const double MORPH_SECONDS = 2.4;
// Of the width, for the disks that a page zooms to.
static const double ZOOM_SHARE = 0.45;

// What follows a word and a space, or NULL.
static const char *after(const char *item, const char *word) {
    const size_t length = strlen(word);
    return strncmp(item, word, length) == 0 && item[length] == ' ' ? item + length + 1 : NULL;
}

// Reads "A to D".
static bool find_ends(const App *app, const char *text, size_t *first, size_t *last) {
    const char *const to = text ? strstr(text, " to ") : NULL;
    if (!to)
        return false;
    *first = slot_named(app, text, (size_t)(to - text));
    *last = slot_named(app, to + 4, strlen(to + 4));
    return *first != SIZE_MAX && *last != SIZE_MAX;
}

static bool apply_to_stretch(App *app, const char *item) {
    const Placement *const row = &app->placed;
    size_t first, last;
    if (find_ends(app, after(item, "run"), &first, &last)) {
        app_select(app, first);
        run_extend(app, last);
        return true;
    }
    if (!find_ends(app, after(item, "zoom"), &first, &last))
        return false;
    const SceneLayout layout = picture_layout(app);
    const double width = fabs(row->x[last] - row->x[first]) + row->radius[first] + row->radius[last];
    camera_fit(&app->camera, picture_extent(app));
    camera_centre(&app->camera, &layout, (row->x[first] + row->x[last]) / 2 - row->geometry.left,
                  ZOOM_SHARE * layout.frame.width / width);
    return true;
}

static bool apply_to_disk(App *app, const char *item) {
    const char *const space = strchr(item, ' ');
    const size_t slot = space ? slot_named(app, space + 1, strlen(space + 1)) : SIZE_MAX;
    if (slot != SIZE_MAX && after(item, "select")) {
        app_select(app, slot);
    } else if (slot != SIZE_MAX && after(item, "unit")) {
        app->unit = app->placed.id[slot];
        app_refresh_supports(app);
    } else {
        return false;
    }
    return true;
}

static bool apply_item(App *app, const char *item, bool from_page_before) {
    Display *const display = &app->display;
    const char *const refused = after(item, "no"), *const name = refused ? refused : item;
    bool *const on =
        display_layer(display, name) ? display_layer(display, name) : display_overlay(display, name);
    const Shelf *const shelf = document_shelf(&app->document);
    if (on) {
        *on = !refused;
    } else if (strcmp(item, "lanes") == 0) {
        display->lanes = true;
    } else if (strcmp(item, "roles") == 0) {
        app->staging.shows_roles = true;
    } else if (strcmp(item, "fit") == 0) {
        app->staging.shows_fit = true;
    } else if (strcmp(item, "morph") == 0) {
        app->staging.morphing = app->staging.keeps_view =
            from_page_before && !shelf->x && shelf[-1].count == app->placed.count;
    } else if (strcmp(item, "steps greedy") == 0 || strcmp(item, "steps linear") == 0) {
        steps_begin(app, strcmp(item, "steps greedy") == 0 ? COINSHELF_GREEDY : COINSHELF_LINEAR);
        app->steps.of_page = true;
    } else {
        return !*item || apply_to_stretch(app, item) || apply_to_disk(app, item);
    }
    return true;
}

void staging_apply(App *app, bool from_page_before) {
    const char *items = document_shelf(&app->document)->show;
    app->staging = (Staging){.since = app->now};
    if (!items)
        return;
    app->display = (Display){
        .layers =
            {[LAYER_FOOTPOINTS] = true, [LAYER_WALLS] = true, [LAYER_SPAN] = true, [LAYER_LABELS] = true},
        .bars_when_drawn = true,
        .lead = app->display.lead};
    app->camera.zoomed = false;
    app->unit = CS_NONE;
    app_refresh_supports(app);
    app_select(app, SIZE_MAX);
    while (*items) {
        const Phrase item = take_item(&items);
        // An edited page may have lost the disk that it names.
        if (!apply_item(app, item.text, from_page_before) && !document_page_edited(&app->document))
            app_fail(app, "Page %zu asks to show “%s”, which is no layer, result or disk here.",
                     app->document.page + 1, item.text);
    }
    // At the same scale, a shorter shelf looks shorter.
    const Extent extent = picture_extent(app), before = app->camera.fit;
    app->staging.keeps_view |= from_page_before && !app->steps.active && extent.height == before.height &&
                               extent.width <= before.width && extent.width > 0.8 * before.width;
    if (app->staging.morphing) {
        app->glide.remaining = 0;
        staging_tick(app);
    } else if (!app->camera.zoomed && !app->staging.keeps_view) {
        camera_fit(&app->camera, picture_extent(app));
    }
}

static void set_progress(App *app, double share) {
    const Shelf *const shelf = document_shelf(&app->document);
    for (size_t i = 0; i < app->placed.count; i++)
        app->placed.radius[i] = shelf->radius[i] + (shelf[-1].radius[i] - shelf->radius[i]) * (1 - share);
    app->staging.morphing = share < 1;
    if (!placement_tighten(&app->placed)) {
        app->staging.morphing = false;
        app_out_of_memory(app);
    }
    app_refresh_supports(app);
    app_select(app, app->selected);
}

bool staging_tick(App *app) {
    const double time = cs_clamp((app->now - app->staging.since) / MORPH_SECONDS, 0, 1);
    if (app->staging.morphing)
        set_progress(app, time * time * (3 - 2 * time));
    return app->staging.morphing;
}

void staging_finish(App *app) {
    if (app->staging.morphing)
        set_progress(app, 1);
}
