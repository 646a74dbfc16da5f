// Goals and rules, as the reader and the author of a sheet meet them in the window.
#include "app/workspace/rules.h"
#include "app/workspace/selection.h"
#include "support/driver.h"

#include <string.h>

static void open_exercises(size_t page) {
    window_command(window, (Action){COMMAND_LESSON, LESSON_COUNT - 1});
    window_command(window, (Action){COMMAND_GO_TO, page});
    settle();
}

static size_t slot_called(const char *name) {
    return slot_named(shown_facts(), name, strlen(name));
}

static void type_radius(const char *name, const char *radius) {
    select_slot(app->shown, slot_called(name));
    press(KEY_ENTER);
    enter(radius);
    settle();
}

// The names are single letters.
static void arrange(const char *order) {
    for (size_t slot = 0; order[slot]; slot++) {
        select_slot(app->shown, slot_called((char[]){order[slot], '\0'}));
        while (app->shown->selection.slot > slot)
            press(WITH_SHIFT | KEY_LEFT);
    }
    settle();
}

static void every_exercise_can_be_solved(void **state) {
    (void)state;
    static const struct {
        const char *disks, *radius, *near_miss;
    } answers[] = {{"AGB", NULL, NULL},   {"B", "25", "24"},       {"G", "16", "16.01"},
                   {"G", "17.1", "17.2"}, {"DAFCGBE", NULL, NULL}, {"D", "11.9", "11.7"},
                   {"DAEBC", NULL, NULL}, {"B", "15", "14"},       {"BFEADC", NULL, NULL},
                   {"D", "25", "24"}};
    open_exercises(0);
    for (size_t i = 0; i < sizeof answers / sizeof *answers; i++) {
        assert_false(rules_page_is_solved(app->shown));
        if (answers[i].radius) {
            type_radius(answers[i].disks, answers[i].near_miss);
            assert_false(rules_page_is_solved(app->shown));
            type_radius(answers[i].disks, answers[i].radius);
        } else {
            arrange(answers[i].disks);
        }
        assert_true(on_screen(phrase("%zu of 11 solved", i + 1).text));
        assert_non_null(strstr(window->headline.text, "Solved."));
        click_on("Next");
        settle();
    }
    drag_disk(slot_called("44"), slot_called("31"));
    settle();
    assert_true(on_screen("11 of 11 solved"));
    assert_true(on_screen("Hand in"));
}

static void nothing_forbidden_can_be_done(void **state) {
    (void)state;
    static const Key keys[] = {
        KEY_DELETE, 'n', WITH_CTRL | 'd', WITH_SHIFT | KEY_LEFT, WITH_SHIFT | 'r',
        'x',        'o', KEY_F2,          WITH_CTRL | 'v',       WITH_CTRL | WITH_SHIFT | 'v'};
    open_exercises(2);
    set_clipboard("1 2 3");
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        app_dismiss_notice(app);
        press(keys[i]);
        settle();
        assert_shelf(36, 4, 144);
        assert_string_equal(app->notice.text.text, "On this page you may only resize G.");
    }
    drag_disk(0, 2);
    select_slot(app->shown, 0);
    press(KEY_UP);
    assert_shelf(36, 4, 144);
}

static void the_answer_is_withheld_until_it_is_found(void **state) {
    (void)state;
    static const Key keys[] = {'h', WITH_CTRL | '3', '3', 'l', WITH_SHIFT | 'g', WITH_SHIFT | 'x'};
    open_exercises(8);
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        app_dismiss_notice(app);
        press(keys[i]);
        settle();
        assert_non_null(strstr(app->notice.text.text, "give the answer away"));
        assert_shelf(88, 60, 52, 16, 13, 11);
    }
    open_exercises(2);
    for (int i = 0; i < 40; i++) {
        press(KEY_UP);

        assert_true(rules_page_is_solved(app->shown) ||
                    (rules_room(app->shown) == 0 && !on_screen("If its radius")));
    }
    open_exercises(6);
    assert_true(action_applies(app, action_of(COMMAND_HINT)));
}

