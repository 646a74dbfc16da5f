// The menus' buttons, and as many commands beside them as there is room for.
#include "base/memory.h"
#include "window/panels/panels.h"

enum { MOST_IN_GROUP = 4 };
static const double GAP = 2, DIVIDER = 15, EDGE = 10;

typedef struct {
    size_t count;
    CommandId members[MOST_IN_GROUP];
    int rank; // groups with a higher rank give way first
} Group;

static const Group left_groups[] = {
    {3, {COMMAND_UNDO, COMMAND_REDO, COMMAND_ADD}, 2},
    {4, {COMMAND_FOOTPOINTS, COMMAND_SUPPORTS, COMMAND_GAPS, COMMAND_CONTACTS}, 1},
    {2, {COMMAND_LANES, COMMAND_FIT}, 3},
};
static const Group right_group = {1, {COMMAND_HELP}, 0};

static double group_width(const Ui *ui, const Group *group) {
    double width = DIVIDER;
    for (size_t i = 0; i < group->count; i++)
        width += button_width(ui, commands[group->members[i]].name) + GAP;
    return width;
}

static double build_group(Ui *ui, const App *app, Rect row, const Group *group) {
    row.x += DIVIDER;
    for (size_t i = 0; i < group->count; i++) {
        row.width = button_width(ui, commands[group->members[i]].name);
        widget_action(ui, app, row, action_of(group->members[i]), NULL, BUTTON_FLAT);
        row.x += row.width + GAP;
    }
    return row.x;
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

void build_toolbar(Ui *ui, const App *app, Rect area, MenuState *menus, bool modal) {
    canvas_fill(&ui->canvas, area, ui->theme->panel);
    canvas_fill(&ui->canvas, (Rect){area.x, rect_bottom(area) - 1, area.width, 1}, ui->theme->rule);
    if (menus->open == MENU_NONE)
        widget_hotspot(ui, area, HOTSPOT_POINTER, (Control){0});
    Rect row = {area.x + EDGE, area.y + 9, 0, 30};
    row.x = build_menu_buttons(ui, row, area.width - 2 * EDGE, menus, modal);
    const double right_x = rect_right(area) - EDGE - group_width(ui, &right_group);
    bool shown[COUNT_OF(left_groups)] = {false};
    double room = right_x - row.x;
    for (int rank = 1; rank <= (int)COUNT_OF(left_groups); rank++) {
        for (size_t i = 0; i < COUNT_OF(left_groups); i++) {
            if (left_groups[i].rank == rank && group_width(ui, &left_groups[i]) <= room) {
                shown[i] = true;
                room -= group_width(ui, &left_groups[i]);
            }
        }
    }
    for (size_t i = 0; i < COUNT_OF(left_groups); i++) {
        if (shown[i]) {
            canvas_fill(&ui->canvas, (Rect){row.x + 6, row.y + 5, 1, 20}, ui->theme->rule);
            row.x = build_group(ui, app, row, &left_groups[i]);
        }
    }
    if (room >= 0)
        build_group(ui, app, (Rect){right_x, row.y, 0, row.height}, &right_group);
}
