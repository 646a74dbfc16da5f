#include "app/workspace/waits.h"

#include "app/workspace/selection.h"

static bool is_awaited(const Workspace *workspace, size_t index, double *share) {
    const Comparisons *const comparisons = &workspace->comparisons;
    if (index == WAIT_FOR_STEPS)
        return steps_awaited(&workspace->steps, share);
    return index < comparisons->count && comparison_awaited(&comparisons->files[index], share);
}

bool waits_update(Workspace *workspace) {
    bool any = false;
    for (size_t index = 0; index < WAIT_COUNT; index++) {
        Wait *const wait = &workspace->waits[index];
        if (!wait->active)
            wait->began = workspace->now;
        wait->active = is_awaited(workspace, index, &wait->share);
        any |= wait->active;
    }
    return any;
}

Phrase wait_label(const Workspace *workspace, size_t index) {
    if (index == WAIT_FOR_STEPS)
        return phrase("Working out step %s", phrase_count(workspace->steps.position + 1).text);
    return phrase("Comparing with %s", workspace->comparisons.files[index].name.text);
}

static void cancel_step(Workspace *workspace) {
    workspace->playback.playing = false;
    if (workspace->steps.whole_span > 0) {
        steps_stay(&workspace->steps);
        return;
    }
    const size_t slot = workspace->steps.slot_before;
    select_steps(workspace, COINSHELF_GIVEN);
    select_slot(workspace, slot);
}

void wait_cancel(Workspace *workspace, size_t index) {
    double share = 0;
    if (!is_awaited(workspace, index, &share))
        return;
    if (index == WAIT_FOR_STEPS)
        cancel_step(workspace);
    else
        comparisons_remove(&workspace->comparisons, index);
    waits_update(workspace);
}
