// Where the user is in watching an algorithm's steps. With many disks a step takes a while, so the step that
// is wanted and the step that is shown are kept apart: commands only set the first, and steps_update has a
// job run the stepper (stepper.h) until the second has caught up.
#ifndef COINSHELF_APP_TEACH_STEPS_H
#define COINSHELF_APP_TEACH_STEPS_H

#include "app/job.h"
#include "app/teach/stepper.h"

typedef struct StepsJob StepsJob;

// {0} is none.
typedef struct {
    bool active;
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
    StepsJob *job;      // it may outlive the steps that it was for
} Steps;

typedef enum { STEPS_SAME, STEPS_FIRST_SHOWN, STEPS_OUT_OF_MEMORY } StepsNews;

// These three only say what is wanted.
void steps_begin(Steps *steps, coinshelf_algorithm algorithm, size_t count);
void steps_go(Steps *steps, size_t position, bool asking);
void steps_end(Steps *steps);

// Takes in a step that is ready, and starts on the one that is wanted. The shelf is the one that they began
// on.
StepsNews steps_update(Steps *steps, const Shelf *shelf, Wake *wake);
// Gives up the step that is being worked out, for the one that is shown. There must be one.
void steps_stay(Steps *steps);
// Whether the step that is wanted is yet to come. If so, it gives the share done.
bool steps_awaited(const Steps *steps, double *share);
bool steps_working(const Steps *steps);
void steps_free(Steps *steps);

#endif
