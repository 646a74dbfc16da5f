// The theme and the interface scale, which are remembered from run to run.
#ifndef COINSHELF_APP_SETTINGS_H
#define COINSHELF_APP_SETTINGS_H

#include "app/app.h"

#define LEAST_SCALE 0.75
#define MOST_SCALE 3.0

// Whatever cannot be read keeps its default.
void settings_load(App *app);
void settings_save(App *app);

#endif
