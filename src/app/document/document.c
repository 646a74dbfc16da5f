#include "app/document/document.h"

#include "base/memory.h"
#include "base/random.h"
#include "scene/placement.h"

#include <string.h>

static void swap_disks(Shelf *shelf, size_t one, size_t other) {
    const double radius = shelf->radius[one];
    const uint32_t id = shelf->id[one];
    shelf->radius[one] = shelf->radius[other];
    shelf->id[one] = shelf->id[other];
    shelf->radius[other] = radius;
    shelf->id[other] = id;
}

static bool permute(Shelf *shelf, Edit *edit) {
    uint32_t *const inverse = NEW_ARRAY(uint32_t, shelf->count);
    if (!inverse || !shelf_permute(shelf, edit->order)) {
        free(inverse);
        return false;
    }
    for (uint32_t i = 0; i < shelf->count; i++)
        inverse[edit->order[i]] = i;
    free(edit->order);
    edit->order = inverse;
    return true;
}

static bool insert(Shelf *shelf, Edit *edit) {
    if (!shelf_reserve(shelf, shelf->count + 1))
        return false;
    shelf->radius[shelf->count] = edit->radius;
    shelf->id[shelf->count] = edit->id;
    move_disk(shelf->radius, shelf->id, shelf->count++, edit->slot);
    edit->kind = EDIT_REMOVE;
    return true;
}

static bool change_disks(Shelf *shelf, Edit *edit) {
    const Edit before = *edit;
    switch (edit->kind) {
    case EDIT_MOVE:
        move_disk(shelf->radius, shelf->id, before.slot, before.other_slot);
        edit->slot = before.other_slot;
        edit->other_slot = before.slot;
        return true;
    case EDIT_REVERSE:
        for (size_t left = edit->slot, right = edit->other_slot; left < right; left++, right--)
            swap_disks(shelf, left, right);
        return true;
    case EDIT_SWAP:
        swap_disks(shelf, edit->slot, edit->other_slot);
        return true;
    case EDIT_PERMUTE:
        return permute(shelf, edit);
    case EDIT_INSERT:
        return insert(shelf, edit);
    case EDIT_REMOVE:
        edit->kind = EDIT_INSERT;
        edit->radius = shelf->radius[edit->slot];
        edit->id = shelf->id[edit->slot];
        move_disk(shelf->radius, shelf->id, edit->slot, --shelf->count);
        return true;
    case EDIT_RESIZE:
        edit->radius = shelf->radius[edit->slot];
        shelf->radius[edit->slot] = before.radius;
        return true;
    case EDIT_RENAME:
        edit->label = shelf->labels.offset[shelf->id[edit->slot]];
        shelf->labels.offset[shelf->id[edit->slot]] = before.label;
        return true;
    case EDIT_CAPTION:
    case EDIT_EXCHANGE:
    case EDIT_RESET:
    case EDIT_REPLACE:
        break;
    }
    return false;
}

// `other_slot` holds the page to turn to in the other list.
static void exchange_lists(Document *document, Edit *edit) {
    const Edit before = *edit;
    edit->list = document->list;
    edit->other_slot = document->page;
    document->list = before.list;
    document->page = before.other_slot;
}

static void exchange_shelves(Shelf *one, Shelf *other) {
    const Shelf before = *one;
    *one = *other;
    *other = before;
}

static void exchange_captions(char **one, char **other) {
    char *const before = *one;
    *one = *other;
    *other = before;
}

static bool apply_to_shelf(Shelf *shelf, Edit *edit) {
    double *const x = shelf->x;
    shelf->x = NULL;
    const bool changed = change_disks(shelf, edit);
    shelf->x = x;
    if (!changed)
        return false;
    if (edit->kind != EDIT_RENAME) {
        shelf->x = edit->x;
        edit->x = x;
    }
    return true;
}

static bool apply(Document *document, Edit *edit) {
    const uint64_t stamp = edit->stamp;
    if (edit->kind == EDIT_REPLACE || edit->kind == EDIT_CAPTION) {
        if (edit->kind == EDIT_REPLACE) {
            exchange_lists(document, edit);
        } else {
            document->page = edit->page;
            exchange_captions(&document_shelf(document)->caption, &edit->caption);
        }
        edit->stamp = document->stamp;
        document->stamp = stamp;
    } else {
        Shelf *const shelf = &document->list.shelves[edit->page];
        const uint64_t before = shelf->edit_stamp;
        if (edit->list.count > 0)
            exchange_shelves(shelf, edit->list.shelves);
        else if (!apply_to_shelf(shelf, edit))
            return false;
        edit->stamp = before;
        shelf->edit_stamp = stamp;
        document->stamp += stamp - before;
        document->page = edit->page;
    }
    document->revision++;
    return true;
}

static void edit_free(Edit *edit) {
    free(edit->order);
    free(edit->x);
    free(edit->caption);
    shelf_list_free(&edit->list);
}

static void forget_edits_from(Document *document, size_t first) {
    while (document->edit_count > first)
        edit_free(&document->edits[--document->edit_count]);
}

