// A lesson's caption can hold formulas in braces, such as {2 * s(A) * s(B)}, and a page can have conditions,
// such as hides(G) and span < 100. This works both out from the Facts of a page, and tells an author what is
// wrong with one.
#ifndef COINSHELF_APP_TEACH_FORMULA_H
#define COINSHELF_APP_TEACH_FORMULA_H

#include "app/teach/facts.h"
#include "base/slice.h"

// A formula that has no value becomes "?".
Phrase formula_expand(const Facts *facts, const char *caption);

// For the author of a caption. Each is empty if there is nothing to say.
typedef struct {
    Phrase values; // "{span} = 12.5"
    Phrase faults; // "{r(Z)}: no disk is named Z." A result that is still being worked out is no fault
} FormulaReport;

FormulaReport formula_report(const Facts *facts, const char *caption);

// It is undecided while it depends on a number that is not known yet.
typedef enum { TRUTH_NO, TRUTH_UNDECIDED, TRUTH_YES } Truth;

// A faulty condition is not true. `fault` says what is wrong with it, or is left empty, and may be NULL.
Truth formula_truth(const Facts *facts, const char *condition, Phrase *fault);

// Whether a text, which may be NULL, could ask for the best order. Only then is a search worth its time.
bool formula_needs_best(const char *text);

// Takes all up to the end of the next formula off the front of a caption, and gives what is between its
// braces.
bool caption_next_formula(Slice *rest, Slice *formula);
// Takes the "r(" or "touches(" of a function of disks off the front, and returns how many it names; or 0.
size_t formula_take_disk_function(Slice *rest);

#endif
