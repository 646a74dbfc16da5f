// The menus' buttons, a few commands, and advice in the room that is left.
#include "window/offers.h"
#include "window/panels/panels.h"

static const double GAP = 2, DIVIDER = 13, EDGE = 6, ROOMY_ROW = 440;

// Each takes its width from one end of the row, if there is that much.
static void add_left(Ui *ui, const App *app, Rect *row, CommandId id, const char *text, ButtonStyle style) {
    const double width = button_width(ui, text ? text : commands[id].name);
    if (width > row->width || !is_offered(ui->front_end, id))
        return;
    widget_action(ui, app, (Rect){row->x, row->y, width, row->height}, action_of(id), text, style);
    row->x += width + GAP;
    row->width -= width + GAP;
}

static void add_right(Ui *ui, const App *app, Rect *row, CommandId id) {
    const double width = button_width(ui, commands[id].name);
    if (width > row->width)
        return;
    widget_action(ui, app, (Rect){rect_right(*row) - width, row->y, width, row->height}, action_of(id), NULL,
                  BUTTON_FLAT);
    row->width -= width + GAP;
}

static void build_commands(Ui *ui, const App *app, Rect *row) {
    const Workspace *const shown = app->shown;
    const bool roomy = row->width > ROOMY_ROW;
    // It comes first where there is no room for all, since the way back from a zoom must not be left out.
    const bool fit_first = ui->screen != SCREEN_ROOMY;
    if (shown->camera.zoomed && fit_first)
        add_left(ui, app, row, COMMAND_FIT, NULL, BUTTON_FLAT);
    // The side panel has these two as well.
    if (!app->details.shown && workspace_shows_steps(shown) && !workspace_steps(shown)->of_page) {
        add_left(ui, app, row,
                 workspace_steps(shown)->algorithm == COINSHELF_GREEDY ? COMMAND_GREEDY_STEPS
                                                                       : COMMAND_LINEAR_STEPS,
                 "Back to the shelf", BUTTON_OUTLINED);
    } else if (!app->details.shown && app->lesson != SIZE_MAX) {
        add_left(ui, app, row, COMMAND_LEAVE_LESSON, NULL, BUTTON_OUTLINED);
    } else if (!workspace_shows_steps(shown)) {
        add_left(ui, app, row, COMMAND_UNDO, NULL, BUTTON_FLAT);
        // A finger has no key for the radius. On a phone, the hint's longer words need the room.
        const bool hinting = shown->hint.job || move_exists(shown->hint.move);
        if (ui->finger && shown->selection.slot != SIZE_MAX && !hinting)
            add_left(ui, app, row, COMMAND_TYPE_RADIUS, "Radius", BUTTON_FLAT);
        else if (roomy || (ui->screen == SCREEN_NARROW && !hinting))
            add_left(ui, app, row, COMMAND_ADD, NULL, BUTTON_FLAT);
        if (shown->document.answers && action_applies(app, action_of(COMMAND_RELOAD)))
            add_left(ui, app, row, COMMAND_RELOAD, workspace_runs_solver(shown) ? "Run again" : NULL,
                     BUTTON_OUTLINED);
        if (!shown->document.answers)
            add_left(ui, app, row, COMMAND_HINT,
                     shown->hint.job                 ? "Thinking…"
                     : move_exists(shown->hint.move) ? "Make the move"
                                                     : NULL,
                     BUTTON_FLAT);
    }
    if (shown->camera.zoomed && !fit_first)
        add_left(ui, app, row, COMMAND_FIT, NULL, BUTTON_FLAT);
    if (roomy && !workspace_shows_steps(shown) &&
        (!shown->document.answers || workspace_measures_solver(shown)) &&
        shown->placed.count <= WORSENING_MOST_DISKS)
        add_left(ui, app, row, COMMAND_WORSEN, NULL, BUTTON_FLAT);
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
        add_right(ui, app, &row, COMMAND_HELP);
    add_right(ui, app, &row, COMMAND_DETAILS);
    const double start = row.x;
    build_commands(ui, app, &row);
    if (row.x > start)
        canvas_fill(&ui->canvas, (Rect){start - 8, row.y + 5, 1, row.height - 10}, ui->theme->rule);
    build_advice(ui, app, rect_inset(row, 8, 0));
}
