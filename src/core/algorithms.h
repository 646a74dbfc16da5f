// The one table of algorithms. A new one is a file that defines cs_solve_NAME, and a last row here.
#ifndef COINSHELF_CORE_ALGORITHMS_H
#define COINSHELF_CORE_ALGORITHMS_H

#include "core/instance.h"

// A row holds the name, title, guarantee and help of a CsAlgorithm. A QUICK algorithm ends by itself, and a
// SEARCH at a limit. The first rows stand in the order of coinshelf_algorithm.
#define CS_ALGORITHMS(QUICK, SEARCH)                                                                         \
    QUICK(given, "Yours", "", "Your order, with each disk as far left as it goes.")                          \
    QUICK(greedy, "Greedy", "at most 4/3 of optimal",                                                        \
          "Takes the disks from large to small. Each goes into the roomiest gap if it fits, and otherwise "  \
          "to an end.")                                                                                      \
    QUICK(linear, "Linear order", "no guarantee here: disks can hide",                                       \
          "Large and small disks take turns, from the largest and the smallest in the middle outwards. "     \
          "Optimal whenever no disk can hide.")                                                              \
    SEARCH(best, "Best", "never longer than the others",                                                     \
           "Searches for a shorter order and for a proof that there is none, until the two meet or the "     \
           "time is up.")

typedef struct {
    uint32_t *order; // indices into the instance's radii, left to right
    double *x;       // their footpoints, from a wall at 0
    double span;
    double lower_bound;     // what the algorithm itself proved, or 0
    uint32_t last_widening; // of the greedy alone: the index of the last disk that widened its span
} CsSolution;

// Fills a solution whose arrays are allocated. Returns false when out of memory. During each call of
// options->progress, the solution of a search holds its best order so far and a true lower bound.
typedef bool CsSolver(const CsInstance *instance, const coinshelf_options *options, CsSolution *solution);

typedef struct {
    const char *name;      // on the command line and in files
    const char *title;     // in the window
    const char *guarantee; // what can be said of its span without a proof
    const char *help;
    CsSolver *solve;
    bool searches; // runs until a limit, so never on the window's thread
} CsAlgorithm;

#define CS_DECLARE_SOLVER(name, ...) CsSolver cs_solve_##name;
CS_ALGORITHMS(CS_DECLARE_SOLVER, CS_DECLARE_SOLVER)

#define CS_NUMBER_ROW(name, ...) CS_ROW_##name,
enum { CS_ALGORITHMS(CS_NUMBER_ROW, CS_NUMBER_ROW) CS_ALGORITHM_COUNT };

// Indexed by coinshelf_algorithm.
extern const CsAlgorithm cs_algorithms[CS_ALGORITHM_COUNT];

bool cs_algorithm_named(const char *name, coinshelf_algorithm *algorithm);

// Allocates the solution and runs the algorithm. Free the solution whether or not that succeeds.
bool cs_solve(coinshelf_algorithm algorithm, const CsInstance *instance, const coinshelf_options *options,
              CsSolution *solution);
void cs_solution_free(CsSolution *solution);

// Turns the ranks in solution->order into indices, and places them tightly.
bool cs_place_ranks(const CsInstance *instance, CsSolution *solution);

coinshelf_result cs_verdict(double span, double lower_bound);

// Fills ranks[count] with the order of Theorem 6 for the `count` largest disks.
void cs_linear_ranks(const double *ranked_radius, size_t count, uint32_t *ranks);

#endif
