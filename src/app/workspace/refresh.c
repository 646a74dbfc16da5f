#include "app/workspace/refresh.h"

#include "app/teach/page_setup.h"
#include "app/view/viewport.h"
#include "app/workspace/selection.h"
#include "base/memory.h"
#include "core/match.h"

#include <string.h>

// While a page turns, nothing is selected and the slot is that of the page before. The curves are kept for
// the new page, which may select the same disk.
static void update_plot(Workspace *workspace) {
    const size_t slot = slot_of_id(workspace->placed.id, workspace->placed.count, workspace->selection.disk);
    if (slot != SIZE_MAX)
        notice_memory(&workspace->news, what_if_update(&workspace->what_if, &workspace->placed, slot,
                                                       workspace->previewing, workspace->wake));
}

void workspace_update_results(Workspace *workspace) {
    comparisons_update(&workspace->comparisons, &workspace->document, workspace->wake, &workspace->news);
    select_update_steps(workspace);
    if (workspace_shows_plot(workspace))
        update_plot(workspace);
    notice_memory(&workspace->news,
                  results_update(&workspace->results, &workspace->placed, workspace->radii_revision,
                                 workspace_shows_coverage(workspace), workspace->wake));
    const SearchNews news = search_update(&workspace->search, &workspace->results,
                                          workspace->previewing ? NULL : &workspace->placed, workspace->wake);
    if (notice_memory(&workspace->news, news != SEARCH_OUT_OF_MEMORY) && news == SEARCH_ADOPTED_YOURS &&
        workspace_page(workspace)->written)
        notice_tell(&workspace->news, "Your order beats the best found so far, and takes its place.");
}

static void recognise_construction(RecognisedReduction *construction, const Shelf *shelf) {
    cs_reduction_free(&construction->reduction);
    free(construction->groups);
    *construction = (RecognisedReduction){0};
    if (cs_reduction_recognise(shelf, &construction->reduction) && construction->reduction.triples > 0)
        construction->groups = NEW_ARRAY(CsGroup, construction->reduction.triples);
}

// For each id of the shelf before, the id of its twin on this one. NULL when out of memory. Sets *same if the
// two hold exactly the same radii.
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

// Returns whether the results still hold.
static bool pass_to_twins(Workspace *workspace, const Shelf *before) {
    bool same = false;
    const bool quick =
        before->count <= QUICKLY_MATCHED && workspace_shelf(workspace)->count <= QUICKLY_MATCHED;
    uint32_t *const ids =
        before->count && quick ? successor_ids(before, workspace_shelf(workspace), &same) : NULL;
    workspace->selection.disk =
        ids && workspace->selection.disk != CS_NONE ? ids[workspace->selection.disk] : CS_NONE;
    workspace->supports.chosen =
        ids && workspace->supports.chosen < before->next_id ? ids[workspace->supports.chosen] : CS_NONE;
    if (ids)
        glide_rename(&workspace->glide, ids);
    else
        workspace->glide.remaining = 0;
    same = ids && same && workspace->results.of[COINSHELF_BEST].current;
    for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++) {
        Placement *const result = &workspace->results.of[i].placed;
        if (!same)
            placement_free(result);
        for (size_t slot = 0; same && slot < result->count; slot++)
            result->id[slot] = ids[result->id[slot]];
    }
    free(ids);
    if (same && search_is_running(&workspace->search))
        search_restart(&workspace->search);
    return same;
}

// Another order is the user's own, and no new question. But a run under way would undo any edit.
static void ask_solver_again(Workspace *workspace, Change change) {
    Attached *const attached = &workspace->attached;
    if (workspace_runs_solver(workspace) && attached->revision != workspace->document.revision)
        attached->wanted |= change >= CHANGE_RADII || attached->job;
    attached->revision = workspace->document.revision;
}

