// A lesson's caption stays true when the disks are changed, because it can hold formulas in braces, such as
// {2 * s(A) * s(B)}. This parses them and puts in their values for the disks as they are now. It also tells a
// lesson's author what is wrong with one.
#ifndef COINSHELF_APP_TEACH_FORMULA_H
#define COINSHELF_APP_TEACH_FORMULA_H

#include "app/workspace/workspace.h"

// A formula that has no value becomes "?".
Phrase formula_expand(const Workspace *workspace, const char *caption);

// For the author of a caption. Each is empty if there is nothing to say.
typedef struct {
    Phrase values; // "{span} = 12.5"
    Phrase faults; // "{r(Z)}: no disk is named Z." A result that is still being worked out is no fault
} FormulaReport;

FormulaReport formula_report(const Workspace *workspace, const char *caption);

// The first disk of that name, or else for "#3" the third from the left, or SIZE_MAX.
size_t slot_named(const Workspace *workspace, const char *name, size_t length);

#endif
