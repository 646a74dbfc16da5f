#include "paint/typeface.h"

#include "paint/marks.h"

#include <cairo-ft.h>
#include <string.h>

static const cairo_user_data_key_t LIBRARY_KEY;

static void release_library(void *library) {
    FT_Done_FreeType(library);
}

// Cairo's caches keep a face for as long as they like, so each face owns the FreeType it was made by.
static cairo_font_face_t *open_face(FT_Open_Args file, int index) {
    FT_Library library = NULL;
    FT_Face source = NULL;
    if (FT_Init_FreeType(&library) != 0)
        return NULL;
    if (FT_Open_Face(library, &file, index, &source) == 0) {
        cairo_font_face_t *const face = cairo_ft_font_face_create_for_ft_face(source, FT_LOAD_NO_HINTING);
        if (cairo_font_face_set_user_data(face, &LIBRARY_KEY, library, release_library) ==
            CAIRO_STATUS_SUCCESS)
            return face;
        cairo_font_face_destroy(face);
    }
    release_library(library);
    return NULL;
}

static cairo_font_face_t *open_builtin(FontFiles files, Weight weight) {
    return open_face((FT_Open_Args){.flags = FT_OPEN_MEMORY,
                                    .memory_base = files.bytes[weight],
                                    .memory_size = (FT_Long)files.size[weight]},
                     0);
}

// The typeface's mark for a missing character stands in for a font that does not open.
static cairo_font_face_t *face_for(Typeface *typeface, Weight weight, const SystemFont *source) {
    if (!source)
        return typeface->faces[weight];
    cairo_font_face_t **const face = &typeface->system_faces[source->number];
    if (!*face)
        *face = open_face((FT_Open_Args){.flags = FT_OPEN_PATHNAME, .pathname = source->path}, source->index);
    return *face ? *face : typeface->faces[weight];
}

// Without hinting, so that a text has the same width on every surface.
static void select_font(Typeface *typeface, cairo_t *context, Font font, const SystemFont *source) {
    cairo_font_options_t *const options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_set_font_options(context, options);
    cairo_font_options_destroy(options);
    cairo_set_font_face(context, face_for(typeface, font.weight, source));
    cairo_set_font_size(context, font.size);
}

void typeface_show(Typeface *typeface, cairo_t *context, Font font, const char *text) {
    for (TextRun run; chooser_next_run(&typeface->chooser, font.weight, &text, &run);) {
        select_font(typeface, context, font, run.font);
        cairo_show_text(context, run.text.text);
    }
}

// Leaves the run's font selected in the measurer.
static double run_width(Typeface *typeface, Font font, const TextRun *run) {
    cairo_text_extents_t extents;
    select_font(typeface, typeface->measurer, font, run->font);
    cairo_text_extents(typeface->measurer, run->text.text, &extents);
    return extents.x_advance;
}

static double measure(TextRuler *ruler, Font font, const char *text) {
    Typeface *const typeface = (Typeface *)ruler;
    const Phrase printable = printable_text(text);
    const char *rest = printable.text;
    double width = 0;
    for (TextRun run; chooser_next_run(&typeface->chooser, font.weight, &rest, &run);)
        width += run_width(typeface, font, &run);
    return width;
}

cairo_path_t *typeface_outline(Typeface *typeface, Font font, const char *character, double *advance) {
    unsigned code = 0;
    utf8_decode(character, strlen(character), &code);
    TextRun run;
    if (!chooser_next_run(&typeface->chooser, font.weight, &character, &run) ||
        (!run.font && FT_Get_Char_Index(typeface->chooser.typeface, code) == 0))
        return NULL;
    *advance = run_width(typeface, font, &run);
    cairo_new_path(typeface->measurer);
    cairo_text_path(typeface->measurer, run.text.text);
    return cairo_copy_path(typeface->measurer);
}

bool typeface_open(Typeface *typeface, FontFiles files) {
    cairo_surface_t *const surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    *typeface = (Typeface){.ruler = {measure},
                           .faces = {open_builtin(files, REGULAR), open_builtin(files, BOLD)},
                           .measurer = cairo_create(surface)};
    cairo_surface_destroy(surface);
    return chooser_open(&typeface->chooser, files) && typeface->faces[REGULAR] && typeface->faces[BOLD] &&
           cairo_status(typeface->measurer) == CAIRO_STATUS_SUCCESS;
}

void typeface_close(Typeface *typeface) {
    cairo_destroy(typeface->measurer);
    cairo_font_face_destroy(typeface->faces[REGULAR]);
    cairo_font_face_destroy(typeface->faces[BOLD]);
    for (size_t i = 0; i < MOST_SYSTEM_FONTS; i++)
        cairo_font_face_destroy(typeface->system_faces[i]);
    chooser_close(&typeface->chooser);
}
