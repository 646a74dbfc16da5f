#include "app/notice.h"

void notice_tell(Notice *notice, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Phrase text = phrase_from_list(format, arguments);
    va_end(arguments);
    if (notice->kind == NOTICE_ERROR || !text.text[0])
        return;
    notice->kind = NOTICE_NEWS;
    notice->text = text;
}

void notice_fail(Notice *notice, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    notice->kind = NOTICE_ERROR;
    notice->text = phrase_from_list(format, arguments);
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
    else if (standing->text[0])
        notice->mended = *standing;
    *standing = phrase("%s", text);
}
