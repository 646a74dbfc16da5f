#include "export/fonts.h"

#include "base/memory.h"
#include "io/assets.h"
#include "system/threads.h"

#include <fontconfig/fontconfig.h>
#include <stdatomic.h>
#include <string.h>

enum { CHARACTERS = 0x110000, PAGE_CHARACTERS = 32 * FC_CHARSET_MAP_SIZE };

// Written once, before `listed` is set, and kept until the program ends.
static struct {
    SystemFont fonts[MOST_SYSTEM_FONTS];
    size_t count;
    uint16_t choice[2][CHARACTERS]; // by Weight: a font's number plus one, or 0
} catalogue;
static atomic_bool listed;

static bool has_property(const FcPattern *font, const char *name) {
    FcBool value;
    return FcPatternGetBool(font, name, 0, &value) == FcResultMatch && value;
}

// Gives the next font those of these characters that have none yet, and says whether there were any.
static bool claim_characters(const FcCharSet *characters, uint16_t *choice) {
    bool claimed = false;
    FcChar32 map[FC_CHARSET_MAP_SIZE], next;
    for (FcChar32 first = FcCharSetFirstPage(characters, map, &next); first < CHARACTERS;
         first = FcCharSetNextPage(characters, map, &next))
        for (FcChar32 i = 0; i < PAGE_CHARACTERS; i++)
            if ((map[i / 32] >> i % 32 & 1) && !choice[first + i]) {
                choice[first + i] = (uint16_t)(catalogue.count + 1);
                claimed = true;
            }
    return claimed;
}

// Text is painted as outlines in one colour. A variable font is listed again for each of its named weights.
static void consider(const FcPattern *font, Weight weight) {
    FcChar8 *file;
    FcCharSet *characters;
    int index;
    if (!has_property(font, FC_OUTLINE) || has_property(font, FC_COLOR) || has_property(font, FC_VARIABLE) ||
        FcPatternGetString(font, FC_FILE, 0, &file) != FcResultMatch ||
        FcPatternGetInteger(font, FC_INDEX, 0, &index) != FcResultMatch ||
        FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) != FcResultMatch)
        return;
    char *const path = COPY_ARRAY(char, file, strlen((const char *)file) + 1);
    if (path && claim_characters(characters, catalogue.choice[weight])) {
        catalogue.fonts[catalogue.count] = (SystemFont){path, index, catalogue.count};
        catalogue.count++;
    } else {
        free(path);
    }
}

// In the order that the user's language and settings prefer.
static void list_weight(FcConfig *settings, Weight weight) {
    FcPattern *const wish =
        FcNameParse((const FcChar8 *)(weight == BOLD ? "sans\\-serif:bold" : "sans\\-serif:regular"));
    if (!wish)
        return;
    FcConfigSubstitute(settings, wish, FcMatchPattern);
#if FC_VERSION >= 21700
    // The older call would load the settings and the fonts a second time, to learn the user's language.
    FcConfigSetDefaultSubstitute(settings, wish);
#else
    FcDefaultSubstitute(wish);
#endif
    FcResult result;
    FcFontSet *const sorted = FcFontSort(settings, wish, FcFalse, NULL, &result);
    for (int i = 0; sorted && i < sorted->nfont && catalogue.count < MOST_SYSTEM_FONTS; i++)
        consider(sorted->fonts[i], weight);
    if (sorted)
        FcFontSetDestroy(sorted);
    FcPatternDestroy(wish);
}

static void list_fonts(void) {
    FcConfig *const settings = FcInitLoadConfigAndFonts();
    if (settings) {
        list_weight(settings, REGULAR);
        list_weight(settings, BOLD);
        FcConfigDestroy(settings);
    }
    listed = true;
}

static void *await_list(void *unused) {
    static CsOnce once = CS_ONCE_START;
    cs_run_once(&once, list_fonts);
    return unused;
}

static bool find(unsigned code, Weight weight, const SystemFont **font) {
    await_list(NULL);
    const uint16_t choice = catalogue.choice[weight][code];
    *font = choice ? &catalogue.fonts[choice - 1] : NULL;
    return true;
}

// The thread is detached, so that quitting does not wait for it either.
static bool find_without_waiting(unsigned code, Weight weight, const SystemFont **font) {
    static bool started;
    CsThread thread;
    if (!started && cs_thread_start(&thread, await_list, NULL)) {
        cs_thread_detach(&thread);
        started = true;
    }
    return (listed || !started) && find(code, weight, font);
}

FontFiles builtin_fonts(void) {
    const Asset *const regular = asset_find("fonts/Inter-Regular.otf");
    const Asset *const bold = asset_find("fonts/Inter-SemiBold.otf");
    return (FontFiles){{regular->bytes, bold->bytes}, {regular->size, bold->size}, find};
}

FontFiles fonts_without_waiting(void) {
    FontFiles files = builtin_fonts();
    files.find = find_without_waiting;
    return files;
}
