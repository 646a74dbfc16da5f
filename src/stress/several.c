#include "stress/several.h"

#include <errno.h>

static size_t count_numbers(const Printout *printout) {
    size_t count = 0;
    bool inside = false;
    for (size_t i = 0; i < printout->size; i++) {
        const char byte = printout->bytes[i];
        const bool digit = byte >= '0' && byte <= '9';
        count += digit && !inside;
        inside = digit || (inside && byte == '.');
    }
    return count;
}

// A solver for one case ignores the second, rejects it, or takes it for more radii. The last shows in its
// answer to the first, if the second has the larger disks.
static bool answers_two(Solver *solver, const FeedLayout *layout) {
    Disks small, large;
    disks_probe(&solver->range, PROBE_SMALL_PAIR, &small);
    disks_probe(&solver->range, PROBE_LARGE_PAIR, &large);
    Trial trial = {0};
    trial_in_layout(solver, layout, &small, &large, PATIENCE_PROBE, &trial);
    bool answers = trial.earlier_verdict == VERDICT_RIGHT && trial.judgement.verdict < VERDICT_CRASH;
    // One that prints only improvements, and keeps its best span, has a second answer only in this order.
    if (answers && trial.judgement.verdict == VERDICT_NO_ANSWER) {
        trial_in_layout(solver, layout, &large, &small, PATIENCE_PROBE, &trial);
        answers = trial.earlier_verdict == VERDICT_RIGHT && trial.judgement.verdict < VERDICT_NO_ANSWER;
    }
    if (answers) { // and the reader has not merely cut one answer in two
        const size_t numbers = count_numbers(&trial.process.output);
        const Disks first = trial.earlier_disks;
        trial_in_layout(solver, layout, NULL, &first, PATIENCE_PROBE, &trial);
        answers = numbers > count_numbers(&trial.process.output);
    }
    trial_free(&trial);
    return answers;
}

void probe_several(Solver *solver) {
    for (size_t i = 0; i < solver->layout_count && !solver->several_layout; i++)
        if (answers_two(solver, solver->layouts[i]))
            solver->several_layout = solver->layouts[i];
}

// If the printout ends in the span that the last shelf gets alone, it was only cut in the wrong place.
static bool ends_alike(Solver *solver, const Trial *both, Trial *alone) {
    const PageList list = {.pages = &(Page){.shelf = alone->shelf}, .count = 1};
    Answer whole = {0};
    if (!solver_read_output(solver, &both->process, &list, &whole))
        solver->error = ENOMEM;
    const bool alike = both->judgement.verdict < VERDICT_CRASH && whole.has_span && alone->answer.has_span &&
                       whole.span == alone->answer.span;
    answer_free(&whole);
    return alike;
}

// Layouts that did equally well on the probes may still differ on this shelf.
static bool is_right_alone(Solver *solver, const Disks *disks, Patience patience) {
    Trial trial = {0};
    trial_in_layout(solver, solver->several_layout, NULL, disks, patience, &trial);
    const bool right = trial.judgement.verdict == VERDICT_RIGHT;
    trial_free(&trial);
    return right;
}

void trial_after(Solver *solver, const Disks *earlier, const Disks *disks, Patience patience, Trial *trial) {
    if (earlier->count == 0) {
        trial_run(solver, disks, patience, trial);
        return;
    }
    trial_in_layout(solver, solver->several_layout, earlier, disks, patience, trial);
    if (trial->judgement.verdict == VERDICT_RIGHT)
        return;
    Trial alone = {0};
    if (trial_failed(trial))
        trial_run(solver, earlier, patience, &alone);
    if (!trial_failed(&alone))
        trial_run(solver, disks, patience, &alone);
    if (trial_failed(trial) && alone.judgement.verdict == VERDICT_RIGHT &&
        !ends_alike(solver, trial, &alone) &&
        (solver->layout_count == 1 ||
         (is_right_alone(solver, earlier, patience) && is_right_alone(solver, disks, patience)))) {
        trial_free(&alone);
    } else {
        trial_free(trial);
        *trial = alone;
    }
}
