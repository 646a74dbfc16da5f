#include "base/memory.h"
#include "base/random.h"
#include "io/examples.h"
#include "io/read/read.h"
#include "support/check.h"

#include <stdio.h>
#include <string.h>

// Read from a copy with no terminating zero, so that the sanitizer sees any look past the end.
static bool read_exactly(const char *bytes, size_t size, const ReadOptions *options, Reading *reading) {
    char *const copy = COPY_ARRAY(char, bytes, size);
    assert_non_null(copy);
    const bool succeeded = read_bytes(copy, size, "in", options, reading);
    free(copy);
    assert_true(succeeded == (reading->list.count > 0));
    assert_true(succeeded == (reading->error.text[0] == '\0'));
    return succeeded;
}

// As "caption: label=radius@x radius | radius", with only the labels that the input gave.
static Phrase describe(const PageList *list) {
    Phrase text = {""};
    for (size_t i = 0; i < list->count; i++) {
        const Shelf *const shelf = &list->pages[i].shelf;
        phrase_append(&text, "%s", i ? " | " : "");
        if (list->pages[i].text[PAGE_CAPTION])
            phrase_append(&text, "%s: ", list->pages[i].text[PAGE_CAPTION]);
        for (size_t slot = 0; slot < shelf->count; slot++) {
            const uint32_t id = shelf->id[slot];
            phrase_append(&text, "%s", slot ? " " : "");
            if (id < shelf->labels.count && shelf->labels.offset[id])
                phrase_append(&text, "%s=", labels_get(&shelf->labels, id).text);
            phrase_append(&text, "%s", phrase_exact(shelf->radius[slot]).text);
            if (shelf->x)
                phrase_append(&text, "@%s", phrase_exact(shelf->x[slot]).text);
        }
    }
    return text;
}

static void assert_contains(const char *text, const char *part) {
    if (!strstr(text, part))
        fail_msg("\"%s\" lacks \"%s\"", text, part);
}

typedef struct {
    const char *input;
    const char *expected; // the description, or a part of the error
    const char *note;     // a part of the notes; NULL if there must be none
    ReadOptions options;
} Case;

