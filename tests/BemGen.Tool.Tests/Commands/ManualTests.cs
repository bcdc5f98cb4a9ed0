using System.Text.RegularExpressions;

namespace BemGen.Tool.Tests.Commands;

/// <summary>Holds what the manual says of the tool against the tool.</summary>
public partial class ManualTests
{
    private static readonly string[] Pages =
    [
        "README.md",
        "CONTRIBUTING.md",
        .. Directory.GetFiles($"{Repository.Root}/docs", "*.md").Select(path => $"docs/{Path.GetFileName(path)}"),
    ];

    [Theory]
    [InlineData("BEM113")]
    [InlineData("BEM115")]
    public void The_examples_of_its_own_diagnostics_hold(string id)
    {
        var lines = new Site().Run("explain", id).Lines;
        Site With(Site site, string label) =>
            FileOfExample()
                .Matches(lines.Single(line => line.StartsWith($"- {label}:", StringComparison.Ordinal)))
                .Aggregate(site, (all, file) => all.With(file.Groups[1].Value, file.Groups[2].Value));
        Ran Check(string label) => With(With(new Site(), "Given").Commit(), label).Run("check", "--since", "HEAD");

        Assert.Contains(id, Check("Wrong").Output);
        Check("Right").AssertExit(0);
    }

    [Fact]
    public void The_READMEs_output_is_the_tools()
    {
        var site = new Site()
            .With("app.css", ".card, .card__title { top: 0 }")
            .Commit()
            .With("Home.razor", "\n\n\n    <h2 class=\"card__titel\"></h2>");

        Assert.Contains(
            site.Run("check", "--since", "main").Output,
            Repository.Read("README.md").ReplaceLineEndings("\n")
        );
    }

    [Fact]
    public void Each_command_and_option_that_it_shows_exists()
    {
        var calls = Pages.SelectMany(page => Call().Matches(Repository.Read(page))).ToList();

        Assert.NotEmpty(calls);
        Assert.All(calls, call =>
        {
            var help = new Site().Run(call.Groups["command"].Value, "--help").AssertExit(0).Output;
            Assert.Contains($" {call.Groups["command"].Value} ", help);
            Assert.All(call.Groups["option"].Captures, option => Assert.Contains(option.Value, help));
        });
    }

    [Fact]
    public void Each_link_leads_to_a_file_and_a_heading()
    {
        var links = Pages.SelectMany(
            page => Link().Matches(Repository.Read(page)),
            (page, link) => (Page: page, File: link.Groups[1].Value, Anchor: link.Groups[2].Value)
        );

        Assert.DoesNotContain(links, link =>
            !Exists(
                Path.Combine(
                    Repository.Root,
                    link.File == "" ? link.Page : Path.Combine(Path.GetDirectoryName(link.Page)!, link.File)
                ),
                link.Anchor
            )
        );
    }

    private static bool Exists(string path, string anchor) =>
        anchor == ""
            ? Path.Exists(path)
            : File.ReadLines(path).Any(line => line.StartsWith('#') && AnchorOf(line) == anchor);

    private static string AnchorOf(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-'))
            .Replace(' ', '-')
            .ToLowerInvariant();

    [GeneratedRegex("`([^`]+)` with `([^`]*)`")]
    private static partial Regex FileOfExample();

    [GeneratedRegex(
        @"(?:^|[`$] ?|dotnet )bemgen (?<command>[a-z]+)(?: (?<option>--[a-z-]+)| (?!--)[^\s`#]+)*",
        RegexOptions.Multiline
    )]
    private static partial Regex Call();

    [GeneratedRegex(@"\]\(([^)#:]*)(?:#([^)]+))?\)")]
    private static partial Regex Link();
}
