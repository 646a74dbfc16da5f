// Which font draws which part of a text: the typeface, or a font of the system for what that lacks.
#ifndef COINSHELF_PAINT_FONTS_H
#define COINSHELF_PAINT_FONTS_H

#include "scene/canvas.h"

enum { MOST_SYSTEM_FONTS = 1024 };

typedef struct {
    char *path;
    int index;     // of the face in that file
    size_t number; // below MOST_SYSTEM_FONTS
} SystemFont;

// All of it must outlive whatever is made from it.
typedef struct {
    const unsigned char *bytes[2]; // the typeface's files, by Weight
    size_t size[2];
    // Sets *font, to NULL if none has the character. Returns false if the answer is not known yet.
    bool (*find)(unsigned code, Weight weight, const SystemFont **font);
} FontFiles;

typedef struct {
    FontFiles files;
    struct FT_LibraryRec_ *library;
    struct FT_FaceRec_ *typeface;
    unsigned missing; // the first character that no font had, or 0
    bool waiting;     // set when a character is left out, as its font is not known yet
} FontChooser;

// Close it even if this fails.
bool chooser_open(FontChooser *chooser, FontFiles files);
void chooser_close(FontChooser *chooser);

// A stretch of text in one font.
typedef struct {
    Phrase text;
    const SystemFont *font; // NULL for the typeface
} TextRun;

// Takes the first run off *text. Returns false if there is none.
bool chooser_next_run(FontChooser *chooser, Weight weight, const char **text, TextRun *run);

// Tells the user of a character that no font has.
Phrase missing_font_note(unsigned code);

#endif
