// The layout of the window, and what floats over it: notices and tips.
#include "app/describe.h"
#include "app/gesture.h"
#include "app/loading.h"
#include "app/picture.h"
#include "app/run.h"
#include "window/dialogs.h"
#include "window/field.h"
#include "window/parts.h"

static const double TIP_DELAY = 0.45, TOOLBAR_HEIGHT = 48, STATUS_HEIGHT = 28, TRANSPORT_HEIGHT = 48,
                    FOOTER_HEIGHT = 28, NARROW_PANEL = 248;

void ui_close_popup(Ui *ui, size_t argument) {
    (void)argument;
    ui->menu = MENU_NONE;
    ui->dialog = DIALOG_NONE;
    ui->menu_at_pointer = false;
    ui->focus = (Reaction){0};
    ui->popup = (Scroller){0};
    ui->pressed = (Hotspot){0};
    ui->intent.kind = INTENT_NONE;
    ui->problem.text[0] = '\0';
    listing_free(&ui->browser.listing);
    loading_cancel(ui->app);
}

void ui_free(Ui *ui) {
    listing_free(&ui->browser.listing);
    canvas_free(&ui->canvas);
}

bool ui_is_modal(const Ui *ui) {
    return ui->dialog != DIALOG_NONE || ui->app->loading;
}

void ui_focus(Ui *ui, Reaction to) {
    const FieldId left = field_focused(ui);
    if (left != FIELD_COUNT && !same_reaction(ui->focus, to))
        commit_field(ui, left);
    ui->focus = to;
}

void ui_complain(Ui *ui, Phrase problem) {
    if (ui->dialog != DIALOG_NONE)
        ui->problem = problem;
    else
        app_fail(ui->app, "%s", problem.text);
}

void ui_open_dialog(Ui *ui, DialogKind dialog) {
    gesture_cancel(ui->app);
    ui_close_popup(ui, 0);
    ui->dialog = dialog;
}

static const char *status_text(const App *app) {
    if (app->gesture.kind == GESTURE_MOVE)
        return "The steps under the shelf show the span for each slot · Release to drop · Esc puts it back";
    if (app->gesture.kind == GESTURE_RESIZE)
        return "The dashed circle is the size that exactly fills the gap · Esc cancels";
    if (app->steps.active)
        return "PageDown and PageUp step · Space plays · Click a disk to get your shelf back";
    if (run_is_marked(app))
        return "R reverses the run · Shift+click or Ctrl+← → changes it";
    if (app->groups)
        return "Drag one number onto another to swap them · Wheel to zoom · ? for help";
    if (app->selected != SIZE_MAX)
        return "Drag the square handle to resize · Shift+click another disk to mark a run · ? for help";
    return "Drag a disk to reorder it · Double-click a gap to fill it · Wheel to zoom · ? for help";
}

static void build_status(Ui *ui, Rect area) {
    canvas_fill(&ui->canvas, area, ui->theme->raised);
    widget_hotspot(ui, area, HOTSPOT_POINTER, (Reaction){0});
    text_within(&ui->canvas, (Point){16, rect_centre(area).y}, ALIGN_LEFT, FONT_SMALL, ui->theme->soft_ink,
                status_text(ui->app), area.width - 32);
}

static void dismiss_notice(Ui *ui, size_t argument) {
    (void)argument;
    ui->app->notice.kind = NOTICE_NONE;
}

