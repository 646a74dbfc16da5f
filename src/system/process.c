#define _XOPEN_SOURCE 700

#include "system/process.h"

#include "system/keeper.h"
#include "system/threads.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { KEPT_BYTES = 1 << 22, CHUNK_BYTES = 1 << 16 };
enum { GLANCE_MILLISECONDS = 10 }; // a timeout or a cancellation is noticed this soon

static const int caught[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
enum { CAUGHT_COUNT = sizeof caught / sizeof *caught };
static struct sigaction earlier_actions[CAUGHT_COUNT];
static atomic_int ending_signal;

static atomic_int running_line = -1; // to the keeper of the command that is running
static atomic_long paused_milliseconds;

static void note_signal(int number) {
    ending_signal = number;
}

// The terminal's Ctrl+Z does not reach the command's process group, so it is passed on.
static void pause_together(int number) {
    const int error = errno, line = running_line;
    const double began = cs_seconds();
    if (line >= 0)
        keeper_pause(line, true);
    struct sigaction ours;
    (void)sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
    (void)raise(number);
    (void)sigaction(number, &ours, NULL);
    paused_milliseconds += (long)(1e3 * (cs_seconds() - began));
    if (line >= 0)
        keeper_pause(line, false);
    errno = error;
}

void processes_begin(void) {
    ending_signal = 0;
    for (size_t i = 0; i < CAUGHT_COUNT; i++) {
        (void)sigaction(caught[i], NULL, &earlier_actions[i]);
        if (caught[i] != SIGHUP || earlier_actions[i].sa_handler != SIG_IGN) // as under nohup
            (void)sigaction(caught[i], &(struct sigaction){.sa_handler = note_signal, .sa_flags = SA_RESTART},
                            NULL);
    }
    // This one stays, for the runs that a window makes later.
    struct sigaction earlier;
    if (sigaction(SIGTSTP, NULL, &earlier) == 0 && earlier.sa_handler == SIG_DFL)
        (void)sigaction(
            SIGTSTP, &(struct sigaction){.sa_handler = pause_together, .sa_flags = SA_RESTART | SA_NODEFER},
            NULL);
}

int processes_end(void) {
    for (size_t i = 0; i < CAUGHT_COUNT; i++)
        (void)sigaction(caught[i], &earlier_actions[i], NULL);
    return ending_signal;
}

bool processes_interrupted(void) {
    return ending_signal != 0;
}

double processes_seconds(void) {
    for (;;) {
        const long paused = paused_milliseconds;
        const double now = cs_seconds();
        if (paused == paused_milliseconds)
            return now - 1e-3 * (double)paused;
    }
}

static void close_stream(int *descriptor) {
    if (*descriptor >= 0)
        (void)close(*descriptor);
    *descriptor = -1;
}

static int open_pipes(int *ours, int *theirs) {
    for (int i = 0; i < STREAMS; i++) {
        int ends[2];
        if (pipe(ends) != 0)
            return errno;
        const bool written = i == STDIN_FILENO;
        ours[i] = ends[written];
        theirs[i] = ends[!written];
        if (fcntl(ours[i], F_SETFD, FD_CLOEXEC) != 0 || fcntl(theirs[i], F_SETFD, FD_CLOEXEC) != 0 ||
            fcntl(ours[i], F_SETFL, O_NONBLOCK) != 0)
            return errno;
    }
    return 0;
}

// Returns whether there may be more to read at once.
static bool collect(int *descriptor, Printout *printout) {
    if (*descriptor < 0)
        return false;
    if (printout->size + CHUNK_BYTES > KEPT_BYTES) {
        const size_t quarter = KEPT_BYTES / 4;
        memmove(printout->bytes + quarter, printout->bytes + printout->size - quarter, quarter);
        printout->size = 2 * quarter;
        printout->cut = true;
    }
    const ssize_t count = read(*descriptor, printout->bytes + printout->size, CHUNK_BYTES);
    if (count > 0)
        printout->size += (size_t)count;
    else if (count == 0 || errno != EAGAIN)
        close_stream(descriptor);
    return count > 0;
}

static void feed(int *descriptor, const ProcessRequest *request, size_t *fed) {
    if (*descriptor < 0)
        return;
    const ssize_t count = write(*descriptor, request->input + *fed, request->input_size - *fed);
    *fed += count > 0 ? (size_t)count : 0;
    if (*fed == request->input_size || (count < 0 && errno != EAGAIN))
        close_stream(descriptor);
}

// Returns whether it ended by itself.
static bool attend(const Keeper *keeper, const ProcessRequest *request, int *streams, ProcessResult *result) {
    const double deadline = processes_seconds() + request->seconds;
    for (size_t fed = 0;;) {
        struct pollfd watched[STREAMS + 1] = {[STREAMS] = {.fd = keeper->line, .events = POLLIN}};
        for (int i = 0; i < STREAMS; i++)
            watched[i] = (struct pollfd){.fd = streams[i], .events = i == STDIN_FILENO ? POLLOUT : POLLIN};
        if (poll(watched, STREAMS + 1, GLANCE_MILLISECONDS) > 0 && watched[STREAMS].revents)
            return true;
        if (processes_seconds() > deadline || ending_signal || (request->cancelled && *request->cancelled) ||
            (request->stop_flood && result->output.cut))
            return false;
        feed(&streams[STDIN_FILENO], request, &fed);
        (void)collect(&streams[STDOUT_FILENO], &result->output);
        (void)collect(&streams[STDERR_FILENO], &result->errors);
    }
}

static int see_through(const Keeper *keeper, const ProcessRequest *request, int *streams,
                       ProcessResult *result) {
    running_line = keeper->line;
    const bool ended = attend(keeper, request, streams, result);
    running_line = -1;
    int status = 0;
    const int error = keeper_finish(keeper, &status);
    for (size_t i = 0; i < KEPT_BYTES / CHUNK_BYTES; i++) {
        const bool more_output = collect(&streams[STDOUT_FILENO], &result->output);
        if (!collect(&streams[STDERR_FILENO], &result->errors) && !more_output)
            break;
    }
    result->end = !ended ? PROCESS_STOPPED : WIFSIGNALED(status) ? PROCESS_SIGNALLED : PROCESS_EXITED;
    result->code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
    return error;
}

int process_run(const ProcessRequest *request, ProcessResult *result) {
    *result = (ProcessResult){.output.bytes = malloc(KEPT_BYTES), .errors.bytes = malloc(KEPT_BYTES)};
    int ours[STREAMS] = {-1, -1, -1}, theirs[STREAMS] = {-1, -1, -1};
    const double began = processes_seconds();
    Keeper keeper = {0};
    int error = result->output.bytes && result->errors.bytes ? open_pipes(ours, theirs) : ENOMEM;
    if (!error)
        error = keeper_start(request->command, theirs, ours, &keeper);
    for (int i = 0; i < STREAMS; i++)
        close_stream(&theirs[i]);
    if (!error)
        error = see_through(&keeper, request, ours, result);
    for (int i = 0; i < STREAMS; i++)
        close_stream(&ours[i]);
    result->seconds = processes_seconds() - began;
    return error;
}

void process_result_free(ProcessResult *result) {
    free(result->output.bytes);
    free(result->errors.bytes);
    *result = (ProcessResult){0};
}

const char *signal_description(int number) {
    return strsignal(number);
}
