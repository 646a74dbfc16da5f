#include "paint/draft.h"

#include "base/memory.h"
#include "core/geometry.h"

#include <string.h>

void draft_append(Draft *draft, const char *bytes, size_t length) {
    if (length == 0)
        return;
    char *const grown = GROW_ARRAY(char, draft->bytes, &draft->capacity, draft->length + length);
    if (!grown) {
        draft->out_of_memory = true;
        return;
    }
    draft->bytes = grown;
    memcpy(grown + draft->length, bytes, length);
    draft->length += length;
}

void draft_put(Draft *draft, const char *text) {
    draft_append(draft, text, strlen(text));
}

void draft_print(Draft *draft, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Phrase text = phrase_from_list(format, arguments);
    va_end(arguments);
    draft_put(draft, text.text);
}

void draft_put_xml(Draft *draft, const char *text) {
    for (; *text; text++) {
        if (strchr("&<>", *text))
            draft_put(draft, *text == '&' ? "&amp;" : *text == '<' ? "&lt;" : "&gt;");
        else
            draft_append(draft, text, 1);
    }
}

void draft_free(Draft *draft) {
    free(draft->bytes);
    *draft = (Draft){0};
}

Decimal decimal(double value) {
    const uint64_t thousandths = (uint64_t)rint(cs_clamp(fabs(value), 0, 1e15) * 1000);
    Decimal result = {"-"};
    decimal_write(result.text + (value < 0 && thousandths > 0), thousandths, 3);
    return result;
}
