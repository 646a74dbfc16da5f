#include "cli/judging/stress_window.h"

#include "cli/judging/stress_report.h"
#include "desktop/window.h"
#include "judge/page.h"
#include "stress/rerun.h"
#include "system/threads.h"

#include <errno.h>
#include <string.h>

enum { MOST_ERROR_BYTES = 160 };
// Rounds of search, which prove nearly every shelf of a dozen disks.
enum { MEASURING_WORK = 20 };
static const double SECONDS_BETWEEN_TRIES = 0.002;

typedef struct {
    Referee referee;
    const Solver *solver;
    const StressResult *found;
} SolverReferee;

// That is where most languages say why they stopped.
static Slice last_line(const Printout *printout) {
    Slice last = slice_of("");
    for (Slice rest = printout->size ? (Slice){printout->bytes, printout->bytes + printout->size} : last;
         !slice_empty(rest);) {
        const Slice line = slice_trim(slice_take(&rest, '\n'));
        last = slice_empty(line) ? last : line;
    }
    return last;
}

static bool add_page(const Solver *solver, const StressResult *result, PageList *pages) {
    const Trial *const trial = &result->trial;
    Judgement judgement = trial->judgement;
    if (judgement.verdict >= VERDICT_CRASH) {
        const Slice said = last_line(&trial->process.errors);
        judgement.text = ending_text(&trial->process);
        if (!slice_empty(said))
            phrase_append(&judgement.text, " It says “%s”.",
                          phrase_excerpt(said.start, slice_length(said), MOST_ERROR_BYTES).text);
    }
    if (trial->earlier.count > 0)
        phrase_append(&judgement.text, " The case before it in the same run has radii %s.",
                      radii_text(&trial->earlier, NULL).text);
    return judgement_pages(&trial->shelf, &trial->answer, &solver->judge, &judgement, result->mistakes,
                           pages);
}

// A solver that is fed what it was not made for must not be called wrong.
static bool can_be_fed(const Solver *solver, const Shelf *shelf, Phrase *error) {
    if (shelf->count == 0) {
        *error = phrase("the solver needs a disk. N adds one.");
        return false;
    }
    for (size_t i = 0; i < shelf->count; i++) {
        const double radius = shelf->radius[i];
        if (round(radius * solver->range.one) / solver->range.one != radius) {
            *error = phrase("the radius %s has more decimals than the solver is fed. Run stress with more "
                            "--decimals.",
                            phrase_exact(radius).text);
            return false;
        }
    }
    return true;
}

// Only one process may run at a time. A verdict goes first, or it would wait for a whole curve.
static int rerun_in_turn(const Solver *solver, const StressResult *found, const Shelf *shelf,
                         bool for_verdict, const atomic_bool *cancelled, StressResult *again) {
    static atomic_bool running, verdict_waits;
    if (for_verdict)
        verdict_waits = true;
    bool has_turn = false;
    while (!*cancelled && !(has_turn = (for_verdict || !verdict_waits) && !atomic_exchange(&running, true)))
        cs_sleep(SECONDS_BETWEEN_TRIES);
    if (for_verdict)
        verdict_waits = false;
    if (!has_turn) {
        *again = (StressResult){0};
        return ECANCELED;
    }
    const int failure = solver_rerun(solver, found, shelf, cancelled, again);
    running = false;
    return failure;
}

static Measure measure(const Referee *referee, const double *radius, size_t count,
                       const atomic_bool *cancelled) {
    const SolverReferee *const attached = (const SolverReferee *)referee;
    // The ratio is to the shortest span, whatever the task.
    Solver solver = *attached->solver;
    solver.judge.task = COINSHELF_BEST;
    solver.judge.search.work_limit = MEASURING_WORK;
    Measure result = {NAN, NAN};
    Shelf shelf = {0};
    bool made = true;
    for (size_t i = 0; made && i < count; i++)
        made = shelf_append(&shelf, radius[i]);
    Phrase error;
    if (made && can_be_fed(&solver, &shelf, &error)) {
        StressResult again;
        if (rerun_in_turn(&solver, attached->found, &shelf, false, cancelled, &again) == 0)
            result = (Measure){again.trial.judgement.claimed, trial_ratio(&again.trial)};
        trial_free(&again.trial);
    }
    shelf_free(&shelf);
    return result;
}

static bool run_again(const Referee *referee, const PageList *shelves, const atomic_bool *cancelled,
                      PageList *pages, Phrase *error) {
    const SolverReferee *const attached = (const SolverReferee *)referee;
    const Solver *const solver = attached->solver;
    for (size_t i = 0; i < shelves->count; i++) {
        const Shelf *const shelf = &shelves->pages[i].shelf;
        if (!can_be_fed(solver, shelf, error))
            return false;
        StressResult again;
        int failure = rerun_in_turn(solver, attached->found, shelf, true, cancelled, &again);
        if (!failure && !add_page(solver, &again, pages))
            failure = ENOMEM;
        trial_free(&again.trial);
        if (failure) {
            *error =
                phrase("cannot run %s: %s.",
                       phrase_excerpt(solver->command[0], strlen(solver->command[0]), MOST_ERROR_BYTES).text,
                       strerror(failure));
            return false;
        }
    }
    return true;
}

void show_failure(const Solver *solver, const StressResult *result) {
    const SolverReferee attached = {{.name = "Solver",
                                     .judge = run_again,
                                     .runs_solver = true,
                                     .steps_per_radius = solver->range.one,
                                     .measure = measure,
                                     .least_steps = solver->range.least,
                                     .most_steps = solver->range.most},
                                    solver,
                                    result};
    PageList pages = {0};
    if (add_page(solver, result, &pages))
        (void)window_run(&(Launch){.answers = &pages, .referee = &attached.referee}); // it reports its errors
    else
        (void)console_fail("out of memory");
    page_list_free(&pages);
}
