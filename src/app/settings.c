#include "app/settings.h"

#include "core/geometry.h"
#include "system/files.h"
#include "system/folders.h"

#include <stdlib.h>
#include <string.h>

static Path settings_path(void) {
    return path_in(own_folder(OWN_SETTINGS).text, "settings");
}

Settings settings_load(void) {
    Settings settings = {false, 1};
    FILE *const file = fopen(settings_path().text, "r");
    if (!file)
        return settings;
    static const char scale_key[] = "scale=";
    for (char line[80]; fgets(line, sizeof line, file);) {
        settings.dark |= strcmp(line, "theme=dark\n") == 0;
        const long percent =
            strncmp(line, scale_key, strlen(scale_key)) == 0 ? strtol(line + strlen(scale_key), NULL, 10) : 0;
        if (percent > 0)
            settings.scale = cs_clamp((double)percent / 100, LEAST_SCALE, MOST_SCALE);
    }
    (void)fclose(file);
    return settings;
}

void settings_save(Settings settings, Notice *news) {
    OutputFile output;
    int error = folder_make(own_folder(OWN_SETTINGS).text);
    if (!error)
        error = output_open(&output, settings_path().text);
    if (!error) {
        // Committing reports a failed write.
        (void)fprintf(output.stream, "theme=%s\nscale=%ld\n", settings.dark ? "dark" : "light",
                      lround(settings.scale * 100));
        error = output_commit(&output);
    }
    if (error)
        notice_tell(news, "This will not be remembered. %s: %s", settings_path().text, strerror(error));
}
