// What the widgets share: the canvas, the pointer and the keyboard's focus. They know nothing of the app.
//
// Each build lays the widgets out afresh and lists their hotspots, and events are matched against that list.
#ifndef COINSHELF_WINDOW_WIDGETS_UI_H
#define COINSHELF_WINDOW_WIDGETS_UI_H

#include "core/geometry.h"
#include "scene/layout.h"
#include "scene/theme.h"
#include "window/widgets/cursor.h"
#include "window/widgets/text_line.h"

typedef enum {
    CONTROL_NONE,    // a surface that only keeps the pointer from what lies under it
    CONTROL_COMMAND, // see action_control
    CONTROL_MENU,    // the argument is a Menu
    CONTROL_FIELD,   // a FieldId
    CONTROL_PANEL_SCROLLBAR,
    CONTROL_POPUP_SCROLLBAR,
    CONTROL_OVERVIEW,
    CONTROL_TIMELINE,
    CONTROL_PLOT,
    CONTROL_FOLD,
    CONTROL_NOTICE,
    CONTROL_CANCEL_TASK, // its number
    CONTROL_CLOSE,
    // The open dialog says what these mean.
    CONTROL_ACCEPT,
    CONTROL_DECLINE,
    CONTROL_CHOICE,     // one of a row of buttons, or of the list that has dropped down
    CONTROL_DROP_DOWN,  // opens or closes the list of a setting
    CONTROL_HEAD_LINES, // one fewer for the argument 0, and one more for 1
    CONTROL_EVERY_PAGE,
    CONTROL_DARK_FIGURE,
    CONTROL_FIGURE_CAPTION,
    CONTROL_FOLDER_ENTRY,
    CONTROL_FOLDER_UP,
    CONTROL_FOLDER_HOME
} ControlKind;

// What a widget does, and so also which widget it is.
typedef struct {
    ControlKind kind;
    size_t argument;
} Control;

typedef enum {
    HOTSPOT_BUTTON,  // reacts on release; takes the keyboard's focus
    HOTSPOT_POINTER, // reacts on release
    HOTSPOT_SLIDER,  // reacts on press and on every motion until release
    HOTSPOT_FIELD    // the same; takes the keyboard's focus
} HotspotKind;

typedef struct {
    Rect rect;
    Control control;
    HotspotKind kind;
} Hotspot;

// A part of the interface that scrolls when its content is too tall, or too wide if it is sideways.
typedef struct {
    Rect area;
    double offset, content;
    bool sideways;
} Scroller;

// The panel's come first.
typedef enum {
    FIELD_NAME,
    FIELD_RADIUS,
    FIELD_DIAMETER,
    FIELD_SIZE,
    FIELD_CAPTION,
    FIELD_PATH,
    FIELD_DISKS,
    FIELD_LEAST,
    FIELD_MOST,
    FIELD_SEED,
    FIELD_INTEGERS,
    FIELD_STUDENT,
    FIELD_WIDTH,
    FIELD_COUNT
} FieldId;

typedef struct {
    TextLine line;
    double scroll, text_x;
    Rect first_row; // of a field that wraps; {0} for any other
    bool edited;
} Field;

enum { MAX_HOTSPOTS = 512 };

typedef struct {
    const struct FrontEnd *front_end; // says what the menus and dialogs may offer
    Canvas canvas;
    TextRuler *ruler;
    const Theme *theme;
    Rect bounds;
    Screen screen;

    Hotspot hotspots[MAX_HOTSPOTS]; // later ones lie on top
    size_t hotspot_count;
    bool inert; // while building what lies under a dialog or a menu
    Point pointer;
    bool finger;        // the pointer was last a finger or a pen
    bool pointer_taken; // by a drag on the shelf, so no widget answers to it
    double pointer_still_since, pointer_moved_at;
    Hotspot pressed;
    int clicks; // while a press is being handled: 2 for a double click. Otherwise 0
    bool shift;
    Control focus;
    Phrase tip;
    Cursor cursor;

    Scroller panel, popup; // a popup is a menu or a dialog
    bool unfolded;         // the section of the panel that folds away
    Field fields[FIELD_COUNT];
    TextLine composed; // by an input method, and not yet part of the focused field
    Rect caret;        // of the focused field, or where the composed text starts
    Phrase problem;    // with what was entered
} Ui;

#endif
