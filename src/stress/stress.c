#include "stress/stress.h"

#include "stress/probe.h"
#include "stress/several.h"
#include "stress/shrink.h"
#include "system/folders.h"

#include <string.h>

enum { LEAST_FURTHER_SHELVES = 40, MOST_FURTHER_SHELVES = 200 };
static const double shrinking_seconds = 20, diagnosis_seconds = 3;

// Right answers only choose among the mistakes that fit the wrong ones.
static Mistakes likely_mistakes(const Solver *solver) {
    return solver->fit_answers ? solver->fit_answers : solver->fit_failures;
}

// On a small shelf, a mistake often fits by chance.
static Mistakes diagnose(Solver *solver, CsRandom *random, size_t count) {
    const double deadline = processes_seconds() + diagnosis_seconds;
    Trial trial = {0};
    Disks disks;
    for (size_t i = 0; i < MOST_FURTHER_SHELVES && processes_seconds() < deadline; i++) {
        const Mistakes left = likely_mistakes(solver);
        if (!left || (i >= LEAST_FURTHER_SHELVES && !(left & (left - 1))))
            break;
        disks_make(&solver->range, cs_fewer(count + i % 4, solver->range.most_disks), random, &disks);
        trial_run(solver, &disks, PATIENCE_BRIEF, &trial);
    }
    trial_free(&trial);
    return solver_halted(solver) ? 0 : likely_mistakes(solver);
}

static bool command_mentions(const Solver *solver, const char *text) {
    for (char *const *word = solver->command; *word; word++)
        if (strstr(*word, text))
            return true;
    return false;
}

// A file that changes during the run may hold the answer, unless the command itself writes the input there.
static void run_sample(Solver *solver, Trial *trial) {
    Listing before = {0};
    const bool listed = folder_list(".", &before) == 0;
    Disks disks;
    disks_probe(&solver->range, 0, &disks);
    trial_in_layout(solver, &layouts[FEED_COUNTED], NULL, &disks, PATIENCE_PROBE, trial);
    for (size_t i = 0; listed && i < before.count; i++) {
        const FolderEntry *const entry = &before.entries[i];
        if (entry->facts.kind == FILE_PLAIN && file_facts(entry->name).version != entry->facts.version &&
            !command_mentions(solver, phrase("> %s", entry->name).text))
            solver->written_file = phrase("%s%s", *entry->name == '-' ? "./" : "", entry->name);
    }
    listing_free(&before);
}

void stress_solver(Solver *solver, Feed feed, double seconds, StressResult *result) {
    CsRandom random = {solver->judge.search.seed};
    solver->fit_answers = solver->fit_failures = ~0U;
    *result = (StressResult){.understood = probe_layouts(solver, feed)};
    if (!result->understood) {
        run_sample(solver, &result->trial);
        return;
    }
    if (!solver->judge.printout.span_after)
        probe_wording(solver);
    probe_several(solver);
    search_failure(solver, &random, seconds, &result->tally, &result->trial);
    if (trial_failed(&result->trial))
        shrink_failure(solver, &random, processes_seconds() + shrinking_seconds, &result->trial);
    if (trial_answered_wrongly(&result->trial) && result->trial.earlier.count == 0)
        result->mistakes = diagnose(solver, &random, result->trial.disks.count);
}

bool stress_undecided(const StressResult *result) {
    return !trial_failed(&result->trial) &&
           (result->trial.answer.rival_count > 0 || result->tally.decided_beyond_probes == 0);
}
