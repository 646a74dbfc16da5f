// The window on a solver's answers: whose placement it shows, and how it asks again.
#include "base/memory.h"
#include "judge/page.h"
#include "judge/printout/printout.h"
#include "support/driver.h"

#include <string.h>

// The stand-in for a solver prints this, whatever it is asked.
static const char *printout;
static Phrase asked;
static atomic_bool hangs, never_cancelled;

static bool judge_printout(const Referee *referee, const PageList *shelves, const atomic_bool *cancelled,
                           PageList *pages, Phrase *error) {
    (void)referee;
    while (hangs && !*cancelled)
        cs_sleep(0.001);
    *error = phrase("cannot run it");
    if (!printout)
        return false;
    const JudgeOptions options = {.task = COINSHELF_BEST, .tolerance = -1};
    const Shelf *const shelf = &shelves->pages[0].shelf;
    Answer answer = {0};
    Judgement judgement = {0};
    asked = radii_text(shelf, NULL);
    const bool made =
        answers_read(printout, strlen(printout), shelves, &options.printout, &answer) &&
        judge_answer(shelf, &answer, &options, &judgement) &&
        judgement_page(shelf, &answer, &options, &judgement, judgement.mistakes, page_list_add(pages));
    answer_free(&answer);
    judgement_free(&judgement);
    return made;
}

static atomic_bool misfed;

// It is at its worst when the first radius of its input is large.
static Measure measure(const Referee *referee, const double *radius, size_t count,
                       const atomic_bool *cancelled) {
    (void)referee;
    while (hangs && !*cancelled)
        cs_sleep(0.001);
    for (size_t i = 0; i < count; i++)
        if (radius[i] != round(radius[i]) || radius[i] < 1 || radius[i] > 12)
            misfed = true;
    return *cancelled ? (Measure){NAN, NAN} : (Measure){30 + radius[0], 1 + radius[0] / 100};
}

static void attach(const char *radii, const char *first_printout) {
    static const Referee referee = {.name = "solver",
                                    .judge = judge_printout,
                                    .runs_solver = true,
                                    .steps_per_radius = 1,
                                    .measure = measure,
                                    .least_steps = 1,
                                    .most_steps = 12};
    Reading reading;
    PageList pages = {0};
    Phrase error;
    printout = first_printout;
    assert_true(read_bytes(radii, strlen(radii), "radii", NULL, &reading));
    assert_true(judge_printout(&referee, &reading.list, &never_cancelled, &pages, &error));
    page_list_free(&reading.list);
    assert_true(app_launch(app, &(Launch){.answers = &pages, .referee = &referee}));
    settle();
}

static void assert_verdict(Ruling ruling, const char *caption) {
    settle();
    assert_int_equal(workspace_ruling(app->shown), ruling);
    assert_true(on_screen(caption));
    assert_null(app_broken_rule(app));
}

static void select_radius(double radius) {
    size_t slot = 0;
    while (app->shown->placed.radius[slot] != radius)
        slot++;
    click(disk_centre(slot));
}

TEST(a_placement_of_ours_is_not_called_the_solvers) {
    attach("2 9 5", "40.000\n");
    assert_verdict(RULING_WRONG, "Wrong on radii 2 9 5");
    assert_true(on_screen("Expected") && on_screen("claimed: 40") && on_screen("our order"));
    assert_false(on_screen("Solver") || on_screen("longer than the best") || on_screen("dragging"));
}

TEST(a_span_that_fits_its_order_is_no_false_claim) {
    attach("1 1 2", "span: 7.828\norder: 1 1 2\n");
    assert_verdict(RULING_WRONG, "Solver's order");
    assert_false(on_screen("claim") || on_screen("but the solver"));
}

TEST(the_solver_runs_again_on_its_input_and_undo_follows) {
    attach("1 5 5", "18.944\n");
    assert_verdict(RULING_WRONG, "Likely mistake");
    printout = "20.000\n";
    press(WITH_CTRL | 'l');
    assert_verdict(RULING_RIGHT, "Right on radii 1 5 5");
    assert_false(document_changed(&app->shown->document));
    select_radius(1);
    press(KEY_UP);
    assert_verdict(RULING_WRONG, "Wrong on radii 2 5 5");
    assert_string_equal(asked.text, "2 5 5");
    assert_true(app->shown->placed.radius[app->shown->selection.slot] == 2);
    press(KEY_DELETE);
    assert_verdict(RULING_RIGHT, "Right on radii 5 5");
    press(WITH_CTRL | 'z');
    assert_verdict(RULING_WRONG, "Wrong on radii 2 5 5");
    press(WITH_CTRL | 'z');
    assert_verdict(RULING_RIGHT, "Right on radii 1 5 5");
    press(WITH_SHIFT | 'o');
    assert_verdict(RULING_NONE, "your own shelf");
    select_radius(1);
    press(KEY_ENTER);
    enter("1.5");
    assert_true(on_screen("fed multiples of 1"));
}

