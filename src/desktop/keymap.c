#include "desktop/keymap.h"

#include "base/memory.h"

#include <SDL_syswm.h>

#if defined(COINSHELF_KEYMAP) && defined(SDL_VIDEO_DRIVER_X11) && defined(SDL_VIDEO_DRIVER_WAYLAND)
#include "system/mapping.h"

#include <X11/XKBlib.h>
#include <string.h>
#include <wayland-client.h>
#include <xkbcommon/xkbcommon.h>

struct Keymap {
    Display *x11;
    unsigned x11_mask; // the modifiers of the key press that is being taken from the queue
    // The rest is for Wayland.
    struct wl_registry *registry;
    struct wl_seat *seat;
    struct wl_keyboard *keyboard;
    struct xkb_state *state;
    uint32_t group;
};

enum { ALT_GR_MASK = Mod5Mask, NUM_LOCK_MASK = Mod2Mask, RETURN_KEYCODE = 36 };

// XKB's numbers for the keys that type.
static const KeyCode keycodes[] = {
    // clang-format off
    [SDL_SCANCODE_A] = 38, 56, 54, 40, 26, 41, 42, 43, 31, 44, 45, 46, 58,
    [SDL_SCANCODE_N] = 57, 32, 33, 24, 27, 39, 28, 30, 55, 25, 53, 29, 52,
    [SDL_SCANCODE_1] = 10, 11, 12, 13, 14, 15, 16, 17, 18, 19,
    [SDL_SCANCODE_SPACE] = 65, 20, 21, 34, 35, 51, 51, 47, 48, 49, 59, 60, 61,
    [SDL_SCANCODE_KP_DIVIDE] = 106, 63, 82, 86,
    [SDL_SCANCODE_KP_1] = 87, 88, 89, 83, 84, 85, 79, 80, 81, 90, 91,
    [SDL_SCANCODE_NONUSBACKSLASH] = 94,
    [SDL_SCANCODE_INTERNATIONAL1] = 97, [SDL_SCANCODE_INTERNATIONAL3] = 132
    // clang-format on
};

// SDL's modifiers, with CapsLock and NumLock as they are in one of XKB's masks.
static SDL_Keymod with_locks(unsigned modifiers, unsigned mask) {
    return (SDL_Keymod)((modifiers & ~(unsigned)(KMOD_CAPS | KMOD_NUM)) | (mask & LockMask ? KMOD_CAPS : 0U) |
                        (mask & NUM_LOCK_MASK ? KMOD_NUM : 0U));
}

// Wayland fixes these signatures, and wants a function for every event.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"
// NOLINTBEGIN(misc-unused-parameters)
static void on_keymap(void *data, struct wl_keyboard *keyboard, uint32_t format, int32_t file,
                      uint32_t size) {
    Keymap *const keymap = data;
    char *const text = mapping_take_text(file, size);
    struct xkb_context *const context = text ? xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES) : NULL;
    struct xkb_keymap *const layout =
        context ? xkb_keymap_new_from_string(context, text, XKB_KEYMAP_FORMAT_TEXT_V1, 0) : NULL;
    xkb_state_unref(keymap->state);
    keymap->state = layout ? xkb_state_new(layout) : NULL;
    xkb_keymap_unref(layout);
    xkb_context_unref(context);
    free(text);
}

static void on_modifiers(void *data, struct wl_keyboard *keyboard, uint32_t serial, uint32_t held,
                         uint32_t latched, uint32_t locked, uint32_t group) {
    Keymap *const keymap = data;
    keymap->group = group;
    // SDL 2.26 takes both locks to be off at the start. It stamps each key with this state as the key
    // arrives, so one that waits in the queue keeps the locks that it was pressed with.
    SDL_SetModState(with_locks(SDL_GetModState(), locked));
}

static void on_enter(void *data, struct wl_keyboard *keyboard, uint32_t serial, struct wl_surface *surface,
                     struct wl_array *keys) {
}
static void on_leave(void *data, struct wl_keyboard *keyboard, uint32_t serial, struct wl_surface *surface) {
}
static void on_key(void *data, struct wl_keyboard *keyboard, uint32_t serial, uint32_t time, uint32_t key,
                   uint32_t state) {
}
static void on_removal(void *data, struct wl_registry *registry, uint32_t name) {
}

static void on_capabilities(void *data, struct wl_seat *seat, uint32_t capabilities) {
    static const struct wl_keyboard_listener listener = {
        .keymap = on_keymap, .enter = on_enter, .leave = on_leave, .key = on_key, .modifiers = on_modifiers};
    Keymap *const keymap = data;
    if (keymap->keyboard)
        wl_keyboard_destroy(keymap->keyboard);
    keymap->keyboard = capabilities & WL_SEAT_CAPABILITY_KEYBOARD ? wl_seat_get_keyboard(seat) : NULL;
    if (keymap->keyboard)
        wl_keyboard_add_listener(keymap->keyboard, &listener, keymap);
}

static void on_global(void *data, struct wl_registry *registry, uint32_t name, const char *interface,
                      uint32_t version) {
    static const struct wl_seat_listener listener = {.capabilities = on_capabilities};
    Keymap *const keymap = data;
    if (keymap->seat || strcmp(interface, wl_seat_interface.name) != 0)
        return;
    keymap->seat = wl_registry_bind(registry, name, &wl_seat_interface, 1);
    if (keymap->seat)
        wl_seat_add_listener(keymap->seat, &listener, keymap);
}
// NOLINTEND(misc-unused-parameters)
#pragma GCC diagnostic pop

