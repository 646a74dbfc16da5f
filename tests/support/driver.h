// The whole interface without a display, driven by plain input, in a scratch folder with settings of its own.
#ifndef COINSHELF_TESTS_SUPPORT_DRIVER_H
#define COINSHELF_TESTS_SUPPORT_DRIVER_H

#include "app/teach/caption.h"
#include "support/check.h"
#include "window/state.h"

extern Window *window;
extern Ui *ui; // the window's
extern App *app;
extern FrontEnd front_end; // it can do all that the desktop can, until a test changes it
extern char *clipboard;
extern size_t events_sent;
// While set, no time passes between events, so no background work comes in.
extern bool time_stands_still;

int driver_start(void **state);
int driver_stop(void **state);
#define UI_TEST(name) cmocka_unit_test_setup_teardown(name, driver_start, driver_stop)

// Draws a frame this much later.
void pass_time(double seconds);
// Until background work and animations are over.
void settle(void);

void open_text(const char *text);
void write_file(const char *path, const char *text);
Phrase file_text(const char *path);

void set_clipboard(const char *text);
// Lets a frame follow.
void send_input(Input input);
// A character's key also sends its text.
void press(Key key);
void type(const char *text);
void enter(const char *text);

// Runs a command as its menu item would.
void run(CommandId id);
// Drags the disk in one slot to the centre of that in another.
void drag_disk(size_t from, size_t to);
// Of the page that is shown. They last until the next call.
const Facts *shown_facts(void);
void point_at(Point point);
void button_down(Point point, int clicks);
void button_up(void);
void click(Point point);
void right_click(Point point);
void turn_wheel(float across, float up);
void drop_file(const char *path);

Point disk_centre(size_t slot);
// Whether the last frame has this within one of its lines of text.
bool on_screen(const char *part);
// Clicks the topmost text that is exactly this.
void click_on(const char *text);

// The shelf has these radii, and their span by the definition.
void check_shelf(const double *radius, size_t count);
#define assert_shelf(...)                                                                                    \
    check_shelf((const double[]){__VA_ARGS__}, sizeof((const double[]){__VA_ARGS__}) / sizeof(double))

#endif
