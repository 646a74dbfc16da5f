// Judges an answer to a step's question, "Where does it go?". Every place that the paper allows is right,
// also one that our own algorithm does not take.
#ifndef COINSHELF_APP_TEACH_QUESTION_H
#define COINSHELF_APP_TEACH_QUESTION_H

#include "app/teach/stepper.h"

typedef struct {
    bool right;
    Phrase text; // empty while there is no answer
} Reply;

// The step must be a question, and the answer is the place before this slot of its disks. Returns false when
// out of memory.
bool question_judge(const Step *step, const Labels *labels, size_t slot, Reply *reply);

#endif
