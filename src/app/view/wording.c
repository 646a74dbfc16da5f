#include "app/view/wording.h"

#include <string.h>

// A sentence with several names of this length still fits in the side panel.
enum { NAME_BYTES = 24 };

Phrase disk_name(const Labels *labels, uint32_t id) {
    const Label label = labels_get(labels, id);
    return phrase_excerpt(label.text, strlen(label.text), NAME_BYTES);
}

Phrase change_text(double before, double after) {
    if (cs_meets_bound(before, after) && cs_meets_bound(after, before))
        return phrase("no change");
    return phrase("%s %s", phrase_number(fabs(after - before), PROSE_DIGITS).text,
                  after < before ? "shorter" : "longer");
}

Phrase overlaps_text(const CsCheck *check) {
    return phrase("%s%s", check->more_overlaps ? "over " : "",
                  phrase_counted(check->overlap_count, "overlap").text);
}
