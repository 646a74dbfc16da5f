// Seeded random events through the real event handling. MONKEY_EVENTS and MONKEY_SEED make a longer or
// another run.
#include "app/gesture.h"
#include "app/loading.h"
#include "app/tracks.h"
#include "base/memory.h"
#include "paint/raster.h"
#include "support/driver.h"
#include "support/reference.h"
#include "window/fonts.h"

#include <SDL_clipboard.h>
#include <string.h>

enum { MOST_DISKS = 120, MOST_WIDTH = 1600, MOST_HEIGHT = 1000 };

static CsRandom dice;
static uint64_t start_hash;
static Path home;

static const char *const files[] = {
    "13 62 7 42 5 28 15 8",
    "1e-30 1e30 1 1e15",
    "",
    "5 x",
    "r,x\n2,2\n0.4,3.789\n2,5.578\n2,5.578\n9,40\n",
    "step,label,r,x\n1,p,1,1\n2,p,1,1\n2,q,4,5\n3,q,4,4\n3,p,1,7\n",
    "{\"disks\":[]}\n{\"span\":3,\"disks\":[1,2,3]}\n{\"disks\":[3,1,2]}\n",
    ("{\"show\":\"morph, steps linear, zoom A to B\",\"caption\":\"{fit(A)}\",\"disks\":[4,9]}\n"
     "{\"show\":\"morph, select B, fit\",\"disks\":[1,9]}")};

static size_t roll(size_t limit) {
    return cs_random_below(&dice, limit);
}

static uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        hash = cs_scramble(hash + ((const unsigned char *)bytes)[i]);
    return hash;
}

static uint64_t document_hash(void) {
    uint64_t hash = app->document.list.count;
    for (size_t page = 0; page < app->document.list.count; page++) {
        const Shelf *const shelf = &app->document.list.shelves[page];
        hash = hash_bytes(hash + shelf->count, shelf->radius, shelf->count * sizeof(double));
        hash = hash_bytes(hash, shelf->x, shelf->x ? shelf->count * sizeof(double) : 0);
        for (size_t i = 0; i < shelf->count; i++) {
            const Label label = labels_get(&shelf->labels, shelf->id[i]);
            hash = hash_bytes(hash, label.text, strlen(label.text));
        }
    }
    return hash;
}

static void check_history(void) {
    window_close_popup(window);
    gesture_cancel(app);
    lesson_leave(app);
    const uint64_t now = document_hash();
    const size_t done = app->document.done;
    while (app->document.done > 0)
        app_undo(app);
    assert_true(document_hash() == start_hash);
    while (app->document.done < done)
        app_redo(app);
    assert_true(document_hash() == now);
    pass_time(0);
}

static double radius_total(const Placement *row) {
    double total = 0;
    for (size_t i = 0; i < row->count; i++)
        total += log(row->radius[i]) + 100;
    return total;
}

static void check_picture(void) {
    const Placement *const row = &app->placed;
    const Shelf *const shelf = document_shelf(&app->document);
    assert_int_equal(row->count, shelf->count);
    assert_true(app->selected == SIZE_MAX || app->selected < row->count);
    if (row->tight && row->count > 0)
        assert_near(placement_span(row), reference_span(row->radius, row->count), 1e-9 * placement_span(row));
    if (!gesture_is_editing(app) && !app->staging.morphing && row->count > 0)
        assert_memory_equal(row->radius, shelf->radius, row->count * sizeof(double));
    for (size_t i = COINSHELF_GREEDY; i < CS_ALGORITHM_COUNT && !app->staging.morphing; i++) {
        const Placement *const result = picture_result(app, i);
        if (result) {
            assert_close(radius_total(result), radius_total(row));
            assert_true(cs_meets_bound(app_lower_bound(app), placement_span(result)));
        }
    }
}

// It may not wander out of its folder, nor make shelves that are slow to check.
static void keep_in_bounds(void) {
    const char *const folder = window->dialogs.browser.folder.text;
    if (folder[0] && strncmp(path_resolved(folder).text, home.text, strlen(home.text)) != 0) {
        window_close_popup(window);
        window->dialogs.browser.folder = home;
        pass_time(0);
    }
    if (strpbrk(ui->fields[FIELD_PATH].line.text, "/~"))
        line_set(&ui->fields[FIELD_PATH].line, "a");
    if (strlen(ui->fields[FIELD_DISKS].line.text) > 2)
        line_set(&ui->fields[FIELD_DISKS].line, "14");
    if (app->placed.count > MOST_DISKS) {
        window_close_popup(window);
        open_text(files[0]);
    }
    window->quit = false;
    if (!app->lesson.active && app->document.edit_count == 0)
        start_hash = document_hash();
}

