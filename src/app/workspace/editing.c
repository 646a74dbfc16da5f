#include "app/workspace/editing.h"

#include "app/view/viewport.h"
#include "app/workspace/refresh.h"
#include "app/workspace/selection.h"
#include "base/memory.h"

#include <string.h>

// A new disk gets a round radius, which is easy to read and to type again.
enum { NEW_DISK_DIGITS = 2 };
// A disk added by a click is large enough to grab, in points, and fits in its row, as a share of the height.
static const double LEAST_CLICKED_RADIUS = 6, MOST_CLICKED_SHARE = 0.4;
// A random disk is from 0.15 to 0.9 of the largest, so that it is easy to see and does not change the scale.
// On an empty shelf, FIRST_LARGEST stands in for the largest.
static const double LEAST_RANDOM_SHARE = 0.15, RANDOM_SHARE_RANGE = 0.75, FIRST_LARGEST = 4;

static Change change_of(const Document *document, const Edit *edit) {
    if (edit->kind == EDIT_REPLACE)
        return CHANGE_LIST;
    if (edit->page != document->page)
        return CHANGE_PAGE;
    if (edit->list.count > 0)
        return CHANGE_SHELF;
    const bool radii = edit->kind == EDIT_INSERT || edit->kind == EDIT_REMOVE || edit->kind == EDIT_RESIZE;
    return radii ? CHANGE_RADII : CHANGE_ORDER;
}

// Returns the shelf as it is. Its memory outlives the edit, in the document or in its history.
static Shelf prepare(Workspace *workspace) {
    workspace->layers.pinned = COINSHELF_GIVEN; // or the edit would not be seen
    viewport_begin_glide(workspace);
    workspace->playback.playing = workspace->setup.keeps_view = false;
    return *workspace_shelf(workspace);
}

static void apply(Workspace *workspace, Edit edit, Change change) {
    const Shelf before = prepare(workspace);
    const bool done = notice_memory(&workspace->news, document_edit(&workspace->document, edit));
    workspace_refresh(workspace, change, &before);
    if (done && edit.kind == EDIT_INSERT)
        select_slot(workspace, edit.slot);
}

void workspace_edit(Workspace *workspace, Edit edit) {
    edit.page = workspace->document.page;
    apply(workspace, edit, change_of(&workspace->document, &edit));
}

static void travel(Workspace *workspace, size_t edit, bool (*step)(Document *document)) {
    const Change change = change_of(&workspace->document, &workspace->document.edits[edit]);
    const Shelf before = prepare(workspace);
    if (notice_memory(&workspace->news, step(&workspace->document)))
        workspace_refresh(workspace, change, &before);
}

void edit_undo(Workspace *workspace) {
    travel(workspace, workspace->document.done - 1, document_undo);
}

void edit_redo(Workspace *workspace) {
    travel(workspace, workspace->document.done, document_redo);
}

void edit_reset(Workspace *workspace) {
    const Change change = workspace->document.page > 0 ? CHANGE_NEXT_PAGE : CHANGE_PAGE;
    Edit edit;
    const Shelf before = prepare(workspace);
    if (!before.edit_stamp)
        workspace_refresh(workspace, change, &before);
    else if (notice_memory(&workspace->news, document_plan_reset(&workspace->document, &edit)))
        apply(workspace, edit, change);
}

void edit_permute(Workspace *workspace, uint32_t *order) {
    const Shelf *const shelf = workspace_shelf(workspace);
    if (!notice_memory(&workspace->news, order))
        return;
    size_t unmoved = 0;
    while (unmoved < shelf->count && order[unmoved] == unmoved)
        unmoved++;
    if (unmoved < shelf->count || shelf->x)
        workspace_edit(workspace, (Edit){.kind = EDIT_PERMUTE, .order = order});
    else
        free(order);
}

