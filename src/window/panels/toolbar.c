// The menus' buttons, a few commands, and advice in the room that is left.
#include "window/offers.h"
#include "window/panels/panels.h"

static const double GAP = 2, DIVIDER = 13, EDGE = 6;

// It is as wide as `widest`, whatever it says now, and takes that from the left of the row if there is room.
static void add_left(Ui *ui, const App *app, Rect *row, CommandId id, const char *text, const char *widest) {
    const double width = button_width(ui, widest);
    if (width > row->width)
        return;
    widget_action(ui, app, (Rect){row->x, row->y, width, row->height}, action_of(id), text, BUTTON_FLAT);
    row->x += width + GAP;
    row->width -= width + GAP;
}

static void add_right(Ui *ui, const App *app, Rect *row, CommandId id, const char *text) {
    const double width = button_width(ui, text);
    if (width > row->width)
        return;
    widget_action(ui, app, (Rect){rect_right(*row) - width, row->y, width, row->height}, action_of(id), text,
                  BUTTON_FLAT);
    row->width -= width + GAP;
}

// A button that does not apply is greyed and keeps its place, so a second click never lands on another.
static void build_commands(Ui *ui, const App *app, Rect *row) {
    const Workspace *const shown = app->shown;
    const bool narrow = ui->screen == SCREEN_NARROW;
    add_left(ui, app, row, COMMAND_UNDO, "Undo", "Undo");
    if (shown->document.answers)
        add_left(ui, app, row, COMMAND_RELOAD, workspace_runs_solver(shown) ? "Run again" : NULL,
                 "Run again");
    else
        add_left(ui, app, row, COMMAND_HINT,
                 shown->hint.job                 ? (narrow ? "…" : "Thinking…")
                 : move_exists(shown->hint.move) ? "Take it"
                                                 : NULL,
                 narrow ? "Take it" : "Thinking…");
    // A finger has no key for the radius.
    if (ui->finger)
        add_left(ui, app, row, COMMAND_TYPE_RADIUS, "Radius", "Radius");
}

// In a tiny window the menus' buttons share the width, so that every command can still be reached.
static double build_menu_buttons(Ui *ui, Rect row, double room, MenuState *menus, bool modal) {
    double wanted = 0;
    for (Menu menu = MENU_NONE + 1; menu < MENU_COUNT; menu++)
        wanted += button_width(ui, menu_names[menu]) + GAP;
    const bool was_inert = ui->inert;
    ui->inert = modal;
    for (Menu menu = MENU_NONE + 1; menu < MENU_COUNT; menu++) {
        row.width = room < wanted ? room / (MENU_COUNT - 1) - GAP : button_width(ui, menu_names[menu]);
        const Control control = {CONTROL_MENU, menu};
        const Phrase name = phrase(room < wanted ? "%.2s" : "%s", menu_names[menu]);
        widget_button(ui, row, (Button){name.text, control, BUTTON_FLAT, menus->open == menu, false});
        if (!ui->inert)
            ui->hotspots[ui->hotspot_count - 1].kind = HOTSPOT_POINTER;
        if (menus->open == menu && !menus->at_pointer)
            menus->anchor = row;
        row.x += row.width + GAP;
    }
    ui->inert = was_inert;
    return row.x;
}

// One button stands for all the menus, whose names are then at the top of the open one.
static double build_folded_button(Ui *ui, Rect row, MenuState *menus, bool modal) {
    const bool was_inert = ui->inert, open = menus->open != MENU_NONE;
    row.width = button_width(ui, "Menu") + 8;
    ui->inert = modal;
    widget_button(ui, row,
                  (Button){"Menu", {CONTROL_MENU, open ? menus->open : MENU_FILE}, BUTTON_FLAT, open, false});
    if (!modal)
        ui->hotspots[ui->hotspot_count - 1].kind = HOTSPOT_POINTER;
    ui->inert = was_inert;
    if (!menus->at_pointer)
        menus->anchor = row;
    return rect_right(row) + GAP;
}

void build_toolbar(Ui *ui, const App *app, Rect area, MenuState *menus, bool modal) {
    canvas_fill(&ui->canvas, area, ui->theme->panel);
    canvas_fill(&ui->canvas, (Rect){area.x, rect_bottom(area) - 1, area.width, 1}, ui->theme->rule);
    if (menus->open == MENU_NONE)
        widget_hotspot(ui, area, HOTSPOT_POINTER, (Control){0});
    Rect row = rect_inset(area, EDGE, 4);
    const double end = rect_right(row);
    const bool folded = ui->screen == SCREEN_NARROW;
    row.x = DIVIDER + (folded ? build_folded_button(ui, row, menus, modal)
                              : build_menu_buttons(ui, row, row.width, menus, modal));
    row.width = end - row.x;
    if (!folded)
        add_right(ui, app, &row, COMMAND_HELP, "Help");
    add_right(ui, app, &row, COMMAND_DETAILS, "Details");
    if (app->lesson != SIZE_MAX)
        add_right(ui, app, &row, COMMAND_LEAVE_LESSON, "Leave");
    const double start = row.x;
    build_commands(ui, app, &row);
    if (row.x > start)
        canvas_fill(&ui->canvas, (Rect){start - 8, row.y + 5, 1, row.height - 10}, ui->theme->rule);
    build_advice(ui, app, rect_inset(row, 8, 0));
}
