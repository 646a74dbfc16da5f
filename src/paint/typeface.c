#include "paint/typeface.h"

#include "paint/marks.h"

#include <cairo-ft.h>

static const cairo_user_data_key_t LIBRARY_KEY;

static void release_library(void *library) {
    FT_Done_FreeType(library);
}

// Cairo's caches keep a face for as long as they like, so each face owns the FreeType it was made by.
static cairo_font_face_t *open_face(const unsigned char *bytes, size_t size) {
    FT_Library library = NULL;
    FT_Face source = NULL;
    if (FT_Init_FreeType(&library) != 0)
        return NULL;
    if (FT_New_Memory_Face(library, bytes, (FT_Long)size, 0, &source) == 0) {
        cairo_font_face_t *const face = cairo_ft_font_face_create_for_ft_face(source, FT_LOAD_NO_HINTING);
        if (cairo_font_face_set_user_data(face, &LIBRARY_KEY, library, release_library) ==
            CAIRO_STATUS_SUCCESS)
            return face;
        cairo_font_face_destroy(face);
    }
    release_library(library);
    return NULL;
}

void typeface_select(const Typeface *typeface, cairo_t *context, Font font) {
    cairo_font_options_t *const options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_set_font_options(context, options);
    cairo_font_options_destroy(options);
    cairo_set_font_face(context, typeface->faces[font.weight]);
    cairo_set_font_size(context, font.size);
}

static double measure(TextRuler *ruler, Font font, const char *text) {
    const Typeface *const typeface = (const Typeface *)ruler;
    cairo_text_extents_t extents;
    typeface_select(typeface, typeface->measurer, font);
    cairo_text_extents(typeface->measurer, printable_text(text).text, &extents);
    return extents.x_advance;
}

bool typeface_open(Typeface *typeface, FontFiles files) {
    cairo_surface_t *const surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    *typeface = (Typeface){{measure},
                           {open_face(files.bytes[REGULAR], files.size[REGULAR]),
                            open_face(files.bytes[BOLD], files.size[BOLD])},
                           cairo_create(surface)};
    cairo_surface_destroy(surface);
    return typeface->faces[REGULAR] && typeface->faces[BOLD] &&
           cairo_status(typeface->measurer) == CAIRO_STATUS_SUCCESS;
}

void typeface_close(Typeface *typeface) {
    cairo_destroy(typeface->measurer);
    cairo_font_face_destroy(typeface->faces[REGULAR]);
    cairo_font_face_destroy(typeface->faces[BOLD]);
}