static void build_notice(Ui *ui) {
    const Notice *const notice = &ui->app->notice;
    if (notice->kind == NOTICE_NONE)
        return;
    const bool error = notice->kind == NOTICE_ERROR;
    const Rect frame = ui->app->frame;
    const Font font = error ? FONT_STRONG : FONT_BODY;
    const double room = cs_clamp(frame.width - 90, 60, 620);
    const Point size = paragraph_size(&ui->canvas, font, notice->text.text, room);
    const Rect card = {round(rect_centre(frame).x - size.x / 2 - 28), frame.y + 52, size.x + 56, size.y + 20};
    widget_card(ui, card, error ? ui->theme->fault_wash : ui->theme->panel);
    widget_hotspot(ui, card, HOTSPOT_POINTER, (Reaction){dismiss_notice, 0});
    paragraph_draw(&ui->canvas, (Rect){card.x + 16, card.y + 10, room, 0}, ALIGN_LEFT, font,
                   error ? ui->theme->fault : ui->theme->ink, notice->text.text);
    canvas_text(&ui->canvas, (Point){rect_right(card) - 18, card.y + 18}, ALIGN_CENTRE, (Font){16, REGULAR},
                ui->theme->soft_ink, "×");
}

static bool tip_is_due(const Ui *ui) {
    return ui->app->now >= ui->pointer_still_since + TIP_DELAY;
}

static void build_tip(Ui *ui) {
    if (!ui->tip.text[0] || !tip_is_due(ui) || ui->pressed.reaction.handler)
        return;
    const double room = cs_clamp(ui->bounds.width - 40, 40, 320);
    const Point size = paragraph_size(&ui->canvas, FONT_SMALL, ui->tip.text, room);
    Rect card = {cs_clamp(ui->pointer.x + 10, 6, ui->bounds.width - size.x - 28), ui->pointer.y + 22,
                 size.x + 22, size.y + 14};
    if (rect_bottom(card) > ui->bounds.height - 6)
        card.y = ui->pointer.y - card.height - 10;
    canvas_box(&ui->canvas, card, 6, faded(ui->theme->ink, 0.96), NO_PEN);
    paragraph_draw(&ui->canvas, (Rect){card.x + 11, card.y + 7, room, 0}, ALIGN_LEFT, FONT_SMALL,
                   ui->theme->panel, ui->tip.text);
}

static void drag_overview(Ui *ui, size_t argument) {
    (void)argument;
    Scene scene;
    picture_describe(ui->app, &scene);
    const Lane whole = scene_overview(&scene);
    if (whole.area.width > 0)
        camera_centre(&ui->app->camera, &scene.layout,
                      lane_position(&whole, ui->pointer.x) - whole.placed->geometry.left, 0);
}

static void explain_scene(Ui *ui, const Scene *scene) {
    const App *const app = ui->app;
    if (tip_is_due(ui) && app->gesture.kind == GESTURE_NONE)
        widget_tip(ui, app->frame, describe_hovered(app).text);
    for (size_t i = 0; i < scene->track_count; i++)
        widget_tip(ui, scene_bar_caption(scene, i), scene->tracks[i].help);
    widget_tip(ui, scene_support_caption(&ui->canvas, scene), commands[COMMAND_SUPPORTS].help);
    if (app->gesture.kind == GESTURE_MOVE || app->gesture.kind == GESTURE_PAN)
        ui->cursor = CURSOR_MOVE;
    else if (app->gesture.kind == GESTURE_RESIZE || gesture_on_handle(app, app->pointer))
        ui->cursor = CURSOR_RESIZE;
    else if (app->hovered != CS_NONE)
        ui->cursor = CURSOR_HAND;
    widget_hotspot(ui, scene_overview(scene).area, HOTSPOT_SLIDER, (Reaction){drag_overview, 0});
}

static double panel_width(double window_width) {
    if (window_width < 600)
        return 0;
    return window_width < 1000 ? NARROW_PANEL : 284;
}

// A part that has no room has no width or no height.
typedef struct {
    Rect scene, transport, panel, status;
    bool panel_floats;
} Areas;

