// Turns a workspace into a Scene, the plain description of a picture that src/scene draws. The window and
// every exported figure go through here, so they show the same thing.
#ifndef COINSHELF_APP_VIEW_COMPOSE_H
#define COINSHELF_APP_VIEW_COMPOSE_H

#include "app/workspace/workspace.h"

// Divides an area between the caption, if there is one, and the rest of the scene.
void compose_areas(Workspace *workspace, Canvas *canvas, Rect area);
// Fills in the scene as if there were no pointer; app_compose adds that. The scene borrows from the workspace
// until that next changes.
void compose_scene(const Workspace *workspace, const Theme *theme, Scene *scene);

extern const char EMPTY_SHELF_NOTE[];

#endif
