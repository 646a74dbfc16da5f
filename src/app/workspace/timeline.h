// The bar under the picture, with its Play button, steps through either the pages of a document or an
// algorithm's steps. This hides the difference: the timeline is the steps while any are shown, and otherwise
// the pages, and has a length and a position either way.
#ifndef COINSHELF_APP_WORKSPACE_TIMELINE_H
#define COINSHELF_APP_WORKSPACE_TIMELINE_H

#include "app/workspace/workspace.h"

size_t timeline_length(const Workspace *workspace);
size_t timeline_position(const Workspace *workspace);
void timeline_go(Workspace *workspace, size_t position);
// Steps must be shown. With `asking`, the step is a question, and its disk is not placed yet.
void timeline_show_step(Workspace *workspace, size_t position, bool asking);
// Turns to a page of the document, whatever steps are being shown, and even if it is the current one.
void timeline_turn_to(Workspace *workspace, size_t page);
// Turns to a page, and to its last step if it has any.
void timeline_back_to(Workspace *workspace, size_t page);
// Advancing goes by one step or page, and from the last step that a page asks for on to the next page. While
// presenting, and on a lesson's page, a step takes two: its question and its answer.
bool timeline_can_advance(const Workspace *workspace, bool forwards);
void timeline_advance(Workspace *workspace, bool forwards);
// Answers the question that is shown with the place before this slot, and goes on if that is right. SIZE_MAX
// is no answer.
void timeline_answer(Workspace *workspace, size_t slot);

// The speed goes from a quarter of the usual to four times it.
enum { MOST_DOUBLINGS = 2 };
// How long a step or a page is shown while playing, at the chosen speed.
double timeline_step_seconds(const Workspace *workspace);
// From -MOST_DOUBLINGS to MOST_DOUBLINGS. The step that is playing is stretched or cut short to match.
void timeline_set_speed(Workspace *workspace, int doublings);

void timeline_play(Workspace *workspace, bool playing);
// The seconds until timeline_play_on is due, or INFINITY.
double timeline_due_in(const Workspace *workspace);
void timeline_play_on(Workspace *workspace);

#endif