void edit_use_order(Workspace *workspace, const Placement *result) {
    const Shelf *const shelf = workspace_shelf(workspace);
    uint32_t *const slot_of = NEW_ARRAY(uint32_t, shelf->next_id);
    uint32_t *const order = slot_of ? NEW_ARRAY(uint32_t, shelf->count) : NULL;
    for (uint32_t slot = 0; order && slot < shelf->count; slot++)
        slot_of[shelf->id[slot]] = slot;
    for (size_t i = 0; order && i < shelf->count; i++)
        order[i] = slot_of[result->id[i]];
    free(slot_of);
    edit_permute(workspace, order);
}

void edit_shuffle(Workspace *workspace, CsRandom *random) {
    uint32_t *const order = NEW_ZEROED(uint32_t, workspace->placed.count);
    for (uint32_t i = 0; order && i < workspace->placed.count; i++) {
        const size_t other = cs_random_below(random, i + 1);
        order[i] = order[other];
        order[other] = i;
    }
    edit_permute(workspace, order);
}

double rounded_radius(double radius, int digits) {
    // Through decimal text, so that the result is the number that a user would have typed.
    (void)read_typed_number(phrase("%.*e", digits - 1, radius).text, &radius);
    return cs_clamp(radius, COINSHELF_MIN_RADIUS, COINSHELF_MAX_RADIUS);
}

double radius_for_solver(const Workspace *workspace, double radius) {
    const double steps = workspace->attached.referee ? workspace->attached.referee->steps_per_radius : 0;
    return steps > 0 ? cs_max(1, round(radius * steps)) / steps : radius;
}

bool workspace_admits(Workspace *workspace, size_t disks) {
    const bool admitted = workspace->most_disks == 0 || disks <= workspace->most_disks;
    if (!admitted)
        notice_fail(&workspace->news,
                    "A shelf of %s is too large: the limit here is %s. The desktop program takes more.",
                    phrase_counted(disks, "disk").text, phrase_count(workspace->most_disks).text);
    return admitted;
}

bool workspace_admits_all(Workspace *workspace, const ShelfList *list) {
    for (size_t i = 0; i < list->count; i++)
        if (!workspace_admits(workspace, list->shelves[i].count))
            return false;
    return true;
}

static bool has_room_for(Workspace *workspace, size_t more) {
    const bool room = workspace->placed.count + more <= COINSHELF_MAX_DISKS;
    if (!room)
        notice_fail(&workspace->news, "A shelf holds at most %s disks.",
                    phrase_count(COINSHELF_MAX_DISKS).text);
    return room && workspace_admits(workspace, workspace->placed.count + more);
}

void edit_insert(Workspace *workspace, size_t slot, double radius) {
    if (has_room_for(workspace, 1))
        workspace_edit(workspace,
                       (Edit){.kind = EDIT_INSERT,
                              .slot = slot,
                              .radius = radius_for_solver(
                                  workspace, cs_clamp(radius, COINSHELF_MIN_RADIUS, COINSHELF_MAX_RADIUS)),
                              .id = workspace_shelf(workspace)->next_id++});
}

void edit_add_at(Workspace *workspace, Point point, CsRandom *random) {
    const Placement *const placed = &workspace->placed;
    const Lane lane = viewport_lane_at(workspace, point);
    const size_t gap = lane_gap_at(&lane, point);
    const bool above_shelf = rect_contains(lane.area, point) && point.y < lane.floor;
    if (above_shelf && lane_disk_at(&lane, point) == SIZE_MAX) {
        const double height =
            cs_clamp(lane.floor - point.y, LEAST_CLICKED_RADIUS, lane.area.height * MOST_CLICKED_SHARE) /
            lane.zoom;
        edit_insert(workspace, count_below(placed->x, placed->count, lane_position(&lane, point.x)),
                    gap == SIZE_MAX ? rounded_radius(height, NEW_DISK_DIGITS)
                                    : cs_largest_in_gap(&placed->geometry, placed->links, gap).radius);
        return;
    }
    const double largest = placed->count ? placed->geometry.largest : FIRST_LARGEST;
    edit_insert(workspace,
                workspace->selection.slot == SIZE_MAX ? placed->count : workspace->selection.slot + 1,
                rounded_radius(largest * (LEAST_RANDOM_SHARE + RANDOM_SHARE_RANGE * cs_random_unit(random)),
                               NEW_DISK_DIGITS));
}

