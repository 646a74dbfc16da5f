#include "app/tracks.h"

#include "app/gesture.h"

size_t tracks_count(const App *app) {
    return CS_ALGORITHM_COUNT + app->comparing.count;
}

size_t tracks_shown(const App *app, size_t *styles) {
    const Display *const display = &app->display;
    size_t count = 1;
    styles[0] = app->steps.active ? app->steps.algorithm : display->lead;
    for (size_t style = COINSHELF_GIVEN + 1; style < tracks_count(app) && !app->steps.active; style++)
        if (style != display->lead &&
            (display->drawn[style] || !(display->bars_when_drawn || app->presenting)))
            styles[count++] = style;
    return count;
}

Phrase overlaps_text(const CsCheck *check) {
    return phrase("%s%s", check->more_overlaps ? "over " : "",
                  phrase_counted(check->overlap_count, "overlap").text);
}

static Phrase algorithm_note(const App *app, size_t algorithm) {
    const Result *const result = &app->results.of[algorithm];
    const bool optimal = app_is_optimal(app, &result->placed);
    if (!result->current)
        return phrase("updating…");
    if (algorithm == COINSHELF_BEST && optimal)
        return phrase("proved optimal");
    if (algorithm == COINSHELF_BEST)
        return phrase("within %s of optimal%s",
                      phrase_percent_at_most(placement_span(&result->placed) / app_lower_bound(app) - 1).text,
                      search_is_running(&app->search) ? ", searching…" : "");
    if (algorithm == COINSHELF_LINEAR && app->results.bounds.facts.kind == COINSHELF_LINEAR_CASE)
        return phrase("optimal: no disk can hide");
    if (optimal)
        return phrase("optimal here%s", algorithm == COINSHELF_LINEAR ? ", though disks can hide" : "");
    return phrase("%s", cs_algorithms[algorithm].guarantee);
}

static Phrase positions_note(const App *app, const CsCheck *check) {
    if (check->disks_at_fault > 0)
        return phrase("not valid: %s", overlaps_text(check).text);
    if (check->waste_count > 0)
        return phrase("valid, but wastes %s", phrase_number(check->span - check->tight_span, 4).text);
    return phrase("valid and %s",
                  cs_meets_bound(check->tight_span, app_lower_bound(app)) ? "optimal" : "tight");
}

static void describe_yours(const App *app, Track *track) {
    track->placed = &app->placed;
    track->drawn = true;
    if (app->comparing.count > 0)
        track->title = app->document.name;
    if (app->judging.active && !app->placed.tight) {
        track->check = &app->judging.check;
        track->note = positions_note(app, track->check);
        track->help = "The disks exactly where the file puts them.";
    } else if (app_is_optimal(app, &app->placed)) {
        track->note = phrase("optimal: no order is shorter");
    }
}

static Track comparison_track(const App *app, size_t style) {
    const Comparison *const file = &app->comparing.files[style - CS_ALGORITHM_COUNT];
    const Shelf *const shelf = comparison_shelf(app, file);
    Track track = {.placed = &file->placed,
                   .title = file->name.text,
                   .help = "A further file, laid over yours from the same left wall.",
                   .style = style,
                   .drawn = app->display.drawn[style],
                   .stale = !shelf || file->placed.count != shelf->count,
                   .other_disks = file->missing + file->extra > 0 || app->gesture.kind == GESTURE_RESIZE};
    if (track.stale) {
        track.note = phrase(file->trouble.text[0] ? "cannot be read" : "reading…");
        return track;
    }
    track.labels = &shelf->labels;
    track.check = &file->check;
    if (file->missing + file->extra > 0)
        track.note = phrase("not the same disks: %s missing, %s extra", phrase_count(file->missing).text,
                            phrase_count(file->extra).text);
    else
        track.note = shelf->x ? positions_note(app, &file->check) : phrase("its order, placed tightly");
    if (file->missing + file->extra > 0 && file->check.disks_at_fault > 0)
        phrase_append(&track.note, "; %s", overlaps_text(&file->check).text);
    if (file->trouble.text[0])
        phrase_append(&track.note, " (the last good version)");
    return track;
}

Track tracks_describe(const App *app, size_t style) {
    if (style >= CS_ALGORITHM_COUNT)
        return comparison_track(app, style);
    const Result *const result = &app->results.of[style];
    Track track = {.placed = &result->placed,
                   .title = cs_algorithms[style].title,
                   .help = cs_algorithms[style].help,
                   .style = style,
                   .drawn = app->display.drawn[style]};
    if (style == COINSHELF_GIVEN) {
        describe_yours(app, &track);
    } else {
        track.note = algorithm_note(app, style);
        track.stale = !result->current;
    }
    return track;
}