static const Case accepted[] = {
    {.input = "2 1 3", .note = "could be a count", .expected = "2 1 3"},
    {.input = "2,1,2.5;4\n\n 5\t6, 7,\n,,\n", .expected = "2 1 2.5 4 5 6 7"},
    {.input = "# radii\n1e3 33/100 # two\n+.5 5. 6",
     .expected = "1000 0.33 0.5 5 6",
     .note = "--input-format lines"},
    {.input = "5\r1\r\n2\n", .expected = "5 1 2"},
    {.input = "2\n1\n3\n", .expected = "2 1 3", .note = "line 1: 2 could be a count"},
    {.input = "\"1.5\"\n\xC2\xA0 2\xC2\xA0\n\x1A", .expected = "1.5 2"},
    {.input = "1,5;2,25;3", .expected = "1.5 2.25 3"},
    {.input = "1,5", .expected = "1.5", .options.decimal = DECIMAL_COMMA},
    {.input = "4,5", .expected = "4 5", .options.decimal = DECIMAL_POINT},
    {.input = "1 2 3\n4 5 6", .expected = "1 2 3 4 5 6", .note = "3 columns"},
    {.input = "1 2\n3 4", .expected = "1 2 3 4", .options.format = INPUT_LIST},
    {.input = "2 mm\n1.5mm\n3 mm", .expected = "2 1.5 3"},
    {.input = "2 mm, 1 mm, 3 mm", .expected = "2 1 3"},
    {.input = "1,5 cm; 2 cm", .expected = "1.5 2"},
    {.input = "2 1 3", .expected = "2 1 3", .options.typed = true},
    {.input = "{\"disks\":[1,{\"r\":2,},\n],}", .expected = "1 2"},
    {.input = "1e-30 1e30", .expected = "1e-30 1e+30"},
    {.input = "", .expected = "", .note = "no disks"},

    {.input = "3\n2 1 2\n", .expected = "2 1 2", .note = "contest"},
    {.input = "3\n2 5 6\n0\n1 7", .expected = "5 6 |  | 7", .note = "3 cases"},
    {.input = "2\n2 5 6\n3 7 8", .expected = "2 2 5 6 3 7 8", .note = "could be a count"},
    {.input = "2\n5\n6", .expected = "5 6", .options.format = INPUT_CONTEST},
    {.input = "2\n1\n5\n2\n6 7", .expected = "5 | 6 7", .options.format = INPUT_CONTEST},

    {.input = "label,radius\nD,2\nR,1", .expected = "D=2 R=1"},
    {.input = "\xEF\xBB\xBF Name ; Diameter (mm) \r\n;\r\n1 € ; 23,25\r\n", .expected = "1 €=11.625"},
    {.input = "label,r\na,2\nTotal,5", .expected = "a=2 Total=5", .note = "line 3: \"Total,5\""},
    {.input = "size\tweight\n3\t1\n", .expected = "9", .note = "squared"},
    {.input = "Diameter, mm\n1,5\n", .expected = "0.75"},
    {.input = "radius_error,radius_mm,d\n9,1,7", .expected = "1", .note = "\"radius_error\", \"d\""},
    {.input = "Radius\n\nname,r\na,1", .expected = "a=1", .note = "line 1: skipped the heading \"Radius\""},
    {.input = "\"\",\"Diameter..mm.\"\n\"1\",4\n", .expected = "2"},
    {.input = "# radius x\n1.0e+00 5\n2 1", .expected = "2@1 1@5"},
    {.input = "# diameter\n4\n6", .expected = "2 3"},
    {.input = "#,label,r\n1,\" a, \"\"b\"\"\nc\",2", .expected = " a, \"b\"\nc=2"},
    {.input = "label,r\n#1,2\n# a remark\n'tis,3", .expected = "#1=2 'tis=3"},
    {.input = "r;x\n1.234,5;-0,5", .expected = "1234.5@-0.5"},
    {.input = "r;x\n1,234;2,500", .expected = "1.234@2.5", .note = "--decimal point"},
    {.input = "wall;d\n6.5;950\n12.7;11,400", .expected = "475 5700", .note = "--decimal comma"},
    {.input = "wall\td\n6.5\t950\n12.7\t11,400", .expected = "475 5700", .note = "--decimal comma"},
    {.input = "wall,d\n6.5,950\n12.7,\"11,400\"", .expected = "475 5700", .note = "--decimal comma"},
    {.input = "wall;d\n6,5;950\n12,7;11.400", .expected = "475 5700", .note = "--decimal point"},
    {.input = "wall\td\n6,5\t950\n12,7\t11,400", .expected = "475 5.7", .note = "wall"},
    {.input = "wall;6.5;12.7\ndiameter;950;11,400", .expected = "475 5700", .note = "--decimal comma"},
    {.input = ",Lid,Tray\nMass,1,2\nRadius,3,4", .expected = "Lid=3 Tray=4", .note = "Mass"},
    {.input = "Part,Lid,Tray\nRadius,3,4", .expected = "Lid=3 Tray=4"},
    {.input = "Part,Lid,Tray\nBore,3,4",
     .expected = "Lid=3 Tray=4",
     .options.columns = "radius=bore,label=part"},
    {.input = "Part,Lid,Tray\nBore,3,4",
     .expected = "3 4",
     .options = {.format = INPUT_SIDEWAYS, .columns = "radius=2"},
     .note = "left out \"Part,Lid,Tray\""},
    {.input = "d,D,B\n10,30,9\n12,32,10", .expected = "15 16", .options.columns = "diameter=D"},
    {.input = "no,\"Bore, outer\",who\n1,4,a\n2,6,b",
     .expected = "a=2 b=3",
     .options.columns = "diameter=BORE, OUTER,label=3"},
    {.input = "Run 7\n0.25\n1 2 3\n4 5 6",
     .expected = "3 6",
     .note = "skipped the heading",
     .options.columns = "radius=3"},
    {.input = "0.25\n1 2 3\n4 5 6", .expected = "1 4", .note = "0.25", .options.columns = "radius,-,-"},
    {.input = "who,2019,Bore\na,1,4\nb,2,6", .expected = "4 6", .options.columns = "radius=Bore"},
    {.input = "# u v\n1 4\n2 6", .expected = "4 6", .options.columns = "radius=v"},
    {.input = "9,9\n1,4\n2,6",
     .expected = "4 6",
     .options = {.columns = "radius=2", .head_lines_given = true, .head_lines = 1}},
    {.input = "1,5\n2,5",
     .expected = "5 5",
     .options = {.columns = "radius=2", .separator = SEPARATOR_COMMA}},
    {.input = "who,Bore\na,N/A\nb,2\nc,\nd,0\ne,3",
     .expected = "2 3",
     .note = "3 rows with no usable radius, on lines 2, 4, 5",
     .options = {.columns = "radius=2", .skip_bad_rows = true}},
    {.input = "name r\na 4.2 ± 0.1\nb 3 +/- 1", .expected = "a=4.2 b=3"},
    {.input = "name,r\na,4.2 mm ± 0.1 mm", .expected = "a=4.2"},
    {.input = "2\n?\n3", .expected = "2 3", .note = "on line 2", .options.skip_bad_rows = true},
    {.input = "r\n1,234", .expected = "1234", .options.decimal = DECIMAL_POINT},
    {.input = "step,r,caption\n0,1,a\n1,1,b\n1,2,", .expected = "a: 1 | b: 1 2"},
    {.input = "name,r\nZo\xEB,1", .expected = "Zoë=1", .note = "Windows-1252"},
    {.input = "name,r\n\xDF,1", .expected = "Я=1", .options.encoding = "CP1251"},
    {.input = "a 9 2\nb 9 4", .expected = "a=1 b=2", .options.columns = "label,-,diameter"},
    {.input = "Münze;Maß\na;1,5", .expected = "a=1.5", .options.columns = "label,r"},

    {.input = "step,r\n2,5\n1,1\n2,3\n1,2", .expected = "1 2 | 5 3", .note = "line 3: the steps"},
    {.input = "name,d\na,23 mm\nb,4mm", .expected = "a=11.5 b=2"},
    {.input = "name,r,x\n,(mm),mm\na,1,2", .expected = "a=1@2"},
    {.input = "sep=;\nr;x;;\n1 234,5;1'000;;", .expected = "1234.5@1000"},
    {.input = "label,r\nspan,2\nspan: 1,5", .expected = "span=2 span: 1=5"},
    {.input = "\"label\" \"r\"\n\"1\" \"a\" 2\n\"2\" \"b\" 3", .expected = "a=2 b=3", .note = "row number"},
    {.input = "   radius  x\n0     2.0  5\n1     1.5  9", .expected = "2@5 1.5@9", .note = "row number"},
    {.input = "```csv\nname,r\na,1\n```\n", .expected = "a=1"},
    {.input = "[2.  1.5\n 2. ]", .expected = "2 1.5 2"},
    {.input = "```json\n// mine\n[1, 2]\n```", .expected = "1 2"},
    {.input = "{\"name\":{\"0\":\"a\",\"1\":\"b\"},\"r\":{\"0\":2,\"1\":3}}", .expected = "a=2 b=3"},
    {.input = "{\"radius\":[1,2],\"x\":[9,1]}", .expected = "2@1 1@9"},
    {.input = "{\"schema\":{},\"data\":[{\"index\":0,\"r\":2}]}", .expected = "2"},

    {.input = " [2, 1e0, \"1/4\"]", .expected = "2 1 0.25"},
    {.input = "[{\"Name\":\"\\u00e9\\n\",\"d\":2,\"y\":[{}]},{\"r\":3,\"label\":null}]",
     .expected = "é\n=1 3"},
    {.input = "{\"span\":4,\"disks\":[{\"r\":1,\"x\":3},{\"r\":2,\"x\":-1}]}", .expected = "2@-1 1@3"},
    {.input = "{\"disks\":[1],\"caption\":\"a\"}\n[]\n[2,3]", .expected = "a: 1 |  | 2 3"},
    {.input = "{\"shelves\":[{\"caption\":\"a\",\"disks\":[1]},[2]]}", .expected = "a: 1 | 2"},
    {.input = "{\"r\":1,\"step\":1}\n{\"r\":2,\"step\":1}\n{\"r\":3,\"step\":2}", .expected = "1 2 | 3"},
    {.input = "[[1,2],[3]]", .expected = "1 2 | 3", .note = "inner array"},

    {.input = "2 0.4 2\n2 3.8 5.6", .expected = "2 0.4 2 2 3.8 5.6", .note = "--columns radius,x"},
    {.input = "2 1 2\n2 5 8", .expected = "2@2 1@5 2@8", .options.columns = "radius,x"},
    {.input = "[2,1,2]\n[2,5,8]", .expected = "2@2 1@5 2@8", .options.columns = "radius,x"},
    {.input = "[{\"a\":4,\"b\":3}]", .expected = "2@3", .options.columns = "diameter,x"},
    {.input = "Pos;Durchmesser\n1;4\n2;6", .expected = "2 3", .note = "only numbers the disks"},
    {.input = "name,r,qty\njar,1,2\nlid,3,0", .expected = "jar=1 jar 2=1", .note = "quantity is 0"},
    {.input = "{\"count\":2,\"radii\":[1,3]}", .expected = "1 3"},
    {.input = "Name      Outer Diameter\nbig jam   6", .expected = "big jam=3"},
    {.input = "disk 1: r=2 x=2\ndisk 2: r=1 x=5", .expected = "2@2 1@5"},
    {.input = "\"Name\",\"a\",\"b\"\n\"Radius\",\"2\",\"3\"", .expected = "a=2 b=3"},
    {.input = "1 1/2 1/3", .expected = "1 0.5 0.3333333333333333", .note = "two radii"},
};

