#include "app/teach/allow.h"

#include "base/memory.h"
#include "base/random.h"
#include "base/slice.h"

#include <string.h>

// A message quotes this much of an item, which is enough to find it.
enum { QUOTED_BYTES = 40 };

static const char *const words[MAY_NOT] = {[MAY_ORDER] = "order",
                                           [MAY_RESIZE] = "resize",
                                           [MAY_ADD] = "add",
                                           [MAY_REMOVE] = "remove",
                                           [MAY_HINT] = "hint"};

typedef struct {
    May what;   // MAY_NOT for an unknown word
    Slice disk; // of "resize G"; otherwise empty
    Slice text;
} Item;

// Letter case counts, as it does in a disk's name.
static bool spells(Slice slice, const char *text) {
    return slice_skip(&slice, text) && slice_empty(slice);
}

static Item take_allowed(Slice *rest) {
    const Slice text = slice_trim(slice_take(rest, ','));
    Slice disk = text;
    if (slice_skip(&disk, "resize "))
        return (Item){MAY_RESIZE, slice_trim(disk), text};
    May what = MAY_ORDER;
    while (what < MAY_NOT && !slice_is(text, words[what]))
        what++;
    return (Item){.what = what, .text = text};
}

static Slice list_of(const Page *page) {
    return slice_of(page->text[PAGE_ALLOW] ? page->text[PAGE_ALLOW] : "");
}

static bool has_disk(const Shelf *shelf, Slice name) {
    return slot_of_name(&shelf->labels, shelf->id, shelf->count, name.start, slice_length(name)) != SIZE_MAX;
}

// A list that names no change allows the order to change.
static bool is_listed(const Page *page, May what, const char *name) {
    bool names_change = false;
    for (Slice rest = list_of(page); !slice_empty(rest);) {
        const Item item = take_allowed(&rest);
        if (item.what == what && what != MAY_NOT &&
            (slice_empty(item.disk) || !name || spells(item.disk, name)))
            return true;
        names_change |= item.what < MAY_HINT;
    }
    return what == MAY_ORDER && !names_change;
}

bool page_has_rules(const Page *page) {
    return page->text[PAGE_GOAL] || page->text[PAGE_ALLOW];
}

bool page_allows(const Page *page, May what, const char *name) {
    if (what == MAY_ALWAYS || !page_has_rules(page) || is_listed(page, what, name))
        return true;
    return name && what < MAY_HINT && !has_disk(page_as_written(page), slice_of(name));
}

Phrase allow_in_words(const Page *page) {
    static const char *const deeds[] = {[MAY_ORDER] = "change the order",
                                        [MAY_RESIZE] = "resize disks",
                                        [MAY_ADD] = "add disks",
                                        [MAY_REMOVE] = "remove disks"};
    Phrase text = {""};
    for (Slice rest = list_of(page); !slice_empty(rest);) {
        const Item item = take_allowed(&rest);
        if (item.what < MAY_HINT)
            phrase_append(
                &text, "%s%s", text.text[0] ? " and " : "",
                slice_empty(item.disk)
                    ? deeds[item.what]
                    : phrase("resize %s",
                             phrase_excerpt(item.disk.start, slice_length(item.disk), QUOTED_BYTES).text)
                          .text);
    }
    return phrase("On this page you may only %s.", text.text[0] ? text.text : deeds[MAY_ORDER]);
}

Phrase allow_fault(const char *list, const Shelf *written) {
    for (Slice rest = slice_of(list); !slice_empty(rest);) {
        const Item item = take_allowed(&rest);
        if (item.what == MAY_NOT)
            return phrase(
                "“%s” is unknown; choose from order, resize, resize A, add, remove and hint, with commas",
                phrase_excerpt(item.text.start, slice_length(item.text), QUOTED_BYTES).text);
        if (!slice_empty(item.disk) && !has_disk(written, item.disk))
            return phrase("no disk is named “%s”",
                          phrase_excerpt(item.disk.start, slice_length(item.disk), QUOTED_BYTES).text);
    }
    return (Phrase){""};
}

typedef struct {
    uint64_t name; // its hash
    double radius;
    size_t slot;
    bool paired;
} Named;

static int compare_named(const Named *one, const Named *other, bool with_radius) {
    if (one->name != other->name)
        return one->name < other->name ? -1 : 1;
    return with_radius ? (one->radius > other->radius) - (one->radius < other->radius) : 0;
}

static int by_name_radius_and_slot(const void *left, const void *right) {
    const Named *const one = left, *const other = right;
    const int order = compare_named(one, other, true);
    return order ? order : (one->slot > other->slot) - (one->slot < other->slot);
}

static Named *sorted_disks(const Shelf *shelf) {
    Named *const disks = NEW_ARRAY(Named, shelf->count);
    if (!disks)
        return NULL;
    for (size_t slot = 0; slot < shelf->count; slot++)
        disks[slot] = (Named){cs_hash_text(labels_get(&shelf->labels, shelf->id[slot]).text),
                              shelf->radius[slot], slot, false};
    qsort(disks, shelf->count, sizeof *disks, by_name_radius_and_slot);
    return disks;
}

// Sets, for each written slot, the slot of its disk in the attempt, or SIZE_MAX. Disks may share a name, so
// those that also have the same radius are paired first.
static bool pair_disks(const Shelf *written, const Shelf *attempt, size_t *twin) {
    Named *const before = sorted_disks(written), *const after = sorted_disks(attempt);
    const bool whole = before && after;
    for (size_t slot = 0; slot < written->count; slot++)
        twin[slot] = SIZE_MAX;
    for (int pass = 0; whole && pass < 2; pass++) {
        for (size_t i = 0, j = 0; i < written->count && j < attempt->count;) {
            const int order = before[i].paired  ? -1
                              : after[j].paired ? 1
                                                : compare_named(&before[i], &after[j], pass == 0);
            if (order == 0) {
                twin[before[i].slot] = after[j].slot;
                before[i].paired = after[j].paired = true;
            }
            i += order <= 0;
            j += order >= 0;
        }
    }
    free(before);
    free(after);
    return whole;
}

static bool changes_are_listed(const Page *page, const Shelf *attempt, const size_t *twin) {
    const Shelf *const written = page_as_written(page);
    const bool may_order = is_listed(page, MAY_ORDER, NULL);
    size_t kept = 0, least_next = 0;
    for (size_t slot = 0; slot < written->count; slot++) {
        if (twin[slot] == SIZE_MAX)
            continue;
        if ((twin[slot] < least_next && !may_order) ||
            (attempt->radius[twin[slot]] != written->radius[slot] &&
             !is_listed(page, MAY_RESIZE, labels_get(&written->labels, written->id[slot]).text)))
            return false;
        least_next = twin[slot] + 1;
        kept++;
    }
    return (kept == written->count || is_listed(page, MAY_REMOVE, NULL)) &&
           (kept == attempt->count || is_listed(page, MAY_ADD, NULL));
}

bool attempt_check(const Page *page, const Shelf *attempt, bool *allowed) {
    const Shelf *const written = page_as_written(page);
    *allowed = shelves_equal(written, attempt);
    // Positions of the reader's own could let disks overlap.
    if (*allowed || attempt->x)
        return true;
    size_t *const twin = NEW_ARRAY(size_t, written->count);
    const bool whole = twin && pair_disks(written, attempt, twin);
    *allowed = whole && changes_are_listed(page, attempt, twin);
    free(twin);
    return whole;
}
