// coinshelf check
#include "base/memory.h"
#include "cli/console.h"
#include "cli/findings.h"
#include "cli/subcommands.h"
#include "core/instance.h"

static bool judge_shelf(const Shelf *shelf, double tolerance, Finding *finding) {
    CsInstance instance;
    CsBounds bounds = {0};
    const bool bounded =
        cs_instance_init(&instance, shelf->radius, shelf->count) && cs_find_bounds(&instance, &bounds);
    cs_instance_free(&instance);
    finding->lower_bound = cs_lower_bound(&bounds);
    return bounded && cs_check(shelf, tolerance, &finding->check);
}

static bool judge_all(Findings *findings, double tolerance) {
    for (size_t i = 0; i < findings->list.count; i++) {
        if (!judge_shelf(&findings->list.shelves[i], tolerance, &findings->of_shelf[i]))
            return false;
        if (findings->of_shelf[i].check.disks_at_fault > 0 && findings->invalid_count++ == 0)
            findings->first_invalid = i + 1;
    }
    return true;
}

int run_check(const Arguments *arguments) {
    Reading reading;
    if (!console_read(arguments->sources[0], &arguments->read, &reading))
        return STATUS_FAILED;
    Findings findings = {.list = reading.list,
                         .tolerance_given = arguments->tolerance >= 0,
                         .unused_positions = reading.unused_positions};
    findings.of_shelf = NEW_ZEROED(Finding, findings.list.count);
    ConsoleWriter *const writer =
        arguments->format == FORMAT_JSON ? write_findings_json : write_findings_text;
    const int status = findings.of_shelf && judge_all(&findings, arguments->tolerance)
                           ? console_write(arguments->output, writer, &findings)
                           : console_fail("out of memory");
    for (size_t i = 0; findings.of_shelf && i < findings.list.count; i++)
        cs_check_free(&findings.of_shelf[i].check);
    free(findings.of_shelf);
    shelf_list_free(&findings.list);
    return status == STATUS_DONE && findings.invalid_count > 0 ? STATUS_OVERLAP : status;
}
