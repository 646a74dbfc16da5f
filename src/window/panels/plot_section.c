// The part of the panel that plots the span against the selected disk's radius.
#include "app/view/describe.h"
#include "window/panels/panels.h"

// The plot takes a share of the panel's height, so that its key is in sight in a small window too.
static const double HEIGHT_SHARE = 0.24, LEAST_HEIGHT = 150, MOST_HEIGHT = 240;
// The pointer is taken this far to either side, so that the handle can be caught at the plot's edge.
static const double OVERHANG = 6;

static Plot plot_of(const Workspace *workspace, const char *name) {
    return what_if_plot(&workspace->what_if, &workspace->placed, workspace->selection.slot, name);
}

bool plot_hotspot(Ui *ui, Rect area) {
    const bool pointed = area.width > 0 && widget_hotspot(ui, rect_inset(area, -OVERHANG, 0), HOTSPOT_SLIDER,
                                                          (Control){CONTROL_PLOT, 0});
    if (pointed)
        ui->cursor = CURSOR_HAND;
    return pointed;
}

void build_plot(Column *column, const App *app) {
    Ui *const ui = column->ui;
    if (!action_applies(app, action_of(COMMAND_PLOT)))
        return;
    if (app->shown->placed.count > MOST_PLOTTED_DISKS) {
        column_note(column, phrase("The span is plotted against a radius for up to %s disks.",
                                   phrase_count(MOST_PLOTTED_DISKS).text)
                                .text);
        if (app->shown->selection.room > 0)
            column_number(column, "Hides up to radius", app->shown->selection.room,
                          "Up to this radius the disk adds nothing to the span.");
        return;
    }
    const Phrase name = describe_name(app->shown, app->shown->selection.slot);
    const Plot plot = plot_of(app->shown, name.text);
    const Phrase invitation = phrase("Drag in the plot to resize %s.", name.text);
    const Rect title = column_row(column, 28);
    text_within(&ui->canvas, (Point){title.x, title.y + 17}, ALIGN_LEFT, FONT_STRONG, ui->theme->ink,
                "If its radius were different", title.width);
    const Rect area =
        column_row(column, round(cs_clamp(HEIGHT_SHARE * ui->panel.area.height, LEAST_HEIGHT, MOST_HEIGHT)));
    plot_draw(&ui->canvas, ui->theme, &plot, area);
    if (plot_hotspot(ui, area)) {
        const Phrase marks = plot_describe_at(&plot, area, ui->pointer.x);
        widget_tip(ui, area, marks.text[0] ? marks.text : invitation.text);
    }
    column->y += 4;
    column->y += plot_draw_key(&ui->canvas, ui->theme, &plot, column_row(column, 0));
    column_note(column, invitation.text);
    column->y += 4;
}

double plot_dragged_to(const Ui *ui, const App *app) {
    const Plot plot = plot_of(app->shown, "");
    return plot_radius_at(&plot, rect_inset(ui->pressed.rect, OVERHANG, 0), ui->pointer.x);
}
