#include "app/solve/search.h"

#include "base/memory.h"

// Few disks are solved within a frame. With many, a placement on its way would cost more memory than it is
// worth.
enum { QUICK_DISKS = 9, MOST_DISKS_SHOWN_EARLY = 200000 };
// Each further run is this many times as long, since one of the same length rarely finds more, up to an hour.
static const double LONGER = 4, LONGEST_SECONDS = 3600;
// Improvements are shown no faster than they can be read, but the first comes early, so that Best is soon
// there.
static const double SECONDS_BETWEEN_OFFERS = 0.25, SECONDS_TO_FIRST_OFFER = 0.025;

typedef struct {
    Placement placed; // empty unless it is shorter than the one before
    double lower_bound;
} Offer;

struct SearchJob {
    Job job;
    JobDisks disks;
    coinshelf_options options;
    CsSolution solution;
    double offered_span, offered_at;
    atomic_bool stopping;
    atomic_bool offered;
    Offer early; // the window's thread owns it while `offered` is set, and the job's thread otherwise
    Offer last;  // once the job has finished
    bool succeeded;
};

static bool prepare_offer(SearchJob *job, Offer *offer) {
    const CsSolution *const solution = &job->solution;
    offer->lower_bound = solution->lower_bound;
    if (solution->span >= job->offered_span)
        return true;
    job->offered_span = solution->span;
    return placement_assign(&offer->placed, job->disks.count, job->disks.radius, job->disks.id,
                            solution->order, solution->x);
}

static bool offer_progress(void *context, const coinshelf_result *so_far) {
    SearchJob *const job = context;
    (void)so_far;
    if (job->disks.count <= MOST_DISKS_SHOWN_EARLY && !atomic_load(&job->offered) &&
        cs_seconds() > job->offered_at + SECONDS_BETWEEN_OFFERS && prepare_offer(job, &job->early)) {
        job->offered_at = cs_seconds();
        atomic_store(&job->offered, true);
        job_wake(&job->job);
    }
    return !job_cancelled(&job->job) && !atomic_load(&job->stopping);
}

static void search_from_best(Job *base) {
    SearchJob *const job = (SearchJob *)base;
    CsInstance instance;
    job->succeeded = cs_instance_init(&instance, job->disks.radius, job->disks.count) &&
                     cs_solve(COINSHELF_BEST, &instance, &job->options, &job->solution);
    cs_instance_free(&instance);
    job->succeeded = job->succeeded && (job_cancelled(base) || prepare_offer(job, &job->last));
}

void search_free(Search *search) {
    SearchJob *const job = search->job;
    if (!job)
        return;
    job_end(&job->job);
    cs_solution_free(&job->solution);
    placement_free(&job->early.placed);
    placement_free(&job->last.placed);
    job_free_disks(&job->disks);
    free(job);
    search->job = NULL;
}

static bool start(Search *search, const Placement *from, Wake *wake) {
    SearchJob *const job = search->job = NEW_ZEROED(SearchJob, 1);
    if (!job)
        return false;
    job->job.run = search_from_best;
    job->job.wake = wake;
    job->options = (coinshelf_options){
        .time_limit = search->seconds, .seed = search->runs++, .progress = offer_progress, .context = job};
    job->offered_span = placement_span(from);
    job->offered_at = cs_seconds() - SECONDS_BETWEEN_OFFERS + SECONDS_TO_FIRST_OFFER;
    if (!job_copy_disks(&job->disks, from)) {
        search_free(search);
        return false;
    }
    job_start(&job->job, from->count <= QUICK_DISKS);
    return true;
}

static bool is_shorter(const Placement *placed, const Result *best) {
    return !best->current || !cs_meets_bound(placement_span(&best->placed),
                                             placement_span(placed) * (1 - 0.99 * CS_PROOF_TOLERANCE));
}

static void take_offer(Search *search, Offer *offer, Result *best) {
    search->lower_bound = cs_max(search->lower_bound, offer->lower_bound);
    if (offer->placed.count > 0 && is_shorter(&offer->placed, best)) {
        placement_free(&best->placed);
        *best = (Result){offer->placed, true};
        offer->placed = (Placement){0};
    }
    placement_free(&offer->placed);
}

