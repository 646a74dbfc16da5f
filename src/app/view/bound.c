#include "app/view/bound.h"

#include "app/view/tracks.h"

bool bound_is_shown(const Workspace *workspace) {
    size_t styles[MAX_TRACKS];
    const size_t count = tracks_shown(workspace, styles);
    for (size_t i = 0; i < count && count > 1; i++)
        if (styles[i] == COINSHELF_BEST)
            return workspace->layers.on[LAYER_SPAN];
    return false;
}

static Phrase reason(const Workspace *workspace, const Bound *bound, const char *span) {
    const size_t chained = workspace->results.bounds.chain_length;
    if (bound->of_supports)
        return phrase("Supports never overlap, and end to end they need %s", span);
    if (chained == 1)
        return phrase("The largest disk alone needs %s", span);
    if (chained == workspace->placed.count)
        return phrase("Even in their tightest chain the disks need %s", span);
    return phrase("The %s largest disks alone need %s", phrase_count(chained).text, span);
}

static Phrase conclusion(const Workspace *workspace, const Scene *scene, const Placement *best) {
    if (!best)
        return phrase(".");
    const Phrase span = rounded_text(placement_span(best), scene->digits);
    if (cs_meets_bound(placement_span(best), scene->bound.span))
        return phrase(", so no order can beat Best.");
    if (workspace_is_optimal(workspace, best))
        return phrase("; a search ruled out all below %s.", span.text);
    return phrase("; Best, at %s, is not proved optimal.", span.text);
}

void bound_describe(const Workspace *workspace, Scene *scene) {
    const Results *const results = &workspace->results;
    Bound *const bound = &scene->bound;
    *bound = (Bound){0};
    if (!bound_is_shown(workspace) || !results->bounds_current)
        return;
    bound->span = cs_lower_bound(&results->bounds);
    // The supports of the k largest disks fit in any chain of them. So they give the better bound only among
    // thousands of disks, where not every k is tried.
    bound->of_supports = !cs_meets_bound(bound->span, results->bounds.facts.chain_bound);
    const Placement *const best = tracks_result(workspace, COINSHELF_BEST);
    const int digits = best ? digits_to_tell(bound->span, placement_span(best)) : 0;
    scene->digits = digits > scene->digits ? digits : scene->digits;
    bound->sentence =
        phrase("%s%s", reason(workspace, bound, rounded_text(bound->span, scene->digits).text).text,
               conclusion(workspace, scene, best).text);
}
