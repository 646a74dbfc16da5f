// The keeper is a fork of a program with threads, so it takes no lock and allocates nothing.
#define _XOPEN_SOURCE 700

#include "system/keeper.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

extern char **environ;

enum { CHILD_LIST_BYTES = 4096 };

typedef struct {
    char *const *command;
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
} Spawn;

typedef struct {
    int error, status;
} KeeperReport;

static void reap(pid_t id, int *status) {
    while (waitpid(id, status, 0) < 0 && errno == EINTR)
        continue;
}

// What left the command's process group becomes the keeper's child once its parent has ended. Only Linux
// hands over orphans and lists them. Returns whether there were any.
static bool end_orphans(void) {
    char list[CHILD_LIST_BYTES] = {0};
    const int file = open("/proc/thread-self/children", O_RDONLY);
    if (file < 0)
        return false;
    (void)!read(file, list, sizeof list - 1);
    (void)close(file);
    bool found = false;
    for (char *at = list;;) {
        const pid_t id = (pid_t)strtol(at, &at, 10);
        if (id <= 0 || *at != ' ')
            return found;
        if (kill(id, SIGKILL) == 0) {
            reap(id, NULL);
            found = true;
        }
    }
}

// It is not reaped yet, so that no other process can take the id of its group.
static bool has_ended(pid_t id) {
    siginfo_t facts = {0};
    return waitid(P_PID, (id_t)id, &facts, WEXITED | WNOHANG | WNOWAIT) != 0 || facts.si_pid == id;
}

// Until the command ends or the line is closed. SIGCHLD comes only during the wait, so it is never missed.
static void watch_over(pid_t id, int line) {
    sigset_t all_but_child;
    (void)sigfillset(&all_but_child);
    (void)sigdelset(&all_but_child, SIGCHLD);
    while (!has_ended(id)) {
        fd_set readable;
        FD_ZERO(&readable);
        FD_SET(line, &readable);
        if (pselect(line + 1, &readable, NULL, NULL, NULL, &all_but_child) <= 0)
            continue;
        bool paused;
        if (read(line, &paused, sizeof paused) <= 0)
            return;
        (void)kill(-id, paused ? SIGSTOP : SIGCONT);
    }
}

static void wake(int number) {
    (void)number;
}

_Noreturn static void keep(const Spawn *spawn, const int *streams, int line) {
    // With a group and a name of its own, it is not hit by what is aimed at this program.
    (void)setpgid(0, 0);
#ifdef __linux__
    (void)prctl(PR_SET_NAME, "solver-keeper");
    (void)prctl(PR_SET_CHILD_SUBREAPER, 1UL);
#endif
    (void)sigaction(SIGCHLD, &(struct sigaction){.sa_handler = wake}, NULL);
    pid_t id;
    KeeperReport outcome = {.error = posix_spawnp(&id, spawn->command[0], &spawn->actions, &spawn->attributes,
                                                  spawn->command, environ)};
    for (int i = 0; i < STREAMS; i++)
        (void)close(streams[i]);
    if (!outcome.error) {
        watch_over(id, line);
        (void)kill(-id, SIGKILL);
        (void)kill(id, SIGKILL); // it may have left its group
        reap(id, &outcome.status);
        while (waitpid(-1, NULL, WNOHANG) >= 0 && end_orphans())
            continue;
    }
    (void)!write(line, &outcome, sizeof outcome);
    _exit(EXIT_SUCCESS);
}

static int fork_keeper(const Spawn *spawn, const int *streams, const int *others, Keeper *keeper) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return errno;
    (void)fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    (void)fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    sigset_t all, earlier;
    (void)sigfillset(&all);
    (void)pthread_sigmask(SIG_SETMASK, &all, &earlier);
    errno = EMFILE;
    *keeper = (Keeper){.id = ends[1] < FD_SETSIZE ? fork() : -1, .line = ends[0]};
    if (keeper->id == 0) {
        (void)close(ends[0]);
        for (int i = 0; i < STREAMS; i++)
            (void)close(others[i]);
        keep(spawn, streams, ends[1]);
    }
    const int error = keeper->id < 0 ? errno : 0;
    (void)pthread_sigmask(SIG_SETMASK, &earlier, NULL);
    (void)close(ends[1]);
    if (error)
        (void)close(ends[0]);
    return error;
}

// The command runs in a process group of its own, and with none of our signals blocked or ignored.
int keeper_start(char *const *command, const int *streams, const int *others, Keeper *keeper) {
    Spawn spawn = {.command = command};
    int error = posix_spawn_file_actions_init(&spawn.actions);
    if (error)
        return error;
    error = posix_spawnattr_init(&spawn.attributes);
    if (!error) {
        sigset_t none, all;
        (void)sigemptyset(&none);
        (void)sigfillset(&all);
        (void)posix_spawnattr_setsigmask(&spawn.attributes, &none);
        (void)posix_spawnattr_setsigdefault(&spawn.attributes, &all);
        (void)posix_spawnattr_setflags(&spawn.attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK |
                                                              POSIX_SPAWN_SETSIGDEF);
        for (int i = 0; !error && i < STREAMS; i++)
            error = posix_spawn_file_actions_adddup2(&spawn.actions, streams[i], i);
        if (!error)
            error = fork_keeper(&spawn, streams, others, keeper);
        (void)posix_spawnattr_destroy(&spawn.attributes);
    }
    (void)posix_spawn_file_actions_destroy(&spawn.actions);
    return error;
}

void keeper_pause(int line, bool paused) {
    (void)!write(line, &paused, sizeof paused);
}

int keeper_finish(const Keeper *keeper, int *status) {
    (void)shutdown(keeper->line, SHUT_WR);
    reap(keeper->id, status);
    // If the keeper was killed before it could tell, its own status stands for the command's.
    KeeperReport outcome = {.status = *status};
    (void)!read(keeper->line, &outcome, sizeof outcome);
    (void)close(keeper->line);
    *status = outcome.status;
    return outcome.error;
}
