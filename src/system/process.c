#define _XOPEN_SOURCE 700

#include "system/process.h"

#include "system/threads.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

extern char **environ;

enum { KEPT_BYTES = 1 << 22, CHUNK_BYTES = 1 << 16, MOST_CHILDREN = 256 };
enum { STREAMS = 3 }; // indexed by the child's descriptors

static const int caught[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP, SIGQUIT};
enum { CAUGHT_COUNT = sizeof caught / sizeof *caught };
static struct sigaction earlier_actions[CAUGHT_COUNT];
static volatile sig_atomic_t ending_signal;

typedef struct {
    pid_t ids[MOST_CHILDREN];
    size_t count;
} Children;

// Those that a shell started before it became this program, as for >(tee log).
static Children inherited;

static Children list_children(void) {
    Children children = {0};
    FILE *const file = fopen("/proc/thread-self/children", "re");
    if (!file)
        return children;
    char word[16];
    while (children.count < MOST_CHILDREN && fscanf(file, "%15s", word) == 1)
        children.ids[children.count++] = (pid_t)strtol(word, NULL, 10);
    (void)fclose(file);
    return children;
}

static void reap(pid_t id, int *status) {
    while (waitpid(id, status, 0) < 0 && errno == EINTR)
        continue;
}

static bool is_inherited(pid_t id) {
    for (size_t i = 0; i < inherited.count; i++)
        if (inherited.ids[i] == id)
            return true;
    return false;
}

// Only Linux hands over orphans and lists them. Elsewhere, what leaves the command's process group lives on.
static void adopt_orphans(bool adopted) {
#ifdef __linux__
    (void)prctl(PR_SET_CHILD_SUBREAPER, (unsigned long)adopted);
#else
    (void)adopted;
#endif
}

// What left the command's process group becomes our child once its parent has ended.
static void end_orphans(void) {
    for (bool found = true; found;) {
        const Children children = list_children();
        found = false;
        for (size_t i = 0; i < children.count; i++)
            if (children.ids[i] > 0 && !is_inherited(children.ids[i]) &&
                kill(children.ids[i], SIGKILL) == 0) {
                reap(children.ids[i], NULL);
                found = true;
            }
    }
}

static void note_signal(int number) {
    if (number != SIGCHLD)
        ending_signal = number;
}

void processes_begin(void) {
    struct sigaction action = {.sa_flags = SA_RESTART};
    action.sa_handler = note_signal;
    (void)sigemptyset(&action.sa_mask);
    ending_signal = 0;
    for (size_t i = 0; i < CAUGHT_COUNT; i++) {
        (void)sigaction(caught[i], NULL, &earlier_actions[i]);
        if (caught[i] != SIGHUP || earlier_actions[i].sa_handler != SIG_IGN) // as under nohup
            (void)sigaction(caught[i], &action, NULL);
    }
    inherited = list_children();
    adopt_orphans(true);
}

int processes_end(void) {
    adopt_orphans(false);
    for (size_t i = 0; i < CAUGHT_COUNT; i++)
        (void)sigaction(caught[i], &earlier_actions[i], NULL);
    return ending_signal;
}

bool processes_interrupted(void) {
    return ending_signal != 0;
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
        if (ours[i] >= FD_SETSIZE)
            return EMFILE;
        if (fcntl(ours[i], F_SETFD, FD_CLOEXEC) != 0 || fcntl(theirs[i], F_SETFD, FD_CLOEXEC) != 0 ||
            fcntl(ours[i], F_SETFL, O_NONBLOCK) != 0)
            return errno;
    }
    return 0;
}

// In a process group of its own, and with none of our signals blocked or ignored.
static int spawn(char *const *command, const int *streams, pid_t *id) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    int error = posix_spawn_file_actions_init(&actions);
    if (error)
        return error;
    error = posix_spawnattr_init(&attributes);
    if (!error) {
        sigset_t none, all;
        (void)sigemptyset(&none);
        (void)sigfillset(&all);
        (void)posix_spawnattr_setsigmask(&attributes, &none);
        (void)posix_spawnattr_setsigdefault(&attributes, &all);
        (void)posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK |
                                                        POSIX_SPAWN_SETSIGDEF);
        for (int i = 0; !error && i < STREAMS; i++)
            error = posix_spawn_file_actions_adddup2(&actions, streams[i], i);
        if (!error)
            error = posix_spawnp(id, command[0], &actions, &attributes, command, environ);
        (void)posix_spawnattr_destroy(&attributes);
    }
    (void)posix_spawn_file_actions_destroy(&actions);
    return error;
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

