// SPDX-License-Identifier: GPL-3.0-or-later
// Formulas as people type them, their mistakes, and their limits.
#include <math.h>

#include "engine/genres/trap/genre.h"
#include "engine/genres/trap/plan/choices.h"
#include "engine/language/reference.h"
#include "engine/presets/preset-file.h"
#include "engine/presets/settings-text.h"
#include "engine/scene/editing.h"
#include "shaders/catalog.h"
#include "tests/support/evaluate.h"

#define Z (0.3 - 0.8 * I)

static void assert_alike(const char *const pairs[][2], size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!(cabs(evaluate(pairs[i][0], Z, "") - evaluate(pairs[i][1], Z, "")) < 1e-12))
            g_test_fail_printf("%s is not %s", pairs[i][0], pairs[i][1]);
}

static void test_text_reads_as_meant(void)
{
    static const char *const pairs[][2] = {
        {"z² − 2×z + c", "z*z - 2*z + c"},
        {"Z^2 + SIN(C)", "z*z + sin(c)"},
        {"2z", "2*z"},
        {"z⁻¹² ÷ 3", "1/(3*z^12)"},
        {"2πi·z", "2*pi*i*z"},
        {"(z+1)(z–1)", "z*z - 1"},
        {"z(z + 1)", "z*z + z"},
        {"1/2z", "1/(2*z)"},
        {"-z^2", "-(z*z)"},
        {"2^3^2", "512"},
        {"z^-2", "1/(z*z)"},
        {"2z^2", "2*z*z"},
        {"z**3", "z*z*z"},
        {"2e-1 + 2e + 2exp(0)", "2.2 + 2*e"},
        {"2im(z) + 2i", "2*im(z) + 2*i"},
        {".5z", "z/2"},
        {"z = z^2 + c", "z*z + c"},
        {"z^2 + c;", "z*z + c"},
        {"w = z; # twice\r\nw = 2w;\n w + 1 # more", "2*z + 1"},
        {"\u00A0z\u200B +\t1", "z + 1"},
        {"√2 z + √z²", "sqrt(2) * z + sqrt(z^2)"},
        {"θ = arg(z); √(θ)", "sqrt(arg(z))"},
        {"[z + 1]^{2}", "(z+1)*(z+1)"},
        {"0 < re(z) ≤ 0.3", "1"},
        {"0 < re(z) < 0.2", "0"},
        {"z == 0.3", "1"},
        {"z != 0.3", "0"},
        {"sin = 2; sin z", "2*z"},
        {"0^0 + 0^2.5 + (z - z)^z", "1"},
        {"(-8)^(1/3)", "1 + sqrt(3)*i"},
        {"vmul(2 + 3i, z)", "0.6 - 2.4i"},
        {"vdiv(z, 2)", "0.15"},
        {"vdiv(z, 2i)", "-0.4i"},
        {"compose(z^2 + c, 3)", "((z^2 + c)^2 + c)^2 + c"},
        {"compose(2z, 0)", "z"},
        {"compose(compose(2z, 2) + 1, 2)", "16z + 5"},
        {"difference(z^2, 0.04)", "((z + 0.04 + 0.04i)^2 - z^2) / 0.2"},
    };
    assert_alike(pairs, G_N_ELEMENTS(pairs));
}

