// coinshelf solve
#include "base/memory.h"
#include "cli/console.h"
#include "cli/progress.h"
#include "cli/subcommands.h"
#include "cli/summary.h"

typedef struct {
    PageList list;
    Solved *solved; // for each shelf
    OutputFormat format;
} Answers;

static bool solve_shelf(const Shelf *shelf, const Arguments *arguments, Progress *progress, Solved *solved) {
    coinshelf_options search = arguments->search;
    search.progress = progress_show;
    search.context = progress;
    const bool shows_bounds = arguments->format == FORMAT_TEXT || arguments->format == FORMAT_JSON;
    CsInstance instance;
    CsBounds bounds = {0};
    const bool done = cs_instance_init(&instance, shelf->radius, shelf->count) &&
                      (!shows_bounds || cs_find_bounds(&instance, &bounds)) &&
                      cs_solve(arguments->algorithm, &instance, &search, &solved->solution);
    if (done) {
        const CsSolution *const solution = &solved->solution;
        solved->algorithm = arguments->algorithm;
        solved->result = cs_verdict(solution->span, cs_max(solution->lower_bound, cs_lower_bound(&bounds)));
        solved->linear_case = cs_classify(&instance) == COINSHELF_LINEAR_CASE;
    }
    cs_instance_free(&instance);
    return done;
}

static bool write_spans(FILE *file, const Answers *answers) {
    for (size_t i = 0; i < answers->list.count; i++)
        if (fprintf(file, "%.12g\n", answers->solved[i].result.span) < 0)
            return false;
    return true;
}

static bool write_answers(FILE *file, const void *context) {
    const Answers *const answers = context;
    if (answers->format == FORMAT_TEXT)
        return write_summaries(file, &answers->list, answers->solved);
    if (answers->format == FORMAT_SPAN)
        return write_spans(file, answers);
    return write_pages(file, answers->format == FORMAT_CSV ? WRITE_CSV : WRITE_JSON, answers->list.pages,
                       answers->solved, answers->list.count);
}

int run_solve(const Arguments *arguments) {
    Answers answers = {.format = arguments->format};
    Reading reading;
    if (!console_read(arguments->sources[0], &arguments->read, &reading))
        return STATUS_FAILED;
    answers.list = reading.list;
    answers.solved = NEW_ZEROED(Solved, answers.list.count);
    bool solved = answers.solved != NULL;
    Progress progress;
    progress_begin(&progress, answers.list.count);
    for (; solved && progress.shelf < answers.list.count; progress.shelf++)
        solved = solve_shelf(&answers.list.pages[progress.shelf].shelf, arguments, &progress,
                             &answers.solved[progress.shelf]);
    progress_end(&progress);
    const int status =
        solved ? console_write(arguments->output, write_answers, &answers) : console_fail("out of memory");
    for (size_t i = 0; answers.solved && i < answers.list.count; i++)
        cs_solution_free(&answers.solved[i].solution);
    free(answers.solved);
    page_list_free(&answers.list);
    return status;
}
