#define _GNU_SOURCE

#include "system/threads.h"

#include <sched.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

// What Linux usually gives a thread. musl would give 128 KiB, and macOS 512 KiB.
enum { STACK_BYTES = 8 << 20 };

bool cs_thread_start(CsThread *thread, CsThreadMain *run, void *argument) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    const bool started = pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0 &&
                         pthread_create(&thread->handle, &attributes, run, argument) == 0;
    (void)pthread_attr_destroy(&attributes);
    return started;
}

void cs_thread_join(CsThread *thread) {
    pthread_join(thread->handle, NULL);
}

void cs_thread_detach(CsThread *thread) {
    pthread_detach(thread->handle);
}

void cs_run_once(CsOnce *once, void (*run)(void)) {
    pthread_once(once, run);
}

unsigned cs_core_count(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (unsigned)CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 1 ? (unsigned)online : 1;
}

typedef struct {
    CsTask *task;
    void *context;
    size_t count;
    atomic_size_t next;
} Tasks;

static void *take_tasks(void *argument) {
    Tasks *const tasks = argument;
    for (size_t index = tasks->next++; index < tasks->count; index = tasks->next++)
        tasks->task(tasks->context, index);
    return NULL;
}

void cs_run_tasks(CsTask *task, void *context, size_t count, unsigned threads) {
    Tasks tasks = {task, context, count, 0};
    CsThread others[CS_MOST_THREADS];
    size_t started = 0;
    while (started + 1 < threads && started + 1 < count && started < CS_MOST_THREADS &&
           cs_thread_start(&others[started], take_tasks, &tasks))
        started++;
    take_tasks(&tasks);
    while (started > 0)
        cs_thread_join(&others[--started]);
}

double cs_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

void cs_sleep(double seconds) {
    const time_t whole = (time_t)seconds;
    (void)nanosleep(&(struct timespec){whole, (long)((seconds - (double)whole) * 1e9)}, NULL);
}

// The operating system interrupts a thread by itself.
void cs_yield(void) {
}
