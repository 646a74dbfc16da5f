// One run of a solver on one shelf, and its verdict.
#ifndef COINSHELF_STRESS_TRIAL_H
#define COINSHELF_STRESS_TRIAL_H

#include "judge/judge.h"
#include "stress/disks.h"
#include "stress/layout.h"
#include "stress/wording.h"
#include "system/process.h"

typedef struct {
    Disks earlier_disks, disks;
    const FeedLayout *layout;
    ProcessResult process;
    Shelf earlier; // the case that is fed before it in the same run; empty if there is none
    Shelf shelf;
    Answer answer;
    Judgement judgement;
    Verdict earlier_verdict;
} Trial;

// What the solver is, and what has been learnt of it.
typedef struct {
    char *const *command;
    DiskRange range;
    JudgeOptions judge;
    double timeout;
    void (*before_run)(size_t runs); // or NULL
    const atomic_bool *cancelled;    // or NULL

    const FeedLayout *layouts[FEED_COUNT]; // those that it reads equally well, the likeliest first
    size_t layout_count;
    const FeedLayout *several_layout; // the one in which it answers a second case; or NULL
    SpanWording wording;
    bool always_wrong;   // its answers follow its input, but too few are right to prove the layout
    bool status_ignored; // it exits with a failure's status after right answers too
    bool prints_fractions;
    bool says_yes_or_no; // before its layout was known
    Phrase written_file; // the one that it wrote in this folder, if it is not understood
    size_t runs, finished_runs;
    double slowest;                     // the seconds of a run that finished
    Mistakes fit_failures, fit_answers; // those that print every wrong answer so far, and every answer
    double worst_ratio;                 // the highest trial_ratio so far, and its shelf
    Disks worst;
    int error; // the errno that ended the work, or 0
} Solver;

typedef enum {
    PATIENCE_FULL,  // the whole timeout
    PATIENCE_PROBE, // long enough for two disks, going by earlier runs
    PATIENCE_BRIEF  // a timeout is then only a suspicion
} Patience;

// After an error, a signal or a cancellation. Every later trial is undecided.
bool solver_halted(const Solver *solver);

// Runs and judges a trial that has its layout and its shelves, and nothing else yet.
void trial_perform(Solver *solver, Patience patience, Trial *trial);
// As answers_read for one or two cases, with the words that were learnt.
bool solver_read_output(const Solver *solver, const ProcessResult *process, const PageList *cases,
                        Answer *answers);
// All that the solver was fed. Returns false when a write fails.
bool trial_write_input(FILE *file, const Solver *solver, const Trial *trial);

// These two replace what the trial held, which may be {0}. `earlier` may be NULL.
void trial_in_layout(Solver *solver, const FeedLayout *layout, const Disks *earlier, const Disks *disks,
                     Patience patience, Trial *trial);
// Fails only if it fails in each of the solver's layouts. Narrows down the mistakes.
void trial_run(Solver *solver, const Disks *disks, Patience patience, Trial *trial);
void trial_free(Trial *trial);

// How many times the right span its answer is at least, given its rounding; or NAN.
double trial_ratio(const Trial *trial);

static inline bool trial_failed(const Trial *trial) {
    return verdict_is_wrong(trial->judgement.verdict);
}

// It gave an answer, which a mistake might explain.
static inline bool trial_answered_wrongly(const Trial *trial) {
    return trial_failed(trial) && trial->judgement.verdict < VERDICT_NO_ANSWER;
}

#endif
