// Finding and running the commands of the table.
#include "app/commands/handlers.h"
#include "app/workspace/rules.h"

enum { DIGIT_KEYS = 9 }; // from 1 to 9

Action action_of(CommandId id) {
    return (Action){id, commands[id].argument};
}

bool action_is_shown(const App *app, Action action) {
    if (action.id == COMMAND_HAND_IN)
        return condition_holds(app, CAN_HAND_IN, 0);
    return !commands[action.id].for_authors || !app->shown->document.for_reading;
}

Phrase action_refusal(const App *app, Action action) {
    const Command *const command = &commands[action.id];
    const Workspace *const workspace = app->shown;
    if (command->reveals != REVEALS_NOTHING && rules_withhold(workspace) &&
        (command->reveals == REVEALS || !rules_allow(workspace, MAY_HINT)))
        return phrase("That could give the answer away. It comes back once this page is solved.");
    return rules_allow(workspace, command->needs) ? (Phrase){""} : allow_in_words(workspace_page(workspace));
}

static bool applies_but_for_rules(const App *app, Action action) {
    return action_is_shown(app, action) && condition_holds(app, commands[action.id].applies, action.argument);
}

bool action_applies(const App *app, Action action) {
    return applies_but_for_rules(app, action) && !action_refusal(app, action).text[0];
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
        if ((digit || key == command->key || key == command->other_key) &&
            applies_but_for_rules(app, *action))
            return true;
    }
    return false;
}

bool action_run(App *app, Action action) {
    const Command *const command = &commands[action.id];
    if (!command->keeps_interaction)
        app_end_interaction(app);
    const Phrase refusal = action_refusal(app, action);
    if (refusal.text[0])
        app_tell(app, "%s", refusal.text);
    if (!action_applies(app, action))
        return false;
    const size_t page = app->shown->document.page;
    if (command->run)
        command->run(app, action.argument);
    // News such as a refusal was about the page that has been left.
    if (app->shown->document.page != page)
        app_dismiss_news(app);
    app_settle(app);
    return true;
}

Phrase action_key_text(Action action) {
    const Command *const command = &commands[action.id];
    return key_text(command->key + (command->numbered ? (Key)action.argument - 1 : 0));
}
