#include "app/workspace/lifetime.h"

#include "app/teach/page_setup.h"
#include "app/view/viewport.h"
#include "app/view/wording.h"
#include "app/workspace/attached.h"
#include "app/workspace/refresh.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "app/workspace/watch.h"
#include "base/memory.h"

#include <string.h>

// Longer than the pause between two motions of a drag or two repeats of a key.
static const double REST_SECONDS = 0.25;
// An export waits for a step in sleeps that are short beside the time that its frame takes.
static const double STEP_POLL_SECONDS = 0.002;

static Workspace *create(PageList *list, const char *name, const char *path,
                         const Surroundings *surroundings) {
    Workspace *const workspace = NEW_ZEROED(Workspace, 1);
    if (!workspace || !document_open(&workspace->document, list, name, path)) {
        page_list_free(list);
        workspace_close(workspace);
        return NULL;
    }
    workspace->layers = surroundings->layers;
    workspace->viewport = surroundings->viewport;
    workspace->search.first_seconds = surroundings->search_seconds;
    workspace->now = surroundings->now;
    workspace->wake = surroundings->wake;
    checks_restart(&workspace->checks);
    return workspace;
}

Workspace *workspace_open(PageList *list, const char *name, const char *path,
                          const Surroundings *surroundings) {
    Workspace *workspace = create(list, name, path, surroundings);
    if (!workspace)
        return NULL;
    workspace_refresh(workspace, CHANGE_LIST, &(Shelf){0});
    page_setup_first(workspace);
    if (workspace->placed.count != workspace_shelf(workspace)->count) {
        workspace_close(workspace);
        workspace = NULL;
    }
    return workspace;
}

// The results are taken over, since another search might not find the same order.
static bool take_findings(Snapshot *snapshot, const Workspace *workspace) {
    Workspace *const copy = snapshot->copy;
    bool whole = true;
    for (size_t i = 0; i < CS_ALGORITHM_COUNT && workspace->results.bounds_current; i++) {
        const Placement *const from = &workspace->results.of[i].placed;
        if (!workspace->results.of[i].current)
            continue;
        snapshot->results[i].id = COPY_ARRAY(uint32_t, from->id, from->count);
        snapshot->results[i].x = from->tight ? NULL : COPY_ARRAY(double, from->x, from->count);
        whole &= snapshot->results[i].id && (from->tight || snapshot->results[i].x);
    }
    copy->results.bounds = workspace->results.bounds;
    copy->results.bounds_current = workspace->results.bounds_current;
    copy->radii_revision = copy->revision = !workspace->results.bounds_current;
    copy->search.lower_bound = workspace->search.lower_bound;
    for (size_t i = 0; i < workspace->comparisons.count; i++) {
        Comparison *const file = &copy->comparisons.files[copy->comparisons.count++];
        file->name = workspace->comparisons.files[i].name;
        whole &= page_list_copy(&file->list, &workspace->comparisons.files[i].list);
    }
    memcpy(copy->comparisons.drawn, workspace->comparisons.drawn, sizeof copy->comparisons.drawn);
    return whole;
}

// Returns the copy if it is wanted.
static Workspace *snapshot_end(Snapshot *snapshot, bool wanted) {
    for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++) {
        free(snapshot->results[i].id);
        free(snapshot->results[i].x);
    }
    if (!wanted)
        workspace_close(snapshot->copy);
    return wanted ? snapshot->copy : NULL;
}

bool snapshot_take(Snapshot *snapshot, const Workspace *workspace) {
    PageList list = {0};
    const Surroundings surroundings = {workspace->layers, workspace->viewport,
                                       workspace->search.first_seconds, workspace->now, NULL};
    Workspace *const copy = document_copy_pages(&workspace->document, &list)
                                ? create(&list, workspace->document.name, NULL, &surroundings)
                                : NULL;
    if (!copy)
        return false;
    copy->viewport.interactive = false;
    copy->document.page = workspace->document.page;
    copy->document.answers = workspace->document.answers;
    copy->document.for_reading = workspace->document.for_reading;
    *snapshot = (Snapshot){.copy = copy,
                           .selection = workspace->selection,
                           .supports = workspace->supports,
                           .hint = {.move = workspace->hint.move, .tried = workspace->hint.tried},
                           .shown_overlap = workspace->checks.shown,
                           .setup = workspace->setup,
                           .camera = workspace->camera,
                           .stepping = workspace_steps(workspace)->algorithm,
                           .step = workspace_steps(workspace)->position,
                           .asking = workspace_steps(workspace)->asking,
                           .steps_of_page = workspace_steps(workspace)->of_page};
    return take_findings(snapshot, workspace) || snapshot_end(snapshot, false);
}

static bool develop_results(const Snapshot *snapshot) {
    const Shelf *const shelf = workspace_shelf(snapshot->copy);
    double *const radius_by_id = NEW_ARRAY(double, shelf->next_id), *const radius =
                                                                        NEW_ARRAY(double, shelf->count);
    bool whole = radius_by_id && radius;
    for (size_t slot = 0; whole && slot < shelf->count; slot++)
        radius_by_id[shelf->id[slot]] = shelf->radius[slot];
    for (size_t i = 0; whole && i < CS_ALGORITHM_COUNT; i++) {
        const uint32_t *const id = snapshot->results[i].id;
        Result *const result = &snapshot->copy->results.of[i];
        for (size_t slot = 0; id && slot < shelf->count; slot++)
            radius[slot] = radius_by_id[id[slot]];
        result->current = id;
        whole =
            !id || placement_assign(&result->placed, shelf->count, radius, id, NULL, snapshot->results[i].x);
    }
    free(radius_by_id);
    free(radius);
    return whole;
}