TEST(an_old_verdict_does_not_stand_for_a_run_that_hangs_or_fails) {
    attach("5 5", "20.000\n");
    printout = NULL;
    hangs = true;
    for (int again = 0; again < 2; again++) {
        press(WITH_CTRL | 'l');
        pass_time(0.1);
        assert_true(on_screen("Running the solver") && !on_screen("Right"));
    }
    hangs = false;
    assert_verdict(RULING_NONE, "Not judged: cannot run it");
}

TEST(whatever_is_edited_a_verdict_is_about_the_disks_shown) {
    static const Key keys[] = {KEY_UP,
                               KEY_DOWN,
                               KEY_LEFT,
                               KEY_RIGHT,
                               KEY_DELETE,
                               'n',
                               'n',
                               'x',
                               '0',
                               't',
                               WITH_SHIFT | KEY_LEFT,
                               WITH_CTRL | 'z',
                               WITH_CTRL | 'z',
                               WITH_CTRL | 'y',
                               WITH_CTRL | 'l'};
    CsRandom random = {1};
    size_t verdicts = 0;
    attach("1 5 5", "18.944\n");
    for (int step = 0; step < 400; step++) {
        const Key key = keys[cs_random_below(&random, COUNT_OF(keys))];
        press(key == 'n' && app->shown->placed.count > 5 ? KEY_DELETE : key);
        if (step % 3 == 0)
            settle();
        assert_null(app_broken_rule(app));
        if (workspace_ruling(app->shown) == RULING_NONE)
            continue;
        const Shelf *const shelf = workspace_shelf(app->shown);
        Phrase input = phrase("on radii");
        for (uint32_t id = 0; id < shelf->next_id; id++)
            if (slot_of_id(shelf->id, shelf->count, id) != SIZE_MAX)
                phrase_append(&input, " %g", shelf->radius[slot_of_id(shelf->id, shelf->count, id)]);
        assert_non_null(strstr(workspace_page(app->shown)->text[PAGE_CAPTION],
                               phrase("%s%s:", input.text, shelf->count ? "" : " ").text));
        verdicts++;
    }
    assert_true(verdicts > 50);
}

static void await_solver_curve(void) {
    do {
        cs_sleep(0.001);
        pass_time(0.01);
    } while (app->shown->what_if.solver.job || app->shown->what_if.solver.wanted);
}

TEST(the_solver_has_a_curve_that_esc_stops) {
    attach("9 2 5", "40.000\n");
    hangs = true;
    select_radius(9);
    pass_time(0.1);
    press(KEY_ESCAPE);
    await_solver_curve();
    assert_true(app->shown->what_if.solver.stopped);
    hangs = false;
    press(WITH_CTRL | 'l');
    settle();
    await_solver_curve();
    const CsCurve *const curve = &app->shown->what_if.solver.curve;
    assert_int_equal(curve->count, 12);
    assert_true(curve->points[11].span == 42 && !misfed);
}

TEST(make_it_worse_climbs_against_the_solver) {
    attach("2 9 5", "40.000\n");
    hangs = true;
    run(COMMAND_WORSEN);
    pass_time(0.1);
    press(KEY_ESCAPE);
    assert_true(on_screen("no valid answer"));
    hangs = false;
    run(COMMAND_WORSEN);
    while (!strstr(app->notice.text.text, "1.12")) {
        cs_sleep(0.005);
        pass_time(0.15);
    }
    press(KEY_ESCAPE);
    assert_verdict(RULING_WRONG, "on radii 12 ");
    assert_false(misfed);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(a_placement_of_ours_is_not_called_the_solvers),
        UI_TEST(a_span_that_fits_its_order_is_no_false_claim),
        UI_TEST(the_solver_runs_again_on_its_input_and_undo_follows),
        UI_TEST(whatever_is_edited_a_verdict_is_about_the_disks_shown),
        UI_TEST(the_solver_has_a_curve_that_esc_stops),
        UI_TEST(make_it_worse_climbs_against_the_solver),
        UI_TEST(an_old_verdict_does_not_stand_for_a_run_that_hangs_or_fails),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
