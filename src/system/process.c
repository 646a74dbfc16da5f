#define _GNU_SOURCE // for pipe2, ppoll and environ

#include "system/process.h"

#include "system/threads.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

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
    (void)prctl(PR_SET_CHILD_SUBREAPER, 1UL);
}

int processes_end(void) {
    (void)prctl(PR_SET_CHILD_SUBREAPER, 0UL);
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

static int open_pipes(struct pollfd *ours, int *theirs) {
    for (int i = 0; i < STREAMS; i++) {
        int ends[2];
        if (pipe2(ends, O_CLOEXEC) != 0)
            return errno;
        const bool written = i == STDIN_FILENO;
        ours[i] = (struct pollfd){.fd = ends[written], .events = written ? POLLOUT : POLLIN};
        theirs[i] = ends[!written];
        if (fcntl(ours[i].fd, F_SETFL, O_NONBLOCK) != 0)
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

// Returns whether it ended by itself. Signals come only during the wait, so none is missed before it.
static bool attend(pid_t id, const ProcessRequest *request, struct pollfd *streams,
                   const sigset_t *waiting_mask, ProcessResult *result) {
    const double deadline = cs_seconds() + request->seconds;
    for (size_t fed = 0; !has_ended(id);) {
        const double left = fmin(deadline - cs_seconds(), 0.5);
        if (left <= 0 || ending_signal || (request->stop_flood && result->output.cut))
            return false;
        const struct timespec wait = {.tv_nsec = (long)(1e9 * left)};
        if (ppoll(streams, STREAMS, &wait, waiting_mask) > 0) {
            // A stream that is always ready would otherwise keep the signals out.
            (void)ppoll(NULL, 0, &(struct timespec){0}, waiting_mask);
        }
        feed(&streams[STDIN_FILENO].fd, request, &fed);
        (void)collect(&streams[STDOUT_FILENO].fd, &result->output);
        (void)collect(&streams[STDERR_FILENO].fd, &result->errors);
    }
    return true;
}

static void see_through(pid_t id, const ProcessRequest *request, struct pollfd *streams,
                        ProcessResult *result) {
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
        const bool more_output = collect(&streams[STDOUT_FILENO].fd, &result->output);
        if (!collect(&streams[STDERR_FILENO].fd, &result->errors) && !more_output)
            break;
    }
    result->end = !ended ? PROCESS_STOPPED : WIFSIGNALED(status) ? PROCESS_SIGNALLED : PROCESS_EXITED;
    result->code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
}

int process_run(const ProcessRequest *request, ProcessResult *result) {
    *result = (ProcessResult){.output.bytes = malloc(KEPT_BYTES), .errors.bytes = malloc(KEPT_BYTES)};
    struct pollfd ours[STREAMS] = {{.fd = -1}, {.fd = -1}, {.fd = -1}};
    int theirs[STREAMS] = {-1, -1, -1};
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
        close_stream(&ours[i].fd);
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
