// Texts as LaTeX, for TikZ and Ipe. They need only the fonts and packages of a minimal TeX Live.
#ifndef COINSHELF_PAINT_TEX_H
#define COINSHELF_PAINT_TEX_H

#include "paint/draft.h"
#include "paint/marks.h"
#include "paint/typeface.h"

// The packages and macros that tex_put_text relies on.
extern const char tex_preamble[];

// In ASCII, and no wider than it was measured. A character that TeX's fonts lack is drawn as its outline.
void tex_put_text(Draft *draft, Typeface *typeface, const Mark *mark);
// The mark's anchor, brought within TeX's range if a text of absurd length has it far off the page.
Point tex_anchor(const Mark *mark);

#endif
