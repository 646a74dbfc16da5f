// What the window tells the user in words: advice, the notice and the tip.
#include "app/view/viewport.h"
#include "app/workspace/rules.h"
#include "app/workspace/timeline.h"
#include "window/panels/panels.h"

#include <string.h>

// Whether Details would bring up the plot of the selected disk, which is out of sight.
static bool points_to_plot(const Ui *ui, const App *app) {
    const Workspace *const shown = app->shown;
    return ui->panel.area.width == 0 && app->interaction.kind == INTERACTION_NONE &&
           shown->selection.slot != SIZE_MAX && !run_is_marked(shown->selection.run) &&
           shown->placed.count <= MOST_PLOTTED_DISKS && action_applies(app, action_of(COMMAND_PLOT));
}

// The most useful clause comes first.
static const char *advice(const App *app) {
    if (app->interaction.kind == INTERACTION_DRAG)
        return "Esc puts it back · The steps under the shelf plot the span for each slot";
    if (app->interaction.kind == INTERACTION_RESIZE)
        return "Esc cancels · The dashed circle is the size that exactly fills the gap";
    if (workspace_shows_steps(app->shown))
        return "Space plays · PageDown and PageUp step";
    if (run_is_marked(app->shown->selection.run))
        return "R reverses the run · Shift+click changes it";
    if (app->shown->construction.groups)
        return "Drag a number · Drop it on another to swap them";
    if (app->shown->selection.slot != SIZE_MAX)
        return "Enter types a radius · Drag the square handle to resize";
    if (app->shown->placed.count == 0)
        return "N adds a disk · Or paste some radii";
    if (workspace_runs_solver(app->shown))
        return "Ctrl+L runs the solver again · So does changing a radius";
    if (app->shown->document.answers)
        return app->shown->attached.referee->watched[0].path ? "The verdict follows the files" : "";
    if (app->shown->checks.check.overlap_count > 0)
        return "J zooms to an overlap · T places the same order tightly";
    return "Drag a disk to move it · Yellow disks hide under others";
}

static const char *advice_for_finger(const App *app) {
    if (app->interaction.kind != INTERACTION_NONE)
        return "";
    // A swipe turns the page too, but not on a plot, on a disk or in a zoomed view.
    if (timeline_length(app->shown) > 1)
        return timeline_can_advance(app->shown, true) ? "Tap → to go on" : "";
    return app->shown->placed.count == 0 ? "Double-tap to add a disk" : "Try dragging a disk · Pinch to zoom";
}

// Where a fault of a file can be seen, or nothing.
static Phrase way_to_fault(const Ui *ui, const App *app) {
    const Checks *const checks = &app->shown->checks;
    if (app->shown->document.answers || workspace_shows_steps(app->shown) ||
        app->interaction.kind != INTERACTION_NONE)
        return phrase("%s", "");
    if (checks->check.disks_at_fault > 0 || cs_claim_is_wrong(checks->check.claim))
        return phrase("%s", app->shows_details ? "" : "See the fault →");
    return checks->first_invalid == SIZE_MAX
               ? phrase("%s", "")
               : phrase("Frame %s is not valid%s", phrase_count(checks->first_invalid + 1).text,
                        ui->finger ? "" : " · Press I to go there");
}

// Both clauses, one or none, as there is room. It stands beside Details, so that it can point there.
void build_advice(Ui *ui, const App *app, Rect area) {
    Phrase text = way_to_fault(ui, app);
    const bool faulty = text.text[0], pointing = !faulty && points_to_plot(ui, app);
    if (!faulty)
        text = rules_bind(app->shown) && !pointing ? allow_in_words(workspace_page(app->shown))
                                                   : phrase("%s", pointing     ? "Plot its radius →"
                                                                  : ui->finger ? advice_for_finger(app)
                                                                               : advice(app));
    char *const second = strstr(text.text, " · ");
    if (second && text_width(&ui->canvas, FONT_SMALL, text.text) > area.width)
        *second = '\0';
    const double width = text_width(&ui->canvas, FONT_SMALL, text.text);
    if (width > area.width)
        return;
    const Colour plain = pointing ? ui->theme->accent : ui->theme->soft_ink;
    canvas_text(&ui->canvas, (Point){rect_right(area), rect_centre(area).y}, ALIGN_RIGHT, FONT_SMALL,
                faulty ? ui->theme->fault : plain, text.text);
    // A click on these words counts as one on Details, which they point to.
    if (pointing)
        widget_hotspot(ui, (Rect){rect_right(area) - width, area.y, width, area.height}, HOTSPOT_POINTER,
                       action_control(action_of(COMMAND_DETAILS)));
}

