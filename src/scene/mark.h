// A SceneMark is something that a picture points out: a measured stretch of shelf, or a disk that is not
// there. Every such figure is made of these two, so one function draws them all.
#ifndef COINSHELF_SCENE_MARK_H
#define COINSHELF_SCENE_MARK_H

#include <stdbool.h>
#include <stddef.h>

enum { MARK_BYTES = 160, MOST_MARKS = 64 };

typedef enum { MARK_STRETCH, MARK_GHOST } SceneMarkKind;
typedef enum { TONE_PLAIN, TONE_IMAGINED, TONE_ALARM, TONE_POINTED } MarkTone;

// Its places and heights are in the unit of the placement that it belongs to.
typedef struct {
    SceneMarkKind kind;
    double from, to;
    double height; // of a disk's centre, or of a stretch over the shelf; 0 for a stretch under the shelf
    size_t row;    // of the latter, from 0 downwards
    MarkTone tone;
    bool needs_words; // Its brief words are drawn even if they are wider than it.
    char words[MARK_BYTES], brief[MARK_BYTES];
} SceneMark;

typedef struct {
    size_t track; // whose placement they belong to
    size_t count;
    SceneMark all[MOST_MARKS];
} MarkList;

static inline SceneMark imagined_disk(double x, double radius, MarkTone tone) {
    return (SceneMark){MARK_GHOST, x - radius, x + radius, radius, .tone = tone};
}

// A full list takes no more.
void marks_add(MarkList *list, SceneMark mark, const char *words, const char *brief);

#endif
