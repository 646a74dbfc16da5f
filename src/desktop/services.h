// What the desktop does for the interface: the clipboard, and figures in every format.
#ifndef COINSHELF_DESKTOP_SERVICES_H
#define COINSHELF_DESKTOP_SERVICES_H

#include "window/front_end.h"

extern const FrontEnd desktop_front_end;

#endif
