// Opens a window, and prints the shortcut that each key press stands for, if it stands for one.
#include "desktop/shortcut.h"

#include <SDL.h>
#include <stdio.h>

int main(void) {
    SDL_Window *const window =
        SDL_Init(SDL_INIT_VIDEO) == 0 ? SDL_CreateWindow("Key names", 0, 0, 300, 200, 0) : NULL;
    Keymap *const keymap = window ? keymap_open(window) : NULL;
    if (!keymap || !SDL_GetWindowSurface(window) || SDL_UpdateWindowSurface(window) != 0) {
        (void)fprintf(stderr, "no window, or no keyboard layout: %s\n", SDL_GetError());
        return 1;
    }
    SDL_StopTextInput();
    for (SDL_Event event; SDL_WaitEvent(&event) && event.type != SDL_QUIT && fflush(stdout) == 0;) {
        keymap_mend_locks(keymap, &event);
        if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_FOCUS_GAINED)
            (void)fputs("focused\n", stderr);
        if (event.type != SDL_KEYDOWN || event.key.repeat)
            continue;
        const Key key = shortcut_of_press(keymap, event.key.keysym);
        if (key != KEY_NONE)
            printf("%s ", key_text(key).text);
        (void)fflush(stdout);
    }
    keymap_close(keymap);
    SDL_DestroyWindow(window);
    SDL_Quit();
    return 0;
}