static void test_other_notations_read_as_meant(void)
{
    static const char *const pairs[][2] = {
        {"z[n]^2 + z[n-1] + Z[0]", "z*z + prev + p"},
        {"z_{n+1} = z_n^2 + z_{n − 1}", "z*z + prev"},
        {"zₙ₊₁ = zₙ² + c zₙ₋₁ + z₀", "z*z + c prev + p"},
        {"z_n+1 = z_n^3", "z^3"},
        {"z_n = z_{n-1}^2 + z_{n-2}", "z*z + prev"},
        {"z[n] = z[n]^2", "z*z"},
        {"z(n+1) = z(n)^3", "z^3"},
        {"x[i+1] = 2x[i]", "2z"},
        {"f(z) = z^2 + c", "z*z + c"},
        {"f_c(x, c) = x^2 + c", "z*z + c"},
        {"z ↦ z^2", "z*z"},
        {"w -> w^3", "z^3"},
        {"w := 2z; z' = w + 1", "2z + 1"},
        {"z*z + #pixel + pixel", "z*z + 2p"},
        {"#z = #z^2 # twice", "z*z"},
        {"#pixel shader\nz + 1 #pixel", "z + 1"},
        {"z + (0.3,0.5) + (-1, re(z))", "z - 0.7 + 0.8i"},
        {"2^3j + j", "2^3i + i"},
        {"sqr(z) + pow(z, 3) + recip(z) + ident(z)", "z^2 + z^3 + 1/z + z"},
        {"flip(z) + cabs(3 + 4i) + real(z) + 2imag(z)", "2.9 + 0.3i"},
        {"cotan(z) + cot(z) + sec(z) + 2csc(z)", "2cos(z)/sin(z) + 1/cos(z) + 2/sin(z)"},
        {"cotanh(z) + sech(z) + 2csch(z)", "cosh(z)/sinh(z) + 1/cosh(z) + 2/sinh(z)"},
        {"cosxx(z)", "cos(0.3) cosh(-0.8) + i sin(0.3) sinh(-0.8)"},
        {"log2(8) + log10(100) + arcsin(z)", "5 + asin(z)"},
        {"ceil(3z) + 10trunc(3z)", "1 - 22i"},
        {"pixel = 2; sqr = 3; j = 4; z_n = 5; pixel sqr + 2j + z_n", "19"},
        {"n = 2; z[n] + z[c] + z[n - 1]", "3z + z c"},
        {"z_r = re(z); z_c = z(c + 1); z_r + z_c", "0.3 + z c + z"},
    };
    assert_alike(pairs, G_N_ELEMENTS(pairs));
}

static char *complaint(const char *name, const char *text)
{
    g_autoptr(GError) error = NULL;
    return photorbit_formula_check(&photorbit_trap.table,
                                   photorbit_setting_find(&photorbit_trap.table, name, NULL), text,
                                   &error)
               ? g_strdup("none")
               : g_strdup(error->message);
}

