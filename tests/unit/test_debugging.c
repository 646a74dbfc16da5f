// Another program's output in the window: faults, frames, further files, and files that change.
#define _XOPEN_SOURCE 700

#include "app/view/tracks.h"
#include "app/view/viewport.h"
#include "app/workspace/timeline.h"
#include "support/driver.h"
#include "support/reference.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void until_shown(const char *part) {
    for (int tries = 0; !on_screen(part); tries++) {
        assert_true(tries < 6000);
        cs_sleep(0.01);
        pass_time(0.001);
    }
}

TEST(an_overlap_across_a_small_disk_is_listed_and_zoomed_to) {
    open_text("label,r,x\nc,2,1005.578\na,2,1002\nb,0.4,1003.789\n");
    assert_true(app->shown->placed.x[0] == 1002 && app->shown->placed.x[2] == 1005.578);
    assert_true(on_screen("Not valid: 1 overlap") && on_screen("0.422"));
    assert_false(on_screen("no order is shorter"));
    click_on("a and c");
    assert_true(app->shown->camera.zoomed && on_screen("a and c overlap by 0.422"));
    press('t');
    assert_shelf(2, 0.4, 2);
    assert_false(on_screen("Not valid"));
    press(WITH_CTRL | 'z');
    assert_true(app->shown->placed.x[2] == 1005.578 && on_screen("Not valid"));
}

TEST(waste_rounding_and_claims_are_told) {
    open_text("{\"span\": 7, \"disks\": [{\"r\": 1, \"x\": 1}, {\"r\": 1, \"x\": 5}]}");
    assert_true(on_screen("valid, but wastes 2") && on_screen("The file claims 7"));
    open_text("r,x\n1,1.000\n2,3.828\n");
    assert_true(on_screen("2 disks overlap only by"));
}

TEST(the_timeline_steps_plays_and_finds_the_first_invalid_frame) {
    open_text(
        "step,label,r,x\n1,p,1,1\n2,p,1,1\n2,q,4,5\n3,q,4,4\n3,p,1,8\n4,q,4,4\n4,p,1,7\n5,q,4,4\n5,p,1,6\n");
    press(KEY_PAGE_DOWN);
    assert_true(on_screen("2 of 5") && on_screen("q added"));
    click(disk_centre(0));
    press(KEY_PAGE_DOWN);
    assert_true(on_screen("q, p moved"));
    assert_string_equal(
        labels_get(&workspace_shelf(app->shown)->labels, app->shown->placed.id[app->shown->selection.slot])
            .text,
        "p");
    press(WITH_CTRL | '1');
    assert_close(placement_span(&app->shown->placed), reference_span((const double[]){1, 4}, 2));
    press(WITH_CTRL | 'z');
    press('i');
    assert_int_equal(app->shown->document.page, 3);
    press('t');
    press('i');
    assert_int_equal(app->shown->document.page, 4);
    press(' ');
    assert_int_equal(app->shown->document.page, 0);
    for (int i = 0; i < 6; i++)
        pass_time(1);
    assert_true(app->shown->document.page == 4 && !app->shown->playback.playing);
}

static void compare_with(const char *path, const char *text) {
    write_file(path, text);
    press(WITH_CTRL | WITH_SHIFT | 'o');
    enter(path);
}

TEST(further_files_say_whether_they_hold_the_same_disks) {
    open_text("9 1 4");
    compare_with("unreadable.txt", "9 x");
    assert_true(tracks_drawn(app->shown, COINSHELF_GREEDY));
    compare_with("same.txt", "4 9 1");
    assert_false(tracks_drawn(app->shown, COINSHELF_GREEDY));
    assert_false(on_screen("not the same"));
    compare_with("other.txt", "9 1 5 6");
    assert_true(on_screen("not the same disks: 1 missing, 2 extra"));
    assert_true(on_screen("It lacks C (radius 4)") && on_screen("The orders part at disk 1"));
    compare_with("bad.txt", "9 x");
    assert_int_equal(app->shown->comparisons.count, 2);
    press(WITH_CTRL | '5');
    assert_shelf(9, 1, 4);
    press(WITH_CTRL | '4');
    assert_shelf(4, 9, 1);
}

