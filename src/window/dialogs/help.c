// The help: what a newcomer needs, then what the picture's marks mean, then the mouse and every key.
#include "base/memory.h"
#include "window/dialogs/dialogs.h"
#include "window/dialogs/help_marks.h"
#include "window/offers.h"
#include "window/panels/panels.h"

static const char introduction[] =
    "Order the disks so that they take as little of the shelf as you can. That length is the span.";

typedef struct {
    HelpMark mark;
    const char *title, *text;
} Topic;

static const Topic first_steps[] = {
    {MARK_DRAG, "Drag a disk", "The others close up, and the span follows. Undo takes it back."},
    {MARK_HIDDEN, "Yellow disks hide", "They fit under larger ones, and add nothing to the span."},
    {MARK_BAR, "Point at a strip", "That algorithm's result comes to the front. Click to pin it there."},
    {MARK_HANDLE, "Add or resize a disk",
     "Double-click a gap to fill it. Click a disk, and drag its square handle."},
    {MARK_RADII, "Bring your own radii", "Paste them, open a file from the File menu, or drop one here."},
    {MARK_LESSON, "Take a lesson", "The Lessons menu explains the ideas, one page at a time."},
};

static const Topic first_steps_for_finger[] = {
    {MARK_DRAG, "Drag a disk", "The others close up, and the span follows. Undo takes it back."},
    {MARK_HIDDEN, "Yellow disks hide", "They fit under larger ones, and add nothing to the span."},
    {MARK_BAR, "Tap a strip", "That algorithm's result comes to the front. Tap again to put it back."},
    {MARK_HANDLE, "Add or resize a disk",
     "Double-tap a gap to fill it. Tap a disk, and drag its square handle."},
    {MARK_RADII, "Bring your own radii", "Open a file from the File menu."},
    {MARK_LESSON, "Take a lesson",
     "Choose one from the Lessons menu. The arrows at the bottom turn its pages."},
};

static const Topic legend[] = {
    {MARK_DISK, "Filled disks", "Your order, with each disk as far left as it goes."},
    {MARK_HIDDEN, "Yellow, with a heavy rim", "A hidden disk. Without it the span would be the same."},
    {MARK_OUTLINE, "Dashed outlines", "Where an algorithm puts the disks, in the colour of its strip."},
    {MARK_BAR, "Strips", "The bottom slice of each result, to scale. Its title switches its outline."},
    {MARK_GAP, "Gaps (G)", "Each holds the largest disk that would fit there."},
    {MARK_FOOTPOINT, "Footpoints (P)", "Where the disks touch the shelf."},
    {MARK_SUPPORT, "Supports (S)", "Shelf that a disk has to itself. No order is shorter than their total."},
    {MARK_CONTACT, "Contacts (C)", "Which disks touch. The bold chain from wall to wall fixes the span."},
};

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
    {"Pin a result", "Click its strip"},
    {"Zoom", "Wheel"},
    {"Pan", "Drag empty space"},
    {"Open a file", "Drop it here"},
    {"Cancel, close", "Esc"},
    {"Reach any control", "Tab, then Enter"},
    {"Open the menus", "F10"},
};

static const Entry finger_entries[] = {
    {"Reorder", "Drag a disk"},
    {"Resize", "Drag its handle"},
    {"Add a disk", "Double-tap a gap"},
    {"Pin a result", "Tap its strip"},
    {"Zoom", "Pinch"},
    {"Turn the page", "Tap ← or →"},
};

// Entries run down one column, then the next.
typedef struct {
    Ui *ui;
    Rect area;
    size_t columns, rows, placed;
} Grid;

enum { MOST_COLUMNS = 3 };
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
    const size_t columns = (size_t)cs_clamp((area->width + GUTTER) / 250, 1, MOST_COLUMNS);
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

// Each of these builds from the top of the area, and returns the y at which it stops.
static double build_topics(Ui *ui, Rect area, const Topic *topics, size_t count) {
    const size_t columns = area.width < 560 ? 1 : 2;
    const double pitch = (area.width + GUTTER) / (double)columns, indent = HELP_MARK_SIZE + 16;
    double bottom = area.y;
    for (size_t i = 0; i < count; i++) {
        if (i % columns == 0)
            area.y = bottom + 22;
        const Point corner = {area.x + pitch * (double)(i % columns), area.y};
        help_mark_draw(ui, corner, topics[i].mark);
        Rect text = {corner.x + indent, corner.y + 2, cs_max(40, pitch - GUTTER - indent), 0};
        text.y += 2 + paragraph_draw(&ui->canvas, text, ALIGN_LEFT, (Font){15, BOLD}, ui->theme->ink,
                                     topics[i].title);
        text.y +=
            paragraph_draw(&ui->canvas, text, ALIGN_LEFT, FONT_BODY, ui->theme->soft_ink, topics[i].text);
        bottom = cs_max(bottom, cs_max(text.y, corner.y + HELP_MARK_SIZE));
    }
    return bottom;
}

