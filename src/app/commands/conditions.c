// When a command applies, and when a switch is on.
#include "app/commands/handlers.h"
#include "app/teach/facts.h"
#include "app/teach/page_marks.h"
#include "app/view/tracks.h"
#include "app/view/viewport.h"
#include "app/workspace/timeline.h"
#include "io/examples.h"

// A partition disk goes to the place of the next one.
size_t next_place(const Workspace *workspace, size_t way) {
    const bool swaps = workspace_is_partition_disk(workspace, workspace->selection.disk);
    size_t slot = workspace->selection.slot;
    do
        slot = way == FORWARDS ? slot + 1 : slot - 1;
    while (swaps && slot < workspace->placed.count &&
           !workspace_is_partition_disk(workspace, workspace->placed.id[slot]));
    return slot;
}

size_t next_run_end(const Workspace *workspace, size_t way) {
    const DiskRun run = workspace->selection.run;
    const size_t end =
        run_is_marked(run) ? run.first + run.last - workspace->selection.slot : workspace->selection.slot;
    return way == FORWARDS ? end + 1 : end - 1;
}

size_t next_page(const Workspace *workspace, size_t way) {
    return way == FORWARDS ? workspace->document.page + 1 : workspace->document.page - 1;
}

// A clicker goes on from one lesson to the next.
size_t next_lesson(const App *app, size_t way) {
    if (app->shown == app->own ||
        (workspace_shows_steps(app->shown) && !workspace_steps(app->shown)->of_page))
        return SIZE_MAX;
    return way == FORWARDS ? app->lesson + 1 : app->lesson - 1;
}

static bool can_change_pages(const App *app, Condition condition, size_t way) {
    const Workspace *const workspace = app->shown;
    if (app->presenting || workspace->document.answers)
        return false;
    if (condition == CAN_ADD_PAGE)
        return workspace->placed.count > 0;
    if (condition == CAN_MOVE_PAGE)
        return next_page(workspace, way) < workspace->document.list.count;
    if (condition == CAN_DELETE_PAGE)
        return workspace->document.list.count > 1;
    return page_is_lesson(workspace_page(workspace));
}

static bool can_search(const Workspace *workspace) {
    const Result *const best = &workspace->results.of[COINSHELF_BEST];
    return best->current && !workspace_is_optimal(workspace, &best->placed);
}

// The conditions that say how things stand, which mostly tell whether a switch is on.
static bool state_holds(const App *app, Condition condition, size_t argument) {
    const Workspace *const workspace = app->shown;
    const bool selected = workspace->selection.disk != CS_NONE;
    switch (condition) {
    case IS_UNIT:
        return selected && workspace->supports.chosen == workspace->selection.disk;
    case RUN_HAS_MARK:
        return page_mark_on_run(workspace, (SceneMarkKind)argument) != SIZE_MAX;
    case IS_SEARCHING:
        return can_search(workspace) && search_is_running(&workspace->search);
    case IS_PLAYING:
        return workspace->playback.playing;
    case IS_WATCHING:
        return workspace->watch.reader && !reader_is_pipe(workspace->watch.reader);
    case IS_COMPARING:
        return workspace->comparisons.count > 0;
    case IS_PRESENTING:
        return app->presenting;
    case SHOWS_DETAILS:
        return app->shows_details;
    case IS_DARK:
        return app->settings.dark;
    case IS_RESULT:
        return argument < tracks_count(workspace);
    case IN_LESSON:
        return workspace != app->own;
    case CAN_WRAP:
        return viewport_can_wrap(workspace);
    case IS_WRAPPED:
        return viewport_layout(workspace).rows > 1;
    case IS_PINNED:
        return argument != COINSHELF_GIVEN && workspace->layers.pinned == argument;
    case LAYER_IS_ON:
        return workspace->layers.on[argument];
    case RESULT_IS_DRAWN:
        return tracks_drawn(workspace, argument);
    case STEPS_ARE_SHOWN:
        return workspace_shows_steps(workspace) && workspace_steps(workspace)->algorithm == argument;
    default:
        return false;
    }
}

