// Which part of the shelf is in view. The camera is either fitted, and then follows the shelf by itself and
// eases to each new size, or zoomed, and then stays where the user put it. It knows only extents and layouts;
// viewport.h points it at a workspace's disks.
#ifndef COINSHELF_APP_VIEW_CAMERA_H
#define COINSHELF_APP_VIEW_CAMERA_H

#include "scene/view.h"

// {0} is fitted.
typedef struct {
    bool zoomed;
    View view;          // while zoomed
    Extent fit, wanted; // what the fitted view holds now, and what it is easing towards
    Extent easing_from;
    double slid, easing_slid; // how far a resize has slid the fitted view along the shelf: now, and at first
    double easing_since;
    size_t held_rows; // of the layout, while the pointer holds something; or 0
} Camera;

View camera_view(const Camera *camera, const SceneLayout *layout);

// Refits to the content, unless the fit is still good: a view that shifts at every drop is hard to read.
void camera_follow(Camera *camera, Extent content, double now);
// Fits at once.
void camera_fit(Camera *camera, Extent content);
// Eases to the exact fit.
void camera_refit(Camera *camera, Extent content, double now);
// Moves the view along the shelf. A fitted one stays fitted, and eases back after camera_let_go.
void camera_slide(Camera *camera, double distance);
// The pointer no longer holds anything.
void camera_let_go(Camera *camera, double now);
// Returns whether it is still moving.
bool camera_ease(Camera *camera, double now);

void camera_zoom(Camera *camera, const SceneLayout *layout, Point at, double factor);
void camera_pan(Camera *camera, const SceneLayout *layout, Point by);
// Puts a distance along the shelf in the middle. A zoom of 0 keeps the present one.
void camera_centre(Camera *camera, const SceneLayout *layout, double distance, double zoom);

// The part of a movement that is still to go, this long after it began: from 1 to 0.
double easing_remaining(double seconds);
// The part that is done of a movement that starts and stops gently, at this share of its time.
double easing_both_ends(double time);

#endif
