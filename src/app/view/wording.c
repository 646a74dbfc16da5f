#include "app/view/wording.h"

#include <string.h>

Phrase disk_name(const Labels *labels, uint32_t id) {
    const Label label = labels_get(labels, id);
    return phrase_excerpt(label.text, strlen(label.text), 24);
}

Phrase change_text(double before, double after) {
    if (cs_meets_bound(before, after) && cs_meets_bound(after, before))
        return phrase("no change");
    return phrase("%s %s", phrase_number(fabs(after - before), 4).text,
                  after < before ? "shorter" : "longer");
}

Phrase overlaps_text(const CsCheck *check) {
    return phrase("%s%s", check->more_overlaps ? "over " : "",
                  phrase_counted(check->overlap_count, "overlap").text);
}
