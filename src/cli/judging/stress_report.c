#include "cli/judging/stress_report.h"

#include "cli/summary.h"
#include "io/write/json_write.h"

enum { TAIL_BYTES = 600, TAIL_LINES = 8 };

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

static bool write_failure(FILE *file, const Solver *solver, const StressResult *result) {
    const Trial *const trial = &result->trial;
    const Verdict verdict = trial->judgement.verdict;
    const char *const lead = verdict == VERDICT_CRASH     ? "Crash"
                             : verdict == VERDICT_TIMEOUT ? "Timeout"
                                                          : "Wrong";
    const Phrase what = verdict >= VERDICT_CRASH ? ending_text(&trial->process) : trial->judgement.text;
    if (fprintf(file, "%s on %s, %s ", lead, phrase_counted(trial->disks.count, "disk").text,
                trial->disks.count == 1 ? "radius" : "radii") < 0 ||
        !write_radii(file, &trial->shelf, solver->range.decimals, " ") ||
        fprintf(file, ": %s\n", what.text) < 0)
        return false;
    if (!trial_answered_wrongly(trial))
        return write_run(file, &trial->process);
    const Phrase why = mistakes_text(result->mistakes, &trial->shelf, &trial->answer, &solver->judge);
    return fprintf(file, "%s\nTaken from its output: %s.\n",
                   *why.text               ? why.text
                   : solver_halted(solver) ? "The likely mistake was not looked for."
                                           : "No usual mistake is known to explain this.",
                   trial->answer.taken_as.text) > 0;
}

static bool write_pass(FILE *file, const StressResult *result) {
    return fprintf(file, "No fault found in %s %s.\n", phrase_count(result->shelves).text,
                   result->shelves == 1 ? "shelf" : "shelves") > 0 &&
           (result->undecided == 0 || fprintf(file, "The verdict on %s of them is undecided.\n",
                                              phrase_count(result->undecided).text) > 0);
}

static const Layout *layout_used(const StressReport *report) {
    return trial_failed(&report->result->trial) ? report->result->trial.layout : report->solver->layouts[0];
}

bool write_stress_text(FILE *file, const void *context) {
    const StressReport *const report = context;
    const Solver *const solver = report->solver;
    const Layout *const layout = layout_used(report);
    return (trial_failed(&report->result->trial) ? write_failure(file, solver, report->result)
                                                 : write_pass(file, report->result)) &&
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

static bool write_failure_json(FILE *file, const StressResult *result) {
    const Trial *const trial = &result->trial;
    const ProcessResult *const process = &trial->process;
    const char *const fault = mistake_name(result->mistakes);
    bool written = true;
    for (size_t i = 0; written && i < trial->shelf.count; i++)
        written = write_json_number(file, i ? "," : ",\"radii\":[", trial->shelf.radius[i]);
    return written && write_json_string(file, "],\"verdict\":", verdict_name(trial->judgement.verdict)) &&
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
    const StressResult *const result = report->result;
    return fprintf(file, "{\"version\":%d,\"runs\":%zu", JSON_FORMAT_VERSION, report->solver->runs) > 0 &&
           write_json_string(file, ",\"feed\":", feed_names[layout_used(report)->feed]) &&
           (trial_failed(&result->trial) ? write_failure_json(file, result)
                                         : fprintf(file, ",\"shelves\":%zu,\"undecided\":%zu",
                                                   result->shelves, result->undecided) > 0) &&
           fputs("}\n", file) != EOF;
}

bool write_stress_input(FILE *file, const void *context) {
    const StressReport *const report = context;
    return trial_write_input(file, report->solver, &report->result->trial);
}
