// Threads and the clock. With files.h, all that depends on the operating system.
#ifndef COINSHELF_SYSTEM_THREADS_H
#define COINSHELF_SYSTEM_THREADS_H

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

typedef void *CsThreadMain(void *argument);

typedef struct {
    pthread_t handle;
} CsThread;

bool cs_thread_start(CsThread *thread, CsThreadMain *run, void *argument);
void cs_thread_join(CsThread *thread);
// In place of joining it.
void cs_thread_detach(CsThread *thread);

typedef pthread_once_t CsOnce;
#define CS_ONCE_START PTHREAD_ONCE_INIT

// The first caller runs it, and the others wait until it has returned.
void cs_run_once(CsOnce *once, void (*run)(void));

enum { CS_MOST_THREADS = 64 };

// Those that this process may run on; at least 1.
unsigned cs_core_count(void);

typedef void CsTask(void *context, size_t index);

// Runs tasks 0 … count − 1 on up to `threads` threads, the caller's among them, and waits for them all.
// If a thread cannot start, the others do its share.
void cs_run_tasks(CsTask *task, void *context, size_t count, unsigned threads);

// Since some fixed moment; never goes back.
double cs_seconds(void);

void cs_sleep(double seconds);

// Where threads take turns, as in a web page, one loses its turn only here, in cs_seconds and in cs_sleep. So
// long work calls one of them about once in a millisecond.
void cs_yield(void);

#endif
