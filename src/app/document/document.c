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
    default:
        break;
    }
    return false;
}

static uint64_t stamp_of(const PageList *list, size_t page) {
    return cs_scramble(list->pages[page].fingerprint + page);
}

static uint64_t stamp_from(const PageList *list, size_t first) {
    uint64_t stamp = 0;
    for (size_t page = first; page < list->count; page++)
        stamp += stamp_of(list, page);
    return stamp;
}

static void take_fingerprints(PageList *list) {
    for (size_t page = 0; page < list->count; page++)
        list->pages[page].fingerprint = page_fingerprint(&list->pages[page]);
}

// `other_slot` holds the page to turn to in the other list.
static void exchange_lists(Document *document, Edit *edit) {
    const Edit before = *edit;
    edit->list = document->list;
    edit->other_slot = document->page;
    document->list = before.list;
    document->page = before.other_slot;
}

static void exchange_pages(Page *one, Page *other) {
    const Page before = *one;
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

// A name is not part of an attempt unless a reader gives it, so renaming keeps a file's claim and its
// verdict.
static bool apply_to_page(const Document *document, Page *page, Edit *edit) {
    const bool attempt = edit->kind != EDIT_RENAME || document->for_reading;
    const bool applied = (!attempt || page_begin_attempt(page)) && apply_to_shelf(&page->shelf, edit);
    page_end_attempt(page);
    page->fingerprint = page_fingerprint(page);
    return applied;
}

static bool move_last_page(PageList *from, PageList *to) {
    Page *const place = page_list_add(to);
    if (place)
        *place = from->pages[--from->count];
    return place;
}

static bool apply_to_list(Document *document, Edit *edit) {
    PageList *const list = &document->list;
    const size_t page = edit->page;
    if (edit->kind == EDIT_REPLACE) {
        exchange_lists(document, edit);
    } else if (edit->kind == EDIT_MOVE_PAGE) {
        page_list_move(list, page, edit->other_slot);
        document->page = edit->page = edit->other_slot;
        edit->other_slot = page;
    } else if (edit->kind == EDIT_INSERT_PAGE) {
        if (!move_last_page(&edit->list, list))
            return false;
        page_list_move(list, list->count - 1, page);
        document->page = page;
        edit->kind = EDIT_REMOVE_PAGE;
    } else {
        page_list_move(list, page, list->count - 1);
        if (!move_last_page(list, &edit->list)) {
            page_list_move(list, list->count - 1, page);
            return false;
        }
        document->page = cs_fewer(page, list->count - 1);
        edit->kind = EDIT_INSERT_PAGE;
    }
    document->stamp = stamp_from(list, 0);
    return true;
}

static bool apply(Document *document, Edit *edit) {
    if (edit->kind > EDIT_PAGE) {
        if (!apply_to_list(document, edit))
            return false;
    } else {
        Page *const page = &document->list.pages[edit->page];
        const uint64_t before = stamp_of(&document->list, edit->page);
        if (edit->kind == EDIT_PAGE)
            exchange_pages(page, edit->list.pages);
        else if (!apply_to_page(document, page, edit))
            return false;
        document->stamp += stamp_of(&document->list, edit->page) - before;
        document->page = edit->page;
    }
    document->revision++;
    return true;
}

void edit_free(Edit *edit) {
    free(edit->order);
    free(edit->x);
    page_list_free(&edit->list);
}

static void forget_edits_from(Document *document, size_t first) {
    while (document->edit_count > first)
        edit_free(&document->edits[--document->edit_count]);
}

bool document_stage_edit(const Document *document, Edit *edit) {
    if (edit->kind >= EDIT_PAGE)
        return true;
    Page *const edited = page_list_add(&edit->list);
    if (!edited || !page_copy(edited, document_page(document)) || !apply_to_page(document, edited, edit))
        return false;
    edit->kind = EDIT_PAGE;
    return true;
}

bool document_edit(Document *document, Edit edit) {
    Edit *const edits = GROW_ARRAY(Edit, document->edits, &document->edit_capacity, document->done + 1);
    if (edits)
        document->edits = edits;
    edit.page = document->page;
    take_fingerprints(&edit.list);
    // A new answer moves a page's disks to other slots, so the history of answers holds whole pages.
    if (!edits || (document->answers && !document_stage_edit(document, &edit)) || !apply(document, &edit)) {
        edit_free(&edit);
        return false;
    }
    forget_edits_from(document, document->done);
    edits[document->done++] = edit;
    document->edit_count = document->done;
    return true;
}

bool document_reload(Document *document, PageList *list, size_t page) {
    Edit edit = {.kind = EDIT_REPLACE, .list = *list, .other_slot = cs_fewer(page, list->count - 1)};
    const bool reloaded_last =
        !document_changed(document) && document->done == document->edit_count &&
        (document->done == 0 || document->edits[document->done - 1].kind == EDIT_REPLACE);
    *list = (PageList){0};
    if (reloaded_last) {
        take_fingerprints(&edit.list);
        apply_to_list(document, &edit);
        *list = edit.list;
    } else if (!document_edit(document, edit)) {
        return false;
    }
    document->saved_stamp = document->stamp;
    document->for_reading |= page_list_has_attempt(&document->list);
    return true;
}

void document_take_answers(Document *document, PageList *pages) {
    for (size_t i = 0; i < cs_fewer(pages->count, document->list.count); i++) {
        pages->pages[i].fingerprint = document->list.pages[i].fingerprint;
        exchange_pages(&document->list.pages[i], &pages->pages[i]);
    }
}

bool document_append(Document *document, PageList *more) {
    const size_t first = document->list.count;
    take_fingerprints(more);
    if (!page_list_append(&document->list, more))
        return false;
    const uint64_t added = stamp_from(&document->list, first);
    document->stamp += added;
    document->saved_stamp += added;
    return true;
}

static void adopt_attempts(PageList *list) {
    for (size_t page = 0; page < list->count; page++)
        if (page_is_lesson(&list->pages[page]))
            page_adopt_attempt(&list->pages[page]);
}

// The pages in the history too, or an undo would bring back an older original for a Reset to return to.
void document_adopt_attempts(Document *document) {
    adopt_attempts(&document->list);
    for (size_t i = 0; i < document->edit_count; i++)
        adopt_attempts(&document->edits[i].list);
}

bool document_copy_pages(const Document *document, PageList *copy) {
    if (!page_list_copy(copy, &document->list))
        return false;
    if (!document->for_reading)
        adopt_attempts(copy);
    return true;
}

bool document_undo(Document *document) {
    do {
        if (!apply(document, &document->edits[document->done - 1]))
            return false;
    } while (document->edits[--document->done].joined);
    return true;
}

bool document_redo(Document *document) {
    do {
        if (!apply(document, &document->edits[document->done]))
            return false;
    } while (++document->done < document->edit_count && document->edits[document->done].joined);
    return true;
}

bool document_open(Document *document, PageList *list, const char *name, const char *path) {
    *document = (Document){.list = *list,
                           .name = copy_text(name, strlen(name)),
                           .path = path ? copy_text(path, strlen(path)) : NULL};
    *list = (PageList){0};
    if (!document->name || (path && !document->path) ||
        (document->list.count == 0 && !page_list_add(&document->list)))
        return false;
    take_fingerprints(&document->list);
    document->stamp = document->saved_stamp = stamp_from(&document->list, 0);
    document->for_reading = page_list_has_attempt(&document->list) || document->list.student;
    return true;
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

bool document_set_student(Document *document, const char *name) {
    char *const copy = copy_text(name, strlen(name));
    if (!copy)
        return false;
    free(document->list.student);
    document->list.student = copy;
    return true;
}

void document_free(Document *document) {
    forget_edits_from(document, 0);
    free(document->edits);
    page_list_free(&document->list);
    free(document->name);
    free(document->path);
    free(document->columns);
    *document = (Document){0};
}
