#include "desktop/clipboard.h"

#include "core/shelf.h"
#include "io/read/read.h"
#include "system/files.h"

#include <SDL.h>
#include <string.h>

static bool on_x11(void) {
    const char *const driver = SDL_GetCurrentVideoDriver();
    return driver && strcmp(driver, "x11") == 0;
}

static char *read_through_sdl(Phrase *trouble) {
    char *const text = SDL_GetClipboardText(), *const copy = text ? copy_text(text, strlen(text)) : NULL;
    SDL_free(text);
    *trouble = phrase("there is not enough memory");
    return copy;
}

// What X11 allows in a request without asking the server, and what the request needs for itself.
enum { SURE_REQUEST_BYTES = 16384, REQUEST_HEADER_BYTES = 64 };

#ifdef COINSHELF_X11
#include <X11/Xlib.h>

enum { PATIENCE_MS = 3000 };

static size_t request_bytes(void) {
    Display *const display = XOpenDisplay(NULL);
    if (!display)
        return SURE_REQUEST_BYTES;
    const long extended = XExtendedMaxRequestSize(display),
               words = extended ? extended : XMaxRequestSize(display);
    XCloseDisplay(display);
    return 4 * (size_t)words;
}

// On a connection of its own, whose events SDL does not take away.
typedef struct {
    Display *display;
    Window window;
    Atom property;
    MemoryFile text;
    size_t size;
} Transfer;

// SDL's events are pumped meanwhile, since the text may be our own.
static bool await(const Transfer *transfer, int type, Phrase *trouble) {
    for (const Uint64 began = SDL_GetTicks64(); SDL_GetTicks64() < began + PATIENCE_MS; SDL_Delay(1)) {
        for (XEvent event; XPending(transfer->display);) {
            XNextEvent(transfer->display, &event);
            if (event.type == type && (type != PropertyNotify || event.xproperty.state == PropertyNewValue))
                return true;
        }
        SDL_PumpEvents();
    }
    *trouble = phrase("the program that it was copied from does not answer");
    return false;
}

typedef enum { PIECE_EMPTY, PIECE_TEXT, PIECE_ANNOUNCEMENT, PIECE_FAILED } Piece;

// Deleting the property asks for the next piece.
static Piece take_piece(Transfer *transfer, Phrase *trouble) {
    Atom type = None;
    int bits = 0;
    unsigned long count = 0, left = 0;
    unsigned char *bytes = NULL;
    bool kept = XGetWindowProperty(transfer->display, transfer->window, transfer->property, 0, INT32_MAX / 4,
                                   True, AnyPropertyType, &type, &bits, &count, &left, &bytes) == Success;
    const size_t length = kept && bits == 8 ? count : 0;
    transfer->size += length;
    kept = kept && transfer->size <= READ_MAX_BYTES &&
           (!length || fwrite(bytes, 1, length, transfer->text.stream) == length);
    if (bytes)
        XFree(bytes);
    if (transfer->size > READ_MAX_BYTES)
        *trouble = phrase("it is larger than any file that can be opened");
    if (!kept)
        return PIECE_FAILED;
    return type == XInternAtom(transfer->display, "INCR", False) ? PIECE_ANNOUNCEMENT
           : length                                              ? PIECE_TEXT
                                                                 : PIECE_EMPTY;
}

// A long text comes in pieces, which SDL takes for no text at all.
static bool receive(Transfer *transfer, Atom selection, Phrase *trouble) {
    Display *const display = transfer->display;
    transfer->window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    transfer->property = XInternAtom(display, "COINSHELF_PASTE", False);
    XSelectInput(display, transfer->window, PropertyChangeMask);
    XConvertSelection(display, selection, XInternAtom(display, "UTF8_STRING", False), transfer->property,
                      transfer->window, CurrentTime);
    Piece piece = await(transfer, SelectionNotify, trouble) ? take_piece(transfer, trouble) : PIECE_FAILED;
    for (bool more = piece == PIECE_ANNOUNCEMENT; more; more = piece == PIECE_TEXT)
        piece = await(transfer, PropertyNotify, trouble) ? take_piece(transfer, trouble) : PIECE_FAILED;
    return piece != PIECE_FAILED;
}

char *clipboard_read(Phrase *trouble) {
    Transfer transfer = {.display = on_x11() ? XOpenDisplay(NULL) : NULL};
    if (!transfer.display)
        return read_through_sdl(trouble);
    char *text = NULL;
    *trouble = phrase("there is not enough memory");
    if (memory_file_open(&transfer.text))
        text = memory_file_close(
            &transfer.text, receive(&transfer, XInternAtom(transfer.display, "CLIPBOARD", False), trouble));
    XCloseDisplay(transfer.display);
    return text;
}
#else
static size_t request_bytes(void) {
    return (size_t)4 * 65535; // what servers take without an extension
}

char *clipboard_read(Phrase *trouble) {
    return read_through_sdl(trouble);
}
#endif

// SDL sends it to X11 in one request, and one that is too long ends the program.
bool clipboard_write(const char *text, Phrase *trouble) {
    const size_t size = strlen(text) + REQUEST_HEADER_BYTES;
    const size_t most = size > SURE_REQUEST_BYTES && on_x11() ? request_bytes() : SIZE_MAX;
    if (size > most)
        *trouble = phrase("the table takes %.1f MB, and this desktop's clipboard takes %.1f MB",
                          (double)size / 1e6, (double)most / 1e6);
    else if (SDL_SetClipboardText(text) != 0)
        *trouble = phrase("%s", SDL_GetError());
    else
        return true;
    return false;
}
