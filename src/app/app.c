#include "app/app.h"

#include "app/gesture.h"
#include "app/loading.h"
#include "app/picture.h"
#include "base/memory.h"
#include "core/slots.h"

#include <string.h>

void app_tell(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    app->notice = (Notice){NOTICE_NEWS, phrase_from_list(format, arguments), 0};
    va_end(arguments);
    app->notice.until = app->now + 2.5 + (double)strlen(app->notice.text.text) / 18;
}

void app_fail(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    app->notice = (Notice){NOTICE_ERROR, phrase_from_list(format, arguments), INFINITY};
    va_end(arguments);
}

void app_out_of_memory(App *app) {
    app_fail(app, "There is not enough memory for that. Your disks are unharmed.");
}

Label app_label(const App *app, uint32_t id) {
    return labels_get(&document_shelf(&app->document)->labels, id);
}

double app_lower_bound(const App *app) {
    return app->results.bounds_current ? cs_max(cs_lower_bound(&app->results.bounds), app->search.lower_bound)
                                       : 0;
}

bool app_is_optimal(const App *app, const Placement *row) {
    return cs_meets_bound(placement_span(row), app_lower_bound(app));
}

void app_select(App *app, size_t slot) {
    hint_forget(&app->hint);
    app->selected = slot < app->placed.count ? slot : SIZE_MAX;
    if (app->selected != SIZE_MAX)
        steps_end(app);
    app->room = 0;
    app->run = (DiskRun){0};
    if (app->selected != SIZE_MAX &&
        !cs_room_in_slot(app->placed.radius, app->placed.count, slot, &app->room))
        app_out_of_memory(app);
}

void app_reveal_selected(App *app) {
    if (!app->camera.zoomed || app->selected == SIZE_MAX)
        return;
    const SceneLayout layout = picture_layout(app);
    const Lane lane = picture_lane(app);
    const double x = app->placed.x[app->selected];
    if (fabs(lane_x(&lane, x) - rect_centre(lane.area).x) > lane.area.width * 0.45)
        camera_centre(&app->camera, &layout, x - app->placed.geometry.left, 0);
}

bool app_is_partition_disk(const App *app, uint32_t id) {
    return app->reduction.triples > 0 && app->reduction.role[id] == CS_PARTITION_DISK;
}

void app_begin_glide(App *app) {
    glide_begin(&app->glide, &app->visible, picture_lane(app));
    app->glide_since = app->now;
}

void app_refresh_supports(App *app) {
    const Placement *const row = &app->placed;
    if (row->count == 0)
        return;
    size_t slot = slot_of_id(row->id, row->count, app->unit);
    if (slot == SIZE_MAX) {
        slot = 0;
        for (size_t i = 1; i < row->count; i++)
            if (row->radius[i] < row->radius[slot])
                slot = i;
    }
    app->unit_in_use = row->id[slot];
    app->unit_radius = row->radius[slot];
    app->support_total = cs_support_total(row->radius, row->count, app->unit_radius);
}

static void update_results(App *app) {
    if (results_update(&app->results, &app->placed, app->wake) == RESULTS_OUT_OF_MEMORY)
        app_out_of_memory(app);
    // On its way to another page, the row has radii that no result has.
    const bool settled = !gesture_is_editing(app) && !app->staging.morphing;
    const SearchNews news =
        search_update(&app->search, &app->results, settled ? &app->placed : NULL, app->wake);
    if (news == SEARCH_OUT_OF_MEMORY)
        app_out_of_memory(app);
    else if (news == SEARCH_ADOPTED_YOURS && document_page_edited(&app->document))
        app_tell(app, "Your order beats the best found so far, and takes its place.");
}

static void update_hint(App *app) {
    const HintNews news = hint_update(&app->hint);
    const Hint hint = app->hint;
    if (news == HINT_FOUND) {
        app_select(app, hint.move.from);
        app_reveal_selected(app);
        app->hint = hint;
    } else if (news == HINT_NONE_HELPS && hint.tried < app->placed.count) {
        app_tell(app, "None of the %s tried can be moved to any gain.",
                 phrase_counted(hint.tried, "disk").text);
    } else if (news == HINT_NONE_HELPS) {
        app_tell(app, "No single move shortens the shelf%s",
                 app_is_optimal(app, &app->placed) ? ": your order is optimal."
                                                   : ", though several together might.");
    } else if (news == HINT_OUT_OF_MEMORY) {
        app_out_of_memory(app);
    }
}

void app_radii_changed(App *app) {
    results_invalidate(&app->results);
    search_restart(&app->search);
    update_results(app);
    app_refresh_supports(app);
}

static void forget_construction(App *app) {
    cs_reduction_free(&app->reduction);
    free(app->groups);
    app->reduction = (CsReduction){0};
    app->groups = NULL;
}

static void recognise_construction(App *app) {
    forget_construction(app);
    const bool looked = cs_reduction_recognise(document_shelf(&app->document), &app->reduction);
    if (looked && app->reduction.triples > 0)
        app->groups = NEW_ARRAY(CsGroup, app->reduction.triples);
    if (!looked || !app->groups || app->placed.count == 0)
        forget_construction(app);
}

void app_refresh(App *app, Change change) {
    steps_end(app);
    app->staging.morphing = false;
    const bool keep_selection = change != CHANGE_SHELF && app->selected < app->placed.count;
    const uint32_t selected = keep_selection ? app->placed.id[app->selected] : CS_NONE;
    judging_refresh(app);
    timeline_refresh(app);
    recognise_construction(app);
    if (change != CHANGE_ORDER)
        comparing_refresh(app);
    app->hovered = CS_NONE;
    app->hovered_gap = SIZE_MAX;
    if (change == CHANGE_SHELF) {
        app->unit = CS_NONE;
        for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++)
            placement_free(&app->results.of[i].placed);
    }
    if (change == CHANGE_RADII || change == CHANGE_SHELF)
        app_radii_changed(app);
    app_select(app, slot_of_id(app->placed.id, app->placed.count, selected));
}

