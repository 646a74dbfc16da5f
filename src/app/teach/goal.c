#include "app/teach/goal.h"

#include "app/teach/allow.h"
#include "app/teach/formula.h"
#include "base/random.h"

// The search is limited by its rounds, and not by time. This many take up to a few seconds on 60 disks.
enum { PROOF_ROUNDS = 200 };
// Up to these counts of disks, a proof and all the other facts take less than a frame.
enum { QUICKLY_PROVED = 9, QUICKLY_JUDGED = 2000 };

const char *const goal_status_names[GOAL_STATUS_COUNT] = {[GOAL_UNSOLVED] = "unsolved",
                                                          [GOAL_SOLVED] = "solved",
                                                          [GOAL_NOT_ALLOWED] = "not_allowed",
                                                          [GOAL_UNDECIDED] = "undecided"};

static uint64_t hash_radii(const Shelf *shelf) {
    uint64_t sum = 1;
    for (size_t slot = 0; slot < shelf->count; slot++)
        sum += cs_scramble(cs_hash_number(shelf->radius[slot]));
    return sum;
}

static bool goes_on(void *cancelled, const coinshelf_result *so_far) {
    (void)so_far;
    return !cancelled || !atomic_load((atomic_bool *)cancelled);
}

// The search starts from the sorted radii, so that the student's order cannot sway it.
static bool find_optimum(const Shelf *shelf, Optimum *optimum, atomic_bool *cancelled) {
    const coinshelf_options options = {
        .work_limit = PROOF_ROUNDS, .threads = 1, .progress = goes_on, .context = cancelled};
    CsInstance given = {0}, sorted = {0};
    CsSolution solution = {0};
    CsBounds bounds = {0};
    const bool whole = cs_instance_init(&given, shelf->radius, shelf->count) &&
                       cs_instance_init(&sorted, given.ranked_radius, shelf->count) &&
                       cs_find_bounds(&sorted, &bounds) &&
                       cs_solve(COINSHELF_BEST, &sorted, &options, &solution);
    if (whole)
        *optimum =
            (Optimum){hash_radii(shelf),
                      cs_meets_bound(solution.span, cs_max(solution.lower_bound, cs_lower_bound(&bounds)))
                          ? solution.span
                          : NAN};
    cs_solution_free(&solution);
    cs_instance_free(&sorted);
    cs_instance_free(&given);
    return whole;
}

bool goal_is_quick(const Page *page, const Shelf *attempt, const Optimum *optimum) {
    const bool searches = formula_needs_best(page->text[PAGE_GOAL]) && optimum->radii != hash_radii(attempt);
    return attempt->count <= (searches ? QUICKLY_PROVED : QUICKLY_JUDGED);
}

bool goal_judge(const Page *page, const Shelf *attempt, Optimum *optimum, atomic_bool *cancelled,
                GoalStatus *status) {
    static const GoalStatus of_truth[] = {
        [TRUTH_NO] = GOAL_UNSOLVED, [TRUTH_UNDECIDED] = GOAL_UNDECIDED, [TRUTH_YES] = GOAL_SOLVED};
    bool allowed = false, whole = attempt_check(page, attempt, &allowed);
    *status = GOAL_NOT_ALLOWED;
    if (!allowed)
        return whole;
    Facts facts;
    Placement placed = {0};
    whole = facts_work_out(&facts, page, attempt, 0, &placed);
    facts.exact_names = true;
    if (whole && formula_truth(&facts, page->text[PAGE_GOAL], NULL) == TRUTH_UNDECIDED) {
        whole = optimum->radii == hash_radii(attempt) || find_optimum(attempt, optimum, cancelled);
        facts.result[COINSHELF_BEST] = optimum->span;
    }
    if (whole)
        *status = of_truth[formula_truth(&facts, page->text[PAGE_GOAL], NULL)];
    placement_free(&placed);
    return whole;
}
