#include "stress/trial.h"

#include "judge/allowances.h"
#include "judge/trace.h"
#include "system/files.h"

#include <errno.h>
#include <stdlib.h>

static const double least_probe_seconds = 0.5, least_brief_seconds = 0.1, slowest_run_factor = 5;

bool solver_halted(const Solver *solver) {
    return solver->error || processes_interrupted() || (solver->cancelled && *solver->cancelled);
}

static double seconds_allowed(const Solver *solver, Patience patience) {
    const double least = patience == PATIENCE_PROBE ? least_probe_seconds : least_brief_seconds;
    return patience == PATIENCE_FULL
               ? solver->timeout
               : cs_min(solver->timeout, cs_max(least, slowest_run_factor * solver->slowest));
}

// The list borrows `both`.
static PageList cases_of(const Trial *trial, Page both[2]) {
    both[0] = (Page){.shelf = trial->earlier};
    both[1] = (Page){.shelf = trial->shelf};
    const size_t skipped = trial->earlier.count == 0;
    return (PageList){.pages = both + skipped, .count = 2 - skipped};
}

bool trial_write_input(FILE *file, const Solver *solver, const Trial *trial) {
    Page both[2];
    const PageList cases = cases_of(trial, both);
    return write_layout(file, trial->layout, &cases, solver->range.decimals);
}

static int run_command(const Solver *solver, Patience patience, Trial *trial) {
    MemoryFile memory;
    if (!memory_file_open(&memory))
        return ENOMEM;
    char *const input = memory_file_close(&memory, trial_write_input(memory.stream, solver, trial));
    if (!input)
        return ENOMEM;
    const ProcessRequest request = {.command = solver->command,
                                    .input = input,
                                    .input_size = memory.size,
                                    .seconds =
                                        seconds_allowed(solver, patience) * (trial->earlier.count ? 2 : 1),
                                    .stop_flood = solver->layout_count == 0,
                                    .cancelled = solver->cancelled};
    const int error = process_run(&request, &trial->process);
    free(input);
    return error;
}

static bool search_goes_on(void *solver, const coinshelf_result *so_far) {
    (void)so_far;
    return !solver_halted(solver);
}

bool solver_read_output(const Solver *solver, const ProcessResult *process, const PageList *cases,
                        Answer *answers) {
    AnswerOptions options = solver->judge.printout;
    if (!answers_or_trace_read(process->output.bytes, process->output.size, cases, &options, answers))
        return false;
    if (!wording_settles(&solver->wording, &answers[0]) &&
        !wording_settles(&solver->wording, &answers[cases->count - 1]))
        return true;
    for (size_t i = 0; i < cases->count; i++)
        answer_free(&answers[i]);
    options.span_after = solver->wording.span;
    return answers_or_trace_read(process->output.bytes, process->output.size, cases, &options, answers);
}

// These two return false when out of memory.
static bool judge_case(Solver *solver, const Shelf *shelf, Answer *answer, Judgement *judgement) {
    // Until it has printed a fraction, it may be rounding to whole numbers.
    solver->prints_fractions |= answer->has_span && isfinite(answer->span) && !answer->whole_span;
    if (answer->whole_span && !solver->prints_fractions)
        answer->span_rounding = 0.5;
    JudgeOptions options = solver->judge;
    options.search.progress = search_goes_on;
    options.search.context = solver;
    return judge_answer(shelf, answer, &options, judgement);
}

static bool judge_run(Solver *solver, Trial *trial) {
    const ProcessResult *const process = &trial->process;
    const bool heard = process->end == PROCESS_EXITED && (process->code == 0 || solver->status_ignored);
    Page both[2];
    const PageList cases = cases_of(trial, both);
    Answer answers[2] = {0};
    Judgement earlier = {.verdict = VERDICT_NO_ANSWER};
    const bool read = !heard || solver_read_output(solver, process, &cases, answers + 2 - cases.count);
    trial->answer = answers[1];
    const bool judged = read &&
                        (cases.count == 1 || judge_case(solver, &trial->earlier, &answers[0], &earlier)) &&
                        judge_case(solver, &trial->shelf, &trial->answer, &trial->judgement);
    trial->earlier_verdict = earlier.verdict;
    judgement_free(&earlier);
    answer_free(&answers[0]);
    if (!judged)
        return false;
    Verdict *const verdict = &trial->judgement.verdict;
    if (process->end == PROCESS_STOPPED)
        *verdict = VERDICT_TIMEOUT;
    else if (!heard || (process->code != 0 && *verdict == VERDICT_NO_ANSWER))
        *verdict = VERDICT_CRASH;
    else if (process->output.cut && trial_failed(trial))
        *verdict = VERDICT_UNDECIDED; // its real answer may be in the part that was dropped
    return true;
}

