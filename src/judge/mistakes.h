// Tells a programmer what their solver probably does wrong. A table holds the usual mistakes, such as keeping
// only neighbours apart. Each is acted out on the shelf, and fits if it comes to the answer that the solver
// printed.
#ifndef COINSHELF_JUDGE_MISTAKES_H
#define COINSHELF_JUDGE_MISTAKES_H

#include "judge/claim.h"

// A bit for each row of the table of mistakes.
typedef unsigned Mistakes;

// Both return false when out of memory.
bool mistakes_find(const SolverClaim *claim, bool too_short, Mistakes *mistakes);
// Moves the claim's disks to where a solver with the first of these mistakes believes they stand, and sets
// `left`. Leaves them if that mistake is not one of placing.
bool mistakes_place(Mistakes mistakes, SolverClaim *claim);

// As in JSON: that of the first, or NULL for the empty set.
const char *mistake_name(Mistakes mistakes);
// Whole sentences on what these mistakes, which fit every failure seen, do to this shelf. Empty for none.
Phrase mistakes_text(Mistakes mistakes, const Shelf *shelf, const Answer *answer,
                     const JudgeOptions *options);

#endif
