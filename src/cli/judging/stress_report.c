#include "cli/judging/stress_report.h"

#include "cli/summary.h"
#include "io/write/json_write.h"

#include <string.h>

enum { TAIL_BYTES = 600, TAIL_LINES = 8, MOST_SIZE_COLUMNS = 12, RATIO_DIGITS = 5 };

static Slice tail_of(const Printout *printout) {
    const char *const first = printout->bytes, *end = first + printout->size;
    while (end > first && (end[-1] == '\n' || end[-1] == '\r'))
        end--;
    const char *start = end;
    for (size_t lines = 1; start > first && end - start < TAIL_BYTES; start--)
        if (start[-1] == '\n' && lines++ == TAIL_LINES)
            break;
    while (start < end && utf8_continues(*start))
        start++;
    return (Slice){start, end};
}

static Phrase printable_part(Slice text) {
    return phrase_excerpt(text.start, slice_length(text), TAIL_BYTES);
}

static bool write_tail(FILE *file, const char *stream, const Printout *printout) {
    Slice rest = tail_of(printout);
    bool written = slice_empty(rest) || fprintf(file, "Its %s ends with:\n", stream) > 0;
    while (written && !slice_empty(rest))
        written = fprintf(file, "    %s\n", printable_part(slice_take(&rest, '\n')).text) > 0;
    return written;
}

Phrase ending_text(const ProcessResult *process) {
    if (process->end == PROCESS_STOPPED)
        return phrase("it is still %s after %s s.", process->output.cut ? "printing" : "running",
                      phrase_number(process->seconds, 2).text);
    if (process->end == PROCESS_SIGNALLED)
        return phrase("it is ended by signal %d (%s).", process->code, signal_description(process->code));
    return phrase("it exits with status %d.", process->code);
}

bool write_run(FILE *file, const ProcessResult *process) {
    return (process->output.size > 0 || fputs("It prints nothing.\n", file) != EOF) &&
           write_tail(file, "output", &process->output) &&
           write_tail(file, "standard error", &process->errors);
}

// As "3 disks, radii 5 1 5".
static bool write_disks(FILE *file, const Solver *solver, const Shelf *shelf) {
    return fprintf(file, "%s, %s ", phrase_counted(shelf->count, "disk").text,
                   shelf->count == 1 ? "radius" : "radii") > 0 &&
           write_radii(file, shelf, solver->range.decimals, " ");
}

static bool write_input(FILE *file, const char *lead, const Solver *solver, const Trial *trial) {
    return fprintf(file, "%s\n", lead) > 0 && trial_write_input(file, solver, trial);
}

static bool write_carried_state(FILE *file, const Solver *solver, const Trial *trial) {
    return write_input(file,
                       "It fails only as the second case of a run, and is right alone. So something is not "
                       "reset between\n"
                       "cases, such as the best span, a list or a table. The whole input is:",
                       solver, trial) &&
           write_run(file, &trial->process);
}

static bool write_failure(FILE *file, const Solver *solver, const StressResult *result) {
    const Trial *const trial = &result->trial;
    const Verdict verdict = trial->judgement.verdict;
    const char *const lead = verdict == VERDICT_CRASH     ? "Crash"
                             : verdict == VERDICT_TIMEOUT ? "Timeout"
                                                          : "Wrong";
    const Phrase what = verdict >= VERDICT_CRASH ? ending_text(&trial->process) : trial->judgement.text;
    if (fprintf(file, "%s on ", lead) < 0 || !write_disks(file, solver, &trial->shelf) ||
        fprintf(file, ": %s\n", what.text) < 0)
        return false;
    if (trial->earlier.count > 0)
        return write_carried_state(file, solver, trial);
    if (!trial_answered_wrongly(trial))
        return write_run(file, &trial->process);
    const Phrase why = mistakes_text(result->mistakes, &trial->shelf, &trial->answer, &solver->judge);
    return fprintf(file, "%s\nTaken from its output: %s.\n",
                   *why.text                       ? why.text
                   : verdict == VERDICT_WRONG_STEP ? "With --show, the window opens on that step."
                   : solver_halted(solver)         ? "The likely mistake was not looked for."
                                                   : "No usual mistake is known to explain this.",
                   trial->answer.taken_as.text) > 0 &&
           write_tail(file, "standard error", &trial->process.errors) &&
           (!solver->always_wrong ||
            write_input(
                file,
                "It is wrong even on the smallest shelves, so check too that this is the input it expects:",
                solver, trial));
}