static void test_mistakes_are_placed_and_named(void)
{
    static const char *const cases[][3] = {
        {"formula", "z² + sni(c)",
         "formula, line 1, column 6: There is no \"sni\". Did you mean \"sin\"?"},
        {"formula", "w = z;\n  w + x",
         "line 2, column 7: There is no \"x\". Did you mean \"re(z)\"?"},
        {"formula", "sinc(z)", "There is no \"sinc\". Give it a value"},
        {"formula", "z^2 + p1", "There is no \"p1\". Give it a value"},
        {"formula", "v_swril(z)", "Did you mean \"v_swirl\""},
        {"formula", "swirl(z)", "Did you mean \"v_swirl\""},
        {"formula", "z_{n-2}", "column 1: Only the orbit's present point"},
        {"formula", "z_n = z_n^2 + z_{n-1}", "Only the orbit's present point"},
        {"formula", "x_{n+1} = 1 - x_n^2; y_{n+1} = x_n", "one complex number"},
        {"formula", "(z + 0,5)", "Write decimals with a point"},
        {"formula", "z\x7F", "\"<U+007F>\" cannot"},
        {"trap-formula", "abs(z) = 1", "\"=\" cannot stand here"},
        {"formula", "z^2 +", "column 6: Something is missing"},
        {"formula", "# nothing", "Something is missing"},
        {"formula", "2 (z + (c)", "column 3: This bracket is never closed"},
        {"formula", "z)", "column 2: \")\" cannot stand here"},
        {"formula", "z %s 2", "column 3: \"%\" cannot"},
        {"formula", "z + 0,5", "column 6: Write decimals with a point"},
        {"formula", "|z|", "Write abs(z)"},
        {"formula", "w = z^2\nw + c", "line 2, column 1: The line before this needs a semicolon"},
        {"formula", "z; c", "column 1: This value is lost"},
        {"formula", "1 + sin", "column 5: Write this as sin(z)."},
        {"formula", "v_pdj(z, 1, 2, 3, 4, 5)", "Write this as v_pdj(z, a, b, c, d)."},
        {"formula", "compose(z, a)", "fixed whole number"},
        {"formula", "1e999", "too large"},
        {"formula", "z\xFF", "not UTF-8"},
        {"formula", "real_exp(z)", "There is no"},
        {"formula", "m", "cannot be used in this kind"},
        {"warp", "photo(z)", "warp, line 1, column 1: \"photo\" cannot be used"},
        {"trap-formula", "d", "cannot be used in this kind"},
        {"color-formula", "photo(m) + 1", "column 10: A colour and a number"},
        {"color-formula", "1 + sin(photo(m))", "column 5: This is a colour"},
        {"color-formula", "luma(z)", "This is a number"},
        {"color-formula", "if(n, photo(m), 0)", "A colour and a number"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *message = complaint(cases[i][0], cases[i][1]);
        assert_mentions(message, cases[i][2]);
    }
}

static char *repeated(const char *before, const char *middle, const char *after, int count)
{
    GString *text = g_string_new(middle);
    for (int i = 0; i < count; i++)
        g_string_append(g_string_prepend(text, before), after);
    return g_string_free(text, FALSE);
}

static void test_limits(void)
{
    static const struct {
        const char *before, *after;
        int count;
        const char *message;
    } cases[] = {
        {"(", ")", 50, "none"},
        {"(", ")", 51, "nested at most 50"},
        {"z^", "", 1000, "nested at most 50"},
        {"-", "", 3999, "none"},
        {"-", "", 4000, "column 4001: A formula may have at most 4000"},
        {"compose(", "^2 + c, 64)", 1, "none"},
        {"compose(", "^2 + c, 64)", 30, "too much work"},
        {"difference(", ", 1)", 40, "too much work"},
        {"asin(", ")", 45, "too much work"},
        {"z", "", 50, "name is too long"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = repeated(cases[i].before, "z", cases[i].after, cases[i].count);
        g_autofree char *message = complaint("formula", text);
        assert_mentions(message, cases[i].message);
    }
}

static void test_every_example_is_valid(void)
{
    int variations = 0;
    for (const PhotorbitEntry *entry = photorbit_reference(); entry->name; entry++) {
        g_autofree char *message =
            complaint(entry->topic == PHOTORBIT_TOPIC_COLOR ? "color-formula" : "trap-formula",
                      entry->example);
        g_assert_cmpstr(message, ==, "none");
        assert_mentions(entry->example, entry->name);
        variations += entry->topic == PHOTORBIT_TOPIC_VARIATION;
    }
    g_assert_cmpint(variations, ==, 99);
}

static void test_a_built_ins_text_gives_its_picture(void)
{
    static const char *const rows[][2] = {
        {"fractal", "formula"}, {"trap-shape", "trap-formula"}, {"coloring", "color-formula"}};
    g_autoptr(Picture) photo = patterned_photo(60, 40, FALSE);
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        const PhotorbitSetting *choice =
                                   photorbit_setting_find(&photorbit_trap.table, rows[i][0], NULL),
                               *formula =
                                   photorbit_setting_find(&photorbit_trap.table, rows[i][1], NULL);
        for (int chosen = 0; choice->choices[chosen].name; chosen++) {
            // A Droste picture is more than a step, and has no text.
            if (g_str_equal(choice->choices[chosen].name, "droste"))
                continue;
            g_autoptr(PhotorbitSettings) settings =
                settings_of("iterations=12 quality=draft zoom=0.61 rotation=7 shading=0.8 "
                            "trap-size=0.5 trap-mode=last trap-shape=disc");
            PHOTORBIT_FIELD(int, settings, choice) = chosen;
            photorbit_trap_settings(settings)->shading *=
                photorbit_trap_settings(settings)->coloring != COLORING_MAP;
            g_autofree char *built_in = photorbit_settings_to_text(settings);
            photorbit_use_own_formula(formula, photorbit_formula_in_force(formula, settings),
                                      settings);
            g_autofree char *own = photorbit_settings_to_text(settings);
            assert_mentions(own, "=custom");
            g_autoptr(Picture) before = render(photo, built_in);
            g_autoptr(Picture) after = render(photo, own);
            if (differing_share(before, after, 0.005) > 0.005)
                g_test_fail_printf("%s differs from its text", built_in);
        }
    }
}

static void test_random_numbers_follow_seed_sample_and_n(void)
{
    enum { SIDE = 60 };
    const char *formula = "complex(random(), random())";
    g_autofree double complex *first = evaluate_grid(formula, 0, SIDE, 0.01, "");
    g_autofree double complex *again = evaluate_grid(formula, 0, SIDE, 0.01, "");
    g_autofree double complex *seeded = evaluate_grid(formula, 0, SIDE, 0.01, "seed=1");
    g_autofree double complex *later = evaluate_grid(formula, 0, SIDE, 0.01, "iterations=2");
    double covariances[4] = {0};
    for (int i = 0; i < SIDE * SIDE; i++) {
        g_assert_true(first[i] == again[i]);
        double others[] = {cimag(first[i]), creal(seeded[i]), creal(later[i]),
                           creal(first[(i + 1) % (SIDE * SIDE)])};
        for (int other = 0; other < 4; other++)
            covariances[other] +=
                12 * (creal(first[i]) - 0.5) * (others[other] - 0.5) / (SIDE * SIDE);
    }
    for (int other = 0; other < 4; other++)
        g_assert_cmpfloat(fabs(covariances[other]), <, 0.06);
}

static void test_colour_functions(void)
{
    static const struct {
        const char *formula;
        float rgba[4];
    } cases[] = {
        {"rgb(1, 0.5, 0)", {1, 0.214F, 0, 1}},
        {"hsv(1/3, 1, 1)", {0, 1, 0, 1}},
        {"hsv(-1/3, 0.5, 1)", {0.214F, 0.214F, 1, 1}},
        {"fade(linear(1, 0, 0), 0.5) / 2", {0.25F, 0, 0, 0.5F}},
        {"linear(1, 0, 0) + linear(0, 2, 0)", {1, 2, 0, 1}},
        {"w = photo(m); linear(red(w), luma(w), alpha(w))", {0.735F, 0.3675F, 0.5F, 1}},
        {"1", {1, 1, 1, 1}},
        {"1.5", {0.214F, 0.214F, 0.214F, 1}},
        {"linear(1, 1, 1) / (n - n)", {0}},
        {"log(0)", {0}},
    };
    g_autoptr(Picture) photo = plain_photo(2, 2, (float[]){0.25F, 0, 0, 0.5F});
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strdup_printf(
            "coloring=custom palette=black,white color-formula='%s'", cases[i].formula);
        g_autoptr(Picture) picture = render(photo, text);
        g_autoptr(Picture) expected = plain_photo(2, 2, cases[i].rgba);
        if (largest_difference(picture, expected) > 0.004)
            g_test_fail_printf("%s gives %g %g %g", text, picture->pixels[0], picture->pixels[1],
                               picture->pixels[2]);
    }
}

