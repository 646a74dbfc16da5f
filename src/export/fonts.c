#include "export/fonts.h"

#include "io/assets.h"

FontFiles builtin_fonts(void) {
    const Asset *const regular = asset_find("fonts/Inter-Regular.otf"), *const bold = asset_find(
                                                                            "fonts/Inter-SemiBold.otf");
    return (FontFiles){{regular->bytes, bold->bytes}, {regular->size, bold->size}};
}
