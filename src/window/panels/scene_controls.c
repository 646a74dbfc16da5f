// The parts of the picture that answer to the pointer and the keyboard as controls do.
#include "app/interaction/hit_test.h"
#include "app/view/describe.h"
#include "window/panels/panels.h"

static Control bar_control(const Track *track) {
    return action_control((Action){COMMAND_PIN, track->style});
}

// The pointer has the last word, once it has moved.
void bring_to_front(const Ui *ui, Scene *scene) {
    for (size_t pass = 0; pass < (scene->pointer_rests ? 1 : 2) && !ui->inert && !ui->pointer_taken; pass++)
        for (size_t i = 0; i < scene->track_count; i++)
            if (!scene->tracks[i].stale && !scene->tracks[i].concealed &&
                (pass ? rect_contains(scene_bar_area(scene, i), ui->pointer) &&
                            !rect_contains(scene_bar_title(scene, i), ui->pointer)
                      : same_control(ui->focus, bar_control(&scene->tracks[i]))))
                scene->front = i;
}

// Hiding is one of two ways to save shelf. The other is to stand large disks beside small ones.
static Phrase beside_yours(const Track *track, const Placement *yours) {
    const Placement *const placed = track->placed;
    const double saved = placement_span(yours) - placement_span(placed);
    if (track->stale || track->other_disks || placed->overlapping || yours->overlapping ||
        yours->marks_outdated || placed->marks_outdated ||
        cs_meets_bound(placement_span(yours), placement_span(placed)))
        return (Phrase){""};
    return phrase("\nIt is %s shorter than your order, and hides %s where yours hides %s. Large disks beside "
                  "small ones save shelf too.",
                  phrase_number(saved, 4).text, phrase_counted(placed->hidden, "disk").text,
                  phrase_count(yours->hidden).text);
}

static Phrase bar_tip(const Track *track, const Placement *yours, bool can_pin) {
    Phrase tip = phrase(
        "%s",
        track->stale ? "" : phrase("Span %s", phrase_number(placement_span(track->placed), 12).text).text);
    if (track->note.text[0])
        phrase_append(&tip, "%s%s", tip.text[0] ? ", " : "", track->note.text);
    phrase_append(&tip, "%s\n%s%s%s", beside_yours(track, yours).text, track->help, can_pin ? "\n" : "",
                  can_pin ? commands[COMMAND_PIN].help : "");
    return tip;
}

static void build_bar(Ui *ui, const App *app, const Scene *scene, size_t index) {
    const Track *const track = &scene->tracks[index];
    const Rect area = scene_bar_area(scene, index);
    const bool pinned = action_is_on(app, (Action){COMMAND_PIN, track->style});
    if (area.height == 0)
        return;
    if (scene->track_count > 1 &&
        widget_hotspot(ui, area, index ? HOTSPOT_BUTTON : HOTSPOT_POINTER, bar_control(track)) && index)
        ui->cursor = CURSOR_HAND;
    widget_tip(ui, area, bar_tip(track, scene->tracks[0].placed, index > 0 && !pinned && !ui->finger).text);
    widget_focus_ring(ui, rect_inset(area, 2, 2), bar_control(track));
    // On a lesson's page the strip would go with its outline, and leave no title to bring it back.
    if (index > 0 && !track->concealed && !app->shown->layers.bars_when_drawn && !app->presenting) {
        const Rect title = scene_bar_title(scene, index);
        widget_hotspot(ui, title, HOTSPOT_POINTER,
                       action_control((Action){COMMAND_SHOW_RESULT, track->style}));
        widget_tip(ui, title,
                   track->drawn ? "Hide its outline over the shelf." : "Draw its outline over the shelf.");
    }
    if (pinned)
        canvas_box(&ui->canvas, area, 7, NO_COLOUR, solid(ui->theme->track[track->style], 1.4));
}

static void offer_pinned(Ui *ui, const App *app, const Scene *scene) {
    static const char name[] = "Use this order";
    const Action use = {COMMAND_USE_RESULT, app->shown->layers.pinned};
    const double width = button_width(ui, name);
    // Beside the headline, where that leaves room.
    const Rect header = scene->layout.header;
    const double y = scene->zoomed || header.width < 760 ? rect_bottom(header) : rect_centre(header).y - 11;
    if (!app->presenting && scene->front != 0 && scene->tracks[scene->front].style == use.argument &&
        action_applies(app, use))
        widget_action(ui, app, (Rect){rect_right(scene->layout.frame) - width - 10, y, width, 26}, use, name,
                      BUTTON_OUTLINED);
}

// They come and go, so they stand in the picture, where they push no other button aside.
static void offer_ways_back(Ui *ui, const App *app, const Scene *scene) {
    static const char back[] = "Back to the shelf";
    const Steps *const steps = workspace_steps(app->shown);
    const Rect header = scene->layout.header;
    if (app->presenting)
        return;
    if (scene->zoomed)
        widget_action(ui, app, (Rect){header.x + 10, rect_bottom(header), 52, 26}, action_of(COMMAND_FIT),
                      NULL, BUTTON_OUTLINED);
    if (workspace_shows_steps(app->shown) && !steps->of_page)
        widget_action(
            ui, app,
            (Rect){rect_right(header) - button_width(ui, back) - 10, rect_bottom(header),
                   button_width(ui, back), 26},
            action_of(steps->algorithm == COINSHELF_GREEDY ? COMMAND_GREEDY_STEPS : COMMAND_LINEAR_STEPS),
            back, BUTTON_OUTLINED);
}

void build_scene_controls(Ui *ui, const App *app, const Scene *scene, bool with_tip) {
    const InteractionKind kind = app->interaction.kind;
    if (with_tip && !interaction_holds_pointer(&app->interaction))
        widget_tip(ui, scene->layout.frame, describe_hovered(app->shown, scene).text);
    if (kind == INTERACTION_DRAG || kind == INTERACTION_PAN)
        ui->cursor = CURSOR_MOVE;
    else if (scene->front == 0 && (kind == INTERACTION_RESIZE || hit_handle(app->shown, app->pointer)))
        ui->cursor = CURSOR_RESIZE;
    else if (scene->front == 0 && scene->hovered != CS_NONE && !scene->supports.pointed)
        ui->cursor = CURSOR_HAND;
    for (size_t i = 0; i < scene->track_count; i++)
        build_bar(ui, app, scene, i);

    offer_pinned(ui, app, scene);
    offer_ways_back(ui, app, scene);
    plot_hotspot(ui, scene_plot_area(scene));
    widget_hotspot(ui, scene_overview(scene).area, HOTSPOT_SLIDER, (Control){CONTROL_OVERVIEW, 0});
}

void build_page_status(Ui *ui, const App *app, const Scene *scene) {
    const Document *const document = &app->shown->document;
    if (scene->caption_state != CAPTION_AS_WRITTEN)
        widget_action(ui, app, scene_status_button(scene, 0), action_of(COMMAND_RESET), "Reset",
                      BUTTON_OUTLINED);
    if (scene->goal.met && app->shown->welcome.is_task) {
        const Rect place = scene_status_button(scene, 1);
        widget_action(
            ui, app,
            (Rect){place.x, place.y, rect_right(scene_status_button(scene, 0)) - place.x, place.height},
            (Action){COMMAND_LESSON, EXERCISES_LESSON}, "Try the exercises", BUTTON_PRIMARY);
    } else if (scene->goal.met)
        widget_action(ui, app, scene_status_button(scene, 1),
                      action_of(document->page + 1 < document->list.count ? COMMAND_NEXT : COMMAND_HAND_IN),
                      NULL, BUTTON_PRIMARY);
}
