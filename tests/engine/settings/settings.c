// SPDX-License-Identifier: GPL-3.0-or-later
// The settings table and the text form.
#include <locale.h>
#include <math.h>

#include "engine/base/error.h"
#include "engine/base/number.h"
#include "engine/genres/trap/genre.h"
#include "engine/presets/settings-text.h"
#include "tests/support/random-settings.h"

static void assert_reads_as(const char *text, const char *expected)
{
    g_autoptr(PhotorbitSettings) settings = settings_of(text);
    g_autofree char *written = photorbit_settings_to_text(settings);
    g_assert_cmpstr(written, ==, expected);
}

static void test_values_reach_their_fields(void)
{
    g_autoptr(PhotorbitSettings) settings = settings_of(
        "fractal=tricorn zoom=2.5 iterations=7 flip-y=true origin='1 - 2i' background=#ff000080");
    g_assert_cmpint(photorbit_trap_settings(settings)->fractal, ==, FRACTAL_TRICORN);
    g_assert_cmpfloat(photorbit_view_of(settings)->zoom, ==, 2.5);
    g_assert_cmpint(photorbit_trap_settings(settings)->iterations, ==, 7);
    g_assert_true(photorbit_trap_settings(settings)->flip_y &&
                  !photorbit_trap_settings(settings)->flip_x);
    g_assert_cmpstr(photorbit_view_of(settings)->origin, ==, "1 - 2i");
    g_assert_cmpfloat(settings->grade.background.rgba[0], ==, 1);
    g_assert_cmpfloat_with_epsilon(settings->grade.background.rgba[3], 128 / 255.0, 1e-7);
}

static void test_spellings(void)
{
    assert_reads_as("", "");
    assert_reads_as(" \t\r\n", "");
    assert_reads_as("zoom=1 fractal=julia", "");
    assert_reads_as("  Trap_Shape=RING\n\tzoom=+.5e1 ", "zoom=5 trap-shape=ring");
    assert_reads_as("zoom=2 zoom=3", "zoom=3");
    assert_reads_as("c-x=\u22120.5 iterations=1e3", "c-x=-0.5 iterations=1000");
    assert_reads_as("flip-x=YES flip-y=0", "flip-x=true");
    assert_reads_as("wrap=\"none\" origin=\"1 + i\"", "origin='1 + i' wrap=none");
    assert_reads_as("background=Navy shadow-tint=#f80", "shadow-tint=#ff8800 background=#000080");
    assert_reads_as("background='rgb(1, 0, 1)'", "background=#ff00ff");
    assert_reads_as("background=rgba(0.5,0.25,0,0.5)", "background=rgba(0.5,0.25,0,0.5)");
}

static void test_pasted_text(void)
{
    assert_reads_as("\uFEFFzoom=2\u00A0c\u2011x=\u20130.8\u200B\u3000c-y=1e\u22121\u202F",
                    "c-x=-0.8 c-y=0.1 zoom=2");
    assert_reads_as("origin=“\u22120.8\u2009+ 0.1i” wrap=‘none’", "origin='-0.8 + 0.1i' wrap=none");
    assert_reads_as("formula='z^3 + c’ warp=„z + 1“ zoom=«\u00A02\u00A0»",
                    "zoom=2 formula='z^3 + c' warp='z + 1'");
    assert_reads_as("formula=w=z;\u00A0v=w;\u00A0v\u00A0+c\u00A0zoom=2",
                    "zoom=2 formula='w=z;\u00A0v=w;\u00A0v\u00A0+c'");
    assert_reads_as("fractal=burning\u2013ship", "fractal=burning-ship");
    assert_reads_as("c=-0.8+0.156i", "c-x=-0.8 c-y=0.156");
    assert_reads_as("C='(0.3, \u22120.5)' c-y=1", "c-x=0.3 c-y=1");
}