// Returns the card, which a click on `dismiss` takes down.
static Rect build_notice_card(Ui *ui, Rect frame, double top, bool error, const char *text, double footer,
                              Control dismiss) {
    const Font font = error ? FONT_STRONG : FONT_BODY;
    const double room = cs_clamp(frame.width - 90, 60, 620);
    const Point size = paragraph_size(&ui->canvas, font, text, room);
    const Rect card = {round(rect_centre(frame).x - size.x / 2 - 28), top, size.x + 56, size.y + 20 + footer};
    widget_card(ui, card, error ? ui->theme->fault_wash : ui->theme->panel);
    widget_hotspot(ui, card, HOTSPOT_POINTER, dismiss);
    paragraph_draw(&ui->canvas, (Rect){card.x + 16, card.y + 10, room, 0}, ALIGN_LEFT, font,
                   error ? ui->theme->fault : ui->theme->ink, text);
    canvas_text(&ui->canvas, (Point){rect_right(card) - 18, card.y + 18}, ALIGN_CENTRE, (Font){16, REGULAR},
                ui->theme->soft_ink, "×");
    return card;
}

void build_notice(Ui *ui, const App *app) {
    const Notice *const notice = &app->notice;
    if (notice->kind == NOTICE_NONE)
        return;
    const Rect frame = app->shown->viewport.frame;
    const double top = rect_bottom(viewport_layout(app->shown).header);
    const Rect card =
        build_notice_card(ui, frame, top, notice->kind == NOTICE_ERROR, notice->text.text,
                          app->notice_offers_read_as ? 34 : 0, (Control){CONTROL_NOTICE, notice->kind});
    if (app->notice_offers_read_as)
        widget_action(ui, app, (Rect){card.x + 16, rect_bottom(card) - 37, 90, 26},
                      action_of(COMMAND_READ_AS), NULL, BUTTON_OUTLINED);
    if (app->news_under_error.text[0])
        build_notice_card(ui, frame, rect_bottom(card) + 8, false, app->news_under_error.text, 0,
                          (Control){CONTROL_NOTICE, NOTICE_NEWS});
}

void build_tip(Ui *ui, const App *app) {
    if (!ui->tip.text[0] || ui->pressed.control.kind != CONTROL_NONE)
        return;
    // A tip stays after a tap, so one about the picture keeps to the top, clear of the shelf.
    const Viewport *const viewport = &app->shown->viewport;
    const bool aloft = ui->finger && rect_contains(viewport->frame, ui->pointer);
    const double room = cs_clamp(ui->bounds.width - 40, 40, aloft ? INFINITY : 320);
    const Point size = paragraph_size(&ui->canvas, FONT_SMALL, ui->tip.text, room);
    Rect card = {cs_clamp(ui->pointer.x + 10, 6, ui->bounds.width - size.x - 28), ui->pointer.y + 22,
                 size.x + 22, size.y + 14};
    if (aloft)
        card.y = ui->screen == SCREEN_NARROW ? viewport_layout(app->shown).stage.y : viewport->caption_area.y;
    else if (rect_bottom(card) > ui->bounds.height - 6)
        card.y = ui->pointer.y - card.height - 10;
    canvas_box(&ui->canvas, card, 6, faded(ui->theme->ink, 0.96), NO_PEN);
    paragraph_draw(&ui->canvas, (Rect){card.x + 11, card.y + 7, room, 0}, ALIGN_LEFT, FONT_SMALL,
                   ui->theme->panel, ui->tip.text);
}