TEST(watching_survives_every_kind_of_save_and_keeps_edits) {
    app_load(app, (Source){SOURCE_FILE, "out.json"}, NULL, LOAD_WATCH);
    write_file("out.json", "[9, 9]");
    until_shown("Span 36");
    press('+');
    const double zoom = viewport_lane(app->shown).zoom;
    write_file("out.json", "[4, 4");
    until_shown("last good picture");
    assert_int_equal(remove("out.json"), 0);
    until_shown("No such file");
    assert_shelf(9, 9);
    write_file("new", "[4, 9]");
    assert_int_equal(rename("new", "out.json"), 0);
    until_shown("Span 25");
    assert_true(viewport_lane(app->shown).zoom == zoom && !on_screen("last good picture"));

    press(WITH_SHIFT | 'r');
    write_file("out.json", "[1, 1, 1]");
    until_shown("The file has changed");
    assert_shelf(9, 4);
    press(WITH_CTRL | 's');
    assert_int_equal(window->dialogs.open, DIALOG_BROWSER);
    press(KEY_ESCAPE);
    click_on("Reload");
    assert_shelf(1, 1, 1);
    write_file("out.json", "[7]");
    until_shown("Span 14");
    press(WITH_CTRL | 'z');
    assert_shelf(9, 4);
}

TEST(the_first_disk_that_stands_elsewhere_is_named) {
    open_text("label,r,x\na,2,2\nb,0.4,3.789\nc,2,5.578\n");
    compare_with("right.csv", "label,r,x\nc,2,106\nb,0.4,103.789\na,2,102\n");
    assert_string_equal(
        comparison_difference(&app->shown->comparisons.files[0], &app->shown->document, &app->shown->placed)
            .text,
        "The first disk to differ is c, which it puts 0.422 further right.");
    press('t');
    assert_true(on_screen("Every disk stands in the same place."));
}

TEST(the_timeline_tells_wrong_claims_from_overlaps) {
    open_text("step,r,x,span\n1,1,1,2\n2,2,2,5\n3,1,1,3\n3,1,2,3\n");
    settle();
    assert_memory_equal(app->shown->checks.verdicts,
                        ((PageVerdict[]){PAGE_SOUND, PAGE_DOUBTFUL, PAGE_INVALID}), 3 * sizeof(PageVerdict));
}

TEST(a_trace_that_is_written_slowly_comes_back_to_the_frame_that_was_shown) {
    write_file("trace", "[1]\n[2]\n[3]\n[4]\n");
    app_load(app, (Source){SOURCE_FILE, "trace"}, NULL, LOAD_WATCH);
    timeline_go(app->shown, 2);
    write_file("trace", "[5]\n");
    until_shown("Span 10");
    write_file("trace", "[5]\n[6]\n");
    until_shown("Span 12");
    write_file("trace", "[5]\n[6]\n[7]\n[8]\n[9]\n");
    until_shown("of 5");
    assert_shelf(7);
}

static void say(int pipe, const char *text) {
    assert_int_equal(write(pipe, text, strlen(text)), strlen(text));
}

TEST(frames_from_a_pipe_show_as_they_arrive) {
    assert_int_equal(mkfifo("pipe", 0600), 0);
    drop_file("pipe");
    assert_true(on_screen("Waiting for disks"));
    const int pipe = open("pipe", O_WRONLY);
    assert_true(pipe >= 0);
    say(pipe, "{\"disks\": [3]}\n{\"disks\": [3,");
    until_shown("Span 6");
    say(pipe, " 3], \"caption\": \"second\"}\n");
    until_shown("second");
    press(KEY_PAGE_UP);
    say(pipe, "{\"disks\": [3, 3, 3]}\n");
    until_shown("1 of 3");
    assert_int_equal(close(pipe), 0);
    until_shown("It has ended");
}

TEST(a_trace_with_an_invalid_frame_says_so_on_its_first) {
    open_text("step,r,x\n1,1,1\n1,1,4\n2,1,1\n2,1,2\n");
    settle();
    assert_true(on_screen("Frame 2 is not valid") && on_screen("; frame 2 is not valid"));
    assert_false(on_screen("Valid"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(a_trace_with_an_invalid_frame_says_so_on_its_first),
        UI_TEST(an_overlap_across_a_small_disk_is_listed_and_zoomed_to),
        UI_TEST(waste_rounding_and_claims_are_told),
        UI_TEST(the_timeline_steps_plays_and_finds_the_first_invalid_frame),
        UI_TEST(further_files_say_whether_they_hold_the_same_disks),
        UI_TEST(watching_survives_every_kind_of_save_and_keeps_edits),
        UI_TEST(the_first_disk_that_stands_elsewhere_is_named),
        UI_TEST(the_timeline_tells_wrong_claims_from_overlaps),
        UI_TEST(a_trace_that_is_written_slowly_comes_back_to_the_frame_that_was_shown),
        UI_TEST(frames_from_a_pipe_show_as_they_arrive),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
