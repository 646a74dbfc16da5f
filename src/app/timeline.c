#include "app/timeline.h"

#include "app/describe.h"
#include "app/gesture.h"
#include "base/memory.h"
#include "core/match.h"

#include <string.h>

// A long timeline plays faster, to end within about this time.
static const double STEP_SECONDS = 0.9, PLAY_SECONDS = 40;

size_t timeline_length(const App *app) {
    return app->steps.active ? app->steps.instance.count : app->document.list.count;
}

size_t timeline_position(const App *app) {
    return app->steps.active ? app->steps.position : app->document.page;
}

// By id on the shelf before; NULL when out of memory. Sets *same if the two hold exactly the same radii.
static uint32_t *successor_ids(const Shelf *before, const Shelf *shelf, bool *same) {
    uint32_t *const twin = NEW_ARRAY(uint32_t, shelf->count);
    size_t pairs = 0;
    uint32_t *const ids =
        twin && cs_match(before, shelf, twin, &pairs) ? NEW_ARRAY(uint32_t, before->next_id) : NULL;
    *same = pairs == shelf->count && pairs == before->count;
    if (ids)
        memset(ids, 0xFF, before->next_id * sizeof *ids);
    for (size_t i = 0; ids && i < shelf->count; i++) {
        if (twin[i] != CS_NONE) {
            ids[before->id[twin[i]]] = shelf->id[i];
            *same &= before->radius[twin[i]] == shelf->radius[i];
        }
    }
    free(twin);
    return ids;
}

void timeline_arrive(App *app, const Shelf *before) {
    bool same;
    uint32_t *const ids = successor_ids(before, document_shelf(&app->document), &same);
    const uint32_t selected =
        ids && app->selected < app->placed.count ? ids[app->placed.id[app->selected]] : CS_NONE;
    const uint32_t unit = ids && app->unit < before->next_id ? ids[app->unit] : CS_NONE;
    if (ids)
        glide_rename(&app->glide, ids);
    else
        app->glide.remaining = 0;
    same = ids && same && app->results.of[COINSHELF_BEST].current;
    for (size_t i = 0; same && i < CS_ALGORITHM_COUNT; i++) {
        Placement *const row = &app->results.of[i].placed;
        for (size_t slot = 0; slot < row->count; slot++)
            row->id[slot] = ids[row->id[slot]];
    }
    free(ids);
    if (same && search_is_running(&app->search))
        search_restart(&app->search);
    app_refresh(app, same ? CHANGE_PAGE : CHANGE_SHELF);
    app->unit = unit;
    app_refresh_supports(app);
    app_select(app, slot_of_id(app->placed.id, app->placed.count, selected));
}

void timeline_turn_to(App *app, size_t page) {
    Document *const document = &app->document;
    gesture_cancel(app);
    staging_finish(app);
    app_begin_glide(app);
    const Shelf *const before = document_shelf(document);
    const bool is_next = page == document->page + 1;
    document->page = page;
    timeline_arrive(app, before);
    staging_apply(app, is_next);
}

void timeline_go(App *app, size_t position) {
    if (position == timeline_position(app) || position >= timeline_length(app))
        return;
    if (app->steps.active)
        steps_go(app, position);
    else
        timeline_turn_to(app, position);
}

void timeline_back_to(App *app, size_t page) {
    timeline_turn_to(app, page);
    if (app->steps.active)
        timeline_go(app, timeline_length(app) - 1);
}

static size_t beside(size_t index, bool forwards) {
    return forwards ? index + 1 : index - 1;
}

bool timeline_can_advance(const App *app, bool forwards) {
    return beside(timeline_position(app), forwards) < timeline_length(app) ||
           (app->steps.of_page && beside(app->document.page, forwards) < app->document.list.count);
}

void timeline_advance(App *app, bool forwards) {
    if ((forwards || app->steps.active) && beside(timeline_position(app), forwards) < timeline_length(app))
        timeline_go(app, beside(timeline_position(app), forwards));
    else if (forwards)
        timeline_turn_to(app, app->document.page + 1);
    else
        timeline_back_to(app, app->document.page - 1);
}

static double pace(const App *app) {
    return cs_min(STEP_SECONDS, PLAY_SECONDS / (double)timeline_length(app));
}

