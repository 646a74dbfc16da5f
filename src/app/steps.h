// The greedy or the linear order, disk by disk. Each step runs the real algorithm that far, so none is
// stored.
#ifndef COINSHELF_APP_STEPS_H
#define COINSHELF_APP_STEPS_H

#include "core/algorithms.h"
#include "scene/scene.h"

typedef struct App App;

typedef struct {
    bool active;
    bool of_page; // a lesson's page asked for them, so its next page follows the last
    coinshelf_algorithm algorithm;
    size_t position; // the disks placed, less one
    CsInstance instance;
    uint32_t *ranked_id;
    CsSolution whole; // the finished result
    Placement placed;
    double offset; // of the row's left wall from the finished one
    StepPicture picture;
    Phrase caption;
} Steps;

// On the current page's disks. Does nothing if there are none.
void steps_begin(App *app, coinshelf_algorithm algorithm);
void steps_go(App *app, size_t position);
void steps_end(App *app);

#endif