void trial_perform(Solver *solver, Patience patience, Trial *trial) {
    if (!solver_halted(solver)) {
        if (solver->before_run)
            solver->before_run(solver->runs);
        solver->runs++;
        solver->error = run_command(solver, patience, trial);
    }
    if (!solver_halted(solver) && !judge_run(solver, trial))
        solver->error = ENOMEM;
    if (solver_halted(solver)) {
        trial->judgement.verdict = VERDICT_UNDECIDED;
    } else if (trial->process.end != PROCESS_STOPPED) {
        solver->finished_runs++;
        solver->slowest = cs_max(solver->slowest, trial->process.seconds);
    }
}

static void fill_shelf(Solver *solver, const Disks *disks, Shelf *shelf) {
    for (size_t i = 0; i < disks->count; i++)
        if (!shelf_append(shelf, disks->steps[i] / solver->range.one))
            solver->error = ENOMEM;
}

void trial_in_layout(Solver *solver, const FeedLayout *layout, const Disks *earlier, const Disks *disks,
                     Patience patience, Trial *trial) {
    trial_free(trial);
    trial->disks = *disks;
    trial->layout = layout;
    if (earlier)
        trial->earlier_disks = *earlier;
    fill_shelf(solver, &trial->earlier_disks, &trial->earlier);
    fill_shelf(solver, disks, &trial->shelf);
    trial_perform(solver, patience, trial);
}

static void try_other_layouts(Solver *solver, Patience patience, Trial *trial) {
    Trial other = {0};
    for (size_t i = 1; i < solver->layout_count && trial_failed(trial); i++) {
        trial_in_layout(solver, solver->layouts[i], NULL, &trial->disks, patience, &other);
        if (trial_failed(&other))
            continue;
        if (other.judgement.verdict == VERDICT_RIGHT) {
            solver->layouts[i] = solver->layouts[0];
            solver->layouts[0] = other.layout;
        }
        trial_free(trial);
        *trial = other;
        return;
    }
    trial_free(&other);
}

void trial_run(Solver *solver, const Disks *disks, Patience patience, Trial *trial) {
    trial_in_layout(solver, solver->layouts[0], NULL, disks, patience, trial);
    if (trial_failed(trial))
        try_other_layouts(solver, patience, trial);
    if (trial_answered_wrongly(trial))
        solver->fit_failures &= trial->judgement.mistakes;
    if (trial_answered_wrongly(trial) || trial->judgement.verdict == VERDICT_RIGHT)
        solver->fit_answers &= trial->judgement.mistakes;
    if (trial_ratio(trial) > solver->worst_ratio) {
        solver->worst_ratio = trial_ratio(trial);
        solver->worst = trial->disks;
    }
}

double trial_ratio(const Trial *trial) {
    const Judgement *const judgement = &trial->judgement;
    if (judgement->verdict != VERDICT_RIGHT && judgement->verdict != VERDICT_TOO_LONG)
        return NAN;
    const double ratio = (judgement->claimed - trial->answer.span_rounding) / judgement->expected;
    return !isfinite(ratio) ? NAN : ratio < 1 + RATIO_NOISE ? 1 : ratio;
}

void trial_free(Trial *trial) {
    process_result_free(&trial->process);
    shelf_free(&trial->earlier);
    shelf_free(&trial->shelf);
    answer_free(&trial->answer);
    judgement_free(&trial->judgement);
    *trial = (Trial){0};
}
