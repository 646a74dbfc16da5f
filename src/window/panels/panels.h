// The parts of the window around the scene. They read the app and lay out widgets, and change nothing in it.
#ifndef COINSHELF_WINDOW_PANELS_PANELS_H
#define COINSHELF_WINDOW_PANELS_PANELS_H

#include "window/panels/command_widgets.h"

typedef struct {
    Menu open;
    Rect anchor;
    bool at_pointer; // and not under its button
} MenuState;

extern const char *const menu_names[MENU_COUNT];

// Fills the disks of the track whose bar has the pointer or the keyboard's focus.
void bring_to_front(const Ui *ui, Scene *scene);
// Over a scene that has been drawn. Describing a disk takes O(n), so it waits until the tip is due.
void build_scene_controls(Ui *ui, const App *app, const Scene *scene, bool with_tip);

// The button beside the words on how a lesson's page stands. It lies over the caption.
void build_page_status(Ui *ui, const App *app, const Scene *scene);
// At the top of the scene's area. It is higher than the caption if that is empty, or typing needs more room.
Rect caption_editor_area(Ui *ui, const App *app, Rect scene);
void build_caption_editor(Ui *ui, const App *app, Rect area);

// Anchors the open menu to its button. Unless `modal`, the menus' buttons stay alive beside an open menu.
void build_toolbar(Ui *ui, const App *app, Rect area, MenuState *menus, bool modal);
void build_menu(Ui *ui, const App *app, const MenuState *menu);
// Without a scene it has only the selected disk.
void build_side_panel(Ui *ui, const App *app, Rect area, const Scene *scene);
void build_timeline(Ui *ui, const App *app, Rect area);
// The position on the timeline that the pointer has dragged the knob to.
size_t timeline_dragged_to(const Ui *ui, const App *app);
void build_advice(Ui *ui, const App *app, Rect area);
void build_notice(Ui *ui, const App *app);
void build_tasks(Ui *ui, const App *app);
void build_tip(Ui *ui, const App *app);

void build_footer(Ui *ui, const App *app, Rect area);
// On top of everything while presenting.
void build_projection(Ui *ui, const App *app);
// In seconds; negative once the presenter's pointer is gone.
double pointer_fades_in(const Ui *ui, const App *app);

// The sections of the side panel.
void build_construction(Column *column, const Scene *scene);
void build_check(Column *column, const App *app);
void build_comparisons(Column *column, const App *app);
void build_watch(Column *column, const App *app);
void build_selection(Column *column, const App *app);
void build_plot(Column *column, const App *app);
// Lets a drag in the plot resize the disk. Returns whether the pointer is on it.
bool plot_hotspot(Ui *ui, Rect area);
// The radius that the pointer has dragged the plot's handle to.
double plot_dragged_to(const Ui *ui, const App *app);

#endif
