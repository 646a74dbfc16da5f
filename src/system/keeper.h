// A process that stands between this program and a command, so that the command and all that it starts end
// even when this program is killed outright.
#ifndef COINSHELF_SYSTEM_KEEPER_H
#define COINSHELF_SYSTEM_KEEPER_H

#include <stdbool.h>
#include <sys/types.h>

enum { STREAMS = 3 }; // a command's standard input, output and error

typedef struct {
    pid_t id;
    int line; // a socket, which becomes readable once the command has ended
} Keeper;

// The command gets `streams`. The keeper closes `others`, the far ends of those. Returns 0 or an errno.
int keeper_start(char *const *command, const int *streams, const int *others, Keeper *keeper);
// Stops the command, or lets it go on. A signal handler may call this.
void keeper_pause(int line, bool paused);
// Ends whatever still runs. Returns the errno of a command that did not start, or 0 with its wait status.
int keeper_finish(const Keeper *keeper, int *status);

#endif
