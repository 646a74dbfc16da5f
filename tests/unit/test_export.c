// Animated GIFs, as giflib reads them, and exports that run behind the window.
#define _POSIX_C_SOURCE 200809L

#include "app/workspace/timeline.h"
#include "base/memory.h"
#include "export/export.h"
#include "support/driver.h"

#include <cairo.h>
#include <errno.h>
#include <gif_lib.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static const char TRACE[] = "{\"shelves\": ["
                            "{\"caption\": \"Short.\", \"disks\": [9, 1, 4]},"
                            "{\"caption\": \"The small disk has moved to the right end, where it hides under "
                            "its large neighbour.\", \"disks\": [4, 9, 1]},"
                            "{\"caption\": \"Back.\", \"disks\": [9, 1, 4]}]}";
static const char MORPH[] = "{\"shelves\": [{\"show\": \"gaps\", \"disks\": [9, 4, 9]},"
                            "{\"show\": \"gaps, morph\", \"disks\": [9, 1, 9]}]}";

typedef struct {
    GifFileType *gif;
    int width, height, played;
    uint32_t *pixels; // as a viewer shows them
    int delay;        // of the latest frame, in hundredths of a second
    size_t painted;   // pixels, by that frame
} Film;

static Film film_open(const char *path) {
    GifFileType *const gif = DGifOpenFileName(path, NULL);
    assert_non_null(gif);
    assert_int_equal(DGifSlurp(gif), GIF_OK);
    return (Film){.gif = gif,
                  .width = gif->SWidth,
                  .height = gif->SHeight,
                  .pixels = NEW_ZEROED(uint32_t, (size_t)(gif->SWidth * gif->SHeight))};
}

static bool film_play(Film *film) {
    if (film->played == film->gif->ImageCount)
        return false;
    GraphicsControlBlock control;
    assert_int_equal(DGifSavedExtensionToGCB(film->gif, film->played, &control), GIF_OK);
    assert_int_equal(control.DisposalMode, DISPOSE_DO_NOT);
    const SavedImage *const frame = &film->gif->SavedImages[film->played++];
    const GifImageDesc place = frame->ImageDesc;
    film->delay = control.DelayTime;
    film->painted = 0;
    for (int i = 0; i < place.Width * place.Height; i++) {
        if (frame->RasterBits[i] == control.TransparentColor)
            continue;
        const GifColorType colour = place.ColorMap->Colors[frame->RasterBits[i]];
        film->pixels[(place.Top + i / place.Width) * film->width + place.Left + i % place.Width] =
            (uint32_t)(colour.Red << 16 | colour.Green << 8 | colour.Blue);
        film->painted++;
    }
    return true;
}

static void film_close(Film *film) {
    assert_int_equal(DGifCloseFile(film->gif, NULL), GIF_OK);
    free(film->pixels);
}

static uint32_t rgb(Colour colour) {
    return (uint32_t)(colour.red << 16 | colour.green << 8 | colour.blue);
}

// Stops at the share that the context points to.
static bool go_on_until(void *context, double share) {
    return share < *(double *)context;
}

static bool render_until(double share, RenderRequest request, const char *text, Phrase *error) {
    Phrase notes;
    request.source = (Source){SOURCE_TEXT, text};
    request.watcher = (Watcher){go_on_until, &share};
    return export_render(&request, error, &notes);
}

static void render(RenderRequest request, const char *text) {
    Phrase error;
    if (!render_until(INFINITY, request, text, &error))
        fail_msg("%s", error.text);
}

// Of the pixels in the colour of the disks.
static double mean_column(const Film *film) {
    double total = 0, count = 0;
    for (int i = 0; i < film->width * film->height; i++) {
        total += film->pixels[i] == rgb(light_theme.disk) ? i % film->width : 0;
        count += film->pixels[i] == rgb(light_theme.disk);
    }
    return total / count;
}

TEST(a_trace_glides_rests_and_loops) {
    render((RenderRequest){.output = "trace.gif", .overlays = "none"}, TRACE);
    Film film = film_open("trace.gif");
    const ExtensionBlock *const blocks = film.gif->SavedImages[0].ExtensionBlocks;
    assert_memory_equal(blocks[0].Bytes, "NETSCAPE2.0", 11);
    assert_memory_equal(blocks[1].Bytes, "\1\0\0", 3);
    int rests[3] = {0}, rest_count = 0, moves = 0;
    for (double before = NAN; film_play(&film);) {
        assert_in_range(film.delay, 2, 1000);
        if (film.delay > 4) {
            assert_in_range(rest_count, 0, 2);
            rests[rest_count++] = film.delay;
        }
        const double column = mean_column(&film);
        moves += fabs(column - before) > 0.1;
        before = column;
        assert_true(film.played == 1 || film.painted < (size_t)(film.width * film.height) / 3);
    }
    assert_int_equal(rest_count, 3);
    // Sixteen words take four seconds at 240 to the minute.
    assert_true(rests[0] >= 100 && rests[1] >= 400 && rests[2] > rests[0]);
    assert_true(moves >= 10);
    film_close(&film);
}

