#include "cli/judging/answers.h"

#include "base/memory.h"
#include "cli/console.h"
#include "cli/progress.h"
#include "judge/page.h"
#include "system/files.h"
#include "window/window.h"

#include <errno.h>
#include <string.h>

static bool from_standard_input(const Arguments *arguments) {
    return strcmp(arguments->answer, "-") == 0;
}

static Phrase name_of_output(const Arguments *arguments) {
    const char *const name = from_standard_input(arguments) ? "standard input" : arguments->answer;
    return phrase_excerpt(name, strlen(name), PHRASE_BYTES / 2);
}

static bool judge_each(JudgedAnswers *judged) {
    Progress progress;
    progress_begin(&progress, judged->list->count);
    JudgeOptions shown = judged->options;
    shown.search.progress = progress_show;
    shown.search.context = &progress;
    bool done = true;
    for (; done && progress.shelf < judged->list->count; progress.shelf++) {
        const size_t i = progress.shelf;
        Judgement *const judgement = &judged->judgements[i];
        done = judge_answer(&judged->list->shelves[i], &judged->answers[i], &shown, judgement);
        judged->undecided_count += judgement->verdict == VERDICT_UNDECIDED;
        if (!verdict_is_wrong(judgement->verdict))
            continue;
        if (judged->wrong_count++ == 0) {
            judged->first_wrong = i + 1;
            judged->mistakes = judgement->mistakes;
        }
        judged->mistakes &= judgement->mistakes;
    }
    progress_end(&progress);
    return done;
}

bool answers_judge(const Arguments *arguments, const ShelfList *list, JudgedAnswers *judged) {
    *judged = (JudgedAnswers){.list = list, .options = judge_options(arguments)};
    FileContent output;
    const int error =
        file_read(from_standard_input(arguments) ? NULL : arguments->answer, MOST_PRINTOUT_BYTES, &output);
    if (error == EFBIG) {
        (void)console_fail("%s is longer than %d MiB, the limit for a solver's output. Keep its end, as with "
                           "tail, or send the solver's log to standard error",
                           name_of_output(arguments).text, MOST_PRINTOUT_MIB);
        return false;
    }
    if (error) {
        (void)console_fail("cannot read %s: %s", name_of_output(arguments).text, strerror(error));
        return false;
    }
    judged->answers = NEW_ZEROED(Answer, list->count);
    judged->judgements = NEW_ZEROED(Judgement, list->count);
    const bool done =
        judged->answers && judged->judgements &&
        answers_read(output.bytes, output.size, list, &judged->options.printout, judged->answers) &&
        judge_each(judged);
    free(output.bytes);
    if (!done)
        (void)console_fail("out of memory");
    return done;
}

void judged_answers_free(JudgedAnswers *judged) {
    for (size_t i = 0; judged->answers && judged->judgements && i < judged->list->count; i++) {
        answer_free(&judged->answers[i]);
        judgement_free(&judged->judgements[i]);
    }
    free(judged->answers);
    free(judged->judgements);
    *judged = (JudgedAnswers){0};
}

Mistakes likely_mistakes(const JudgedAnswers *judged, size_t index) {
    return verdict_is_wrong(judged->judgements[index].verdict) ? judged->mistakes : 0;
}

static bool make_pages(const JudgedAnswers *judged, ShelfList *pages) {
    for (size_t i = 0; i < judged->list->count; i++) {
        Shelf *const page = shelf_list_add(pages);
        if (!page || !judgement_page(&judged->list->shelves[i], &judged->answers[i], &judged->options,
                                     &judged->judgements[i], likely_mistakes(judged, i), page))
            return false;
    }
    return true;
}

int run_answer_window(const Arguments *arguments) {
    Reading reading;
    if (!console_read(arguments->sources[0], &arguments->read, &reading))
        return STATUS_FAILED;
    JudgedAnswers judged;
    ShelfList pages = {0};
    int status = STATUS_FAILED;
    if (answers_judge(arguments, &reading.list, &judged))
        status = make_pages(&judged, &pages) ? STATUS_DONE : console_fail("out of memory");
    judged_answers_free(&judged);
    shelf_list_free(&reading.list);
    const Phrase name = name_of_output(arguments);
    if (status == STATUS_DONE)
        status = window_run(
            &(Launch){.answers = &pages, .answers_name = name.text, .present = arguments->present});
    shelf_list_free(&pages);
    return status;
}
