// The theme and the interface scale, which are remembered from run to run.
#ifndef COINSHELF_APP_SETTINGS_H
#define COINSHELF_APP_SETTINGS_H

#include "app/notice.h"

#define LEAST_SCALE 0.75
#define MOST_SCALE 3.0

typedef struct {
    bool dark;
    double scale;
} Settings;

// Whatever cannot be read keeps its default.
Settings settings_load(void);
void settings_save(Settings settings, Notice *news);

#endif
