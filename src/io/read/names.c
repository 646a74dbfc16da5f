#include "io/read/names.h"

#include "base/memory.h"

#include <string.h>

// Every list of words here is folded as `fold` does it, and has a space before and after each word.
static const struct {
    const char *words;
    Role role;
    NamePriority rank;
    Measure measure;
} known_names[] = {
    {" radius radii ", ROLE_MEASURE, RANK_FULL, MEASURE_RADIUS},
    {.words = " x ", .role = ROLE_X},
    {.words = " label ", .role = ROLE_LABEL},
    {" r ", ROLE_MEASURE, RANK_SHORT, MEASURE_RADIUS},
    {" diameter diameters ", ROLE_MEASURE, RANK_FULL, MEASURE_DIAMETER},
    {" d ", ROLE_MEASURE, RANK_SHORT, MEASURE_DIAMETER},
    {" size ", ROLE_MEASURE, RANK_FULL, MEASURE_SIZE},
    {.words = " name ", .role = ROLE_LABEL, .rank = RANK_SHORT},
    {.words = " step ", .role = ROLE_STEP},
    {.words = " caption ", .role = ROLE_CAPTION},
    {.words = " show ", .role = ROLE_SHOW},
    {.words = " span ", .role = ROLE_SPAN},
    {.words = " xrounding ", .role = ROLE_ROUNDING},
    {.words = " y ys cy yc centery centrey ycenter ycentre posy ypos ", .role = ROLE_Y, .rank = RANK_SYNONYM},
    {.words = " unit units einheit unité unidad uom ", .role = ROLE_UNIT, .rank = RANK_SYNONYM},
    {.words = " labels names ", .role = ROLE_LABEL, .rank = RANK_SYNONYM},
    {" rad rs radiuses radien halbmesser rayon rayons radio radios raio raios raggio raggi straal stralen "
     "promień promien poloměr polomer radie radier yarıçap yariçap yarıçapı yaricap радиус радиусы радіус "
     "半径 半徑 반지름 반경 ",
     ROLE_MEASURE, RANK_SYNONYM, MEASURE_RADIUS},
    {" od dia diam diams ø ⌀ ∅ φ durchmesser diamètre diamètres diametre diámetro diámetros diâmetro "
     "diâmetros diametro diametri middellijn doorsnede średnica srednica průměr prumer çap çapı диаметр "
     "диаметры діаметр 直径 直徑 外径 外徑 지름 직경 외경 ",
     ROLE_MEASURE, RANK_SYNONYM, MEASURE_DIAMETER},
    {.words = " xs cx xc centerx centrex xcenter xcentre centersx posx xpos positionx xposition xpositions "
              "xcoord xcoords xcoordinate xcoordinates coordx footpoint footpoints footx ",
     .role = ROLE_X,
     .rank = RANK_SYNONYM},
    {.words = " pos position positions center centers centre centres xy coords coordinates location "
              "locations mittelpunkt posición posicion posição posizione positie pozycja pozice konum "
              "позиция координата 位置 위치 ",
     .role = ROLE_X,
     .rank = RANK_VAGUE},
    {.words = " quantity quantities qty qnty count counts pcs pieces noofpieces numberofpieces copies "
              "multiplicity anzahl anz menge "
              "stück stückzahl stk quantité quantite qté qte cantidad cant quantidade qtd qtde quantità "
              "quantita qtà aantal ilość ilosc sztuk szt počet pocet množství antal adet miktar количество "
              "колво шт 数量 數量 个数 個数 수량 개수 ",
     .role = ROLE_QUANTITY,
     .rank = RANK_SYNONYM},
};

// These may stand before or after the name of a radius or a diameter.
static const char qualifiers[] =
    " outer outside external overall disk disc circle coin ball außen aussen extérieur exterieur ext "
    "exterior "
    "externo esterno buiten zewnętrzna zewnętrzny vnější ytter dış наружный внешний ø ⌀ ";

