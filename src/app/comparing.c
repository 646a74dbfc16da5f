#include "app/comparing.h"

#include "app/describe.h"
#include "base/memory.h"
#include "core/match.h"

#include <string.h>

const Shelf *comparison_shelf(const App *app, const Comparison *comparison) {
    const ShelfList *const list = &comparison->list;
    return list->count ? &list->shelves[cs_fewer(app->document.page, list->count - 1)] : NULL;
}

static Phrase disk_text(const Shelf *shelf, size_t slot) {
    const Label label = labels_get(&shelf->labels, shelf->id[slot]);
    return phrase("%s (radius %s)", phrase_excerpt(label.text, strlen(label.text), 24).text,
                  phrase_number(shelf->radius[slot], 6).text);
}

// The first disk on each side that the other lacks.
static bool name_strangers(const Shelf *own, const Shelf *shelf, const uint32_t *twin, Phrase *strangers) {
    bool *const paired = NEW_ZEROED(bool, own->count);
    if (!paired)
        return false;
    size_t extra = shelf->count, missing = 0;
    for (size_t slot = shelf->count; slot-- > 0;) {
        if (twin[slot] == CS_NONE)
            extra = slot;
        else
            paired[twin[slot]] = true;
    }
    while (missing < own->count && paired[missing])
        missing++;
    free(paired);
    *strangers = phrase("%s", "");
    if (missing < own->count)
        phrase_append(strangers, "It lacks %s. ", disk_text(own, missing).text);
    if (extra < shelf->count)
        phrase_append(strangers, "Only it has %s.", disk_text(shelf, extra).text);
    return true;
}

static void refresh(App *app, Comparison *comparison) {
    const Shelf *const own = document_shelf(&app->document), *const shelf = comparison_shelf(app, comparison);
    Placement *const row = &comparison->placed;
    size_t pairs;
    if (!shelf)
        return;
    if (!judge_into_row(shelf, true, row, &comparison->check) || !cs_match(own, shelf, row->id, &pairs) ||
        !name_strangers(own, shelf, row->id, &comparison->strangers)) {
        placement_free(row);
        app_out_of_memory(app);
        return;
    }
    for (size_t i = 0; i < row->count; i++)
        row->id[i] = row->id[i] == CS_NONE ? shelf->id[i] | FOREIGN_ID : own->id[row->id[i]];
    comparison->missing = own->count - pairs;
    comparison->extra = shelf->count - pairs;
}

Phrase comparison_difference(const App *app, const Comparison *comparison) {
    const Shelf *const own = document_shelf(&app->document), *const shelf = comparison_shelf(app, comparison);
    const Placement *const here = &app->placed, *const there = &comparison->placed;
    if (!shelf || comparison->strangers.text[0] || there->count != here->count)
        return comparison->strangers;
    const double slack =
        2 * (own->x_rounding + shelf->x_rounding) + CS_PROOF_TOLERANCE * placement_span(here);
    for (size_t slot = 0; slot < here->count; slot++) {
        const double shift = (there->x[slot] - there->geometry.left) - (here->x[slot] - here->geometry.left);
        if (there->id[slot] != here->id[slot] && there->radius[slot] != here->radius[slot])
            return phrase("The orders part at disk %s from the left, where it has %s in place of %s.",
                          phrase_count(slot + 1).text, describe_id(app, there->id[slot]).text,
                          describe_name(app, slot).text);
        if (fabs(shift) > slack)
            return phrase("The first disk to differ is %s, which it puts %s further %s.",
                          describe_name(app, slot).text, phrase_number(fabs(shift), 6).text,
                          shift > 0 ? "right" : "left");
    }
    return phrase("Every disk stands in the same place.");
}

void comparing_refresh(App *app) {
    for (size_t i = 0; i < app->comparing.count; i++)
        refresh(app, &app->comparing.files[i]);
}

static void comparison_free(Comparison *comparison) {
    feed_stop(comparison->feed);
    shelf_list_free(&comparison->list);
    placement_free(&comparison->placed);
    cs_check_free(&comparison->check);
    *comparison = (Comparison){0};
}

static void take(App *app, Comparison *comparison, Delivery *delivery) {
    const bool pipe = feed_is_pipe(comparison->feed);
    const char *const trouble = delivery_trouble(delivery, comparison->watched && !pipe);
    if (trouble)
        app_fail(app, "%s", trouble);
    else if (app->notice.kind == NOTICE_ERROR && strcmp(app->notice.text.text, comparison->trouble.text) == 0)
        app->notice.kind = NOTICE_NONE;
    else if (delivery->reading.notes.text[0] && comparison->list.count == 0 &&
             app->notice.kind != NOTICE_ERROR)
        app_tell(app, "%s", delivery->reading.notes.text);
    comparison->trouble = phrase("%s", trouble ? trouble : "");
    if (trouble && !pipe)
        return;
    if (comparison->list.count == 0 && delivery->reading.list.count > 0)
        display_hide_algorithms(&app->display);
    if (!pipe)
        shelf_list_free(&comparison->list);
    if (!shelves_append(&comparison->list, &delivery->reading.list))
        app_out_of_memory(app);
    refresh(app, comparison);
}

void comparing_update(App *app) {
    Comparing *const comparing = &app->comparing;
    for (size_t i = comparing->count; i-- > 0;) {
        Comparison *const comparison = &comparing->files[i];
        Delivery delivery;
        if (feed_take(comparison->feed, &delivery)) {
            take(app, comparison, &delivery);
            shelf_list_free(&delivery.reading.list);
        }
        if (comparison->list.count == 0 && feed_ended(comparison->feed)) {
            comparison_free(comparison);
            memmove(comparison, comparison + 1, (--comparing->count - i) * sizeof *comparison);
        }
    }
}

void comparing_add(App *app, Source source, const ReadOptions *options, bool watch) {
    Comparing *const comparing = &app->comparing;
    if (comparing->count == MOST_COMPARISONS) {
        app_fail(app, "At most %d further files can be compared.", MOST_COMPARISONS);
        return;
    }
    // No file has this version, so that a missing one is reported too.
    Feed *const feed = feed_start(source, options, watch, (FileVersion)-1, app->wake);
    if (!feed) {
        app_out_of_memory(app);
        return;
    }
    app->display.drawn[CS_ALGORITHM_COUNT + comparing->count] = true;
    app->own_display.drawn[CS_ALGORITHM_COUNT + comparing->count] = true;
    comparing->files[comparing->count++] =
        (Comparison){.name = phrase("%s", source_name(source)), .feed = feed, .watched = watch};
    comparing_update(app);
}

void comparing_close(App *app) {
    while (app->comparing.count > 0)
        comparison_free(&app->comparing.files[--app->comparing.count]);
}
