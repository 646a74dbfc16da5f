// coinshelf stress
#include "cli/judging/stress_report.h"
#include "cli/judging/stress_window.h"
#include "cli/subcommands.h"
#include "stress/advice.h"
#include "system/terminal.h"
#include "system/threads.h"

#include <signal.h>
#include <string.h>

enum { DEFAULT_MOST_DISKS = 8 };
static const double default_least = 1, default_most = 100, default_seconds = 10, default_timeout = 5;
static const double search_seconds = 1, seconds_between_progress = 0.2;
#define CLEAR_LINE "\r\033[K"

static double given_or(double given, double otherwise) {
    return given > 0 ? given : otherwise;
}

static void show_progress(size_t runs) {
    static double shown_at;
    if (cs_seconds() < shown_at + seconds_between_progress)
        return;
    shown_at = cs_seconds();
    (void)fprintf(stderr, CLEAR_LINE "Run %s (Ctrl+C stops)", phrase_count(runs + 1).text);
}

static int prepare(const Arguments *arguments, Solver *solver) {
    *solver = (Solver){.command = arguments->command,
                       .judge = judge_options(arguments),
                       .timeout = given_or(arguments->timeout, default_timeout),
                       .before_run = errors_go_to_terminal() ? show_progress : NULL};
    solver->judge.search.time_limit = arguments->search.work_limit ? 0 : search_seconds;
    const CsRecipe recipe = arguments->recipe;
    const double least = given_or(recipe.least, default_least), most = given_or(recipe.most, default_most);
    if (!arguments->command)
        return console_fail("give the solver's command, as in: coinshelf stress -- python3 mysolver.py");
    if (recipe.count > STRESS_MOST_DISKS)
        return console_fail("--max-count takes at most %d", STRESS_MOST_DISKS);
    const char *const fault = disk_range_init(&solver->range, least, most, arguments->decimals,
                                              recipe.count ? recipe.count : DEFAULT_MOST_DISKS);
    return fault ? console_fail("--min is %s, --max is %s and --decimals is %d. %s", phrase_exact(least).text,
                                phrase_exact(most).text, arguments->decimals, fault)
                 : STATUS_DONE;
}

static int fail_to_understand(const StressReport *report) {
    const ProcessResult *const process = &report->result->trial.process;
    (void)console_fail(
        "the command gives no answers that follow its input, in any layout.\n"
        "It should read radii from standard input, and print a span, an order or positions. Given");
    (void)write_stress_input(stderr, report);
    (void)fprintf(stderr, "%s\n", ending_text(process).text);
    (void)write_run(stderr, process);
    (void)fprintf(stderr, "%s\n", advice_on_reading(report->solver, &report->result->trial).text);
    return STATUS_FAILED;
}

static int fail_to_run(const Solver *solver) {
    const Phrase advice = advice_on_starting(solver);
    return console_fail("cannot run %s: %s%s%s",
                        phrase_excerpt(solver->command[0], strlen(solver->command[0]), PHRASE_BYTES / 4).text,
                        strerror(solver->error), *advice.text ? "\n" : "", advice.text);
}

static int report_result(const Arguments *arguments, const Solver *solver, const StressResult *result) {
    const StressReport report = {solver, result};
    if (solver->error)
        return fail_to_run(solver);
    if (!result->understood)
        return processes_interrupted() ? STATUS_FAILED : fail_to_understand(&report);
    const int status = console_write(
        NULL, arguments->format == FORMAT_JSON ? write_stress_json : write_stress_text, &report);
    if (!trial_failed(&result->trial))
        return stress_undecided(result) ? STATUS_FAILED : status;
    const bool saved =
        !arguments->output || console_write(arguments->output, write_stress_input, &report) == STATUS_DONE;
    return saved && status == STATUS_DONE ? STATUS_FAULT_FOUND : STATUS_FAILED;
}

// Only the radii of the worst shelf were kept, so it is run again for its answer.
static void show_worst(Solver *solver, StressResult *result) {
    trial_in_layout(solver, solver->layouts[0], NULL, &solver->worst, PATIENCE_FULL, &result->trial);
    if (solver->error)
        (void)fail_to_run(solver);
    else
        show_failure(solver, result);
}

int run_stress(const Arguments *arguments) {
    Solver solver;
    if (prepare(arguments, &solver) != STATUS_DONE)
        return STATUS_FAILED;
    StressResult result;
    processes_begin();
    stress_solver(&solver, arguments->feed ? (Feed)(arguments->feed - 1) : FEED_COUNT,
                  given_or(arguments->search.time_limit, default_seconds), &result);
    const int ending_signal = processes_end();
    if (solver.before_run)
        (void)fputs(CLEAR_LINE, stderr);
    const int status = report_result(arguments, &solver, &result);
    solver.before_run = NULL;
    const bool shows = arguments->show && !ending_signal && status != STATUS_FAILED;
    // Any other failure is worse than a long span, and so is one that needs an earlier case.
    const bool only_long =
        !trial_failed(&result.trial) ||
        (result.trial.judgement.verdict == VERDICT_TOO_LONG && result.trial.earlier.count == 0 &&
         solver.worst_ratio > trial_ratio(&result.trial));
    if (shows && solver.judge.within > 0 && solver.worst_ratio > 0 && only_long)
        show_worst(&solver, &result);
    else if (shows && status == STATUS_FAULT_FOUND)
        show_failure(&solver, &result);
    trial_free(&result.trial);
    if (ending_signal) { // so that a script does not take it for a pass
        (void)signal(ending_signal, SIG_DFL);
        (void)raise(ending_signal);
    }
    return status;
}