// The trace ends as it began, so whatever differs was left behind by the frames between.
TEST(movement_leaves_no_trail) {
    const char *const there_and_back = "{\"shelves\": [{\"disks\": [4, 9]}, {\"disks\": [9, 4]}, "
                                       "{\"disks\": [4, 9]}, {\"disks\": [9, 4]}]}";
    render((RenderRequest){.output = "trace.gif"}, there_and_back);
    Film film = film_open("trace.gif");
    const int count = film.width * film.height;
    uint32_t *second = NULL;
    while (film_play(&film))
        if (film.played > 1 && film.delay > 4 && !second)
            second = COPY_ARRAY(uint32_t, film.pixels, (size_t)count);
    assert_non_null(second);
    for (int i = 2; second && i + 2 < count; i++)
        if (memcmp(second + i - 2, second + i - 1, 4 * sizeof *second) == 0 &&
            (second[i] == rgb(light_theme.paper) || second[i] == rgb(light_theme.disk)))
            assert_int_equal(film.pixels[i], second[i]);
    free(second);
    film_close(&film);
}

TEST(a_morph_takes_many_small_steps) {
    render((RenderRequest){.output = "morph.gif"}, MORPH);
    Film film = film_open("morph.gif");
    int changing = 0, hundredths = 0;
    while (film_play(&film)) {
        changing += film.painted > 0;
        hundredths += film.delay > 4 ? 0 : film.delay;
    }
    assert_true(changing >= 50);
    assert_near(hundredths, 240, 8);
    film_close(&film);
}

// Of the green in a square of 24 points.
static double mean_green(const uint32_t *pixels, int width, int side, int column, int row) {
    double total = 0;
    for (int i = 0; i < side * side; i++)
        total += pixels[(row * side + i / side) * width + column * side + i % side] >> 8 & 0xFF;
    return total / (side * side);
}

static void assert_ends_as(const char *gif_path, int frames, const char *png_path) {
    Film film = film_open(gif_path);
    assert_int_equal(film.gif->ImageCount, frames);
    while (film_play(&film))
        continue;
    cairo_surface_t *const png = cairo_image_surface_create_from_png(png_path);
    const int width = cairo_image_surface_get_width(png);
    const uint32_t *const pixels = (const uint32_t *)cairo_image_surface_get_data(png);
    assert_near(cairo_image_surface_get_height(png), film.height * 1.5, 1.5);
    assert_int_equal(film.pixels[film.width * film.height - 1], rgb(light_theme.paper));
    for (int row = 0; row < film.height / 32; row++)
        for (int column = 0; column < film.width / 32; column++)
            assert_near(mean_green(film.pixels, film.width, 32, column, row),
                        mean_green(pixels, width, 48, column, row), 6);
    cairo_surface_destroy(png);
    film_close(&film);
}

static void start_export(const char *name) {
    press(WITH_CTRL | 'e');
    enter(name);
}

static void export_as(const char *name) {
    start_export(name);
    settle();
    assert_true(on_screen("Exported as"));
}

TEST(one_shelf_is_a_still_like_its_png) {
    render((RenderRequest){.output = "still.gif"}, "36 9 25 4");
    render((RenderRequest){.output = "still.png"}, "36 9 25 4");
    assert_ends_as("still.gif", 1, "still.png");
}

TEST(the_last_step_is_like_its_png) {
    open_text("36 9 25");
    press(WITH_SHIFT | 'g');
    export_as("steps.gif");
    timeline_go(app->shown, 2);
    export_as("last.png");
    // Each step rests for a frame, and the second and the third disk glide in.
    assert_ends_as("steps.gif", 3 + 2 * 11, "last.png");
}

// The clock is rounded in another way after each doubling.
TEST(a_gif_has_the_same_frames_whenever_it_is_made) {
    open_text("36 9");
    press(WITH_SHIFT | 'g');
    for (int doublings = 0; doublings < 5; doublings++) {
        pass_time(app->now);
        export_as(phrase("steps%d.gif", doublings).text);
        Film film = film_open(phrase("steps%d.gif", doublings).text);
        assert_int_equal(film.gif->ImageCount, 2 + 11);
        film_close(&film);
    }
}

static void assert_only_the_old_file_is_there(void) {
    Listing listing;
    assert_int_equal(folder_list(".", &listing), 0);
    assert_int_equal(listing.count, 1);
    listing_free(&listing);
    assert_string_equal(file_text("old.gif").text, "old");
}

TEST(a_cancelled_or_failed_gif_leaves_the_old_file) {
    const RenderRequest request = {.output = "old.gif"};
    Phrase error;
    write_file("old.gif", "old");
    assert_false(render_until(0.3, request, TRACE, &error));
    assert_string_equal(error.text, "old.gif was not written: cancelled");
    assert_only_the_old_file_is_there();

    struct rlimit limit;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &limit), 0);
    assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){40000, limit.rlim_max}), 0);
    const bool written = render_until(INFINITY, request, TRACE, &error);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &limit), 0);
    assert_false(written);
    assert_non_null(strstr(error.text, strerror(EFBIG)));
    assert_only_the_old_file_is_there();
}

