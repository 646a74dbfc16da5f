// The span that each algorithm gives, as a function of one disk's radius.
#ifndef COINSHELF_CORE_CURVES_H
#define COINSHELF_CORE_CURVES_H

#include "core/algorithms.h"

enum {
    CS_CURVE_PROOF_WORK = 50, // rounds, which prove nearly every shelf of twenty disks
    CS_CURVE_STEPS = 128,     // between evenly spaced radii; a power of two
    CS_CURVE_MOST_POINTS = 5 * CS_CURVE_STEPS,
    CS_CURVE_MOST_SEARCHED = 64 // disks; on a longer shelf the best order is not tried
};

// What happens between a point of a curve and the one before it.
typedef enum {
    CS_CURVE_RUNS_ON,
    CS_CURVE_BREAKS,   // nothing is known there
    CS_CURVE_JUMPS,    // the two points have all but the same radius
    CS_CURVE_OVERTAKEN // at this point another order becomes the best; one that was as short does not count
} CsCurveEvent;

typedef struct {
    double radius, span;
    CsCurveEvent event;
} CsCurvePoint;

typedef struct {
    size_t count;
    CsCurvePoint points[CS_CURVE_MOST_POINTS]; // by ascending radius
} CsCurve;

typedef struct {
    CsCurve of[CS_ALGORITHM_COUNT]; // by coinshelf_algorithm. That of the best has only proved spans
    double hides_up_to;             // in the given order; 0 if the disk never hides
    bool unproved;                  // some or all of the best curve is missing for want of a proof
    bool finished;
} CsCurves;

typedef struct {
    const double *radius; // in the given order
    size_t count;
    size_t slot;         // of the disk that varies; its own radius is not read
    double least, most;  // of its radius
    uint64_t proof_work; // rounds of search for each radius; at least 1
} CsCurveQuestion;

// Either function may be NULL.
typedef struct {
    void (*show)(void *context, const CsCurves *so_far); // first coarse curves, then ever finer ones
    bool (*cancelled)(void *context);
    void *context;
} CsCurveWatcher;

// Does a fixed amount of work, so the result is the same in every run. A jump of less than a thousandth of
// a curve's height, or a change that is undone within one step, may go unnoticed. Returns false when out of
// memory or cancelled.
bool cs_trace_curves(const CsCurveQuestion *question, CsCurveWatcher watcher, CsCurves *curves);

#endif
