#include "judge/answer_words.h"

#include "base/memory.h"

#include <string.h>

typedef struct {
    Cue cue;
    const char *words; // each ends in a space; a * before that stands for any ending
} Vocabulary;

static const Vocabulary before_number[] = {
    {CUE_SPAN, "span* length* len width* answer* ans result* cost läng* laenge breite spann* "
               "ergebnis longueur largeur résultat longitud ancho comprimento largura lunghezza larghezza "
               "lengte breedte długo* szeroko* длин* Длин* ширин* Ширин* ответ Ответ "},
    {CUE_ORDER, "order ordering arrangement permutation perm sequence indices reihenfolge anordnung ordre "
                "orden ordem ordine volgorde kolejno* порядок Порядок "},
    {CUE_POSITION, "x xs pos posi* footpoint* cent* coord* позиц* Позиц* координат* Координат* "},
    {CUE_RADIUS, "r y radi* rayon* raio* raggi* радиус* Радиус* "},
    {CUE_DISK, "disk* disc discs disco* circle* coin* kreis* scheibe* disque* cercle* id index n "},
    {CUE_CASE, "case test testcase shelf instance scenario dataset caso cas fall testfall тест Тест "},
    {CUE_COUNT, "count number permutations perms orders nodes iter* steps tried checked explored visited "
                "evaluated pruned calls seed version threads hidden cases shelves anzahl "},
    {CUE_TIME, "time took elapsed runtime duration seconds ms millis* zeit laufzeit dauer temps tiempo tempo "
               "время Время "},
    {CUE_ASIDE, "input given original initial read sorted bound sum naive worst longest saved saving* ratio "
                "gap height eingabe entrada entrée unsorted sortiert* ascending descending increasing "
                "decreasing "},
    {CUE_PROMPT,
     "enter please type eingeben geben entrez ingrese introduzca digite inserisci введите Введите "},
    {CUE_FINAL, "final* min minim* shortest smallest optim* best beste* kürzeste* mínim* минимальн* "
                "Минимальн* "},
};

// For scripts that put no spaces between words.
static const Vocabulary within_clause[] = {
    {CUE_SPAN, "长度 長度 宽度 寬度 跨度 结果 答案 長さ 幅 길이 너비 "},
    {CUE_ORDER, "顺序 順序 排列 順番 並び 순서 "},
    {CUE_POSITION, "位置 坐标 座標 圆心 위치 "},
    {CUE_RADIUS, "半径 半徑 반지름 "},
    {CUE_CASE, "用例 案例 ケース 테스트 "},
    {CUE_COUNT, "个数 次数 数量 "},
    {CUE_TIME, "时间 時間 耗时 用时 시간 "},
    {CUE_PROMPT, "输入 輸入 入力 입력 "},
};

static const Vocabulary after_number[] = {
    {CUE_UNIT,
     "s ms us µs μs ns sec secs second* msec millis* micros* nanos* minutes sek* segundo* kb mb kib "
     "mib bytes мс сек* % 秒* 毫秒* ミリ秒* 초* "},
    {CUE_COUNT, "permuta* perms orders orderings arrangements nodes iterations steps tries candidates states "
                "tried checked tested "
                "calls swaps solutions cases shelves tests перестанов* 种* 種* 次* 通り* 回* "},
    {CUE_DISK, "disks discs circles coins radii kreise scheiben disques discos 个* 個* 枚* 개* "},
    {CUE_CASE, "组* 組* "},
};

static int lowered(char letter) {
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : (unsigned char)letter;
}

static bool is_listed(const char *words, const char *word, size_t length) {
    for (const char *entry = words; *entry; entry = strchr(entry, ' ') + 1) {
        size_t same = 0;
        while (same < length && entry[same] != ' ' && entry[same] != '*' &&
               (unsigned char)entry[same] == lowered(word[same]))
            same++;
        if (entry[same] == '*' || (entry[same] == ' ' && same == length))
            return true;
    }
    return false;
}

static Cue look_up(const Vocabulary *rows, size_t count, const char *word, size_t length) {
    for (size_t i = 0; i < count; i++)
        if (is_listed(rows[i].words, word, length))
            return rows[i].cue;
    return CUE_NONE;
}

static Cue cue_starting(const char *text, size_t length) {
    for (size_t i = 0; i < COUNT_OF(within_clause); i++) {
        for (const char *entry = within_clause[i].words; *entry; entry = strchr(entry, ' ') + 1) {
            const size_t size = strcspn(entry, " ");
            if (size <= length && memcmp(entry, text, size) == 0)
                return within_clause[i].cue;
        }
    }
    return CUE_NONE;
}

Cue cue_of_word(const char *word, size_t length) {
    Cue cue = look_up(before_number, COUNT_OF(before_number), word, length);
    for (size_t i = 0; i < length; i++) {
        const Cue here = (unsigned char)word[i] >= 0xE3 ? cue_starting(word + i, length - i) : CUE_NONE;
        if (here != CUE_NONE && cue != CUE_PROMPT)
            cue = here;
    }
    return cue;
}

Cue cue_after_number(const char *text) {
    text += *text == ' ';
    size_t length = *text == '%';
    while (*text != '%' && length < 32 &&
           ((lowered(text[length]) >= 'a' && lowered(text[length]) <= 'z') || (text[length] & 0x80)))
        length++;
    // In "span=20 nodes=7" the word belongs to the next number.
    if (length == 0 || text[length] == '=' || (text[length] == ' ' && text[length + 1] == '='))
        return CUE_NONE;
    const Cue cue = look_up(after_number, COUNT_OF(after_number), text, length);
    return text[length] == ':' && cue != CUE_CASE ? CUE_NONE : cue;
}
