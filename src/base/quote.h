// Someone else's text, written so that neither a shell nor a terminal acts on it.
#ifndef COINSHELF_BASE_QUOTE_H
#define COINSHELF_BASE_QUOTE_H

#include "base/phrase.h"

// As one word of a command that may be pasted. One that is too long, or that a terminal cannot show, becomes
// '…', because a part of it could name another file.
Phrase shell_word(const char *word);
// Control characters, and those that turn the direction of writing, become escapes such as \u202e.
Phrase escaped(const char *text);

#endif
