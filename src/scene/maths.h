// Mathematics in a caption or a mark, written in a little of TeX between \( and \), and set in one line.
// Setting gives ordinary characters, and signs round each script, which canvas_text and text_width obey.
// Only an author's words are set, so a disk's name is never read as mathematics.
#ifndef COINSHELF_SCENE_MATHS_H
#define COINSHELF_SCENE_MATHS_H

#include "base/slice.h"

// The signs are noncharacters, which Unicode keeps for a program's own use.
#define SCRIPT_LOWER "\xEF\xB7\xA0"
#define SCRIPT_RAISE "\xEF\xB7\xA1"
#define SCRIPT_END "\xEF\xB7\xA2"
enum { SCRIPT_SIGN_BYTES = 3, MATH_MOST_DEPTH = 8 };

// An unknown command, and a \( that is not closed, stay as they were typed.
Phrase math_set(const char *text);
// The first thing wrong with the mathematics of a text, without a full stop; or empty.
Phrase math_fault(const char *text);
// What math_set gave, with D_k and x^(n+1) for its scripts, for where text is not drawn on a canvas.
Phrase math_plain(const char *set);

// Takes all up to the end of the next mathematics off the front, and gives what is before and inside it.
bool math_next(Slice *rest, Slice *before, Slice *inside);
// The number of bytes before the next sign, or before the end.
size_t math_run_length(const char *set);
// Moves the end of a line of this length out of any script, backwards if that leaves something.
size_t math_line_end(const char *set, size_t length);

#endif