void workspace_refresh(Workspace *workspace, Change change, const Shelf *before) {
    const Document *const document = &workspace->document;
    workspace->previewing = workspace->setup.morph_due = workspace->setup.morphing = false;
    select_steps(workspace, COINSHELF_GIVEN);
    workspace->busy_at = workspace->now;
    workspace->revision++;
    ask_solver_again(workspace, change);
    if (change == CHANGE_RADII || (change >= CHANGE_SHELF && !pass_to_twins(workspace, before)))
        workspace->radii_revision = workspace->revision;
    if (change == CHANGE_LIST) {
        checks_restart(&workspace->checks);
        progress_forget(&workspace->progress);
    }
    notice_memory(&workspace->news,
                  checks_show_page(&workspace->checks, &document->list, document->page, &workspace->placed));
    notice_memory(&workspace->news, document->answers || changes_find(&workspace->changes, &document->list,
                                                                      document->page, &workspace->placed));
    recognise_construction(&workspace->construction,
                           workspace->placed.count ? workspace_shelf(workspace) : &(Shelf){0});
    if (change != CHANGE_ORDER) {
        comparisons_unmatch(&workspace->comparisons);
        select_unit(workspace, workspace->supports.chosen);
        workspace_update_results(workspace);
    }
    select_slot(workspace,
                slot_of_id(workspace->placed.id, workspace->placed.count, workspace->selection.disk));
    if (change < CHANGE_PAGE)
        return;
    const Phrase fault = page_setup_apply(workspace, change == CHANGE_NEXT_PAGE);
    if (workspace_shows_coverage(workspace))
        workspace_update_results(workspace);
    // An edited page may have lost the disk that it names.
    if (fault.text[0] && !workspace_page(workspace)->written)
        notice_fail(&workspace->news, "Page %zu %s", document->page + 1, fault.text);
}

static Placement *begin_preview(Workspace *workspace) {
    workspace->previewing = true;
    select_steps(workspace, COINSHELF_GIVEN);
    workspace->busy_at = workspace->now;
    workspace->revision++;
    return &workspace->placed;
}

bool preview_move(Workspace *workspace, size_t slot, bool swap) {
    const Shelf *const shelf = workspace_shelf(workspace);
    const size_t from =
        swap ? slot_of_id(shelf->id, shelf->count, workspace->selection.disk) : workspace->selection.slot;
    viewport_begin_glide(workspace);
    Placement *const placed = begin_preview(workspace);
    workspace->selection.slot = slot;
    workspace->selection.room = 0; // it would take too long to work out for each slot
    if (!swap)
        return placement_move(placed, from, slot);
    for (size_t i = 0; i < placed->count; i++) {
        const size_t source = i == slot ? from : i == from ? slot : i;
        placed->radius[i] = shelf->radius[source];
        placed->id[i] = shelf->id[source];
    }
    return placement_tighten(placed);
}

static void follow_previewed_radii(Workspace *workspace) {
    workspace->radii_revision = workspace->revision;
    workspace_update_results(workspace);
    select_unit(workspace, workspace->supports.chosen);
}

bool preview_radius(Workspace *workspace, double radius) {
    if (!placement_set_radius(begin_preview(workspace), workspace->selection.slot, radius))
        return false;
    follow_previewed_radii(workspace);
    return true;
}

bool preview_radii(Workspace *workspace, const double *radius) {
    Placement *const placed = begin_preview(workspace);
    workspace->glide.remaining = 0;
    memcpy(placed->radius, radius, placed->count * sizeof *radius);
    if (!placement_tighten(placed))
        return false;
    follow_previewed_radii(workspace);
    return true;
}

bool preview_morph(Workspace *workspace, double share) {
    const Shelf *const shelf = workspace_shelf(workspace), *const before =
                                                               &workspace_page(workspace)[-1].shelf;
    Placement *const placed = begin_preview(workspace);
    workspace->glide.remaining = 0;
    for (size_t i = 0; i < placed->count; i++)
        placed->radius[i] = shelf->radius[i] + (before->radius[i] - shelf->radius[i]) * (1 - share);
    if (!placement_tighten(placed))
        return false;
    select_unit(workspace, workspace->supports.chosen);
    select_slot(workspace, workspace->selection.slot);
    workspace->previewing = workspace->setup.morphing = share < 1;
    return true;
}
