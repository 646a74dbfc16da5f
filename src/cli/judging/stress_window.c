#include "cli/judging/stress_window.h"

#include "cli/judging/stress_report.h"
#include "judge/page.h"
#include "window/window.h"

void show_failure(const Solver *solver, StressResult *result) {
    Trial *const trial = &result->trial;
    if (trial->judgement.verdict >= VERDICT_CRASH)
        trial->judgement.text = ending_text(&trial->process);
    ShelfList pages = {0};
    Shelf *const page = shelf_list_add(&pages);
    if (page && judgement_page(&trial->shelf, &trial->answer, &solver->judge, &trial->judgement,
                               result->mistakes, page))
        (void)window_run(
            &(Launch){.answers = &pages, .answers_name = "Failing shelf"}); // it reports its own errors
    else
        (void)console_fail("out of memory");
    shelf_list_free(&pages);
}
