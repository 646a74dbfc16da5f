#include "app/staging.h"

#include "app/formula.h"
#include "app/picture.h"
#include "app/run.h"

#include <string.h>

static const double MORPH_SECONDS = 2.4;

// What follows a word and a space, or NULL.
static const char *after(const char *item, const char *word) {
    const size_t length = strlen(word);
    return strncmp(item, word, length) == 0 && item[length] == ' ' ? item + length + 1 : NULL;
}

static bool select_run(App *app, const char *ends) {
    const char *const to = strstr(ends, " to ");
    const size_t last = to ? slot_named(app, to + 4, strlen(to + 4)) : SIZE_MAX;
    app_select(app, to ? slot_named(app, ends, (size_t)(to - ends)) : SIZE_MAX);
    if (app->selected != SIZE_MAX && last != SIZE_MAX)
        run_extend(app, last);
    return run_is_marked(app);
}

static bool apply_to_disk(App *app, const char *item) {
    const char *const space = strchr(item, ' ');
    const size_t slot = space ? slot_named(app, space + 1, strlen(space + 1)) : SIZE_MAX;
    if (slot != SIZE_MAX && after(item, "select")) {
        app_select(app, slot);
    } else if (slot != SIZE_MAX && after(item, "unit")) {
        app->unit = app->row.id[slot];
        app_refresh_supports(app);
    } else if (slot != SIZE_MAX && after(item, "zoom")) {
        camera_fit(&app->camera, picture_extent(app));
        app_zoom_to(app, slot);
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
    } else if (strcmp(item, "fit") == 0) {
        app->staging.shows_fit = true;
    } else if (strcmp(item, "morph") == 0) {
        app->staging.morphing = app->staging.keeps_view =
            from_page_before && !shelf->x && shelf[-1].count == app->row.count;
    } else if (strcmp(item, "steps greedy") == 0 || strcmp(item, "steps linear") == 0) {
        steps_begin(app, strcmp(item, "steps greedy") == 0 ? COINSHELF_GREEDY : COINSHELF_LINEAR);
        app->steps.of_page = true;
    } else {
        return !*item ||
               (after(item, "run") ? select_run(app, after(item, "run")) : apply_to_disk(app, item));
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
    if (app->staging.morphing) {
        app->glide.remaining = 0;
        staging_tick(app);
    } else if (!app->camera.zoomed) {
        camera_fit(&app->camera, picture_extent(app));
    }
}

static void set_progress(App *app, double share) {
    const Shelf *const shelf = document_shelf(&app->document);
    for (size_t i = 0; i < app->row.count; i++)
        app->row.radius[i] = shelf->radius[i] + (shelf[-1].radius[i] - shelf->radius[i]) * (1 - share);
    app->staging.morphing = share < 1;
    if (!row_place_tightly(&app->row)) {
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
