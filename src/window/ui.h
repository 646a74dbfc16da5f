// The interface around the scene. Events come in, shapes go out; it needs no window.
//
// Each build lays the widgets out afresh and lists their hotspots, and events are matched against that list.
#ifndef COINSHELF_WINDOW_UI_H
#define COINSHELF_WINDOW_UI_H

#include "app/commands.h"

#include <SDL_events.h>

typedef struct Ui Ui;
typedef void Handler(Ui *ui, size_t argument);

// What a widget does, and so also which widget it is.
typedef struct {
    Handler *handler; // NULL for a surface that only keeps the pointer from what lies under it
    size_t argument;
} Reaction;

typedef enum {
    HOTSPOT_BUTTON,  // reacts on release; takes the keyboard's focus
    HOTSPOT_POINTER, // reacts on release
    HOTSPOT_SLIDER   // reacts on press and on every motion until release
} HotspotKind;

typedef struct {
    Rect rect;
    Reaction reaction;
    HotspotKind kind;
} Hotspot;

typedef enum { DIALOG_NONE, DIALOG_HELP } DialogKind;
typedef enum { CURSOR_ARROW, CURSOR_HAND, CURSOR_MOVE, CURSOR_RESIZE, CURSOR_TEXT, CURSOR_COUNT } Cursor;

// A part of the interface that scrolls when its content is too tall.
typedef struct {
    Rect area;
    double offset, content;
} Scroller;

enum { MAX_HOTSPOTS = 512 };

struct Ui {
    App *app;
    Canvas canvas;
    TextRuler *ruler;
    const Theme *theme;
    Rect bounds;
    double pixels_per_point; // of the coordinates in SDL's events

    Hotspot hotspots[MAX_HOTSPOTS]; // later ones lie on top
    size_t hotspot_count;
    bool inert; // while building what lies under a dialog or a menu
    Point pointer;
    double pointer_still_since;
    Hotspot pressed;
    Reaction focus;
    Phrase tip;
    Cursor cursor;

    Menu menu;
    Rect menu_anchor;
    DialogKind dialog;
    Scroller panel, popup;
    bool quit;
};

// Lays everything out. The scene is drawn only `with_scene`; without it the hotspots are still right.
void ui_build(Ui *ui, bool with_scene);

// Returns the seconds until the interface next changes by itself, or INFINITY.
double ui_tick(Ui *ui, double now);

void ui_handle(Ui *ui, const SDL_Event *event);

// Runs a command, and does what that asks of the window.
void ui_run(Ui *ui, Action action);

// Closes the menu or the dialog.
Handler ui_close_popup;
void ui_open_dialog(Ui *ui, DialogKind dialog);

#endif
