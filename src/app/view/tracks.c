#include "app/view/tracks.h"

#include "app/view/wording.h"

size_t tracks_count(const Workspace *workspace) {
    return CS_ALGORITHM_COUNT + workspace->comparisons.count;
}

bool tracks_drawn(const Workspace *workspace, size_t style) {
    return (comparisons_shown(&workspace->comparisons) ? workspace->comparisons.drawn
                                                       : workspace->layers.drawn)[style];
}

void tracks_toggle(Workspace *workspace, size_t style) {
    (comparisons_shown(&workspace->comparisons) ? workspace->comparisons.drawn
                                                : workspace->layers.drawn)[style] ^= true;
}

bool tracks_unpin(Workspace *workspace) {
    const bool shown = tracks_can_pin(workspace, workspace->layers.pinned);
    workspace->layers.pinned = COINSHELF_GIVEN;
    return shown;
}

bool tracks_can_pin(const Workspace *workspace, size_t style) {
    return style != COINSHELF_GIVEN && style < tracks_count(workspace) && !workspace_shows_steps(workspace) &&
           !workspace_shows_coverage(workspace) && workspace->placed.count > 0 &&
           !tracks_describe(workspace, style).stale;
}

Claim tracks_wrong_claim(const Workspace *workspace) {
    const Page *const page = workspace_page(workspace);
    // A right answer may differ from the order that is drawn, as a heuristic's does.
    const bool wrong = cs_claim_is_wrong(workspace->checks.check.claim) &&
                       (!workspace->document.answers || page->judged.ruling == RULING_WRONG);
    return wrong && !workspace->previewing && !workspace_shows_steps(workspace) &&
                   !workspace_shows_coverage(workspace) && workspace->layers.lead == COINSHELF_GIVEN
               ? (Claim){page->claim.left, page->claim.span}
               : (Claim){0};
}

size_t tracks_shown(const Workspace *workspace, size_t *styles) {
    size_t count = 1;
    styles[0] = workspace_shows_steps(workspace)      ? workspace_steps(workspace)->algorithm
                : workspace_shows_coverage(workspace) ? COINSHELF_GREEDY
                                                      : workspace->layers.lead;
    if (workspace_shows_steps(workspace) || workspace_shows_coverage(workspace))
        return count;
    for (size_t style = COINSHELF_GIVEN + 1; style < tracks_count(workspace); style++)
        if (style != workspace->layers.lead &&
            (tracks_drawn(workspace, style) || style == workspace->layers.pinned ||
             !(workspace->layers.bars_when_drawn || workspace->viewport.presenting)))
            styles[count++] = style;
    return count;
}

static Phrase algorithm_note(const Workspace *workspace, size_t algorithm) {
    const Result *const result = &workspace->results.of[algorithm];
    const bool optimal = workspace_is_optimal(workspace, &result->placed);
    if (!result->current)
        return phrase("updating…");
    if (algorithm == COINSHELF_BEST && optimal)
        return phrase("proved optimal");
    if (algorithm == COINSHELF_BEST)
        return phrase(
            "within %s of optimal%s",
            phrase_percent_at_most(placement_span(&result->placed) / workspace_lower_bound(workspace) - 1)
                .text,
            search_is_running(&workspace->search) ? ", searching…" : "");
    if (algorithm == COINSHELF_LINEAR && workspace->results.bounds.facts.kind == COINSHELF_LINEAR_CASE)
        return phrase("optimal: no disk can hide");
    if (optimal)
        return phrase("optimal here%s", algorithm == COINSHELF_LINEAR ? ", though disks can hide" : "");
    return phrase("%s", cs_algorithms[algorithm].guarantee);
}

static Phrase positions_note(const Workspace *workspace, const CsCheck *check) {
    if (check->disks_at_fault > 0)
        return phrase("not valid: %s", overlaps_text(check).text);
    if (check->waste_count > 0)
        return phrase("valid, but wastes %s",
                      phrase_number(check->span - check->tight_span, PROSE_DIGITS).text);
    return phrase("valid and %s",
                  cs_meets_bound(check->tight_span, workspace_lower_bound(workspace)) ? "optimal" : "tight");
}

// Only what the solver printed goes by its name.
static void describe_answer(const Workspace *workspace, Track *track) {
    static const struct {
        const char *title, *help;
    } shown[] = {
        [SHOWS_EXPECTED] = {"Expected", "An order of Coinshelf's that meets the task. The solver gave none."},
        [SHOWS_MISTAKE] = {"Likely mistake", "The disks as Coinshelf places them with the likely mistake."},
        [SHOWS_PRINTED_ORDER] = {"Solver's order", "The order that the solver printed, placed tightly."},
        [SHOWS_PRINTED_POSITIONS] = {"Solver", "The disks exactly where the solver puts them."}};
    const Shelf *const shelf = workspace_shelf(workspace);
    const PageShows shows = workspace->stage.answer.shows;
    const Phrase printed = phrase_exact(workspace_page(workspace)->claim.span);
    track->title = shown[shows].title;
    track->help = shown[shows].help;
    track->check = shelf->x && !workspace->placed.tight ? &workspace->checks.check : NULL;
    track->wrong = workspace->stage.answer.ruling == RULING_WRONG && shows != SHOWS_EXPECTED;
    if (shows == SHOWS_EXPECTED && workspace_page(workspace)->claim.span > 0)
        track->note = phrase("our order; the solver prints %s", printed.text);
    else if (shows == SHOWS_EXPECTED)
        track->note = phrase("our order, and not the solver's");
    else if (shows == SHOWS_MISTAKE)
        track->note = phrase("our guess at how the solver gets %s", printed.text);
    else if (tracks_wrong_claim(workspace).span > 0)
        track->note = phrase("but the solver prints %s", printed.text);
    else if (track->check && track->wrong && track->check->disks_at_fault + track->check->waste_count == 0)
        track->note = phrase("no overlap, but not what the task asks for");
    else if (track->check)
        track->note = positions_note(workspace, track->check);
}

