#include "paint/tex.h"

#include "base/memory.h"
#include "core/geometry.h"

#include <string.h>

const char tex_preamble[] =
    "\\usepackage{fix-cm,graphicx,amssymb}\n"
    "% \\shelftext{size}{width}{text} narrows a text that would outgrow its place.\n"
    "\\newsavebox\\shelfbox\n"
    "\\newcommand\\shelftext[3]{\\sbox\\shelfbox{\\fontsize{#1}{#1}\\sffamily\\frenchspacing#3}%\n"
    "  "
    "\\ifdim\\wd\\shelfbox>#2bp\\resizebox{#2bp}{\\height}{\\usebox\\shelfbox}\\else\\usebox\\shelfbox\\fi}\n"
    "% ASCII that only the typewriter font has.\n"
    "\\newcommand\\shelfascii[1]{{\\usefont{OT1}{cmtt}{m}{n}\\symbol{#1}}}\n"
    "% \\shelfglyph{UTF-16}{look} stands in for a character that the fonts lack, and is copied as that.\n"
    "\\newcommand\\shelfpdf[1]{\\ifdefined\\pdfliteral\\pdfliteral page{#1}\\fi}\n"
    "\\newcommand\\shelfglyph[2]{\\shelfpdf{/Span<</ActualText<FEFF#1>>>BDC}#2\\shelfpdf{EMC}}\n"
    "% \\shelfoutline{width}{path}{glyph} draws the path, and hides the glyph under it.\n"
    "\\newcommand\\shelfoutline[3]{\\ifdefined\\pdfliteral\\vrule width0pt height1em depth.3em\n"
    "  \\pdfliteral{q #2 f 0 0 0 0 re W n}\\rlap{#3}\\pdfliteral{Q}\\kern#1bp\\relax\\else#3\\fi}\n";

// Each row has characters, and then what they become, with a space after each.
typedef struct {
    const char *characters, *before, *words, *after;
} Spelling;

// clang-format off
static const Spelling spellings[] = {
    {"#%&", "\\", "# % & ", ""},
    {"\\_^~\"'`", "\\shelfascii{", "92 95 94 126 34 13 18 ", "}"},
    {"$-‐‑–—‘’“”¡¿\u00A0\u2009\u202F…", "{", "\\char36 - - - -- --- ` ' `` '' !` ?` ~ \\, \\, \\dots ", "}"},
    {"<>|{}−′", "$", "< > | \\{ \\} - ' ", "$"},
    {"√≤≥≈≠×÷·±→←↑↓↔⇒⇄∞∑∈•✓✗°£§µ∆ℓ", "$\\",
     "surd le ge approx ne times div cdot pm to gets uparrow downarrow leftrightarrow Rightarrow "
     "rightleftarrows infty Sigma in bullet checkmark times mathstrut^\\circ mathsterling mathsection mu "
     "Delta ell ", "$"},
    {"αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ", "$\\",
     "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau "
     "upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ", "$"},
    {"οΑΒΕΖΗΙΚΜΝΟΡΤΧ", "", "o A B E Z H I K M N O P T X ", ""},
    {"άέήίόύώ", "$\\acute{", "\\alpha \\varepsilon \\eta \\iota o \\upsilon \\omega ", "}$"},
    {"₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₘₙ", "$_{\\mathsf{", "0 1 2 3 4 5 6 7 8 9 + - i j k m n ", "}}$"},
    {"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "$^{\\mathsf{", "0 1 2 3 4 5 6 7 8 9 + - n ", "}}$"},
    {"½⅓⅔¼¾", "$\\mathsf{\\frac", "12 13 23 14 34 ", "}$"},
    {"ßæÆœŒøØłŁıåÅ", "{\\", "ss ae AE oe OE o O l L i aa AA ", "}"},
    {"áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ", "\\'{", "a e \\i o u y c n s z A E I O U Y C N S Z ", "}"},
    {"àèìòùÀÈÌÒÙ", "\\`{", "a e \\i o u A E I O U ", "}"},
    {"âêîôûÂÊÎÔÛ", "\\^{", "a e \\i o u A E I O U ", "}"},
    {"äëïöüÿÄËÏÖÜŸ", "\\\"{", "a e \\i o u y A E I O U Y ", "}"},
    {"ãñõÃÑÕ", "\\~{", "a n o A N O ", "}"},
    {"čěňřšžČĎĚŇŘŠŤŽ", "\\v{", "c e n r s z C D E N R S T Z ", "}"},
    {"çşţÇŞŢ", "\\c{", "c s t C S T ", "}"},
    {"āēīōūĀĒĪŌŪ", "\\={", "a e \\i o u A E I O U ", "}"},
    {"őűŐŰ", "\\H{", "o u O U ", "}"},
    {"ăğĂĞ", "\\u{", "a g A G ", "}"},
    {"ėżĖŻİ", "\\.{", "e z E Z I ", "}"},
    {"ůŮ", "\\r{", "u U ", "}"},
};

// Likenesses, put together from other characters.
static const Spelling likenesses = {"€¢¥ąęĄĘ", "",
    "\\rlap{\\kern-.05em\\scalebox{.65}[1]{\\raise.1em\\hbox{=}}}C \\rlap{/}c \\rlap{=}Y "
    "\\c{a} \\c{e} \\c{A} \\c{E} ", ""};
// clang-format on

// Says whether the row has the character.
static bool put_spelling(Draft *draft, const Spelling *spelling, const char *character) {
    const char *const found = strstr(spelling->characters, character), *word = spelling->words;
    if (!found)
        return false;
    for (const char *at = spelling->characters; at < found; at++)
        if (!utf8_continues(*at))
            word += strcspn(word, " ") + 1;
    draft_print(draft, "%s%.*s%s", spelling->before, (int)strcspn(word, " "), word, spelling->after);
    return true;
}

// In PDF's operators, whose y runs upwards.
static void put_path(Draft *draft, const cairo_path_t *path) {
    static const char *const operators[] = {[CAIRO_PATH_MOVE_TO] = "m ",
                                            [CAIRO_PATH_LINE_TO] = "l ",
                                            [CAIRO_PATH_CURVE_TO] = "c ",
                                            [CAIRO_PATH_CLOSE_PATH] = "h\n"};
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *const step = &path->data[i];
        for (int j = 1; j < step->header.length; j++)
            draft_print(draft, "%s %s ", decimal(step[j].point.x).text, decimal(-step[j].point.y).text);
        draft_put(draft, operators[step->header.type]);
    }
}