static const char summaries[] =
    " total totals subtotal grandtotal sum summe gesamt gesamtsumme insgesamt zwischensumme somme suma soma "
    "somma totale totaal som razem celkem součet summa totalt toplam итого всего сумма 合计 总计 合計 總計 "
    "합계 총계 average avg mean mittelwert durchschnitt moyenne ";

// Without brackets only these count as units, so that "radius_error" is another column.
static const char *const inches[] = {"in", "inch", "inches", "in.", "\"", "\"\"", "\\\"", "″", "”", "''"};
static const char *const other_units[] = {"nm", "um", "µm", "mm", "cm", "m",
                                          "km", "ft", "px", "pt", "мм", "см"};

// In bytes. No known name is longer, even with its unit.
enum { LONGEST_NAME = 64 };

typedef struct {
    char text[LONGEST_NAME + 3];
    size_t length; // 0 for what is too long to be a name
} Folded;

// For the capitals, two bytes long, of the languages above.
static unsigned lower_case(unsigned code) {
    if ((code >= 0xC0 && code <= 0xDE) || (code >= 0x391 && code <= 0x3A9) ||
        (code >= 0x410 && code <= 0x42F))
        return code + 0x20;
    const bool even_capitals = (code >= 0x100 && code < 0x130) || (code >= 0x14A && code < 0x178);
    const bool odd_capitals = (code >= 0x139 && code < 0x149) || (code >= 0x179 && code < 0x17F);
    return code + (code % 2 ? odd_capitals : even_capitals);
}

static bool is_joint(char byte) {
    return byte == ' ' || byte == '_' || byte == '.' || byte == '-' || byte == '*' || byte == '`' ||
           byte == ':' || byte == '\n';
}

// In lower case, and without what may join or adorn words.
static Folded fold(Slice name) {
    Folded folded = {0};
    if (slice_length(name) > LONGEST_NAME)
        return folded;
    for (const char *at = name.start; at < name.end; at++) {
        unsigned code = 0;
        if (*at & 0x80 && utf8_decode(at, (size_t)(name.end - at), &code) == 2) {
            code = lower_case(code);
            folded.text[folded.length++] = (char)(0xC0 | code >> 6);
            folded.text[folded.length++] = (char)(0x80 | (code & 0x3F));
            at++;
        } else if (!is_joint(*at)) {
            folded.text[folded.length++] = (char)(*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at);
        }
    }
    return folded;
}

bool same_name(Slice a, Slice b) {
    const Folded one = fold(a), other = fold(b);
    return slice_equal(a, b) || (one.length > 0 && strcmp(one.text, other.text) == 0);
}

static bool is_among(const char *words, const char *word, size_t length) {
    for (const char *at = length ? strchr(words, *word) : NULL; at; at = strchr(at + 1, *word))
        if (at[-1] == ' ' && strncmp(at, word, length) == 0 && at[length] == ' ')
            return true;
    return false;
}

static ColumnName look_up(const char *word, size_t length) {
    for (size_t i = 0; i < COUNT_OF(known_names); i++)
        if (is_among(known_names[i].words, word, length))
            return (ColumnName){
                .role = known_names[i].role, .measure = known_names[i].measure, .rank = known_names[i].rank};
    return (ColumnName){.role = ROLE_OTHER};
}

static ColumnName look_up_qualified(const Folded *name) {
    ColumnName found = look_up(name->text, name->length);
    for (size_t cut = 2; found.role == ROLE_OTHER && cut < name->length; cut++) {
        const size_t rest = name->length - cut;
        if (is_among(qualifiers, name->text, cut))
            found = look_up(name->text + cut, rest);
        if (found.role == ROLE_OTHER && is_among(qualifiers, name->text + rest, cut))
            found = look_up(name->text, rest);
        if (found.role != ROLE_MEASURE || found.measure == MEASURE_SIZE || (rest == 1 && cut < 4))
            found = (ColumnName){.role = ROLE_OTHER};
        found.rank = RANK_SYNONYM;
    }
    return found;
}

static bool is_one_of(Slice text, const char *const *words, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (slice_is(text, words[i]))
            return true;
    return false;
}