// A new answer moves a page's disks to other slots, so the history of answers holds whole pages.
static bool make_exchange(const Document *document, Edit *edit) {
    const EditKind kind = edit->kind;
    if (kind == EDIT_RESET || kind == EDIT_REPLACE)
        return true;
    if (kind != EDIT_EXCHANGE) {
        Shelf *const edited = shelf_list_add(&edit->list);
        if (!edited || !shelf_copy(edited, document_shelf(document)) || !apply_to_shelf(edited, edit))
            return false;
        edit->kind = EDIT_EXCHANGE;
    }
    if (kind != EDIT_RENAME)
        shelf_drop_answer(edit->list.shelves);
    return true;
}

bool document_edit(Document *document, Edit edit) {
    Edit *const edits = GROW_ARRAY(Edit, document->edits, &document->edit_capacity, document->done + 1);
    if (edits)
        document->edits = edits;
    edit.page = document->page;
    edit.stamp = edit.kind == EDIT_RESET ? 0 : cs_scramble(document->revision + 1);
    if (!edits || (document->answers && !make_exchange(document, &edit)) || !apply(document, &edit)) {
        edit_free(&edit);
        return false;
    }
    forget_edits_from(document, document->done);
    edits[document->done++] = edit;
    document->edit_count = document->done;
    return true;
}

// The latest edit of the current page before edit `end`, unless the page was as read by then.
static const Edit *edit_before(const Document *document, size_t end) {
    for (size_t i = end; i-- > 0 && document->edits[i].kind != EDIT_REPLACE;)
        if (document->edits[i].page == document->page && document->edits[i].kind != EDIT_CAPTION)
            return document->edits[i].kind == EDIT_RESET ? NULL : &document->edits[i];
    return NULL;
}

static bool undo_on_copy(Shelf *shelf, const Edit *done) {
    if (done->kind == EDIT_EXCHANGE) {
        Shelf earlier;
        if (!shelf_copy(&earlier, done->list.shelves))
            return false;
        if (earlier.show && shelf->show)
            exchange_captions(&earlier.caption, &shelf->caption);
        shelf_free(shelf);
        *shelf = earlier;
        return true;
    }
    const size_t count_after = shelf->count + (done->kind == EDIT_INSERT) - (done->kind == EDIT_REMOVE);
    Edit edit = *done;
    edit.order = done->order ? COPY_ARRAY(uint32_t, done->order, shelf->count) : NULL;
    edit.x = done->x ? COPY_ARRAY(double, done->x, count_after) : NULL;
    const bool undone = !edit.order == !done->order && !edit.x == !done->x && apply_to_shelf(shelf, &edit);
    edit_free(&edit);
    return undone;
}

bool document_plan_reset(const Document *document, Edit *edit) {
    *edit = (Edit){.kind = EDIT_RESET};
    Shelf *const shelf = shelf_list_add(&edit->list);
    bool planned = shelf && shelf_copy(shelf, document_shelf(document));
    for (const Edit *done = edit_before(document, document->done); planned && done;
         done = edit_before(document, (size_t)(done - document->edits)))
        planned = undo_on_copy(shelf, done);
    if (!planned)
        edit_free(edit);
    return planned;
}

bool document_reload(Document *document, ShelfList *list, size_t page) {
    Edit edit = {.kind = EDIT_REPLACE, .list = *list, .other_slot = cs_fewer(page, list->count - 1)};
    const bool reloaded_last =
        !document_changed(document) && document->done == document->edit_count &&
        (document->done == 0 || document->edits[document->done - 1].kind == EDIT_REPLACE);
    *list = (ShelfList){0};
    if (reloaded_last) {
        exchange_lists(document, &edit);
        *list = edit.list;
    } else if (!document_edit(document, edit)) {
        return false;
    }
    document->saved_stamp = document->stamp;
    return true;
}

void document_take_answers(Document *document, ShelfList *pages) {
    for (size_t i = 0; i < cs_fewer(pages->count, document->list.count); i++) {
        pages->shelves[i].edit_stamp = document->list.shelves[i].edit_stamp;
        exchange_shelves(&document->list.shelves[i], &pages->shelves[i]);
    }
}

bool document_undo(Document *document) {
    const bool undone = apply(document, &document->edits[document->done - 1]);
    document->done -= undone;
    return undone;
}

bool document_redo(Document *document) {
    const bool redone = apply(document, &document->edits[document->done]);
    document->done += redone;
    return redone;
}

bool document_open(Document *document, ShelfList *list, const char *name, const char *path) {
    *document = (Document){.list = *list,
                           .name = copy_text(name, strlen(name)),
                           .path = path ? copy_text(path, strlen(path)) : NULL};
    *list = (ShelfList){0};
    return document->name && (!path || document->path) &&
           (document->list.count > 0 || shelf_list_add(&document->list));
}

bool document_set_options(Document *document, const ReadOptions *options) {
    char *const columns = options->columns ? copy_text(options->columns, strlen(options->columns)) : NULL;
    if (options->columns && !columns)
        return false;
    free(document->columns);
    document->read = *options;
    document->read.columns = document->columns = columns;
    return true;
}

void document_free(Document *document) {
    forget_edits_from(document, 0);
    free(document->edits);
    shelf_list_free(&document->list);
    free(document->name);
    free(document->path);
    free(document->columns);
    *document = (Document){0};
}
