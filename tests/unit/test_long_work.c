// What the window does in the background, or puts off, on a shelf too long to do it at once.
#include "app/document/saving.h"
#include "app/view/tracks.h"
#include "app/workspace/sorting.h"
#include "support/driver.h"
#include "support/pages.h"

enum { MANY = 12000 };

static void open_many(size_t count, double giant) {
    PageList list = {0};
    Shelf *const shelf = shelf_of_page(page_list_add(&list));
    assert_true(cs_generate((CsRecipe){CS_UNIFORM, count, 1, 100, 1}, shelf));
    shelf->radius[count / 2] = giant;
    assert_true(app_open(app, &list, "many", NULL));
    settle();
}

static void until_idle(void) {
    for (int tries = 0; app->tasks.first || workspace_is_working(app->shown); tries++) {
        assert_true(tries < 6000);
        cs_sleep(0.01);
        pass_time(0.001);
    }
}

static double first_radius_in(const char *path) {
    Reading reading;
    assert_true(read_source((Source){SOURCE_FILE, path}, NULL, &reading));
    assert_int_equal(reading.list.pages[0].shelf.count, MANY);
    const double radius = reading.list.pages[0].shelf.radius[0];
    page_list_free(&reading.list);
    return radius;
}

// Time stands still afterwards, so the window has yet to hear that it is done.
static void begin_saving(void) {
    time_stands_still = true;
    assert_true(app_save(app, "many.csv"));
    assert_non_null(app->tasks.first);
}

TEST(an_edit_during_a_save_is_kept_and_stays_unsaved) {
    open_many(MANY, 50);
    press('x');
    const double saved = app->shown->placed.radius[0];
    begin_saving();
    press(WITH_SHIFT | 'r');
    until_idle();
    assert_true(first_radius_in("many.csv") == saved && app->shown->placed.radius[MANY - 1] == saved);
    assert_true(document_changed(&app->own->document));
    assert_string_equal(app->own->document.name, "many.csv");
    press(WITH_CTRL | 'z');
    assert_false(document_changed(&app->own->document));
}

TEST(another_document_and_quitting_wait_for_a_save_without_asking) {
    open_many(MANY, 50);
    press('x');
    begin_saving();
    press(WITH_CTRL | 'n');
    assert_int_equal(window->dialogs.open, DIALOG_WAITING);
    assert_int_equal(app->shown->placed.count, MANY);
    until_idle();
    assert_true(app->shown->placed.count == 0 && !app->own->document.path && first_radius_in("many.csv") > 0);
}

TEST(a_save_that_fails_late_keeps_the_window_and_the_work) {
    open_many(MANY, 50);
    press('x');
    time_stands_still = true;
    assert_true(app_save(app, "missing/many.csv"));
    press(WITH_CTRL | 'q');
    until_idle();
    assert_true(!window->quit && document_changed(&app->own->document) && on_screen("was not saved"));
}

TEST(a_cancelled_save_leaves_the_old_file) {
    open_many(MANY, 50);
    press('x');
    write_file("many.csv", "old");
    Task *const task = saving_task(&app->own->document, "many.csv", true);
    job_cancel(&task->job);
    app_start_task(app, task);
    until_idle();
    assert_string_equal(file_text("many.csv").text, "old");
    assert_true(document_changed(&app->own->document) && on_screen("cancelled"));
}

TEST(a_long_shelf_is_copied_whole) {
    open_many(MANY, 50);
    press(WITH_CTRL | 'c');
    until_idle();
    write_file("pasted.txt", clipboard);
    assert_true(first_radius_in("pasted.txt") == app->shown->placed.radius[0]);
}

TEST(steps_catch_up_with_the_timeline_and_can_be_left_at_any_time) {
    open_many(MANY, 50);
    time_stands_still = true;
    press(WITH_SHIFT | 'l');
    press(WITH_SHIFT | 'g');
    press(WITH_CTRL | KEY_END);
    until_idle();
    const Placement *const shown = &workspace_steps(app->shown)->shown.placed, *const greedy = tracks_result(
                                                                                   app->shown,
                                                                                   COINSHELF_GREEDY);
    assert_int_equal(shown->count, MANY);
    assert_memory_equal(shown->id, greedy->id, MANY * sizeof *shown->id);
    press(KEY_PAGE_UP);
    press('x');
    until_idle();
    assert_true(!workspace_shows_steps(app->shown) && shown->count == 0);
}

TEST(a_compared_file_is_paired_again_after_an_edit) {
    open_many((size_t)QUICKLY_MATCHED / 2 + 2, 50);
    assert_true(app_save(app, "many.csv"));
    until_idle();
    app_compare(app, (Source){SOURCE_FILE, "many.csv"}, &(ReadOptions){0}, false);
    for (; !comparisons_shown(&app->shown->comparisons); pass_time(0.001))
        cs_sleep(0.01);
    time_stands_still = true;
    press(KEY_HOME);
    press(KEY_DELETE);
    press(KEY_DELETE);
    assert_true(tracks_describe(app->shown, CS_ALGORITHM_COUNT).stale);
    until_idle();
    assert_int_equal(app->shown->comparisons.files[0].extra, 2);
}

