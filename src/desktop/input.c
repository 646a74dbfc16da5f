#include "desktop/input.h"

#include "desktop/shortcut.h"

#include <SDL_version.h>

static Point in_points(const Translator *translator, int x, int y) {
    return (Point){x / translator->pixels_per_point, y / translator->pixels_per_point};
}

static Input of_button(const Translator *translator, const SDL_MouseButtonEvent *event) {
    const bool down = event->type == SDL_MOUSEBUTTONDOWN;
    Input input = {INPUT_MOVE, .at = in_points(translator, event->x, event->y), .clicks = event->clicks};
    if (event->button == SDL_BUTTON_LEFT)
        input.kind = down ? INPUT_PRESS : INPUT_RELEASE;
    else if (event->button == SDL_BUTTON_RIGHT && down)
        input.kind = INPUT_CONTEXT_MENU;
    return input;
}

static InputKind of_window_event(const SDL_WindowEvent *event) {
    switch (event->event) {
    case SDL_WINDOWEVENT_CLOSE:
        return INPUT_CLOSE;
    case SDL_WINDOWEVENT_FOCUS_LOST:
        return INPUT_FOCUS_LOST;
    case SDL_WINDOWEVENT_LEAVE:
        return INPUT_POINTER_LEFT;
    default:
        return INPUT_NONE;
    }
}

static Input composing(const char *text, int start, int length) {
    return (Input){INPUT_COMPOSE, .text = text ? text : "", .caret = start + SDL_max(0, length)};
}

// For the events that are one input each, and own no memory.
static Input translated(const Translator *translator, const SDL_Event *event) {
    switch (event->type) {
    case SDL_MOUSEMOTION:
        return (Input){INPUT_MOVE, .at = in_points(translator, event->motion.x, event->motion.y)};
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        return of_button(translator, &event->button);
    case SDL_MOUSEWHEEL:
        return (Input){INPUT_WHEEL, .turn = {event->wheel.preciseX, event->wheel.preciseY}};
    case SDL_KEYUP:
        return (Input){INPUT_KEY_UP, .shift = event->key.keysym.mod & KMOD_SHIFT};
    case SDL_TEXTINPUT:
        return (Input){INPUT_TEXT, .text = event->text.text,
                       .key = translator->keymap ? KEY_NONE : shortcut_of_sign(event->text.text)};
    case SDL_TEXTEDITING:
        return composing(event->edit.text, event->edit.start, event->edit.length);
    case SDL_WINDOWEVENT:
        return (Input){.kind = of_window_event(&event->window)};
    default:
        return (Input){.kind = event->type == SDL_QUIT ? INPUT_CLOSE : INPUT_NONE};
    }
}

static void send_press(const Translator *translator, SDL_Keysym keysym, Window *window) {
    const Keymap *const keymap = translator->keymap;
#ifdef __APPLE__
    keysym.mod |= KMOD_NUM; // a Mac's keypad always types digits
#endif
    window_handle(window, (Input){INPUT_KEY_DOWN, .key = shortcut_of_press(keymap, keysym),
                                  .shift = keysym.mod & KMOD_SHIFT});
    // Text input starts with the frame after a field is entered, and a quick typist is ahead of that.
    if (keymap && translator->text_input_off && !(keysym.mod & (KMOD_CTRL | KMOD_GUI | KMOD_LALT))) {
        const Character typed = keymap_character(keymap, keysym.scancode, keysym.mod);
        if (typed.text[0])
            window_handle(window, (Input){INPUT_TEXT, .text = typed.text});
    }
}

// SDL sends each file and each line of text by itself, and does not always say where a drop begins and ends.
static void send_drop(Translator *translator, const SDL_DropEvent *event, Window *window) {
    if (event->file)
        window_handle(window, (Input){event->type == SDL_DROPFILE ? INPUT_DROP_FILE : INPUT_DROP_LINE,
                                      .text = event->file});
    SDL_free(event->file);
    if (event->type == SDL_DROPBEGIN || event->type == SDL_DROPCOMPLETE)
        translator->dropping = event->type == SDL_DROPBEGIN;
    if (!translator->dropping)
        window_handle(window, (Input){.kind = INPUT_DROP_END});
}

void input_send(Translator *translator, const SDL_Event *event, Window *window) {
    if (event->type == SDL_KEYDOWN) {
        send_press(translator, event->key.keysym, window);
    } else if (event->type >= SDL_DROPFILE && event->type <= SDL_DROPCOMPLETE) {
        send_drop(translator, &event->drop, window);
#if SDL_VERSION_ATLEAST(2, 0, 22)
    } else if (event->type == SDL_TEXTEDITING_EXT) {
        window_handle(window, composing(event->editExt.text, event->editExt.start, event->editExt.length));
        SDL_free(event->editExt.text);
#endif
    } else {
        window_handle(window, translated(translator, event));
    }
}
