// A page opened from a file may have no threads, so fibers.c gives system/threads.h with fibers, which take
// turns with the browser. A fiber ends its turn when it reads the clock or sleeps.
#ifndef COINSHELF_WEB_FIBERS_H
#define COINSHELF_WEB_FIBERS_H

// Shares about this long among the fibers. Returns the seconds until one next has work, or INFINITY.
double fibers_run(double seconds);

#endif
