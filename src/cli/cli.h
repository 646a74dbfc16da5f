// The command line's one entry point.
#ifndef COINSHELF_CLI_CLI_H
#define COINSHELF_CLI_CLI_H

// Takes main's arguments, and returns the exit status.
int cli_run(int count, char **words);

#endif
