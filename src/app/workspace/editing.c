#include "app/workspace/editing.h"

#include "app/teach/renaming.h"
#include "app/view/viewport.h"
#include "app/workspace/refresh.h"
#include "app/workspace/rules.h"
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
    if (edit->kind > EDIT_PAGE || edit->joined)
        return CHANGE_LIST;
    if (edit->page != document->page)
        return CHANGE_PAGE;
    if (edit->kind == EDIT_PAGE)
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

static bool apply(Workspace *workspace, Edit edit, Change change) {
    const Shelf before = prepare(workspace);
    const bool done = notice_memory(&workspace->news, document_edit(&workspace->document, edit));
    workspace_refresh(workspace, change, &before);
    return done;
}

// Every edit of an exercise passes here, whether it comes from the mouse, a key, a field or a paste.
static bool obeys_rules(Workspace *workspace, Edit *edit) {
    bool allowed = false;
    if (edit->kind != EDIT_RENAME &&
        !notice_memory(&workspace->news,
                       document_stage_edit(&workspace->document, edit) &&
                           attempt_check(workspace_page(workspace), &edit->list.pages->shelf, &allowed)))
        return false;
    return allowed || rules_admit(workspace, MAY_NOT);
}

void workspace_edit(Workspace *workspace, Edit edit) {
    edit.page = workspace->document.page;
    const Change change = change_of(&workspace->document, &edit);
    const bool inserts = edit.kind == EDIT_INSERT;
    if (rules_bind(workspace) && !obeys_rules(workspace, &edit))
        edit_free(&edit);
    else if (apply(workspace, edit, change) && inserts)
        select_slot(workspace, edit.slot);
}

static void travel(Workspace *workspace, size_t edit, bool (*step)(Document *document)) {
    const Document *const document = &workspace->document;
    const bool several = edit + 1 < document->edit_count && document->edits[edit + 1].joined;
    const Change change = several ? CHANGE_LIST : change_of(document, &document->edits[edit]);
    const Shelf before = prepare(workspace);
    notice_memory(&workspace->news, step(&workspace->document));
    workspace_refresh(workspace, change, &before);
}

void edit_undo(Workspace *workspace) {
    travel(workspace, workspace->document.done - 1, document_undo);
}

void edit_redo(Workspace *workspace) {
    travel(workspace, workspace->document.done, document_redo);
}

Page *edit_copy_page(Workspace *workspace, Edit *edit) {
    *edit = (Edit){.kind = EDIT_PAGE};
    Page *const page = page_list_add(&edit->list);
    if (notice_memory(&workspace->news, page && page_copy(page, workspace_page(workspace))))
        return page;
    page_list_free(&edit->list);
    return NULL;
}

bool edit_finish_page(Workspace *workspace, Edit edit, bool whole) {
    const size_t revision = workspace->document.revision;
    if (notice_memory(&workspace->news, whole))
        workspace_edit(workspace, edit);
    else
        page_list_free(&edit.list);
    return workspace->document.revision != revision;
}

void edit_reset(Workspace *workspace) {
    const Change change = workspace->document.page > 0 ? CHANGE_NEXT_PAGE : CHANGE_PAGE;
    Edit edit;
    Page *const page = workspace_page(workspace)->written ? edit_copy_page(workspace, &edit) : NULL;
    if (page) {
        page_drop_attempt(page);
        apply(workspace, edit, change);
    } else {
        const Shelf before = prepare(workspace);
        workspace_refresh(workspace, change, &before);
    }
}

bool edit_take_disks(Workspace *workspace, Shelf *disks) {
    Edit edit;
    Page *const page = edit_copy_page(workspace, &edit);
    const bool whole = page && page_begin_attempt(page);
    if (whole) {
        shelf_free(&page->shelf);
        page->shelf = *disks;
        *disks = (Shelf){0};
        page_end_attempt(page);
    }
    shelf_free(disks);
    return edit_finish_page(workspace, edit, whole);
}

