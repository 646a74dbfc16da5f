// The greedy or the linear order, disk by disk. Each step runs the real algorithm that far, so none is
// stored.
#ifndef COINSHELF_APP_TEACH_STEPS_H
#define COINSHELF_APP_TEACH_STEPS_H

#include "core/algorithms.h"
#include "scene/scene.h"

typedef struct {
    bool active;
    bool of_page; // a lesson's page asked for them, so its next page follows the last
    coinshelf_algorithm algorithm;
    size_t position; // the disks placed, less one
    Labels labels;   // borrowed, as are the radii
    CsInstance instance;
    uint32_t *ranked_id;
    CsSolution whole; // the finished result
    Placement placed;
    double offset; // of the placement's left wall from the finished one
    StepPicture picture;
    Phrase caption;
} Steps;

// Not every algorithm can be watched.
bool steps_exist(coinshelf_algorithm algorithm);
// For a shelf with disks, which has to stay as it is. Both return false when out of memory; end them then.
bool steps_begin(Steps *steps, coinshelf_algorithm algorithm, const Shelf *shelf);
bool steps_go(Steps *steps, size_t position);
void steps_end(Steps *steps);

#endif