static bool listen_to_wayland(Keymap *keymap, struct wl_display *display) {
    static const struct wl_registry_listener listener = {.global = on_global, .global_remove = on_removal};
    keymap->registry = wl_display_get_registry(display);
    // The two answers bring the seat and its keyboard. SDL's loop delivers the rest.
    return keymap->registry && wl_registry_add_listener(keymap->registry, &listener, keymap) == 0 &&
           wl_display_roundtrip(display) >= 0 && wl_display_roundtrip(display) >= 0;
}

// X11's other events would wake the window for nothing.
static int is_wanted(void *unused, SDL_Event *event) {
    (void)unused;
    return event->type != SDL_SYSWMEVENT || event->syswm.msg->msg.x11.event.type == KeyPress;
}

Keymap *keymap_open(SDL_Window *window) {
    SDL_SysWMinfo info;
    SDL_VERSION(&info.version)
    Keymap *const keymap = SDL_GetWindowWMInfo(window, &info) ? NEW_ZEROED(Keymap, 1) : NULL;
    if (!keymap)
        return NULL;
    if (info.subsystem == SDL_SYSWM_X11) {
        keymap->x11 = info.info.x11.display;
        SDL_SetEventFilter(is_wanted, NULL);
        SDL_EventState(SDL_SYSWMEVENT, SDL_ENABLE);
    }
    if (keymap->x11 ||
        (info.subsystem == SDL_SYSWM_WAYLAND && listen_to_wayland(keymap, info.info.wl.display)))
        return keymap;
    keymap_close(keymap);
    return NULL;
}

void keymap_close(Keymap *keymap) {
    if (!keymap)
        return;
    if (keymap->keyboard)
        wl_keyboard_destroy(keymap->keyboard);
    if (keymap->seat)
        wl_seat_destroy(keymap->seat);
    if (keymap->registry)
        wl_registry_destroy(keymap->registry);
    xkb_state_unref(keymap->state);
    free(keymap);
}

// SDL 3 gives a key the locks of the moment when it reads the key. X11's own event, which comes just before
// SDL's, has those of the moment when it was pressed.
void keymap_mend_locks(Keymap *keymap, SDL_Event *event) {
    if (!keymap || !keymap->x11)
        return;
    if (event->type == SDL_SYSWMEVENT)
        keymap->x11_mask = event->syswm.msg->msg.x11.event.xkey.state;
    else if (event->type == SDL_KEYDOWN)
        event->key.keysym.mod = (Uint16)with_locks(event->key.keysym.mod, keymap->x11_mask);
}

static xkb_keysym_t symbol_of(const Keymap *keymap, KeyCode keycode, unsigned mask) {
    if (keymap->state) {
        xkb_state_update_mask(keymap->state, mask, 0, 0, 0, 0, keymap->group);
        return xkb_state_key_get_one_sym(keymap->state, keycode);
    }
    XkbStateRec state;
    KeySym symbol;
    unsigned used;
    if (!keymap->x11 || XkbGetState(keymap->x11, XkbUseCoreKbd, &state) != Success ||
        !XkbLookupKeySym(keymap->x11, keycode, XkbBuildCoreState(mask, (unsigned)state.group), &used,
                         &symbol))
        return XKB_KEY_NoSymbol;
    return (xkb_keysym_t)symbol;
}

// A few X servers, and keyboards on a screen, number their keys in another way.
bool keymap_is_known(const Keymap *keymap) {
    if (keymap && keymap->x11)
        return XkbKeycodeToKeysym(keymap->x11, RETURN_KEYCODE, 0, 0) == XKB_KEY_Return;
    return keymap && symbol_of(keymap, RETURN_KEYCODE, 0) == XKB_KEY_Return;
}

Character keymap_character(const Keymap *keymap, SDL_Scancode scancode, unsigned modifiers) {
    const unsigned mask = (modifiers & KMOD_SHIFT ? ShiftMask : 0U) |
                          (modifiers & KMOD_CAPS ? LockMask : 0U) |
                          (modifiers & (KMOD_RALT | KMOD_MODE) ? ALT_GR_MASK : 0U) |
                          (modifiers & KMOD_NUM ? NUM_LOCK_MASK : 0U);
    Character typed;
    if ((size_t)scancode >= COUNT_OF(keycodes) || !keycodes[scancode] ||
        xkb_keysym_to_utf8(symbol_of(keymap, keycodes[scancode], mask), typed.text, sizeof typed.text) <= 0 ||
        (unsigned char)typed.text[0] < ' ')
        return (Character){""};
    return typed;
}
#else
#ifdef COINSHELF_KEYMAP
#pragma message("This SDL lacks X11 or Wayland, so shortcuts will not follow the keyboard's layout.")
#endif

Keymap *keymap_open(SDL_Window *window) {
    (void)window;
    return NULL;
}

void keymap_close(Keymap *keymap) {
    (void)keymap;
}

void keymap_mend_locks(Keymap *keymap, SDL_Event *event) {
    (void)keymap;
    (void)event;
}

bool keymap_is_known(const Keymap *keymap) {
    (void)keymap;
    return false;
}

Character keymap_character(const Keymap *keymap, SDL_Scancode scancode, unsigned modifiers) {
    (void)keymap;
    (void)scancode;
    (void)modifiers;
    return (Character){""};
}
#endif