bool condition_holds(const App *app, Condition condition, size_t argument) {
    const Workspace *const workspace = app->shown;
    const Shelf *const shelf = workspace_shelf(workspace);
    const bool selected = workspace->selection.disk != CS_NONE;
    switch (condition) {
    case NO_CONDITION:
        break;
    case HAS_DISKS:
        return workspace->placed.count > 0;
    case HAS_SEVERAL:
        return workspace->placed.count > 1;
    case HAS_SELECTION:
        return selected;
    case HAS_RUN:
        return run_is_marked(workspace->selection.run);
    case HAS_POSITIONS:
        return shelf->x;
    case HAS_OVERLAP:
        return workspace->checks.check.overlap_count > (argument ? argument - 1 : 0);
    case HAS_INVALID_PAGE:
        return workspace->checks.first_invalid != SIZE_MAX;
    case HAS_TIMELINE:
        return timeline_length(workspace) > 1;
    case HAS_FILE:
        return workspace->document.path && !workspace->document.answers;
    case CAN_RELOAD:
        return workspace->attached.referee ? workspace->attached.referee->judge != NULL
                                           : workspace->document.path != NULL;
    case CAN_READ_AS:
        return app->read_as.text;
    case CAN_UNDO:
        // A worsening becomes a step of undo when the command ends it.
        return workspace->document.done > 0 || app->interaction.kind == INTERACTION_WORSEN;
    case CAN_REDO:
        return workspace->document.done < workspace->document.edit_count;
    case CAN_MOVE:
        return selected && next_place(workspace, argument) < workspace->placed.count;
    case CAN_EXTEND:
        return selected && next_run_end(workspace, argument) < workspace->placed.count;
    case CAN_USE_RESULT:
        return workspace->placed.count > 0 && tracks_result(workspace, argument) &&
               tracks_result(workspace, argument)->count == shelf->count;
    case CAN_HINT:
        return workspace->placed.count > 1 && !workspace->hint.job && !workspace_shows_coverage(workspace);
    case CAN_SEARCH:
        return can_search(workspace);
    case CAN_WORSEN:
        return workspace->placed.count > 0 &&
               (!workspace->document.answers || workspace_measures_solver(workspace));
    case IS_WORSENING:
        return app->interaction.kind == INTERACTION_WORSEN;
    case CAN_STEP:
        return app->blank || timeline_can_advance(workspace, argument == FORWARDS) ||
               next_lesson(app, argument) < LESSON_COUNT;
    case CAN_CHANGE_SPEED:
        return timeline_length(workspace) > 1 &&
               workspace->playback.doublings != (argument == FORWARDS ? MOST_DOUBLINGS : -MOST_DOUBLINGS);
    case CAN_RESET:
        return page_is_lesson(workspace_page(workspace)) || workspace_page(workspace)->written;
    case CAN_EDIT_LESSON:
        return !app->presenting &&
               (workspace->document.for_reading || page_is_lesson(workspace_page(workspace)));
    case IS_EDITING_LESSON:
        return !workspace->document.for_reading && page_is_lesson(workspace_page(workspace));
    case CAN_ADD_PAGE:
    case CAN_UPDATE_PAGE:
    case CAN_CAPTION:
    case CAN_MOVE_PAGE:
    case CAN_DELETE_PAGE:
        return can_change_pages(app, condition, argument);
    case CAN_SET_READY_GOAL:
        // A disk that a goal could only call by its place would be lost to it at the first move.
        return can_change_pages(app, CAN_CAPTION, 0) &&
               (argument != READY_HIDE ||
                (selected && name_for_texts(shelf, workspace->selection.slot).text[0] != '#'));
    case CAN_HAND_IN:
        return workspace->progress.goals > 0;
    case CAN_SCALE:
        return argument == FORWARDS ? app->settings.scale < MOST_SCALE : app->settings.scale > LEAST_SCALE;
    default:
        return state_holds(app, condition, argument);
    }
    return true;
}