// All but its last argument. Says whether any font has the character.
static bool put_outline(Draft *draft, Typeface *typeface, Font font, const char *character) {
    double advance = 0;
    cairo_path_t *const path = typeface_outline(typeface, font, character, &advance);
    if (!path)
        return false;
    draft->out_of_memory |= path->status != CAIRO_STATUS_SUCCESS;
    draft_print(draft, "\\shelfoutline{%s}{0 0 m ", decimal(advance).text);
    put_path(draft, path);
    draft_put(draft, "}");
    cairo_path_destroy(path);
    return true;
}

static void put_character(Draft *draft, Typeface *typeface, Font font, const char *character, unsigned code) {
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (put_spelling(draft, &spellings[i], character))
            return;
    if (code < 0x80) {
        draft_put(draft, character);
        return;
    }
    const bool outlined =
        !strstr(likenesses.characters, character) && put_outline(draft, typeface, font, character);
    draft_put(draft, outlined ? "{" : "");
    if (code < 0x10000)
        draft_print(draft, "\\shelfglyph{%04X}{", code);
    else
        draft_print(draft, "\\shelfglyph{%04X%04X}{", 0xD7C0 + (code >> 10), 0xDC00 + (code & 0x3FF));
    if (!put_spelling(draft, &likenesses, character))
        draft_put(draft, "$\\square$");
    draft_put(draft, outlined ? "}}" : "}");
}

void tex_put_text(Draft *draft, Typeface *typeface, const Mark *mark) {
    draft_print(draft, "\\shelftext{%s}{%s}{%s", decimal(mark->font.size).text,
                decimal(cs_clamp(mark->width, 1, LARGEST_PAGE)).text,
                mark->font.weight == BOLD ? "\\bfseries\\boldmath " : "");
    // No character is much over an em wide, so this many stay within TeX's range.
    const size_t most = (size_t)(3 * LARGEST_PAGE / cs_max(mark->font.size, 1));
    const char *text = mark->text;
    for (size_t count = 0; *text && count < most; count++) {
        char character[5];
        unsigned code = 0;
        const size_t length = utf8_decode(text, strlen(text), &code);
        memcpy(character, text, length);
        character[length] = 0;
        if (code == ' ' && (count == 0 || text[-1] == ' '))
            draft_put(draft, "\\ ");
        else
            put_character(draft, typeface, mark->font, character, code);
        text += length;
    }
    draft_put(draft, "}");
}

Point tex_anchor(const Mark *mark) {
    return (Point){cs_clamp(mark->at.x, -LARGEST_PAGE, 2 * LARGEST_PAGE), mark->at.y};
}
