// The dialog that asks a student's name, and the name of the file that they hand in.
#include "window/dialogs/dialogs.h"

#include "base/memory.h"
#include "base/slice.h"
#include "window/widgets/field.h"

#include <string.h>

// With the sheet's name beside it, this still fits the name of a file.
enum { MOST_NAME_BYTES = 100 };

void hand_in_begin(Ui *ui) {
    field_focus(ui, FIELD_STUDENT);
}

Phrase hand_in_student(const Ui *ui) {
    const Slice name = slice_trim(slice_of(ui->fields[FIELD_STUDENT].line.text));
    return phrase("%.*s", (int)slice_length(name), name.start);
}

Outcome hand_in_accept(Ui *ui) {
    const size_t length = strlen(hand_in_student(ui).text);
    if (length > 0 && length <= MOST_NAME_BYTES)
        return OUTCOME_HAND_IN;
    ui->problem =
        length ? phrase("A name has at most %d bytes.", MOST_NAME_BYTES) : phrase("Type your name.");
    return OUTCOME_STAY;
}

Phrase hand_in_file_name(const Document *document) {
    Phrase student = phrase_excerpt(document->list.student, strlen(document->list.student), MOST_NAME_BYTES);
    // Some systems refuse these in the name of a file.
    for (char *at = student.text; (at = strpbrk(at, "/\\:*?\"<>|"));)
        *at = '_';
    const char *const dot = strrchr(document->name, '.');
    const size_t stem = dot && dot > document->name && !strchr(dot, ' ') ? (size_t)(dot - document->name)
                                                                         : strlen(document->name);
    const Phrase sheet = phrase_excerpt(document->name, stem, (size_t)MOST_NAME_BYTES * 2),
                 ending = phrase(" - %s", student.text);
    return phrase("%s%s.json", sheet.text, strstr(sheet.text, ending.text) ? "" : ending.text);
}

void build_hand_in(Ui *ui, const GoalProgress *progress) {
    const Rect inside = widget_dialog(ui, 440, 124, "Hand in");
    paragraph_draw(&ui->canvas, inside, ALIGN_LEFT, FONT_BODY, ui->theme->ink,
                   phrase("%zu of %zu solved. Type your name, and send your teacher the file that is saved.",
                          progress->solved, progress->goals)
                       .text);
    widget_field(ui, (Rect){inside.x, cs_max(inside.y - 8, rect_bottom(inside) - 82), inside.width, 28},
                 FIELD_STUDENT);
    const Button buttons[] = {{.text = "Hand in", .control = {CONTROL_ACCEPT, 0}}, CANCEL_BUTTON};
    dialog_footer(ui, inside, buttons, COUNT_OF(buttons));
}
