using System.Text.RegularExpressions;
using CsCheck;

namespace BemGen.Tests.Runtime;

public class NamingTests
{
    private static readonly string[] Pieces = ["a", "B1", "a", "-", "--", "_", "__"];
    private static readonly Dictionary<string, BemNaming> Namings = new()
    {
        ["two-dashes"] = BemNaming.TwoDashes,
        ["origin"] = BemNaming.Origin,
        ["react"] = BemNaming.React,
        ["suit"] = BemNaming.Suit,
        ["overlapping"] = new("-", "--", "_", "[a-zA-Z0-9]+"),
        ["symbols"] = new(".*", "(", "$"),
    };

    [Theory]
    [InlineData("two-dashes", "date-picker", "date-picker|||", BemEntityKind.Block)]
    [InlineData("two-dashes", "a--m_v", "a||m|v", BemEntityKind.BlockModifier)]
    [InlineData("origin", "a__e", "a|e||", BemEntityKind.Element)]
    [InlineData("origin", "a__e_m_v", "a|e|m|v", BemEntityKind.ElementModifier)]
    [InlineData("react", "Tabs-Tab_pin_round-brick", "Tabs|Tab|pin|round-brick", BemEntityKind.ElementModifier)]
    [InlineData("suit", "Menu-item--isOpen", "Menu|item|isOpen|", BemEntityKind.ElementModifier)]
    [InlineData("overlapping", "b--m_v", "b||m|v", BemEntityKind.BlockModifier)]
    [InlineData("symbols", "a.*e(m$v", "a|e|m|v", BemEntityKind.ElementModifier)]
    public void A_name_is_read_into_its_parts(string naming, string name, string parts, BemEntityKind kind)
    {
        var entity = Namings[naming].Parse(name);
        Assert.Equal((parts, kind), ($"{entity.Block}|{entity.Element}|{entity.Modifier}|{entity.Value}", entity.Kind));
        Assert.Equal(new BemEntity(entity.Block, entity.Element, entity.Modifier, entity.Value), entity);
    }

    [Theory]
    [InlineData("origin", "a__b__c")]
    [InlineData("origin", "a_m_v__e")]
    [InlineData("origin", "a\n")]
    [InlineData("origin", "")]
    [InlineData("two-dashes", "a_m")]
    [InlineData("two-dashes", "a--")]
    [InlineData("react", "A-B-C")]
    [InlineData("suit", "A--m_v")]
    public void An_invalid_name_is_refused(string naming, string name)
    {
        Assert.False(Namings[naming].IsValid(name));
        Assert.False(Namings[naming].TryParse(name, out _));
        Assert.Throws<FormatException>(() => Namings[naming].Parse(name));
    }

    [Fact]
    public void Formatting_a_parsed_name_gives_it_back() =>
        Seeded.Each(
            Gen.Int[0, Pieces.Length - 1].Select(index => Pieces[index]).Array[1, 7].Select(string.Concat),
            5000,
            name =>
                Assert.All(Namings.Values.Where(naming => naming.IsValid(name)), naming =>
                    Assert.Equal(name, naming.Format(naming.Parse(name)))
                )
        );

    [Fact]
    public void An_entity_that_would_read_back_as_another_is_not_formatted() =>
        Assert.Contains(
            "The element 'b__c'",
            Assert.Throws<ArgumentException>(() => BemNaming.Origin.Format(new BemEntity("a", "b__c"))).Message
        );

    [Theory]
    [InlineData("", "--", null)]
    [InlineData("--", "--", null)]
    [InlineData("__", "- -", null)]
    [InlineData("__", "--", "a)|(b")]
    public void An_unusable_convention_is_refused(string element, string modifier, string? pattern) =>
        Assert.ThrowsAny<ArgumentException>(() => new BemNaming(element, modifier, "_", pattern));

    [Theory]
    [InlineData("(a|aa)+")]
    [InlineData("(?=a)(a|aa)+")]
    public void A_word_pattern_cannot_hang(string pattern) =>
        Assert.False(new BemNaming("__", "--", "_", pattern).IsValid(new string('a', 200) + "!"));

    [Fact]
    public void The_default_word_is_what_its_pattern_says_at_every_length_and_position()
    {
        // The neighbours of each range of characters, and letters beyond ASCII whose low byte is one inside.
        string[] inserts =
        [
            "",
            "-",
            "--",
            "A",
            "Z",
            "z",
            "0",
            "9",
            "/",
            ":",
            "@",
            "[",
            "`",
            "{",
            "\r",
            "\u0010",
            "é",
            "\u0161",
        ];
        var naming = new BemNaming("~", "+", null);
        var words =
            from length in Enumerable.Range(0, 26)
            from at in Enumerable.Range(0, length + 1)
            from insert in inserts
            select new string('a', length).Insert(at, insert);

        Assert.All(words, word =>
            Assert.Equal(Regex.IsMatch(word, @"\A[a-zA-Z0-9]+(?:-[a-zA-Z0-9]+)*\z"), naming.IsValid(word))
        );
    }

    [Fact]
    public void Namings_are_equal_by_value() => Assert.Equal(BemNaming.Origin, new BemNaming("__", "_", "_"));
}