static const Case refused[] = {
    {.input = "1\n2\n\n0", .expected = "in, line 4: the radius \"0\" is not positive"},
    {.input = "1\r\n-2", .expected = "line 2: the radius \"-2\" is not positive"},
    {.input = "1 2 3x", .expected = "\"3x\" is not a number"},
    {.input = "1 nan", .expected = "\"nan\" is not a number"},
    {.input = "0x10", .expected = "\"0x10\" is not a number"},
    {.input = "1/0", .expected = "\"1/0\" is not a number"},
    {.input = "1e", .expected = "\"1e\" is not a number"},
    {.input = "1 \x1B[2J", .expected = "\" [2J\" is not a number"},
    {.input = "1e31", .expected = "1e-30 to 1e30"},
    {.input = "1e18446744073709551617", .expected = "1e-30 to 1e30"},
    {.input = "1,,2", .expected = "the radius is missing in \"1,,2\""},
    {.input = "1,5", .expected = "--decimal"},
    {.input = "1 2\n3 4", .expected = "--columns"},
    {.input = "A,1\nD,2\nE,3", .expected = "add --columns radius=2,label=1"},
    {.input = "Item,Bore (mm)\n1,4\n2,6", .expected = "its columns are 1 \"Item\", 2 \"Bore (mm)\""},
    {.input = "Item,Bore (mm)\n1,4\n2,?\n3,5",
     .expected = "add --columns 'diameter=Bore (mm)' --skip-bad-rows"},
    {.input = "a,b\n1,4", .expected = "there is no column \"c\"", .options.columns = "radius=c"},
    {.input = "a,A\n1,4", .expected = "two roles", .options.columns = "radius=a,x=1"},
    {.input = "r\n1\nN/A\n2", .expected = "add --skip-bad-rows"},
    {.input = "r,x\n1,1\n2,far", .expected = "add --columns radius=1"},
    {.input = "r\n?", .expected = "no row has a usable radius", .options.skip_bad_rows = true},
    {.input = "1\n3 1 2", .expected = "line 2: the count is 3", .options.format = INPUT_CONTEST},
    {.input = "1\n1 1 2", .expected = "\"2\" comes after", .options.format = INPUT_CONTEST},

    {.input = "label,radius\na,1\nb,\n", .expected = "line 3: the radius is missing in \"b,\""},
    {.input = "label,d\na,big\nb,1", .expected = "line 2: the diameter \"big\" is not a number"},
    {.input = "r\n1\n\"\"\n", .expected = "line 3: the radius is missing"},
    {.input = "size\n-2", .expected = "not positive"},
    {.input = "label,r\na,1,5", .expected = "has 3 cells"},
    {.input = "label,r\n\"a,1\n\"b,2", .expected = "line 2: the quotation marks"},
    {.input = "r,x\n1,1\n2,", .expected = "line 3: the disk \"2\" has no x"},
    {.input = "r,x\n1,1e999", .expected = "limits"},
    {.input = "radius,diameter\n1,3", .expected = "--columns"},
    {.input = "r (mm),x (cm)\n1,3", .expected = "not converted"},
    {.input = "r\n1,234\n5", .expected = "\"1,234\" could set off"},
    {.input = "r;x\n1.234;2,5", .expected = "\"1.234\" could set off"},
    {.input = "5\nradius\n1", .expected = "above the header"},
    {.input = "r\n23 mm\n2 cm", .expected = "line 3: it has both"},
    {.input = "23 mm\n2cm", .expected = "line 2: it has both"},
    {.input = "23\nmm", .expected = "\"mm\" is not a number"},
    {.input = "r,x\nmm,cm\n1,1", .expected = "not converted"},
    {.input = "\n```csv\nr\n0\n```", .expected = "line 4: the radius \"0\""},
    {.input = "r,unit\n20,mm\n2,cm", .expected = "not converted"},
    {.input = "r,qty\n1,1e9", .expected = "limit of 10,000,000 disks"},
    {.input = "r\n100 200", .expected = "not a number"},
    {.input = "r,x,span\n1,1,wide", .expected = "the span \"wide\""},
    {.input = "{\"r\":[1,2],\"x\":[1]}", .expected = "row for row"},
    {.input = "{\"r\":{\"0\":1,\"1\":2},\"x\":{\"1\":1,\"0\":5}}", .expected = "row for row"},
    {.input = "{\"columns\":[\"r\"],\"data\":[[1]]}", .expected = "add --columns radius=data.1"},
    {.input = "[1. 2. ... 3.]", .expected = "\"...\" is not a number"},
    {.input = "step,label,r\n1,,\n1,a,1", .expected = "line 2: the radius is missing"},
    {.input = "1 2", .expected = "no header", .options.format = INPUT_TABLE},
    {.input = "1,2", .expected = "\"w\"", .options.columns = "r,w"},
    {.input = "1,2,3", .expected = "2 columns", .options.columns = "r,x"},
    {.input = "1", .expected = "unknown", .options.encoding = "nonesuch"},
    {.input = "\xEF\xBB\xBF\n\xFF", .expected = "line 2: this is not valid \"UTF-8\""},

    {.input = "[1,\n{\"label\":\"a\",\n\"radius\":-1}]", .expected = "line 3: the radius \"-1\""},
    {.input = "[1,null]", .expected = "\"null\" is not a number"},
    {.input = "[1,\n2", .expected = "line 2: the JSON ends"},
    {.input = "[1,,]", .expected = "found \",]\""},
    {.input = "[,]", .expected = "found \",]\""},
    {.input = "[1,[2]]", .expected = "\"[2]\" is not a number"},
    {.input = "[1] 2", .expected = "found \"2\""},
    {.input = "[{\"x\":1}]", .expected = "is called radius"},
    {.input = "[{\"r\":1,\"r\":2}]", .expected = "more than one"},
    {.input = "{\"a\":[1,\n,],\"disks\":[]}", .expected = "line 2: expected a value"},
    {.input = "{\"disks\":[{\"disks\":[]}]}", .expected = "out of place"},
    {.input = "{\"version\":2,\"disks\":[]}", .expected = "newer"},
};

