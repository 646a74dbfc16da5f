// What the app may ask about a picture without drawing it: where a part stands, what is under the pointer,
// and which words and colours a part uses. Each answer comes from the file that draws that part, so the two
// agree.
#ifndef COINSHELF_SCENE_PARTS_QUERIES_H
#define COINSHELF_SCENE_PARTS_QUERIES_H

#include "scene/contents.h"

// The parts of the picture that answer to the pointer. Each is empty while it is not shown.
Rect scene_bar_area(const Scene *scene, size_t track);
// The part of that which holds its title.
Rect scene_bar_title(const Scene *scene, size_t track);
// Where the supports of a lane lie, with their caption.
Rect scene_support_band(const SceneLayout *layout, const Lane *lane);
// The slot in the front track whose support is at this point of the band, or SIZE_MAX.
size_t scene_support_at(const Scene *scene, Point point);

// For the buttons beside the words on how a lesson's page stands, such as Reset. They count from 0.
Rect scene_status_button(const Scene *scene, size_t from_right);
// The plot beside the shelf, without its key.
Rect scene_plot_area(const Scene *scene);

// The whole shelf in small, while the view is zoomed. Otherwise its area is empty.
Lane scene_overview(const Scene *scene);

// Where the selected disk is gripped to resize it.
Point scene_handle(const Lane *lane, size_t slot);

// The middle of an overlap, and how thick it is there.
typedef struct {
    double x, height, thickness;
} Clash;

Clash scene_clash(const Placement *placed, CsOverlap overlap);

// On a shelf of more disks, the length of each joint would have no room.
enum { MOST_JOINED = 24 };

// Touching disks from wall to wall. It is empty for a shelf of more than MOST_JOINED disks.
typedef struct {
    size_t count, slot[MOST_JOINED];
} Chain;

Chain chain_of(const Placement *placed);
// The neighbours in a run, whether or not they touch. It is empty for a run of more than MOST_JOINED disks.
Chain chain_of_run(DiskRun run);
// The lengths of its joints, as in "= 36 + 48 + 16".
Phrase chain_sum(const Placement *placed);

// The greedy's rules, in the words of its steps.
enum { GREEDY_RULES = 4 };
extern const char *const greedy_rules[GREEDY_RULES];

// In points; 0 for an empty caption. A roomy one keeps the height of a few lines even if it is shorter.
double scene_caption_height(Canvas *canvas, const char *caption, double width, bool roomy);

Colour role_colour(const Theme *theme, CsRole role);
// The slot of the partition disk whose number stands at this point under the shelf, or SIZE_MAX.
size_t scene_number_at(const Scene *scene, Point point);
// In a step, the gap or the end that this point or the tag at it means, as the slot that it comes before; or
// SIZE_MAX.
size_t scene_place_at(const Scene *scene, Point point);

// The piece of the coverage that is nearest to this x on the screen.
size_t scene_piece_at(const Scene *scene, double screen_x);

// The headline as plain text; empty if the scene has none.
Phrase scene_headline(const Scene *scene);

#endif
