// The least that a front end can be. It is linked with all of the interface, and with no library of the
// desktop's, so it stops building when the interface comes to need one.
#include "support/check.h"
#include "window/front_end.h"

#include <string.h>

static Phrase copied;

static double even_width(TextRuler *ruler, Font font, const char *text) {
    (void)ruler;
    return (double)strlen(text) * font.size / 2;
}

static bool copy(const char *text, Phrase *trouble) {
    (void)trouble;
    copied = phrase("%s", text);
    return true;
}

static void paste(Window *window) {
    window_handle(window, (Input){INPUT_PASTE, .text = "17 23"});
}

// Presses the key, and waits for the work that it starts.
static void press(Window *window, const App *app, Key key) {
    window_handle(window, (Input){INPUT_KEY_DOWN, .key = key});
    do
        window_tick(window, cs_seconds());
    while (app->loading.reader || app->tasks.first);
}

TEST(input_goes_in_and_frames_and_requests_come_out) {
    static const FrontEnd bare = {.copy = copy, .request_paste = paste};
    TextRuler ruler = {even_width};
    App *const app = app_create(NULL);
    Window *const window = app ? window_create(app, &bare) : NULL;
    assert_non_null(window);
    window_resize(window, 800, 600, &ruler);
    press(window, app, WITH_CTRL | 'v');
    press(window, app, WITH_CTRL | 'c');
    assert_true(strstr(copied.text, "17") && strstr(copied.text, "23"));
    const WindowFrame frame = window_draw(window);
    assert_true(frame.canvas->count > 0 && strstr(frame.title.text, "Coinshelf") && !frame.field);
    press(window, app, KEY_HOME);
    press(window, app, KEY_F2);
    assert_true(window_draw(window).field && window_draw(window).caret.height > 0);
    app_abandon_changes(app);
    window_destroy(window);
    app_destroy(app);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(input_goes_in_and_frames_and_requests_come_out)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