TEST(reads_every_form) {
    for (const Case *row = accepted; row < accepted + COUNT_OF(accepted); row++) {
        Reading reading;
        if (!read_exactly(row->input, strlen(row->input), &row->options, &reading))
            fail_msg("%s\n%s", row->input, reading.error.text);
        assert_string_equal(describe(&reading.list).text, row->expected);
        if (row->note)
            assert_contains(reading.notes.text, row->note);
        else
            assert_string_equal(reading.notes.text, "");
        page_list_free(&reading.list);
    }
}

TEST(too_long_a_title_names_the_limit_and_the_way_on) {
    char text[1024] = "";
    size_t length = 0;
    for (int line = 0; line < 150; line++)
        length += (size_t)snprintf(text + length, sizeof text - length, "note\n");
    length += (size_t)snprintf(text + length, sizeof text - length, "label,d\na,4\n");
    Reading reading;
    assert_false(read_exactly(text, length, NULL, &reading));
    assert_contains(reading.error.text, "limit of 99 lines of titles and comments; add --head-lines 151");
    assert_true(reading.doubtful);
    assert_true(
        read_exactly(text, length, &(ReadOptions){.head_lines_given = true, .head_lines = 151}, &reading));
    assert_string_equal(describe(&reading.list).text, "a=2");
    page_list_free(&reading.list);
}

