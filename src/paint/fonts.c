#include "paint/fonts.h"

#include <ft2build.h>
#include <string.h>
#include FT_FREETYPE_H

// Both weights of the typeface have the same characters.
bool chooser_open(FontChooser *chooser, FontFiles files) {
    *chooser = (FontChooser){.files = files};
    return FT_Init_FreeType(&chooser->library) == 0 &&
           FT_New_Memory_Face(chooser->library, files.bytes[REGULAR], (FT_Long)files.size[REGULAR], 0,
                              &chooser->typeface) == 0;
}

void chooser_close(FontChooser *chooser) {
    if (chooser->library)
        FT_Done_FreeType(chooser->library);
}

static bool choose(FontChooser *chooser, unsigned code, Weight weight, const SystemFont **font) {
    *font = NULL;
    if (code < 0xA0 || FT_Get_Char_Index(chooser->typeface, code) != 0)
        return true;
    if (!chooser->files.find(code, weight, font)) {
        chooser->waiting = true;
        return false;
    }
    if (!*font && !chooser->missing)
        chooser->missing = code;
    return true;
}

bool chooser_next_run(FontChooser *chooser, Weight weight, const char **text, TextRun *run) {
    size_t used = 0;
    for (size_t left = strlen(*text); left > 0 && used + 4 < PHRASE_BYTES;) {
        unsigned code = 0;
        const size_t decoded = utf8_decode(*text, left, &code), length = decoded ? decoded : 1;
        const SystemFont *font;
        if (choose(chooser, code, weight, &font)) {
            if (used > 0 && font != run->font)
                break;
            run->font = font;
            memcpy(run->text.text + used, *text, length);
            used += length;
        }
        *text += length;
        left -= length;
    }
    run->text.text[used] = '\0';
    return used > 0;
}

Phrase missing_font_note(unsigned code) {
    return phrase("Some characters cannot be drawn: no font was found for U+%04X. For Chinese, Japanese and "
                  "Korean, install one such as Noto Sans CJK, and start Coinshelf again.",
                  code);
}
