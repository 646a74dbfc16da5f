// The timeline's controls, under the scene.
#include "app/workspace/timeline.h"
#include "window/panels/panels.h"

size_t timeline_dragged_to(const Ui *ui, const App *app) {
    const Rect rail = rect_inset(ui->pressed.rect, 8, 0);
    const double share = cs_clamp((ui->pointer.x - rail.x) / cs_max(rail.width, 1), 0, 1);
    return (size_t)lround(share * (double)(timeline_length(app->shown) - 1));
}

static void build_slider(Ui *ui, const App *app, Rect area) {
    const Theme *const theme = ui->theme;
    const size_t length = timeline_length(app->shown);
    const Rect rail = rect_inset(area, 8, area.height / 2 - 2);
    const double pitch = rail.width / (double)(length - 1), y = rect_centre(rail).y;
    const double knob = rail.x + pitch * (double)timeline_position(app->shown);
    const bool hovered = widget_hotspot(ui, area, HOTSPOT_SLIDER, (Control){CONTROL_TIMELINE, 0});
    canvas_box(&ui->canvas, rail, 2, theme->rule, NO_PEN);
    canvas_box(&ui->canvas, (Rect){rail.x, rail.y, knob - rail.x, rail.height}, 2, faded(theme->accent, 0.5),
               NO_PEN);
    for (size_t i = 0; pitch >= 9 && i < length; i++)
        canvas_circle(&ui->canvas, (Point){rail.x + pitch * (double)i, y}, 3, theme->faint_ink, NO_PEN);
    double marked[PAGE_VERDICT_COUNT] = {-INFINITY, -INFINITY, -INFINITY};
    for (size_t i = 0; i < app->shown->checks.checked && !workspace_shows_steps(app->shown); i++) {
        const PageVerdict verdict = app->shown->checks.verdicts[i];
        const double x = rail.x + pitch * (double)i, half = verdict == PAGE_INVALID ? 10 : 6;
        if (verdict != PAGE_SOUND && x >= marked[verdict] + 2) {
            marked[verdict] = x;
            canvas_box(&ui->canvas, (Rect){x - 1.5, y - half, 3, 2 * half}, 1,
                       verdict == PAGE_INVALID ? theme->fault : theme->hidden_ink, NO_PEN);
        }
    }
    if (isfinite(cs_max(marked[PAGE_INVALID], marked[PAGE_DOUBTFUL])))
        widget_tip(
            ui, area,
            app->shown->document.answers
                ? "A tall red mark is a shelf that the solver got wrong, and a short amber one is undecided."
                : "A tall red mark is a frame with an overlap, and a short amber one claims a wrong span.");
    canvas_circle(&ui->canvas, (Point){knob, y}, hovered ? 8 : 7, theme->accent, solid(theme->panel, 2));
    for (size_t i = 0; i < length && !workspace_shows_steps(app->shown); i++)
        if (progress_is_solved(&app->shown->progress, &app->shown->document.list, i))
            canvas_tick(&ui->canvas, (Point){rail.x + pitch * (double)i, y - 12}, theme->good);
}

static void add_button(Ui *ui, const App *app, Rect *row, CommandId id, const char *text, double width) {
    widget_action(ui, app, (Rect){row->x, row->y, width, row->height}, action_of(id), text, BUTTON_OUTLINED);
    row->x += width + 5;
    row->width -= width + 5;
}

void build_timeline(Ui *ui, const App *app, Rect area) {
    canvas_fill(&ui->canvas, area, ui->theme->panel);
    canvas_fill(&ui->canvas, (Rect){area.x, area.y, area.width, 1}, ui->theme->rule);
    widget_hotspot(ui, area, HOTSPOT_POINTER, (Control){0});
    const bool narrow = ui->screen == SCREEN_NARROW;
    const double arrow = ui->screen == SCREEN_ROOMY ? 32 : 46;
    Rect row = rect_inset(area, narrow ? 8 : 12, 6);
    add_button(ui, app, &row, COMMAND_PREVIOUS, "←", arrow);
    add_button(ui, app, &row, COMMAND_PLAY, app->shown->playback.playing ? "Pause" : "Play", 56);
    add_button(ui, app, &row, COMMAND_NEXT, "→", arrow);
    static const char *const speeds[2 * MOST_DOUBLINGS + 1] = {"¼×", "½×", "1×", "2×", "4×"};
    if (row.width > 120 && !narrow)
        add_button(ui, app, &row, COMMAND_NEXT_SPEED, speeds[app->shown->playback.doublings + MOST_DOUBLINGS],
                   38);
    if (row.width > 330 && action_applies(app, action_of(COMMAND_FIRST_INVALID)))
        add_button(ui, app, &row, COMMAND_FIRST_INVALID,
                   app->shown->document.answers ? "First wrong" : "First invalid", 96);
    const bool plain = workspace_shows_steps(app->shown) || page_is_lesson(workspace_page(app->shown));
    const char *const unit = workspace_shows_steps(app->shown) ? "Step" : "Page";
    const Phrase count = phrase_count(timeline_length(app->shown));
    // The room is that of the last number, so that the slider holds still.
    const double least =
        16 + text_width(&ui->canvas, FONT_STRONG, phrase("%s %s of %s", unit, count.text, count.text).text);
    const double words = row.width > cs_max(180, least + 40)
                             ? cs_max(least, cs_min(plain ? 110 : 230, row.width * 0.4))
                             : row.width;
    const bool changes = app->shown->changes.text.text[0] && !narrow && !workspace_shows_steps(app->shown);
    const Point at = {rect_right(row) - words + 10, rect_centre(row).y};
    text_within(
        &ui->canvas, (Point){at.x, at.y - (changes ? 8 : 0)}, ALIGN_LEFT, FONT_STRONG, ui->theme->ink,
        phrase("%s %s of %s", unit, phrase_count(timeline_position(app->shown) + 1).text, count.text).text,
        words - 10);
    if (changes) {
        text_within(&ui->canvas, (Point){at.x, at.y + 9}, ALIGN_LEFT, FONT_SMALL, ui->theme->soft_ink,
                    app->shown->changes.text.text, words - 10);
        widget_tip(ui, (Rect){at.x, row.y, words, row.height},
                   phrase("Since the frame before: %s.", app->shown->changes.text.text).text);
    }
    if (row.width > words)
        build_slider(ui, app, (Rect){row.x + 6, row.y, row.width - words - 10, row.height});
}
