#include "app/view/describe.h"

#include "app/view/wording.h"
#include "app/workspace/rules.h"
#include "app/workspace/selection.h"

// On each side. A longer list of names would not be read.
enum { MOST_CONTACTS = 6 };

Phrase describe_name(const Workspace *workspace, size_t slot) {
    return disk_name(&workspace_shelf(workspace)->labels, workspace->placed.id[slot]);
}

static void add_contact(const Workspace *workspace, Phrase *list, uint32_t slot, const char *wall) {
    phrase_append(list, "%s%s", list->text[0] ? ", " : "",
                  slot == CS_NONE ? wall : describe_name(workspace, slot).text);
}

Phrase describe_contacts(const Workspace *workspace, size_t slot) {
    const Placement *const placed = &workspace->placed;
    const CsLinks own = placed->links[slot];
    Phrase list = {""};
    if (placed->marks_outdated)
        return phrase("…");
    if (placed->marks[slot] & CS_TOUCHES_BEFORE)
        add_contact(workspace, &list, own.before, "left wall");
    for (uint32_t i = (uint32_t)slot - 1, found = 0; i != own.before && found < MOST_CONTACTS;
         i = placed->links[i].before) {
        if (placed->marks[i] & CS_TOUCHES_AFTER) {
            add_contact(workspace, &list, i, "");
            found++;
        }
    }
    for (uint32_t i = (uint32_t)slot + 1, found = 0;
         i < placed->count && i != own.after && found < MOST_CONTACTS; i = placed->links[i].after) {
        if (placed->marks[i] & CS_TOUCHES_BEFORE && placed->links[i].before == slot) {
            add_contact(workspace, &list, i, "");
            found++;
        }
    }
    if (placed->marks[slot] & CS_TOUCHES_AFTER)
        add_contact(workspace, &list, own.after, "right wall");
    return list.text[0] ? list : phrase("nothing");
}

static Phrase hiding_place(const Workspace *workspace, size_t slot) {
    const Placement *const placed = &workspace->placed;
    size_t left = slot, right = slot;
    while (left < placed->count && placed->marks[left] & CS_HIDDEN)
        left--;
    while (right < placed->count && placed->marks[right] & CS_HIDDEN)
        right++;
    if (left < placed->count && right < placed->count)
        return phrase("Hidden between %s and %s", describe_name(workspace, left).text,
                      describe_name(workspace, right).text);
    if (left < placed->count || right < placed->count)
        return phrase(
            "Hidden between %s and the wall",
            describe_name(workspace, cs_fewer(left, right < placed->count ? right : SIZE_MAX)).text);
    return phrase("Hidden");
}

