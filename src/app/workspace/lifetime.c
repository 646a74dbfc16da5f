#include "app/workspace/lifetime.h"

#include "app/teach/page_setup.h"
#include "app/view/viewport.h"
#include "app/workspace/refresh.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "app/workspace/watch.h"
#include "base/memory.h"

#include <string.h>

static Workspace *create(ShelfList *list, const char *name, const char *path,
                         const Surroundings *surroundings) {
    Workspace *const workspace = NEW_ZEROED(Workspace, 1);
    if (!workspace || !document_open(&workspace->document, list, name, path)) {
        shelf_list_free(list);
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

Workspace *workspace_open(ShelfList *list, const char *name, const char *path,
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
static bool copy_findings(Workspace *copy, const Workspace *workspace) {
    bool whole = true;
    for (size_t i = 0; i < CS_ALGORITHM_COUNT && workspace->results.bounds_current; i++) {
        const Placement *const from = &workspace->results.of[i].placed;
        Result *const result = &copy->results.of[i];
        result->current = workspace->results.of[i].current;
        whole &= !result->current || placement_assign(&result->placed, from->count, from->radius, from->id,
                                                      NULL, from->tight ? NULL : from->x);
    }
    copy->results.bounds = workspace->results.bounds;
    copy->results.bounds_current = workspace->results.bounds_current;
    copy->radii_revision = copy->revision = !workspace->results.bounds_current;
    copy->search.lower_bound = workspace->search.lower_bound;
    for (size_t i = 0; i < workspace->comparisons.count; i++) {
        Comparison *const file = &copy->comparisons.files[copy->comparisons.count++];
        file->name = workspace->comparisons.files[i].name;
        whole &= shelf_list_copy(&file->list, &workspace->comparisons.files[i].list);
    }
    memcpy(copy->comparisons.drawn, workspace->comparisons.drawn, sizeof copy->comparisons.drawn);
    return whole && comparisons_match(&copy->comparisons, &copy->document);
}

Workspace *workspace_copy(const Workspace *workspace) {
    ShelfList list = {0};
    const Surroundings surroundings = {workspace->layers, workspace->viewport,
                                       workspace->search.first_seconds, workspace->now, NULL};
    Workspace *const copy = shelf_list_copy(&list, &workspace->document.list)
                                ? create(&list, workspace->document.name, NULL, &surroundings)
                                : NULL;
    if (!copy)
        return NULL;
    copy->document.page = workspace->document.page;
    copy->document.answers = workspace->document.answers;
    copy->selection = workspace->selection;
    notice_memory(&copy->news, copy_findings(copy, workspace));
    workspace_refresh(copy, CHANGE_ORDER, NULL);
    select_steps(copy, workspace->steps.algorithm);
    if (copy->steps.active)
        timeline_go(copy, workspace->steps.position);
    if (copy->news.kind == NOTICE_ERROR) {
        workspace_close(copy);
        return NULL;
    }
    copy->steps.of_page = workspace->steps.of_page;
    copy->selection = workspace->selection;
    copy->supports = workspace->supports;
    copy->hint = (Hint){workspace->hint.move, workspace->hint.tried, copy->revision, NULL};
    copy->checks.shown = workspace->checks.shown;
    copy->setup = workspace->setup;
    copy->camera = workspace->camera;
    return copy;
}

void workspace_close(Workspace *workspace) {
    if (!workspace)
        return;
    watch_stop(&workspace->watch);
    comparisons_close(&workspace->comparisons);
    steps_end(&workspace->steps);
    hint_forget(&workspace->hint);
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

static void update_hint(Workspace *workspace) {
    const HintNews news = hint_update(&workspace->hint);
    const Hint hint = workspace->hint;
    notice_memory(&workspace->news, news != HINT_OUT_OF_MEMORY);
    if (news == HINT_FOUND) {
        select_slot(workspace, hint.move.from);
        viewport_reveal_selected(workspace);
        workspace->hint = hint;
    } else if (news == HINT_NONE_HELPS && hint.tried < workspace->placed.count) {
        notice_tell(&workspace->news, "None of the %s tried can be moved to any gain.",
                    phrase_counted(hint.tried, "disk").text);
    } else if (news == HINT_NONE_HELPS) {
        notice_tell(&workspace->news, "No single move shortens the shelf%s",
                    workspace_is_optimal(workspace, &workspace->placed) ? ": your order is optimal."
                                                                        : ", though several together might.");
    }
}

bool workspace_tick(Workspace *workspace, double now, bool idle) {
    workspace->now = now;
    if (workspace->hint.revision != workspace->revision)
        hint_forget(&workspace->hint);
    if (idle) {
        watch_update(workspace);
        update_hint(workspace);
    }
    comparisons_update(&workspace->comparisons, &workspace->document, &workspace->news);
    workspace_update_results(workspace);
    const bool gliding = workspace->glide.remaining > 0;
    if (gliding)
        workspace->glide.remaining = easing_remaining(now - workspace->glide_since);
    const ShelfList *const list = &workspace->document.list;
    return (checks_pending(&workspace->checks, list) &&
            notice_memory(&workspace->news, checks_continue(&workspace->checks, list))) ||
           gliding;
}

void workspace_await_results(Workspace *workspace, bool search) {
    for (workspace_update_results(workspace); workspace->results.job || (search && workspace->search.job);
         workspace_update_results(workspace))
        cs_sleep(0.002);
}
