#include "app/solve/hint.h"

#include "base/memory.h"
#include "core/slots.h"

#include <string.h>

// Up to here every move is tried within a frame or so.
enum { QUICK_DISKS = 300 };
// Nobody waits longer for a hint, so the best move so far is given then.
static const double MOST_SECONDS = 2;
// A prime above every count, so that its multiples visit each disk once, all along the shelf.
static const uint64_t STRIDE = 2654435761U;

struct HintJob {
    Job job;
    size_t count, tried;
    double *radius;
    bool *swaps; // by slot
    Move best;
    bool succeeded;
};

// `x` is working memory.
static bool try_swaps(HintJob *job, size_t from, double *x) {
    for (size_t to = from + 1; to < job->count; to++) {
        if (!job->swaps[to])
            continue;
        double span;
        memcpy(x, job->radius, job->count * sizeof *x);
        x[from] = job->radius[to];
        x[to] = job->radius[from];
        if (!cs_place(x, job->count, x, &span))
            return false;
        if (!cs_meets_bound(job->best.span, span))
            job->best = (Move){from, to, span, true};
    }
    return true;
}

static void try_moves(Job *base) {
    HintJob *const job = (HintJob *)base;
    const double deadline = cs_seconds() + MOST_SECONDS;
    double *const spans = NEW_ARRAY(double, job->count);
    job->succeeded = spans != NULL;
    for (; job->succeeded && job->tried < job->count && cs_seconds() < deadline && !job_cancelled(base);
         job->tried++) {
        const size_t from = (size_t)(job->tried * STRIDE % job->count);
        job->succeeded = cs_slot_spans(job->radius, job->count, from, spans);
        if (job->succeeded && job->tried == 0)
            job->best.span = spans[from];
        if (job->succeeded && job->swaps[from])
            job->succeeded = try_swaps(job, from, spans);
        for (size_t to = 0; job->succeeded && !job->swaps[from] && to < job->count; to++)
            if (!cs_meets_bound(job->best.span, spans[to]))
                job->best = (Move){from, to, spans[to], false};
    }
    free(spans);
}

void hint_forget(Hint *hint) {
    if (hint->job) {
        job_end(&hint->job->job);
        free(hint->job->radius);
        free(hint->job->swaps);
        free(hint->job);
    }
    *hint = (Hint){0};
}

bool hint_ask(Hint *hint, const Placement *placed, const CsReduction *reduction, size_t revision,
              Wake *wake) {
    hint_forget(hint);
    HintJob *const job = hint->job = NEW_ZEROED(HintJob, 1);
    if (job) {
        job->radius = COPY_ARRAY(double, placed->radius, placed->count);
        job->swaps = NEW_ZEROED(bool, placed->count);
    }
    if (!job || !job->radius || !job->swaps) {
        hint_forget(hint);
        return false;
    }
    for (size_t slot = 0; reduction->triples > 0 && slot < placed->count; slot++)
        job->swaps[slot] = reduction->role[placed->id[slot]] == CS_PARTITION_DISK;
    job->job.run = try_moves;
    job->job.wake = wake;
    hint->revision = revision;
    job->count = placed->count;
    job_start(&job->job, placed->count <= QUICK_DISKS);
    return true;
}

HintNews hint_update(Hint *hint) {
    HintJob *const job = hint->job;
    if (!job || !job_finished(&job->job))
        return HINT_SAME;
    const Hint found = {.move = job->best, .tried = job->tried, .revision = hint->revision};
    const bool succeeded = job->succeeded;
    hint_forget(hint);
    if (!succeeded)
        return HINT_OUT_OF_MEMORY;
    *hint = found;
    return move_exists(found.move) ? HINT_FOUND : HINT_NONE_HELPS;
}