TEST(refuses_with_the_reason) {
    for (const Case *row = refused; row < refused + COUNT_OF(refused); row++) {
        Reading reading;
        if (read_exactly(row->input, strlen(row->input), &row->options, &reading))
            fail_msg("%s\nwas read as %s", row->input, describe(&reading.list).text);
        assert_contains(reading.error.text, row->expected);
    }
}

static Reading must_read(const char *text) {
    Reading reading;
    assert_true(read_exactly(text, strlen(text), NULL, &reading));
    return reading;
}

TEST(ids_are_the_rows_of_a_file_with_positions) {
    Reading reading = must_read("r,x\n1,9\n2,-3\n3,4");
    static const uint32_t rows[] = {1, 2, 0};
    assert_memory_equal(reading.list.pages[0].shelf.id, rows, sizeof rows);
    page_list_free(&reading.list);
}

TEST(knows_what_saving_would_lose) {
    static const struct {
        const char *input;
        bool more;
    } rows[] = {
        {"1 2", false},
        {"1 2 # mine", true},
        {"name,r,x,\na,1,1,", false},
        {"r,weight\n1,2", true},
        {"Coins\nr\n1", true},
        {"r\n1\n# mine", true},
        {"Radius (mm)\n1", true},
        {"diameter\n1", true},
        {"{\"version\":1,\"span\":2,\"caption\":\"a\",\"disks\":[{\"label\":\"a\",\"radius\":1,\"x\":1}]}",
         false},
        {"[{\"r\":1,\"colour\":\"red\"}]", true},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Reading reading = must_read(rows[i].input);
        if (reading.more_in_file != rows[i].more)
            fail_msg("%s", rows[i].input);
        page_list_free(&reading.list);
    }
}

