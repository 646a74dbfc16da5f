// What the page offers the interface: the clipboard, a file picker and its formats of export.
#ifndef COINSHELF_WEB_SERVICES_H
#define COINSHELF_WEB_SERVICES_H

#include "window/front_end.h"

extern const FrontEnd web_front_end;

#endif