static bool is_unit(Slice text) {
    return is_one_of(text, other_units, COUNT_OF(other_units)) || is_one_of(text, inches, COUNT_OF(inches));
}

bool same_unit(Slice a, Slice b) {
    return slice_equal(a, b) ||
           (is_one_of(a, inches, COUNT_OF(inches)) && is_one_of(b, inches, COUNT_OF(inches)));
}

// "(mm)", "[mm]", "_mm", ", mm", "in mm", and the "..mm." that R makes of the first.
static Slice take_unit_of_name(Slice *name) {
    static const char *const brackets[][2] = {{"(", ")"}, {"[", "]"}, {"（", "）"}};
    while (!slice_empty(*name) && is_joint(name->end[-1]))
        name->end--;
    for (size_t i = 0; i < COUNT_OF(brackets); i++) {
        const size_t length = strlen(brackets[i][0]);
        if (slice_length(*name) <= 2 * length || memcmp(name->end - length, brackets[i][1], length) != 0)
            continue;
        for (const char *at = name->start; at + 2 * length <= name->end; at++) {
            if (memcmp(at, brackets[i][0], length) == 0) {
                const Slice unit = slice_trim((Slice){at + length, name->end - length});
                name->end = at;
                return unit;
            }
        }
    }
    Slice unit = {name->end, name->end};
    while (unit.start > name->start && !is_joint(unit.start[-1]) && unit.start[-1] != '/')
        unit.start--;
    if (unit.start == name->start || !is_unit(unit))
        return (Slice){0};
    name->end = unit.start - 1;
    if (slice_length(*name) > 3 && slice_is((Slice){name->end - 3, name->end}, " in"))
        name->end -= 3;
    while (!slice_empty(*name) && strchr(", /", name->end[-1]))
        name->end--;
    return unit;
}

// As "radii: [2, 1]", whose brackets hold no unit.
static bool gives_value(Slice name) {
    const Slice before = slice_take(&name, ':');
    return slice_has(before, '=') || slice_has_digit(name);
}

ColumnName column_named(Slice name) {
    Slice word = name = slice_trim(name);
    if (slice_empty(name) || is_digit(*name.start) || *name.start == '-' || gives_value(name))
        return (ColumnName){.role = ROLE_OTHER, .text = name};
    const Slice unit = take_unit_of_name(&word);
    const Folded folded = fold(slice_trim(word));
    ColumnName found = look_up_qualified(&folded);
    // "_x" or "r_" must not contest the plain name beside it.
    if (found.rank < RANK_SYNONYM && found.role != ROLE_ROUNDING && slice_empty(unit) &&
        folded.length != slice_length(name))
        found.rank = RANK_SYNONYM;
    found.text = name;
    found.unit = unit;
    return found;
}

static bool is_capital(char byte) {
    return byte >= 'A' && byte <= 'Z';
}

// A capital after a small letter starts a word too, as in "meanRadius".
static Slice take_word(Slice *rest) {
    while (!slice_empty(*rest) && !is_letter(*rest->start))
        rest->start++;
    Slice word = {rest->start, rest->start};
    while (word.end < rest->end && is_letter(*word.end) &&
           (slice_empty(word) || !is_capital(*word.end) || is_capital(word.end[-1])))
        word.end++;
    rest->start = word.end;
    return word;
}

bool name_by_word(ColumnName *name) {
    static const char not_its_own[] =
        " inner inside internal interior int id bore hole error tolerance uncertainty ";
    ColumnName found = {.role = ROLE_OTHER};
    bool its_own = true;
    for (Slice rest = name->text; name->role == ROLE_OTHER && !slice_empty(rest);) {
        const Folded word = fold(take_word(&rest));
        const ColumnName known = look_up(word.text, word.length);
        its_own &= !is_among(not_its_own, word.text, word.length);
        if (known.role == ROLE_MEASURE && known.rank == RANK_FULL && known.measure != MEASURE_SIZE)
            found = known;
    }
    if (found.role == ROLE_MEASURE && its_own) {
        name->role = ROLE_MEASURE;
        name->measure = found.measure;
    }
    return found.role == ROLE_MEASURE;
}