static GoalStatus status_of(const char *rules, const char *written, const char *attempt) {
    Reading sheet, handed;
    const Phrase json = phrase("{%s,\"disks\":%s}", rules, written);
    assert_true(read_bytes(json.text, strlen(json.text), "sheet", NULL, &sheet));
    assert_true(read_bytes(attempt, strlen(attempt), "attempt", NULL, &handed));
    GoalStatus status;
    assert_true(goal_judge(sheet.list.pages, &handed.list.pages->shelf, &(Optimum){0}, NULL, &status));
    page_list_free(&sheet.list);
    page_list_free(&handed.list);
    return status;
}

static void an_attempt_is_held_to_what_is_allowed(void **state) {
    (void)state;
    static const struct {
        const char *allow, *attempt;
        GoalStatus status;
    } cases[] = {{"order", "label,r\nA,9\nC,1\nB,9", GOAL_SOLVED},
                 {"hint", "label,r\nA,9\nC,1\nB,9", GOAL_SOLVED},
                 {"resize", "label,r\nA,9\nC,1\nB,9", GOAL_NOT_ALLOWED},
                 {"order", "label,r\nA,9\nB,9", GOAL_NOT_ALLOWED},
                 {"remove", "label,r\nA,9\nB,9", GOAL_SOLVED},
                 {"order", "label,r\nA,9\nB,9\nZ,1", GOAL_NOT_ALLOWED},
                 {"resize C", "label,r\nA,9\nB,9\nC,5", GOAL_UNSOLVED},
                 {"resize C", "label,r\nA,8\nB,9\nC,1", GOAL_NOT_ALLOWED},
                 {"add", "label,r\nA,9\nZ,20\nB,9\nC,1", GOAL_UNSOLVED},
                 {"order", "label,r,x\nA,9,9\nB,9,10\nC,1,11", GOAL_NOT_ALLOWED}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_int_equal(status_of(phrase("\"goal\":\"span <= 36\",\"allow\":\"%s\"", cases[i].allow).text,
                                   "[9,9,1]", cases[i].attempt),
                         cases[i].status);
}

static void five_exercises_are_made_solved_and_handed_in(void **state) {
    (void)state;
    open_text("36 36 8 20");
    for (size_t page = 0; page < 5; page++) {
        click(disk_centre(2));
        press(WITH_CTRL | 'm');
        enter("Try this.");
        press(WITH_CTRL | 'g');
        if (page < 3)
            click_on((const char *[]){"Hide the selected disk", "Shortest order", "Beat the greedy"}[page]);
        else
            enter(page == 3 ? "r(C) > 9" : "count = 3");
        press(WITH_CTRL | WITH_SHIFT | 'g');
        enter(page < 3 ? "order" : page == 3 ? "resize C" : "remove");
    }
    const PageList *const list = &app->shown->document.list;
    assert_string_equal(list->pages[0].text[PAGE_GOAL], "hides(C)");
    assert_string_equal(list->pages[1].text[PAGE_GOAL], "span <= best");
    assert_string_equal(list->pages[3].text[PAGE_ALLOW], "resize C");
    assert_true(app_save(app, "sheet.json"));
    drop_file("sheet.json");
    settle();
    drag_disk(2, 1);
    assert_true(rules_page_is_solved(app->shown));
    run(COMMAND_HAND_IN);
    enter(" ");
    assert_true(on_screen("Type your name."));
    enter("Zoë A/B");
    settle();
    assert_non_null(strstr(file_text("sheet - Zoë A_B.json").text, "{\"student\":\"Zoë A/B\","));
    assert_null(strstr(file_text("sheet.json").text, "student"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(every_exercise_can_be_solved), UI_TEST(nothing_forbidden_can_be_done),
        UI_TEST(the_answer_is_withheld_until_it_is_found), UI_TEST(an_attempt_is_held_to_what_is_allowed),
        UI_TEST(five_exercises_are_made_solved_and_handed_in)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