void edit_permute(Workspace *workspace, uint32_t *order) {
    const Shelf *const shelf = workspace_shelf(workspace);
    if (!order) {
        notice_memory(&workspace->news, false);
        return;
    }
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

// In the construction only the numbers move, so that the frame stays and there is something to solve.
static void shuffle_slots(const Workspace *workspace, CsRandom *random, uint32_t *order, uint32_t *movable) {
    size_t count = 0;
    for (uint32_t slot = 0; slot < workspace->placed.count; slot++) {
        order[slot] = slot;
        if (workspace->construction.groups &&
            !workspace_is_partition_disk(workspace, workspace->placed.id[slot]))
            continue;
        movable[count++] = slot;
        const uint32_t other = movable[cs_random_below(random, count)];
        order[slot] = order[other];
        order[other] = slot;
    }
}

static bool solves_construction(const Workspace *workspace, const uint32_t *order, uint32_t *ids) {
    const RecognisedReduction *const construction = &workspace->construction;
    for (size_t slot = 0; construction->groups && slot < workspace->placed.count; slot++)
        ids[slot] = workspace->placed.id[order[slot]];
    return construction->groups &&
           cs_reduction_decode(&construction->reduction, ids, workspace->placed.count, construction->groups);
}

void edit_shuffle(Workspace *workspace, CsRandom *random) {
    // With equal numbers, every order may be a solution.
    enum { MOST_TRIES = 20 };
    uint32_t *const scratch = NEW_ARRAY(uint32_t, workspace->placed.count);
    uint32_t *const order = scratch ? NEW_ARRAY(uint32_t, workspace->placed.count) : NULL;
    for (int tries = 0; order && tries < MOST_TRIES; tries++) {
        shuffle_slots(workspace, random, order, scratch);
        if (!solves_construction(workspace, order, scratch))
            break;
    }
    free(scratch);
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

bool workspace_admits_all(Workspace *workspace, const PageList *list) {
    for (size_t i = 0; i < list->count; i++)
        if (!workspace_admits(workspace, list->pages[i].shelf.count))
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
    const size_t gap = rules_withhold(workspace) ? SIZE_MAX : lane_gap_at(&lane, point);
    const bool above_shelf = rect_contains(lane.area, point) && point.y < lane.floor;
    if (above_shelf && lane_disk_at(&lane, point) == SIZE_MAX) {
        const double height =
            cs_clamp(lane.floor - point.y, LEAST_CLICKED_RADIUS, lane.area.height * MOST_CLICKED_SHARE) /
            lane.zoom;
        edit_insert(workspace, count_below(placed->x, placed->count, lane_position(&lane, point.x)),
                    gap == SIZE_MAX ? rounded_radius(height, NEW_DISK_DIGITS)
                                    : cs_radius_for_gap(&placed->geometry, placed->links, gap));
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
    if (page_is_lesson(workspace_page(workspace)) && !workspace->document.for_reading) {
        Edit edit;
        Page *const page = edit_copy_page(workspace, &edit);
        edit_finish_page(workspace, edit, page && page_rename_disk(page, slot, name));
        return;
    }
    if (!notice_memory(&workspace->news, labels_set(labels, id, name, strlen(name))))
        return;
    // The text is now stored, and the edit does the renaming itself.
    const uint32_t after = labels->offset[id];
    labels->offset[id] = before;
    workspace_edit(workspace, (Edit){.kind = EDIT_RENAME, .slot = slot, .label = after});
}

void edit_replace(Workspace *workspace, PageList *list) {
    const Page *const page = workspace_page(workspace);
    const size_t pages = workspace->document.list.count, pasted = list->count;
    const char *const caption = page->text[PAGE_CAPTION];
    if (!workspace_admits_all(workspace, list))
        return;
    if (pasted > 1 && workspace->document.for_reading) {
        notice_fail(
            &workspace->news,
            "Several shelves cannot be pasted onto one page of a lesson. File ▸ New makes room for them.");
        return;
    }
    Page *const first = list->pages;
    if (pasted == 1 && page_is_lesson(page) && (workspace->document.for_reading || !page_is_lesson(first))) {
        edit_take_disks(workspace, &first->shelf);
    } else {
        const bool inherits = pasted == 1 && pages > 1 && caption && !first->text[PAGE_CAPTION];
        edit_finish_page(workspace, (Edit){.kind = pasted == 1 ? EDIT_PAGE : EDIT_REPLACE, .list = *list},
                         !inherits || page_set_text(first, PAGE_CAPTION, caption, strlen(caption)));
        *list = (PageList){0};
    }
    if (pasted > 1 && pages > 1)
        notice_tell(&workspace->news,
                    "The pasted shelves replace all %s that were here. Undo brings those back.",
                    phrase_count(pages).text);
    workspace->glide.remaining = 0;
    viewport_fit(workspace);
}

static bool append_disks(Shelf *shelf, const Shelf *more) {
    shelf_drop_positions(shelf);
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

void edit_append(Workspace *workspace, const PageList *more) {
    size_t disks = 0;
    for (size_t i = 0; i < more->count; i++)
        disks += more->pages[i].shelf.count;
    if (!has_room_for(workspace, disks))
        return;
    Shelf longer = {0};
    bool whole = shelf_copy(&longer, workspace_shelf(workspace));
    for (size_t i = 0; whole && i < more->count; i++)
        whole = append_disks(&longer, &more->pages[i].shelf);
    if (notice_memory(&workspace->news, whole))
        edit_take_disks(workspace, &longer);
    shelf_free(&longer);
    if (more->count > 1)
        notice_tell(&workspace->news, "Added the %s of all %s copied shelves.",
                    phrase_counted(disks, "disk").text, phrase_count(more->count).text);
}
