#include "cli/judging/answers.h"

#include "cli/console.h"
#include "cli/progress.h"
#include "desktop/window.h"
#include "judge/printout/printout.h"
#include "system/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool from_standard_input(const Arguments *arguments) {
    return strcmp(arguments->answer, "-") == 0;
}

static Phrase name_of_output(const Arguments *arguments) {
    const char *const name = from_standard_input(arguments) ? "standard input" : arguments->answer;
    return phrase_excerpt(name, strlen(name), PHRASE_BYTES / 2);
}

static bool goes_on(void *context, const coinshelf_result *so_far) {
    (void)so_far;
    return !atomic_load(*(const atomic_bool **)context);
}

// In the background, which is where it can be cancelled, it shows no progress.
static bool judge_each(JudgedAnswers *judged, const atomic_bool *cancelled) {
    Progress progress = {0};
    coinshelf_options search = judged->options.search;
    if (!cancelled)
        progress_begin(&progress, judged->list->count);
    search.progress = cancelled ? goes_on : progress_show;
    search.context = cancelled ? (void *)&cancelled : &progress;
    bool done = true;
    for (; done && progress.shelf < judged->list->count && !(cancelled && atomic_load(cancelled));
         progress.shelf++)
        done = judge_next_answer(judged, &search);
    if (!cancelled)
        progress_end(&progress);
    return done;
}

static bool read_and_judge(const Arguments *arguments, const PageList *list, const atomic_bool *cancelled,
                           JudgedAnswers *judged, Phrase *failure) {
    *judged = (JudgedAnswers){0};
    FileContent output;
    const int error =
        file_read(from_standard_input(arguments) ? NULL : arguments->answer, MOST_PRINTOUT_BYTES, &output);
    if (error == EFBIG) {
        *failure = phrase("%s is longer than %d MiB, the limit for a solver's output. Keep its end, as with "
                          "tail, or send the solver's log to standard error",
                          name_of_output(arguments).text, MOST_PRINTOUT_MIB);
        return false;
    }
    if (error) {
        *failure = phrase("cannot read %s: %s", name_of_output(arguments).text, strerror(error));
        return false;
    }
    const JudgeOptions judging = judge_options(arguments);
    const Slice printout = output.size ? (Slice){output.bytes, output.bytes + output.size} : slice_of("");
    const bool done = judged_answers_init(judged, list, printout, &judging) && judge_each(judged, cancelled);
    free(output.bytes);
    *failure = phrase("out of memory");
    return done;
}

bool answers_judge(const Arguments *arguments, const PageList *list, JudgedAnswers *judged) {
    Phrase error;
    const bool done = read_and_judge(arguments, list, NULL, judged, &error);
    if (!done)
        (void)console_fail("%s", error.text);
    return done;
}

static bool make_pages(const Arguments *arguments, const PageList *list, const atomic_bool *cancelled,
                       PageList *pages, Phrase *error) {
    JudgedAnswers judged;
    const bool made = read_and_judge(arguments, list, cancelled, &judged, error) &&
                      !(cancelled && atomic_load(cancelled)) && judged_answers_pages(&judged, pages);
    judged_answers_free(&judged);
    return made;
}

typedef struct {
    Referee referee;
    const Arguments *arguments;
    const PageList *shelves; // as first read, unless they are in a file that can be read again
} PrintoutReferee;

// A pipe can be read only once.
static AnswerFile plain_file(const char *path) {
    const FileFacts facts = path ? file_facts(path) : (FileFacts){0};
    return facts.kind == FILE_PLAIN ? (AnswerFile){path, facts.version} : (AnswerFile){0};
}

static bool judge_again(const Referee *referee, const PageList *shown, const atomic_bool *cancelled,
                        PageList *pages, Phrase *error) {
    (void)shown;
    const PrintoutReferee *const printout = (const PrintoutReferee *)referee;
    const Arguments *const arguments = printout->arguments;
    if (printout->shelves)
        return make_pages(arguments, printout->shelves, cancelled, pages, error);
    Reading reading;
    if (!read_source(arguments->sources[0], &arguments->read, &reading)) {
        *error = reading.error;
        return false;
    }
    const bool made = make_pages(arguments, &reading.list, cancelled, pages, error);
    page_list_free(&reading.list);
    return made;
}

int run_answer_window(const Arguments *arguments) {
    const Source source = arguments->sources[0];
    const AnswerFile output = plain_file(from_standard_input(arguments) ? NULL : arguments->answer),
                     input = plain_file(source.kind == SOURCE_FILE ? source.text : NULL);
    if (arguments->watch && file_facts(arguments->answer).kind == FILE_STREAM)
        return console_fail("--watch needs --answer to name a file, and not a pipe");
    Reading reading;
    if (!console_read(source, &arguments->read, &reading))
        return STATUS_FAILED;
    const Phrase name = name_of_output(arguments);
    PrintoutReferee printout = {{.name = name.text, .judge = output.path ? judge_again : NULL},
                                arguments,
                                input.path ? NULL : &reading.list};
    if (arguments->watch) {
        printout.referee.watched[0] = output;
        printout.referee.watched[1] = input;
    }
    PageList pages = {0};
    Phrase error;
    const int status =
        make_pages(arguments, &reading.list, NULL, &pages, &error)
            ? window_run(
                  &(Launch){.answers = &pages, .referee = &printout.referee, .present = arguments->present})
            : console_fail("%s", error.text);
    page_list_free(&pages);
    page_list_free(&reading.list);
    return status;
}
