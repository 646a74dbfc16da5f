#include "app/workspace/selection.h"

#include "app/view/viewport.h"
#include "base/memory.h"
#include "core/slots.h"

void select_slot(Workspace *workspace, size_t slot) {
    const Placement *const placed = &workspace->placed;
    hint_forget(&workspace->hint);
    workspace->selection = (Selection){.disk = CS_NONE, .slot = SIZE_MAX};
    if (slot >= placed->count)
        return;
    select_steps(workspace, COINSHELF_GIVEN);
    workspace->layers.pinned = COINSHELF_GIVEN;
    workspace->selection = (Selection){.disk = placed->id[slot], .slot = slot};
    notice_memory(&workspace->news,
                  cs_room_in_slot(placed->radius, placed->count, slot, &workspace->selection.room));
}

void select_unit(Workspace *workspace, uint32_t id) {
    const Placement *const placed = &workspace->placed;
    workspace->supports = (Supports){.chosen = id};
    if (placed->count == 0)
        return;
    size_t slot = slot_of_id(placed->id, placed->count, id);
    if (slot == SIZE_MAX) {
        slot = 0;
        for (size_t i = 1; i < placed->count; i++)
            if (placed->radius[i] < placed->radius[slot])
                slot = i;
    }
    const double radius = placed->radius[slot];
    workspace->supports =
        (Supports){id, placed->id[slot], radius, cs_support_total(placed->radius, placed->count, radius)};
}

static void leave_steps(Workspace *workspace) {
    const Judged answer = page_verdict(workspace_page(workspace));
    if (workspace_shows_steps(workspace)) {
        workspace->playback.playing = false;
        steps_end(&workspace->stage.steps, workspace->steps_job);
    }
    const bool answered = answer.ruling != RULING_NONE && !workspace->previewing;
    workspace->stage = (Stage){answered ? ON_STAGE_ANSWER : ON_STAGE_SHELF, .answer = answer};
}

void select_steps(Workspace *workspace, coinshelf_algorithm algorithm) {
    leave_steps(workspace);
    if (!steps_exist(algorithm) || workspace->placed.count == 0)
        return;
    const size_t slot = workspace->selection.slot;
    select_slot(workspace, SIZE_MAX);
    workspace->stage = (Stage){ON_STAGE_STEPS, .steps = steps_begin(algorithm, workspace->placed.count)};
    workspace->stage.steps.slot_before = slot;
    select_update_steps(workspace);
}

void select_update_steps(Workspace *workspace) {
    steps_clear_job(&workspace->steps_job, false);
    if (!workspace_shows_steps(workspace))
        return;
    const StepsNews news = steps_update(&workspace->stage.steps, &workspace->steps_job,
                                        workspace_shelf(workspace), workspace->wake);
    if (!notice_memory(&workspace->news, news != STEPS_OUT_OF_MEMORY))
        leave_steps(workspace);
    if (news != STEPS_SAME)
        viewport_fit(workspace);
}

void select_cancel_step(Workspace *workspace) {
    const size_t slot = workspace_steps(workspace)->slot_before;
    workspace->playback.playing = false;
    if (workspace_steps(workspace)->whole_span > 0) {
        steps_stay(&workspace->stage.steps, workspace->steps_job);
        return;
    }
    select_steps(workspace, COINSHELF_GIVEN);
    select_slot(workspace, slot);
}

void select_run_to(Workspace *workspace, size_t end) {
    hint_forget(&workspace->hint);
    const Placement *const placed = &workspace->placed;
    DiskRun run = {cs_fewer(workspace->selection.slot, end),
                   workspace->selection.slot > end ? workspace->selection.slot : end, 0};
    double *const radius = COPY_ARRAY(double, placed->radius, placed->count);
    for (size_t i = run.first; radius && i <= run.last; i++)
        radius[i] = placed->radius[run.first + run.last - i];
    if (notice_memory(&workspace->news,
                      radius && cs_place(radius, placed->count, radius, &run.reversed_span)))
        workspace->selection.run = run;
    free(radius);
}

// What a disk of this radius costs beside a neighbour, or beside the wall where there is none.
static double joint(const Placement *placed, size_t neighbour, double radius) {
    return neighbour < placed->count ? cs_reach(placed->radius[neighbour], radius) : radius;
}

double run_lemma_change(const Placement *placed, DiskRun run) {
    const size_t first = run.first, last = run.last;
    const double head = placed->radius[first], tail = placed->radius[last];
    return joint(placed, first - 1, tail) - joint(placed, first - 1, head) + joint(placed, last + 1, head) -
           joint(placed, last + 1, tail);
}