static bool collect(Search *search, Result *best) {
    SearchJob *const job = search->job;
    if (!job)
        return true;
    const bool finished = job_finished(&job->job), wanted = !job_cancelled(&job->job);
    if (wanted && atomic_load(&job->offered)) {
        take_offer(search, &job->early, best);
        atomic_store(&job->offered, false);
    }
    if (!finished)
        return true;
    const bool whole = !wanted || job->succeeded;
    if (wanted && whole)
        take_offer(search, &job->last, best);
    search_free(search);
    return whole;
}

static bool adopt(Result *best, const Placement *placed) {
    best->current = placement_assign(&best->placed, placed->count, placed->radius, placed->id, NULL, NULL);
    return best->current;
}

// After a disk is resized, the old best order is still a good one, and the picture does not jump.
static void carry_over(Result *best, const Placement *fresh) {
    if (fresh->count == 0 || best->placed.count != fresh->count || fresh->count > MOST_DISKS_SHOWN_EARLY)
        return;
    uint32_t ids = 0;
    for (size_t i = 0; i < fresh->count; i++)
        ids = fresh->id[i] >= ids ? fresh->id[i] + 1 : ids;
    double *const radius_of = NEW_ZEROED(double, ids);
    bool same_disks = radius_of != NULL;
    for (size_t i = 0; same_disks && i < fresh->count; i++)
        radius_of[fresh->id[i]] = fresh->radius[i];
    for (size_t i = 0; same_disks && i < fresh->count; i++) {
        same_disks = best->placed.id[i] < ids && radius_of[best->placed.id[i]] > 0;
        if (same_disks)
            best->placed.radius[i] = radius_of[best->placed.id[i]];
    }
    free(radius_of);
    best->current = same_disks && placement_tighten(&best->placed);
}

static bool begin_from_results(Results *results) {
    Result *const best = &results->of[COINSHELF_BEST];
    const Placement *shortest = &results->of[COINSHELF_LINEAR].placed;
    for (const Result *result = results->of; result < results->of + CS_ALGORITHM_COUNT; result++)
        if (result->current && placement_span(&result->placed) < placement_span(shortest))
            shortest = &result->placed;
    carry_over(best, shortest);
    return !is_shorter(shortest, best) || adopt(best, shortest);
}

SearchNews search_update(Search *search, Results *results, const Placement *yours, Wake *wake) {
    Result *const best = &results->of[COINSHELF_BEST];
    const bool had_one = best->current;
    if (search->revision != results->revision)
        search_restart(search);
    search->revision = results->revision;
    if (!collect(search, best))
        return SEARCH_OUT_OF_MEMORY;
    if (!results->bounds_current || (!had_one && !search->wanted))
        return SEARCH_SAME;
    const bool wanted = search->wanted;
    search->wanted = false;
    if (!had_one && !begin_from_results(results))
        return SEARCH_OUT_OF_MEMORY;
    const bool beaten = yours && yours->tight && is_shorter(yours, best);
    if (beaten && !adopt(best, yours))
        return SEARCH_OUT_OF_MEMORY;
    if (wanted && !cs_meets_bound(placement_span(&best->placed), cs_lower_bound(&results->bounds))) {
        search->wanted = search->job != NULL;
        if (!search->job && !(start(search, &best->placed, wake) && collect(search, best)))
            return SEARCH_OUT_OF_MEMORY;
    }
    return beaten && had_one ? SEARCH_ADOPTED_YOURS : SEARCH_SAME;
}

void search_restart(Search *search) {
    *search = (Search){.first_seconds = search->first_seconds,
                       .seconds = search->first_seconds,
                       .revision = search->revision,
                       .wanted = true,
                       .job = search->job};
    if (search->job)
        job_cancel(&search->job->job);
}

void search_longer(Search *search) {
    search->seconds = cs_min(search->seconds * LONGER, LONGEST_SECONDS);
    search->wanted = true;
}

void search_stop(Search *search) {
    if (search->job)
        atomic_store(&search->job->stopping, true);
}

bool search_is_running(const Search *search) {
    return search->wanted || search->job;
}
