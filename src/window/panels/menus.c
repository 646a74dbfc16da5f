// The drop-down menus, read from the table of commands.
#include "io/examples.h"
#include "window/offers.h"
#include "window/panels/panels.h"

const char *const menu_names[MENU_COUNT] = {"",     "File",  "Edit",     "Arrange",
                                            "View", "Steps", "Examples", "Lessons"};

static const double GROUP_GAP = 9, PADDING = 6;
// The names of the folded menus, and Help, stand in two rows.
enum { NAMES_IN_A_ROW = 4 };
static const double FINGER_ROW = 40;

typedef struct {
    Action action;
    const char *name;
    const char *reason; // a second line, or NULL
    bool starts_group;
} Item;

enum { MOST_ITEMS = COMMAND_COUNT };

static size_t list_items(const FrontEnd *front_end, const App *app, Menu menu, Item *items) {
    size_t count = 0;
    for (; menu == MENU_EXAMPLES && count < example_count; count++)
        items[count] = (Item){{COMMAND_EXAMPLE, count}, examples[count].title, examples[count].reason, false};
    for (; menu == MENU_LESSONS && count < LESSON_COUNT; count++)
        items[count] = (Item){{COMMAND_LESSON, count}, lessons[count].title, NULL, false};
    for (CommandId id = 0; id < COMMAND_COUNT; id++) {
        if (commands[id].menu == menu && !commands[id].key_only && is_offered(front_end, id) &&
            action_is_shown(app, action_of(id))) {
            items[count] =
                (Item){action_of(id), commands[id].name, NULL, commands[id].starts_group && count > 0};
            count++;
        }
    }
    for (size_t style = COINSHELF_GIVEN + 1; menu == MENU_LESSON_LAYERS && style < CS_ALGORITHM_COUNT;
         style++)
        items[count++] = (Item){
            {COMMAND_SHOW_RESULT, style}, cs_algorithms[style].title, NULL, style == COINSHELF_GIVEN + 1};
    return count;
}

static double item_height(const Ui *ui, const Item *item) {
    return item->reason ? 46 : ui->finger ? FINGER_ROW : 26;
}

static void build_item(Ui *ui, const App *app, Rect row, const Item *item, Menu menu) {
    const Theme *const theme = ui->theme;
    const bool applies = action_applies(app, item->action);
    const Control control = action_control(item->action);
    const bool hovered = applies && widget_hotspot(ui, row, HOTSPOT_BUTTON, control);
    offer_refusal(ui, app, row, item->action);
    if (ui->focus.kind != CONTROL_NONE ? same_control(ui->focus, control) : hovered)
        canvas_box(&ui->canvas, row, 5, theme->accent_wash, NO_PEN);
    const Point at = {row.x + (menu == MENU_EXAMPLES ? 12 : 28),
                      row.y + (item->reason ? 14 : row.height / 2)};
    if (action_is_on(app, item->action))
        canvas_tick(&ui->canvas, (Point){row.x + 14, at.y}, theme->accent);
    const double key_width = canvas_text(&ui->canvas, (Point){rect_right(row) - 10, at.y}, ALIGN_RIGHT,
                                         FONT_SMALL, applies ? theme->soft_ink : theme->faint_ink,
                                         ui->finger ? "" : shortcut_text(ui->front_end, item->action).text);
    text_within(&ui->canvas, at, ALIGN_LEFT, item->reason ? FONT_STRONG : FONT_BODY,
                applies ? theme->ink : theme->faint_ink, item->name, row.width - key_width - 44);
    if (item->reason)
        text_within(&ui->canvas, (Point){at.x, at.y + 18}, ALIGN_LEFT, FONT_SMALL, theme->soft_ink,
                    item->reason, rect_right(row) - 8 - at.x);
    else
        widget_tip(ui, row,
                   item->action.id == COMMAND_LESSON ? lessons[item->action.argument].reason
                                                     : commands[item->action.id].help);
}

static void build_names(Ui *ui, const App *app, Rect area, Menu open) {
    const double pitch = area.width / NAMES_IN_A_ROW;
    for (Menu menu = MENU_NONE + 1; menu <= MENU_COUNT; menu++) {
        const size_t across = (menu - 1U) % NAMES_IN_A_ROW, down = (menu - 1U) / NAMES_IN_A_ROW;
        const Rect place = {area.x + pitch * (double)across, area.y + FINGER_ROW * (double)down, pitch,
                            FINGER_ROW};
        const Control control = {menu == open ? CONTROL_NONE : CONTROL_MENU, menu};
        if (menu == MENU_COUNT)
            widget_action(ui, app, place, action_of(COMMAND_HELP), NULL, BUTTON_FLAT);
        else
            widget_button(ui, place, (Button){menu_names[menu], control, BUTTON_FLAT, menu == open, false});
        // The arrow keys up and down keep to the items.
        ui->hotspots[ui->hotspot_count - 1].kind = HOTSPOT_POINTER;
    }
    canvas_fill(&ui->canvas, (Rect){area.x, rect_bottom(area) - PADDING, area.width, 1}, ui->theme->rule);
}

void build_menu(Ui *ui, const App *app, const MenuState *menu) {
    Item items[MOST_ITEMS];
    const size_t count = list_items(ui->front_end, app, menu->open, items);
    const bool folded = ui->screen == SCREEN_NARROW && !menu->at_pointer;
    const double names = folded ? 2 * (FINGER_ROW + PADDING) : 0;
    Rect card = {menu->anchor.x + (menu->at_pointer ? 4 : 0), rect_bottom(menu->anchor) + 5,
                 folded ? ui->bounds.width : 280, 2 * PADDING + names};
    for (size_t i = 0; i < count; i++) {
        card.height += item_height(ui, &items[i]) + (items[i].starts_group ? GROUP_GAP : 0);
        if (items[i].reason)
            card.width = cs_max(card.width, text_width(&ui->canvas, FONT_SMALL, items[i].reason) + 40);
    }
    card.width = cs_min(card.width, ui->bounds.width - 8);
    if (menu->at_pointer)
        card.y = cs_max(6, cs_min(card.y, ui->bounds.height - card.height - 6));
    card.height = cs_min(card.height, ui->bounds.height - card.y - 6);
    card.x = cs_min(card.x, ui->bounds.width - card.width - 4);
    widget_card(ui, card, ui->theme->panel);
    if (folded)
        build_names(ui, app, (Rect){card.x + PADDING, card.y + PADDING, card.width - 2 * PADDING, names},
                    menu->open);
    double y = scroller_begin(
        ui, &ui->popup,
        rect_inset((Rect){card.x, card.y + names, card.width, card.height - names}, 0, PADDING));
    for (size_t i = 0; i < count; i++) {
        if (items[i].starts_group) {
            canvas_fill(&ui->canvas, (Rect){card.x + 1, y + 4, card.width - 2, 1}, ui->theme->rule);
            y += GROUP_GAP;
        }
        build_item(ui, app, (Rect){card.x + PADDING, y, card.width - 2 * PADDING, item_height(ui, &items[i])},
                   &items[i], menu->open);
        y += item_height(ui, &items[i]);
    }
    scroller_end(ui, &ui->popup, y);
}