// A row of sizes over a row of counts. Many sizes share a column.
static bool write_sizes(FILE *file, const PassedShelves *tally, size_t most) {
    const size_t band = (most + MOST_SIZE_COLUMNS - 1) / MOST_SIZE_COLUMNS;
    Phrase sizes = phrase("Disks  "), counts = phrase("Shelves");
    for (size_t first = 1; first <= most; first += band) {
        const size_t last = cs_fewer(first + band - 1, most);
        size_t shelves = 0;
        for (size_t size = first; size <= last; size++)
            shelves += tally->by_size[size];
        const Phrase size = first == last ? phrase("%zu", first) : phrase("%zu-%zu", first, last);
        const Phrase count = phrase_count(shelves);
        const int width = (int)strlen(strlen(size.text) > strlen(count.text) ? size.text : count.text);
        phrase_append(&sizes, "  %*s", width, size.text);
        phrase_append(&counts, "  %*s", width, count.text);
    }
    return fprintf(file, "%s\n%s\n", sizes.text, counts.text) > 0;
}

static bool write_pass(FILE *file, const Solver *solver, const PassedShelves *tally) {
    return fprintf(file, "No fault found in %s %s.\n", phrase_count(tally->shelves).text,
                   tally->shelves == 1 ? "shelf" : "shelves") > 0 &&
           write_sizes(file, tally, solver->range.most_disks) &&
           (tally->span_only == 0 ||
            fprintf(file, "On %s of them only the span was judged, as no list was clearly its order.\n",
                    tally->span_only == tally->shelves ? "all" : phrase_count(tally->span_only).text) > 0) &&
           (tally->undecided == 0 || fprintf(file, "The verdict on %s of them is undecided.\n",
                                             phrase_count(tally->undecided).text) > 0) &&
           (solver->several_layout
                ? fprintf(file, "%s of them came as the second case of a run.\n",
                          phrase_count(tally->after_another).text) > 0
                : fputs("Each run had one case, as it was not seen to answer a second.\n", file) != EOF);
}

static bool write_undecided(FILE *file, const Solver *solver, const Trial *trial) {
    return fputs("Undecided on ", file) != EOF && write_disks(file, solver, &trial->shelf) &&
           fprintf(file, ": %s\n", trial->judgement.text.text) > 0 && write_run(file, &trial->process) &&
           fputs(trial->answer.rival_count ? "This is no pass, as it is not known which number to judge.\n"
                                           : "This is no pass, as only trivial shelves could be decided.\n",
                 file) != EOF;
}

static bool write_verdict(FILE *file, const Solver *solver, const StressResult *result) {
    if (trial_failed(&result->trial))
        return write_failure(file, solver, result);
    return stress_undecided(result) && !solver_halted(solver) ? write_undecided(file, solver, &result->trial)
                                                              : write_pass(file, solver, &result->tally);
}

static bool has_worst(const Solver *solver) {
    return solver->judge.within > 0 && solver->worst_ratio > 0;
}

static bool write_worst(FILE *file, const Solver *solver) {
    if (solver->worst_ratio == 1)
        return fputs("The worst ratio found is 1: no answer was longer than the shortest span.\n", file) !=
               EOF;
    bool written = fprintf(file, "The worst ratio found is %s, on radii",
                           phrase_number(solver->worst_ratio, RATIO_DIGITS).text) > 0;
    for (size_t i = 0; written && i < solver->worst.count; i++)
        written = fprintf(file, " %s", phrase_exact(solver->worst.steps[i] / solver->range.one).text) > 0;
    return written && fputs(".\n", file) != EOF;
}

static bool write_wording(FILE *file, const SpanWording *wording) {
    return !wording->learnt || !*wording->span ||
           fprintf(
               file,
               "The smallest shelves showed that its span follows \"%s\"; --span-after names other words.\n",
               phrase_excerpt(wording->span, strlen(wording->span), sizeof wording->span).text) > 0;
}

static const FeedLayout *layout_used(const StressReport *report) {
    return trial_failed(&report->result->trial) ? report->result->trial.layout : report->solver->layouts[0];
}