static void describe_yours(const Workspace *workspace, Track *track) {
    track->placed = &workspace->placed;
    track->drawn = true;
    if (workspace_shows_answer(workspace)) {
        describe_answer(workspace, track);
        return;
    }
    if (workspace->comparisons.count > 0)
        track->title = workspace->document.name;
    else
        track->anonymous = true;
    if (track->anonymous && page_is_lesson(workspace_page(workspace)))
        track->title = "This order";
    if (workspace_shelf(workspace)->x && !workspace->placed.tight) {
        track->check = &workspace->checks.check;
        track->note = positions_note(workspace, track->check);
        track->help = "The disks exactly where the file puts them.";
    } else if (workspace_is_optimal(workspace, &workspace->placed) &&
               !page_is_lesson(workspace_page(workspace))) {
        // A lesson's page that is about the optimum draws the best order.
        track->note = phrase("optimal: no order is shorter");
    }
    // The disks may stand well while what was said of them is wrong.
    const bool wrong_claim = tracks_wrong_claim(workspace).span > 0;
    track->wrong = workspace->placed.overlapping || wrong_claim;
    if (wrong_claim && !workspace->placed.overlapping && workspace->checks.check.waste_count == 0)
        track->note = phrase("not the span that is claimed");
    else if (!track->wrong && track->check && workspace->checks.first_invalid != SIZE_MAX)
        phrase_append(&track->note, "; frame %s is not valid",
                      phrase_count(workspace->checks.first_invalid + 1).text);
}

// A disk that is being resized has no twin in the file.
static Track comparison_track(const Workspace *workspace, size_t style) {
    const Comparison *const file = &workspace->comparisons.files[style - CS_ALGORITHM_COUNT];
    const Shelf *const shelf = comparison_shelf(file, &workspace->document);
    Track track = {.placed = &file->placed,
                   .title = file->name.text,
                   .help = "A further file, laid over yours from the same left wall.",
                   .style = style,
                   .drawn = tracks_drawn(workspace, style),
                   .stale = !shelf || file->placed.count != shelf->count,
                   .other_disks =
                       file->missing + file->extra > 0 ||
                       (workspace->previewing && workspace->radii_revision == workspace->revision)};
    if (track.stale) {
        track.note = phrase(file->trouble.text[0] ? "cannot be read" : shelf ? "updating…" : "reading…");
        return track;
    }
    track.labels = &shelf->labels;
    track.check = &file->check;
    track.wrong = file->missing + file->extra > 0 || file->placed.overlapping || file->trouble.text[0];
    if (file->missing + file->extra > 0)
        track.note = phrase("not the same disks: %s missing, %s extra", phrase_count(file->missing).text,
                            phrase_count(file->extra).text);
    else
        track.note = shelf->x ? positions_note(workspace, &file->check) : phrase("its order, placed tightly");
    if (file->missing + file->extra > 0 && file->check.disks_at_fault > 0)
        phrase_append(&track.note, "; %s", overlaps_text(&file->check).text);
    if (file->trouble.text[0])
        phrase_append(&track.note, " (the last good version)");
    return track;
}

Track tracks_describe(const Workspace *workspace, size_t style) {
    if (style >= CS_ALGORITHM_COUNT)
        return comparison_track(workspace, style);
    const Result *const result = &workspace->results.of[style];
    Track track = {.placed = &result->placed,
                   .title = cs_algorithms[style].title,
                   .help = cs_algorithms[style].help,
                   .style = style,
                   .drawn = tracks_drawn(workspace, style)};
    if (style == COINSHELF_GIVEN) {
        describe_yours(workspace, &track);
    } else {
        track.note = algorithm_note(workspace, style);
        track.stale = !result->current;
        track.concealed = style == COINSHELF_BEST && workspace->welcome.is_task &&
                          !workspace->welcome.revealed && !track.drawn && !track.stale;
    }
    return track;
}

const Placement *tracks_result(const Workspace *workspace, size_t style) {
    if (style == COINSHELF_GIVEN || style >= tracks_count(workspace))
        return NULL;
    const Track track = tracks_describe(workspace, style);
    return track.stale || track.other_disks ? NULL : track.placed;
}
