#include "app/workspace/timeline.h"

#include "app/view/viewport.h"
#include "app/workspace/refresh.h"
#include "app/workspace/selection.h"

// A step is shown long enough to follow, but a long timeline plays faster, to end within about PLAY_SECONDS.
static const double STEP_SECONDS = 0.9, PLAY_SECONDS = 40;
// Playing skips steps to make up for a late frame, but not for a longer stall than this.
static const double MOST_CATCH_UP_SECONDS = 0.1;

size_t timeline_length(const Workspace *workspace) {
    return workspace_shows_steps(workspace) ? workspace_steps(workspace)->count
                                            : workspace->document.list.count;
}

size_t timeline_position(const Workspace *workspace) {
    return workspace_shows_steps(workspace) ? workspace_steps(workspace)->position : workspace->document.page;
}

void timeline_turn_to(Workspace *workspace, size_t page) {
    const Shelf *const before = workspace_shelf(workspace);
    const bool is_next = page == workspace->document.page + 1;
    viewport_begin_glide(workspace);
    // The page's own order was not in sight, so nothing glides from there.
    if (workspace_shows_steps(workspace))
        workspace->glide.remaining = 0;
    workspace->document.page = page;
    workspace_refresh(workspace, is_next ? CHANGE_NEXT_PAGE : CHANGE_PAGE, before);
}

void timeline_show_step(Workspace *workspace, size_t position, bool asking) {
    steps_go(&workspace->stage.steps, position, asking);
    select_update_steps(workspace);
    // The disks that stand keep their places.
    workspace->glide.count = 0;
    workspace->glide.hop_reach = 0;
    workspace->glide.remaining = workspace_steps(workspace)->arriving && !steps_working(workspace->steps_job);
    workspace->glide_since = workspace->now;
}

void timeline_go(Workspace *workspace, size_t position) {
    if ((position == timeline_position(workspace) && !workspace_steps(workspace)->asking) ||
        position >= timeline_length(workspace))
        return;
    if (workspace_shows_steps(workspace))
        timeline_show_step(workspace, position, false);
    else
        timeline_turn_to(workspace, position);
}

void timeline_back_to(Workspace *workspace, size_t page) {
    timeline_turn_to(workspace, page);
    if (workspace_shows_steps(workspace))
        timeline_go(workspace, timeline_length(workspace) - 1);
}

static size_t beside(size_t index, bool forwards) {
    return forwards ? index + 1 : index - 1;
}

bool timeline_can_advance(const Workspace *workspace, bool forwards) {
    return workspace_steps(workspace)->asking ||
           beside(timeline_position(workspace), forwards) < timeline_length(workspace) ||
           (workspace_steps(workspace)->of_page &&
            beside(workspace->document.page, forwards) < workspace->document.list.count);
}

void timeline_advance(Workspace *workspace, bool forwards) {
    const Steps *const steps = workspace_steps(workspace);
    // Before a class or a lesson's reader, every step but the first is a question and then its answer.
    const bool asks = workspace->viewport.interactive && (workspace->viewport.presenting || steps->of_page);
    const size_t question = steps->position + forwards;
    if (steps->asking)
        timeline_show_step(workspace, steps->position - !forwards, false);
    else if (workspace_shows_steps(workspace) && asks && question > 0 && question < steps->count)
        timeline_show_step(workspace, question, true);
    else if ((forwards || workspace_shows_steps(workspace)) &&
             beside(timeline_position(workspace), forwards) < timeline_length(workspace))
        timeline_go(workspace, beside(timeline_position(workspace), forwards));
    else if (forwards)
        timeline_turn_to(workspace, workspace->document.page + 1);
    else
        timeline_back_to(workspace, workspace->document.page - 1);
}

void timeline_answer(Workspace *workspace, size_t slot) {
    Steps *const steps = &workspace->stage.steps;
    Reply reply;
    if (slot == SIZE_MAX ||
        !notice_memory(&workspace->news,
                       question_judge(&steps->shown, &workspace_shelf(workspace)->labels, slot, &reply)))
        return;
    workspace->playback.playing = false;
    if (reply.right)
        timeline_show_step(workspace, steps->position, false);
    // Without memory for the next step, the steps have ended.
    if (workspace_shows_steps(workspace))
        steps->reply = reply;
}

double timeline_step_seconds(const Workspace *workspace) {
    const double usual = cs_min(STEP_SECONDS, PLAY_SECONDS / (double)timeline_length(workspace));
    return ldexp(usual, -workspace->playback.doublings);
}

void timeline_set_speed(Workspace *workspace, int doublings) {
    Playback *const playback = &workspace->playback;
    playback->next_at =
        workspace->now + ldexp(playback->next_at - workspace->now, playback->doublings - doublings);
    playback->doublings = doublings;
}

void timeline_play(Workspace *workspace, bool playing) {
    if (playing && !timeline_can_advance(workspace, true))
        (workspace_steps(workspace)->of_page ? timeline_turn_to : timeline_go)(workspace, 0);
    workspace->playback.playing = playing;
    workspace->playback.next_at = workspace->now + timeline_step_seconds(workspace);
}

double timeline_due_in(const Workspace *workspace) {
    return workspace->playback.playing ? workspace->playback.next_at - workspace->now : INFINITY;
}

void timeline_play_on(Workspace *workspace) {
    const size_t steps = 1 + (size_t)(cs_min(-timeline_due_in(workspace), MOST_CATCH_UP_SECONDS) /
                                      timeline_step_seconds(workspace)),
                 last = timeline_length(workspace) - 1;
    if (timeline_position(workspace) == last && timeline_can_advance(workspace, true))
        timeline_advance(workspace, true);
    else
        timeline_go(
            workspace,
            cs_fewer(timeline_position(workspace) + steps - workspace_steps(workspace)->asking, last));
    workspace->playback.next_at = workspace->now + timeline_step_seconds(workspace);
    workspace->playback.playing = timeline_can_advance(workspace, true);
}
