// Messages for the user. A module deep in the app cannot know what else is on the screen, so it shows nothing
// itself: it writes news or an error into a Notice that its caller supplies, and app_settle later decides
// what is shown and for how long.
#ifndef COINSHELF_APP_NOTICE_H
#define COINSHELF_APP_NOTICE_H

#include "base/phrase.h"

typedef enum { NOTICE_NONE, NOTICE_NEWS, NOTICE_ERROR } NoticeKind;

typedef struct {
    NoticeKind kind;
    Phrase text;
    Phrase mended; // the text of an earlier error that no longer holds, for the App to take down; or empty
} Notice;

// News does not displace an error, and an empty text is none.
void notice_tell(Notice *notice, const char *format, ...) PRINTF_LIKE(2, 3);
void notice_fail(Notice *notice, const char *format, ...) PRINTF_LIKE(2, 3);
// Reports a lack of memory unless there was `enough`, and returns that.
bool notice_memory(Notice *notice, bool enough);
// For an error that can go away by itself, such as a watched file that cannot be read. `standing` remembers
// its text between calls. Call with an empty text once it is over, and the App takes it off the screen.
void notice_trouble(Notice *notice, Phrase *standing, const char *text);

#endif
