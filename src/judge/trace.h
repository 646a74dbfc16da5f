// Reads a printout that is a trace in our JSON form. Its last frame for a shelf is the answer, and the frames
// are kept with it. It is never read as prose, where a number in a caption could be taken for the span.
#ifndef COINSHELF_JUDGE_TRACE_H
#define COINSHELF_JUDGE_TRACE_H

#include "judge/answer.h"

// As answers_read, to which it hands any printout that is no trace.
bool answers_or_trace_read(const char *bytes, size_t size, const PageList *list, const AnswerOptions *options,
                           Answer *answers);

#endif
