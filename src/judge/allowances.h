// Many solvers compute in single precision, which is no fault. These are the allowances that judging makes
// for it. Each is a share of the value that is compared. They differ because rounding grows with the
// arithmetic behind a number; one rounding is at most 6e-8.
//
// The allowance that decides a verdict on a span grows with the number of disks, so it is a function:
// cs_float_noise in core/check.h.
#ifndef COINSHELF_JUDGE_ALLOWANCES_H
#define COINSHELF_JUDGE_ALLOWANCES_H

#include <float.h>

// A printed radius still names its disk. It may have been read, halved or squared, and printed again.
static const double ECHOED_RADIUS_NOISE = 1e-6;
// A printed list still gives the printed span, which is a sum of some dozens of rounded terms. This only
// chooses how a printout is read.
static const double SUMMED_SPAN_NOISE = 2e-6;
// A solver may decide a comparison this close either way, as each side takes a few roots and products.
static const double NEAR_TIE = 8 * FLT_EPSILON;
// A span that is this much too long counts as exact, so that stress does not climb towards mere rounding.
static const double RATIO_NOISE = 1e-6;
// A number is still recognised as the span while stress learns a solver's words. This is generous, because it
// decides no verdict, and a miss would leave the words unknown.
static const double RECOGNISED_SPAN_NOISE = 1e-5;

#endif
