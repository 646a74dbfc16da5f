// The terminal that a long search runs in.
#ifndef COINSHELF_SYSTEM_TERMINAL_H
#define COINSHELF_SYSTEM_TERMINAL_H

#include <stdbool.h>

bool errors_go_to_terminal(void);

// While it is caught, the first Ctrl+C only sets a flag; a second ends the program.
void interrupt_catch(bool caught);
bool interrupt_came(void);

#endif
