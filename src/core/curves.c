#include "core/curves.h"

#include "base/memory.h"
#include "core/placement.h"
#include "core/slots.h"

#include <string.h>

enum {
    COARSEST_STRIDE = CS_CURVE_STEPS / 8,
    FAILURES_ALLOWED = 2, // of proofs, besides one for every PROOFS_PER_FAILURE that succeed
    PROOFS_PER_FAILURE = 8,
    MOST_NESTING = 8 // of best orders that take over from one another within a step
};

// An event is located to this part of its radius.
static const double PRECISION = 1e-11;
// Of a curve's height: a smaller jump could not be seen.
static const double LEAST_JUMP = 1e-3;
// Two orders are tied if they are equally long this part of the radius before they part.
static const double TIE_WIDTH = 1e-5;

// An algorithm's answer at one radius.
typedef struct {
    double radius, span;
    uint64_t order_hash;
} CurveSample;

// The best order at one radius.
typedef struct {
    double radius, span;
    bool tried, proved;
    uint32_t order[CS_CURVE_MOST_SEARCHED];
} Optimum;

typedef struct {
    const CsCurveQuestion *question;
    CsCurveWatcher watcher;
    CsCurves *curves;
    double *radius; // the question's, with the one that is being tried
    bool stopped;
    Optimum optima[CS_CURVE_STEPS + 1];
} Tracer;

static bool goes_on(Tracer *tracer) {
    tracer->stopped |= tracer->watcher.cancelled && tracer->watcher.cancelled(tracer->watcher.context);
    return !tracer->stopped;
}

static bool search_goes_on(void *tracer, const coinshelf_result *so_far) {
    (void)so_far;
    return goes_on(tracer);
}

static void show(const Tracer *tracer) {
    if (!tracer->stopped && tracer->watcher.show)
        tracer->watcher.show(tracer->watcher.context, tracer->curves);
}

static double radius_at_step(const CsCurveQuestion *question, size_t step) {
    return question->least + (question->most - question->least) * (double)step / CS_CURVE_STEPS;
}

// Free the solution whether or not this succeeds.
static bool solve_at(Tracer *tracer, coinshelf_algorithm algorithm, double radius, CsSolution *solution) {
    const coinshelf_options options = {.work_limit = tracer->question->proof_work,
                                       .threads = 1,
                                       .progress = search_goes_on,
                                       .context = tracer};
    *solution = (CsSolution){0};
    if (!goes_on(tracer))
        return false;
    CsInstance instance;
    tracer->radius[tracer->question->slot] = radius;
    const bool solved = cs_instance_init(&instance, tracer->radius, tracer->question->count) &&
                        cs_solve(algorithm, &instance, &options, solution);
    cs_instance_free(&instance);
    tracer->stopped |= !solved;
    return solved;
}

// Every step must still find room after the points that lie between the steps.
static bool has_room_between_steps(const CsCurve *curve) {
    return curve->count + 2 + CS_CURVE_STEPS < CS_CURVE_MOST_POINTS;
}

static void add_point(CsCurve *curve, double radius, double span, CsCurveEvent event) {
    curve->points[curve->count++] = (CsCurvePoint){radius, span, event};
}

static CurveSample read_at(Tracer *tracer, coinshelf_algorithm algorithm, double radius) {
    static const uint64_t FNV_PRIME = 0x100000001B3;
    CsSolution solution;
    CurveSample reading = {.radius = radius};
    if (solve_at(tracer, algorithm, radius, &solution)) {
        reading.span = solution.span;
        for (size_t i = 0; i < tracer->question->count; i++)
            reading.order_hash = (reading.order_hash ^ solution.order[i]) * FNV_PRIME;
    }
    cs_solution_free(&solution);
    return reading;
}

// The span at another radius of the order that the algorithm gives at this one.
static double carried_span(Tracer *tracer, coinshelf_algorithm algorithm, double radius, double other) {
    const size_t count = tracer->question->count;
    double *const ordered = NEW_ARRAY(double, count), span = 0;
    CsSolution solution;
    const bool solved = solve_at(tracer, algorithm, radius, &solution) && ordered;
    tracer->radius[tracer->question->slot] = other;
    for (size_t i = 0; solved && i < count; i++)
        ordered[i] = tracer->radius[solution.order[i]];
    tracer->stopped |= !solved || !cs_place(ordered, count, ordered, &span);
    cs_solution_free(&solution);
    free(ordered);
    return span;
}

