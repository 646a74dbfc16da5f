// The --answer option: fetches a solver's output, has it judged, and shows the progress or opens the window.
#ifndef COINSHELF_CLI_ANSWERS_H
#define COINSHELF_CLI_ANSWERS_H

#include "cli/arguments.h"
#include "judge/verdicts.h"

// Reports its own errors. Free the answers either way.
bool answers_judge(const Arguments *arguments, const PageList *list, JudgedAnswers *judged);

// coinshelf FILE --answer OUTPUT. Returns the exit status.
int run_answer_window(const Arguments *arguments);

#endif
