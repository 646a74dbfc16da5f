#define _POSIX_C_SOURCE 200809L

#include "system/signals.h"

#include "system/threads.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

static const int watched[] = {SIGINT, SIGTERM, SIGHUP};
enum { WATCHED = sizeof watched / sizeof *watched };

// A handler may do little more than write to a pipe, so a thread waits at its other end.
static struct {
    int ends[2];
    CsThread thread;
    void (*wake)(void);
    struct sigaction before[WATCHED];
    atomic_bool asked;
    bool active;
} watch;

static void note_signal(int number) {
    const int error = errno;
    (void)number;
    (void)!write(watch.ends[1], "", 1);
    errno = error;
}

static void *await_signal(void *unused) {
    char byte;
    ssize_t got;
    do
        got = read(watch.ends[0], &byte, 1);
    while (got < 0 && errno == EINTR);
    if (got == 1) {
        atomic_store(&watch.asked, true);
        watch.wake();
    }
    return unused;
}

void signals_watch(void (*wake)(void)) {
    if (pipe(watch.ends) != 0)
        return;
    watch.wake = wake;
    watch.active = cs_thread_start(&watch.thread, await_signal, NULL);
    if (!watch.active) {
        (void)close(watch.ends[0]);
        (void)close(watch.ends[1]);
        return;
    }
    struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
    (void)sigemptyset(&action.sa_mask);
    // One that is ignored, as under nohup, stays so.
    for (size_t i = 0; i < WATCHED; i++)
        if (sigaction(watched[i], NULL, &watch.before[i]) == 0 && watch.before[i].sa_handler != SIG_IGN)
            (void)sigaction(watched[i], &action, NULL);
}

bool signals_ask_to_end(void) {
    return atomic_load(&watch.asked);
}

void signals_unwatch(void) {
    if (!watch.active)
        return;
    for (size_t i = 0; i < WATCHED; i++)
        (void)sigaction(watched[i], &watch.before[i], NULL);
    (void)close(watch.ends[1]);
    cs_thread_join(&watch.thread);
    (void)close(watch.ends[0]);
    watch.active = false;
}
