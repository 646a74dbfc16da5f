// Quitting, replacing the document and the life of an error, through the app alone, with no window.
#define _XOPEN_SOURCE 700

#include "app/commands/commands.h"
#include "base/memory.h"
#include "support/check.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

// FEW disks are saved at once, and MANY in the background.
enum { FEW = 5, MANY = 20000 };

static App *app;
static Path folder, file, missing;

static int start(void **state) {
    (void)state;
    const char *const temporary = getenv("TMPDIR");
    folder = path_in(temporary ? temporary : "/tmp", "coinshelf-test-XXXXXX");
    if (!mkdtemp(folder.text))
        return -1;
    file = path_in(folder.text, "work.csv");
    missing = path_in(folder.text, "missing/work.csv");
    app = app_create(NULL);
    return app ? 0 : -1;
}

static int stop(void **state) {
    (void)state;
    app_destroy(app);
    (void)remove(file.text);
    return rmdir(folder.text);
}

static void make_unsaved_work(size_t count) {
    app_generate(app, (CsRecipe){CS_UNIFORM, count, 1, 100, 1});
    assert_true(action_run(app, action_of(COMMAND_MIRROR)) && app_work_is_unsaved(app));
}

static void finish_tasks(void) {
    do {
        cs_sleep(0.001);
        app_follow_tasks(app);
    } while (app->tasks.first);
}

static size_t disks(void) {
    return workspace_shelf(app->own)->count;
}

static bool file_exists(void) {
    return access(file.text, F_OK) == 0;
}

TEST(with_nothing_to_lose_it_happens_at_once) {
    app_intend(app, &(Intent){.kind = INTENT_RANDOM, .recipe = {CS_UNIFORM, FEW, 1, 100, 1}});
    assert_true(app->stage == STAGE_IDLE && disks() == FEW);
    app_intend(app, &(Intent){.kind = INTENT_QUIT});
    assert_int_equal(app->stage, STAGE_QUIT);
}

TEST(unsaved_work_goes_only_when_it_is_given_up) {
    make_unsaved_work(FEW);
    app_intend(app, &(Intent){.kind = INTENT_NEW});
    finish_tasks();
    assert_true(app->stage == STAGE_ASKING && disks() == FEW);
    app_go_on(app);
    assert_true(app->stage == STAGE_IDLE && disks() == 0 && !file_exists());
}

TEST(a_dropped_intent_does_not_come_back_with_a_save) {
    make_unsaved_work(FEW);
    app_intend(app, &(Intent){.kind = INTENT_QUIT});
    app_drop_intent(app);
    assert_true(app_save(app, file.text) && app->stage == STAGE_IDLE);
}

TEST(a_save_that_fails_at_once_leaves_the_question_open) {
    make_unsaved_work(FEW);
    app_intend(app, &(Intent){.kind = INTENT_NEW});
    assert_true(!app_save(app, missing.text) && app->stage == STAGE_ASKING && disks() == FEW);
    assert_true(app_save(app, file.text) && app->stage == STAGE_IDLE && disks() == 0 && file_exists());
}

TEST(quitting_waits_for_a_long_save_and_is_dropped_if_that_fails) {
    make_unsaved_work(MANY);
    app_intend(app, &(Intent){.kind = INTENT_QUIT});
    assert_true(app_save(app, missing.text) && app->stage == STAGE_WAITING);
    finish_tasks();
    assert_true(app->stage == STAGE_IDLE && app_work_is_unsaved(app) && app->notice.kind == NOTICE_ERROR);
    assert_true(app_save(app, file.text));
    app_intend(app, &(Intent){.kind = INTENT_QUIT});
    assert_int_equal(app->stage, STAGE_WAITING);
    finish_tasks();
    assert_true(app->stage == STAGE_QUIT && file_exists());
}

TEST(an_error_outlasts_other_work_and_its_news) {
    make_unsaved_work(FEW);
    assert_false(app_save(app, missing.text));
    static const CommandId others[] = {COMMAND_SORT_DOWN, COMMAND_SORT_UP, COMMAND_SHUFFLE,     COMMAND_HINT,
                                       COMMAND_UNDO,      COMMAND_REDO,    COMMAND_SELECT_FIRST};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        assert_true(action_run(app, action_of(others[i])));
        app_tick(app, app->now + 1);
        assert_non_null(strstr(app->notice.text.text, "was not saved"));
    }
    app_begin_typing(app);
    assert_true(app_type(app, DISK_RADIUS, "2", 2));
    app_end_interaction(app);
    app_copy(app);
    finish_tasks();
    assert_non_null(strstr(app->news_under_error.text, "Copied 5 disks"));
    app_tick(app, app->now + 60);
    assert_null(strstr(app->news_under_error.text, "Copied"));
    assert_non_null(strstr(app->notice.text.text, "was not saved"));
}

TEST(trying_again_takes_the_error_down) {
    make_unsaved_work(FEW);
    assert_false(app_save(app, missing.text));
    assert_true(app_save(app, file.text) && app->notice.kind == NOTICE_NEWS);
    action_run(app, action_of(COMMAND_SELECT_FIRST));
    app_begin_typing(app);
    assert_true(!app_type(app, DISK_RADIUS, "-1", -1) && app->notice.kind == NOTICE_ERROR);
    assert_true(app_type(app, DISK_RADIUS, "2", 2) && app->notice.kind == NOTICE_NONE);
}

TEST(a_failed_save_vouches_only_for_a_file_that_is_there) {
    make_unsaved_work(FEW);
    assert_false(app_save(app, missing.text));
    assert_null(strstr(app->notice.text.text, "old file"));
}

#define APP_TEST(name) cmocka_unit_test_setup_teardown(name, start, stop)

int main(void) {
    const struct CMUnitTest tests[] = {
        APP_TEST(with_nothing_to_lose_it_happens_at_once),
        APP_TEST(unsaved_work_goes_only_when_it_is_given_up),
        APP_TEST(a_dropped_intent_does_not_come_back_with_a_save),
        APP_TEST(a_save_that_fails_at_once_leaves_the_question_open),
        APP_TEST(quitting_waits_for_a_long_save_and_is_dropped_if_that_fails),
        APP_TEST(an_error_outlasts_other_work_and_its_news),
        APP_TEST(trying_again_takes_the_error_down),
        APP_TEST(a_failed_save_vouches_only_for_a_file_that_is_there),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