void timeline_play(App *app, bool playing) {
    if (playing && timeline_position(app) + 1 == timeline_length(app))
        timeline_go(app, 0);
    app->timeline.playing = playing;
    app->timeline.next_at = app->now + pace(app);
}

double timeline_tick(App *app) {
    Timeline *const timeline = &app->timeline;
    timeline->playing &= app->gesture.kind == GESTURE_NONE || app->gesture.kind == GESTURE_PAN;
    if (timeline->playing && app->now >= timeline->next_at) {
        const size_t steps = 1 + (size_t)(cs_min(app->now - timeline->next_at, 0.1) / pace(app));
        timeline_go(app, cs_fewer(timeline_position(app) + steps, timeline_length(app) - 1));
        timeline->next_at = app->now + pace(app);
    }
    timeline->playing &= timeline_position(app) + 1 < timeline_length(app);
    return timeline->playing ? timeline->next_at - app->now : INFINITY;
}

typedef struct {
    size_t count;
    Phrase names;
} Tally;

static void tally(Tally *tally, const Shelf *shelf, size_t slot) {
    if (tally->count++ >= 3)
        return;
    const Label label = labels_get(&shelf->labels, shelf->id[slot]);
    phrase_append(&tally->names, "%s%s", tally->count > 1 ? ", " : "",
                  phrase_excerpt(label.text, strlen(label.text), 16).text);
}

static void report(Phrase *changes, const Tally *tally, const char *verb) {
    if (tally->count > 0)
        phrase_append(changes, "%s%s %s", changes->text[0] ? "; " : "",
                      tally->count > 3 ? phrase_counted(tally->count, "disk").text : tally->names.text, verb);
}

// Uses up `before_x`.
static void compare(App *app, const Shelf *before, double *before_x, const uint32_t *twin) {
    const Shelf *const shelf = document_shelf(&app->document);
    Timeline *const timeline = &app->timeline;
    const double slack =
        before->x_rounding + shelf->x_rounding + CS_PROOF_TOLERANCE * placement_span(&app->placed);
    Tally added = {0}, moved = {0}, removed = {0};
    for (size_t i = 0; i < shelf->count; i++) {
        timeline->was_at[i] = twin[i] == CS_NONE ? NAN : before_x[twin[i]];
        if (twin[i] == CS_NONE) {
            tally(&added, shelf, i);
            continue;
        }
        before_x[twin[i]] = NAN;
        if (fabs(timeline->was_at[i] - app->placed.x[i]) > slack)
            tally(&moved, shelf, i);
        else
            timeline->was_at[i] = app->placed.x[i];
    }
    for (size_t i = 0; i < before->count; i++)
        if (!isnan(before_x[i]))
            tally(&removed, before, i);
    report(&timeline->changes, &added, "added");
    report(&timeline->changes, &moved, "moved");
    report(&timeline->changes, &removed, "removed");
    if (!timeline->changes.text[0])
        timeline->changes = phrase("no change");
    if (added.count == shelf->count) {
        timeline->changes = phrase("other disks");
        free(timeline->was_at);
        timeline->was_at = NULL;
    }
}

void timeline_refresh(App *app) {
    const Document *const document = &app->document;
    Timeline *const timeline = &app->timeline;
    free(timeline->was_at);
    timeline->was_at = NULL;
    timeline->changes.text[0] = '\0';
    const Shelf *const shelf = document_shelf(document);
    if (document->page == 0 || shelf->show || document_page_edited(document) ||
        app->placed.count != shelf->count)
        return;
    const Shelf *const before = shelf - 1;
    double *const before_x = COPY_ARRAY(double, before->x ? before->x : before->radius, before->count), span;
    uint32_t *const twin = NEW_ARRAY(uint32_t, shelf->count);
    size_t pairs;
    if (before_x && twin && (before->x || cs_place(before_x, before->count, before_x, &span)) &&
        cs_match(before, shelf, twin, &pairs))
        timeline->was_at = NEW_ARRAY(double, shelf->count);
    if (timeline->was_at)
        compare(app, before, before_x, twin);
    else
        app_out_of_memory(app);
    free(before_x);
    free(twin);
}
