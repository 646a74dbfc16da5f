// coinshelf check
#include "app/teach/formula.h"
#include "app/teach/page_setup.h"
#include "app/workspace/lifetime.h"
#include "base/memory.h"
#include "cli/console.h"
#include "cli/judging/findings.h"
#include "cli/subcommands.h"
#include "core/instance.h"

#include <string.h>

static bool judge_shelf(const Shelf *shelf, double tolerance, Finding *finding) {
    CsInstance instance;
    CsBounds bounds = {0};
    const bool bounded =
        cs_instance_init(&instance, shelf->radius, shelf->count) && cs_find_bounds(&instance, &bounds);
    cs_instance_free(&instance);
    finding->lower_bound = cs_lower_bound(&bounds);
    return bounded && cs_check(shelf, tolerance, &finding->check);
}

// The page is opened as the window would open it, so the two cannot disagree.
static bool judge_lesson_page(const Shelf *shelf, size_t page, Finding *finding) {
    ShelfList list = {0};
    Shelf borrowed = *shelf;
    Workspace *const workspace =
        shelf_list_copy(&list, &(ShelfList){.shelves = &borrowed, .count = 1})
            ? workspace_open(&list, "", NULL, &(Surroundings){.layers = layers_default()})
            : NULL;
    if (!workspace)
        return false;
    const Phrase show = page_setup_apply(workspace, false);
    const Phrase formulas = formula_report(workspace, shelf->caption ? shelf->caption : "").faults;
    workspace_close(workspace);
    Phrase text = show.text[0] ? phrase("Page %zu %s", page, show.text) : show;
    if (formulas.text[0])
        phrase_append(&text, "%sPage %zu, in the caption: %s", text.text[0] ? " " : "", page, formulas.text);
    finding->lesson_faults = text.text[0] ? copy_text(text.text, strlen(text.text)) : NULL;
    return finding->lesson_faults || !text.text[0];
}

// With an answer, the findings are on the placement that the solver printed, if it printed one.
static bool take_printed(const JudgedAnswers *judged, size_t index, Shelf *shelf, double *tolerance) {
    const Shelf *const given = &judged->list->shelves[index];
    SolverClaim claim;
    const bool done = claim_init(&claim, given, &judged->answers[index], &judged->options) &&
                      shelf_copy(shelf, claim.order ? &claim.printed : given);
    if (claim.printed.x && *tolerance < 0)
        *tolerance = claim.check.allowed_depth;
    claim_free(&claim);
    return done;
}

static bool judge_all(Findings *findings, double given_tolerance) {
    for (size_t i = 0; i < findings->list.count; i++) {
        Shelf *const shelf = &findings->list.shelves[i];
        double tolerance = given_tolerance;
        if ((findings->judged && !take_printed(findings->judged, i, shelf, &tolerance)) ||
            !judge_shelf(shelf, tolerance, &findings->of_shelf[i]) ||
            (shelf->show && !findings->judged && !judge_lesson_page(shelf, i + 1, &findings->of_shelf[i])))
            return false;
        if (findings->of_shelf[i].check.disks_at_fault > 0 && findings->invalid_count++ == 0)
            findings->first_invalid = i + 1;
    }
    return true;
}

static int report(const Arguments *arguments, Findings *findings) {
    findings->of_shelf = NEW_ZEROED(Finding, findings->list.count);
    ConsoleWriter *const text_writer = findings->judged ? write_answers_text : write_findings_text;
    ConsoleWriter *const writer = arguments->format == FORMAT_JSON ? write_findings_json : text_writer;
    const int status = findings->of_shelf && judge_all(findings, arguments->tolerance)
                           ? console_write(arguments->output, writer, findings)
                           : console_fail("out of memory");
    for (size_t i = 0; findings->of_shelf && i < findings->list.count; i++) {
        cs_check_free(&findings->of_shelf[i].check);
        free(findings->of_shelf[i].lesson_faults);
    }
    free(findings->of_shelf);
    const size_t wrong_count = findings->judged ? findings->judged->wrong_count : findings->invalid_count;
    return status == STATUS_DONE && wrong_count > 0 ? STATUS_FAULT_FOUND : status;
}

static int report_answers(const Arguments *arguments, const ShelfList *list) {
    JudgedAnswers judged;
    int status = STATUS_FAILED;
    if (answers_judge(arguments, list, &judged)) {
        Findings findings = {.list = {NEW_ZEROED(Shelf, list->count), list->count, list->count},
                             .judged = &judged};
        status = findings.list.shelves ? report(arguments, &findings) : console_fail("out of memory");
        if (findings.list.shelves)
            shelf_list_free(&findings.list);
    }
    judged_answers_free(&judged);
    return status;
}

int run_check(const Arguments *arguments) {
    Reading reading;
    if (!console_read(arguments->sources[0], &arguments->read, &reading))
        return STATUS_FAILED;
    Findings findings = {.list = reading.list,
                         .tolerance_given = arguments->tolerance >= 0,
                         .unused_positions = reading.unused_positions};
    const int status =
        arguments->answer ? report_answers(arguments, &reading.list) : report(arguments, &findings);
    shelf_list_free(&reading.list);
    return status;
}
