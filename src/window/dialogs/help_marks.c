#include "window/dialogs/help_marks.h"

// The shelf is at height 0, and the middle of the square at x = 0.
static Point at(Point origin, double x, double height) {
    return (Point){origin.x + x, origin.y - height};
}

static void draw_disk(Ui *ui, Point origin, double x, double radius) {
    canvas_circle(&ui->canvas, at(origin, x, radius), radius, ui->theme->disk,
                  solid(ui->theme->track[COINSHELF_GIVEN], 1.3));
}

static void draw_pair(Ui *ui, Point origin, HelpMark mark) {
    const Theme *const theme = ui->theme;
    draw_disk(ui, origin, -22, 22);
    draw_disk(ui, origin, 22, 22);
    if (mark == MARK_CONTACT)
        canvas_line(&ui->canvas, at(origin, -22, 22), at(origin, 22, 22), solid(theme->ink, 2.5));
    else if (mark == MARK_GAP)
        canvas_circle(&ui->canvas, at(origin, 0, 5.5), 5.5, theme->gap, (Pen){theme->gap_ink, 1.2, {1, 2}});
    else
        canvas_circle(&ui->canvas, at(origin, 0, 5.5), 5.5, theme->hidden, solid(theme->hidden_ink, 1.8));
}

static void draw_single(Ui *ui, Point origin, HelpMark mark) {
    const Theme *const theme = ui->theme;
    draw_disk(ui, origin, 0, 19);
    if (mark == MARK_DRAG)
        canvas_text(&ui->canvas, at(origin, 0, 19), ALIGN_CENTRE, FONT_STRONG, theme->ink, "← →");
    else if (mark == MARK_HANDLE)
        canvas_box(&ui->canvas, (Rect){origin.x - 4, origin.y - 42, 8, 8}, 1.5, theme->panel,
                   solid(theme->accent, 1.5));
    else if (mark == MARK_FOOTPOINT)
        canvas_circle(&ui->canvas, origin, 3, theme->ink, NO_PEN);
    else if (mark == MARK_SUPPORT)
        canvas_box(&ui->canvas, (Rect){origin.x - 13, origin.y + 5, 26, 4}, 2, theme->support, NO_PEN);
}

static void draw_bar(Ui *ui, Point origin) {
    const Theme *const theme = ui->theme;
    const Colour colour = theme->track[COINSHELF_GREEDY];
    canvas_clip(&ui->canvas,
                rect_intersection(ui->canvas.clip, (Rect){origin.x - 27, origin.y - 28, 54, 23}));
    for (int side = -1; side <= 1; side += 2)
        canvas_circle(&ui->canvas, at(origin, 24.0 * side, 30), 24, faded(colour, 0.2), solid(colour, 1.2));
    canvas_circle(&ui->canvas, at(origin, 0, 12), 6, theme->hidden, solid(theme->hidden_ink, 1.5));
    canvas_line(&ui->canvas, at(origin, -27, 6), at(origin, 27, 6), solid(colour, 2));
}

void help_mark_draw(Ui *ui, Point corner, HelpMark mark) {
    const Theme *const theme = ui->theme;
    const Rect square = {corner.x, corner.y, HELP_MARK_SIZE, HELP_MARK_SIZE}, clip = ui->canvas.clip;
    const Point origin = {rect_centre(square).x, rect_bottom(square) - 13};
    if (!rects_meet(square, clip))
        return;
    canvas_box(&ui->canvas, square, 8, theme->paper, solid(theme->rule, 1));
    canvas_clip(&ui->canvas, rect_intersection(clip, rect_inset(square, 1, 1)));
    if (mark == MARK_RADII || mark == MARK_LESSON) {
        canvas_text(&ui->canvas, rect_centre(square), ALIGN_CENTRE, FONT_STRONG, theme->accent,
                    mark == MARK_RADII ? "9 4 25" : "2√(rR)");
    } else if (mark == MARK_BAR) {
        draw_bar(ui, origin);
    } else {
        canvas_fill(&ui->canvas, (Rect){square.x, origin.y, square.width, 3}, theme->plank);
        if (mark == MARK_OUTLINE)
            canvas_circle(&ui->canvas, at(origin, 0, 19), 19, NO_COLOUR,
                          track_pen(theme, COINSHELF_GREEDY, 1.4));
        else if (mark == MARK_HIDDEN || mark == MARK_GAP || mark == MARK_CONTACT)
            draw_pair(ui, origin, mark);
        else
            draw_single(ui, origin, mark);
    }
    canvas_clip(&ui->canvas, clip);
}
