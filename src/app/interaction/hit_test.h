// Finds what lies under the pointer in the picture: a disk, its resize handle, a support or a gap. Buttons
// and fields are not its concern; the window finds those itself.
#ifndef COINSHELF_APP_INTERACTION_HIT_TEST_H
#define COINSHELF_APP_INTERACTION_HIT_TEST_H

#include "app/workspace/workspace.h"

// Where the pointer is when it is not over the scene.
#define NOWHERE ((Point){-1e6, -1e6})

// A slot of the scene's first track, or SIZE_MAX.
size_t hit_disk(const Scene *scene, Point pointer);
// At a step's question, the slot that the place there comes before, or SIZE_MAX.
size_t hit_place(const Workspace *workspace, Point pointer);
// The handle that resizes the selected disk.
bool hit_handle(const Workspace *workspace, Point pointer);
// A finger is too blunt for a handle, a small disk or the supports. This is the point of one of those that it
// is near, or else its own.
Point hit_aim(const Workspace *workspace, Point finger);
// Whether a drag from there would move or resize a disk.
bool hit_grips(const Workspace *workspace, Point pointer);
// Marks the disk, the support or the gap there as hovered.
void hit_hover(Scene *scene, Point pointer);
// The supports slide to the wall while the pointer is on them, and back. Returns whether they are under way.
bool hit_slide_supports(Workspace *workspace, Point pointer, double elapsed);

#endif