static Point somewhere(void) {
    const size_t kind = roll(10);
    if (kind < 4 && app->placed.count > 0) {
        const Lane lane = picture_lane(app);
        const Point at = kind == 0 && app->selected != SIZE_MAX ? scene_handle(&lane, app->selected)
                                                                : disk_centre(roll(app->placed.count));
        if (rect_contains(ui->bounds, at))
            return at;
    }
    if (kind < 7 && ui->hotspot_count > 0)
        return rect_centre(ui->hotspots[roll(ui->hotspot_count)].rect);
    return (Point){(double)roll((size_t)ui->bounds.width + 200) - 100,
                   (double)roll((size_t)ui->bounds.height + 200) - 100};
}

static void press_something(void) {
    static const Key others[] = {
        KEY_ESCAPE,      KEY_ESCAPE,      KEY_ENTER,      KEY_TAB, KEY_F10, KEY_DELETE,
        WITH_CTRL | 'z', KEY_PAGE_DOWN,   KEY_RIGHT,      '2',     '3',     '/',
        WITH_CTRL | '3', WITH_CTRL | '4', WITH_CTRL | 'x'};
    const Key key = roll(2) ? commands[roll(COMMAND_COUNT)].key : others[roll(COUNT_OF(others))];
    if (key != KEY_NONE)
        press(key);
}

static void disturb(void) {
    const char *const path = roll(2) ? "a.csv" : "b.csv";
    switch (roll(7)) {
    case 0:
        ui->bounds = (Rect){0, 0, (double)(1 + roll(MOST_WIDTH)), (double)(1 + roll(MOST_HEIGHT))};
        pass_time(0);
        break;
    case 1:
        write_file(path, files[roll(COUNT_OF(files))]);
        break;
    case 2:
        drop_file(path);
        break;
    case 3:
        assert_int_equal(SDL_SetClipboardText(files[roll(COUNT_OF(files))]), 0);
        break;
    case 4:
        if (!window_is_modal(window))
            window_command(window, roll(2) ? (Action){COMMAND_LESSON, roll(6)}
                                           : action_of((CommandId)roll(COMMAND_COUNT)));
        pass_time(0);
        break;
    case 5:
        comparing_add(app, (Source){SOURCE_FILE, path}, &(ReadOptions){0}, false);
        break;
    default:
        ui->bounds = (Rect){0, 0, 1280, 800};
        pass_time(0.5);
    }
}

static void act(void) {
    const size_t kind = roll(100);
    if (kind < 30)
        point_at(somewhere());
    else if (kind < 45)
        button_down(somewhere(), roll(5) ? 1 : 2);
    else if (kind < 55)
        button_up();
    else if (kind < 62)
        click(somewhere());
    else if (kind < 63)
        right_click(somewhere());
    else if (kind < 67)
        turn_wheel((float)roll(3) - 1, (float)roll(21) - 8);
    else if (kind < 95)
        press_something();
    else
        disturb();
}

static size_t setting(const char *name, size_t fallback) {
    const char *const text = getenv(name);
    return text ? (size_t)strtoull(text, NULL, 10) : fallback;
}

TEST(random_events_keep_the_placement_valid_and_can_all_be_undone) {
    static uint32_t pixels[MOST_WIDTH * MOST_HEIGHT];
    Glyphs *const glyphs = glyphs_open(builtin_fonts());
    assert_non_null(glyphs);
    (void)glyphs_ruler(glyphs, 1);
    dice.state = setting("MONKEY_SEED", 1);
    home = path_resolved(".");
    app->search.first_seconds = 0.02;
    write_file("a.csv", files[0]);
    write_file("b.csv", files[5]);
    drop_file("a.csv");
    for (size_t round = 1, events = setting("MONKEY_EVENTS", 20000); events_sent < events; round++) {
        keep_in_bounds();
        act();
        keep_in_bounds();
        check_picture();
        if (round % 200 == 0)
            raster_paint(
                &ui->canvas, glyphs, 1,
                (Bitmap){pixels, (int)ui->canvas.bounds.width, (int)ui->canvas.bounds.height, MOST_WIDTH});
        if (round % 150 == 0)
            check_history();
    }
    glyphs_close(glyphs);
}

int main(void) {
    const struct CMUnitTest tests[] = {UI_TEST(random_events_keep_the_placement_valid_and_can_all_be_undone)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
