#include "io/page.h"

#include "base/memory.h"
#include "base/random.h"

#include <string.h>

const char *const page_text_names[PAGE_TEXT_COUNT] = {[PAGE_CAPTION] = "caption",
                                                      [PAGE_SHOW] = "show",
                                                      [PAGE_HOLDS] = "holds",
                                                      [PAGE_GOAL] = "goal",
                                                      [PAGE_ALLOW] = "allow"};

bool page_is_lesson(const Page *page) {
    for (PageText which = PAGE_SHOW; which < PAGE_TEXT_COUNT; which++)
        if (page->text[which])
            return true;
    return false;
}

uint64_t page_fingerprint(const Page *page) {
    const Shelf *const shelf = &page->shelf;
    uint64_t sum = cs_hash_number(page->claim.span);
    for (PageText which = 0; which < PAGE_TEXT_COUNT; which++)
        sum += page->text[which] ? cs_scramble(cs_hash_text(page->text[which]) - which) : 0;
    for (size_t slot = 0; slot < shelf->count; slot++)
        sum += cs_scramble(cs_hash_number(shelf->radius[slot]) + ((uint64_t)slot << 32 | shelf->id[slot]) +
                           (shelf->x ? 3 * cs_hash_number(shelf->x[slot]) : 0));
    for (size_t id = 0; id < shelf->labels.count; id++)
        if (shelf->labels.offset[id])
            sum += cs_scramble(cs_hash_text(shelf->labels.text + shelf->labels.offset[id]) + id);
    return sum;
}

bool page_set_text(Page *page, PageText which, const char *text, size_t length) {
    char *const copy = length > 0 ? copy_text(text, length) : NULL;
    if (length > 0 && !copy)
        return false;
    free(page->text[which]);
    page->text[which] = copy;
    return true;
}

static Shelf *shelf_clone(const Shelf *shelf) {
    Shelf *const clone = NEW_ARRAY(Shelf, 1);
    if (clone && shelf_copy(clone, shelf))
        return clone;
    free(clone);
    return NULL;
}

static void forget_written(Page *page) {
    if (page->written)
        shelf_free(page->written);
    free(page->written);
    page->written = NULL;
}

bool page_begin_attempt(Page *page) {
    if (!page->written)
        page->written = shelf_clone(&page->shelf);
    return page->written;
}

void page_end_attempt(Page *page) {
    if (page->written && shelves_equal(page->written, &page->shelf))
        forget_written(page);
}

void page_drop_attempt(Page *page) {
    if (!page->written)
        return;
    const Shelf attempt = page->shelf;
    page->shelf = *page->written;
    *page->written = attempt;
    forget_written(page);
}

void page_adopt_attempt(Page *page) {
    page->claim = page_claim(page);
    page->judged = page_verdict(page);
    forget_written(page);
}

bool page_copy(Page *copy, const Page *page) {
    Page made = {.claim = page->claim, .judged = page->judged, .fingerprint = page->fingerprint};
    made.written = page->written ? shelf_clone(page->written) : NULL;
    bool whole = !made.written == !page->written && shelf_copy(&made.shelf, &page->shelf);
    for (PageText which = 0; whole && which < PAGE_TEXT_COUNT; which++)
        whole =
            !page->text[which] || page_set_text(&made, which, page->text[which], strlen(page->text[which]));
    if (whole)
        *copy = made;
    else
        page_free(&made);
    return whole;
}

void page_free(Page *page) {
    shelf_free(&page->shelf);
    forget_written(page);
    for (PageText which = 0; which < PAGE_TEXT_COUNT; which++)
        free(page->text[which]);
    *page = (Page){0};
}

Page *page_list_add(PageList *list) {
    Page *const pages = GROW_ARRAY(Page, list->pages, &list->capacity, list->count + 1);
    if (!pages)
        return NULL;
    list->pages = pages;
    pages[list->count] = (Page){0};
    return &pages[list->count++];
}

bool page_list_copy(PageList *copy, const PageList *list) {
    PageList made = {.student = list->student ? copy_text(list->student, strlen(list->student)) : NULL};
    if (list->student && !made.student)
        return false;
    for (size_t i = 0; i < list->count; i++) {
        Page *const page = page_list_add(&made);
        if (!page || !page_copy(page, &list->pages[i])) {
            page_list_free(&made);
            return false;
        }
    }
    *copy = made;
    return true;
}

bool page_list_append(PageList *list, PageList *more) {
    if (!list->student) {
        list->student = more->student;
        more->student = NULL;
    }
    if (more->count == 0)
        return true;
    Page *const pages = GROW_ARRAY(Page, list->pages, &list->capacity, list->count + more->count);
    if (!pages)
        return false;
    memcpy(pages + list->count, more->pages, more->count * sizeof *pages);
    list->pages = pages;
    list->count += more->count;
    more->count = 0;
    return true;
}

void page_list_move(PageList *list, size_t from, size_t to) {
    const Page moved = list->pages[from];
    for (; from > to; from--)
        list->pages[from] = list->pages[from - 1];
    for (; from < to; from++)
        list->pages[from] = list->pages[from + 1];
    list->pages[to] = moved;
}

void page_list_free(PageList *list) {
    for (size_t i = 0; i < list->count; i++)
        page_free(&list->pages[i]);
    free(list->pages);
    free(list->student);
    *list = (PageList){0};
}

bool page_list_is_lesson(const PageList *list) {
    for (size_t i = 0; i < list->count; i++)
        if (page_is_lesson(&list->pages[i]))
            return true;
    return false;
}

bool page_list_has_goal(const PageList *list) {
    for (size_t i = 0; i < list->count; i++)
        if (list->pages[i].text[PAGE_GOAL])
            return true;
    return false;
}

bool page_list_has_attempt(const PageList *list) {
    for (size_t i = 0; i < list->count; i++)
        if (list->pages[i].written && page_is_lesson(&list->pages[i]))
            return true;
    return false;
}
