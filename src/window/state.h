// The state of the whole interface, and what its files call in each other. A front end sees only front_end.h.
#ifndef COINSHELF_WINDOW_STATE_H
#define COINSHELF_WINDOW_STATE_H

#include "window/dialogs/dialogs.h"
#include "window/front_end.h"
#include "window/panels/panels.h"
#include "window/widgets/field.h"

// What has come so far of something that is being dropped on the window.
typedef struct {
    bool out_of_memory;
    Intent files;
    char *text;
    size_t length, capacity;
} Drop;

// What a finger does is known only once it has moved or lifted.
typedef enum { TOUCH_NONE, TOUCH_UNDECIDED, TOUCH_DRAG, TOUCH_SCROLL, TOUCH_SWIPE } TouchKind;

typedef struct {
    TouchKind kind;
    Point start, latest;
    Point aim; // where it is taken to have landed: on a small target nearby, or else at the start
    int clicks;
} Touch;

struct Window {
    App *app;
    Ui ui;
    MenuState menu;
    Dialogs dialogs;
    Drop drop;
    Touch touch;
    Point first_press;   // of the latest click or double click
    Control first_taker; // of that press
    VisibleDisks scratch;
    Phrase headline;      // of the latest frame
    bool paste_appends;   // the clipboard was asked for to add its disks, and not to replace the shelf
    bool key_was_command; // so the text that it also sends is not typed
    bool panel_visits;    // though it is closed, for typing into one of its fields
    bool offered_recovery, quit;
};

// Each of these files calls only those listed after it.

// events.c has window_handle.

// touch.c, pointer.c and keyboard.c. Each returns whether the input was of its kind and may have changed the
// layout.
bool handle_touch(Window *window, Input input);
bool handle_pointer(Window *window, Input input);
bool handle_keyboard(Window *window, Input input);
// The topmost one there, or NULL.
const Hotspot *hotspot_at(const Window *window, Point point);

// controls.c
void window_use(Window *window, Control control);
// Runs a command, and does what that asks of the window.
void window_command(Window *window, Action action);

// layout.c
// Lays everything out. The scene is drawn only `with_scene`; without it the hotspots are still right.
void window_build(Window *window, bool with_scene);

// files.c
// Shows the dialog that the app's pending intent needs, or none.
void window_show_stage(Window *window);
// Carries the intent out, at once or after asking about unsaved work.
void window_replace_document(Window *window, Intent intent);
// Saves, asking for a name if need be, and then carries out the intent that waits, if any.
void window_save(Window *window);
void window_browse(Window *window, BrowserPurpose purpose);
// Saves the lesson under the student's name, and asks for that first if it is not known.
void window_hand_in(Window *window);
void window_follow_outcome(Window *window, Outcome outcome);
// Takes in finished tasks, and carries out what waited for them. Returns the seconds until it is next needed.
double window_follow_tasks(Window *window);

// state.c
// Frees what it holds, which is neither itself nor the app.
void window_free(Window *window);
// Whether a dialog, or a file being read, keeps input from the shelf.
bool window_is_modal(const Window *window);
// The same, or an open menu.
bool window_has_popup(const Window *window);
// Changes only what is on the screen. The next two also drop a pending intent and a file that is being read.
void window_show_dialog(Window *window, DialogKind dialog);
void window_close_popup(Window *window);
void window_open_dialog(Window *window, DialogKind dialog);
void window_toggle_menu(Window *window, Menu menu);
// Applies what was typed into the caption or a field of the panel. Returns false, having said why, if that is
// refused.
bool window_commit_field(Window *window, FieldId id);
// Call when the user has entered a field: one of the panel is tied to the selected disk from then on.
void window_follow_focus(Window *window);
// Applies what was typed in the field that the keyboard leaves.
void window_drop_focus(Window *window);

#endif
