// The scene that a workspace stands for.
#ifndef COINSHELF_APP_VIEW_COMPOSE_H
#define COINSHELF_APP_VIEW_COMPOSE_H

#include "app/workspace/workspace.h"

// Divides an area between the caption, if there is one, and the rest of the scene.
void compose_areas(Workspace *workspace, Canvas *canvas, Rect area);
// With nothing under the pointer and nothing in the hand. Borrows from the workspace until that next changes.
void compose_scene(const Workspace *workspace, const Theme *theme, Scene *scene);

#endif
