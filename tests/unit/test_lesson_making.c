// Making a lesson through the interface.
#include "app/teach/formula.h"
#include "app/view/viewport.h"
#include "base/memory.h"
#include "support/driver.h"

#include <string.h>

static void add_page(const char *caption) {
    run(COMMAND_ADD_PAGE);
    enter(caption);
}

static void save_and_open_again(void) {
    run(COMMAND_SAVE);
    enter("made.json");
    assert_false(document_changed(&app->own->document));
    app_load(app, (Source){SOURCE_FILE, "made.json"}, NULL, LOAD_OPEN);
    settle();
    assert_int_equal(app->own->document.edit_count, 0);
    assert_false(app->own->document.more_in_file);
}

// The pages' captions, one after another.
static Phrase captions(void) {
    const PageList *const list = &app->shown->document.list;
    Phrase text = {""};
    for (size_t i = 0; i < list->count; i++)
        phrase_append(&text, "%s",
                      list->pages[i].text[PAGE_CAPTION] ? list->pages[i].text[PAGE_CAPTION] : "-");
    return text;
}

typedef struct {
    Phrase facts;
    double left, right, height; // of what is in view, if it is zoomed
} Look;

static Look look(void) {
    const Workspace *const shown = app->shown;
    const Placement *const placed = &shown->placed;
    const DiskRun run = run_is_marked(shown->selection.run) ? shown->selection.run : (DiskRun){0};
    Look seen = {phrase("slot %zu, run %zu-%zu, unit %g, front %zu, steps %d: ", shown->selection.slot,
                        run.first, run.last, shown->supports.unit_radius, shown->layers.pinned,
                        workspace_shows_steps(shown)),
                 0, 0, 0};
    for (size_t i = 0; i < LAYER_COUNT; i++)
        phrase_append(&seen.facts, "%d", shown->layers.on[i]);
    for (size_t i = COINSHELF_GIVEN + 1; i < CS_ALGORITHM_COUNT; i++)
        phrase_append(&seen.facts, "%d", shown->layers.drawn[i]);
    for (size_t i = 0; i < placed->count; i++)
        phrase_append(&seen.facts, " %s=%.17g",
                      labels_get(&workspace_shelf(shown)->labels, placed->id[i]).text, placed->radius[i]);
    const SceneLayout layout = viewport_layout(shown);
    const View view = camera_view(&shown->camera, &layout);
    if (shown->camera.zoomed)
        seen = (Look){seen.facts, view.start, view.start + layout.stage.width / view.zoom,
                      view.lift / view.zoom};
    return seen;
}

static void check_look(const Look *expected) {
    const Look seen = look();
    const double pixel = (expected->right - expected->left) / 2000;
    assert_string_equal(seen.facts.text, expected->facts.text);
    assert_near(seen.left, expected->left, pixel);
    assert_near(seen.right, expected->right, pixel);
    assert_near(seen.height, expected->height, pixel);
}

TEST(a_saved_page_comes_back_as_it_was_recorded) {
    static const Key keys[] = {'p',
                               's',
                               'g',
                               'c',
                               'w',
                               'm',
                               'a',
                               'y',
                               '1',
                               '2',
                               '3',
                               'l',
                               'u',
                               'x',
                               'z',
                               '+',
                               'f',
                               'n',
                               KEY_HOME,
                               KEY_RIGHT,
                               KEY_UP,
                               WITH_CTRL | KEY_LEFT,
                               WITH_CTRL | KEY_RIGHT};
    enum { PAGES = 40, KEYS_PER_PAGE = 5 };
    Look recorded[PAGES];
    CsRandom random = {7};
    open_text("label,radius\nA,36\n\"one, two\",9\nA,20\nup to,0.01\nE,30\n");
    for (size_t page = 0; page < PAGES; page++) {
        for (size_t i = 0; i < KEYS_PER_PAGE; i++)
            press(keys[cs_random_below(&random, COUNT_OF(keys))]);
        if (page % 7 == 3) {
            point_at(disk_centre(0));
            turn_wheel(0, 6);
        }
        settle();
        recorded[page] = look();
        add_page("The span is {span}.");
        check_look(&recorded[page]);
    }
    save_and_open_again();
    assert_int_equal(app->own->document.list.count, PAGES);
    for (size_t presented = 0; presented < 2; presented++) {
        for (size_t page = 0; page < PAGES; page++) {
            settle();
            check_look(&recorded[page]);
            press(KEY_PAGE_DOWN);
        }
        press(WITH_CTRL | KEY_HOME);
        press(KEY_F5);
    }
}

