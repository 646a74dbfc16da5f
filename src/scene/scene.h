// Turns a Scene into the shapes of a Canvas. This is the header that the rest of the program includes.
// `contents.h` says what a scene holds, and `layout.h` where its parts go. Each file of `parts` draws one of
// them, and scene.c calls those from back to front.
#ifndef COINSHELF_SCENE_SCENE_H
#define COINSHELF_SCENE_SCENE_H

#include "scene/contents.h"
#include "scene/digits.h"
#include "scene/parts/queries.h"

// `scratch` is working memory that the caller keeps between frames.
void scene_draw(Canvas *canvas, const Scene *scene, VisibleDisks *scratch);

#endif