static void test_formulas_survive_presets_and_text(void)
{
    const char *formula = " w = z; # \\n is 'no' \"break\"\r\n\tw^2 + c # \\\n";
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_new(&photorbit_trap.table);
    photorbit_use_own_formula(photorbit_setting_find(&photorbit_trap.table, "formula", NULL),
                              formula, settings);
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_new(settings);
    g_autofree char *file = photorbit_preset_format(preset),
                    *text = photorbit_settings_to_text(settings);
    g_autoptr(PhotorbitPreset) from_file = photorbit_preset_parse(file, NULL);
    g_autoptr(PhotorbitSettings) from_text = settings_of(text);
    g_assert_cmpstr(photorbit_trap_settings(from_file->settings)->formula, ==, formula);
    g_assert_cmpstr(photorbit_trap_settings(from_text)->formula, ==, formula);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/language/text-reads-as-meant", test_text_reads_as_meant);
    g_test_add_func("/language/other-notations-read-as-meant", test_other_notations_read_as_meant);
    g_test_add_func("/language/mistakes-are-placed-and-named", test_mistakes_are_placed_and_named);
    g_test_add_func("/language/limits", test_limits);
    g_test_add_func("/language/every-example-is-valid", test_every_example_is_valid);
    g_test_add_func("/language/a-built-ins-text-gives-its-picture",
                    test_a_built_ins_text_gives_its_picture);
    g_test_add_func("/language/random-numbers-follow-seed-sample-and-n",
                    test_random_numbers_follow_seed_sample_and_n);
    g_test_add_func("/language/colour-functions", test_colour_functions);
    g_test_add_func("/language/formulas-survive-presets-and-text",
                    test_formulas_survive_presets_and_text);
    return g_test_run();
}
