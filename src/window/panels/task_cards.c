// A card for each task that takes a while: what it does, how far it is, and Cancel.
#include "window/panels/panels.h"

// Quicker work shows only its outcome.
static const double QUIET_SECONDS = 0.2;

// Moves the card up, to where the next one goes.
static void build_card(Ui *ui, Rect *card, const char *label, double share, Control cancel, bool cancelled) {
    const double room = card->width - 112;
    widget_card(ui, *card, ui->theme->panel);
    text_within(&ui->canvas, (Point){card->x + 14, card->y + 19}, ALIGN_LEFT, FONT_BODY, ui->theme->ink,
                label, room);
    widget_progress(ui, (Rect){card->x + 14, card->y + 34, room, 6}, share);
    widget_button(
        ui, (Rect){rect_right(*card) - 84, card->y + 13, 72, 28},
        (Button){.text = "Cancel", .control = cancel, .style = BUTTON_OUTLINED, .disabled = cancelled});
    card->y -= card->height + 8;
}

void build_tasks(Ui *ui, const App *app) {
    const Rect frame = app->shown->viewport.frame;
    const double width = cs_clamp(frame.width - 24, 140, 340);
    Rect card = {rect_right(frame) - width - 12, rect_bottom(frame) - 66, width, 54};
    for (const Task *task = app->tasks.first; task; task = task->next)
        if (app->now >= task->began + QUIET_SECONDS)
            build_card(ui, &card, task->label.text, atomic_load(&task->job.share),
                       (Control){CONTROL_CANCEL_TASK, task->number}, job_cancelled(&task->job));
}
