// The scene that the app's state stands for.
#ifndef COINSHELF_APP_PICTURE_H
#define COINSHELF_APP_PICTURE_H

#include "app/app.h"

// Divides an area between the caption, if there is one, and the rest of the scene.
void picture_arrange(App *app, Canvas *canvas, Rect area);
SceneLayout picture_layout(const App *app);
// The lane of the user's own shelf.
Lane picture_lane(const App *app);
// What a fitted view has to hold.
Extent picture_extent(const App *app);
// Borrows from the app until that next changes.
void picture_describe(const App *app, Scene *scene);

// The result that a track style stands for, or NULL if there is none or it is stale or has other disks.
const Placement *picture_result(const App *app, size_t style);

const Theme *picture_theme(const App *app);

// The window's title.
Phrase picture_title(const App *app);

#endif
