// Finding and running the commands of the table.
#include "app/commands/handlers.h"

enum { DIGIT_KEYS = 9 }; // from 1 to 9

Action action_of(CommandId id) {
    return (Action){id, commands[id].argument};
}

bool action_is_shown(const App *app, Action action) {
    return !commands[action.id].for_authors || !app->shown->document.for_reading;
}

bool action_applies(const App *app, Action action) {
    return action_is_shown(app, action) && condition_holds(app, commands[action.id].applies, action.argument);
}

bool action_is_on(const App *app, Action action) {
    return commands[action.id].is_on != NO_CONDITION &&
           condition_holds(app, commands[action.id].is_on, action.argument);
}

bool action_for_key(const App *app, Key key, Action *action) {
    for (CommandId id = 0; key != KEY_NONE && id < COMMAND_COUNT; id++) {
        const Command *const command = &commands[id];
        const bool digit = command->numbered && key >= command->key &&
                           key < command->key + cs_fewer(MAX_TRACKS - 1, DIGIT_KEYS);
        *action = digit ? (Action){id, key - command->key + 1} : action_of(id);
        if ((digit || key == command->key || key == command->other_key) && action_applies(app, *action))
            return true;
    }
    return false;
}

bool action_run(App *app, Action action) {
    const Command *const command = &commands[action.id];
    if (!command->keeps_interaction)
        app_end_interaction(app);
    if (!action_applies(app, action))
        return false;
    if (command->run)
        command->run(app, action.argument);
    app_settle(app);
    return true;
}

Phrase action_key_text(Action action) {
    const Command *const command = &commands[action.id];
    return key_text(command->key + (command->numbered ? (Key)action.argument - 1 : 0));
}
