// The part of a row that a lane shows. Its size follows the width of the lane, not the number of disks.
#ifndef COINSHELF_SCENE_SIGHT_H
#define COINSHELF_SCENE_SIGHT_H

#include "scene/view.h"

enum { MAX_SEEN = 4096, MAX_COLUMNS = 8192 };

typedef struct {
    uint32_t slot;
    Point centre;
    double radius;
} SeenDisk;

// Where a disk was on screen before the last change, as a distance from the left wall.
typedef struct {
    uint32_t id;
    double distance;
} GlideStart;

typedef struct {
    GlideStart starts[MAX_SEEN]; // by ascending id
    size_t count;
    double remaining; // from 1 down to 0
} Glide;

typedef struct {
    Lane lane;
    const Glide *glide;       // or NULL
    SeenDisk disks[MAX_SEEN]; // from left to right
    size_t count;
    float speck[MAX_COLUMNS]; // for each point of width, the largest radius among disks smaller than that
    size_t columns;
} Sight;

void sight_gather(Sight *sight, Lane lane, const Glide *glide);

// Where any disk of the row is drawn now, in sight or not.
SeenDisk sight_of(const Sight *sight, size_t slot);

// Notes where the disks in sight are now, for them to glide from after a change.
void glide_begin(Glide *glide, Sight *scratch, Lane lane);

// Gives each disk the id that it has from now on; CS_NONE for one that is gone.
void glide_rename(Glide *glide, const uint32_t *new_id);

#endif