static Areas tile(const Ui *ui) {
    const Rect bounds = ui->bounds;
    if (ui->app->presenting)
        return (Areas){.scene = {0, 0, bounds.width, cs_max(1, bounds.height - FOOTER_HEIGHT)},
                       .status = {0, bounds.height - FOOTER_HEIGHT, bounds.width, FOOTER_HEIGHT}};
    const double status = bounds.height < 320 ? 0 : STATUS_HEIGHT, panel = panel_width(bounds.width);
    const Rect body = {0, TOOLBAR_HEIGHT, bounds.width - panel,
                       cs_max(1, bounds.height - TOOLBAR_HEIGHT - status)};
    const double transport =
        timeline_length(ui->app) > 1 && body.height > 3 * TRANSPORT_HEIGHT ? TRANSPORT_HEIGHT : 0;
    return (Areas){{body.x, body.y, body.width, body.height - transport},
                   {body.x, rect_bottom(body) - transport, body.width, transport},
                   {rect_right(body), body.y, panel, body.height},
                   {0, bounds.height - status, bounds.width, status},
                   false};
}

static Areas divide(const Ui *ui) {
    Areas areas = tile(ui);
    areas.panel_floats = ui->panel_floats && areas.panel.width == 0;
    if (areas.panel_floats) {
        const double width = cs_min(NARROW_PANEL, areas.scene.width);
        areas.panel = (Rect){areas.scene.width - width, areas.scene.y, width, areas.scene.height};
    }
    return areas;
}

static void build_controls(Ui *ui, const Areas *areas, const Scene *scene) {
    ui->panel.area = areas->panel;
    if (ui->app->presenting)
        build_footer(ui, areas->status);
    else
        build_toolbar(ui, (Rect){0, 0, ui->bounds.width, TOOLBAR_HEIGHT});
    if (areas->transport.height > 0)
        build_transport(ui, areas->transport);
    if (areas->panel.width > 0)
        build_panel(ui, areas->panel, areas->panel_floats ? NULL : scene);
    if (areas->status.height > 0 && !ui->app->presenting)
        build_status(ui, areas->status);
}

void ui_build(Ui *ui, bool with_scene) {
    App *const app = ui->app;
    const Areas areas = divide(ui);
    canvas_begin(&ui->canvas, ui->bounds, ui->ruler);
    picture_arrange(app, &ui->canvas, areas.scene);
    ui->theme = picture_theme(app);
    ui->hotspot_count = 0;
    ui->tip.text[0] = '\0';
    ui->cursor = CURSOR_ARROW;
    if (field_focused(ui) <= FIELD_SIZE && (areas.panel.width == 0 || app->selected == SIZE_MAX))
        ui->focus = (Reaction){0};
    app->typing = field_focused(ui) <= FIELD_SIZE;
    ui->inert = ui_is_modal(ui) || ui->menu != MENU_NONE;

    Scene scene;
    picture_describe(app, &scene);
    if (with_scene)
        scene_draw(&ui->canvas, &scene, &app->visible);
    explain_scene(ui, &scene);
    build_controls(ui, &areas, &scene);
    build_notice(ui);

    ui->inert = false;
    if (ui->menu != MENU_NONE)
        build_menu(ui);
    else if (ui->dialog != DIALOG_NONE)
        dialogs[ui->dialog]->build(ui);
    else if (app->loading)
        build_loading(ui);
    if (app->presenting)
        build_projection(ui);
    else
        build_tip(ui);
}

double ui_tick(Ui *ui, double now) {
    double wait = app_tick(ui->app, now);
    ui->panel_floats &= field_focused(ui) <= FIELD_SIZE || ui->pressed.reaction.handler;
    if (ui->app->recovery.orphan.lock.held && !ui->offered_recovery && !ui_is_modal(ui) &&
        !ui->app->presenting) {
        ui->offered_recovery = true;
        ui_open_dialog(ui, DIALOG_RECOVERY);
    }
    if (ui->app->presenting && pointer_fades_in(ui) > 0)
        wait = cs_min(wait, pointer_fades_in(ui));
    return tip_is_due(ui) ? wait : cs_min(wait, ui->pointer_still_since + TIP_DELAY - now);
}
