// Buttons and the other small parts that the toolbar, the panel and the dialogs are made of.
#ifndef COINSHELF_WINDOW_WIDGETS_WIDGETS_H
#define COINSHELF_WINDOW_WIDGETS_WIDGETS_H

#include "scene/text.h"
#include "window/widgets/ui.h"

typedef enum { BUTTON_FLAT, BUTTON_OUTLINED, BUTTON_PRIMARY } ButtonStyle;

typedef struct {
    const char *text;
    Control control;
    ButtonStyle style;
    bool on, disabled;
} Button;

bool same_control(Control one, Control other);

// Lists a hotspot, and returns whether the pointer is on it.
bool widget_hotspot(Ui *ui, Rect rect, HotspotKind kind, Control control);
// Shows this text when the pointer rests in the rectangle.
void widget_tip(Ui *ui, Rect rect, const char *text);
void widget_focus_ring(Ui *ui, Rect rect, Control control);

double button_width(const Ui *ui, const char *text);
void widget_button(Ui *ui, Rect rect, Button button);

// A bar that is filled to a share from 0 to 1.
void widget_progress(Ui *ui, Rect bar, double share);

// A raised surface with a shadow, which keeps the pointer from what is under it.
void widget_card(Ui *ui, Rect rect, Colour fill);

// Clips to the area and returns the y at which its content starts. End with the y at which that stops.
// A sideways scroller has x for y.
double scroller_begin(Ui *ui, Scroller *scroller, Rect area);
void scroller_end(Ui *ui, Scroller *scroller, double bottom);
void scroller_move(Scroller *scroller, double by);
// Scrolls to the control that has the keyboard, if that is out of sight.
void scroller_reveal_focus(const Ui *ui, Scroller *scroller);
void scroller_drag(Scroller *scroller, Point pointer);

#endif