const char *role_name(Role role, Measure measure) {
    static const char *const measures[] = {
        [MEASURE_RADIUS] = "radius", [MEASURE_DIAMETER] = "diameter", [MEASURE_SIZE] = "size"};
    static const char *const roles[] = {[ROLE_LABEL] = "label",
                                        [ROLE_X] = "x",
                                        [ROLE_QUANTITY] = "quantity",
                                        [ROLE_Y] = "-",
                                        [ROLE_UNIT] = "-",
                                        [ROLE_STEP] = "step",
                                        [ROLE_CAPTION] = "caption",
                                        [ROLE_SHOW] = "show",
                                        [ROLE_SPAN] = "span",
                                        [ROLE_ROUNDING] = "x_rounding",
                                        [ROLE_OTHER] = "-"};
    return role == ROLE_MEASURE ? measures[measure] : roles[role];
}

NameHint name_hint(Slice name) {
    static const char across[] = " dimension dimensions width outside outer module gauge ";
    static const char no_length[] = " weight mass year date price cost density volume litres ";
    NameHint hint = HINT_NONE;
    for (Slice word = name; hint < HINT_DIAMETER && word.start < name.end;) {
        const Folded folded = fold(word);
        const ColumnName named = column_named(word);
        if (named.role == ROLE_MEASURE && (word.end == name.end || folded.length > 2))
            hint = named.measure == MEASURE_RADIUS ? HINT_RADIUS : HINT_DIAMETER;
        else if (is_among(across, folded.text, folded.length))
            hint = HINT_ACROSS;
        else if (is_among(no_length, folded.text, folded.length))
            return HINT_NO_LENGTH;
        // The whole name came first, and now come its words.
        const bool whole = word.start == name.start && word.end == name.end;
        word.start = whole ? name.start : word.end + (word.end < name.end);
        for (word.end = word.start; word.end < name.end && is_letter(*word.end);)
            word.end++;
        if (whole && word.end == name.end)
            break;
    }
    return hint;
}

bool suggests_position(Slice name) {
    static const char *const parts[] = {"pos",  "center", "centre", "centro", "coord", "offset", "left",
                                        "foot", "place",  "locat",  "point",  "start", "layout", "absc"};
    (void)take_unit_of_name(&name);
    const Folded folded = fold(name);
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (strstr(folded.text, parts[i]))
            return true;
    const bool ends_in_x = folded.length > 0 && folded.text[folded.length - 1] == 'x' &&
                           (folded.length < 3 || name.end[-1] == 'X' || is_joint(name.end[-2]));
    return folded.text[0] == 'x' || ends_in_x || is_among(" at p c loc mid ", folded.text, folded.length) ||
           look_up(folded.text, folded.length).role == ROLE_X;
}

bool names_row_numbers(Slice name) {
    const Folded folded = fold(name);
    return slice_empty(name) || is_among(" # index idx i id no nr row unnamed0 ", folded.text, folded.length);
}

bool names_summary(Slice text) {
    // The shortest has three bytes, and none ends in a digit, as most labels in a long table do.
    if (slice_length(text) < 3 || is_digit(text.end[-1]))
        return false;
    (void)take_unit_of_name(&text);
    const Folded folded = fold(text);
    return is_among(summaries, folded.text, folded.length);
}

Slice take_unit(Slice *text) {
    Slice inner = *text;
    if (slice_length(inner) > 2 && strchr("([", *inner.start) && strchr(")]", inner.end[-1]))
        inner = (Slice){inner.start + 1, inner.end - 1};
    for (Slice unit = inner; !slice_empty(unit); unit.start++) {
        if (slice_length(unit) <= sizeof "inches" && is_unit(unit)) {
            const Slice number = slice_trim((Slice){inner.start, unit.start});
            const bool after_number = !slice_empty(number) && inner.start == text->start &&
                                      (is_digit(number.end[-1]) || utf8_continues(number.end[-1]));
            if (!slice_empty(number) && !after_number)
                break;
            *text = number;
            return unit;
        }
    }
    return (Slice){0};
}
