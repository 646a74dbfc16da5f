// The two preferences that are remembered from run to run, the theme and the scale of the interface. They are
// kept as lines of text in a file in the user's configuration folder.
#ifndef COINSHELF_APP_SETTINGS_H
#define COINSHELF_APP_SETTINGS_H

#include "app/notice.h"

// Below this range the text is too small to read, and above it the toolbar fits on no screen.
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
