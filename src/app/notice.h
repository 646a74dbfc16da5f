// Something to tell the user. A module writes it into a Notice of its caller's, and only the App shows it.
#ifndef COINSHELF_APP_NOTICE_H
#define COINSHELF_APP_NOTICE_H

#include "base/phrase.h"

typedef enum {
    NOTICE_NONE,
    NOTICE_NEWS,
    NOTICE_ERROR,
    NOTICE_MENDED // the error with this text no longer holds
} NoticeKind;

typedef struct {
    NoticeKind kind;
    Phrase text;
} Notice;

// News does not displace an error, and an empty text is none.
void notice_tell(Notice *notice, const char *format, ...) PRINTF_LIKE(2, 3);
void notice_fail(Notice *notice, const char *format, ...) PRINTF_LIKE(2, 3);
// Reports a lack of memory unless there was `enough`, and returns that.
bool notice_memory(Notice *notice, bool enough);
// For an error that lasts until it is mended. `standing` remembers it, and an empty text ends it.
void notice_trouble(Notice *notice, Phrase *standing, const char *text);

#endif
