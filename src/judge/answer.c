#include "judge/answer.h"

#include <stdlib.h>

void answer_free(Answer *answer) {
    free(answer->order);
    free(answer->x);
    free(answer->candidates);
    *answer = (Answer){0};
}
