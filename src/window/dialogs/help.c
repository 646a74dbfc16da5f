// The help page: the problem in a few lines, the mouse, and every command's key.
#include "base/memory.h"
#include "window/dialogs/dialogs.h"
#include "window/panels/panels.h"

static const char introduction[] = "Disks stand on a shelf without overlapping, and the span, from the "
                                   "leftmost point to the rightmost, should be as short "
                                   "as possible. Small disks can hide in the gaps under large ones, which "
                                   "makes the best order hard to find. Drag the disks, "
                                   "and see if you can beat the algorithms, whose results lie over yours as "
                                   "dashed outlines. Rest the pointer on any term to "
                                   "have it explained.";

static const char credit[] =
    "Coinshelf " COINSHELF_VERSION
    ", after “Placing your Coins on a Shelf” by Alt, Buchin, Chaplick, Cheong, "
    "Kindermann, Knauer and Stehn (arXiv:1707.01239). Set in Inter, under the SIL Open Font License.";

typedef struct {
    const char *does, *input;
} Entry;

static const Entry mouse_entries[] = {
    {"Reorder", "Drag a disk"},
    {"Resize", "Drag its handle"},
    {"Add a disk", "Double-click a gap"},
    {"Mark a run", "Shift+click"},
    {"Edit a disk", "Right-click"},
    {"Zoom", "Wheel"},
    {"Pan", "Drag empty space"},
    {"Open a file", "Drop it here"},
    {"Cancel, close", "Esc"},
    {"Reach any control", "Tab, then Enter"},
    {"Open the menus", "F10"},
};

// Entries run down one column, then the next.
typedef struct {
    Ui *ui;
    Rect area;
    size_t columns, rows, placed;
} Grid;

enum { MOST_COLUMNS = 4 };
static const double ROW_HEIGHT = 21, GUTTER = 28;

static Rect next_cell(Grid *grid) {
    const size_t column = grid->placed / grid->rows, row = grid->placed % grid->rows;
    const double pitch = (grid->area.width + GUTTER) / (double)grid->columns;
    grid->placed++;
    return (Rect){grid->area.x + pitch * (double)column, grid->area.y + ROW_HEIGHT * (double)row,
                  pitch - GUTTER, ROW_HEIGHT};
}

static void add_entry(Grid *grid, const char *does, const char *input, const char *tip) {
    Ui *const ui = grid->ui;
    const Rect cell = next_cell(grid);
    const double y = rect_centre(cell).y;
    const double width = canvas_text(&ui->canvas, (Point){rect_right(cell), y}, ALIGN_RIGHT, (Font){12, BOLD},
                                     ui->theme->accent, input);
    text_within(&ui->canvas, (Point){cell.x, y}, ALIGN_LEFT, FONT_BODY, ui->theme->ink, does,
                cell.width - width - 8);
    widget_tip(ui, cell, tip);
}

// It does not stay behind at the foot of a column.
static void add_subheading(Grid *grid, const char *text) {
    grid->placed += (grid->placed + 1) % grid->rows == 0;
    const Rect cell = next_cell(grid);
    canvas_box(&grid->ui->canvas, rect_inset(cell, -4, 1), 4, grid->ui->theme->raised, NO_PEN);
    canvas_text(&grid->ui->canvas, (Point){cell.x, rect_centre(cell).y}, ALIGN_LEFT, FONT_STRONG,
                grid->ui->theme->ink, text);
}

static Grid begin_grid(Ui *ui, Rect *area, const char *heading, size_t count) {
    canvas_text(&ui->canvas, (Point){area->x, area->y + 24}, ALIGN_LEFT, FONT_HEADING, ui->theme->soft_ink,
                heading);
    canvas_fill(&ui->canvas, (Rect){area->x, area->y + 36, area->width, 1}, ui->theme->rule);
    area->y += 42;
    const size_t columns = (size_t)cs_clamp((area->width + GUTTER) / 270, 1, MOST_COLUMNS);
    const Grid grid = {ui, *area, columns, (count + columns - 1) / columns, 0};
    area->y += ROW_HEIGHT * (double)grid.rows;
    return grid;
}

static Phrase keys_of(const Command *command) {
    Phrase keys = key_text(command->key);
    if (command->numbered)
        phrase_append(&keys, ", 2, 3");
    if (command->other_key && (command->other_key & KEY_CODE) != '=' && command->other_key != KEY_BACKSPACE)
        phrase_append(&keys, " or %s", key_text(command->other_key).text);
    return keys;
}

void build_help(Ui *ui) {
    const Rect inside =
        widget_dialog(ui, 1160, ui->popup.content > 0 ? ui->popup.content : 600, "Coins on a shelf");
    Rect area = inside;
    area.y = scroller_begin(ui, &ui->popup, (Rect){inside.x, inside.y, inside.width + 16, inside.height});
    area.y +=
        paragraph_draw(&ui->canvas, area, ALIGN_LEFT, (Font){14, REGULAR}, ui->theme->ink, introduction);

    Grid grid = begin_grid(ui, &area, "GETTING AROUND", COUNT_OF(mouse_entries));
    for (size_t i = 0; i < COUNT_OF(mouse_entries); i++)
        add_entry(&grid, mouse_entries[i].does, mouse_entries[i].input, "");

    size_t keyed = 0;
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        keyed += commands[id].key != KEY_NONE;
    // There is a subheading for each menu, and each column may end in a cell that one has left empty.
    grid = begin_grid(ui, &area, "KEYS", keyed + MENU_COUNT - 1 + MOST_COLUMNS - 1);
    Menu menu = MENU_NONE;
    for (CommandId id = 0; id < COMMAND_COUNT; id++) {
        const Command *const command = &commands[id];
        if (command->menu != MENU_NONE && command->menu != menu) {
            menu = command->menu;
            add_subheading(&grid, menu_names[menu]);
        }
        if (command->key != KEY_NONE)
            add_entry(&grid, command->name, keys_of(command).text, command->help);
    }

    area.y += 18;
    area.y += paragraph_draw(&ui->canvas, area, ALIGN_LEFT, FONT_SMALL, ui->theme->soft_ink, credit);
    scroller_end(ui, &ui->popup, area.y);
}

Outcome help_key(Ui *ui, Key key) {
    if (key == KEY_DOWN || key == KEY_UP)
        scroller_move(&ui->popup, key == KEY_DOWN ? 40 : -40);
    else if (key == KEY_PAGE_DOWN || key == KEY_PAGE_UP)
        scroller_move(&ui->popup, (key == KEY_PAGE_DOWN ? 0.9 : -0.9) * ui->popup.area.height);
    return key == '?' || key == KEY_F1 ? OUTCOME_CLOSE : OUTCOME_STAY;
}
