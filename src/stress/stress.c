#include "stress/stress.h"

#include "stress/probe.h"
#include "stress/shrink.h"
#include "system/threads.h"

enum { SHELVES_PER_SIZE = 16, STAGES_IN_TIME = 10, LEAST_FURTHER_SHELVES = 40, MOST_FURTHER_SHELVES = 200 };
static const double shrinking_seconds = 20, diagnosis_seconds = 3;

// The limit grows by one disk at a time while solvers that try every order are quick, and then faster. A
// solver that is slow to start gets few shelves, so the share of the time that is spent counts too.
static size_t choose_count(const DiskRange *range, size_t shelves, double spent, CsRandom *random) {
    const size_t stage =
        (size_t)cs_clamp((double)shelves / SHELVES_PER_SIZE, STAGES_IN_TIME * spent, STRESS_MOST_DISKS);
    const size_t most = cs_fewer(2 + stage + stage * stage * stage / 256, range->most_disks);
    const size_t one = cs_random_below(random, most), other = cs_random_below(random, most);
    return most - cs_fewer(one, other);
}

static void find_failure(Solver *solver, CsRandom *random, double seconds, StressResult *result) {
    const double began = cs_seconds();
    Disks disks;
    while (result->shelves < PROBE_COUNT || cs_seconds() < began + seconds) {
        const double spent = cs_min((cs_seconds() - began) / seconds, 1);
        if (result->shelves < PROBE_COUNT)
            disks_probe(&solver->range, result->shelves, &disks);
        else
            disks_make(&solver->range, choose_count(&solver->range, result->shelves, spent, random), random,
                       &disks);
        trial_run(solver, &disks, PATIENCE_FULL, &result->trial);
        if (solver_halted(solver) || trial_failed(&result->trial))
            return;
        result->shelves++;
        result->undecided += result->trial.judgement.verdict == VERDICT_UNDECIDED;
    }
}

// Right answers only choose among the mistakes that fit the wrong ones.
static Mistakes likely_mistakes(const Solver *solver) {
    return solver->fit_answers ? solver->fit_answers : solver->fit_failures;
}

// On a small shelf, a mistake often fits by chance.
static Mistakes diagnose(Solver *solver, CsRandom *random, size_t count) {
    const double deadline = cs_seconds() + diagnosis_seconds;
    Trial trial = {0};
    Disks disks;
    for (size_t i = 0; i < MOST_FURTHER_SHELVES && cs_seconds() < deadline; i++) {
        const Mistakes left = likely_mistakes(solver);
        if (!left || (i >= LEAST_FURTHER_SHELVES && !(left & (left - 1))))
            break;
        disks_make(&solver->range, cs_fewer(count + i % 4, solver->range.most_disks), random, &disks);
        trial_run(solver, &disks, PATIENCE_BRIEF, &trial);
    }
    trial_free(&trial);
    return solver_halted(solver) ? 0 : likely_mistakes(solver);
}

void stress_solver(Solver *solver, Feed feed, double seconds, StressResult *result) {
    CsRandom random = {solver->judge.search.seed};
    solver->fit_answers = solver->fit_failures = ~0U;
    *result = (StressResult){.understood = probe_layouts(solver, feed)};
    if (!result->understood) {
        Disks disks;
        disks_probe(&solver->range, 0, &disks);
        trial_in_layout(solver, &layouts[FEED_COUNTED], &disks, PATIENCE_PROBE, &result->trial);
        return;
    }
    find_failure(solver, &random, seconds, result);
    if (trial_failed(&result->trial))
        shrink_failure(solver, &random, cs_seconds() + shrinking_seconds, &result->trial);
    if (trial_answered_wrongly(&result->trial))
        result->mistakes = diagnose(solver, &random, result->trial.disks.count);
}