static double build_start(Ui *ui, Rect area) {
    area.y += 20;
    area.y +=
        6 + paragraph_draw(&ui->canvas, area, ALIGN_LEFT, (Font){15, REGULAR}, ui->theme->ink, introduction);
    return ui->finger ? build_topics(ui, area, first_steps_for_finger, COUNT_OF(first_steps_for_finger))
                      : build_topics(ui, area, first_steps, COUNT_OF(first_steps));
}

static double build_keys(Ui *ui, Rect area) {
    const Entry *const entries = ui->finger ? finger_entries : mouse_entries;
    const size_t count = ui->finger ? COUNT_OF(finger_entries) : COUNT_OF(mouse_entries);
    Grid grid = begin_grid(ui, &area, "GETTING AROUND", count);
    for (size_t i = 0; i < count; i++)
        add_entry(&grid, entries[i].does, entries[i].input, "");

    size_t keyed = 0;
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        keyed += commands[id].key != KEY_NONE && is_offered(ui->front_end, id);
    // There is a subheading for each menu, and each column may end in a cell that one has left empty.
    grid = begin_grid(ui, &area, "KEYS", keyed + MENU_COUNT - 1 + MOST_COLUMNS - 1);
    Menu menu = MENU_NONE;
    for (CommandId id = 0; id < COMMAND_COUNT; id++) {
        const Command *const command = &commands[id];
        if (command->menu != MENU_NONE && command->menu < MENU_COUNT && command->menu != menu) {
            menu = command->menu;
            add_subheading(&grid, menu_names[menu]);
        }
        if (has_shortcut(ui->front_end, id) && is_offered(ui->front_end, id))
            add_entry(&grid, command->name, keys_of(command).text, command->help);
    }

    area.y += 18;
    return area.y + paragraph_draw(&ui->canvas, area, ALIGN_LEFT, FONT_SMALL, ui->theme->soft_ink, credit);
}

void build_help(Ui *ui, HelpPage page) {
    static const char *const names[HELP_PAGE_COUNT] = {"Start here", "The picture", "All keys"};
    // The pages share one size, so that their buttons stay under the pointer.
    Rect area = widget_dialog(ui, 860, ui->screen == SCREEN_NARROW ? 620 : 400, "Coins on a shelf");
    Rect tab = {area.x, area.y, cs_min(104, area.width / HELP_PAGE_COUNT - 4), 28};
    for (HelpPage each = 0; each < HELP_PAGE_COUNT; each++) {
        widget_button(ui, tab,
                      (Button){names[each], {CONTROL_CHOICE, each}, BUTTON_OUTLINED, each == page, false});
        tab.x += tab.width + 6;
    }
    area.y = scroller_begin(ui, &ui->popup,
                            (Rect){area.x - 4, area.y + 34, area.width + 20, cs_max(0, area.height - 34)});
    scroller_end(ui, &ui->popup,
                 page == HELP_START     ? build_start(ui, area)
                 : page == HELP_PICTURE ? build_topics(ui, area, legend, COUNT_OF(legend))
                                        : build_keys(ui, area));
}

static void turn_to(Ui *ui, HelpPage *page, size_t wanted) {
    if (wanted >= HELP_PAGE_COUNT)
        return;
    *page = (HelpPage)wanted;
    ui->popup.offset = 0;
}

Outcome help_use(Ui *ui, HelpPage *page, Control control) {
    if (control.kind != CONTROL_CHOICE)
        return OUTCOME_CLOSE;
    turn_to(ui, page, control.argument);
    return OUTCOME_STAY;
}

// PageDown and PageUp read on from one page to the next.
Outcome help_key(Ui *ui, HelpPage *page, Key key) {
    const double offset = ui->popup.offset;
    if (key == KEY_DOWN || key == KEY_UP)
        scroller_move(&ui->popup, key == KEY_DOWN ? 40 : -40);
    else if (key == KEY_PAGE_DOWN || key == KEY_PAGE_UP)
        scroller_move(&ui->popup, (key == KEY_PAGE_DOWN ? 0.9 : -0.9) * ui->popup.area.height);
    if (key == KEY_RIGHT || (key == KEY_PAGE_DOWN && ui->popup.offset == offset))
        turn_to(ui, page, (size_t)*page + 1);
    else if (key == KEY_LEFT || (key == KEY_PAGE_UP && ui->popup.offset == offset))
        turn_to(ui, page, (size_t)*page - 1);
    return key == '?' || key == KEY_F1 ? OUTCOME_CLOSE : OUTCOME_STAY;
}
