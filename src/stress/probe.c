#include "stress/probe.h"

#include <ctype.h>
#include <string.h>

// A layout is understood when this many probes get an answer that is right, or that a mistake explains. So
// a solver may fail on every shelf of one disk, or on every shelf of two.
enum { HITS_NEEDED = 3 };
enum {
    POINTS_EXPLAINED = 2,
    POINTS_RIGHT = 4,
    POINTS_CLEAN_EXIT = 1,
    POINTS_MOST = POINTS_RIGHT + POINTS_CLEAN_EXIT
};
static const double proportion_weight = 10;

typedef struct {
    const FeedLayout *layout;
    int points, hits, clean_exits;
} Score;

static bool says_yes_or_no(const Printout *output) {
    static const char words[] = " yes no true false possible impossible fit fits feasible infeasible ";
    Phrase text = phrase_excerpt(output->bytes, output->size, PHRASE_BYTES / 2);
    for (char *at = text.text; *at; at++)
        *at = isalpha((unsigned char)*at) ? (char)tolower((unsigned char)*at) : ' ';
    for (const char *at = text.text; *(at += strspn(at, " ")); at += strcspn(at, " "))
        if (strstr(words, phrase(" %.*s ", (int)strcspn(at, " "), at).text))
            return true;
    return false;
}

// Of one or two disks, whatever the task.
static double probe_span(const Shelf *shelf) {
    const double one = shelf->radius[0], other = shelf->radius[shelf->count - 1];
    const double side_by_side = shelf->count == 2 ? one + 2 * sqrt(one * other) + other : 0;
    return cs_max(side_by_side, 2 * cs_max(one, other));
}

static void try_probe(Solver *solver, const FeedLayout *layout, size_t index, Patience patience,
                      Trial *trial) {
    Disks disks;
    disks_probe(&solver->range, index, &disks);
    trial_in_layout(solver, layout, NULL, &disks, patience, trial);
    solver->says_yes_or_no |=
        trial->judgement.verdict == VERDICT_NO_ANSWER && says_yes_or_no(&trial->process.output);
}

// This shows that the input was understood, though not which number is meant as the answer.
static bool has_right_rival(const Trial *trial) {
    for (size_t i = 0; i < trial->answer.rival_count && trial->shelf.count > 0; i++)
        if (candidate_is_right(&trial->answer.candidates[i], probe_span(&trial->shelf)))
            return true;
    return false;
}

// Gives up once it cannot have the points that are needed.
static Score score_layout(Solver *solver, const FeedLayout *layout, int needed) {
    Score score = {.layout = layout};
    Trial trial = {0};
    for (int i = 0; i < PROBE_COUNT && score.points + (PROBE_COUNT - i) * POINTS_MOST >= needed; i++) {
        if (i == 2 && score.hits == 0) // neither two disks nor one
            break;
        try_probe(solver, layout, (size_t)i, PATIENCE_PROBE, &trial);
        const bool right = trial.judgement.verdict == VERDICT_RIGHT || has_right_rival(&trial);
        const bool clean = trial.process.code == 0;
        if (right || (trial_answered_wrongly(&trial) && trial.judgement.mistakes)) {
            score.hits++;
            score.clean_exits += clean;
            score.points += (right ? POINTS_RIGHT : POINTS_EXPLAINED) + (clean ? POINTS_CLEAN_EXIT : 0);
        }
    }
    trial_free(&trial);
    return score.hits >= HITS_NEEDED && score.points >= needed ? score : (Score){0};
}

// Learns how long the solver takes to start. A closing 0 ends even one that would wait for more.
static void time_first_run(Solver *solver, Feed feed) {
    Trial trial = {0};
    try_probe(solver, &layouts[feed == FEED_COUNTED ? FEED_COUNT : feed], 0, PATIENCE_FULL, &trial);
    trial_free(&trial);
}

