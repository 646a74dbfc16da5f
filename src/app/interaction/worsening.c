#include "app/interaction/worsening.h"

#include "app/workspace/editing.h"
#include "app/workspace/refresh.h"
#include "app/workspace/selection.h"
#include "base/memory.h"
#include "core/climb.h"

#include <string.h>

// Each round may measure twice as many shelves as the one before, so that the early gains can be watched.
enum { ROUNDS = 18, FIRST_ROUND_SHELVES = 8 };
// Enough to come close to the edge at which a disk stops hiding, and few enough to write down.
enum { RADIUS_DIGITS = 3 };
// The longest that a round takes, and the time of the glide to what it found.
static const double ROUND_SECONDS = 0.4;
// A smaller gain would not show in the ratio that is said.
static const double LEAST_GAIN = 1e-4;
// Of the largest radius to the smallest, unless the user's shelf has more. A smaller disk hides anywhere.
static const double RADIUS_SPREAD = 100;

typedef struct {
    Job job;
    coinshelf_algorithm method;
    const Referee *solver; // or NULL. The climb's radii are then in its steps, and in the order of its input
    double start[WORSENING_MOST_DISKS],
        start_ratio; // a solver may be slow, so the first round measures these
    bool started;
    CsClimb climb;
    size_t most_shelves;
    bool out_of_memory;
} Round;

struct Worsening {
    Round round; // the job's thread owns it until the job has finished
    size_t rounds_begun;
    double radius_from[WORSENING_MOST_DISKS], radius_to[WORSENING_MOST_DISKS]; // of the glide, by slot
    double glide_since;
    double ratio;  // at radius_to
    bool worsened; // so that those are no longer the document's radii
};

// The radii are rounded first, so the ratio is that of the very numbers that the user gets.
static void measure(Round *round, double *radius) {
    const size_t count = round->climb.limits.count;
    for (size_t i = 0; i < count; i++)
        radius[i] = rounded_radius(radius[i], RADIUS_DIGITS);
    const double ratio = cs_climb_measure(round->method, radius, count);
    round->out_of_memory |= isnan(ratio);
    cs_climb_report(&round->climb, radius, ratio);
}

static double measure_solver(Round *round, const double *steps) {
    const size_t count = round->climb.limits.count;
    double radius[WORSENING_MOST_DISKS] = {0};
    for (size_t i = 0; i < count; i++)
        radius[i] = steps[i] / round->solver->steps_per_radius;
    const double ratio = round->solver->measure(round->solver, radius, count, &round->job.cancelled).ratio;
    cs_climb_report(&round->climb, steps, ratio);
    return ratio;
}

static void climb_for_a_round(Job *job) {
    Round *const round = (Round *)job;
    const double deadline = cs_seconds() + ROUND_SECONDS;
    if (round->solver && !round->started)
        round->start_ratio = measure_solver(round, round->start);
    round->started = true;
    for (size_t i = 0; i < round->most_shelves && cs_seconds() < deadline && !job_cancelled(job); i++) {
        double radius[WORSENING_MOST_DISKS];
        cs_climb_propose(&round->climb, radius);
        if (round->solver)
            (void)measure_solver(round, radius);
        else
            measure(round, radius);
    }
}

static void begin_round(Worsening *worsening, Wake *wake) {
    worsening->round.job = (Job){.run = climb_for_a_round, .wake = wake};
    worsening->round.most_shelves = (size_t)FIRST_ROUND_SHELVES << worsening->rounds_begun++;
    job_start(&worsening->round.job, false);
}

static size_t rank_of(const double *radius, size_t count, size_t slot) {
    size_t rank = 0;
    for (size_t i = 0; i < count; i++)
        rank += radius[i] > radius[slot] || (radius[i] == radius[slot] && i < slot);
    return rank;
}

