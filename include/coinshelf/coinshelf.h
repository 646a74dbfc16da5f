// libcoinshelf: disks that stand on a line without overlapping, in as short a span as possible.
//
// Disks are given by their radii, and placed by their footpoints: where they touch the line.
// The caller owns every array, and no call keeps a pointer. There is no global state, so any call may be
// made from any thread. Nothing prints or exits. After a failure the outputs hold nothing of use.
#ifndef COINSHELF_COINSHELF_H
#define COINSHELF_COINSHELF_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define COINSHELF_VERSION "1.0.0"
#define COINSHELF_MAX_DISKS 10000000
#define COINSHELF_MIN_RADIUS 1e-30
#define COINSHELF_MAX_RADIUS 1e30

typedef enum {
    COINSHELF_OK,
    COINSHELF_BAD_ARGUMENT, // a null array, too many disks, footpoints that do not ascend
    COINSHELF_BAD_RADIUS,   // not between COINSHELF_MIN_RADIUS and COINSHELF_MAX_RADIUS
    COINSHELF_OUT_OF_MEMORY
} coinshelf_status;

// A static English phrase.
const char *coinshelf_status_text(coinshelf_status status);

// Places the disks in the given order, each as far left as it goes from a wall at 0.
// Fills x[count] and *span. O(n).
coinshelf_status coinshelf_place(const double *radii, size_t count, double *x, double *span);

typedef struct {
    bool valid;         // no two disks overlap
    size_t left, right; // otherwise the indices of two that do,
    double depth;       // and how much further apart their footpoints should be
    double span;
} coinshelf_validity;

// Checks footpoints in any order and from any origin. An overlap no deeper than `tolerance`, which may be 0,
// passes, as does the rounding of doubles. O(n log n).
coinshelf_status coinshelf_check(const double *radii, const double *x, size_t count, double tolerance,
                                 coinshelf_validity *validity);

#define COINSHELF_NOTHING SIZE_MAX
#define COINSHELF_WALL (SIZE_MAX - 1)

// Each contact is listed once: at the smaller of its two disks, or the left one of two equal disks.
typedef struct {
    size_t left;   // what it touches on its left: a disk's index, COINSHELF_WALL or COINSHELF_NOTHING
    size_t right;  // the same on its right
    bool on_chain; // part of a chain of contacts from wall to wall
    bool hidden;   // under a contact of such a chain: the span is the same without it
} coinshelf_contacts;

// For a placement without overlaps whose x ascend, fills contacts[count]. O(n).
coinshelf_status coinshelf_find_contacts(const double *radii, const double *x, size_t count,
                                         coinshelf_contacts *contacts);

typedef struct {
    double x, radius;
} coinshelf_disk;

// For a placement without overlaps whose x ascend, fills largest[count + 1] with the largest disk that fits
// before each disk, and after the last. O(n) for a tight placement; in a loose one, a gap also looks at the
// smaller disks that its largest disk overhangs.
coinshelf_status coinshelf_find_gaps(const double *radii, const double *x, size_t count,
                                     coinshelf_disk *largest);

// A disk's support interval reaches this far to either side of its footpoint; 0 if it is below the unit.
double coinshelf_support_reach(double radius, double unit_radius);

typedef enum {
    COINSHELF_LINEAR_CASE,   // no disk can hide, so the linear order is optimal
    COINSHELF_HIDES_BETWEEN, // the smallest disk fits between the two largest
    COINSHELF_HIDES_AT_WALL  // it does not, but it fits between the largest and a wall
} coinshelf_case;

// What holds for every order of the same disks.
typedef struct {
    double support_bound; // no placement is shorter than either bound
    double chain_bound;
    coinshelf_case kind;
} coinshelf_facts;

// O(n log n).
coinshelf_status coinshelf_find_facts(const double *radii, size_t count, coinshelf_facts *facts);

typedef enum {
    COINSHELF_GIVEN,  // the order as it is. O(n log n) with its bounds
    COINSHELF_GREEDY, // within 4/3 of optimal. O(n log n)
    COINSHELF_LINEAR, // optimal in a linear case. O(n log n)
    COINSHELF_BEST    // no longer than any of these; searches until it has a proof or reaches a limit
} coinshelf_algorithm;

typedef struct {
    double span;
    double lower_bound;
    bool optimal; // proved, to a relative 1e-9
} coinshelf_result;

// Return false to stop the search. Called on the thread that called coinshelf_solve.
typedef bool coinshelf_progress(void *context, const coinshelf_result *so_far);

// Limits for algorithms that search. Start from {0}: zero always means the default.
typedef struct {
    double time_limit;   // seconds; by default 5, or none if there is a work limit
    uint64_t work_limit; // rounds of search; unlike time, it gives the same result in every run
    uint64_t seed;
    unsigned threads; // by default one for each core
    coinshelf_progress *progress;
    void *context; // passed to progress
} coinshelf_options;

// Fills order[count] with indices into radii from left to right, and x[count] with their footpoints from a
// wall at 0. options may be NULL.
coinshelf_status coinshelf_solve(coinshelf_algorithm algorithm, const double *radii, size_t count,
                                 const coinshelf_options *options, size_t *order, double *x,
                                 coinshelf_result *result);

typedef enum {
    COINSHELF_RULE_FIRST,       // the largest disk starts the shelf
    COINSHELF_RULE_GAP,         // into the roomiest gap
    COINSHELF_RULE_FREE_END,    // at an end, without widening the span
    COINSHELF_RULE_WIDENING_END // beside the larger end disk
} coinshelf_rule;

// Fills rules[count], indexed as radii, with the rule by which the greedy places each disk. O(n log n).
coinshelf_status coinshelf_greedy_rules(const double *radii, size_t count, coinshelf_rule *rules);

#ifdef __cplusplus
}
#endif

#endif
