// Picks out the disks that a lane shows, so that a frame's work follows the width of the lane and not the
// number of disks. Disks of less than a point merge into specks, one for each point of width. After an edit a
// Glide remembers where each disk was, and moves it smoothly to its new place.
#ifndef COINSHELF_SCENE_VISIBLE_H
#define COINSHELF_SCENE_VISIBLE_H

#include "scene/view.h"

// Both are enough for a lane 8192 points wide: a disk takes two points or more, and a speck one.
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
    double hop; // how high it rises to pass over others
} GlideStart;

typedef struct {
    GlideStart starts[MAX_VISIBLE]; // by ascending id
    size_t count;
    double remaining; // from 1 down to 0
    double hop_reach; // the height that hopping disks reach up to; 0 if none hop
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

// Has the disks that change places rise, pass over the larger ones, and come down. That takes longer than a
// hand would wait, so it is for films. Does nothing for more disks than an eye can follow.
void glide_plan_hops(Glide *glide, const Placement *placed);
// How far the hopping disks have risen, from 0 to 1.
double glide_rise(const Glide *glide);

// Gives each disk the id that it has from now on; CS_NONE for one that is gone.
void glide_rename(Glide *glide, const uint32_t *new_id);

#endif
