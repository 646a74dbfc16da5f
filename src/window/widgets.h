// Buttons and the other small parts that the toolbar, the panel and the dialogs are made of.
#ifndef COINSHELF_WINDOW_WIDGETS_H
#define COINSHELF_WINDOW_WIDGETS_H

#include "scene/text.h"
#include "window/ui.h"

typedef enum { BUTTON_FLAT, BUTTON_OUTLINED, BUTTON_PRIMARY } ButtonStyle;

typedef struct {
    const char *text;
    Reaction reaction;
    ButtonStyle style;
    bool on, disabled;
} Button;

bool same_reaction(Reaction one, Reaction other);
Reaction action_reaction(Action action);

// Lists a hotspot, and returns whether the pointer is on it.
bool widget_hotspot(Ui *ui, Rect rect, HotspotKind kind, Reaction reaction);
// Shows this text when the pointer rests in the rectangle.
void widget_tip(Ui *ui, Rect rect, const char *text);
void widget_focus_ring(Ui *ui, Rect rect, Reaction reaction);

double button_width(const Ui *ui, const char *text);
void widget_button(Ui *ui, Rect rect, Button button);
// text may be NULL for the command's name.
void widget_action(Ui *ui, Rect rect, Action action, const char *text, ButtonStyle style);
void widget_tick(Ui *ui, Point centre, Colour colour);
void widget_checkbox(Ui *ui, Rect rect, Action action, const char *text, Colour colour);

// A raised surface with a shadow, which keeps the pointer from what is under it.
void widget_card(Ui *ui, Rect rect, Colour fill);
// Dims the window, and returns the inside of a card in its middle, below the title.
Rect widget_dialog(Ui *ui, double width, double height, const char *title);

// Clips to the area and returns the y at which its content starts. End with the y at which that stops.
double scroller_begin(Ui *ui, Scroller *scroller, Rect area);
void scroller_end(Ui *ui, Scroller *scroller, double bottom);
void scroller_move(Scroller *scroller, double by);

#endif
