// What stress prints.
#ifndef COINSHELF_CLI_STRESS_REPORT_H
#define COINSHELF_CLI_STRESS_REPORT_H

#include "cli/console.h"
#include "stress/stress.h"

typedef struct {
    const Solver *solver;
    const StressResult *result;
} StressReport;

// Each takes a StressReport.
ConsoleWriter write_stress_text, write_stress_json, write_stress_input;

// How the run ended, and the last lines that it printed.
bool write_run(FILE *file, const ProcessResult *process);
// As "it exits with status 3."
Phrase ending_text(const ProcessResult *process);

#endif
