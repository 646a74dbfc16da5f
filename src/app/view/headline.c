#include "app/view/headline.h"

#include "app/view/describe.h"
#include "app/view/wording.h"

const Track *headline_reference(const Scene *scene) {
    for (size_t i = 0; i < scene->track_count && !scene->step; i++)
        if (scene->tracks[i].style == COINSHELF_BEST && !scene->tracks[i].stale)
            return &scene->tracks[i];
    return NULL;
}

// Over the best order, as a ratio. Positions that were rounded are given the benefit of the doubt.
static double excess(const Track *track, const Track *best) {
    const double span = placement_span(track->placed), reference = placement_span(best->placed);
    const bool same = fabs(span - reference) <= (track->check ? track->check->allowed_depth : 0) ||
                      (cs_meets_bound(span, reference) && cs_meets_bound(reference, span));
    return same ? 0 : span / reference - 1;
}

static bool is_comparable(const Track *track) {
    return !track->stale && !track->other_disks && !track->placed->overlapping;
}

static bool is_optimal(const Workspace *workspace, const Track *track, const Track *best) {
    return workspace_is_optimal(workspace, track->placed) ||
           (best && excess(track, best) == 0 && workspace_is_optimal(workspace, best->placed));
}

static Phrase brief(const Workspace *workspace, const Scene *scene, const Track *track, const Track *best) {
    if (track->stale)
        return track->note;
    if (track->placed->overlapping || track->other_disks)
        return phrase(track->placed->overlapping ? "not valid" : "other disks");
    // The span beside it is the true one.
    if (track == scene->tracks && scene->claim.span > 0 && track->wrong)
        return phrase("claims %s", rounded_text(scene->claim.span, scene->digits).text);
    if (track->wrong)
        return phrase(track->style == COINSHELF_GIVEN ? "wrong" : "outdated");
    if (is_optimal(workspace, track, best))
        return phrase(track == best ? "proved optimal" : "optimal");
    if (track == best)
        return phrase(
            "within %s%s",
            phrase_percent_at_most(placement_span(best->placed) / workspace_lower_bound(workspace) - 1).text,
            search_is_running(&workspace->search) ? "…" : "");
    const double over = best ? excess(track, best) : 0;
    return over == 0 ? phrase("%s", "")
                     : phrase("%s%s", over > 0 ? "+" : "−", phrase_percent(fabs(over)).text);
}

static Phrase standing(const Workspace *workspace, const Track *track, const Track *best) {
    if (!is_comparable(track) || track == best || (track->wrong && (!best || excess(track, best) <= 0)))
        return phrase("%s", "");
    if (is_optimal(workspace, track, best))
        return phrase("%s", track->check ? "" : "no order is shorter");
    if (!best)
        return phrase("%s", "");
    const char *const found = workspace_is_optimal(workspace, best->placed) ? "" : " found";
    const double over = excess(track, best);
    if (over == 0)
        return phrase("as short as the best order found");
    return phrase("%s %s than the best order%s", phrase_percent(fabs(over)).text,
                  over > 0 ? "longer" : "shorter", found);
}

static void add_clause(Phrase *sentence, Phrase clause) {
    if (clause.text[0])
        phrase_append(sentence, "%s%s", sentence->text[0] ? " · " : "", clause.text);
}

// A lone bar has the track's note under the shelf.
static Phrase meaning(const Workspace *workspace, const Scene *scene, const Track *track, const Track *best) {
    const Placement *const placed = track->placed;
    Phrase sentence = {""};
    // The verdict has said how the answer stands, and its task may not be the shortest span.
    if (track->style == COINSHELF_GIVEN && workspace_shows_answer(workspace))
        return scene->track_count > 1 ? track->note : sentence;
    if (scene->track_count > 1 && (track->check || track->wrong || track == best))
        add_clause(&sentence, track->note);
    else if (placed->overlapping)
        add_clause(&sentence, overlaps_text(track->check));
    if (scene->track_count > 1)
        add_clause(&sentence, standing(workspace, track, best));
    if (placed->hidden > 0 && !placed->overlapping && !placed->marks_outdated && !scene->reduction &&
        !scene->roles_by_label)
        add_clause(&sentence, phrase("%s hide%s", phrase_counted(placed->hidden, "disk").text,
                                     placed->hidden == 1 ? "s" : ""));
    if (placed->count > 0 && placed->geometry.largest * scene->view.zoom < 1)
        add_clause(&sentence, phrase("not to scale"));
    return sentence;
}

static Phrase construction_remark(const Workspace *workspace, const Placement *placed) {
    const double aim = 2.0 * (double)(workspace->construction.reduction.triples + 1);
    if (cs_meets_bound(placement_span(placed), aim))
        return phrase("exactly 2(m + 1): every gap holds a triple of sum %llu",
                      (unsigned long long)workspace->construction.reduction.target);
    return phrase("%s more than 2(m + 1) = %g", phrase_number(placement_span(placed) - aim, 3).text, aim);
}

// What the user has asked about takes the place of the first track's meaning.
static void answer_question(const Workspace *workspace, Scene *scene) {
    Track *const first = &scene->tracks[0];
    const double span = placement_span(first->placed), reversed = workspace->selection.run.reversed_span;
    if (scene->supports.slid > 0)
        scene->tracks[scene->front].meaning = phrase(
            "Supports never overlap, so every order needs at least %s",
            rounded_text(cs_max(scene->supports.drawn.total, scene->supports.best.total), scene->digits)
                .text);
    else if (move_exists(workspace->hint.move))
        first->meaning = describe_hint(workspace);
    else if (scene->layers[LAYER_JOINTS] && run_is_marked(scene->run))
        first->meaning = phrase(
            "the joints from %s to %s add up to %s", describe_name(workspace, scene->run.first).text,
            describe_name(workspace, scene->run.last).text,
            rounded_text(first->placed->x[scene->run.last] - first->placed->x[scene->run.first], PROSE_DIGITS)
                .text);
    else if (run_is_marked(scene->run))
        first->meaning = phrase("with the run reversed: %s, %s", span_text_beside(reversed, span).text,
                                change_text(span, reversed).text);
    else if (scene->layers[LAYER_JOINTS] && !scene->step && chain_of(first->placed).count > 0)
        first->meaning = chain_sum(first->placed);
    else if (scene->groups && !first->placed->overlapping)
        first->meaning = construction_remark(workspace, first->placed);
    else if (first->check && first->check->waste_count > 0 && !first->placed->overlapping &&
             scene->track_count == 1)
        first->meaning =
            phrase("%s without the hatched waste", span_text_beside(first->check->tight_span, span).text);
}

void headline_explain(const Workspace *workspace, Scene *scene) {
    const Track *const best = headline_reference(scene);
    const double first_span = placement_span(scene->tracks[0].placed);
    scene->digits = digits_to_tell(first_span, scene->claim.span);
    if (scene->groups)
        scene->digits = digits_to_tell(first_span, 2.0 * (double)(scene->reduction->triples + 1));
    for (size_t i = 0; i < scene->track_count; i++) {
        Track *const track = &scene->tracks[i];
        track->brief = brief(workspace, scene, track, best);
        track->meaning = meaning(workspace, scene, track, best);
        for (size_t j = 0; j < i && !track->stale; j++) {
            const int digits =
                digits_to_tell(placement_span(track->placed), placement_span(scene->tracks[j].placed));
            scene->digits = digits > scene->digits ? digits : scene->digits;
        }
    }
    answer_question(workspace, scene);
}
