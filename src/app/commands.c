#include "app/commands.h"

#include "app/handlers.h"

#define LAYER_SWITCH(layer) .run = run_layer, .argument = (layer), .is_on = layer_is_on, .menu = MENU_VIEW
#define REQUEST(request) .run = run_request, .argument = (request)

const Command commands[COMMAND_COUNT] = {
    [COMMAND_QUIT] = {"Quit", "Close the window.", WITH_CTRL | 'q', REQUEST(REQUEST_QUIT), .menu = MENU_FILE,
                      .starts_group = true},

    [COMMAND_UNDO] = {"Undo", "Take back the last change.", WITH_CTRL | 'z', .run = run_undo,
                      .applies = can_undo, .menu = MENU_EDIT},
    [COMMAND_REDO] = {"Redo", "Make the change again.", WITH_CTRL | WITH_SHIFT | 'z', WITH_CTRL | 'y',
                      .run = run_redo, .applies = can_redo, .menu = MENU_EDIT},

    [COMMAND_SELECT_LEFT] = {"Select left", "Select the next disk to the left.", KEY_LEFT, .run = run_select,
                             .argument = BACKWARDS, .applies = has_disks, .menu = MENU_ARRANGE},
    [COMMAND_SELECT_RIGHT] = {"Select right", "Select the next disk to the right.", KEY_RIGHT,
                              .run = run_select, .argument = FORWARDS, .applies = has_disks,
                              .menu = MENU_ARRANGE},
    [COMMAND_MOVE_LEFT] = {"Move left", "Move the selected disk one slot to the left.", WITH_SHIFT | KEY_LEFT,
                           .run = run_move, .argument = BACKWARDS, .applies = can_move, .menu = MENU_ARRANGE},
    [COMMAND_MOVE_RIGHT] = {"Move right", "Move the selected disk one slot to the right.",
                            WITH_SHIFT | KEY_RIGHT, .run = run_move, .argument = FORWARDS,
                            .applies = can_move, .menu = MENU_ARRANGE},
    [COMMAND_USE_RESULT] = {"Use a result", "Take this result as your order.", WITH_CTRL | '1',
                            .run = run_use_result, .argument = 1, .applies = can_use_result,
                            .numbered = true},

    [COMMAND_FOOTPOINTS] =
        {"Footpoints",
         "Where each disk touches the shelf. Touching disks of radii r and R stand 2√(rR) apart.", 'p',
         LAYER_SWITCH(LAYER_FOOTPOINTS)},
    [COMMAND_SUPPORTS] = {"Supports",
                          "A stretch of shelf that each disk has to itself. Supports never overlap, so no "
                          "shelf is shorter than their total.",
                          's', LAYER_SWITCH(LAYER_SUPPORTS)},
    [COMMAND_GAPS] = {"Gaps", "The spaces under the disks, each with the largest disk that would fit there.",
                      'g', LAYER_SWITCH(LAYER_GAPS)},
    [COMMAND_CONTACTS] = {"Contacts", "Which disks touch. The bold chain from wall to wall fixes the span.",
                          'c', LAYER_SWITCH(LAYER_CONTACTS)},
    [COMMAND_WALLS] = {"Walls", "The two ends of the span.", 'w', LAYER_SWITCH(LAYER_WALLS)},
    [COMMAND_SPAN] = {"Spans", "The length of shelf that each placement takes, as a number and a bar.", 'm',
                      LAYER_SWITCH(LAYER_SPAN)},
    [COMMAND_LABELS] = {"Labels", "Each disk's name and radius.", 'a', LAYER_SWITCH(LAYER_LABELS)},
    [COMMAND_SHOW_RESULT] = {"Show a result", "Draw this result with your shelf.", '1',
                             .run = run_show_result, .argument = 1, .applies = is_result,
                             .is_on = result_is_drawn, .numbered = true},

    [COMMAND_HELP] = {"Help", "What the picture shows, and every key.", '?', KEY_F1, REQUEST(REQUEST_HELP)},
};
