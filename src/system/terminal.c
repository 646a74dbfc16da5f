#define _XOPEN_SOURCE 700

#include "system/terminal.h"

#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

static atomic_bool interrupted;

bool errors_go_to_terminal(void) {
    return isatty(STDERR_FILENO);
}

static void note_interrupt(int number) {
    (void)number;
    atomic_store(&interrupted, true);
}

void interrupt_catch(bool caught) {
    struct sigaction action = {.sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    action.sa_handler = caught ? note_interrupt : SIG_DFL;
    (void)sigemptyset(&action.sa_mask);
    (void)sigaction(SIGINT, &action, NULL);
}

bool interrupt_came(void) {
    return atomic_load(&interrupted);
}
