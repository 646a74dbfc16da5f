#include "judge/printout/words.h"

#include "base/memory.h"
#include "base/slice.h"

#include <string.h>

typedef struct {
    Cue cue;
    const char *words; // Each ends in a space, and a * before that stands for any ending.
} Vocabulary;

static const Vocabulary before_number[] = {
    {CUE_ANSWER, "answer* ans result* final* ergebnis résultat antwort resposta respuesta wynik ответ Ответ "
                 "результат Результат "},
    {CUE_BEST, "min minim* shortest smallest optim* best beste* kürzeste* mínim* минимальн* Минимальн* "},
    {CUE_SPAN, "span* length* len width* cost läng* laenge breite spann* longueur largeur longitud ancho "
               "comprimento largura lunghezza larghezza lengte breedte długo* szeroko* длин* Длин* ширин* "
               "Ширин* "},
    {CUE_ORDER, "order ordering arrangement permutation perm sequence indices reihenfolge anordnung ordre "
                "orden ordem ordine volgorde kolejno* порядок Порядок "},
    {CUE_POSITION, "x xs pos posi* footpoint* cent* coord* позиц* Позиц* координат* Координат* "},
    {CUE_DISK, "disk* disc discs disco* circle* coin* kreis* scheibe* disque* cercle* id index r radi* "},
    {CUE_CASE, "case test testcase shelf instance scenario dataset caso cas fall testfall тест Тест "},
    {CUE_COUNT, "count number permutations perms orders nodes iter* steps tried checked explored visited "
                "evaluated pruned calls seed version threads hidden cases shelves anzahl "},
    {CUE_TIME, "time took elapsed runtime duration seconds secs ms millis* memory zeit laufzeit dauer temps "
               "tiempo tempo время Время "},
    {CUE_BOUND, "bound bounds lowerbound upperbound lb ub schranke borne cota "},
    {CUE_BRANCH, "branch "},
    {CUE_TRY, "try trying trial attempt candidate current new far better improv* testing checking "},
    {CUE_OTHER, "sum naive worst longest saved saving* ratio gap height error diff* old average mean "
                "diameter* "},
    {CUE_INPUT, "input given original initial starting read sorted eingabe entrada entrée unsorted sortiert* "
                "ascending descending increasing decreasing "},
    {CUE_PROMPT,
     "enter please type eingeben geben entrez ingrese introduzca digite inserisci введите Введите "},
    {CUE_FILLER, "is was found value solution possible overall ist est es é "},
    {CUE_ABOUT, "of for von für pour para "},
};

// These scripts put no spaces between words.
static const Vocabulary within_clause[] = {
    {CUE_ANSWER, "结果 結果 答案 最终 결과 "},
    {CUE_BEST, "最小 最短 最优 最優 最佳 最適 최소 "},
    {CUE_SPAN, "长度 長度 宽度 寬度 跨度 長さ 幅 길이 너비 "},
    {CUE_ORDER, "顺序 順序 排列 順番 並び 순서 "},
    {CUE_POSITION, "位置 坐标 座標 圆心 위치 "},
    {CUE_CASE, "用例 案例 ケース 테스트 "},
    {CUE_COUNT, "个数 次数 数量 "},
    {CUE_TIME, "时间 時間 耗时 用时 시간 "},
    {CUE_BOUND, "下界 上界 "},
    {CUE_TRY, "当前 當前 "},
    {CUE_PROMPT, "输入 輸入 入力 입력 "},
};

static const Vocabulary after_number[] = {
    {CUE_TIME, "s ms us µs μs ns sec secs second* msec millis* micros* nanos* minutes sek* segundo* kb mb "
               "kib mib bytes мс сек* % 秒* 毫秒* ミリ秒* 초* "},
    {CUE_COUNT, "permuta* perms orders orderings arrangements nodes iterations steps tries candidates states "
                "tried checked tested calls swaps solutions cases shelves tests disks discs circles coins "
                "radii kreise scheiben disques discos перестанов* 种* 種* 次* 通り* 回* 个* 個* 枚* 개* "},
    {CUE_CASE, "组* 組* "},
};

// The first byte of the Chinese, Japanese and Korean characters is at least this.
enum { FIRST_EASTERN_BYTE = 0xE3, LONGEST_UNIT = 32 };

static char lowered(char letter) {
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

// With `open_end`, the word need only begin with an entry.
static bool is_listed(const char *words, const char *word, size_t length, bool open_end) {
    for (const char *entry = words; (entry = strchr(entry, lowered(*word))); entry++) {
        if (entry > words && entry[-1] != ' ')
            continue;
        size_t same = 0;
        while (same < length && entry[same] != ' ' && entry[same] == lowered(word[same]))
            same++;
        if (entry[same] == '*' || (entry[same] == ' ' && (open_end || same == length)))
            return true;
    }
    return false;
}

static Cues look_up(const Vocabulary *rows, size_t count, const char *word, size_t length, bool open_end) {
    for (size_t i = 0; i < count; i++)
        if (is_listed(rows[i].words, word, length, open_end))
            return rows[i].cue;
    return 0;
}

Cues cues_of_word(const char *word, size_t length) {
    Cues cues = look_up(before_number, COUNT_OF(before_number), word, length, false);
    for (size_t i = 0; i < length; i++)
        if ((unsigned char)word[i] >= FIRST_EASTERN_BYTE)
            cues |= look_up(within_clause, COUNT_OF(within_clause), word + i, length - i, true);
    return cues;
}

Cues cues_after_number(const char *text) {
    text += *text == ' ';
    size_t length = *text == '%';
    while (*text != '%' && length < LONGEST_UNIT && is_letter(text[length]))
        length++;
    // In "span=20 nodes=7" the word belongs to the next number.
    if (length == 0 || text[length] == '=' || (text[length] == ' ' && text[length + 1] == '='))
        return 0;
    const Cues cues = look_up(after_number, COUNT_OF(after_number), text, length, false);
    return text[length] == ':' && cues != CUE_CASE ? 0 : cues;
}
