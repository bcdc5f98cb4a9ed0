using System.Globalization;
using CsCheck;

namespace BemGen.Tests.Runtime;

public class BemBuilderTests
{
    private static readonly BemBuilder B = new("b");

    public static TheoryData<string, string> Texts =>
        new()
        {
            { default(BemBuilder).Modifier("m").Mix("x"), "x" },
            { B.Mix("x").Modifier("m").Modifier("m").Mix(" b\tx y "), "b b--m x y" },
            { B.Modifier("m").Mix("x").Element("e").Element("f"), "b__f" },
            {
                B.Modifier("size", "s").Modifier("m").Modifier("size", "l").Modifier("size", (string?)null),
                "b b--m b--size_l"
            },
            { B.Modifier("mode").Modifier("mode", "radio"), "b b--mode b--mode_radio" },
            { B.Modifier("day", DayOfWeek.Monday).Modifier("none", (DayOfWeek)9), "b b--day_monday" },
            { B.Modifier("case", StringComparison.OrdinalIgnoreCase), "b b--case_ordinal-ignore-case" },
            { B.Modifier("access", FileShare.Read | FileShare.Delete), "b b--access_read b--access_delete" },
            {
                B.Modifier("size", "s").ToggleModifier("size", "l").ToggleModifier("m").ToggleModifier("m"),
                "b b--size_l"
            },
        };

    [Theory]
    [MemberData(nameof(Texts))]
    public void The_text_follows_the_rules_of_typed_builders(string built, string text) => Assert.Equal(text, built);

    [Fact]
    public void A_call_changes_no_builder()
    {
        var first = B.Modifier("a");
        Assert.Equal(
            ["b b--a b--x", "b", "b b--a"],
            new string[] { first.Modifier("x"), first.RemoveModifier("a"), first }
        );
    }

    [Fact]
    public void Numbers_and_words_ignore_the_culture()
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        try
        {
            Assert.Equal(
                "b b--is-idle_1.5",
                new BemBuilder("b", new BemOptions { Strict = false, KebabCase = true }).Modifier("IsIdle", 1.5)
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void Strict_mode_names_the_part_and_the_rule()
    {
        Assert.StartsWith(
            "The block 'a b' must be ASCII letters",
            Assert.Throws<ArgumentException>(() => new BemBuilder("a b")).Message
        );
        Assert.StartsWith(
            "The element must not be empty",
            Assert.Throws<ArgumentException>(() => B.Element("")).Message
        );
        Assert.StartsWith(
            "The modifier 'a--b'",
            Assert.Throws<ArgumentException>(() => B.Modifier("a--b", false)).Message
        );
        Assert.StartsWith("The value 'x\"'", Assert.Throws<ArgumentException>(() => B.Modifier("k", "x\"")).Message);
        Assert.Contains(
            "has no values",
            Assert
                .Throws<ArgumentException>(() =>
                    new BemBuilder("B", new BemOptions { Naming = BemNaming.Suit }).Modifier("k", "v")
                )
                .Message
        );
    }

    [Fact]
    public void Without_strict_mode_a_value_is_still_one_class() =>
        Seeded.Each(Gen.String[Gen.Char["a \t\n\f\r\u00a0\"_-"], 0, 8], 2000, text =>
            Assert.InRange(
                new BemBuilder("b", new BemOptions { Strict = false })
                    .Element(text)
                    .Modifier("k", text)
                    .ToArray()
                    .Length,
                1,
                2
            )
        );

    [Fact]
    public void Builders_are_equal_when_their_text_is()
    {
        Assert.True(B.Modifier("m") == B.Mix("b--m"));
        Assert.Equal(B.Modifier("m").GetHashCode(), B.Mix("b--m").GetHashCode());
        Assert.True(B != B.Modifier("m"));
    }
}
