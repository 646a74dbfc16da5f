// What is left of the interface on a projector: a footer, a pointer that the back row can see, and the blank
// screen.
#include "app/workspace/timeline.h"
#include "window/panels/panels.h"

static const double POINTER_SECONDS = 3, FINGER_WIDTH = 56;

double pointer_fades_in(const Ui *ui, const App *app) {
    return ui->pointer_moved_at + POINTER_SECONDS - app->now;
}

void build_footer(Ui *ui, const App *app, Rect area) {
    static const struct {
        CommandId id;
        const char *text;
    } buttons[] = {{COMMAND_STOP_PRESENTING, "Leave"},
                   {COMMAND_RESET, "Reset"},
                   {COMMAND_NEXT, "→"},
                   {COMMAND_PREVIOUS, "←"}};
    canvas_fill(&ui->canvas, area, ui->theme->paper);
    Point at = {rect_right(area) - 14, rect_centre(area).y};
    if (timeline_length(app->shown) > 1)
        canvas_text(&ui->canvas, at, ALIGN_RIGHT, FONT_SMALL, ui->theme->soft_ink,
                    phrase("%s %zu / %zu", workspace_shows_steps(app->shown) ? "step" : "page",
                           timeline_position(app->shown) + 1, timeline_length(app->shown))
                        .text);
    at.x -= 90;
    // A finger cannot call the buttons up by moving, and has no Esc.
    const bool shown = ui->finger || pointer_fades_in(ui, app) > 0;
    for (size_t i = 0; i < sizeof buttons / sizeof *buttons && shown; i++) {
        const double width =
            cs_max(button_width(ui, buttons[i].text), ui->screen == SCREEN_ROOMY ? 0 : FINGER_WIDTH);
        at.x -= width + 4;
        widget_action(ui, app, (Rect){at.x, area.y + 2, width, area.height - 4}, action_of(buttons[i].id),
                      buttons[i].text, BUTTON_OUTLINED);
    }
    if (!shown || ui->screen != SCREEN_NARROW)
        text_within(&ui->canvas, (Point){14, at.y}, ALIGN_LEFT, FONT_SMALL, ui->theme->soft_ink,
                    app->shown->document.name, at.x - 24);
}

void build_projection(Ui *ui, const App *app) {
    if (app->blank) {
        canvas_fill(&ui->canvas, ui->bounds, (Colour){0, 0, 0, 255});
        widget_hotspot(ui, ui->bounds, HOTSPOT_POINTER, action_control(action_of(COMMAND_BLANK)));
    } else if (pointer_fades_in(ui, app) > 0) {
        canvas_circle(&ui->canvas, ui->pointer, 11, faded(ui->theme->fault, 0.25),
                      solid(ui->theme->fault, 2));
    }
    if (pointer_fades_in(ui, app) <= 0)
        ui->cursor = CURSOR_NONE;
}
