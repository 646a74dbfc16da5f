#include "app/notice.h"

void notice_tell(Notice *notice, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Phrase text = phrase_from_list(format, arguments);
    va_end(arguments);
    if (notice->kind != NOTICE_ERROR && text.text[0])
        *notice = (Notice){NOTICE_NEWS, text};
}

void notice_fail(Notice *notice, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    *notice = (Notice){NOTICE_ERROR, phrase_from_list(format, arguments)};
    va_end(arguments);
}

bool notice_memory(Notice *notice, bool enough) {
    if (!enough)
        notice_fail(notice, "There is not enough memory for that. Your disks are unharmed.");
    return enough;
}

void notice_trouble(Notice *notice, Phrase *standing, const char *text) {
    if (*text)
        notice_fail(notice, "%s", text);
    else if (standing->text[0] && notice->kind == NOTICE_NONE)
        *notice = (Notice){NOTICE_MENDED, *standing};
    *standing = phrase("%s", text);
}
