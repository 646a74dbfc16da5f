// Runs a program that cannot be trusted to read, to end, or to clear up after itself.
#ifndef COINSHELF_SYSTEM_PROCESS_H
#define COINSHELF_SYSTEM_PROCESS_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char *const *command; // up to a NULL; found on the PATH, and started with no shell
    const char *input;
    size_t input_size;
    double seconds;
    bool stop_flood;              // give up on it as soon as it prints more than is kept
    const atomic_bool *cancelled; // another thread sets it to stop the run; or NULL
} ProcessRequest;

typedef enum { PROCESS_EXITED, PROCESS_SIGNALLED, PROCESS_STOPPED } ProcessEnd;

// Too long a printout loses its middle.
typedef struct {
    char *bytes;
    size_t size;
    bool cut;
} Printout;

typedef struct {
    ProcessEnd end;
    int code; // the exit status or the signal
    double seconds;
    Printout output, errors;
} ProcessResult;

// Between these two, a signal that would end this program only stops the run. The second returns that
// signal, or 0; the caller then raises it.
void processes_begin(void);
int processes_end(void);
bool processes_interrupted(void);
// A clock that stands still while Ctrl+Z has stopped this program and its command.
double processes_seconds(void);

// Returns 0, or the errno of the failure. All that the command started has ended by then, and ends too if
// this program is killed; outside Linux, all in its process group. Any thread may call it, but only one at a
// time. SIGPIPE must be ignored. Free the result either way.
int process_run(const ProcessRequest *request, ProcessResult *result);
void process_result_free(ProcessResult *result);

const char *signal_description(int number);

#endif
