// Keeps the window open when a program that it answers has gone. Xlib ends the process on any error, and SDL
// before 3.4.18 lets that happen when a program asks for the clipboard and gives up.
#ifndef COINSHELF_DESKTOP_X11_ERRORS_H
#define COINSHELF_DESKTOP_X11_ERRORS_H

// Call after SDL has started its X11 driver, which sets a handler of its own.
void x11_forgive_late_answers(void);

#endif
