// The parts of the interface that ui_build puts together.
#ifndef COINSHELF_WINDOW_PARTS_H
#define COINSHELF_WINDOW_PARTS_H

#include "window/column.h"

void build_toolbar(Ui *ui, Rect area);
void build_menu(Ui *ui);
// Without a scene it has only the selected disk.
void build_panel(Ui *ui, Rect area, const Scene *scene);
void build_transport(Ui *ui, Rect area);
void build_footer(Ui *ui, Rect area);
// On top of everything while presenting.
void build_projection(Ui *ui);
// In seconds; negative once the presenter's pointer is gone.
double pointer_fades_in(const Ui *ui);

void build_construction(Column *column, const Scene *scene);
void build_check(Column *column);
void build_comparisons(Column *column);
void build_following(Column *column);
void build_selection(Column *column);

// Applies what was typed into a field of the panel. Returns false, having said why, if that is refused.
bool commit_field(Ui *ui, FieldId id);

// Opens a menu, or closes it if it is open.
Handler toggle_menu;
extern const char *const menu_names[MENU_COUNT];

#endif
