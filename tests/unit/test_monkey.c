// Seeded random events through the real event handling. MONKEY_EVENTS and MONKEY_SEED make a longer or
// another run.
#include "app/view/tracks.h"
#include "app/view/viewport.h"
#include "app/workspace/editing.h"
#include "base/memory.h"
#include "desktop/raster/raster.h"
#include "export/fonts.h"
#include "support/driver.h"
#include "support/reference.h"
#include "system/threads.h"

#include <string.h>

enum { MANY_DISKS = 320, MOST_DISKS = 330, MOST_WIDTH = 1600, MOST_HEIGHT = 1000 };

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

// The linker sends the program's allocations here: see --wrap in tests/CMakeLists.txt.
void *real_malloc(size_t size) __asm__("__real_malloc");
void *real_realloc(void *items, size_t size) __asm__("__real_realloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *failing_malloc(size_t size) __asm__("__wrap_malloc");
void *failing_realloc(void *items, size_t size) __asm__("__wrap_realloc");
void *failing_calloc(size_t count, size_t size) __asm__("__wrap_calloc");

// On the window's thread, the allocation fails that counts this down to 0.
static _Thread_local size_t allocations_left;
static size_t failures;

static bool fails(void) {
    return allocations_left > 0 && --allocations_left == 0 && ++failures;
}

void *failing_malloc(size_t size) {
    return fails() ? NULL : real_malloc(size);
}

void *failing_realloc(void *items, size_t size) {
    return fails() ? NULL : real_realloc(items, size);
}

void *failing_calloc(size_t count, size_t size) {
    return fails() ? NULL : real_calloc(count, size);
}

static size_t roll(size_t limit) {
    return cs_random_below(&dice, limit);
}

static uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        hash = cs_scramble(hash + ((const unsigned char *)bytes)[i]);
    return hash;
}

