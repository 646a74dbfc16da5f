#include "web/fibers.h"

#include "system/threads.h"
#include "web/host.h"

#include <emscripten.h>
#include <emscripten/fiber.h>
#include <math.h>
#include <stdlib.h>

// A fiber has a stack for its arrays and structs, and a place for its other locals while it is suspended.
enum { STACK_BYTES = 2 << 20, LOCALS_BYTES = 1 << 19, STACK_ALIGNMENT = 16 };
// How long the others run between two looks at a fiber that is being joined.
static const double JOIN_SECONDS = 0.002;

typedef struct Fiber Fiber;
struct Fiber {
    _Alignas(STACK_ALIGNMENT) char stack[STACK_BYTES];
    char locals[LOCALS_BYTES];
    emscripten_fiber_t context;
    CsThreadMain *run;
    void *argument;
    double asleep_until;
    bool ended, released; // it is freed once both hold
    Fiber *next;
};

static Fiber *fibers, *running; // `running` is NULL while the window's own code runs
static emscripten_fiber_t window_context;
static double turn_ends;

static double clock_seconds(void) {
    return emscripten_get_now() / 1000;
}

static void end_turn(void) {
    emscripten_fiber_swap(&running->context, &window_context);
}

// A fiber's entry must never return.
static void fiber_main(void *argument) {
    Fiber *const fiber = argument;
    fiber->run(fiber->argument);
    fiber->ended = true;
    end_turn();
}

// Frees the fibers that are over, and returns when the first of the others wakes.
static double sweep(void) {
    double earliest = INFINITY;
    for (Fiber **link = &fibers, *fiber; (fiber = *link);) {
        if (!fiber->ended)
            earliest = fmin(earliest, fiber->asleep_until);
        if (fiber->ended && fiber->released) {
            *link = fiber->next;
            free(fiber);
        } else {
            link = &fiber->next;
        }
    }
    return earliest;
}

double fibers_run(double seconds) {
    static char window_locals[LOCALS_BYTES];
    emscripten_fiber_init_from_current_context(&window_context, window_locals, sizeof window_locals);
    const double start = clock_seconds();
    double awake = 0;
    for (const Fiber *fiber = fibers; fiber; fiber = fiber->next)
        awake += !fiber->ended && fiber->asleep_until <= start;
    for (running = fibers; running; running = running->next) {
        if (running->ended || running->asleep_until > start)
            continue;
        turn_ends = clock_seconds() + seconds / awake;
        emscripten_fiber_swap(&window_context, &running->context);
    }
    return fmax(0, sweep() - clock_seconds());
}

bool cs_thread_start(CsThread *thread, CsThreadMain *run, void *argument) {
    Fiber *const fiber = aligned_alloc(STACK_ALIGNMENT, sizeof *fiber);
    if (!fiber)
        return false;
    emscripten_fiber_init(&fiber->context, fiber_main, fiber, fiber->stack, STACK_BYTES, fiber->locals,
                          LOCALS_BYTES);
    fiber->run = run;
    fiber->argument = argument;
    fiber->asleep_until = 0;
    fiber->ended = fiber->released = false;
    fiber->next = fibers;
    fibers = fiber;
    thread->handle = (pthread_t)fiber;
    host_schedule_work(0);
    return true;
}

void cs_thread_join(CsThread *thread) {
    const Fiber *const fiber = (const Fiber *)thread->handle;
    while (!fiber->ended)
        cs_sleep(0);
    cs_thread_detach(thread);
}

void cs_thread_detach(CsThread *thread) {
    ((Fiber *)thread->handle)->released = true;
    host_schedule_work(0);
}

void cs_run_once(CsOnce *once, void (*run)(void)) {
    enum { BEGUN = 1, DONE };
    if (*once == CS_ONCE_START) {
        *once = BEGUN;
        run();
        *once = DONE;
    }
    while (*once != DONE)
        cs_sleep(0);
}

unsigned cs_core_count(void) {
    return 1;
}

void cs_run_tasks(CsTask *task, void *context, size_t count, unsigned threads) {
    (void)threads;
    for (size_t index = 0; index < count; index++)
        task(context, index);
}

void cs_yield(void) {
    if (running && clock_seconds() >= turn_ends)
        end_turn();
}

double cs_seconds(void) {
    cs_yield();
    return clock_seconds();
}

void cs_sleep(double seconds) {
    if (running) {
        running->asleep_until = clock_seconds() + seconds;
        end_turn();
    } else {
        (void)fibers_run(fmax(seconds, JOIN_SECONDS));
    }
}
