#include "app/view/compose.h"

#include "app/teach/caption.h"
#include "app/teach/page_setup.h"
#include "app/view/bound.h"
#include "app/view/coverage.h"
#include "app/view/describe.h"
#include "app/view/headline.h"
#include "app/view/marks.h"
#include "app/view/tracks.h"
#include "app/view/viewport.h"
#include "app/workspace/rules.h"
#include "core/greedy.h"
#include "scene/maths.h"

#include <ctype.h>
#include <string.h>

// In points: the row of disks that wait for their step, and the cards with the greedy's rules.
static const double QUEUE_HEIGHT = 50, RULES_HEIGHT = 72;
// In points: the cards one under another on an upright phone, and the least area that has room for them.
static const double STACKED_RULES_HEIGHT = 148, LEAST_FOR_STACKED_RULES = 640;
// The greedy's rules and the plot give way to the disks in an area smaller than this.
static const double ROOMY_WIDTH = 700, ROOMY_HEIGHT = 400;
// The plot and the caption each take at most about a third of the area, so that the disks keep the most.
static const double PLOT_SHARE = 0.32, CAPTION_SHARE = 0.3;
// On a phone a caption has many more lines, and a lesson cannot do without any of them.
static const double PHONE_CAPTION_SHARE = 0.5;

// In place of the verdict, while the page has none that holds.
static Phrase awaited_verdict(const Workspace *workspace) {
    const bool runs = workspace_runs_solver(workspace);
    if (workspace->previewing && runs && workspace->radii_revision == workspace->revision)
        return phrase(workspace->selection.disk == CS_NONE ? "Trying the solver on other radii…"
                                                           : "Let go, and the solver runs on these radii.");
    if (workspace_is_judging(workspace))
        return phrase(runs ? "Running the solver…" : "Judging the answers…");
    if (workspace->attached.trouble.text[0])
        return phrase("Not judged: %s", workspace->attached.trouble.text);
    return phrase("This is your own shelf now. %s to see the solver's answer again.",
                  runs ? "Press Ctrl+L" : "Reset the page (0)");
}

static Phrase caption_of(Workspace *workspace, CaptionState *state) {
    const Page *const page = workspace_page(workspace);
    const Steps *const steps = workspace_steps(workspace);
    *state = CAPTION_AS_WRITTEN;
    if (steps->of_page && steps->position == 0 && page->text[PAGE_CAPTION])
        return phrase("%s %s", caption_of_lesson(workspace, state).text, steps->shown.caption.text);
    if (workspace_shows_steps(workspace))
        return steps_caption(steps, workspace->viewport.interactive);
    if (workspace->document.answers && workspace_ruling(workspace) == RULING_NONE)
        return awaited_verdict(workspace);
    if (rules_welcome(workspace) && workspace->viewport.interactive)
        return phrase(rules_welcome_is_solved(workspace)
                          ? "You have found it: no order of these disks is shorter."
                          : "Drag the disks into the order that needs the least shelf.");
    if (page_is_lesson(page))
        return caption_of_lesson(workspace, state);
    const char *const caption = page->text[PAGE_CAPTION] ? page->text[PAGE_CAPTION] : "";
    // A verdict quotes a solver's output, which is not mathematics.
    return workspace->document.answers ? phrase("%s", caption) : math_set(caption);
}

static Rect take_top(Rect *area, double height) {
    const Rect top = {area->x, area->y, area->width, height};
    area->y += height;
    area->height -= height;
    return top;
}

// The plot stands beside the shelf, or under it on a narrow screen.
static Rect take_plot(const Workspace *workspace, Rect *area) {
    const bool shown = workspace_shows_plot(workspace);
    if (shown && workspace->screen == SCREEN_NARROW && area->height >= ROOMY_HEIGHT) {
        const double height = round(area->height / 2);
        area->height -= height;
        return (Rect){area->x, rect_bottom(*area), area->width, height};
    }
    const bool fits =
        workspace->screen == SCREEN_LOW || (area->width >= ROOMY_WIDTH && area->height >= ROOMY_HEIGHT / 2);
    const double width = shown && fits ? round(area->width * PLOT_SHARE) : 0;
    area->width -= width;
    return (Rect){rect_right(*area), area->y, width, area->height};
}

// A caption makes sense without the rules' numbers, which mean nothing where the cards are not shown.
static void drop_rule_numbers(Phrase *caption) {
    static const size_t length = sizeof "Rule 1: " - 1;
    for (char *at = caption->text; (at = strstr(at, "Rule ")); at++)
        if (isdigit((unsigned char)at[5]) && at[6] == ':' && at[7] == ' ') {
            memmove(at, at + length, strlen(at + length) + 1);
            if (!*at)
                return;
            *at = (char)toupper((unsigned char)*at);
        }
}