// The methods pay no heed to the order, so each disk keeps its rank and changes as little as it can. A solver
// may, so it gets the very input that was measured.
static void end_round(Worsening *worsening, const Workspace *workspace) {
    job_end(&worsening->round.job);
    const CsClimbShelf *const worst = &worsening->round.climb.worst;
    const Shelf *const shelf = workspace_shelf(workspace);
    const Referee *const solver = worsening->round.solver;
    if (worsening->round.start_ratio > worsening->ratio)
        worsening->ratio = worsening->round.start_ratio;
    if (!(worst->ratio > worsening->ratio + LEAST_GAIN))
        return;
    double by_rank[WORSENING_MOST_DISKS] = {0};
    for (size_t i = 0; i < shelf->count; i++)
        by_rank[rank_of(worst->radius, shelf->count, i)] = worst->radius[i];
    for (size_t slot = 0; slot < shelf->count; slot++) {
        worsening->radius_from[slot] = worsening->radius_to[slot];
        worsening->radius_to[slot] =
            solver ? worst->radius[place_in_input(shelf->id, shelf->count, slot)] / solver->steps_per_radius
                   : by_rank[rank_of(shelf->radius, shelf->count, slot)];
    }
    worsening->ratio = worst->ratio;
    worsening->glide_since = workspace->now;
    worsening->worsened = true;
}

static const char *method_name(const Worsening *worsening) {
    if (worsening->round.solver)
        return "the solver";
    return worsening->round.method == COINSHELF_GREEDY ? "the greedy" : "the linear order";
}

// The ratio is to an order that exists, and is rounded down, so the true one can only be higher.
static Phrase proved_ratio(const Worsening *worsening) {
    return phrase("at least %.3f × optimal", floor(cs_max(1, worsening->ratio) * 1000) / 1000);
}

static void tell_progress(const Worsening *worsening, Notice *news) {
    notice_tell(news, "Making it worse for %s. The worst so far is %s. Esc stops.", method_name(worsening),
                proved_ratio(worsening).text);
}

static void tell_outcome(const Worsening *worsening, Notice *news) {
    const char *const limit = worsening->round.solver ? "There may be worse radii."
                              : worsening->round.method == COINSHELF_GREEDY
                                  ? "The paper proves that it is never above 4/3 (1.333)."
                                  : "It has no guarantee once disks can hide.";
    if (worsening->ratio == 0)
        notice_tell(news, "The solver gave no valid answer to measure.");
    else if (worsening->worsened)
        notice_tell(news, "Now %s is %s. %s Undo brings your radii back.", method_name(worsening),
                    proved_ratio(worsening).text, limit);
    else
        notice_tell(news, "No worse radii were found: %s stays %s. %s", method_name(worsening),
                    proved_ratio(worsening).text, limit);
}

// No disk outgrows the user's largest, so the picture keeps about its scale.
static CsClimbLimits limits_for(const double *radius, size_t count) {
    CsClimbLimits limits = {count, INFINITY, 0, false};
    for (size_t i = 0; i < count; i++) {
        limits.least = cs_min(limits.least, rounded_radius(radius[i], RADIUS_DIGITS));
        limits.most = cs_max(limits.most, rounded_radius(radius[i], RADIUS_DIGITS));
    }
    limits.least = cs_min(limits.least, rounded_radius(limits.most / RADIUS_SPREAD, RADIUS_DIGITS));
    return limits;
}

static void prepare_for_solver(Round *first, const Workspace *workspace) {
    const Shelf *const shelf = workspace_shelf(workspace);
    const Referee *const solver = first->solver = workspace->attached.referee;
    const CsClimbLimits limits = {shelf->count, solver->least_steps, solver->most_steps, true};
    cs_climb_init(&first->climb, limits, workspace->revision);
    for (size_t slot = 0; slot < shelf->count; slot++)
        first->start[place_in_input(shelf->id, shelf->count, slot)] =
            cs_max(1, round(shelf->radius[slot] * solver->steps_per_radius));
}

