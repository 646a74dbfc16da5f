// The small pictures beside the help's topics.
#ifndef COINSHELF_WINDOW_DIALOGS_HELP_MARKS_H
#define COINSHELF_WINDOW_DIALOGS_HELP_MARKS_H

#include "window/widgets/widgets.h"

typedef enum {
    MARK_DISK,
    MARK_DRAG,
    MARK_HANDLE,
    MARK_FOOTPOINT,
    MARK_SUPPORT,
    MARK_OUTLINE,
    MARK_HIDDEN,
    MARK_GAP,
    MARK_CONTACT,
    MARK_BAR,
    MARK_RADII,
    MARK_LESSON
} HelpMark;

enum { HELP_MARK_SIZE = 64 };

// In a square with this top left corner.
void help_mark_draw(Ui *ui, Point corner, HelpMark mark);

#endif
