// Footpoints that were printed with few digits make touching disks seem to overlap. This estimates from the
// digits in a file how far printing may have moved its numbers, so that a check can allow that much and no
// more.
#ifndef COINSHELF_IO_READ_ROUNDING_H
#define COINSHELF_IO_READ_ROUNDING_H

#include "base/slice.h"

// Half a unit of the third decimal. Footpoints with fewer decimals were typed by someone who means them.
#define MOST_X_ROUNDING 0.5e-3

// What the footpoints and radii of one shelf have shown so far. Start from {0}.
typedef struct {
    int decimals, significant; // the most that an x has
    int radius_decimals;       // the same for a radius, without the zeros at its end
    double farthest, least_radius, greatest_radius;
    bool long_enough_for_float, not_float;
} Printing;

void printing_add(Printing *printing, double x, Slice x_text, double radius, Slice radius_text);
// 0 if the footpoints look exact.
double printing_rounding(const Printing *printing);

// Half a unit of the last digit; 0 for a fraction such as 9/2.
double claim_rounding_of(Slice text);
// With the zeros at its end that give this rounding again.
Phrase claim_text(double span, double rounding);

#endif
