// Commands that change what is shown, and not the disks.
#include "app/handlers.h"
#include "app/picture.h"

void run_request(App *app, size_t request) {
    app->request = (Request)request;
}

bool layer_is_on(const App *app, size_t layer) {
    return app->display.layers[layer];
}

void run_layer(App *app, size_t layer) {
    app->display.layers[layer] = !app->display.layers[layer];
}

bool is_result(const App *app, size_t style) {
    (void)app;
    return style < CS_ALGORITHM_COUNT;
}

bool result_is_drawn(const App *app, size_t style) {
    return app->display.drawn[style];
}

void run_show_result(App *app, size_t style) {
    app->display.drawn[style] = !app->display.drawn[style];
}
