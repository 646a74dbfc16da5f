// Works out one step of the greedy or the linear order, for watching it disk by disk: the disks placed so
// far, the places that the next one was offered, and a caption that says why it goes where it does. Each step
// runs the real algorithm that far, so no steps are stored, and they cannot differ from the result. steps.h
// decides which step is wanted.
#ifndef COINSHELF_APP_TEACH_STEPPER_H
#define COINSHELF_APP_TEACH_STEPPER_H

#include "app/job.h"
#include "core/algorithms.h"
#include "scene/scene.h"

// What a step shows. The picture borrows from its stepper.
typedef struct {
    Placement placed;
    double offset; // of the placement's left wall from the finished one
    StepPicture picture;
    Phrase caption;
    size_t taken_slot; // at a question, where the algorithm will put the disk
    double margin[2];  // the room that any step needs left and right of the finished result
} Step;

typedef struct {
    coinshelf_algorithm algorithm;
    Shelf shelf;     // its own, with disks
    size_t position; // the disks placed, less one
    bool asking;     // the last of them is only offered its places
    Step step;
    Job *job;          // which hears how far the step is, and may cancel it
    size_t done, work; // in disks, each counted once for every pass over it

    // Worked out at the first step, and the same from then on.
    CsInstance instance;
    uint32_t *ranked_id;
    CsSolution whole; // the finished result
    double margin[2]; // as every step has it
} Stepper;

// Not every algorithm can be watched.
bool steps_exist(coinshelf_algorithm algorithm);
// Fills in the step at its position. Returns false when out of memory or cancelled. Free it then, unless it
// was cancelled after its first step.
bool stepper_run(Stepper *stepper);
void stepper_free(Stepper *stepper);

#endif
