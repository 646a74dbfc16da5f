#include "desktop/glyphs.h"

#include "base/memory.h"
#include "core/shelf.h"

#include <SDL_ttf.h>
#include <string.h>

// SDL_ttf takes whole sizes; at a quarter of 72 dots to the inch they count quarter pixels.
enum { FACES = 48, ENTRIES = 8192, QUARTER_DPI = 18 };

typedef struct {
    TTF_Font *font;
    int key;
    const SystemFont *source;
} Face;

typedef struct {
    char *text;
    int key;
    TextImage image;
} CachedText;

struct Glyphs {
    TextRuler ruler;
    FontChooser chooser;
    double scale;
    Face faces[FACES];
    size_t oldest_face;
    CachedText entries[ENTRIES]; // by hash; a newcomer takes the place
};

static int key_of(const Glyphs *glyphs, Font font) {
    return (int)lround(font.size * glyphs->scale * 4) * 2 + (font.weight == BOLD);
}

static TTF_Font *face_for(Glyphs *glyphs, int key, const SystemFont *source) {
    for (size_t i = 0; i < FACES; i++)
        if (glyphs->faces[i].font && glyphs->faces[i].key == key && glyphs->faces[i].source == source)
            return glyphs->faces[i].font;
    const FontFiles *const files = &glyphs->chooser.files;
    SDL_RWops *const file = source ? SDL_RWFromFile(source->path, "rb")
                                   : SDL_RWFromConstMem(files->bytes[key % 2], (int)files->size[key % 2]);
    TTF_Font *const font =
        file ? TTF_OpenFontIndexDPIRW(file, 1, key / 2, source ? source->index : 0, QUARTER_DPI, QUARTER_DPI)
             : NULL;
    if (!font)
        return NULL;
    TTF_SetFontHinting(font, TTF_HINTING_LIGHT_SUBPIXEL);
    Face *const face = &glyphs->faces[glyphs->oldest_face++ % FACES];
    if (face->font)
        TTF_CloseFont(face->font);
    *face = (Face){font, key, source};
    return font;
}

// The typeface's mark for a missing character stands in for a font that does not open.
static TTF_Font *face_for_run(Glyphs *glyphs, int key, const TextRun *run) {
    TTF_Font *const face = face_for(glyphs, key, run->font);
    return face ? face : face_for(glyphs, key, NULL);
}

// The runs stand side by side on one baseline.
static bool measure_image(Glyphs *glyphs, int key, Weight weight, const char *text, TextImage *image) {
    int descent = 0;
    for (TextRun run; chooser_next_run(&glyphs->chooser, weight, &text, &run);) {
        TTF_Font *const face = face_for_run(glyphs, key, &run);
        int width, height;
        if (!face || TTF_SizeUTF8(face, run.text.text, &width, &height) != 0)
            return false;
        const int ascent = TTF_FontAscent(face);
        image->width += width;
        image->ascent = SDL_max(image->ascent, ascent);
        descent = SDL_max(descent, height - ascent);
    }
    image->height = image->ascent + descent;
    return true;
}

static void forget(CachedText *entry) {
    free(entry->text);
    free(entry->image.coverage);
    *entry = (CachedText){0};
}

static CachedText *entry_for(Glyphs *glyphs, Font font, const char *text) {
    const int key = key_of(glyphs, font);
    uint32_t hash = 2166136261U + (uint32_t)key * 977;
    for (const char *at = text; *at; at++)
        hash = (hash ^ (unsigned char)*at) * 16777619U;
    CachedText *const entry = &glyphs->entries[(hash ^ hash >> 15) % ENTRIES];
    if (entry->text && !entry->image.partial && entry->key == key && strcmp(entry->text, text) == 0)
        return entry;
    forget(entry);
    if (!measure_image(glyphs, key, font.weight, text, &entry->image))
        return NULL;
    entry->image.partial = glyphs->chooser.waiting;
    entry->key = key;
    entry->text = copy_text(text, strlen(text));
    return entry->text ? entry : NULL;
}

static double measure(TextRuler *ruler, Font font, const char *text) {
    Glyphs *const glyphs = (Glyphs *)ruler;
    const CachedText *const entry = entry_for(glyphs, font, text);
    return entry ? entry->image.width / glyphs->scale : 0;
}

static void copy_coverage(const SDL_Surface *surface, TextImage *image, int left, int top) {
    for (int y = SDL_max(0, -top); y < surface->h && top + y < image->height; y++) {
        const uint32_t *const row = (const uint32_t *)surface->pixels + (ptrdiff_t)y * surface->pitch / 4;
        uint8_t *const coverage = image->coverage + (ptrdiff_t)(top + y) * image->width;
        for (int x = 0; x < surface->w && left + x < image->width; x++)
            coverage[left + x] = (uint8_t)(row[x] >> 24);
    }
}

const TextImage *glyphs_render(Glyphs *glyphs, Font font, const char *text) {
    CachedText *const entry = entry_for(glyphs, font, text);
    if (!entry || entry->image.coverage)
        return entry ? &entry->image : NULL;
    TextImage *const image = &entry->image;
    image->coverage = NEW_ZEROED(uint8_t, (size_t)image->width * (size_t)image->height + sizeof(uint32_t));
    if (!image->coverage)
        return NULL;
    int left = 0;
    for (TextRun run; chooser_next_run(&glyphs->chooser, font.weight, &text, &run);) {
        TTF_Font *const face = face_for_run(glyphs, entry->key, &run);
        SDL_Surface *const surface =
            face ? TTF_RenderUTF8_Blended(face, run.text.text, (SDL_Color){255, 255, 255, 255}) : NULL;
        if (!surface)
            continue;
        copy_coverage(surface, image, left, image->ascent - TTF_FontAscent(face));
        left += surface->w;
        SDL_FreeSurface(surface);
    }
    return image;
}

FontChooser *glyphs_chooser(Glyphs *glyphs) {
    return &glyphs->chooser;
}

TextRuler *glyphs_ruler(Glyphs *glyphs, double scale) {
    glyphs->scale = scale;
    return &glyphs->ruler;
}

Glyphs *glyphs_open(FontFiles files) {
    if (TTF_Init() != 0)
        return NULL;
    Glyphs *const glyphs = NEW_ZEROED(Glyphs, 1);
    if (!glyphs) {
        TTF_Quit();
        SDL_OutOfMemory();
        return NULL;
    }
    glyphs->ruler.width = measure;
    glyphs->scale = 1;
    if (chooser_open(&glyphs->chooser, files))
        return glyphs;
    glyphs_close(glyphs);
    SDL_OutOfMemory();
    return NULL;
}

void glyphs_close(Glyphs *glyphs) {
    if (!glyphs)
        return;
    for (size_t i = 0; i < ENTRIES; i++)
        forget(&glyphs->entries[i]);
    for (size_t i = 0; i < FACES; i++)
        if (glyphs->faces[i].font)
            TTF_CloseFont(glyphs->faces[i].font);
    chooser_close(&glyphs->chooser);
    free(glyphs);
    TTF_Quit();
}