// The span of one order is continuous, so a jump needs a change of order. Returns false if the curve has no
// room for all that lie between the two readings.
static bool add_jumps(Tracer *tracer, coinshelf_algorithm algorithm, CurveSample from, CurveSample to,
                      double least_jump) {
    CsCurve *const curve = &tracer->curves->of[algorithm];
    if (tracer->stopped || from.order_hash == to.order_hash)
        return true;
    // Level ends are not enough, since the slope between them may cancel a fall.
    if (fabs(to.span - from.span) <= least_jump &&
        fabs(to.span - carried_span(tracer, algorithm, from.radius, to.radius)) <= least_jump)
        return true;
    if (!has_room_between_steps(curve))
        return false;
    if (to.radius - from.radius <= PRECISION * to.radius) {
        add_point(curve, from.radius, from.span, CS_CURVE_RUNS_ON);
        add_point(curve, to.radius, to.span, CS_CURVE_JUMPS);
        return true;
    }
    const CurveSample middle = read_at(tracer, algorithm, (from.radius + to.radius) / 2);
    return add_jumps(tracer, algorithm, from, middle, least_jump) &&
           add_jumps(tracer, algorithm, middle, to, least_jump);
}

static void trace_quick(Tracer *tracer, coinshelf_algorithm algorithm) {
    CurveSample readings[CS_CURVE_STEPS + 1];
    double lowest = INFINITY, highest = 0;
    for (size_t step = 0; step <= CS_CURVE_STEPS; step++) {
        readings[step] = read_at(tracer, algorithm, radius_at_step(tracer->question, step));
        lowest = cs_min(lowest, readings[step].span);
        highest = cs_max(highest, readings[step].span);
    }
    const double least_jump = cs_max(LEAST_JUMP * (highest - lowest), CS_PROOF_TOLERANCE * highest);
    for (size_t step = 0; step <= CS_CURVE_STEPS; step++) {
        const CurveSample here = readings[step];
        const bool known = step > 0 && add_jumps(tracer, algorithm, readings[step - 1], here, least_jump);
        add_point(&tracer->curves->of[algorithm], here.radius, here.span,
                  known ? CS_CURVE_RUNS_ON : CS_CURVE_BREAKS);
    }
}

static Optimum optimum_at(Tracer *tracer, double radius) {
    CsSolution solution;
    Optimum optimum = {.radius = radius, .tried = true};
    if (solve_at(tracer, COINSHELF_BEST, radius, &solution)) {
        optimum.span = solution.span;
        optimum.proved = cs_meets_bound(solution.span, solution.lower_bound);
        memcpy(optimum.order, solution.order, tracer->question->count * sizeof *optimum.order);
    }
    cs_solution_free(&solution);
    tracer->curves->unproved |= !optimum.proved;
    return optimum;
}

// Of an order that is the best at some other radius.
static double span_at(Tracer *tracer, const Optimum *optimum, double radius) {
    double ordered[CS_CURVE_MOST_SEARCHED], span = 0;
    tracer->radius[tracer->question->slot] = radius;
    for (size_t i = 0; i < tracer->question->count; i++)
        ordered[i] = tracer->radius[optimum->order[i]];
    tracer->stopped |= !cs_place(ordered, tracer->question->count, ordered, &span);
    return span;
}

static bool is_longer(Tracer *tracer, const Optimum *one, const Optimum *other, double radius) {
    return span_at(tracer, one, radius) > span_at(tracer, other, radius) * (1 + CS_ROUNDING);
}

// The radius up to which the leader is no longer than the rival.
static double parting_radius(Tracer *tracer, const Optimum *leader, const Optimum *rival) {
    double low = leader->radius, high = rival->radius;
    while (high - low > PRECISION * high) {
        const double middle = (low + high) / 2;
        *(is_longer(tracer, leader, rival, middle) ? &high : &low) = middle;
    }
    return low;
}

