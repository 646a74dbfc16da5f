// All that a front end needs of the interface, which itself names no platform. The front end says what it
// can do, sends input, and shows frames. Every call is on one thread, and every length is in points.
#ifndef COINSHELF_WINDOW_FRONT_END_H
#define COINSHELF_WINDOW_FRONT_END_H

#include "app/app.h"
#include "base/keys.h"
#include "scene/figure_style.h"
#include "window/widgets/cursor.h"

typedef struct Window Window;

// What a front end leaves out is not offered to the user. Only the clipboard is required.
typedef struct FrontEnd {
    bool can_watch; // a file for changes, or read it again
    bool can_quit;
    size_t most_disks; // on one shelf, or 0 for no limit of its own. It holds from window_create on
    // Whether a key never arrives, as those that a browser needs. No menu or help then names it.
    bool (*keeps_key)(Key key);

    // On failure it says why, in words that follow a colon.
    bool (*copy)(const char *text, Phrase *trouble);
    // Copies its own address with this text after the #, such as "radii=5,1,5" or "example=lesson-2". Returns
    // false, having copied nothing, if its address is that of a file, which is of no use to anyone else.
    bool (*copy_link)(const char *fragment);
    // Forgets the work that it has stored, and starts anew.
    void (*start_again)(void);
    // It answers, at once or later, with INPUT_PASTE or INPUT_PASTE_FAILED.
    void (*request_paste)(Window *window);
    // Shows its own file picker, and answers with INPUT_PICKED unless the user cancels. The window then shows
    // no folders: it saves and exports by name alone.
    void (*request_file)(Window *window);

    const FigureKind *formats;
    size_t format_count;
    // Returns a task that writes the format that the path ends in, or NULL with the cause in *error.
    Task *(*export_task)(const Workspace *workspace, ExportStyle style, const char *path, Phrase *error);
} FrontEnd;

// Each kind uses the members of Input that are named beside it.
typedef enum {
    INPUT_NONE,
    INPUT_MOVE,         // at, finger
    INPUT_PRESS,        // at, finger, clicks
    INPUT_RELEASE,      // at, finger
    INPUT_CONTEXT_MENU, // at
    INPUT_WHEEL,        // turn
    INPUT_PINCH,        // at, which is between the fingers; spread and slide. It cancels a press
    INPUT_POINTER_LEFT, // finger, if the system has taken a touch away. One that lifts sends only a release
    INPUT_KEY_DOWN,     // shift, and key, which is KEY_NONE for one that has no name
    INPUT_KEY_UP,       // shift
    INPUT_TEXT,         // text, after the key that typed it; key, if it is a shortcut outside a field
    INPUT_COMPOSE,      // text that an input method has not finished, and caret
    INPUT_PASTE,        // text
    INPUT_PASTE_FAILED, // text, which says why in words that follow a colon
    INPUT_PICKED,       // text, a path
    INPUT_DROP_FILE,    // text, a path
    INPUT_DROP_LINE,    // text
    INPUT_DROP_END,     // after all the files or lines of one drop
    INPUT_FOCUS_LOST,
    INPUT_CLOSE
} InputKind;

typedef struct {
    InputKind kind;
    Point at;
    bool finger;   // or a pen, and not a mouse
    double spread; // the factor by which the fingers have moved apart since the last pinch
    Point slide;   // how far their middle has moved since then
    int clicks;    // 2 for a double click
    Point turn;    // in notches, to the right and up
    Key key;
    bool shift;       // whether it is held
    const char *text; // in UTF-8, and needed only during the call
    int caret;        // in characters, or negative for the end
} Input;

typedef struct {
    const Canvas *canvas; // good until the window is next called
    Cursor cursor;
    Phrase title;
    Phrase headline, caption, notice; // for a screen reader. Each may be empty
    unsigned field;                   // a number for the text field that has the keyboard, or 0 if none has
    Rect caret;                       // of that field
} WindowFrame;

// The app and the front end must outlive it. NULL when out of memory.
Window *window_create(App *app, const FrontEnd *front_end);
void window_destroy(Window *window);
// Call it before the first input or frame, and whenever one of these changes.
void window_resize(Window *window, double width, double height, TextRuler *ruler);
// Follows the system's theme. The user can still change it.
void window_set_dark(Window *window, bool dark);
void window_handle(Window *window, Input input);
// Whether the finger that is down has something to drag or scroll. If not, a page round the window may
// scroll.
bool window_needs_finger(const Window *window);
// The same for the wheel, which a dialog, a menu or a long panel needs. Zooming can do without it.
bool window_needs_wheel(const Window *window);
// Call it before each frame. Returns the seconds until the interface next changes by itself, or INFINITY.
double window_tick(Window *window, double now);
WindowFrame window_draw(Window *window);
bool window_has_quit(const Window *window);

#endif
