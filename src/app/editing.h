// The edits that commands make to the shelf. Each is one step of undo, and reports its own failure.
#ifndef COINSHELF_APP_EDITING_H
#define COINSHELF_APP_EDITING_H

#include "app/app.h"
#include "base/sort.h"

// Puts the disks in the order of a result.
void edit_use_order(App *app, const Placement *result);
void edit_move_selected(App *app, size_t to);

void edit_sort(App *app, CsSortOrder direction);
void edit_shuffle(App *app);

void edit_insert(App *app, size_t slot, double radius);
// In a gap, the disk that fills it; above the shelf, one whose centre is that high; else after the selection.
void edit_add_at(App *app, Point point);
void edit_resize_selected(App *app, double radius);
// `name` has at most LABEL_MAX_BYTES.
void edit_rename_selected(App *app, const char *name);

// Takes the list.
void edit_replace(App *app, ShelfList *list);
void edit_append(App *app, const Shelf *more);

// To so many significant digits, and within the limits of a radius.
double rounded_radius(double radius, int digits);

#endif
