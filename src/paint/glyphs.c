#include "paint/glyphs.h"

#include "base/memory.h"
#include "core/shelf.h"

#include <SDL_ttf.h>
#include <string.h>

// SDL_ttf takes whole sizes; at a quarter of 72 dots to the inch they count quarter pixels.
enum { FACES = 48, ENTRIES = 8192, QUARTER_DPI = 18 };

typedef struct {
    TTF_Font *font;
    int key;
} Face;

typedef struct {
    char *text;
    int key, width;
    TextImage image;
} Entry;

struct Glyphs {
    TextRuler ruler;
    FontFiles files;
    double scale;
    Face faces[FACES];
    size_t oldest_face;
    Entry entries[ENTRIES]; // by hash; a newcomer takes the place
};

static int key_of(const Glyphs *glyphs, Font font) {
    return (int)lround(font.size * glyphs->scale * 4) * 2 + (font.weight == BOLD);
}

static TTF_Font *face_for(Glyphs *glyphs, int key) {
    for (size_t i = 0; i < FACES; i++)
        if (glyphs->faces[i].font && glyphs->faces[i].key == key)
            return glyphs->faces[i].font;
    SDL_RWops *const file =
        SDL_RWFromConstMem(glyphs->files.bytes[key % 2], (int)glyphs->files.size[key % 2]);
    TTF_Font *const font = file ? TTF_OpenFontDPIRW(file, 1, key / 2, QUARTER_DPI, QUARTER_DPI) : NULL;
    if (!font)
        return NULL;
    TTF_SetFontHinting(font, TTF_HINTING_LIGHT_SUBPIXEL);
    Face *const face = &glyphs->faces[glyphs->oldest_face++ % FACES];
    if (face->font)
        TTF_CloseFont(face->font);
    *face = (Face){font, key};
    return font;
}

static void forget(Entry *entry) {
    free(entry->text);
    free(entry->image.coverage);
    *entry = (Entry){0};
}

static Entry *entry_for(Glyphs *glyphs, Font font, const char *text) {
    const int key = key_of(glyphs, font);
    uint32_t hash = 2166136261U + (uint32_t)key * 977;
    for (const char *at = text; *at; at++)
        hash = (hash ^ (unsigned char)*at) * 16777619U;
    Entry *const entry = &glyphs->entries[(hash ^ hash >> 15) % ENTRIES];
    if (entry->text && entry->key == key && strcmp(entry->text, text) == 0)
        return entry;
    forget(entry);
    TTF_Font *const face = face_for(glyphs, key);
    if (!face || TTF_SizeUTF8(face, text, &entry->width, NULL) != 0)
        return NULL;
    entry->key = key;
    entry->text = copy_text(text, strlen(text));
    return entry->text ? entry : NULL;
}

static double measure(TextRuler *ruler, Font font, const char *text) {
    Glyphs *const glyphs = (Glyphs *)ruler;
    const Entry *const entry = entry_for(glyphs, font, text);
    return entry ? entry->width / glyphs->scale : 0;
}

const TextImage *glyphs_render(Glyphs *glyphs, Font font, const char *text) {
    Entry *const entry = entry_for(glyphs, font, text);
    if (!entry || entry->image.coverage)
        return entry ? &entry->image : NULL;
    TTF_Font *const face = face_for(glyphs, entry->key);
    SDL_Surface *const surface =
        face ? TTF_RenderUTF8_Blended(face, text, (SDL_Color){255, 255, 255, 255}) : NULL;
    if (!surface)
        return NULL;
    uint8_t *coverage = NEW_ARRAY(uint8_t, (size_t)surface->w * (size_t)surface->h);
    entry->image = (TextImage){coverage, surface->w, surface->h, TTF_FontAscent(face)};
    for (int y = 0; coverage && y < surface->h; y++) {
        const uint32_t *const row = (const uint32_t *)surface->pixels + (ptrdiff_t)y * surface->pitch / 4;
        for (int x = 0; x < surface->w; x++)
            *coverage++ = (uint8_t)(row[x] >> 24);
    }
    SDL_FreeSurface(surface);
    return coverage ? &entry->image : NULL;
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
    glyphs->files = files;
    glyphs->scale = 1;
    return glyphs;
}

void glyphs_close(Glyphs *glyphs) {
    if (!glyphs)
        return;
    for (size_t i = 0; i < ENTRIES; i++)
        forget(&glyphs->entries[i]);
    for (size_t i = 0; i < FACES; i++)
        if (glyphs->faces[i].font)
            TTF_CloseFont(glyphs->faces[i].font);
    free(glyphs);
    TTF_Quit();
}