// Returns the solver's span over the right one, or NAN if it prints none.
static double probe_ratio(Solver *solver, const FeedLayout *layout, size_t index, double *claimed) {
    Trial trial = {0};
    try_probe(solver, layout, index, PATIENCE_PROBE, &trial);
    *claimed = trial.answer.rival_count ? trial.answer.candidates[0].value : trial.judgement.claimed;
    const double ratio = solver_halted(solver) ? NAN : *claimed / probe_span(&trial.shelf);
    trial_free(&trial);
    return ratio;
}

// How far its answers are from right, or NAN unless they change with the radii and with nothing else. What
// counts most is that they grow in proportion, which they do not if counts and radii are mixed up.
static double misfit(Solver *solver, const FeedLayout *layout) {
    double small, large, again;
    const double small_ratio = probe_ratio(solver, layout, PROBE_SMALL_TWINS, &small);
    if (!isfinite(small_ratio))
        return NAN;
    const double large_ratio = probe_ratio(solver, layout, PROBE_LARGE_TWINS, &large);
    if (large == small || !isfinite(probe_ratio(solver, layout, PROBE_SMALL_TWINS, &again)) || again != small)
        return NAN;
    const double unequal_ratio = probe_ratio(solver, layout, PROBE_LARGE_PAIR, &again);
    return proportion_weight * (fabs(large_ratio - small_ratio) + fabs(large_ratio - unequal_ratio)) +
           fabs(large_ratio - 1);
}

// For a solver that is wrong even on the probes. Returns NULL if its answers follow no layout.
static const FeedLayout *layout_followed(Solver *solver, Feed feed) {
    const FeedLayout *best = NULL;
    double least = INFINITY;
    for (size_t i = 0; i < layout_count && solver->finished_runs > 0; i++) {
        const double found =
            feed == FEED_COUNT || layouts[i].feed == feed ? misfit(solver, &layouts[i]) : NAN;
        if (found < least) {
            least = found;
            best = &layouts[i];
        }
    }
    return best;
}

void probe_wording(Solver *solver) {
    Trial small = {0}, large = {0};
    try_probe(solver, solver->layouts[0], PROBE_SMALL_PAIR, PATIENCE_PROBE, &small);
    try_probe(solver, solver->layouts[0], PROBE_LARGE_PAIR, PATIENCE_PROBE, &large);
    if (!solver_halted(solver))
        solver->wording = wording_learn((const Answer *[]){&small.answer, &large.answer},
                                        (double[]){probe_span(&small.shelf), probe_span(&large.shelf)});
    trial_free(&small);
    trial_free(&large);
}

bool probe_layouts(Solver *solver, Feed feed) {
    solver->status_ignored = true;
    time_first_run(solver, feed);
    Score of_feed[FEED_COUNT] = {0};
    int best = 0;
    for (size_t i = 0; i < layout_count && (i <= FEED_COUNT || solver->finished_runs > 0); i++) {
        if (feed != FEED_COUNT && layouts[i].feed != feed)
            continue;
        Score *const rival = &of_feed[layouts[i].feed];
        const Score score = score_layout(solver, &layouts[i], best + (rival->points == best));
        if (score.layout) {
            *rival = score;
            best = score.points;
        }
    }
    solver->status_ignored = false;
    for (size_t i = 0; i < FEED_COUNT; i++)
        if (of_feed[i].layout && of_feed[i].points == best) {
            solver->layouts[solver->layout_count++] = of_feed[i].layout;
            solver->status_ignored |= of_feed[i].clean_exits == 0;
        }
    const FeedLayout *const followed = best == 0 ? layout_followed(solver, feed) : NULL;
    solver->always_wrong = followed != NULL;
    if (followed || (best == 0 && feed != FEED_COUNT && !solver->says_yes_or_no))
        solver->layouts[solver->layout_count++] = followed ? followed : &layouts[feed];
    return solver->layout_count > 0;
}
