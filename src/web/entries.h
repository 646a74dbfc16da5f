// What the page's JavaScript calls. An entry that may wait for a job returns nothing, since a switch of
// fibers loses its result; it answers through web/host.h. Places and sizes are in CSS pixels.
#ifndef COINSHELF_WEB_ENTRIES_H
#define COINSHELF_WEB_ENTRIES_H

#include "base/keys.h"

// Returns false when out of memory.
bool web_create(void);
// Opens the file of the page's own shelves, or else the welcome shelf, and then what the fragment of the
// address names. Either may be empty. An export makes a new page from the file `blank_page`.
void web_launch(const char *fragment, const char *shelves, const char *blank_page);
// These two take up the stored work after the launch, and hand it to host_store_work.
void web_restore(const char *text);
void web_store(void);
void web_frame(double width, double height);
void web_work(double seconds);
// A kind is the name of an InputKind, as "move" or "drop-end". The wheel has its turn in x and y.
void web_pointer(const char *kind, double x, double y, int clicks, bool finger);
void web_pinch(double x, double y, double spread, double slide_x, double slide_y);
bool web_needs_finger(void);
bool web_needs_wheel(void);
void web_set_look(bool dark, double scale, bool on_a_mac);
void web_key(bool down, Key key, bool shift);
void web_text(const char *kind, const char *text);
void web_fail(const char *message);
void web_stop_presenting(void);

#endif
