// Threads and the clock. With files.h, all that depends on the operating system.
#ifndef COINSHELF_SYSTEM_THREADS_H
#define COINSHELF_SYSTEM_THREADS_H

#include <pthread.h>
#include <stdbool.h>

typedef void *CsThreadMain(void *argument);

typedef struct {
    pthread_t handle;
} CsThread;

bool cs_thread_start(CsThread *thread, CsThreadMain *run, void *argument);
void cs_thread_join(CsThread *thread);

// Since some fixed moment; never goes back.
double cs_seconds(void);

#endif
