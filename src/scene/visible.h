// The part of a placement that a lane shows. Its size follows the width of the lane, not the number of disks.
#ifndef COINSHELF_SCENE_VISIBLE_H
#define COINSHELF_SCENE_VISIBLE_H

#include "scene/view.h"

enum { MAX_VISIBLE = 4096, MAX_COLUMNS = 8192 };

typedef struct {
    uint32_t slot;
    Point centre;
    double radius;
} ScreenDisk;

// Where a disk was on screen before the last change, as a distance from the left wall.
typedef struct {
    uint32_t id;
    double distance;
} GlideStart;

typedef struct {
    GlideStart starts[MAX_VISIBLE]; // by ascending id
    size_t count;
    double remaining; // from 1 down to 0
} Glide;

typedef struct {
    Lane lane;
    const Glide *glide;            // or NULL
    ScreenDisk disks[MAX_VISIBLE]; // from left to right
    size_t count;
    float speck[MAX_COLUMNS]; // for each point of width, the largest radius among disks smaller than that
    size_t columns;
} VisibleDisks;

void visible_gather(VisibleDisks *visible, Lane lane, const Glide *glide);

// Where any disk of the placement is drawn now, in sight or not.
ScreenDisk lane_disk(const Lane *lane, const Glide *glide, size_t slot);

static inline ScreenDisk screen_disk(const VisibleDisks *visible, size_t slot) {
    return lane_disk(&visible->lane, visible->glide, slot);
}

// Notes where the disks in sight are now, for them to glide from after a change.
void glide_begin(Glide *glide, VisibleDisks *scratch, Lane lane);

// Gives each disk the id that it has from now on; CS_NONE for one that is gone.
void glide_rename(Glide *glide, const uint32_t *new_id);

#endif
