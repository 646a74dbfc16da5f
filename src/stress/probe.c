#include "stress/probe.h"

// A layout is understood when this many probes get an answer that is right, or that a mistake explains. So
// a solver may fail on every shelf of one disk, or on every shelf of two.
enum { HITS_NEEDED = 3 };
enum {
    POINTS_EXPLAINED = 2,
    POINTS_RIGHT = 4,
    POINTS_CLEAN_EXIT = 1,
    POINTS_MOST = POINTS_RIGHT + POINTS_CLEAN_EXIT
};

typedef struct {
    const Layout *layout;
    int points, hits, clean_exits;
} Score;

// Gives up once it cannot have the points that are needed.
static Score score_layout(Solver *solver, const Layout *layout, int needed) {
    Score score = {.layout = layout};
    Trial trial = {0};
    Disks disks;
    for (int i = 0; i < PROBE_COUNT && score.points + (PROBE_COUNT - i) * POINTS_MOST >= needed; i++) {
        if (i == 2 && score.hits == 0) // neither two disks nor one
            break;
        disks_probe(&solver->range, (size_t)i, &disks);
        trial_in_layout(solver, layout, &disks, PATIENCE_PROBE, &trial);
        const bool right = trial.judgement.verdict == VERDICT_RIGHT, clean = trial.process.code == 0;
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
    Disks disks;
    disks_probe(&solver->range, 0, &disks);
    trial_in_layout(solver, &layouts[feed == FEED_COUNTED ? FEED_COUNT : feed], &disks, PATIENCE_FULL,
                    &trial);
    trial_free(&trial);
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
    if (best == 0 && feed != FEED_COUNT)
        solver->layouts[solver->layout_count++] = &layouts[feed];
    return solver->layout_count > 0;
}
