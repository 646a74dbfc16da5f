// Where the user is in watching an algorithm's steps. With many disks a step takes a while, so the step that
// is wanted and the step that is shown are kept apart: commands only set the first, and steps_update has a
// job run the stepper (stepper.h) until the second has caught up.
#ifndef COINSHELF_APP_TEACH_STEPS_H
#define COINSHELF_APP_TEACH_STEPS_H

#include "app/job.h"
#include "app/teach/question.h"

typedef struct StepsJob StepsJob;

// {0} is none.
typedef struct {
    bool of_page; // a lesson's page asked for them, so its next page follows the last
    coinshelf_algorithm algorithm;
    size_t count, position; // how many steps there are, and the one that is wanted, from 0
    double whole_span;      // of the finished result; 0 until the first step is there
    Step shown;             // which may lag behind the position
    size_t shown_position;
    size_t slot_before; // of the disk that was selected when they began, or SIZE_MAX
    bool asking;        // the step shows where its disk could go, and not yet where it does
    bool arriving;      // that disk has just been placed, so it glides in
    bool behind;        // the step that is wanted has not been started on
    Reply reply;        // to the latest answer at the step that is wanted
} Steps;

typedef enum { STEPS_SAME, STEPS_FIRST_SHOWN, STEPS_OUT_OF_MEMORY } StepsNews;

// These two only say what is wanted.
Steps steps_begin(coinshelf_algorithm algorithm, size_t count);
void steps_go(Steps *steps, size_t position, bool asking);
// Whether a question is shown, and no other step is on its way.
bool steps_await_answer(const Steps *steps);
// The shown step's caption, after the reply to any answer. With `interactive` a question says how to answer.
Phrase steps_caption(const Steps *steps, bool interactive);
// Takes in a step that is ready, and starts on the one that is wanted. The shelf is the one that they began
// on. The caller keeps the job, which starts as NULL.
StepsNews steps_update(Steps *steps, StepsJob **job, const Shelf *shelf, Wake *wake);
// Gives up the step that is being worked out, for the one that is shown. There must be one.
void steps_stay(Steps *steps, StepsJob *job);
// Whether the step that is wanted is yet to come. If so, it gives the share done.
bool steps_awaited(const Steps *steps, const StepsJob *job, double *share);
bool steps_working(const StepsJob *job);
// Returns at once, and leaves the job to end by itself.
void steps_end(Steps *steps, StepsJob *job);
// Frees the job of steps that have ended, once it has finished. With `wait` it waits for that.
void steps_clear_job(StepsJob **kept, bool wait);

#endif
