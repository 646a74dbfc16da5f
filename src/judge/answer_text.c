// Any bytes become text that the tokens can be read from. Nothing is refused.
#include "base/memory.h"
#include "base/phrase.h"
#include "judge/answer_tokens.h"

typedef enum { BYTES_UTF8, BYTES_UTF16_LITTLE, BYTES_UTF16_BIG } Encoding;

typedef struct {
    const unsigned char *at, *end;
    Encoding encoding;
} Bytes;

static Encoding encoding_of(const unsigned char *bytes, size_t size) {
    if (size >= 2 && bytes[0] + bytes[1] == 0xFF + 0xFE)
        return bytes[0] == 0xFF ? BYTES_UTF16_LITTLE : BYTES_UTF16_BIG;
    const size_t pairs = cs_fewer(size / 2, 256);
    size_t little = 0, big = 0;
    for (size_t i = 0; i < pairs; i++) {
        little += bytes[2 * i] && !bytes[2 * i + 1];
        big += !bytes[2 * i] && bytes[2 * i + 1];
    }
    if (2 * little > pairs)
        return BYTES_UTF16_LITTLE;
    return 2 * big > pairs ? BYTES_UTF16_BIG : BYTES_UTF8;
}

// A byte that is not UTF-8 is taken as Latin-1. Returns 0 at the end.
static unsigned next_code(Bytes *bytes) {
    const size_t left = (size_t)(bytes->end - bytes->at);
    const unsigned char *const at = bytes->at;
    if (left < (bytes->encoding == BYTES_UTF8 ? 1U : 2U)) {
        bytes->at = bytes->end;
        return 0;
    }
    if (bytes->encoding != BYTES_UTF8) {
        bytes->at += 2;
        return bytes->encoding == BYTES_UTF16_LITTLE ? at[0] + 256U * at[1] : at[1] + 256U * at[0];
    }
    unsigned code = 0;
    const size_t length = utf8_decode((const char *)at, left, &code);
    bytes->at += length ? length : 1;
    return length ? code : at[0];
}

static void skip_escape(Bytes *bytes) {
    unsigned code = next_code(bytes);
    if (code == '(') {
        next_code(bytes);
    } else if (code == '[') {
        do
            code = next_code(bytes);
        while (code >= ' ' && code < '@');
    }
}

// Everything beyond ASCII that is left afterwards is a letter.
static unsigned simplified(unsigned code) {
    if (code == 0xFF0C || code == 0x3001) // these commas are never part of a number
        return ';';
    if (code > 0xFF00 && code < 0xFF5F) // full-width ASCII
        return code - 0xFF00 + ' ';
    if (code == 0x2212)
        return '-';
    if (code == 0x2026)
        return '~';
    if (code == 0xA0 || code == 0x202F || code == 0x2009 || code == 0x2019) // marks between thousands
        return '\'';
    const bool symbol = (code >= 0x7F && code < 0xC0 && code != 0xB5) || (code >= 0x2000 && code < 0x3040) ||
                        (code >= 0xD800 && code < 0xF900) || code >= 0xFE00;
    return symbol || code == '~' || (code < ' ' && code != '\n') ? ' ' : code;
}

static char *put_code(char *out, unsigned code) {
    if (code >= 0x800) {
        *out++ = (char)(0xE0 | code >> 12);
        *out++ = (char)(0x80 | (code >> 6 & 0x3F));
    } else if (code >= 0x80) {
        *out++ = (char)(0xC0 | code >> 6);
    }
    *out++ = (char)(code >= 0x80 ? 0x80 | (code & 0x3F) : code);
    return out;
}

char *plain_text(const char *bytes, size_t size) {
    char *const text = cs_allocate_zeroed(size + 1, 2);
    if (!text || size == 0)
        return text;
    const unsigned char *const start = (const unsigned char *)bytes;
    Bytes rest = {start, start + size, encoding_of(start, size)};
    char *out = text;
    for (unsigned last = 0, code; rest.at < rest.end; last = code) {
        code = next_code(&rest);
        if (code == 0x1B)
            skip_escape(&rest);
        else if (code != '\n' || last != '\r')
            out = put_code(out, code == '\r' ? '\n' : simplified(code));
    }
    return text;
}