TEST(numbers_round_as_strtod_does) {
    CsRandom random = {1};
    for (int i = 0; i < 50000; i++) {
        const double number = cs_random_unit(&random) * pow(10, (double)cs_random_below(&random, 60) - 30);
        const int digits = (int)cs_random_below(&random, 24);
        const Phrase text = i % 2 ? phrase("%.*e", digits, number) : phrase(" %.*f ", digits, -number);
        double value = NAN;
        assert_true(read_typed_number(text.text, &value));
        assert_true(value == strtod(text.text, NULL));
    }
    double value = 0;
    assert_false(read_typed_number("1 2", &value));
    assert_false(read_typed_number("1e999", &value));
    assert_false(read_typed_number("", &value));
}

TEST(labels_have_a_limit) {
    Reading reading = must_read(phrase("label,r\n%0*d,1", LABEL_MAX_BYTES, 0).text);
    page_list_free(&reading.list);
    const Phrase longer = phrase("label,r\n%0*d,1", LABEL_MAX_BYTES + 1, 0);
    assert_false(read_exactly(longer.text, strlen(longer.text), NULL, &reading));
    assert_contains(reading.error.text, "256 bytes");
}

static bool cancel_past_half(void *context, double fraction) {
    double *const latest = context;
    assert_true(fraction > *latest && fraction <= 1);
    *latest = fraction;
    return fraction < 0.5;
}

