// A link, and the work that a web page stores, must each bring back what was shown.
#include "app/link.h"
#include "app/stored_work.h"
#include "app/workspace/timeline.h"
#include "support/driver.h"

#include <string.h>

static App *new_app(void) {
    App *const other = app_create(NULL);
    assert_non_null(other);
    assert_true(app_launch(other, &(Launch){.in_web_page = true}));
    return other;
}

static void assert_shows_the_same(App *other) {
    assert_true(shelves_equal(workspace_shelf(other->shown), workspace_shelf(app->shown)));
    assert_true(other->lesson == app->lesson && other->shown->document.page == app->shown->document.page);
    assert_true(other->shown->placed.overlapping == app->shown->placed.overlapping);
    app_destroy(other);
}

static void assert_link(const char *expected) {
    Link link;
    Phrase trouble;
    assert_true(link_to_shown(app, &link));
    assert_string_equal(link.fragment, expected);
    App *const other = new_app();
    assert_true(link_follow(other, link.fragment, &trouble));
    assert_shows_the_same(other);
}

TEST(a_link_holds_names_positions_and_the_page) {
    open_text("5 1e30 0.25");
    assert_link("radii=5,1e30,0.25");
    run(COMMAND_MIRROR);
    assert_link("disks=C:0.25,B:1e30,A:5");
    open_text("label,r,x\n\"é, a:b&@\",2,-1.125\nTotal,2,1\n");
    assert_link("disks=%C3%A9%2C%20a%3Ab%26%40:2@-1.125,Total:2@1");
    assert_true(app_begin_lesson(app, 0));
    timeline_turn_to(app->shown, 2);
    assert_link("example=lesson-1&page=3");
    run(COMMAND_MIRROR);
    assert_link("example=lesson-1&page=3&disks=B:9,A:36");
}

TEST(stored_work_comes_back_whole) {
    open_text("4 1 9");
    run(COMMAND_MIRROR);
    assert_true(app_begin_lesson(app, 0));
    run(COMMAND_SORT_UP);
    assert_true(app_begin_lesson(app, 1));
    const uint64_t before = work_stamp(app);
    run(COMMAND_NEXT);
    assert_true(work_stamp(app) != before);
    run(COMMAND_SORT_UP);
    char *const text = work_text(app, 0);
    App *const other = new_app();
    assert_true(work_restore(other, text));
    assert_true(shelves_equal(workspace_shelf(other->own), workspace_shelf(app->own)) &&
                app_work_is_unsaved(other));
    assert_true(shelves_equal(&other->left_lessons[0].pages[0].shelf, &app->left_lessons[0].pages[0].shelf));
    assert_shows_the_same(other);
    assert_false(work_restore(app, "from another program"));
    free(text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(a_link_holds_names_positions_and_the_page),
        UI_TEST(stored_work_comes_back_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