Standing describe_standing(const Workspace *workspace) {
    const CsMarks marks = workspace->placed.marks[workspace->selection.slot];
    const double radius = workspace->placed.radius[workspace->selection.slot];
    const bool knows_room = rules_room(workspace) > 0;
    if (workspace->placed.marks_outdated)
        return (Standing){false, phrase("Updating…"), {""}};
    if (workspace->placed.overlapping)
        return (Standing){false,
                          phrase(workspace->checks.check.at_fault[workspace->selection.slot]
                                     ? "It overlaps another disk"
                                     : "It is clear of the others"),
                          phrase("Any edit places the shelf tightly.")};
    if (marks & CS_HIDDEN) {
        Standing standing = {true, hiding_place(workspace, workspace->selection.slot),
                             phrase("It adds nothing to the span")};
        if (knows_room && cs_meets_bound(workspace->selection.room, radius))
            phrase_append(&standing.detail, ", and fills its gap exactly");
        phrase_append(&standing.detail, ".");
        return standing;
    }
    if (!cs_on_chain(marks))
        return (Standing){false, phrase("Not held in place"),
                          phrase("No chain of contacts runs through it from wall to wall.")};
    return (Standing){false, phrase("It takes up shelf"), phrase("It is on the chain that fixes the span.")};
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

Phrase describe_run(const Workspace *workspace) {
    const double span = placement_span(&workspace->placed),
                 by_lemma = span + run_lemma_change(&workspace->placed, workspace->selection.run);
    if (cs_meets_bound(by_lemma, workspace->selection.run.reversed_span) &&
        cs_meets_bound(workspace->selection.run.reversed_span, by_lemma))
        return phrase("Only the joints at the run's two ends change, as Lemma 4 says.");
    return phrase("By its two ends alone (Lemma 4): %s. That is exact only while no disk hides.",
                  change_text(span, by_lemma).text);
}

static Phrase gap_side(const Workspace *workspace, size_t slot) {
    return slot < workspace->placed.count ? describe_name(workspace, slot) : phrase("the wall");
}

Phrase describe_hint(const Workspace *workspace) {
    const Move move = workspace->hint.move;
    const size_t slot = move.to + (move.to > move.from);
    const Phrase moved = describe_name(workspace, move.from);
    Phrase text = move.swaps
                      ? phrase("Hint: swapping %s and %s", moved.text, describe_name(workspace, move.to).text)
                      : phrase("Hint: %s between %s and %s", moved.text, gap_side(workspace, slot - 1).text,
                               gap_side(workspace, slot).text);
    phrase_append(&text, " gives %s", span_text_beside(move.span, placement_span(&workspace->placed)).text);
    if (workspace->hint.tried < workspace->placed.count)
        phrase_append(&text, " (best of %s tried)", phrase_counted(workspace->hint.tried, "disk").text);
    return text;
}

static Phrase hovered_name(const Scene *scene) {
    return disk_name(scene->hovered & FOREIGN_ID ? scene->tracks[scene->front].labels : scene->labels,
                     scene->hovered & ~FOREIGN_ID);
}

static Phrase describe_supports(const Workspace *workspace, const Scene *scene, size_t slot) {
    const SupportPicture *const supports = &scene->supports;
    const Placement *const placed = scene->tracks[scene->front].placed;
    Phrase text = phrase("Supports");
    if (slot != SIZE_MAX)
        text = phrase("Support of %s, length %s", hovered_name(scene).text,
                      phrase_number(2 * coinshelf_support_reach(placed->radius[slot], supports->drawn.unit),
                                    PROSE_DIGITS)
                          .text);
    phrase_append(&text,
                  "\nA support is the shelf under a disk that no other can use, if none is smaller than a "
                  "unit disk. With %s (r = %s) as the unit, they cover %.0f %% of the span.",
                  disk_name(scene->labels, workspace->supports.unit).text,
                  phrase_number(supports->drawn.unit, PROSE_DIGITS).text,
                  100 * supports->drawn.total / placement_span(placed));
    if (!cs_meets_bound(supports->best.total, supports->drawn.total))
        phrase_append(&text,
                      "\nA larger unit lengthens them, but leaves out the smaller disks. The unit r = %s "
                      "gives most: %.0f %%.",
                      phrase_number(supports->best.unit, PROSE_DIGITS).text,
                      100 * supports->best.total / placement_span(placed));
    return text;
}

Phrase describe_hovered(const Workspace *workspace, const Scene *scene) {
    const Placement *const placed = scene->tracks[scene->front].placed;
    const size_t slot = slot_of_id(placed->id, placed->count, scene->hovered), gap = scene->hovered_gap;
    if (scene->supports.pointed)
        return describe_supports(workspace, scene, slot);
    if (slot != SIZE_MAX && !scene->step)
        return phrase("%s%s\nradius %s\nfootpoint %s", hovered_name(scene).text,
                      placed->marks[slot] & CS_HIDDEN ? ", hidden" : "",
                      phrase_exact(placed->radius[slot]).text,
                      phrase_number(placed->x[slot], TIP_DIGITS).text);
    if (gap == SIZE_MAX || rules_withhold(workspace))
        return phrase("%s", "");
    const coinshelf_disk largest = cs_largest_in_gap(&placed->geometry, placed->links, gap);
    return phrase("Gap between %s and %s\ntakes radius %s\nat footpoint %s",
                  gap_side(workspace, gap - 1).text, gap_side(workspace, gap).text,
                  phrase_number(largest.radius, TIP_DIGITS).text, phrase_number(largest.x, TIP_DIGITS).text);
}
