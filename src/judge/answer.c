#include "judge/answer.h"

#include <stdlib.h>

void answer_free(Answer *answer) {
    free(answer->order);
    free(answer->x);
    free(answer->candidates);
    page_list_free(&answer->frames);
    *answer = (Answer){0};
}