static uint64_t document_hash(void) {
    uint64_t hash = app->shown->document.list.count;
    for (size_t page = 0; page < app->shown->document.list.count; page++) {
        const Shelf *const shelf = &app->shown->document.list.pages[page].shelf;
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
    app_leave_lesson(app);
    const uint64_t now = document_hash();
    const size_t done = app->shown->document.done;
    while (app->shown->document.done > 0)
        edit_undo(app->shown);
    assert_true(document_hash() == start_hash);
    while (app->shown->document.done < done)
        edit_redo(app->shown);
    assert_true(document_hash() == now);
    pass_time(0);
}

static void check_invariants(void) {
    const Placement *const placed = &app->shown->placed;
    const char *const broken = app_broken_rule(app);
    if (broken)
        fail_msg("after %zu events it does not hold that %s", events_sent, broken);
    assert_int_equal(field_focused(ui) <= FIELD_SIZE, app->interaction.kind == INTERACTION_TYPING);
    assert_int_equal(field_focused(ui) == FIELD_CAPTION, app->interaction.kind == INTERACTION_CAPTION);
    if (placed->tight && placed->count > 0)
        assert_near(placement_span(placed), reference_span(placed->radius, placed->count),
                    1e-9 * placement_span(placed));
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
    if (app->shown->placed.count > MOST_DISKS) {
        window_close_popup(window);
        open_text(files[0]);
    }
    window->quit = false;
    // A lesson that becomes the user's own brings its history along.
    static const Workspace *lesson;
    static uint64_t lesson_hash;
    if (lesson && app->own == lesson)
        start_hash = lesson_hash;
    lesson = app->shown == app->own ? NULL : app->shown;
    // A reload that no edit came before leaves no step of undo, so the history starts anew.
    if (app->shown->document.done == 0)
        *(lesson ? &lesson_hash : &start_hash) = document_hash();
}

static Point somewhere(void) {
    const size_t kind = roll(10);
    if (kind < 4 && app->shown->placed.count > 0) {
        const Lane lane = viewport_lane(app->shown);
        const Point at = kind == 0 && app->shown->selection.slot != SIZE_MAX
                             ? scene_handle(&lane, app->shown->selection.slot)
                             : disk_centre(roll(app->shown->placed.count));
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
    static const CommandId on_pages[] = {COMMAND_EDIT_LESSON, COMMAND_ADD_PAGE,   COMMAND_UPDATE_PAGE,
                                         COMMAND_DELETE_PAGE, COMMAND_PAGE_LATER, COMMAND_HOLDS,
                                         COMMAND_RESET,       COMMAND_RENAME};
    if (roll(12) == 0 && !window_has_popup(window)) {
        run(on_pages[roll(COUNT_OF(on_pages))]);
        return;
    }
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
        set_clipboard(files[roll(COUNT_OF(files))]);
        break;
    case 4:
        if (!window_is_modal(window))
            window_command(window, roll(2) ? (Action){COMMAND_LESSON, roll(LESSON_COUNT)}
                                           : action_of((CommandId)roll(COMMAND_COUNT)));
        pass_time(0);
        break;
    case 5:
        app_compare(app, (Source){SOURCE_FILE, path}, &(ReadOptions){0}, false);
        break;
    default:
        ui->bounds = (Rect){0, 0, 1280, 800};
        pass_time(0.5);
    }
}

// Nothing but the notice may change.
static void fail_to_read(void) {
    const Workspace *const own = app->own, *const shown = app->shown;
    // Loading ends an interaction, and this one keeps the radii that it has reached.
    if (app->interaction.kind == INTERACTION_WORSEN)
        app_end_interaction(app);
    const size_t compared = shown->comparisons.count;
    const uint64_t hash = document_hash();
    write_file("bad.csv", "1 -2 3");
    app_load(app, (Source){SOURCE_FILE, "bad.csv"}, NULL, roll(2) ? LOAD_OPEN : LOAD_AGAIN);
    assert_true(app->notice.kind == NOTICE_ERROR && app->own == own && app->shown == shown);
    assert_true(shown->comparisons.count == compared && document_hash() == hash);
}

// What happens to the program between two events, whatever the user is in the middle of.
static void deliver(void) {
    const char *const path = app->shown->document.path;
    const size_t kind = roll(400);
    if (kind < 4) {
        fail_to_read();
    } else if (kind < 8 && path) {
        write_file(path, files[roll(COUNT_OF(files))]);
        app_load(app, (Source){SOURCE_FILE, path}, NULL, LOAD_AGAIN);
    } else if (kind == 8 && roll(4) == 0) {
        // So many that the hint comes from another thread.
        app_generate(app, (CsRecipe){CS_UNIFORM, MANY_DISKS, 1, 100, roll(9)});
    } else if (kind < 12 && app->interaction.kind == INTERACTION_NONE) {
        action_run(app, action_of(roll(2) ? COMMAND_HINT : COMMAND_WATCH));
    } else if (kind < 30) {
        cs_sleep(0.001);
        pass_time(0.01);
    }
    window_build(window, false);
    // Results then pile up, and come in together at some later event.
    time_stands_still = roll(3) == 0;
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

// `running` has painted earlier frames, and so paints only what has changed since.
static void check_repainting(Raster *running, Glyphs *glyphs) {
    static uint32_t partly[MOST_WIDTH * MOST_HEIGHT], wholly[MOST_WIDTH * MOST_HEIGHT];
    const int width = (int)ui->canvas.bounds.width, height = (int)ui->canvas.bounds.height;
    Raster fresh = {0};
    assert_true(raster_paint(running, &ui->canvas, glyphs, 1, (Bitmap){partly, width, height, width}));
    assert_true(raster_paint(&fresh, &ui->canvas, glyphs, 1, (Bitmap){wholly, width, height, width}));
    assert_int_equal(memcmp(partly, wholly, (size_t)width * (size_t)height * sizeof *partly), 0);
    raster_free(&fresh);
}

static void send_random_events(bool short_of_memory) {
    Raster running = {0};
    Glyphs *const glyphs = glyphs_open(builtin_fonts());
    assert_non_null(glyphs);
    (void)glyphs_ruler(glyphs, 1);
    dice.state = setting("MONKEY_SEED", 1);
    home = path_resolved(".");
    app->own->search.first_seconds = 0.02;
    write_file("a.csv", files[0]);
    write_file("b.csv", files[5]);
    drop_file("a.csv");
    for (size_t round = 1, events = events_sent + setting("MONKEY_EVENTS", 12000); events_sent < events;
         round++) {
        keep_in_bounds();
        allocations_left = short_of_memory ? 1 + roll(1 + roll(60)) : 0;
        act();
        allocations_left = 0;
        if (short_of_memory)
            pass_time(0);
        keep_in_bounds();
        check_invariants();
        deliver();
        keep_in_bounds();
        check_invariants();
        // Frames that follow each other differ least, so they come in runs.
        if (round % 200 < 5)
            check_repainting(&running, glyphs);
        if (round % 150 == 0)
            check_history();
    }
    raster_free(&running);
    glyphs_close(glyphs);
}

TEST(random_events_keep_the_placement_valid_and_can_all_be_undone) {
    send_random_events(false);
}

TEST(that_holds_too_when_allocations_fail) {
    send_random_events(true);
    assert_true(failures > 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {UI_TEST(random_events_keep_the_placement_valid_and_can_all_be_undone),
                                       UI_TEST(that_holds_too_when_allocations_fail)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