void compose_areas(Workspace *workspace, Canvas *canvas, Rect area) {
    // Captions that change under the hand keep room to spare, so that the shelf holds still.
    const bool live = workspace_shows_steps(workspace) || page_is_lesson(workspace_page(workspace)) ||
                      workspace->document.answers;
    workspace->viewport.caption = caption_of(workspace, &workspace->viewport.caption_state);
    double height = scene_caption_height(canvas, workspace->viewport.caption.text, area.width, live);
    if (live && workspace->previewing && workspace->viewport.caption_area.width == area.width)
        height = cs_max(height, workspace->viewport.caption_area.height);
    const double share = workspace->screen == SCREEN_ROOMY ? CAPTION_SHARE : PHONE_CAPTION_SHARE;
    const bool stacked = workspace->screen == SCREEN_NARROW && area.height >= LEAST_FOR_STACKED_RULES;
    workspace->viewport.caption_area = take_top(&area, cs_min(height, floor(area.height * share)));
    const bool roomy = area.width >= ROOMY_WIDTH && area.height >= ROOMY_HEIGHT;
    const bool rules =
        workspace_shows_steps(workspace) && workspace_steps(workspace)->algorithm == COINSHELF_GREEDY;
    workspace->viewport.rules_area = take_top(&area, !rules    ? 0
                                                     : stacked ? STACKED_RULES_HEIGHT
                                                     : roomy   ? RULES_HEIGHT
                                                               : 0);
    if (rules && !stacked && !roomy)
        drop_rule_numbers(&workspace->viewport.caption);
    workspace->viewport.queue_area = take_top(
        &area, workspace_shows_steps(workspace) && area.height > 5 * QUEUE_HEIGHT ? QUEUE_HEIGHT : 0);
    workspace->viewport.plot_area = take_plot(workspace, &area);
    workspace->viewport.frame = area;
    page_setup_follow_frame(workspace);
}

const char EMPTY_SHELF_NOTE[] = "The shelf is empty. Double-click to add a disk, or paste some radii.";

static const char *empty_note(const Workspace *workspace) {
    if (workspace->placed.count > 0)
        return NULL;
    if (!reader_ended(workspace->watch.reader))
        return "Waiting for disks…";
    return EMPTY_SHELF_NOTE;
}

// The view is shifted so that the disks keep their places while the left wall moves.
static void describe_step(const Workspace *workspace, Scene *scene) {
    const Steps *const steps = workspace_steps(workspace);
    const double shift = steps->shown.offset + steps->shown.margin[CS_LEFT];
    scene->tracks[0].placed = &steps->shown.placed;
    scene->tracks[0].stale = false;
    scene->tracks[0].note = phrase("%s of %s", phrase_count(steps->shown.placed.count).text,
                                   phrase_counted(steps->count, "disk").text);
    scene->view.start -= shift;
    scene->whole.start -= shift;
    scene->step = &steps->shown.picture;
    scene->glide = steps->arriving ? &workspace->glide : NULL;
    scene->hovered = steps->shown.picture.placed;
    scene->layers[LAYER_SUPPORTS] = scene->layers[LAYER_GAPS] = false;
}

static void describe_tracks(const Workspace *workspace, Scene *scene) {
    size_t styles[MAX_TRACKS];
    scene->track_count = tracks_shown(workspace, styles);
    for (size_t i = 0; i < scene->track_count; i++) {
        scene->tracks[i] = tracks_describe(workspace, styles[i]);
        if (styles[i] == workspace->layers.pinned && !scene->tracks[i].stale)
            scene->front = i;
    }
    scene->tracks[0].drawn = true;
    if (styles[0] != COINSHELF_GIVEN) {
        scene->glide = NULL;
        scene->was_at = NULL;
        scene->selected_slot = SIZE_MAX;
        scene->run = (DiskRun){0};
        scene->hint = (Move){0};
    }
    if (workspace_shows_steps(workspace))
        describe_step(workspace, scene);
    const Placement *const placed = scene->tracks[0].placed;
    if (workspace_shows_coverage(workspace))
        coverage_describe(workspace, scene);
    else if (workspace->construction.groups && !workspace_shows_steps(workspace) &&
             placed->count == workspace->placed.count) {
        cs_reduction_decode(&workspace->construction.reduction, placed->id, placed->count,
                            workspace->construction.groups);
        scene->groups = workspace->construction.groups;
    }
}

