// Everything that the user can ask for by a menu, a button or a key is a row of one table, with its name, its
// keys, its handler and the condition under which it applies. The menus, the toolbar, the keyboard and the
// help page all read that table, so they cannot disagree. An Action is a command together with an argument,
// such as the number of an example.
#ifndef COINSHELF_APP_COMMANDS_COMMANDS_H
#define COINSHELF_APP_COMMANDS_COMMANDS_H

#include "app/app.h"
#include "app/teach/allow.h"
#include "base/keys.h"

typedef enum {
    MENU_NONE,
    MENU_FILE,
    MENU_EDIT,
    MENU_ARRANGE,
    MENU_VIEW,
    MENU_STEPS,
    MENU_EXAMPLES,
    MENU_LESSONS,
    MENU_COUNT,
    MENU_LESSON_LAYERS // It has no button, and opens from View.
} Menu;

typedef enum {
    COMMAND_NEW,
    COMMAND_OPEN,
    COMMAND_SAVE,
    COMMAND_SAVE_AS,
    COMMAND_HAND_IN,
    COMMAND_EXPORT,
    COMMAND_READ_AS,
    COMMAND_RELOAD,
    COMMAND_WATCH,
    COMMAND_COMPARE,
    COMMAND_STOP_COMPARING,
    COMMAND_START_AGAIN,
    COMMAND_QUIT,
    COMMAND_UNDO,
    COMMAND_REDO,
    COMMAND_COPY,
    COMMAND_COPY_LINK,
    COMMAND_PASTE,
    COMMAND_PASTE_MORE,
    COMMAND_ADD,
    COMMAND_DUPLICATE,
    COMMAND_REMOVE,
    COMMAND_RENAME,
    COMMAND_TYPE_RADIUS,
    COMMAND_GROW,
    COMMAND_SHRINK,
    COMMAND_UNIT,
    COMMAND_MOVE_LEFT,
    COMMAND_MOVE_RIGHT,
    COMMAND_SELECT_LEFT,
    COMMAND_SELECT_RIGHT,
    COMMAND_SELECT_FIRST,
    COMMAND_SELECT_LAST,
    COMMAND_EXTEND_LEFT,
    COMMAND_EXTEND_RIGHT,
    COMMAND_REVERSE,
    COMMAND_MEASURE,
    COMMAND_GHOST,
    COMMAND_SORT_DOWN,
    COMMAND_SORT_UP,
    COMMAND_SHUFFLE,
    COMMAND_MIRROR,
    COMMAND_TIGHTEN,
    COMMAND_HINT,
    COMMAND_SEARCH,
    COMMAND_WORSEN,
    COMMAND_USE_RESULT,
    COMMAND_FOOTPOINTS,
    COMMAND_SUPPORTS,
    COMMAND_GAPS,
    COMMAND_CONTACTS,
    COMMAND_WALLS,
    COMMAND_SPAN,
    COMMAND_LABELS,
    COMMAND_COVERAGE,
    COMMAND_LESSON_LAYERS,
    COMMAND_TRIANGLE,
    COMMAND_SIZES,
    COMMAND_JOINTS,
    COMMAND_ROLLED,
    COMMAND_END_TO_END,
    COMMAND_PLOT,
    COMMAND_SHOW_RESULT,
    COMMAND_PIN,
    COMMAND_PIN_NEXT,
    COMMAND_WRAP,
    COMMAND_ZOOM_IN,
    COMMAND_ZOOM_OUT,
    COMMAND_FIT,
    COMMAND_ZOOM_TO_SELECTED,
    COMMAND_DETAILS,
    COMMAND_DARK,
    COMMAND_LARGER,
    COMMAND_SMALLER,
    COMMAND_GREEDY_STEPS,
    COMMAND_LINEAR_STEPS,
    COMMAND_NEXT,
    COMMAND_PREVIOUS,
    COMMAND_PLAY,
    COMMAND_SLOWER,
    COMMAND_FASTER,
    COMMAND_NEXT_SPEED,
    COMMAND_FIRST,
    COMMAND_LAST,
    COMMAND_FIRST_INVALID,
    COMMAND_SHOW_OVERLAP,
    COMMAND_EXAMPLE,
    COMMAND_RANDOM,
    COMMAND_REDUCTION,
    COMMAND_LESSON,
    COMMAND_PRESENT,
    COMMAND_STOP_PRESENTING,
    COMMAND_BLANK,
    COMMAND_RESET,
    COMMAND_LEAVE_LESSON,
    COMMAND_EDIT_LESSON,
    COMMAND_ADD_PAGE,
    COMMAND_UPDATE_PAGE,
    COMMAND_CAPTION,
    COMMAND_HOLDS,
    COMMAND_GOAL,
    COMMAND_ALLOW,
    COMMAND_READY_GOAL,
    COMMAND_PAGE_EARLIER,
    COMMAND_PAGE_LATER,
    COMMAND_DELETE_PAGE,
    COMMAND_HELP,
    COMMAND_GO_TO,
    COMMAND_BACK_OUT,
    COMMAND_DISCARD_RECOVERY,
    COMMAND_COUNT
} CommandId;