bool write_stress_text(FILE *file, const void *context) {
    const StressReport *const report = context;
    const Solver *const solver = report->solver;
    const FeedLayout *const layout = layout_used(report);
    return write_verdict(file, solver, report->result) && (!has_worst(solver) || write_worst(file, solver)) &&
           write_wording(file, &solver->wording) &&
           (!solver_halted(solver) || fputs("The run was interrupted before it was done.\n", file) != EOF) &&
           (!solver->status_ignored ||
            fputs("Its exit status was ignored, as it is not 0 after right answers either.\n", file) !=
                EOF) &&
           fprintf(file, "%s with --feed %s: %s.\n", phrase_counted(solver->runs, "run").text,
                   feed_names[layout->feed], layout->description) > 0;
}

static bool write_number_or_null(FILE *file, const char *lead, double value) {
    return isfinite(value) ? write_json_number(file, lead, value) : fprintf(file, "%snull", lead) > 0;
}

// `lead` ends with the member's name. There is at least one radius.
static bool write_radii_json(FILE *file, const char *lead, const double *steps, size_t count, double one) {
    bool written = fputs(lead, file) != EOF;
    for (size_t i = 0; written && i < count; i++)
        written = write_json_number(file, i ? "," : "[", steps[i] / one);
    return written && fputc(']', file) != EOF;
}

static bool write_pass_json(FILE *file, const Solver *solver, const StressResult *result) {
    const PassedShelves *const tally = &result->tally;
    bool written =
        fprintf(file, ",\"shelves\":%zu,\"undecided\":%zu,\"passed\":%s,\"shelves_by_size\":", tally->shelves,
                tally->undecided, stress_undecided(result) || solver_halted(solver) ? "false" : "true") > 0;
    for (size_t size = 1; written && size <= solver->range.most_disks; size++)
        written = fprintf(file, "%c%zu", size == 1 ? '[' : ',', (size_t)tally->by_size[size]) > 0;
    return written && fputc(']', file) != EOF;
}

static bool write_failure_json(FILE *file, const StressResult *result) {
    const Trial *const trial = &result->trial;
    const ProcessResult *const process = &trial->process;
    const char *const fault = trial->earlier.count ? "state_not_reset" : mistake_name(result->mistakes);
    return write_radii_json(file, ",\"radii\":", trial->shelf.radius, trial->shelf.count, 1) &&
           (!trial->earlier.count ||
            write_radii_json(file, ",\"earlier_radii\":", trial->earlier.radius, trial->earlier.count, 1)) &&
           write_json_string(file, ",\"verdict\":", verdict_name(trial->judgement.verdict)) &&
           (trial->judgement.verdict != VERDICT_WRONG_STEP ||
            fprintf(file, ",\"first_wrong_step\":%zu", trial->judgement.wrong_step.step) > 0) &&
           write_number_or_null(file, ",\"claimed\":", trial->judgement.claimed) &&
           write_number_or_null(file, ",\"expected\":", trial->judgement.expected) &&
           (fault ? write_json_string(file, ",\"likely_fault\":", fault)
                  : fputs(",\"likely_fault\":null", file) != EOF) &&
           (trial->judgement.verdict != VERDICT_CRASH ||
            (fprintf(file, ",\"%s\":%d", process->end == PROCESS_SIGNALLED ? "signal" : "status",
                     process->code) > 0 &&
             write_json_string(file, ",\"stderr\":", printable_part(tail_of(&process->errors)).text)));
}

bool write_stress_json(FILE *file, const void *context) {
    const StressReport *const report = context;
    const Solver *const solver = report->solver;
    const StressResult *const result = report->result;
    return fprintf(file, "{\"version\":%d,\"runs\":%zu", JSON_FORMAT_VERSION, solver->runs) > 0 &&
           write_json_string(file, ",\"feed\":", feed_names[layout_used(report)->feed]) &&
           (trial_failed(&result->trial) ? write_failure_json(file, result)
                                         : write_pass_json(file, solver, result)) &&
           (!has_worst(solver) || (write_json_number(file, ",\"worst_ratio\":", solver->worst_ratio) &&
                                   write_radii_json(file, ",\"worst_radii\":", solver->worst.steps,
                                                    solver->worst.count, solver->range.one))) &&
           (!solver->wording.learnt || !*solver->wording.span ||
            write_json_string(file, ",\"span_after\":", solver->wording.span)) &&
           fputs("}\n", file) != EOF;
}

bool write_stress_input(FILE *file, const void *context) {
    const StressReport *const report = context;
    return trial_write_input(file, report->solver, &report->result->trial);
}