// It is not reaped yet, so that no other process can take the id of its group.
static bool has_ended(pid_t id) {
    siginfo_t facts = {0};
    return waitid(P_PID, (id_t)id, &facts, WEXITED | WNOHANG | WNOWAIT) != 0 || facts.si_pid == id;
}

// Until a stream is ready or a signal comes, for less than a second.
static void await_streams(const int *streams, double seconds, const sigset_t *waiting_mask) {
    fd_set readable, writable;
    FD_ZERO(&readable);
    FD_ZERO(&writable);
    for (int i = 0; i < STREAMS; i++)
        if (streams[i] >= 0)
            FD_SET(streams[i], i == STDIN_FILENO ? &writable : &readable);
    const struct timespec wait = {.tv_nsec = (long)(1e9 * seconds)};
    if (pselect(FD_SETSIZE, &readable, &writable, NULL, &wait, waiting_mask) > 0) {
        // A stream that is always ready would otherwise keep the signals out.
        (void)pselect(0, NULL, NULL, NULL, &(struct timespec){0}, waiting_mask);
    }
}

// Returns whether it ended by itself. Signals come only during the wait, so none is missed before it.
static bool attend(pid_t id, const ProcessRequest *request, int *streams, const sigset_t *waiting_mask,
                   ProcessResult *result) {
    const double deadline = cs_seconds() + request->seconds;
    for (size_t fed = 0; !has_ended(id);) {
        const double left = fmin(deadline - cs_seconds(), 0.5);
        if (left <= 0 || ending_signal || (request->stop_flood && result->output.cut))
            return false;
        await_streams(streams, left, waiting_mask);
        feed(&streams[STDIN_FILENO], request, &fed);
        (void)collect(&streams[STDOUT_FILENO], &result->output);
        (void)collect(&streams[STDERR_FILENO], &result->errors);
    }
    return true;
}

static void see_through(pid_t id, const ProcessRequest *request, int *streams, ProcessResult *result) {
    sigset_t blocked, earlier;
    (void)sigemptyset(&blocked);
    for (size_t i = 0; i < CAUGHT_COUNT; i++)
        (void)sigaddset(&blocked, caught[i]);
    (void)pthread_sigmask(SIG_BLOCK, &blocked, &earlier);
    const bool ended = attend(id, request, streams, &earlier, result);
    (void)pthread_sigmask(SIG_SETMASK, &earlier, NULL);
    (void)kill(-id, SIGKILL);
    (void)kill(id, SIGKILL); // it may have left its group
    int status = 0;
    reap(id, &status);
    end_orphans();
    for (size_t i = 0; i < KEPT_BYTES / CHUNK_BYTES; i++) {
        const bool more_output = collect(&streams[STDOUT_FILENO], &result->output);
        if (!collect(&streams[STDERR_FILENO], &result->errors) && !more_output)
            break;
    }
    result->end = !ended ? PROCESS_STOPPED : WIFSIGNALED(status) ? PROCESS_SIGNALLED : PROCESS_EXITED;
    result->code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
}

int process_run(const ProcessRequest *request, ProcessResult *result) {
    *result = (ProcessResult){.output.bytes = malloc(KEPT_BYTES), .errors.bytes = malloc(KEPT_BYTES)};
    int ours[STREAMS] = {-1, -1, -1}, theirs[STREAMS] = {-1, -1, -1};
    const double began = cs_seconds();
    pid_t id = 0;
    int error = result->output.bytes && result->errors.bytes ? open_pipes(ours, theirs) : ENOMEM;
    if (!error)
        error = spawn(request->command, theirs, &id);
    for (int i = 0; i < STREAMS; i++)
        close_stream(&theirs[i]);
    if (!error)
        see_through(id, request, ours, result);
    for (int i = 0; i < STREAMS; i++)
        close_stream(&ours[i]);
    result->seconds = cs_seconds() - began;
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