typedef enum {
    NO_CONDITION,
    HAS_DISKS,
    HAS_SEVERAL,
    HAS_SELECTION,
    HAS_RUN,
    HAS_POSITIONS,
    HAS_OVERLAP,
    HAS_INVALID_PAGE,
    HAS_TIMELINE,
    HAS_FILE,
    CAN_RELOAD,
    CAN_READ_AS,
    CAN_UNDO,
    CAN_REDO,
    CAN_MOVE,
    CAN_EXTEND,
    CAN_USE_RESULT,
    CAN_HINT,
    CAN_SEARCH,
    CAN_WORSEN,
    CAN_STEP,
    CAN_CHANGE_SPEED,
    CAN_RESET,
    CAN_EDIT_LESSON,
    IS_EDITING_LESSON,
    CAN_ADD_PAGE,
    CAN_UPDATE_PAGE,
    CAN_CAPTION,
    CAN_SET_READY_GOAL,
    CAN_HAND_IN,
    CAN_MOVE_PAGE,
    CAN_DELETE_PAGE,
    CAN_SCALE,
    CAN_WRAP,
    IS_UNIT,
    RUN_HAS_MARK,
    IS_SEARCHING,
    IS_WORSENING,
    IS_PLAYING,
    IS_WATCHING,
    IS_COMPARING,
    IS_PRESENTING,
    SHOWS_DETAILS,
    IS_DARK,
    IS_RESULT,
    IN_LESSON,
    IS_PINNED,
    IS_WRAPPED,
    LAYER_IS_ON,
    RESULT_IS_DRAWN,
    STEPS_ARE_SHOWN
} Condition;

// Whether a command could give the answer to an exercise away.
typedef enum { REVEALS_NOTHING, REVEALS, REVEALS_UNLESS_ALLOWED } Reveals;

// The arguments of COMMAND_READY_GOAL.
typedef enum { READY_SHORTEST, READY_BEAT_GREEDY, READY_HIDE, READY_GOAL_COUNT } ReadyGoal;

typedef void Handler(App *app, size_t argument);

typedef struct {
    const char *name;
    const char *help;
    Key key, other_key;
    Handler *run; // NULL for one that the window carries out
    size_t argument;
    Condition applies;
    Condition is_on; // for a switch
    May needs;       // of an exercise
    Reveals reveals;
    Menu menu;
    bool key_only;     // the help lists it under its menu, but the menu leaves it to the key and the mouse
    bool starts_group; // in its menu
    bool numbered;     // its key is 1, and the digits after it give the argument
    bool keeps_interaction;
    bool for_authors; // so it is in no menu while a lesson is read
} Command;

extern const Command commands[COMMAND_COUNT];

typedef struct {
    CommandId id;
    size_t argument;
} Action;

// With the argument from the table.
Action action_of(CommandId id);
bool action_for_key(const App *app, Key key, Action *action);
// Whether a menu lists it at all.
bool action_is_shown(const App *app, Action action);
// Why the rules of an exercise forbid it, or nothing.
Phrase action_refusal(const App *app, Action action);
bool action_applies(const App *app, Action action);
bool action_is_on(const App *app, Action action);
// Ends what the user was in the middle of. Returns false unless it applies, and says so if the rules forbid
// it.
bool action_run(App *app, Action action);

Phrase action_key_text(Action action);

#endif
