// An animated GIF, which giflib encodes. A frame holds only the pixels that changed, in colours of its own,
// so what stands still is never painted again and cannot flicker.
#include "base/memory.h"
#include "core/geometry.h"
#include "paint/formats.h"
#include "paint/quantize.h"

#include <errno.h>
#include <gif_lib.h>
#include <string.h>

enum { UNCHANGED = 0, MOST_COLOURS = 256, RGB_BITS = 0xFFFFFF };
// In hundredths of a second. Browsers slow down anything shorter.
enum { LEAST_DELAY = 2, MOST_DELAY = 65535 };

// A slide is then 1280 by 720.
static const double GIF_PIXELS_PER_POINT = 4.0 / 3;

struct Gif {
    GifFileType *encoder;
    cairo_surface_t *before; // the last frame, in its true colours
    Quantizer quantizer;
    GifPixelType *line;
};

// Right and bottom lie outside it.
typedef struct {
    int left, top, right, bottom;
} Patch;

// Frames go straight to the file, as a long film would not fit in memory.
static int write_bytes(GifFileType *encoder, const GifByteType *bytes, int length) {
    Figure *const figure = encoder->UserData;
    if (fwrite(bytes, 1, (size_t)length, figure->file) == (size_t)length)
        return length;
    figure->write_error = errno;
    return 0;
}

static bool put_endless_loop(GifFileType *encoder) {
    static const GifByteType repeats[] = {1, 0, 0};
    return EGifPutExtensionLeader(encoder, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(encoder, 11, "NETSCAPE2.0") &&
           EGifPutExtensionBlock(encoder, sizeof repeats, repeats) && EGifPutExtensionTrailer(encoder);
}

static bool begin(Figure *figure, int width, int height) {
    Gif *const gif = figure->gif = NEW_ZEROED(Gif, 1);
    if (!gif)
        return false;
    gif->line = NEW_ARRAY(GifPixelType, (size_t)width);
    gif->encoder = EGifOpen(figure, write_bytes, NULL);
    if (!gif->line || !gif->encoder)
        return false;
    EGifSetGifVersion(gif->encoder, true);
    return EGifPutScreenDesc(gif->encoder, width, height, 8, 0, NULL) && put_endless_loop(gif->encoder);
}

static const uint32_t *row_of(cairo_surface_t *image, int y) {
    return image ? (const uint32_t *)cairo_image_surface_get_data(image) +
                       (ptrdiff_t)y * cairo_image_surface_get_stride(image) / 4
                 : NULL;
}

static bool has_changed(const uint32_t *row, const uint32_t *before, int x) {
    return !before || row[x] != before[x];
}

// Counts the colours of the changed pixels, and finds the patch that holds them: one pixel if there are none.
static bool survey(Gif *gif, cairo_surface_t *image, Patch *patch) {
    const int width = gif->encoder->SWidth, height = gif->encoder->SHeight;
    *patch = (Patch){width, height, 0, 0};
    for (int y = 0; y < height; y++) {
        const uint32_t *const row = row_of(image, y), *const before = row_of(gif->before, y);
        if (before && memcmp(row, before, (size_t)width * sizeof *row) == 0)
            continue;
        patch->top = y < patch->top ? y : patch->top;
        patch->bottom = y + 1;
        for (int x = 0; x < width; x++) {
            if (!has_changed(row, before, x))
                continue;
            const bool flat = x > 0 && x + 1 < width && row[x - 1] == row[x] && row[x + 1] == row[x];
            if (!quantizer_count(&gif->quantizer, row[x] & RGB_BITS, flat))
                return false;
            patch->left = x < patch->left ? x : patch->left;
            patch->right = x < patch->right ? patch->right : x + 1;
        }
    }
    if (patch->bottom == 0)
        *patch = (Patch){0, 0, 1, 1};
    return true;
}

static bool put_frame_head(Gif *gif, Patch patch, double seconds) {
    uint32_t chosen[MOST_COLOURS - 1];
    GifColorType colours[MOST_COLOURS] = {{0}};
    const size_t count = quantizer_choose(&gif->quantizer, chosen, COUNT_OF(chosen));
    for (size_t i = 0; i < count; i++)
        colours[i + 1] = (GifColorType){(GifByteType)(chosen[i] >> 16), (GifByteType)(chosen[i] >> 8),
                                        (GifByteType)chosen[i]};
    const int bits = GifBitSize((int)count + 1);
    const GraphicsControlBlock control = {DISPOSE_DO_NOT, false,
                                          (int)cs_clamp(rint(100 * seconds), LEAST_DELAY, MOST_DELAY),
                                          gif->before ? UNCHANGED : NO_TRANSPARENT_COLOR};
    GifByteType packed[4];
    return EGifPutExtension(gif->encoder, GRAPHICS_EXT_FUNC_CODE, (int)EGifGCBToExtension(&control, packed),
                            packed) &&
           EGifPutImageDesc(gif->encoder, patch.left, patch.top, patch.right - patch.left,
                            patch.bottom - patch.top, false,
                            &(ColorMapObject){1 << bits, bits, false, colours});
}

static bool put_frame(Gif *gif, cairo_surface_t *image, double seconds) {
    Patch patch;
    bool put =
        quantizer_begin(&gif->quantizer) && survey(gif, image, &patch) && put_frame_head(gif, patch, seconds);
    for (int y = put ? patch.top : 0; put && y < patch.bottom; y++) {
        const uint32_t *const row = row_of(image, y), *const before = row_of(gif->before, y);
        for (int x = patch.left; x < patch.right; x++)
            gif->line[x] = has_changed(row, before, x)
                               ? (GifPixelType)(1 + quantizer_nearest(&gif->quantizer, row[x] & RGB_BITS))
                               : UNCHANGED;
        put = EGifPutLine(gif->encoder, gif->line + patch.left, patch.right - patch.left);
    }
    return put;
}

void gif_page(Figure *figure, Marks *marks) {
    if (figure->status || figure->write_error)
        return;
    cairo_surface_t *const image =
        paint_image(figure, marks, figure->scale > 0 ? figure->scale : GIF_PIXELS_PER_POINT);
    const int width = cairo_image_surface_get_width(image), height = cairo_image_surface_get_height(image);
    if (!figure->status && !figure->gif && !begin(figure, width, height))
        figure->status = CAIRO_STATUS_NO_MEMORY;
    Gif *const gif = figure->gif;
    if (!figure->status && (width != gif->encoder->SWidth || height != gif->encoder->SHeight))
        figure->status = CAIRO_STATUS_INVALID_SIZE;
    if (!figure->status && !put_frame(gif, image, figure->page_seconds))
        figure->status = CAIRO_STATUS_NO_MEMORY;
    if (figure->status) {
        cairo_surface_destroy(image);
        return;
    }
    cairo_surface_destroy(gif->before);
    gif->before = image;
}

void gif_finish(Figure *figure) {
    Gif *const gif = figure->gif;
    if (!gif)
        return;
    if (gif->encoder)
        (void)EGifCloseFile(gif->encoder, NULL); // write_bytes notes a failure
    cairo_surface_destroy(gif->before);
    quantizer_free(&gif->quantizer);
    free(gif->line);
    free(gif);
}
