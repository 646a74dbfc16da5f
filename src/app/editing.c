#include "app/editing.h"

#include "app/picture.h"
#include "base/memory.h"
#include "io/read/read.h"

#include <string.h>

// Takes `order`. An order that changes nothing is no step of undo.
static void permute(App *app, uint32_t *order) {
    const Shelf *const shelf = document_shelf(&app->document);
    if (!order) {
        app_out_of_memory(app);
        return;
    }
    size_t unmoved = 0;
    while (unmoved < shelf->count && order[unmoved] == unmoved)
        unmoved++;
    if (unmoved < shelf->count || shelf->x)
        app_edit(app, (Edit){.kind = EDIT_PERMUTE, .order = order});
    else
        free(order);
}

void edit_use_order(App *app, const Placement *result) {
    const Shelf *const shelf = document_shelf(&app->document);
    uint32_t *const slot_of = NEW_ARRAY(uint32_t, shelf->next_id);
    uint32_t *const order = slot_of ? NEW_ARRAY(uint32_t, shelf->count) : NULL;
    for (uint32_t slot = 0; order && slot < shelf->count; slot++)
        slot_of[shelf->id[slot]] = slot;
    for (size_t i = 0; order && i < shelf->count; i++)
        order[i] = slot_of[result->id[i]];
    free(slot_of);
    permute(app, order);
}

void edit_move_selected(App *app, size_t to) {
    app_edit(app, (Edit){.kind = EDIT_MOVE, .slot = app->selected, .other_slot = to});
}

void edit_sort(App *app, CsSortOrder direction) {
    uint32_t *order = NEW_ARRAY(uint32_t, app->placed.count);
    if (order && !cs_sort(app->placed.radius, app->placed.count, direction, order)) {
        free(order);
        order = NULL;
    }
    permute(app, order);
}

void edit_shuffle(App *app) {
    uint32_t *const order = NEW_ZEROED(uint32_t, app->placed.count);
    for (uint32_t i = 0; order && i < app->placed.count; i++) {
        const size_t other = cs_random_below(&app->random, i + 1);
        order[i] = order[other];
        order[other] = i;
    }
    permute(app, order);
}

double rounded_radius(double radius, int digits) {
    // Through decimal text, so that the result is the number that a user would have typed.
    (void)read_typed_number(phrase("%.*e", digits - 1, radius).text, &radius);
    return cs_clamp(radius, COINSHELF_MIN_RADIUS, COINSHELF_MAX_RADIUS);
}

static bool has_room_for(App *app, size_t more) {
    const bool room = app->placed.count + more <= COINSHELF_MAX_DISKS;
    if (!room)
        app_fail(app, "A shelf holds at most %s disks.", phrase_count(COINSHELF_MAX_DISKS).text);
    return room;
}

void edit_insert(App *app, size_t slot, double radius) {
    if (has_room_for(app, 1))
        app_edit(app, (Edit){.kind = EDIT_INSERT,
                             .slot = slot,
                             .radius = cs_clamp(radius, COINSHELF_MIN_RADIUS, COINSHELF_MAX_RADIUS),
                             .id = document_shelf(&app->document)->next_id++});
}

void edit_add_at(App *app, Point point) {
    const Placement *const row = &app->placed;
    const Lane lane = picture_lane(app);
    const size_t gap = lane_gap_at(&lane, point);
    const bool above_shelf = rect_contains(lane.area, point) && point.y < lane.floor;
    if (above_shelf && lane_disk_at(&lane, point) == SIZE_MAX) {
        const double height = cs_clamp(lane.floor - point.y, 6, lane.area.height * 0.4) / lane.zoom;
        edit_insert(app, count_below(row->x, row->count, lane_position(&lane, point.x)),
                    gap == SIZE_MAX ? rounded_radius(height, 2)
                                    : cs_largest_in_gap(&row->geometry, row->links, gap).radius);
        return;
    }
    const double largest = row->count ? row->geometry.largest : 4;
    edit_insert(app, app->selected == SIZE_MAX ? row->count : app->selected + 1,
                rounded_radius(largest * (0.15 + 0.75 * cs_random_unit(&app->random)), 2));
}

void edit_resize_selected(App *app, double radius) {
    radius = cs_clamp(radius, COINSHELF_MIN_RADIUS, COINSHELF_MAX_RADIUS);
    if (radius != document_shelf(&app->document)->radius[app->selected])
        app_edit(app, (Edit){.kind = EDIT_RESIZE, .slot = app->selected, .radius = radius});
}

void edit_rename_selected(App *app, const char *name) {
    Labels *const labels = &document_shelf(&app->document)->labels;
    const uint32_t id = app->placed.id[app->selected], before = id < labels->count ? labels->offset[id] : 0;
    if (strcmp(name, labels_get(labels, id).text) == 0 || (!*name && !before))
        return;
    if (!labels_set(labels, id, name, strlen(name))) {
        app_out_of_memory(app);
        return;
    }
    // The text is now stored, and the edit does the renaming itself.
    const uint32_t after = labels->offset[id];
    labels->offset[id] = before;
    app_edit(app, (Edit){.kind = EDIT_RENAME, .slot = app->selected, .label = after});
}

static bool inherit(char **text, const char *from) {
    if (!*text && from)
        *text = copy_text(from, strlen(from));
    return *text || !from;
}

void edit_replace(App *app, ShelfList *list) {
    const Shelf *const page = document_shelf(&app->document);
    const size_t pages = app->document.list.count, pasted = list->count;
    if (pasted == 1 && pages > 1 &&
        !(inherit(&list->shelves[0].caption, page->caption) && inherit(&list->shelves[0].show, page->show))) {
        app_out_of_memory(app);
        return;
    }
    app_edit(app, (Edit){.kind = pasted == 1 ? EDIT_EXCHANGE : EDIT_REPLACE, .list = *list});
    *list = (ShelfList){0};
    if (pasted > 1 && pages > 1)
        app_tell(app, "The pasted shelves replace all %s that were here. Undo brings those back.",
                 phrase_count(pages).text);
    app->glide.remaining = 0;
    camera_fit(&app->camera, picture_extent(app));
}

static bool append_disks(Shelf *shelf, const Shelf *more) {
    free(shelf->x);
    shelf->x = NULL;
    shelf->claimed_span = 0;
    for (size_t i = 0; i < more->count; i++) {
        const uint32_t id = more->id[i];
        const Label label = labels_get(&more->labels, id);
        const bool named = id < more->labels.count && more->labels.offset[id];
        if (!shelf_append(shelf, more->radius[i]) ||
            (named && !labels_set(&shelf->labels, shelf->next_id - 1, label.text, strlen(label.text))))
            return false;
    }
    return true;
}

void edit_append(App *app, const Shelf *more) {
    if (!has_room_for(app, more->count))
        return;
    ShelfList list = {0};
    Shelf *const longer = shelf_list_add(&list);
    if (longer && shelf_copy(longer, document_shelf(&app->document)) && append_disks(longer, more)) {
        app_edit(app, (Edit){.kind = EDIT_EXCHANGE, .list = list});
    } else {
        shelf_list_free(&list);
        app_out_of_memory(app);
    }
}
