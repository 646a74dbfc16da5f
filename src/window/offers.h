// Which commands the user is offered, given what the front end can do.
#ifndef COINSHELF_WINDOW_OFFERS_H
#define COINSHELF_WINDOW_OFFERS_H

#include "app/commands/commands.h"
#include "window/front_end.h"

static inline bool is_offered(const FrontEnd *front_end, CommandId id) {
    switch (id) {
    case COMMAND_WATCH:
    case COMMAND_RELOAD:
        return front_end->can_watch;
    case COMMAND_COPY_LINK:
        return front_end->copy_link != NULL;
    case COMMAND_START_AGAIN:
        return front_end->start_again != NULL;
    case COMMAND_QUIT:
        return front_end->can_quit;
    case COMMAND_EXPORT:
        return front_end->format_count > 0;
    default:
        return true;
    }
}

static inline bool has_shortcut(const FrontEnd *front_end, CommandId id) {
    return commands[id].key != KEY_NONE && !(front_end->keeps_key && front_end->keeps_key(commands[id].key));
}

// Empty if it has none.
static inline Phrase shortcut_text(const FrontEnd *front_end, Action action) {
    return has_shortcut(front_end, action.id) ? action_key_text(action) : (Phrase){""};
}

#endif
