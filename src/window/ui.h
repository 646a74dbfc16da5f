// The interface around the scene. Events come in, shapes go out; it needs no window.
//
// Each build lays the widgets out afresh and lists their hotspots, and events are matched against that list.
#ifndef COINSHELF_WINDOW_UI_H
#define COINSHELF_WINDOW_UI_H

#include "app/commands.h"
#include "core/generate.h"
#include "system/folders.h"
#include "window/line.h"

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
    HOTSPOT_SLIDER,  // reacts on press and on every motion until release
    HOTSPOT_FIELD    // the same; takes the keyboard's focus
} HotspotKind;

typedef struct {
    Rect rect;
    Reaction reaction;
    HotspotKind kind;
} Hotspot;

typedef enum {
    DIALOG_NONE,
    DIALOG_HELP,
    DIALOG_BROWSER,
    DIALOG_OVERWRITE,
    DIALOG_UNSAVED,
    DIALOG_RECOVERY,
    DIALOG_RANDOM,
    DIALOG_REDUCTION,
    DIALOG_COUNT
} DialogKind;
typedef enum {
    CURSOR_ARROW,
    CURSOR_HAND,
    CURSOR_MOVE,
    CURSOR_RESIZE,
    CURSOR_TEXT,
    CURSOR_COUNT,
    CURSOR_NONE
} Cursor;

// A part of the interface that scrolls when its content is too tall.
typedef struct {
    Rect area;
    double offset, content;
} Scroller;

// The panel's come first.
typedef enum {
    FIELD_NAME,
    FIELD_RADIUS,
    FIELD_DIAMETER,
    FIELD_SIZE,
    FIELD_PATH,
    FIELD_DISKS,
    FIELD_LEAST,
    FIELD_MOST,
    FIELD_SEED,
    FIELD_INTEGERS,
    FIELD_COUNT
} FieldId;

typedef struct {
    Line line;
    double scroll, text_x;
    bool edited;
} Field;

typedef enum { BROWSE_TO_OPEN, BROWSE_TO_COMPARE, BROWSE_TO_SAVE, BROWSE_TO_EXPORT } BrowserPurpose;

typedef struct {
    BrowserPurpose purpose;
    Path folder, target;
    Listing listing;
    size_t chosen; // an entry, or SIZE_MAX
    Phrase suggestion;
    size_t format; // of the latest export
    bool one_page;
} Browser;

typedef enum {
    INTENT_NONE,
    INTENT_QUIT,
    INTENT_NEW,
    INTENT_FILE,
    INTENT_EXAMPLE,
    INTENT_RECOVER,
    INTENT_RANDOM,
    INTENT_REDUCTION
} IntentKind;

// What is to replace the document, once unsaved work is dealt with.
typedef struct {
    IntentKind kind;
    Path name;
} Intent;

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
    double pointer_still_since, pointer_moved_at;
    Hotspot pressed;
    int clicks; // while a press is being handled: 2 for a double click. Otherwise 0
    bool shift;
    bool key_was_command; // so the text that it also sends is not typed
    Reaction focus;
    Phrase tip;
    Cursor cursor;

    Menu menu;
    bool panel_floats; // where it has no room of its own, while one of its fields is typed into
    Rect menu_anchor;
    bool menu_at_pointer; // and not under its button
    DialogKind dialog;
    Scroller panel, popup;
    Field fields[FIELD_COUNT];
    Browser browser;
    Intent intent;
    CsRecipe recipe;
    Phrase problem; // with what was entered in the dialog
    bool offered_recovery, quit;
};

// Not the app.
void ui_free(Ui *ui);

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

// Whether a dialog, or a file being read, keeps input from the shelf.
bool ui_is_modal(const Ui *ui);

// Moves the keyboard's focus, applying what was typed in the field that it leaves.
void ui_focus(Ui *ui, Reaction to);
// In the dialog if one is open, and otherwise over the shelf.
void ui_complain(Ui *ui, Phrase problem);

#endif
