// What commands ask of the window.
#include "window/ui.h"

void ui_run(Ui *ui, Action action) {
    App *const app = ui->app;
    action_run(app, action);
    const Request request = app->request;
    app->request = REQUEST_NONE;
    switch (request) {
    case REQUEST_NONE:
        break;
    case REQUEST_HELP:
        ui_open_dialog(ui, DIALOG_HELP);
        break;
    case REQUEST_QUIT:
        ui->quit = true;
        break;
    }
}