Workspace *snapshot_develop(Snapshot *snapshot) {
    Workspace *const copy = snapshot->copy;
    if (!develop_results(snapshot))
        return snapshot_end(snapshot, false);
    comparisons_unmatch(&copy->comparisons);
    copy->selection = snapshot->selection;
    workspace_refresh(copy, CHANGE_ORDER, NULL);
    select_steps(copy, snapshot->stepping);
    if (workspace_shows_steps(copy)) {
        copy->stage.steps.of_page = snapshot->steps_of_page;
        timeline_show_step(copy, snapshot->step, snapshot->asking);
    }
    for (; steps_working(copy->steps_job); cs_sleep(STEP_POLL_SECONDS))
        select_update_steps(copy);
    copy->selection = snapshot->selection;
    copy->supports = snapshot->supports;
    copy->hint = snapshot->hint;
    copy->hint.revision = copy->revision;
    copy->checks.shown = snapshot->shown_overlap;
    copy->setup = snapshot->setup;
    copy->camera = snapshot->camera;
    return snapshot_end(snapshot, copy->news.kind != NOTICE_ERROR);
}

void workspace_close(Workspace *workspace) {
    if (!workspace)
        return;
    attached_stop(&workspace->attached);
    watch_stop(&workspace->watch);
    comparisons_close(&workspace->comparisons);
    if (workspace_shows_steps(workspace))
        steps_end(&workspace->stage.steps, workspace->steps_job);
    steps_clear_job(&workspace->steps_job, true);
    progress_forget(&workspace->progress);
    hint_forget(&workspace->hint);
    what_if_free(&workspace->what_if);
    search_free(&workspace->search);
    results_free(&workspace->results);
    checks_free(&workspace->checks);
    free(workspace->changes.was_at);
    cs_reduction_free(&workspace->construction.reduction);
    free(workspace->construction.groups);
    placement_free(&workspace->placed);
    document_free(&workspace->document);
    free(workspace);
}

// When no single move helps, the shortest order known is put in front, if it is shorter.
static void lead_on_from(Workspace *workspace, Hint hint) {
    const Result *const best = &workspace->results.of[COINSHELF_BEST];
    const double span = hint.move.span, best_span = placement_span(&best->placed);
    const bool tried_all = hint.tried == workspace->placed.count;
    Phrase text = tried_all ? phrase("No single move shortens the shelf")
                            : phrase("None of the %s tried can be moved to any gain",
                                     phrase_counted(hint.tried, "disk").text);
    hint.offers_best = best->current && !cs_meets_bound(span, best_span);
    if (hint.offers_best) {
        select_steps(workspace, COINSHELF_GIVEN);
        select_slot(workspace, SIZE_MAX);
        workspace->layers.pinned = COINSHELF_BEST;
        workspace->hint = hint;
        phrase_append(&text, "%s. The order now in front is %s. Hint again takes it.",
                      tried_all ? ": it takes several together, and the first gains nothing" : "",
                      change_text(span, best_span).text);
    } else if (cs_meets_bound(span, workspace_lower_bound(workspace))) {
        phrase_append(&text, ": your order is optimal.");
    } else {
        phrase_append(&text, ", and no shorter order is known yet.");
    }
    notice_tell(&workspace->news, "%s", text.text);
}

static void update_hint(Workspace *workspace) {
    const HintNews news = hint_update(&workspace->hint);
    const Hint hint = workspace->hint;
    notice_memory(&workspace->news, news != HINT_OUT_OF_MEMORY);
    if (news == HINT_FOUND) {
        select_slot(workspace, hint.move.from);
        viewport_reveal_selected(workspace);
        workspace->hint = hint;
    } else if (news == HINT_NONE_HELPS) {
        lead_on_from(workspace, hint);
    }
}

bool workspace_tick(Workspace *workspace, double now, bool idle) {
    workspace->now = now;
    // A lack of memory has left the placement empty, and there may be enough by now.
    if (workspace->placed.count != workspace_shelf(workspace)->count)
        workspace_refresh(workspace, CHANGE_RADII, NULL);
    if (workspace->hint.revision != workspace->revision)
        hint_forget(&workspace->hint);
    if (idle) {
        watch_update(workspace);
        update_hint(workspace);
    }
    workspace_update_results(workspace);
    // Once the hand rests, there is time for what a change to a long shelf has left out.
    if (workspace->placed.marks_outdated && now > workspace->busy_at + REST_SECONDS)
        placement_tighten(&workspace->placed);
    const bool gliding = workspace->glide.remaining > 0;
    if (gliding)
        workspace->glide.remaining = easing_remaining(now - workspace->glide_since);
    const PageList *const list = &workspace->document.list;
    return (checks_pending(&workspace->checks, list) &&
            notice_memory(&workspace->news, checks_continue(&workspace->checks, list))) ||
           gliding || workspace->placed.marks_outdated;
}
