// What the user is in the middle of. It changes the workspace's placement; the document gets one edit at its
// end.
#ifndef COINSHELF_APP_INTERACTION_INTERACTION_H
#define COINSHELF_APP_INTERACTION_INTERACTION_H

#include "app/interaction/worsening.h"

typedef enum {
    INTERACTION_NONE,
    INTERACTION_TYPING,  // into a field about a disk
    INTERACTION_CAPTION, // typing it, so the page must stay
    INTERACTION_MORPH,   // watching the disks take the sizes that the page gives them
    INTERACTION_WORSEN,  // watching the radii get worse for a method
    INTERACTION_PRESS,   // from here on the button is down
    INTERACTION_PAN,
    INTERACTION_DRAG,
    INTERACTION_RESIZE
} InteractionKind;

typedef struct {
    bool on_handle;
    double distance; // under the pointer, from the left wall
} Press;

typedef struct {
    size_t from_slot; // in the document
    double pressed_distance;
    double grip;        // from the disk's footpoint to there
    double *boundaries; // the other disks' footpoints at pick-up
    double *spans;      // by slot
    size_t best_slot;
    double worst_span;
    bool swaps; // a partition disk changes places with another
} Drag;

typedef struct {
    double radius_before;
    bool snapped;
    bool by_handle; // or else the radius is given, and the pointer's place means nothing
} Resize;

typedef struct {
    InteractionKind kind;
    uint32_t disk; // that it is about, by id; CS_NONE for a press beside the disks
    Point pressed_at, pointer;
    double span_before;
    double pressed_floor; // of the row that it began in
    union {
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

// These begin one, when there is none.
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