// The frame is drawn without a tick, so the work cannot come in before the click.
static void cancel_card(const char *label) {
    app_follow_workspace(app);
    Task *const task = app->tasks.first;
    assert_non_null(task);
    assert_true(task->job.share >= 0 && task->job.share <= 1 && !tasks_first_own(&app->tasks));
    task->began -= 1;
    point_at((Point){1, 1});
    assert_true(on_screen(label));
    click_on("Cancel");
    assert_false(on_screen(label));
}

TEST(cancelling_a_step_goes_back_to_what_was_shown) {
    const size_t count = (size_t)10 * MANY;
    open_many(count, 50);
    const Steps *const steps = &app->shown->stage.steps;
    press(KEY_END);
    time_stands_still = true;
    press(WITH_SHIFT | 'g');
    point_at((Point){2, 2});
    assert_false(on_screen(" waiting"));
    cancel_card("Working out step 1");
    assert_true(!workspace_shows_steps(app->shown) && app->shown->selection.slot == count - 1);
    press(WITH_SHIFT | 'g');
    until_idle();
    assert_true(on_screen(" waiting"));
    press(KEY_PAGE_DOWN);
    until_idle();
    press(WITH_CTRL | KEY_END);
    cancel_card("Working out step 12");
    until_idle();
    assert_true(workspace_shows_steps(app->shown) && steps->position == 1 && steps->shown.placed.count == 2);
    press(KEY_PAGE_DOWN);
    until_idle();
    assert_int_equal(steps->shown.placed.count, 3);
}

TEST(cancelling_a_comparison_closes_only_that_file) {
    open_many((size_t)QUICKLY_MATCHED / 2 + 2, 50);
    const Comparisons *const comparisons = &app->shown->comparisons;
    assert_true(app_save(app, "many.csv"));
    until_idle();
    write_file("few.txt", "1 2 3");
    time_stands_still = true;
    app_compare(app, (Source){SOURCE_FILE, "many.csv"}, &(ReadOptions){0}, false);
    cancel_card("Comparing with many.csv");
    assert_int_equal(comparisons->count, 0);
    app_compare(app, (Source){SOURCE_FILE, "many.csv"}, &(ReadOptions){0}, false);
    app_compare(app, (Source){SOURCE_FILE, "few.txt"}, &(ReadOptions){0}, false);
    for (; !comparisons->files[0].was_paired; pass_time(0.001))
        cs_sleep(0.01);
    press(KEY_HOME);
    press(KEY_DELETE);
    cancel_card("Comparing with many.csv");
    for (; comparisons->abandoned; pass_time(0.001))
        cs_sleep(0.01);
    assert_true(comparisons->count == 1 && comparisons->files[0].placed.count == 3);
}

TEST(under_a_giant_the_span_is_live_and_the_marks_follow_when_the_hand_rests) {
    open_many((size_t)3 * QUICKLY_PLACED, 7e6);
    const Placement *const placed = &app->shown->placed;
    const Point grip = disk_centre(placed->count / 9);
    button_down(grip, 1);
    point_at((Point){grip.x + 90, grip.y});
    assert_true(placed->marks_outdated && !on_screen("disks hide"));
    Placement fresh = {0};
    assert_true(placement_assign(&fresh, placed->count, placed->radius, placed->id, NULL, NULL));
    assert_close(placement_span(placed), placement_span(&fresh));
    pass_time(1);
    assert_true(!placed->marks_outdated && placed->hidden == fresh.hidden);
    button_up();
    assert_memory_equal(placed->marks, fresh.marks, fresh.count * sizeof *fresh.marks);
    placement_free(&fresh);
}

TEST(a_sort_arrives_as_one_edit_unless_the_shelf_has_changed_meanwhile) {
    open_many((size_t)QUICKLY_PLACED + 1, 7000);
    const Placement *const placed = &app->shown->placed;
    time_stands_still = true;
    app_start_task(app, sorting_task(workspace_shelf(app->shown), CS_DESCENDING));
    action_run(app, action_of(COMMAND_MIRROR));
    until_idle();
    assert_true(app->shown->document.done == 1 && on_screen("stays as it is"));
    press('o');
    until_idle();
    assert_int_equal(app->shown->document.done, 2);
    for (size_t slot = 1; slot < placed->count; slot++)
        assert_true(placed->radius[slot] <= placed->radius[slot - 1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(an_edit_during_a_save_is_kept_and_stays_unsaved),
        UI_TEST(another_document_and_quitting_wait_for_a_save_without_asking),
        UI_TEST(a_save_that_fails_late_keeps_the_window_and_the_work),
        UI_TEST(a_cancelled_save_leaves_the_old_file),
        UI_TEST(a_long_shelf_is_copied_whole),
        UI_TEST(steps_catch_up_with_the_timeline_and_can_be_left_at_any_time),
        UI_TEST(a_compared_file_is_paired_again_after_an_edit),
        UI_TEST(cancelling_a_step_goes_back_to_what_was_shown),
        UI_TEST(cancelling_a_comparison_closes_only_that_file),
        UI_TEST(under_a_giant_the_span_is_live_and_the_marks_follow_when_the_hand_rests),
        UI_TEST(a_sort_arrives_as_one_edit_unless_the_shelf_has_changed_meanwhile),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
