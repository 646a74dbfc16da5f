// A lesson's caption as a place to click and type, with what its formulas come to.
#include "app/teach/caption.h"
#include "window/panels/panels.h"
#include "window/widgets/field.h"

static const double PADDING = 6, REMARK_HEIGHT = 30;
static const char INVITATION[] = "Click to write a caption.";

// The typed text starts about where the caption's does.
static double margin(Rect area) {
    return cs_min(50, area.width * 0.05) + 3;
}

Rect caption_editor_area(Ui *ui, const App *app, Rect scene) {
    if (!action_applies(app, action_of(COMMAND_CAPTION)))
        return (Rect){0};
    const double shown = app->shown->viewport.caption_area.height;
    double height = shown > 0 ? shown : scene_caption_height(&ui->canvas, INVITATION, scene.width, true);
    if (field_focused(ui) == FIELD_CAPTION)
        height = cs_max(height, PADDING + REMARK_HEIGHT +
                                    field_wrapped_height(ui, FIELD_CAPTION, scene.width - 2 * margin(scene)));
    return (Rect){scene.x, scene.y, scene.width, cs_min(height, floor(scene.height * 0.6))};
}

static Phrase remark_on_caption(const Facts *facts, const char *typed, bool *faulty) {
    const FormulaReport report = formula_report(facts, typed);
    *faulty = report.faults.text[0];
    return *faulty                 ? report.faults
           : report.values.text[0] ? report.values
                                   : phrase("Braces hold a live number, such as {span}, {best} or {2 * "
                                            "r(A)}. Enter keeps the caption, and Esc takes it back.");
}

static Phrase remark_on_holds(const Facts *facts, const char *typed, bool *faulty) {
    Phrase fault = {""};
    const Truth truth = *typed ? formula_truth(facts, typed, &fault) : TRUTH_UNDECIDED;
    *faulty = truth == TRUTH_NO;
    return fault.text[0] ? phrase("Not a condition: %s.", fault.text)
           : truth == TRUTH_UNDECIDED
               ? phrase("Type when the caption is true, as in touches(A, B) and hides(G), or same_radii.")
               : phrase("This is %s of the disks as they are now.", truth == TRUTH_YES ? "true" : "false");
}

static Phrase remark_on_goal(const Facts *facts, const char *typed, bool *faulty) {
    Phrase fault = {""};
    const bool met = *typed && formula_truth(facts, typed, &fault) == TRUTH_YES;
    *faulty = met || fault.text[0];
    return fault.text[0] ? phrase("Not a condition: %s.", fault.text)
           : met         ? phrase("The disks meet this goal as they are now.")
                         : phrase("Type the goal, as in span <= best.");
}

static Phrase remark_on_allow(const Facts *facts, const char *typed, bool *faulty) {
    const Phrase fault = allow_fault(typed, facts->written);
    *faulty = fault.text[0];
    return *faulty
               ? phrase("%s.", fault.text)
               : phrase(
                     "List what may be done: order, resize, resize A, add, remove, hint. Empty means order.");
}

// They stand at the right end of the row, which keeps the rest.
static void build_ready_goals(Ui *ui, const App *app, Rect *row) {
    static const char *const names[READY_GOAL_COUNT] = {"Shortest order", "Beat the greedy",
                                                        "Hide the selected disk"};
    const double most = row->width / READY_GOAL_COUNT - 4;
    for (size_t goal = READY_GOAL_COUNT; goal-- > 0;) {
        const double width = cs_min(most, button_width(ui, names[goal]));
        row->width -= width + 4;
        widget_action(ui, app, (Rect){rect_right(*row) + 4, row->y + 3, width, row->height - 6},
                      (Action){COMMAND_READY_GOAL, goal}, names[goal], BUTTON_OUTLINED);
    }
}

static void build_remark(Ui *ui, const App *app, Rect row) {
    const Facts facts = workspace_facts(app->shown);
    bool faulty = false;
    static Phrase (*const remarks[PAGE_TEXT_COUNT])(const Facts *, const char *,
                                                    bool *) = {[PAGE_CAPTION] = remark_on_caption,
                                                               [PAGE_HOLDS] = remark_on_holds,
                                                               [PAGE_GOAL] = remark_on_goal,
                                                               [PAGE_ALLOW] = remark_on_allow};
    if (app->interaction.page_text == PAGE_GOAL)
        build_ready_goals(ui, app, &row);
    const Phrase remark =
        remarks[app->interaction.page_text](&facts, ui->fields[FIELD_CAPTION].line.text, &faulty);
    text_within(&ui->canvas, (Point){row.x, rect_centre(row).y}, ALIGN_LEFT, FONT_SMALL,
                faulty ? ui->theme->fault : ui->theme->soft_ink, remark.text, row.width);
}

void build_caption_editor(Ui *ui, const App *app, Rect area) {
    const bool typing = field_focused(ui) == FIELD_CAPTION, empty = !app->shown->viewport.caption.text[0];
    const Rect inside = rect_inset(area, margin(area), PADDING);
    if (area.height == 0)
        return;
    if (typing || empty)
        canvas_fill(&ui->canvas, area, mixed(ui->theme->paper, ui->theme->accent_wash, 0.6));
    if (typing) {
        const double remark_y = rect_bottom(area) - REMARK_HEIGHT;
        widget_wrapped_field(ui, (Rect){inside.x, inside.y, inside.width, cs_max(0, remark_y - inside.y)},
                             FIELD_CAPTION);
        build_remark(ui, app, rect_inset((Rect){inside.x, remark_y, inside.width, REMARK_HEIGHT}, 7, 0));
        return;
    }
    if (empty)
        text_within(&ui->canvas, (Point){inside.x + 7, area.y + 21}, ALIGN_LEFT, FONT_WRAPPED_FIELD,
                    ui->theme->faint_ink, ui->finger ? "Tap to write a caption." : INVITATION, inside.width);
    // A finger that pages through a lesson lands here all the time, so it edits a caption from the menu.
    if (ui->finger && !empty)
        return;
    if (widget_hotspot(ui, area, HOTSPOT_POINTER, action_control(action_of(COMMAND_CAPTION)))) {
        ui->cursor = CURSOR_TEXT;
        canvas_box(&ui->canvas, inside, 5, NO_COLOUR, solid(ui->theme->rule, 1));
    }
}