static void test_pasted_colours(void)
{
    static const char *const cases[][2] = {
        {"orange", "#ffa500"},
        {"Rebecca Purple", "#663399"},
        {"FF8000", "#ff8000"},
        {"f80", "#ff8800"},
        {"0xff8000", "#ff8000"},
        {"rgb(255, 128, 0)", "#ff8000"},
        {"rgb(0 0 1)", "#000001"},
        {"rgb(0, 0, 1)", "#0000ff"},
        {"rgba(255,128,0,0.2)", "#ff800033"},
        {"RGB(100% 20% 0% / 40%)", "#ff330066"},
        {"hsl(120, 100%, 50%)", "#00ff00"},
        {"hsl(-120deg 100% 60%)", "#3333ff"},
        {"hsla(0.5turn, 100%, 20%, 0.2)", "#00666633"},
        {"hsl(24, 1, 0.5)", "#ff6600"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        PhotorbitColor color;
        g_assert_true(photorbit_color_parse(cases[i][0], &color));
        g_autofree char *text = photorbit_color_format(color);
        g_assert_cmpstr(text, ==, cases[i][1]);
    }
}

static void test_mistakes_are_named(void)
{
    static const struct {
        const char *text, *culprit, *advice;
    } mistakes[] = {
        {"zom=2", "\"zom\"", "\"zoom\""},
        {"zoom=2 trap-shap=ring", "\"trap-shap\"", "\"trap-shape\""},
        {"iter=5", "\"iter\"", "\"iterations\""},
        {"prest=spiral", "\"prest\"", "\"preset\""},
        {"fractal=mandlebrot", "fractal=mandlebrot", "mean \"mandelbrot\""},
        {"wrap=1", "wrap=1", "repeat, mirror, clamp, none"},
        {"zoom=0", "zoom=0", "from 1e-06 to 1e+15"},
        {"iterations=-1", "iterations=-1", "from 0 to 100000"},
        {"iterations=99999999999999", "iterations=", "from 0 to 100000"},
        {"output-width=65537", "output-width=65537", "to 65536"},
        {"iterations=2.5", "iterations=2.5", "whole"},
        {"zoom=2,5", "zoom=2,5", "without commas"},
        {"zoom=nan", "zoom=nan", "not a number"},
        {"zoom=inf", "zoom=inf", "not a number"},
        {"zoom=1e999", "zoom=1e999", "not a number"},
        {"zoom=0x10", "zoom=0x10", "not a number"},
        {"zoom=2x", "zoom=2x", "not a number"},
        {"zoom=", "zoom=", "missing"},
        {"flip-x=maybe", "flip-x=maybe", "true or false"},
        {"origin=1+2", "origin=1+2", "complex"},
        {"origin=1e9i", "origin=1e9i", "out of range"},
        {"background=whte", "background=whte", "\"white\""},
        {"background=#12345", "background=#12345", "#rrggbb"},
        {"background=rgb(256,0,0)", "background=rgb(256", "as in CSS"},
        {"background=rgb(1.5,0.5,0)", "background=rgb(1.5", "not a colour"},
        {"background=hsl(0,200%,50%)", "background=hsl(0", "not a colour"},
        {"origin=0,5", "origin=0,5", "complex"},
        {"c=1+", "c=1+", "complex"},
        {"genre=fold c=1", "\"c\"", "no setting"},
        {"zoom=1\u00A0000", "zoom=1 000", "not a number"},
        {"zoom=2\x01", "zoom=2<U+0001>", "not a number"},
        {"zoom\u00A02", "\"zoom<U+00A0>2\"", "name=value"},
        {"preset=spi\u2800\u200Bl", "<U+200B>l", "no preset"},
        {"background=rgb(1,0", "background=rgb(1,0", "not a colour"},
        {"zoom", "\"zoom\"", "name=value"},
        {"zoom = 2", "\"zoom = 2\"", "no space"},
        {"=2", "\"=2\"", "name=value"},
        {"origin='1+i", "origin='1+i", "closing quote"},
        {"origin='1'zoom=2", "origin='1'zoom", "space must follow"},
        {"zoom=\xff", "\uFFFD", "UTF-8"},
        {"%s%n=<b>", "\"%s%n\"", "no setting"},
        {"preset=a preset=b", "\"b\"", "one preset"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(mistakes); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(photorbit_settings_from_text(mistakes[i].text, &error));
        assert_mentions(error->message, mistakes[i].culprit);
        assert_mentions(error->message, mistakes[i].advice);
    }
}

static void test_long_mistake_gets_a_short_message(void)
{
    g_autofree char *name = g_strnfill(1000000, 'x');
    g_autofree char *text = g_strconcat(name, "=1", NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(photorbit_settings_from_text(text, &error));
    g_assert_cmpuint(strlen(error->message), <, 200);
}

static void test_complex_numbers(void)
{
    static const struct {
        const char *text;
        double re, im;
    } numbers[] = {
        {"0", 0, 0},
        {"-i", 0, -1},
        {"0+1i", 0, 1},
        {" 1.5 - 2.5e-3i ", 1.5, -2.5e-3},
        {"2i+1e+2", 100, 2},
        {"(-0.8, 0.156)", -0.8, 0.156},
        {"(-0.8+0.156j)", -0.8, 0.156},
        {"[1;2]", 1, 2},
        {"\u22121\u00A0\u2013 2*I", -1, -2},
        {"-0.8,0.156", -0.8, 0.156},
        {"-0.74364388703715870475219150611477400000000000000000001+0.131825904205312i",
         -0.743643887037158704752191506114774, 0.131825904205312},
    };
    double re = 0, im = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
        g_assert_true(photorbit_parse_complex(numbers[i].text, &re, &im));
        g_assert_cmpfloat(re, ==, numbers[i].re);
        g_assert_cmpfloat(im, ==, numbers[i].im);
    }
    static const char *const wrong[] = {"",    "+",      "1 2i", "i+i",     "1+", "1++i",
                                        "nan", "1+infi", ".",    "(1,2,3)", "(1", "2*"};
    for (size_t i = 0; i < G_N_ELEMENTS(wrong); i++)
        g_assert_false(photorbit_parse_complex(wrong[i], &re, &im));
}

static void test_text_round_trips(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int i = 0; i < 200; i++) {
        g_autoptr(PhotorbitSettings) settings = random_settings(random);
        settings->grade.background.rgba[i % 4] = (float)g_rand_double(random);
        g_autofree char *text = photorbit_settings_to_text(settings);
        g_autoptr(PhotorbitSettings) again = settings_of(text);
        for (const PhotorbitSetting *row = photorbit_trap.table.rows; row->name; row++)
            if (row->kind == PHOTORBIT_KIND_REAL)
                g_assert_cmpfloat(PHOTORBIT_FIELD(double, again, row), ==,
                                  PHOTORBIT_FIELD(double, settings, row));
        g_assert_cmpfloat(again->grade.background.rgba[i % 4], ==,
                          settings->grade.background.rgba[i % 4]);
        assert_reads_as(text, text);
    }
}

#ifdef G_OS_WIN32
#define GERMAN "German"
#else
#define GERMAN "de_DE.UTF-8"
#endif

static void test_decimal_comma_locale(void)
{
    g_assert_nonnull(setlocale(LC_NUMERIC, GERMAN));
    g_assert_cmpstr(localeconv()->decimal_point, ==, ",");
    const char *text = "zoom=2.5 origin=0.5-0.25i background=rgba(0.5,0.25,0,0.5)";
    assert_reads_as(text, text);
    test_complex_numbers();
    g_assert_nonnull(setlocale(LC_NUMERIC, "C"));
}

static void test_fields_written_directly_are_checked(void)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_new(&photorbit_trap.table);
    g_assert_true(photorbit_settings_check(settings, NULL));
    photorbit_trap_settings(settings)->trap.scale = NAN;
    g_autoptr(GError) error = NULL;
    g_assert_false(photorbit_settings_check(settings, &error));
    assert_mentions(error->message, "trap-size=");
    photorbit_trap_settings(settings)->trap.scale = 1;
    settings->grade.background.rgba[1] = INFINITY;
    g_assert_false(photorbit_settings_check(settings, NULL));
}