static uint32_t paper_of(const char *path) {
    Film film = film_open(path);
    film_play(&film);
    const uint32_t paper = film.pixels[film.width * film.height - 1];
    film_close(&film);
    return paper;
}

TEST(a_figure_is_dark_only_when_asked) {
    open_text("36 9 25");
    app->settings.dark = true;
    export_as("light.gif");
    assert_int_equal(paper_of("light.gif"), rgb(light_theme.paper));
    press(WITH_CTRL | 'e');
    click_on("Dark");
    press(KEY_ESCAPE);
    export_as("dark.gif");
    assert_int_equal(paper_of("dark.gif"), rgb(dark_theme.paper));
}

static bool look_alike(const char *path, const char *other_path) {
    Film one = film_open(path), other = film_open(other_path);
    assert_true(film_play(&one) && film_play(&other));
    const bool alike = one.height == other.height &&
                       memcmp(one.pixels, other.pixels, (size_t)(one.width * one.height) * 4) == 0;
    film_close(&one);
    film_close(&other);
    return alike;
}

TEST(a_figure_has_no_halo_and_can_leave_out_the_caption) {
    open_text("36 9 25");
    export_as("plain.gif");
    open_text("{\"caption\": \"Three disks.\", \"disks\": [36, 9, 25]}");
    click(disk_centre(0));
    export_as("captioned.gif");
    assert_false(look_alike("plain.gif", "captioned.gif"));
    press(WITH_CTRL | 'e');
    click_on("Caption");
    press(KEY_ESCAPE);
    export_as("bare.gif");
    assert_true(look_alike("plain.gif", "bare.gif"));
}

TEST(an_export_is_of_the_shelf_as_it_was_when_it_began) {
    open_text("36 9 25 4 4");
    export_as("before.gif");
    start_export("during.gif");
    open_text("1 2");
    assert_true(look_alike("before.gif", "during.gif"));
}

// Its frames take seconds, and the events that follow take no time.
static void start_long_export(void) {
    write_file("old.gif", "old");
    app_begin_lesson(app, 1);
    start_export("old.gif");
    click_on("Replace");
    pass_time(0.3);
    assert_true(on_screen("Exporting old.gif"));
}

TEST(the_window_works_on_during_an_export_and_can_cancel_it) {
    start_long_export();
    press(KEY_PAGE_DOWN);
    assert_int_equal(app->shown->document.page, 1);
    click_on("Cancel");
    settle();
    assert_true(on_screen("old.gif was not written: cancelled"));
    assert_string_equal(file_text("old.gif").text, "old");
}

TEST(quitting_can_give_up_an_export) {
    start_long_export();
    press(WITH_CTRL | 'q');
    click_on("Stay");
    assert_false(window->quit || window_is_modal(window));
    press(WITH_CTRL | 'q');
    click_on("Quit without it");
    assert_true(window->quit);
    tasks_end(&app->tasks);
    assert_string_equal(file_text("old.gif").text, "old");
}

static void quit_while_exporting(const char *name) {
    open_text("36 9 25");
    time_stands_still = true;
    start_export(name);
    if (window_is_modal(window))
        click_on("Replace");
    press(WITH_CTRL | 'q');
    assert_true(!window->quit && on_screen("Quitting when this is done"));
    settle();
}

TEST(quitting_waits_for_an_export) {
    quit_while_exporting("last.pdf");
    assert_true(window->quit);
    assert_memory_equal(file_text("last.pdf").text, "%PDF", 4);
}

TEST(a_failed_export_keeps_the_window_from_quitting) {
    assert_int_equal(symlink("/dev/full", "full.pdf"), 0);
    quit_while_exporting("full.pdf");
    assert_true(!window->quit && !window_is_modal(window) && on_screen(strerror(ENOSPC)));
}

TEST(a_missing_folder_is_told_in_the_dialog) {
    open_text("36 9 25");
    start_export("missing/figure.gif");
    assert_true(window_is_modal(window) && !app->tasks.first && strstr(ui->problem.text, strerror(ENOENT)));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(a_trace_glides_rests_and_loops),
        UI_TEST(movement_leaves_no_trail),
        UI_TEST(a_morph_takes_many_small_steps),
        UI_TEST(one_shelf_is_a_still_like_its_png),
        UI_TEST(the_last_step_is_like_its_png),
        UI_TEST(a_gif_has_the_same_frames_whenever_it_is_made),
        UI_TEST(a_cancelled_or_failed_gif_leaves_the_old_file),
        UI_TEST(a_figure_is_dark_only_when_asked),
        UI_TEST(a_figure_has_no_halo_and_can_leave_out_the_caption),
        UI_TEST(an_export_is_of_the_shelf_as_it_was_when_it_began),
        UI_TEST(the_window_works_on_during_an_export_and_can_cancel_it),
        UI_TEST(quitting_can_give_up_an_export),
        UI_TEST(quitting_waits_for_an_export),
        UI_TEST(a_failed_export_keeps_the_window_from_quitting),
        UI_TEST(a_missing_folder_is_told_in_the_dialog),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