static SupportPicture describe_support_picture(const Workspace *workspace, const SceneLayout *layout) {
    const CsBounds *const bounds = &workspace->results.bounds;
    const bool held = workspace->layers.on[LAYER_END_TO_END] && workspace->layers.on[LAYER_SUPPORTS] &&
                      !workspace->camera.zoomed && !layout_wraps(layout) &&
                      !workspace_shows_steps(workspace) && workspace->placed.count > 0;
    const double time = held ? 1 : workspace->layers.supports_slide;
    SupportPicture supports = {.drawn = {workspace->supports.unit_radius, workspace->supports.total},
                               .slid = easing_both_ends(time)};
    if (workspace->results.bounds_current)
        supports.best = (SupportSum){bounds->support_unit, bounds->facts.support_bound};
    return supports;
}

// It has a curve for your order, and for each result that is drawn.
static void describe_plot(const Workspace *workspace, Scene *scene) {
    const size_t slot = workspace->selection.slot;
    if (scene->plot_area.width == 0 || slot == SIZE_MAX)
        return;
    scene->plot_name = describe_name(workspace, slot);
    scene->plot = what_if_plot(&workspace->what_if, &workspace->placed, slot, scene->plot_name.text);
    for (size_t i = COINSHELF_GIVEN + 1; i < CS_ALGORITHM_COUNT; i++)
        scene->plot.omitted[i] = !tracks_drawn(workspace, i);
}

static GoalPicture describe_goal(const Workspace *workspace) {
    const GoalProgress *const progress = &workspace->progress;
    if (rules_welcome_is_solved(workspace))
        return (GoalPicture){phrase("Target reached"), true};
    if (progress->goals == 0 || !workspace_page(workspace)->text[PAGE_GOAL])
        return (GoalPicture){0};
    const JudgedGoal *const judged =
        progress_of(progress, &workspace->document.list, workspace->document.page);
    if (!judged)
        return (GoalPicture){.words = phrase("Checking…")};
    if (judged->status == GOAL_UNDECIDED)
        return (GoalPicture){.words = phrase("Undecided: no proof. Go on, and hand it in")};
    if (judged->status == GOAL_NOT_ALLOWED)
        return (GoalPicture){.words = phrase("These disks are not allowed")};
    return (GoalPicture){phrase("%zu of %zu solved", progress->solved, progress->goals),
                         judged->status == GOAL_SOLVED && !workspace->previewing};
}

void compose_scene(const Workspace *workspace, const Theme *theme, Scene *scene) {
    const SceneLayout layout = viewport_layout(workspace);
    *scene = (Scene){.theme = theme,
                     .layout = layout,
                     .view = camera_view(&workspace->camera, &layout),
                     .whole = view_of_bars(&layout, workspace->camera.fit),
                     .zoomed = workspace->camera.zoomed,
                     .reduction = workspace->construction.groups ? &workspace->construction.reduction : NULL,
                     .labels = &workspace_shelf(workspace)->labels,
                     .supports = describe_support_picture(workspace, &layout),
                     .empty_note = empty_note(workspace),
                     .caption = workspace->viewport.caption.text,
                     .caption_state = workspace->viewport.caption_state,
                     .goal = describe_goal(workspace),
                     .ruling = workspace_ruling(workspace),
                     .queue_area = workspace->viewport.queue_area,
                     .rules_area = workspace->viewport.rules_area,
                     .plot_area = workspace->viewport.plot_area,
                     .pointer_rests = workspace_ignores_pointer(workspace),
                     .roles_by_label = workspace->setup.shows_roles,
                     .caption_area = workspace->viewport.caption_area,
                     .shown_overlap = workspace->checks.shown,
                     .was_at = workspace->previewing ? NULL : workspace->changes.was_at,
                     .selected_slot = workspace->selection.slot,
                     .hovered_gap = SIZE_MAX,
                     .hovered = CS_NONE,
                     .handle = !run_is_marked(workspace->selection.run) &&
                               !move_exists(workspace->hint.move) && rules_allow(workspace, MAY_RESIZE),
                     .hint = workspace->hint.move,
                     .snap_radius = workspace->setup.shows_fit ? workspace->selection.room : 0,
                     .run = workspace->selection.run,
                     .claim = tracks_wrong_claim(workspace),
                     .glide = &workspace->glide};
    // The strips keep to the wall of the shelf while a resize slides it.
    if (!scene->zoomed && !layout_wraps(&layout))
        scene->whole.start += workspace->camera.slid;
    memcpy(scene->layers, workspace->layers.on, sizeof scene->layers);
    describe_tracks(workspace, scene);
    describe_plot(workspace, scene);
    headline_explain(workspace, scene);
    bound_describe(workspace, scene);
    marks_describe(workspace, scene);
}