Worsening *worsening_begin(Workspace *workspace, coinshelf_algorithm method) {
    const Shelf *const shelf = workspace_shelf(workspace);
    if (shelf->count < WORSENING_FEWEST_DISKS || shelf->count > WORSENING_MOST_DISKS) {
        notice_tell(&workspace->news, "Make it worse needs %d to %d disks, and this shelf has %s.",
                    WORSENING_FEWEST_DISKS, WORSENING_MOST_DISKS, phrase_count(shelf->count).text);
        return NULL;
    }
    const bool for_solver = workspace_measures_solver(workspace);
    const double ratio = for_solver ? 0 : cs_climb_measure(method, shelf->radius, shelf->count);
    Worsening *const worsening = isnan(ratio) ? NULL : NEW_ZEROED(Worsening, 1);
    if (!worsening) {
        notice_memory(&workspace->news, false);
        return NULL;
    }
    worsening->ratio = ratio;
    worsening->glide_since = -INFINITY;
    worsening->round.method = for_solver ? COINSHELF_GIVEN : method;
    cs_climb_init(&worsening->round.climb, limits_for(shelf->radius, shelf->count), workspace->revision);
    double start[WORSENING_MOST_DISKS] = {0};
    memcpy(start, shelf->radius, shelf->count * sizeof *start);
    memcpy(worsening->radius_to, start, sizeof start);
    if (for_solver)
        prepare_for_solver(&worsening->round, workspace);
    else
        measure(&worsening->round, start);
    begin_round(worsening, workspace->wake);
    select_steps(workspace, COINSHELF_GIVEN);
    select_slot(workspace, SIZE_MAX);
    workspace->layers.pinned = worsening->round.method;
    workspace->camera.zoomed = workspace->setup.keeps_view = false;
    tell_progress(worsening, &workspace->news);
    return worsening;
}

static bool show_glide(const Worsening *worsening, Workspace *workspace, double time) {
    const double share = easing_both_ends(time);
    const size_t count = workspace->placed.count;
    double radius[WORSENING_MOST_DISKS];
    for (size_t i = 0; i < count; i++) {
        const double between = worsening->radius_from[i] * (1 - share) + worsening->radius_to[i] * share;
        radius[i] = worsening->round.solver ? radius_for_solver(workspace, between)
                                            : rounded_radius(between, RADIUS_DIGITS);
    }
    return memcmp(radius, workspace->placed.radius, count * sizeof *radius) == 0 ||
           notice_memory(&workspace->news, preview_radii(workspace, radius));
}

bool worsening_tick(Worsening *worsening, Workspace *workspace) {
    const double time = (workspace->now - worsening->glide_since) / ROUND_SECONDS;
    if (worsening->worsened && !show_glide(worsening, workspace, time))
        return false;
    if (time < 1 || !job_finished(&worsening->round.job))
        return true;
    end_round(worsening, workspace);
    if (worsening->round.out_of_memory)
        return false;
    if (worsening->rounds_begun == ROUNDS)
        return worsening->glide_since == workspace->now;
    begin_round(worsening, workspace->wake);
    tell_progress(worsening, &workspace->news);
    return true;
}

static bool keep_worst(const Worsening *worsening, Workspace *workspace) {
    Shelf worst;
    if (!shelf_copy(&worst, workspace_shelf(workspace)))
        return false;
    shelf_drop_positions(&worst);
    memcpy(worst.radius, worsening->radius_to, worst.count * sizeof *worst.radius);
    const bool kept = edit_take_disks(workspace, &worst);
    workspace->glide.remaining = 0;
    workspace->layers.pinned = worsening->round.method;
    return kept;
}

void worsening_end(Worsening *worsening, Workspace *workspace) {
    end_round(worsening, workspace);
    const bool kept = !worsening->worsened || keep_worst(worsening, workspace);
    if (notice_memory(&workspace->news, kept && !worsening->round.out_of_memory) &&
        workspace->news.kind != NOTICE_ERROR)
        tell_outcome(worsening, &workspace->news);
    free(worsening);
}
