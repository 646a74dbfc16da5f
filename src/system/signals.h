// The signals that ask a program to end, as news for an event loop.
#ifndef COINSHELF_SYSTEM_SIGNALS_H
#define COINSHELF_SYSTEM_SIGNALS_H

#include <stdbool.h>

// `wake` is called from a thread once one has come. If that cannot be set up, they end the process as before.
void signals_watch(void (*wake)(void));
bool signals_ask_to_end(void);
void signals_unwatch(void);

#endif