TEST(pages_are_updated_moved_and_deleted_with_undo) {
    open_text("4 1 9");
    add_page("a");
    press(WITH_SHIFT | 'r');
    add_page("b");
    add_page("c");
    press(WITH_CTRL | KEY_PAGE_UP);
    assert_string_equal(captions().text, "acb");
    click_on("Lessons");
    click_on("Delete page");
    assert_string_equal(captions().text, "ab");
    press(KEY_PAGE_UP);
    assert_shelf(4, 1, 9);
    run(COMMAND_SORT_DOWN);
    press('c');
    run(COMMAND_UPDATE_PAGE);
    run(COMMAND_RESET);
    assert_shelf(9, 4, 1);
    assert_true(app->shown->layers.on[LAYER_CONTACTS]);
    static const char *const undone[] = {"ab", "ab", "acb", "abc", "abb", "ab", "aa", "a", "a", "-", "-"};
    for (size_t i = 0; i < COUNT_OF(undone); i++) {
        run(COMMAND_UNDO);
        assert_string_equal(captions().text, undone[i]);
    }
    assert_shelf(4, 1, 9);
    assert_false(document_changed(&app->own->document));
    for (size_t i = 0; i < COUNT_OF(undone); i++)
        run(COMMAND_REDO);
    assert_string_equal(captions().text, "ab");
    assert_shelf(9, 4, 1);
}

TEST(a_caption_is_typed_in_place_and_outlasts_a_reset) {
    open_text("4 1 9");
    add_page("First");
    save_and_open_again();
    run(COMMAND_SORT_DOWN);
    click(rect_centre(app->shown->viewport.caption_area));
    type(" {r(Z)}");
    assert_true(on_screen("no disk is named “Z”"));
    press(KEY_ESCAPE);
    assert_string_equal(captions().text, "First");
    run(COMMAND_CAPTION);
    enter(" {2 * r(C)}");
    run(COMMAND_RESET);
    assert_shelf(4, 1, 9);
    assert_true(on_screen("First 18") && document_changed(&app->own->document));
}

TEST(a_long_caption_wraps_while_it_is_typed) {
    open_text("4 1 9");
    run(COMMAND_ADD_PAGE);
    for (size_t i = 0; i < 30; i++)
        type("Größe ");
    const TextLine *const line = &ui->fields[FIELD_CAPTION].line;
    press(KEY_HOME);
    press(KEY_DOWN);
    assert_true(line->caret > 0 && line->caret < strlen(line->text) && line->text[line->caret - 1] == ' ');
    press(KEY_UP);
    assert_int_equal(line->caret, 0);
}

TEST(a_formula_says_why_it_has_no_value) {
    static const char *const cases[][2] = {{"{1 / (span - span)}", "divides by zero"},
                                           {"{spans}", "“spans” is unknown"},
                                           {"{A}", "r(A)"},
                                           {"{sqrt(1 - 2)}", "negative"},
                                           {"{(1 + 2}", "“)” is missing"},
                                           {"{2 span}", "before “span”"},
                                           {"{1 +}", "is missing"},
                                           {"{triples}", "construction"},
                                           {"{span", "lacks"},
                                           {"{1.2.3}", "no number"}};
    open_text("4 1 9");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_non_null(strstr(formula_report(shown_facts(), cases[i][0]).faults.text, cases[i][1]));
    assert_string_equal(formula_report(shown_facts(), "{r(#3)} {best} {span}").faults.text, "");
}

TEST(a_built_in_lesson_becomes_ones_own_but_not_over_unsaved_work) {
    open_text("4 1 9");
    run(COMMAND_SORT_DOWN);
    assert_true(app_begin_lesson(app, 1));
    press(KEY_PAGE_DOWN);
    const size_t pages = app->shown->document.list.count;
    run(COMMAND_EDIT_LESSON);
    assert_int_equal(window->dialogs.open, DIALOG_UNSAVED);
    press(KEY_ESCAPE);
    app_leave_lesson(app);
    assert_shelf(9, 4, 1);
    run(COMMAND_UNDO);
    assert_true(app_begin_lesson(app, 1));
    run(COMMAND_EDIT_LESSON);
    add_page("Mine");
    assert_true(app->shown == app->own && app_work_is_unsaved(app) && !app_work_is_play(app));
    save_and_open_again();
    assert_int_equal(app->own->document.list.count, pages + 1);
    assert_string_equal(app->own->document.list.pages[1].text[PAGE_CAPTION], "Mine");
}

TEST(a_new_lesson_is_not_saved_over_the_disks_that_it_began_with) {
    write_file("coins.csv", "label,radius\nA,4\nB,9\n");
    drop_file("coins.csv");
    settle();
    add_page("First");
    save_and_open_again();
    assert_string_equal(file_text("coins.csv").text, "label,radius\nA,4\nB,9\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(a_saved_page_comes_back_as_it_was_recorded),
        UI_TEST(pages_are_updated_moved_and_deleted_with_undo),
        UI_TEST(a_caption_is_typed_in_place_and_outlasts_a_reset),
        UI_TEST(a_long_caption_wraps_while_it_is_typed),
        UI_TEST(a_formula_says_why_it_has_no_value),
        UI_TEST(a_built_in_lesson_becomes_ones_own_but_not_over_unsaved_work),
        UI_TEST(a_new_lesson_is_not_saved_over_the_disks_that_it_began_with),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
