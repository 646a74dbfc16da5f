// What the user is in the middle of, such as dragging a disk or typing its radius. There is at most one
// interaction at a time, so it is a tagged union. While it lasts it changes only the workspace's placement,
// as a preview. The document gets a single edit at its end, so a whole drag is one step of undo, and Esc has
// nothing to undo.
#ifndef COINSHELF_APP_INTERACTION_INTERACTION_H
#define COINSHELF_APP_INTERACTION_INTERACTION_H

#include "app/interaction/worsening.h"

typedef enum {
    INTERACTION_NONE,
    INTERACTION_TYPING,  // into a field about a disk
    INTERACTION_CAPTION, // typing a page's caption or a condition, so the page must not turn
    INTERACTION_MORPH,   // watching the disks take the sizes that the page gives them
    INTERACTION_WORSEN,  // watching the radii get worse for a method
    INTERACTION_PRESS,   // not yet a drag. In this kind and those after it, the button is down
    INTERACTION_PAN,
    INTERACTION_DRAG,
    INTERACTION_RESIZE
} InteractionKind;

typedef struct {
    bool on_handle;
    double distance; // under the pointer, from the left wall
} Press;

typedef struct {
    size_t from_slot;        // in the document
    double pressed_distance; // of the press, from the left wall
    double grip;             // from the disk's footpoint to pressed_distance
    double *boundaries;      // the other disks' footpoints at pick-up
    double *spans;           // the span that dropping the disk in each slot would give
    size_t best_slot;
    double worst_span;
    bool swaps; // a partition disk changes places with another
} Drag;

typedef struct {
    double radius_before;
    bool snapped;   // to the radius that exactly fills the disk's gap
    bool by_handle; // or else the radius is given, and the pointer's place means nothing
} Resize;

typedef struct {
    InteractionKind kind;
    uint32_t disk; // the id of the disk that it is about; CS_NONE for a press beside the disks
    Point pressed_at, pointer;
    double span_before;
    double pressed_floor; // the height on the screen of the shelf's line, in the row that it began in
    union {
        PageText page_text; // that is being typed
        double morph_since;
        Worsening *worsening;
        Press press;
        Drag drag;
        Resize resize;
    };
} Interaction;

static inline bool interaction_holds_pointer(const Interaction *interaction) {
    return interaction->kind >= INTERACTION_PRESS;
}

// The one way out: a drag or a resize is taken back, a morph jumps to its end, and a worsening keeps the
// worst so far.
void interaction_end(Interaction *interaction, Workspace *workspace);

// Each of these begins an interaction. Call them only when there is none.
void interaction_press(Interaction *interaction, Workspace *workspace, Point pointer);
void interaction_begin_morph(Interaction *interaction, Workspace *workspace);
void interaction_begin_worsening(Interaction *interaction, Workspace *workspace, coinshelf_algorithm method);

// Previews the selected disk at this radius, and begins a resize unless one is under way.
void interaction_hold_radius(Interaction *interaction, Workspace *workspace, double radius);

void interaction_move(Interaction *interaction, Workspace *workspace, Point pointer);
// Makes the edit that it has previewed.
void interaction_release(Interaction *interaction, Workspace *workspace);
// Moves a morph or a worsening on, or scrolls while a disk is held at the edge. Returns whether something
// moved.
bool interaction_tick(Interaction *interaction, Workspace *workspace, double elapsed);

Lift interaction_lift(const Interaction *interaction, const Workspace *workspace);

#endif
