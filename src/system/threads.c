#define _POSIX_C_SOURCE 200809L

#include "system/threads.h"

#include <time.h>

bool cs_thread_start(CsThread *thread, CsThreadMain *run, void *argument) {
    return pthread_create(&thread->handle, NULL, run, argument) == 0;
}

void cs_thread_join(CsThread *thread) {
    pthread_join(thread->handle, NULL);
}

double cs_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}
