// SDL's events reach the interface as what the user meant. window/layouts.sh tries real keyboard layouts.
#include "base/memory.h"
#include "desktop/input.h"
#include "desktop/shortcut.h"
#include "support/driver.h"

#include <SDL.h>

enum { PIXELS_PER_POINT = 2 };

static Translator translator = {.pixels_per_point = PIXELS_PER_POINT};

static void send(SDL_Event event) {
    input_send(&translator, &event, window);
    pass_time(0.001);
}

static void send_button(Uint32 type, Uint8 button, Point at) {
    send((SDL_Event){.button = {.type = type,
                                .button = button,
                                .clicks = 1,
                                .x = (int)(at.x * PIXELS_PER_POINT),
                                .y = (int)(at.y * PIXELS_PER_POINT)}});
}

static void send_window_event(Uint8 what) {
    send((SDL_Event){.window = {.type = SDL_WINDOWEVENT, .event = what}});
}

static void send_drop(Uint32 type, const char *text) {
    send((SDL_Event){.drop = {.type = type, .file = text ? SDL_strdup(text) : NULL}});
} // NOLINT(clang-analyzer-unix.Malloc): input_send frees the text

TEST(keys_have_their_names_without_a_keymap) {
    static const struct {
        SDL_Keysym keysym;
        Key key;
    } cases[] = {{{.sym = SDLK_z, .mod = KMOD_LCTRL | KMOD_RSHIFT}, WITH_CTRL | WITH_SHIFT | 'z'},
                 {{.sym = SDLK_s, .mod = KMOD_LGUI}, WITH_CTRL | 's'},
                 {{.sym = SDLK_s, .mod = KMOD_LALT}, KEY_NONE},
                 {{.sym = SDLK_KP_ENTER}, KEY_ENTER},
                 {{.sym = SDLK_PAGEDOWN}, KEY_PAGE_DOWN},
                 {{.sym = SDLK_KP_4, .scancode = SDL_SCANCODE_KP_4}, KEY_LEFT},
                 {{.sym = SDLK_KP_4, .scancode = SDL_SCANCODE_KP_4, .mod = KMOD_NUM}, KEY_NONE},
                 {{.sym = SDLK_KP_PLUS, .mod = KMOD_LCTRL}, WITH_CTRL | '+'},
                 {{.sym = SDLK_PLUS}, KEY_NONE},
                 {{.sym = 0x44F /* я */, .scancode = SDL_SCANCODE_Z, .mod = KMOD_LCTRL}, WITH_CTRL | 'z'}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_int_equal(shortcut_of_press(NULL, cases[i].keysym), cases[i].key);
}

TEST(without_a_keymap_a_sign_is_read_from_its_text) {
    send((SDL_Event){.key = {.type = SDL_KEYDOWN, .keysym = {.sym = SDLK_SLASH, .mod = KMOD_LSHIFT}}});
    assert_true(ui->shift && window->dialogs.open == DIALOG_NONE);
    send((SDL_Event){.text = {.type = SDL_TEXTINPUT, .text = "?"}});
    send((SDL_Event){.key = {.type = SDL_KEYUP, .keysym = {.sym = SDLK_LSHIFT}}});
    assert_true(!ui->shift && window->dialogs.open == DIALOG_HELP);
}

TEST(the_pointer_comes_in_points_and_each_button_has_its_job) {
    open_text("4 9");
    send((SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = 301, .y = 500}});
    assert_true(ui->pointer.x == 150.5 && ui->pointer.y == 250);
    send_window_event(SDL_WINDOWEVENT_LEAVE);
    assert_false(rect_contains(ui->bounds, ui->pointer));
    send_button(SDL_MOUSEBUTTONDOWN, SDL_BUTTON_MIDDLE, disk_centre(1));
    assert_false(interaction_holds_pointer(&app->interaction));
    send_button(SDL_MOUSEBUTTONDOWN, SDL_BUTTON_LEFT, disk_centre(1));
    assert_true(interaction_holds_pointer(&app->interaction));
    send_button(SDL_MOUSEBUTTONUP, SDL_BUTTON_LEFT, disk_centre(1));
    assert_true(!interaction_holds_pointer(&app->interaction) && app->shown->selection.slot == 1);
    send_button(SDL_MOUSEBUTTONDOWN, SDL_BUTTON_LEFT, disk_centre(1));
    send_window_event(SDL_WINDOWEVENT_FOCUS_LOST);
    assert_false(interaction_holds_pointer(&app->interaction));
    send_button(SDL_MOUSEBUTTONDOWN, SDL_BUTTON_RIGHT, disk_centre(0));
    assert_int_equal(window->menu.open, MENU_EDIT);
}

TEST(the_wheel_turned_up_zooms_in) {
    open_text("4 9");
    const double before = disk_centre(1).x - disk_centre(0).x;
    point_at(disk_centre(0));
    send((SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .preciseY = 2}});
    settle();
    assert_true(disk_centre(1).x - disk_centre(0).x > 1.2 * before);
}

TEST(the_caret_of_composed_text_is_after_its_selection) {
    open_text("4 9");
    press(KEY_HOME);
    press(KEY_F2);
    send((SDL_Event){.edit = {.type = SDL_TEXTEDITING, .text = "abcd", .start = 1, .length = 2}});
    assert_string_equal(ui->composed.text, "abcd");
    assert_int_equal(ui->composed.caret, 3);
}

TEST(a_drop_is_whole_whether_or_not_its_ends_are_marked) {
    write_file("radii", "1 25");
    send_drop(SDL_DROPFILE, "radii");
    settle();
    assert_shelf(1, 25);
    send_drop(SDL_DROPBEGIN, NULL);
    send_drop(SDL_DROPTEXT, "4");
    send_drop(SDL_DROPTEXT, "9");
    send_drop(SDL_DROPCOMPLETE, NULL);
    settle();
    assert_shelf(4, 9);
}

TEST(both_ways_of_closing_ask_about_unsaved_work) {
    open_text("4 9");
    press(WITH_SHIFT | 'r');
    send((SDL_Event){.type = SDL_QUIT});
    assert_int_equal(window->dialogs.open, DIALOG_UNSAVED);
    press(KEY_ESCAPE);
    send_window_event(SDL_WINDOWEVENT_CLOSE);
    assert_int_equal(window->dialogs.open, DIALOG_UNSAVED);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_have_their_names_without_a_keymap),
        UI_TEST(without_a_keymap_a_sign_is_read_from_its_text),
        UI_TEST(the_pointer_comes_in_points_and_each_button_has_its_job),
        UI_TEST(the_wheel_turned_up_zooms_in),
        UI_TEST(the_caret_of_composed_text_is_after_its_selection),
        UI_TEST(a_drop_is_whole_whether_or_not_its_ends_are_marked),
        UI_TEST(both_ways_of_closing_ask_about_unsaved_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
