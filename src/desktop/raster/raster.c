#include "desktop/raster/raster.h"

#include "base/memory.h"
#include "base/random.h"
#include "core/geometry.h"
#include "desktop/raster/tile.h"

// A shape that reaches a tile.
struct TileEntry {
    uint32_t outline;
    uint32_t next; // in the same tile, or CS_NONE
    bool fills;    // the whole tile
};

struct TileList {
    Colour ground;        // opaque, under all entries
    uint32_t first, last; // or CS_NONE
    uint64_t hash, shown; // of the list, and of the one that the bitmap shows
};

typedef struct {
    PixelBox screen;
    int columns, rows;
} Tiling;

static Tiling tiling_of(Bitmap bitmap) {
    return (Tiling){{0, 0, bitmap.width, bitmap.height},
                    (bitmap.width + TILE_WIDTH - 1) / TILE_WIDTH,
                    (bitmap.height + TILE_HEIGHT - 1) / TILE_HEIGHT};
}

static PixelBox place_of(const Tiling *tiling, int column, int row) {
    return pixel_boxes_meet(tiling->screen, (PixelBox){column * TILE_WIDTH, row * TILE_HEIGHT,
                                                       (column + 1) * TILE_WIDTH, (row + 1) * TILE_HEIGHT});
}

static uint64_t colour_hash(Colour colour) {
    uint32_t bits;
    memcpy(&bits, &colour, sizeof bits);
    return bits;
}

static void start_list(TileList *list, Colour ground) {
    *list = (TileList){ground, CS_NONE, CS_NONE, colour_hash(ground), list->shown};
}

// Within a fill only the colour matters, so the inside of a moving disk is not painted again.
static bool add_to_list(Raster *raster, TileList *list, uint32_t index, Reach reach) {
    const Outline *const outline = &raster->outlines[index];
    if (reach == REACH_FILL && outline->shape.fill.alpha == 0xFF) {
        start_list(list, outline->shape.fill);
        return true;
    }
    TileEntry *const entries =
        GROW_ARRAY(TileEntry, raster->entries, &raster->entry_capacity, raster->entry_count + 1);
    if (!entries)
        return false;
    raster->entries = entries;
    const uint32_t added = (uint32_t)raster->entry_count++;
    entries[added] = (TileEntry){index, CS_NONE, reach == REACH_FILL};
    *(list->last == CS_NONE ? &list->first : &entries[list->last].next) = added;
    list->last = added;
    list->hash = cs_scramble(cs_scramble(list->hash) +
                             (reach == REACH_FILL ? colour_hash(outline->shape.fill) : outline->hash));
    return true;
}

static bool share_out(Raster *raster, const Tiling *tiling, uint32_t index) {
    const PixelBox bounds = raster->outlines[index].bounds;
    for (int row = bounds.top / TILE_HEIGHT; row * TILE_HEIGHT < bounds.bottom; row++) {
        for (int column = bounds.left / TILE_WIDTH; column * TILE_WIDTH < bounds.right; column++) {
            const Reach reach = outline_reach(&raster->outlines[index], place_of(tiling, column, row));
            if (reach != REACH_NONE &&
                !add_to_list(raster, &raster->lists[row * tiling->columns + column], index, reach))
                return false;
        }
    }
    return true;
}

static PixelBox clip_of(Rect rect, double scale, PixelBox screen) {
    return pixel_box(rint(rect.x * scale), rint(rect.y * scale), rint(rect_right(rect) * scale),
                     rint(rect_bottom(rect) * scale), screen);
}

static bool make_lists(Raster *raster, const Tiling *tiling, const Canvas *canvas, Glyphs *glyphs) {
    Outline *const outlines =
        GROW_ARRAY(Outline, raster->outlines, &raster->outline_capacity, canvas->count + 1);
    if (!outlines)
        return false;
    raster->outlines = outlines;
    raster->entry_count = 0;
    for (int i = 0; i < tiling->columns * tiling->rows; i++)
        start_list(&raster->lists[i], (Colour){0, 0, 0, 0xFF});
    PixelBox clip = clip_of(canvas->bounds, raster->scale, tiling->screen);
    for (uint32_t i = 0; i < canvas->count; i++) {
        const Shape *const shape = &canvas->shapes[i];
        if (shape->kind == SHAPE_CLIP)
            clip = clip_of(shape->box.rect, raster->scale, tiling->screen);
        if (pixel_box_empty(clip))
            continue;
        outlines[i] = outline_of(canvas, shape, glyphs, raster->scale, clip);
        if (!pixel_box_empty(outlines[i].bounds) && !share_out(raster, tiling, i))
            return false;
    }
    return true;
}

static void paint_list(const Raster *raster, const TileList *list, Tile *tile, Glyphs *glyphs) {
    tile_fill(tile, list->ground);
    for (uint32_t at = list->first; at != CS_NONE; at = raster->entries[at].next) {
        const Outline *const outline = &raster->outlines[raster->entries[at].outline];
        if (raster->entries[at].fills)
            tile_fill(tile, outline->shape.fill);
        else
            tile_paint(tile, outline, glyphs);
    }
    const PixelBox place = tile->place;
    for (int y = place.top; y < place.bottom; y++)
        memcpy(raster->bitmap.pixels + (ptrdiff_t)y * raster->bitmap.stride + place.left,
               tile->rows[y - place.top], (size_t)(place.right - place.left) * sizeof(uint32_t));
}

static PixelBox joined(PixelBox a, PixelBox b) {
    return pixel_box_empty(a) ? b
                              : (PixelBox){a.left < b.left ? a.left : b.left, a.top,
                                           a.right > b.right ? a.right : b.right, b.bottom};
}

bool raster_paint(Raster *raster, const Canvas *canvas, Glyphs *glyphs, double scale, Bitmap bitmap) {
    const Tiling tiling = tiling_of(bitmap);
    const Bitmap before = raster->bitmap;
    const bool remembered = before.pixels == bitmap.pixels && before.width == bitmap.width &&
                            before.height == bitmap.height && before.stride == bitmap.stride &&
                            raster->scale == scale;
    const size_t count = (size_t)tiling.columns * (size_t)tiling.rows;
    TileList *const lists = GROW_ARRAY(TileList, raster->lists, &raster->list_capacity, count + 1);
    raster_forget(raster);
    raster->changed = (PixelBox){0};
    if (!lists)
        return false;
    if (!remembered)
        memset(lists, 0, count * sizeof *lists);
    raster->lists = lists;
    raster->scale = scale;
    if (!make_lists(raster, &tiling, canvas, glyphs))
        return false;
    raster->bitmap = bitmap;
    Tile tile = {0};
    for (int row = 0; row < tiling.rows; row++) {
        for (int column = 0; column < tiling.columns; column++) {
            TileList *const list = &lists[row * tiling.columns + column];
            if (remembered && list->hash == list->shown)
                continue;
            tile.place = place_of(&tiling, column, row);
            paint_list(raster, list, &tile, glyphs);
            list->shown = list->hash;
            raster->changed = joined(raster->changed, tile.place);
        }
    }
    return true;
}

void raster_forget(Raster *raster) {
    raster->bitmap = (Bitmap){0};
}

void raster_free(Raster *raster) {
    free(raster->lists);
    free(raster->outlines);
    free(raster->entries);
    *raster = (Raster){0};
}
