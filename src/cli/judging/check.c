// coinshelf check
#include "app/teach/lesson_faults.h"
#include "base/memory.h"
#include "cli/console.h"
#include "cli/judging/findings.h"
#include "cli/subcommands.h"
#include "core/instance.h"

#include <string.h>

static bool judge_shelf(const Page *page, double tolerance, Finding *finding) {
    const Shelf *const shelf = &page->shelf;
    CsInstance instance;
    CsBounds bounds = {0};
    const bool bounded =
        cs_instance_init(&instance, shelf->radius, shelf->count) && cs_find_bounds(&instance, &bounds);
    cs_instance_free(&instance);
    finding->lower_bound = cs_lower_bound(&bounds);
    return bounded && cs_check(shelf, page_claim(page), tolerance, &finding->check);
}

static bool judge_lesson_page(const Page *page, size_t number, Finding *finding) {
    Phrase text;
    if (!lesson_faults(page, number, &text))
        return false;
    finding->lesson_faults = text.text[0] ? copy_text(text.text, strlen(text.text)) : NULL;
    return finding->lesson_faults || !text.text[0];
}

// With an answer, the findings are on the placement that the solver printed, if it printed one.
static bool take_printed(const JudgedAnswers *judged, size_t index, Page *page, double *tolerance) {
    const Page *const given = &judged->list->pages[index];
    SolverClaim claim;
    const bool done = claim_init(&claim, &given->shelf, &judged->answers[index], &judged->options) &&
                      (claim.order ? shelf_copy(&page->shelf, &claim.printed) : page_copy(page, given));
    if (claim.printed.x && *tolerance < 0)
        *tolerance = claim.check.allowed_depth;
    claim_free(&claim);
    return done;
}

static bool judge_all(Findings *findings, double given_tolerance) {
    for (size_t i = 0; i < findings->list.count; i++) {
        Page *const page = &findings->list.pages[i];
        double tolerance = given_tolerance;
        if ((findings->judged && !take_printed(findings->judged, i, page, &tolerance)) ||
            !judge_shelf(page, tolerance, &findings->of_shelf[i]) ||
            (!findings->judged && !judge_lesson_page(page, i + 1, &findings->of_shelf[i])))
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

static int report_answers(const Arguments *arguments, const PageList *list) {
    JudgedAnswers judged;
    int status = STATUS_FAILED;
    if (answers_judge(arguments, list, &judged)) {
        Findings findings = {
            .list = {.pages = NEW_ZEROED(Page, list->count), .count = list->count, .capacity = list->count},
            .judged = &judged};
        status = findings.list.pages ? report(arguments, &findings) : console_fail("out of memory");
        if (findings.list.pages)
            page_list_free(&findings.list);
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
    page_list_free(&reading.list);
    return status;
}