void edit_resize(Workspace *workspace, size_t slot, double radius) {
    radius = cs_clamp(radius, COINSHELF_MIN_RADIUS, COINSHELF_MAX_RADIUS);
    const double before = workspace_shelf(workspace)->radius[slot], wanted = radius;
    radius = radius_for_solver(workspace, wanted);
    // A change of less than one step still takes one, or the arrow keys would do nothing.
    if (radius == before && wanted != before)
        radius = radius_for_solver(
            workspace, before + copysign(1 / workspace->attached.referee->steps_per_radius, wanted - before));
    if (radius != before)
        workspace_edit(workspace, (Edit){.kind = EDIT_RESIZE, .slot = slot, .radius = radius});
}

void edit_rename(Workspace *workspace, size_t slot, const char *name) {
    Labels *const labels = &workspace_shelf(workspace)->labels;
    const uint32_t id = workspace->placed.id[slot], before = id < labels->count ? labels->offset[id] : 0;
    if (strcmp(name, labels_get(labels, id).text) == 0 || (!*name && !before))
        return;
    if (!notice_memory(&workspace->news, labels_set(labels, id, name, strlen(name))))
        return;
    // The text is now stored, and the edit does the renaming itself.
    const uint32_t after = labels->offset[id];
    labels->offset[id] = before;
    workspace_edit(workspace, (Edit){.kind = EDIT_RENAME, .slot = slot, .label = after});
}

static bool inherit(char **text, const char *from) {
    if (!*text && from)
        *text = copy_text(from, strlen(from));
    return *text || !from;
}

void edit_replace(Workspace *workspace, ShelfList *list) {
    const Shelf *const page = workspace_shelf(workspace);
    const size_t pages = workspace->document.list.count, pasted = list->count;
    if (!workspace_admits_all(workspace, list))
        return;
    if (pasted == 1 && pages > 1 &&
        !(inherit(&list->shelves[0].caption, page->caption) && inherit(&list->shelves[0].show, page->show))) {
        notice_memory(&workspace->news, false);
        return;
    }
    workspace_edit(workspace, (Edit){.kind = pasted == 1 ? EDIT_EXCHANGE : EDIT_REPLACE, .list = *list});
    *list = (ShelfList){0};
    if (pasted > 1 && pages > 1)
        notice_tell(&workspace->news,
                    "The pasted shelves replace all %s that were here. Undo brings those back.",
                    phrase_count(pages).text);
    workspace->glide.remaining = 0;
    viewport_fit(workspace);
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

void edit_append(Workspace *workspace, const ShelfList *more) {
    size_t disks = 0;
    for (size_t i = 0; i < more->count; i++)
        disks += more->shelves[i].count;
    if (!has_room_for(workspace, disks))
        return;
    ShelfList list = {0};
    Shelf *const longer = shelf_list_add(&list);
    bool whole = longer && shelf_copy(longer, workspace_shelf(workspace));
    for (size_t i = 0; whole && i < more->count; i++)
        whole = append_disks(longer, &more->shelves[i]);
    if (notice_memory(&workspace->news, whole))
        workspace_edit(workspace, (Edit){.kind = EDIT_EXCHANGE, .list = list});
    else
        shelf_list_free(&list);
    if (more->count > 1)
        notice_tell(&workspace->news, "Added the %s of all %s copied shelves.",
                    phrase_counted(disks, "disk").text, phrase_count(more->count).text);
}
