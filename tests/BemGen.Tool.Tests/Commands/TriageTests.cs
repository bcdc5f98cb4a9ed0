using System.Text.Json.Nodes;

namespace BemGen.Tool.Tests.Commands;

public class TriageTests
{
    private readonly Site _site = new Site()
        .With("app.css", ".card, .card__title, .card__a__b {}")
        .With("Home.razor", "<p class=\"card card__titel\"></p>\n@* bem-ignore *@\n<p class=\"card\"></p>")
        .With("Legacy/Old, 100%.razor", "<p class=\"card__old\"></p>");

    [Theory]
    [InlineData("--only BEM001", "1 warning in")]
    [InlineData("--ignore bem001,BEM102", "2 warnings in")]
    [InlineData("--exclude Legacy", "2 warnings in")]
    [InlineData("--exclude *.razor", "1 warning in")]
    [InlineData("--exclude Shop.csproj", "in 0 projects")]
    [InlineData("--only BEM011", "1 info in")]
    [InlineData("--statistics", "2  BEM101  A class is in no stylesheet")]
    [InlineData(
        "--format github",
        "::warning file=Legacy/Old%2C 100%25.razor,line=1,col=11,endLine=1,endColumn=20,title=BEM101::'card__old'"
    )]
    public void An_option_chooses_what_is_shown(string options, string words) =>
        Assert.Contains(words, _site.Run(["check", .. options.Split(' ')]).Output);

    [Fact]
    public void JSON_has_the_class_and_its_place()
    {
        var first = JsonNode.Parse(_site.Run("check", "--format", "json").Output)!["findings"]![0]!;

        Assert.Equal(
            "BEM101 Home.razor 1 16 card__titel",
            $"{first["id"]} {first["file"]} {first["line"]} {first["column"]} {first["class"]}"
        );
    }

    [Fact]
    public void SARIF_has_help_and_a_fingerprint_that_survives_a_moved_line()
    {
        JsonNode Run() => JsonNode.Parse(_site.Run("check", "--format", "sarif").Output)!["runs"]![0]!;

        var before = Run();
        _site.With("Home.razor", "<hr>\n" + _site["Home.razor"]);
        Assert.Equal(
            before["results"]![0]!["partialFingerprints"]!.ToJsonString(),
            Run()["results"]![0]!["partialFingerprints"]!.ToJsonString()
        );
        Assert.StartsWith("Warning.", (string)before["tool"]!["driver"]!["rules"]![0]!["fullDescription"]!["text"]!);
        Assert.Equal(
            _site.Run("explain", "bem001").Output.Trim().Replace("{", "{{").Replace("}", "}}"),
            (string)before["tool"]!["driver"]!["rules"]![0]!["help"]!["text"]!
        );
    }

    [Fact]
    public void Fix_makes_only_the_certain_changes()
    {
        Assert.Contains(
            "+<p class=\"card card__title\">",
            _site.RunUnchanged("check", "--fix", "--dry-run").AssertExit(0).Output
        );
        Assert.Contains("card__old", _site.Run("check", "--fix").AssertExit(1).Output);
        Assert.Equal("<p class=\"card card__title\"></p>\n<p class=\"card\"></p>", _site["Home.razor"]);
    }

    [Fact]
    public void A_slip_with_two_candidates_is_not_fixed() =>
        new Site()
            .With("app.css", ".a__stack, .a__stock {}")
            .With("A.razor", "<p class=\"a__stick\"></p>")
            .RunUnchanged("check", "--fix")
            .AssertExit(1);

    [Fact]
    public void A_control_character_never_reaches_the_console() =>
        Assert.Contains(@"a\u001B[2J", new Site().With("app.css", @".a\1b \[2J {}").Run("check").Output);
}
