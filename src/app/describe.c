#include "app/describe.h"

#include "app/gesture.h"
#include "app/run.h"

#include <string.h>

enum { NAME_BYTES = 24, MOST_CONTACTS = 6 };

Phrase describe_id(const App *app, uint32_t id) {
    const Label label = app_label(app, id);
    return phrase_excerpt(label.text, strlen(label.text), NAME_BYTES);
}

Phrase describe_name(const App *app, size_t slot) {
    return describe_id(app, app->placed.id[slot]);
}

static void add_contact(const App *app, Phrase *list, uint32_t slot, const char *wall) {
    phrase_append(list, "%s%s", list->text[0] ? ", " : "",
                  slot == CS_NONE ? wall : describe_name(app, slot).text);
}

Phrase describe_contacts(const App *app, size_t slot) {
    const Placement *const row = &app->placed;
    const CsLinks own = row->links[slot];
    Phrase list = {""};
    if (row->marks[slot] & CS_TOUCHES_BEFORE)
        add_contact(app, &list, own.before, "left wall");
    for (uint32_t i = (uint32_t)slot - 1, found = 0; i != own.before && found < MOST_CONTACTS;
         i = row->links[i].before) {
        if (row->marks[i] & CS_TOUCHES_AFTER) {
            add_contact(app, &list, i, "");
            found++;
        }
    }
    for (uint32_t i = (uint32_t)slot + 1, found = 0;
         i < row->count && i != own.after && found < MOST_CONTACTS; i = row->links[i].after) {
        if (row->marks[i] & CS_TOUCHES_BEFORE && row->links[i].before == slot) {
            add_contact(app, &list, i, "");
            found++;
        }
    }
    if (row->marks[slot] & CS_TOUCHES_AFTER)
        add_contact(app, &list, own.after, "right wall");
    return list.text[0] ? list : phrase("nothing");
}

static Phrase hiding_place(const App *app, size_t slot) {
    const Placement *const row = &app->placed;
    size_t left = slot, right = slot;
    while (left < row->count && row->marks[left] & CS_HIDDEN)
        left--;
    while (right < row->count && row->marks[right] & CS_HIDDEN)
        right++;
    if (left < row->count && right < row->count)
        return phrase("Hidden between %s and %s", describe_name(app, left).text,
                      describe_name(app, right).text);
    if (left < row->count || right < row->count)
        return phrase("Hidden between %s and the wall",
                      describe_name(app, cs_fewer(left, right < row->count ? right : SIZE_MAX)).text);
    return phrase("Hidden");
}

Standing describe_standing(const App *app) {
    const CsMarks marks = app->placed.marks[app->selected];
    const double radius = app->placed.radius[app->selected];
    const bool knows_room = app->gesture.kind != GESTURE_MOVE && app->room > 0;
    const Phrase room = phrase_number(app->room, 5);
    if (app->placed.overlapping)
        return (Standing){false,
                          phrase(app->judging.check.at_fault[app->selected] ? "It overlaps another disk"
                                                                            : "It is clear of the others"),
                          phrase("Any edit places the shelf tightly.")};
    if (marks & CS_HIDDEN) {
        Standing standing = {true, hiding_place(app, app->selected), phrase("It adds nothing to the span")};
        if (knows_room && cs_meets_bound(app->room, radius))
            phrase_append(&standing.detail, ", and fills its gap exactly");
        else if (knows_room)
            phrase_append(&standing.detail, ", and can grow to radius %s", room.text);
        phrase_append(&standing.detail, ".");
        return standing;
    }
    if (!cs_on_chain(marks))
        return (Standing){false, phrase("Not held in place"),
                          phrase("No chain of contacts runs through it from wall to wall.")};
    Standing standing = {false, phrase("It takes up shelf"),
                         phrase("It is on the chain that fixes the span.")};
    if (knows_room && app->room < radius)
        phrase_append(&standing.detail, " At radius %s it would hide.", room.text);
    return standing;
}

Phrase describe_case(const CsBounds *bounds) {
    switch (bounds->facts.kind) {
    case COINSHELF_HIDES_BETWEEN:
        return phrase("Here the smallest disk fits between the two largest.");
    case COINSHELF_HIDES_AT_WALL:
        return phrase("Here the smallest disk fits between the largest and a wall.");
    case COINSHELF_LINEAR_CASE:
        break;
    }
    return phrase("Here the smallest disk fits neither between the two largest nor at a wall.");
}

Phrase describe_change(double before, double after) {
    if (cs_meets_bound(before, after) && cs_meets_bound(after, before))
        return phrase("no change");
    return phrase("%s %s", phrase_number(fabs(after - before), 4).text,
                  after < before ? "shorter" : "longer");
}

Phrase describe_run(const App *app) {
    const double span = placement_span(&app->placed),
                 by_lemma = span + run_lemma_change(&app->placed, app->run.first, app->run.last);
    if (cs_meets_bound(by_lemma, app->run.reversed_span) && cs_meets_bound(app->run.reversed_span, by_lemma))
        return phrase("Only the joints at the run's two ends change, as Lemma 4 says.");
    return phrase("By its two ends alone (Lemma 4): %s. That is exact only while no disk hides.",
                  describe_change(span, by_lemma).text);
}

static Phrase gap_side(const App *app, size_t slot) {
    return slot < app->placed.count ? describe_name(app, slot) : phrase("the wall");
}

Phrase describe_hint(const App *app) {
    const Move move = app->hint.move;
    const size_t slot = move.to + (move.to > move.from);
    Phrase text = phrase("Hint: %s between %s and %s gives %s", describe_name(app, move.from).text,
                         gap_side(app, slot - 1).text, gap_side(app, slot).text, span_text(move.span).text);
    if (app->hint.tried < app->placed.count)
        phrase_append(&text, " (best of %s tried)", phrase_counted(app->hint.tried, "disk").text);
    return text;
}

Phrase describe_hovered(const App *app) {
    const Placement *const row = &app->placed;
    const size_t slot = app->hovered == CS_NONE ? SIZE_MAX : slot_of_id(row->id, row->count, app->hovered),
                 gap = app->hovered_gap;
    if (slot != SIZE_MAX)
        return phrase("%s%s\nradius %s\nfootpoint %s", describe_name(app, slot).text,
                      row->marks[slot] & CS_HIDDEN ? ", hidden" : "", phrase_exact(row->radius[slot]).text,
                      phrase_number(row->x[slot], 12).text);
    if (gap == SIZE_MAX)
        return phrase("%s", "");
    const coinshelf_disk largest = cs_largest_in_gap(&row->geometry, row->links, gap);
    return phrase("Gap between %s and %s\ntakes radius %s\nat footpoint %s", gap_side(app, gap - 1).text,
                  gap_side(app, gap).text, phrase_number(largest.radius, 12).text,
                  phrase_number(largest.x, 12).text);
}
