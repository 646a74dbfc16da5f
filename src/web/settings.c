// The page's app/settings.h. The browser keeps the preferences, and web_set_look brings them in at the start.
#include "app/settings.h"

#include "web/host.h"

Settings settings_load(void) {
    return (Settings){false, 1};
}

void settings_save(Settings settings, Notice *news) {
    if (!host_store_look(settings.dark, settings.scale))
        notice_tell(news, "This will not be remembered: the browser lets this page store nothing.");
}
