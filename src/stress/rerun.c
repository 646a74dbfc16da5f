#include "stress/rerun.h"

#include <errno.h>

int solver_rerun(const Solver *solver, const StressResult *found, const Shelf *shelf,
                 const atomic_bool *cancelled, StressResult *again) {
    Solver own = *solver;
    own.before_run = NULL;
    own.cancelled = cancelled;
    *again = (StressResult){.understood = true, .trial.layout = found->trial.layout};
    Trial *const trial = &again->trial;
    // The copy keeps the disks' ids and names, which the frames of a trace then take.
    if (!shelf_copy(&trial->earlier, &found->trial.earlier) || !shelf_copy(&trial->shelf, shelf))
        return ENOMEM;
    trial_perform(&own, PATIENCE_FULL, trial);
    if (trial_answered_wrongly(trial) && trial->earlier.count == 0) {
        // The solver may have been changed since, and then have another fault.
        const Mistakes here = trial->judgement.mistakes, everywhere = here & found->mistakes;
        again->mistakes = everywhere ? everywhere : here;
    }
    return own.error ? own.error : solver_halted(&own) ? ECANCELED : 0;
}
