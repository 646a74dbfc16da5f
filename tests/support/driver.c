#define _XOPEN_SOURCE 700

#include "support/driver.h"

#include "app/view/viewport.h"
#include "base/memory.h"
#include "desktop/services.h"
#include "support/reference.h"
#include "system/threads.h"

#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

Window *window;
Ui *ui;
App *app;
FrontEnd front_end;
char *clipboard;
size_t events_sent;
bool time_stands_still;
static Path scratch;

static double even_width(TextRuler *ruler, Font font, const char *text) {
    (void)ruler;
    size_t characters = 0;
    for (; *text; text++)
        characters += !utf8_continues(*text);
    return (double)characters * font.size * 0.5;
}

void set_clipboard(const char *text) {
    free(clipboard);
    clipboard = strdup(text);
    assert_non_null(clipboard);
}

static bool copy(const char *text, Phrase *trouble) {
    (void)trouble;
    set_clipboard(text);
    return true;
}

static void paste(Window *asker) {
    window_handle(asker, (Input){INPUT_PASTE, .text = clipboard});
}

int driver_start(void **state) {
    static TextRuler ruler = {even_width};
    (void)state;
    const char *const temporary = getenv("TMPDIR");
    scratch = path_in(temporary ? temporary : "/tmp", "coinshelf-test-XXXXXX");
    if (!mkdtemp(scratch.text) || chdir(scratch.text) != 0 || setenv("HOME", scratch.text, 1) != 0 ||
        unsetenv("XDG_CONFIG_HOME") != 0 || unsetenv("XDG_STATE_HOME") != 0)
        return -1;
    front_end = desktop_front_end;
    front_end.copy = copy;
    front_end.request_paste = paste;
    set_clipboard("");
    app = app_create(NULL);
    window = window_create(app, &front_end);
    if (!app || !window)
        return -1;
    ui = &window->ui;
    app->random.state = 0;
    app->shows_details = true; // Most tests read the panel.
    window_resize(window, 1280, 800, &ruler);
    time_stands_still = false;
    pass_time(1);
    return 0;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

int driver_stop(void **state) {
    (void)state;
    window_destroy(window);
    app_destroy(app);
    return chdir("/") || nftw(scratch.text, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

void pass_time(double seconds) {
    window_tick(window, app->now + seconds);
    window_build(window, true);
}

void settle(void) {
    do {
        cs_sleep(0.001);
        pass_time(0.3);
        // Only the shelves that are proved at once are worth waiting for.
        search_stop(&app->shown->search);
    } while (app->loading.reader || app->shown->results.job || app->shown->search.job ||
             app->shown->hint.job || workspace_is_judging(app->shown) || app->tasks.first);
    pass_time(0.3);
}

void send_input(Input input) {
    events_sent++;
    window_handle(window, input);
    if (time_stands_still)
        window_build(window, true);
    else
        pass_time(0.001);
}

void open_text(const char *text) {
    app_load(app, (Source){SOURCE_TEXT, text}, NULL, LOAD_OPEN);
    settle();
    assert_int_not_equal(app->notice.kind, NOTICE_ERROR);
}

void write_file(const char *path, const char *text) {
    FILE *const file = fopen(path, "wb");
    assert_non_null(file);
    assert_true(fputs(text, file) != EOF);
    assert_int_equal(fclose(file), 0);
}

Phrase file_text(const char *path) {
    Phrase text = {""};
    FILE *const file = fopen(path, "rb");
    assert_non_null(file);
    text.text[fread(text.text, 1, PHRASE_BYTES - 1, file)] = '\0';
    assert_int_equal(fclose(file), 0);
    return text;
}

static void send_text(const char *text, size_t length) {
    send_input((Input){INPUT_TEXT, .text = phrase("%.*s", (int)length, text).text});
}

void press(Key key) {
    const Key code = key & KEY_CODE;
    send_input((Input){INPUT_KEY_DOWN, .key = key, .shift = key & WITH_SHIFT});
    if (code < KEY_LEFT && !(key & WITH_CTRL))
        send_text(&(char){(char)code}, 1);
    send_input((Input){.kind = INPUT_KEY_UP});
}

void type(const char *text) {
    for (size_t length; *text; text += length) {
        length = utf8_decode(text, strlen(text), NULL);
        if (length == 1)
            press((Key)*text);
        else
            send_text(text, length);
    }
}

void enter(const char *text) {
    type(text);
    press(KEY_ENTER);
}

// A mouse points at whole pixels.
static void send_pointer(InputKind kind, Point point, int clicks) {
    send_input((Input){kind, .at = {round(point.x), round(point.y)}, .clicks = clicks});
}

void point_at(Point point) {
    send_pointer(INPUT_MOVE, point, 0);
}

void button_down(Point point, int clicks) {
    send_pointer(INPUT_PRESS, point, clicks);
}

void button_up(void) {
    send_pointer(INPUT_RELEASE, ui->pointer, 1);
}

void click(Point point) {
    button_down(point, 1);
    button_up();
}

void right_click(Point point) {
    send_pointer(INPUT_CONTEXT_MENU, point, 1);
}

void turn_wheel(float across, float up) {
    send_input((Input){INPUT_WHEEL, .turn = {across, up}});
}

void drop_file(const char *path) {
    window_handle(window, (Input){INPUT_DROP_FILE, .text = path});
    send_input((Input){.kind = INPUT_DROP_END});
}

Point disk_centre(size_t slot) {
    const Lane lane = viewport_lane_of(app->shown, slot);
    return lane_centre(&lane, app->shown->placed.x[slot], app->shown->placed.radius[slot]);
}

static const Shape *find_text(const char *text, bool whole) {
    for (size_t i = ui->canvas.count; i-- > 0;) {
        const Shape *const shape = &ui->canvas.shapes[i];
        const char *const shown = shape->kind == SHAPE_TEXT ? ui->canvas.characters + shape->text.start : "";
        if (whole ? strcmp(shown, text) == 0 : strstr(shown, text) != NULL)
            return shape;
    }
    return NULL;
}

bool on_screen(const char *part) {
    return find_text(part, false) != NULL;
}

void click_on(const char *text) {
    const Shape *const shape = find_text(text, true);
    assert_non_null(shape);
    click((Point){shape->text.anchor.x + shape->text.width * (1 - (int)shape->text.align) / 2,
                  shape->text.anchor.y - 4});
}

void check_shelf(const double *radius, size_t count) {
    assert_int_equal(app->shown->placed.count, count);
    for (size_t i = 0; i < count; i++)
        assert_close(app->shown->placed.radius[i], radius[i]);
    assert_close(placement_span(&app->shown->placed), reference_span(radius, count));
}

void run(CommandId id) {
    events_sent++;
    window_command(window, action_of(id));
    pass_time(0.001);
}

void drag_disk(size_t from, size_t to) {
    const Point end = disk_centre(to);
    button_down(disk_centre(from), 1);
    point_at((Point){end.x + (to > from ? 1 : -1), end.y});
    button_up();
    settle();
}

const Facts *shown_facts(void) {
    static Facts facts;
    facts = workspace_facts(app->shown);
    return &facts;
}
