// What the page's JavaScript does for the C program. build/imports.js hands each call to the method of the
// same name in main.js or painter.js. None of them calls back into C before it returns.
#ifndef COINSHELF_WEB_HOST_H
#define COINSHELF_WEB_HOST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Lengths are in points, and a colour is 0xRRGGBBAA.
double host_measure(const char *text, double size, bool bold);
// Begins a picture: on the screen, or in an image of its own.
void host_begin(double width, double height, double scale, bool on_screen);
void host_clip(double x, double y, double width, double height);
// Each of the next four makes a path, for host_fill and host_stroke.
void host_box(double x, double y, double width, double height, double corner);
void host_circle(double x, double y, double radius);
void host_line(double from_x, double from_y, double to_x, double to_y);
void host_ramp(double from_x, double from_y, double to_x, double to_y, double floor);
void host_fill(uint32_t colour);
void host_stroke(uint32_t colour, double width, double dash_on, double dash_off);
void host_text(const char *text, double left, double baseline, double size, bool bold, uint32_t colour);

// Makes a PNG of the image that was just painted, and returns its size, or 0 on failure.
size_t host_encode_picture(void);
void host_take_picture(unsigned char *bytes);

// What a frame holds besides its picture. The caret is in CSS pixels, and `wait` in seconds.
void host_describe(const char *title, const char *headline, const char *caption, const char *notice,
                   const char *cursor);
void host_place_field(unsigned field, double x, double y, double height);
// The stamp changes with the work that is to be stored. `busy` says that storing should wait, as during a
// drag.
void host_follow(double wait, bool presenting, uint32_t stamp, bool busy);

// Asks for a frame.
void host_wake(void);
// Says when the jobs next need time, in seconds.
void host_schedule_work(double wait);

void host_add_font(const unsigned char *bytes, size_t size, bool bold);
void host_copy(const char *text);
// Returns false if the page's address is that of a file.
bool host_copy_link(const char *fragment);
void host_request_paste(void);
void host_request_file(void);
void host_download(const char *name, const unsigned char *bytes, size_t size);

// Answers web_store. The text is NULL when out of memory.
void host_store_work(const char *text);
// Returns whether the browser has kept them.
bool host_store_look(bool dark, double scale);
void host_start_again(void);

#endif
