#include "scene/theme.h"

#define RGB(hex)                                                                                             \
    { (hex) >> 16, (hex) >> 8 & 0xFF, (hex)&0xFF, 0xFF }

const Theme light_theme = {
    .paper = RGB(0xFBFBF9),
    .panel = RGB(0xFFFFFF),
    .raised = RGB(0xF1F3F6),
    .rule = RGB(0xDDE1E7),
    .shadow = {20, 28, 44, 60},
    .ink = RGB(0x1D2430),
    .soft_ink = RGB(0x5C677B),
    .faint_ink = RGB(0xA9B0BC),
    .accent = RGB(0x0072B2),
    .accent_wash = RGB(0xE1EFF9),
    .on_accent = RGB(0xFFFFFF),
    .plank = RGB(0xCBB694),
    .gap = RGB(0xEAE5F0),
    .gap_ink = RGB(0x9686B5),
    .support = RGB(0xB87BAD),
    .bound_ink = RGB(0x96548B),
    .disk = RGB(0xD0E5F5),
    .hidden = RGB(0xFBE19B),
    .hidden_ink = RGB(0xA87900),
    .hidden_wash = RGB(0xFDF4D9),
    .fault = RGB(0xC4162A),
    .fault_wash = RGB(0xFDE7E8),
    .good = RGB(0x007A59),
    .good_wash = RGB(0xE0F4EC),
    .track = {RGB(0x0072B2), RGB(0xD55E00), RGB(0x008F68), RGB(0x38404E), RGB(0xA8488A), RGB(0x8A6A00),
              RGB(0x6A55C2), RGB(0x1F8FA8), RGB(0x5B7F1B), RGB(0x8C4A2F), RGB(0x2F3FA0), RGB(0x7A2A66)},
};

const Theme dark_theme = {
    .paper = RGB(0x14181F),
    .panel = RGB(0x1C212A),
    .raised = RGB(0x282F3B),
    .rule = RGB(0x363E4C),
    .shadow = {0, 0, 0, 140},
    .ink = RGB(0xE9ECF1),
    .soft_ink = RGB(0xA0AABB),
    .faint_ink = RGB(0x5F6979),
    .accent = RGB(0x56B4E9),
    .accent_wash = RGB(0x1E384C),
    .on_accent = RGB(0x0E1620),
    .plank = RGB(0x7A6A50),
    .gap = RGB(0x292639),
    .gap_ink = RGB(0x8D7FB5),
    .support = RGB(0xBE86B4),
    .bound_ink = RGB(0xD3A3CB),
    .disk = RGB(0x1C3850),
    .hidden = RGB(0x655016),
    .hidden_ink = RGB(0xF0C544),
    .hidden_wash = RGB(0x39311A),
    .fault = RGB(0xFF6B78),
    .fault_wash = RGB(0x45222A),
    .good = RGB(0x4AD1A5),
    .good_wash = RGB(0x173A32),
    .track = {RGB(0x56B4E9), RGB(0xF58A3C), RGB(0x35C79A), RGB(0xD3D8E1), RGB(0xE38CC4), RGB(0xD9C04A),
              RGB(0xA797F5), RGB(0x6FD6E8), RGB(0xA5CC5A), RGB(0xD9A48A), RGB(0x8098FF), RGB(0xF2B8F0)},
};

Pen track_pen(const Theme *theme, size_t style, double width) {
    static const Dash dashes[TRACK_STYLES] = {{0, 0}, {7, 4},  {2, 3.5}, {18, 4}, {4, 2},  {11, 9},
                                              {3, 8}, {30, 8}, {12, 3},  {5, 12}, {2, 14}, {22, 14}};
    return (Pen){theme->track[style], width, dashes[style]};
}

static uint8_t between(uint8_t from, uint8_t to, double share) {
    return (uint8_t)(from + (to - from) * share);
}

Colour mixed(Colour base, Colour colour, double share) {
    return (Colour){between(base.red, colour.red, share), between(base.green, colour.green, share),
                    between(base.blue, colour.blue, share), base.alpha};
}