// Each `setting {choice, choice}` in the expression.
static void assert_names_exist(const char *expression)
{
    g_autoptr(PhotorbitSettings) scratch = photorbit_settings_new(&photorbit_trap.table);
    g_auto(GStrv) pieces = g_regex_split_simple("([a-z-]+) \\{(.*?)\\}", expression, 0, 0);
    g_assert_cmpuint(g_strv_length(pieces), >=, 3);
    for (char **piece = pieces; piece[0] && piece[1]; piece += 3) {
        const PhotorbitSetting *setting =
            photorbit_setting_find(&photorbit_trap.table, piece[1], NULL);
        g_assert_true(setting && setting->kind == PHOTORBIT_KIND_CHOICE);
        g_auto(GStrv) choices = g_strsplit(piece[2], ", ", -1);
        for (char **choice = choices; *choice; choice++)
            g_assert_true(photorbit_setting_parse(setting, *choice, scratch, NULL));
    }
}

static void test_table_is_consistent(void)
{
    for (const PhotorbitSetting *row = photorbit_trap.table.rows; row->name; row++) {
        g_assert_true(photorbit_setting_find(&photorbit_trap.table, row->name, NULL) == row);
        for (const PhotorbitSetting *other = photorbit_trap.table.rows; other != row; other++)
            g_assert_cmpuint(other->offset, !=, row->offset);
        if (row->kind == PHOTORBIT_KIND_REAL || row->kind == PHOTORBIT_KIND_WHOLE) {
            double initial = g_ascii_strtod(row->initial, NULL);
            g_assert_true(row->range.min <= row->slider.min && row->slider.min <= initial);
            g_assert_true(row->range.max >= row->slider.max && row->slider.max >= initial);
        }
        if (row->visible)
            assert_names_exist(row->visible);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/settings/values-reach-their-fields", test_values_reach_their_fields);
    g_test_add_func("/settings/spellings", test_spellings);
    g_test_add_func("/settings/mistakes-are-named", test_mistakes_are_named);
    g_test_add_func("/settings/long-mistake-gets-a-short-message",
                    test_long_mistake_gets_a_short_message);
    g_test_add_func("/settings/complex-numbers", test_complex_numbers);
    g_test_add_func("/settings/text-round-trips", test_text_round_trips);
    g_test_add_func("/settings/decimal-comma-locale", test_decimal_comma_locale);
    g_test_add_func("/settings/fields-written-directly-are-checked",
                    test_fields_written_directly_are_checked);
    g_test_add_func("/settings/table-is-consistent", test_table_is_consistent);
    g_test_add_func("/settings/pasted-text", test_pasted_text);
    g_test_add_func("/settings/pasted-colours", test_pasted_colours);
    return g_test_run();
}
