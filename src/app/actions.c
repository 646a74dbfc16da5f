// Finding and running the commands of the table.
#include "app/commands.h"
#include "app/gesture.h"

Action action_of(CommandId id) {
    return (Action){id, commands[id].argument};
}

bool action_applies(const App *app, Action action) {
    return !commands[action.id].applies || commands[action.id].applies(app, action.argument);
}

bool action_is_on(const App *app, Action action) {
    return commands[action.id].is_on && commands[action.id].is_on(app, action.argument);
}

bool action_for_key(const App *app, Key key, Action *action) {
    for (CommandId id = 0; key != KEY_NONE && id < COMMAND_COUNT; id++) {
        const Command *const command = &commands[id];
        const bool digit = command->numbered && key >= command->key && key < command->key + MAX_TRACKS - 1;
        *action = digit ? (Action){id, key - command->key + 1} : action_of(id);
        if ((digit || key == command->key || key == command->other_key) && action_applies(app, *action))
            return true;
    }
    return false;
}

bool action_run(App *app, Action action) {
    const Command *const command = &commands[action.id];
    staging_finish(app);
    if (!command->keeps_gesture)
        gesture_cancel(app);
    if (!action_applies(app, action))
        return false;
    if (command->run)
        command->run(app, action.argument);
    return true;
}

Phrase action_key_text(Action action) {
    const Command *const command = &commands[action.id];
    return key_text(command->key + (command->numbered ? (Key)action.argument - 1 : 0));
}
