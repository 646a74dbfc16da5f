// What must hold between the parts of the app, between any two events.
#include "app/app.h"
#include "app/view/tracks.h"
#include "base/memory.h"

#include <string.h>

// The same for the same disks in any order.
static uint64_t fingerprint(const Placement *placed) {
    uint64_t sum = placed->count;
    for (size_t i = 0; i < placed->count; i++)
        sum += cs_scramble(cs_hash_number(placed->radius[i]) + placed->id[i]);
    return sum;
}

const char *app_broken_rule(const App *app) {
    const Workspace *const workspace = app->shown;
    const Shelf *const shelf = workspace_shelf(workspace);
    const Placement *const placed = &workspace->placed;
    const InteractionKind kind = app->interaction.kind;
    bool as_documented = placed->count == shelf->count, results_fit = true;
    for (size_t i = 0; as_documented && !workspace->previewing && i < placed->count; i++)
        as_documented = placed->radius[i] == shelf->radius[i] && placed->id[i] == shelf->id[i];
    for (size_t i = 0; i < CS_ALGORITHM_COUNT && kind != INTERACTION_MORPH; i++) {
        const Placement *const result = tracks_result(workspace, i);
        results_fit &= !result || (fingerprint(result) == fingerprint(placed) &&
                                   cs_meets_bound(workspace_lower_bound(workspace), placement_span(result)));
    }
    const struct {
        const char *rule;
        bool holds;
    } rules[] = {
        {"only a lesson is shown in place of the user's workspace",
         (workspace == app->own) == (app->lesson == SIZE_MAX)},
        {"a workspace that is set aside previews nothing", workspace == app->own || !app->own->previewing},
        {"the placement is the document's page, but for a preview", as_documented},
        {"a preview belongs to an interaction", !workspace->previewing || kind == INTERACTION_MORPH ||
                                                    kind == INTERACTION_WORSEN || kind >= INTERACTION_DRAG},
        {"the selected slot holds the selected disk",
         workspace->selection.slot == slot_of_id(placed->id, placed->count, workspace->selection.disk)},
        {"a disk that is typed about or held is the selected one",
         (kind != INTERACTION_TYPING && kind < INTERACTION_DRAG) ||
             (app->interaction.disk == workspace->selection.disk && workspace->selection.disk != CS_NONE)},
        {"a run ends at the selected disk", !run_is_marked(workspace->selection.run) ||
                                                workspace->selection.run.first == workspace->selection.slot ||
                                                workspace->selection.run.last == workspace->selection.slot},
        {"a hint is about the selected disk",
         !move_exists(workspace->hint.move) || workspace->hint.move.from == workspace->selection.slot},
        {"steps are of this page, and nothing is selected in them",
         !workspace_shows_steps(workspace) ||
             (workspace_steps(workspace)->count == shelf->count && workspace->selection.disk == CS_NONE)},
        {"results are of these disks, and no shorter than the bound", results_fit},
        {"no page past the last has a verdict", workspace->checks.checked <= workspace->document.list.count}};
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        if (!rules[i].holds)
            return rules[i].rule;
    return NULL;
}