TEST(long_lists_report_progress_and_have_a_limit) {
    const size_t size = 2 * ((size_t)COINSHELF_MAX_DISKS + 1);
    char *const text = NEW_ARRAY(char, size);
    assert_non_null(text);
    for (size_t i = 0; i < size; i++)
        text[i] = "1\n"[i % 2];
    double latest = 0;
    Reading reading;
    assert_false(read_exactly(text, 1000000, &(ReadOptions){.progress = cancel_past_half, .context = &latest},
                              &reading));
    assert_true(latest >= 0.5 && latest < 0.6);
    assert_false(read_exactly(text, size, NULL, &reading));
    assert_contains(reading.error.text, "line 10000001: more than the limit of 10,000,000 disks");
    free(text);
}

TEST(damaged_input_is_refused_or_gives_sound_shelves) {
    static const char alphabet[] = "\0\n\r\t ,;\"'#[]{}:\\/.-e01r\xC2\xFF";
    CsRandom random = {2};
    for (int round = 0; round < 30000; round++) {
        const Case *const row = &accepted[cs_random_below(&random, COUNT_OF(accepted))];
        Phrase text = phrase("%s\n", row->input);
        const size_t length = strlen(text.text);
        for (size_t edits = cs_random_below(&random, 4); edits > 0; edits--)
            text.text[cs_random_below(&random, length)] =
                alphabet[cs_random_below(&random, sizeof alphabet - 1)];
        Reading reading;
        (void)read_exactly(text.text, round % 2 ? length : cs_random_below(&random, length), &row->options,
                           &reading);
        for (size_t i = 0; i < reading.list.count; i++) {
            const Shelf *const shelf = &reading.list.pages[i].shelf;
            for (size_t slot = 0; slot < shelf->count; slot++) {
                assert_true(cs_radius_in_range(shelf->radius[slot]));
                assert_true(!shelf->x || slot == 0 || shelf->x[slot - 1] <= shelf->x[slot]);
            }
        }
        page_list_free(&reading.list);
    }
}

TEST(every_example_reads_without_a_note) {
    for (size_t i = 0; i < example_count; i++) {
        Reading reading;
        assert_true(read_source((Source){SOURCE_EXAMPLE, examples[i].name}, NULL, &reading));
        assert_string_equal(reading.notes.text, "");
        page_list_free(&reading.list);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_every_form),
        cmocka_unit_test(refuses_with_the_reason),
        cmocka_unit_test(too_long_a_title_names_the_limit_and_the_way_on),
        cmocka_unit_test(ids_are_the_rows_of_a_file_with_positions),
        cmocka_unit_test(knows_what_saving_would_lose),
        cmocka_unit_test(numbers_round_as_strtod_does),
        cmocka_unit_test(labels_have_a_limit),
        cmocka_unit_test(long_lists_report_progress_and_have_a_limit),
        cmocka_unit_test(damaged_input_is_refused_or_gives_sound_shelves),
        cmocka_unit_test(every_example_reads_without_a_note),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