void app_show_document(App *app) {
    judging_restart(&app->judging);
    app->staging = (Staging){0};
    app->timeline.playing = false;
    app->notice.kind = NOTICE_NONE;
    app->glide.remaining = 0;
    app_refresh(app, CHANGE_SHELF);
    camera_fit(&app->camera, picture_extent(app));
}

void app_suit_display(App *app) {
    const Shelf *const shelf = document_shelf(&app->document);
    const bool construction = app->reduction.triples > 0;
    app->staged_display |= construction || shelf->x || shelf->show;
    if (shelf->show)
        return;
    if (construction || shelf->x)
        display_hide_algorithms(&app->display);
    if (construction) {
        // The sums stand where the supports would, and a long bar would shrink the disks.
        app->display.layers[LAYER_SUPPORTS] = app->display.layers[LAYER_GAPS] =
            app->display.layers[LAYER_FOOTPOINTS] = false;
        app->display.bars_when_drawn = true;
    }
}

bool app_open(App *app, ShelfList *list, const char *name, const char *path) {
    gesture_cancel(app);
    if (!document_open(&app->document, list, name, path)) {
        app_out_of_memory(app);
        return false;
    }
    following_stop(app);
    if (app->staged_display)
        app->display = app->own_display;
    app->own_display = app->display;
    app->staged_display = false;
    app_show_document(app);
    app_suit_display(app);
    camera_fit(&app->camera, picture_extent(app));
    staging_apply(app, false);
    return true;
}

static Change prepare_for(App *app, const Edit *edit) {
    app_begin_glide(app);
    app->timeline.playing = false;
    if (edit->kind == EDIT_REPLACE)
        judging_restart(&app->judging);
    app->staging.keeps_view = false;
    if (edit->list.count > 0 || edit->page != app->document.page)
        return CHANGE_SHELF;
    const bool radii = edit->kind == EDIT_INSERT || edit->kind == EDIT_REMOVE || edit->kind == EDIT_RESIZE;
    return radii ? CHANGE_RADII : CHANGE_ORDER;
}

void app_edit(App *app, Edit edit) {
    edit.page = app->document.page;
    const Change change = prepare_for(app, &edit);
    const bool done = document_edit(&app->document, edit);
    app_refresh(app, change);
    if (!done)
        app_out_of_memory(app);
    else if (edit.kind == EDIT_INSERT)
        app_select(app, edit.slot);
}

static void travel(App *app, const Edit *edit, bool (*step)(Document *document)) {
    const Change change = prepare_for(app, edit);
    if (step(&app->document))
        app_refresh(app, change);
    else
        app_out_of_memory(app);
}

void app_undo(App *app) {
    travel(app, &app->document.edits[app->document.done - 1], document_undo);
}

void app_redo(App *app) {
    travel(app, &app->document.edits[app->document.done], document_redo);
}

double app_tick(App *app, double now) {
    const double elapsed = cs_clamp(now - app->now, 0, 0.05);
    app->now = now;
    loading_update(app);
    following_update(app);
    comparing_update(app);
    const double next_step = cs_min(timeline_tick(app), recovery_update(app));
    update_results(app);
    update_hint(app);
    bool moving = gesture_scroll(app, elapsed);
    moving |= judging_continue(app);
    moving |= staging_tick(app);
    if (app->gesture.kind == GESTURE_NONE) {
        if (!app->staging.keeps_view)
            camera_follow(&app->camera, picture_extent(app), now);
        moving |= camera_ease(&app->camera, now);
    }
    if (app->glide.remaining > 0) {
        app->glide.remaining = easing_remaining(now - app->glide_since);
        moving = true;
    }
    if (app->notice.kind != NOTICE_NONE && now >= app->notice.until)
        app->notice.kind = NOTICE_NONE;
    if (moving)
        return 0;
    if (app->loading)
        return 0.05;
    return cs_min(next_step, app->notice.kind == NOTICE_NEWS ? app->notice.until - now : INFINITY);
}

void app_await_results(App *app, bool search) {
    for (update_results(app); app->results.job || (search && app->search.job); update_results(app))
        cs_sleep(0.002);
}

bool app_is_busy(const App *app) {
    return app->loading || app->results.job || app->search.job || app->hint.job;
}

App *app_create(Wake *wake) {
    App *const app = NEW_ZEROED(App, 1);
    if (!app)
        return NULL;
    app->wake = wake;
    app->scale = 1;
    app->search.first_seconds = SEARCH_SECONDS;
    app->pointer = NOWHERE;
    for (size_t layer = 0; layer < LAYER_COUNT; layer++)
        app->display.layers[layer] = layer != LAYER_CONTACTS && layer != LAYER_TRIANGLE;
    for (size_t i = 0; i < MAX_TRACKS; i++)
        app->display.drawn[i] = i >= CS_ALGORITHM_COUNT || !cs_algorithms[i].searches;
    if (app_open(app, &(ShelfList){0}, "Untitled", NULL))
        return app;
    app_destroy(app);
    return NULL;
}

void app_destroy(App *app) {
    if (!app)
        return;
    loading_cancel(app);
    lesson_leave(app);
    recovery_finish(app);
    steps_end(app);
    forget_construction(app);
    following_stop(app);
    comparing_close(app);
    judging_free(&app->judging);
    free(app->timeline.was_at);
    gesture_end(app);
    hint_forget(&app->hint);
    search_free(&app->search);
    results_free(&app->results);
    placement_free(&app->placed);
    document_free(&app->document);
    free(app);
}