// Takes the leader on to the rival's radius, and adds the points at which it is overtaken on the way. It
// keeps its order for as long as that is among the best, so a mirror image never replaces it. Returns false
// if the way is not wholly known.
static bool advance_leader(Tracer *tracer, Optimum *leader, const Optimum *rival, unsigned nesting) {
    CsCurve *const curve = &tracer->curves->of[COINSHELF_BEST];
    if (cs_meets_bound(span_at(tracer, leader, rival->radius), rival->span)) {
        leader->radius = rival->radius;
        return true;
    }
    const Optimum third = optimum_at(tracer, parting_radius(tracer, leader, rival));
    if (!third.proved || nesting == MOST_NESTING || !has_room_between_steps(curve))
        return false;
    if (!cs_meets_bound(span_at(tracer, leader, third.radius), third.span))
        return advance_leader(tracer, leader, &third, nesting + 1) &&
               advance_leader(tracer, leader, rival, nesting + 1);
    if (is_longer(tracer, rival, leader, third.radius * (1 - TIE_WIDTH)))
        add_point(curve, third.radius, third.span, CS_CURVE_OVERTAKEN);
    *leader = *rival;
    return true;
}

// Makes the best curve of the optima that are known so far.
static void join_optima(Tracer *tracer, bool with_changes) {
    CsCurve *const curve = &tracer->curves->of[COINSHELF_BEST];
    Optimum leader = {0};
    curve->count = 0;
    for (size_t step = 0; step <= CS_CURVE_STEPS; step++) {
        const Optimum *const here = &tracer->optima[step];
        if (!here->tried)
            continue;
        const bool known =
            leader.proved && here->proved && (!with_changes || advance_leader(tracer, &leader, here, 0));
        if (here->proved)
            add_point(curve, here->radius, here->span, known ? CS_CURVE_RUNS_ON : CS_CURVE_BREAKS);
        if (!known)
            leader = *here;
    }
}

// Returns false if too few radii can be proved to make a curve.
static bool trace_best(Tracer *tracer) {
    size_t proofs = 0, failures = 0;
    for (size_t stride = COARSEST_STRIDE; stride > 0; stride /= 2) {
        for (size_t step = 0; step <= CS_CURVE_STEPS; step += stride) {
            Optimum *const optimum = &tracer->optima[step];
            if (optimum->tried)
                continue;
            *optimum = optimum_at(tracer, radius_at_step(tracer->question, step));
            *(optimum->proved ? &proofs : &failures) += 1;
            if (failures > FAILURES_ALLOWED + proofs / PROOFS_PER_FAILURE)
                return false;
        }
        join_optima(tracer, false);
        show(tracer);
    }
    join_optima(tracer, true);
    return true;
}

static void trace_all(Tracer *tracer) {
    const CsCurveQuestion *const question = tracer->question;
    CsCurves *const curves = tracer->curves;
    tracer->radius[question->slot] = question->most;
    tracer->stopped = !cs_room_in_slot(tracer->radius, question->count, question->slot, &curves->hides_up_to);
    for (unsigned i = 0; i < CS_ALGORITHM_COUNT; i++)
        if (!cs_algorithms[i].searches)
            trace_quick(tracer, (coinshelf_algorithm)i);
    show(tracer);
    if (question->count > CS_CURVE_MOST_SEARCHED || !trace_best(tracer)) {
        curves->of[COINSHELF_BEST].count = 0;
        curves->unproved = true;
    }
    curves->finished = !tracer->stopped;
    show(tracer);
}

bool cs_trace_curves(const CsCurveQuestion *question, CsCurveWatcher watcher, CsCurves *curves) {
    Tracer *const tracer = NEW_ZEROED(Tracer, 1);
    double *const radius = COPY_ARRAY(double, question->radius, question->count);
    memset(curves, 0, sizeof *curves);
    if (tracer && radius) {
        tracer->question = question;
        tracer->watcher = watcher;
        tracer->curves = curves;
        tracer->radius = radius;
        trace_all(tracer);
    }
    free(tracer);
    free(radius);
    return curves->finished;
}
