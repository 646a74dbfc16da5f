// The one table of algorithms. A new algorithm is a file, and a row in algorithms.c.
#ifndef COINSHELF_CORE_ALGORITHMS_H
#define COINSHELF_CORE_ALGORITHMS_H

#include "core/instance.h"

typedef struct {
    uint32_t *order; // indices into the instance's radii, left to right
    double *x;       // their footpoints, from a wall at 0
    double span;
    double lower_bound; // what the algorithm itself proved, or 0
} CsSolution;

// Fills a solution whose arrays are allocated. Returns false when out of memory.
typedef bool CsSolver(const CsInstance *instance, const coinshelf_options *options, CsSolution *solution);

typedef struct {
    const char *name;      // on the command line and in files
    const char *title;     // in the window
    const char *guarantee; // what can be said of its span without a proof
    const char *help;
    CsSolver *solve;
    bool searches; // runs until a limit, so never on the window's thread
} CsAlgorithm;

enum { CS_ALGORITHM_COUNT = 4 };

// Indexed by coinshelf_algorithm.
extern const CsAlgorithm cs_algorithms[CS_ALGORITHM_COUNT];

CsSolver cs_solve_given, cs_solve_greedy, cs_solve_linear;

// During each call of options->progress, the solution holds the best order so far and a true lower bound.
CsSolver cs_solve_best;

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
