using System.Text;
using System.Text.RegularExpressions;
using BemGen.Analyzers;
using BemGen.Checks;
using BemGen.Tests.Bundler;

namespace BemGen.Tests.Docs;

/// <summary>
/// Runs the examples of docs/diagnostics.md. Each is a list of files and settings, written as <c>`name` with `text`</c>
/// or <c>`Setting=value`</c>.
/// </summary>
public partial class DiagnosticsPageTests
{
    private static readonly string Page = Repository.Read("docs/diagnostics.md");

    private static readonly Dictionary<string, string> Sections = Page.Split("\n## ")
        .Where(section => section.StartsWith("BEM", StringComparison.Ordinal))
        .ToDictionary(section => section[..6]);

    // BemGen.Tool.Tests runs the examples of the others.
    public static TheoryData<string> Ids =>
        [.. Sections.Keys.Except(DiagnosticKinds.FoundIn(Stages.Tool).Select(kind => kind.Id))];

    [Fact]
    public void Every_rule_has_a_section_with_its_title_and_level()
    {
        var rules = DiagnosticKinds.All.Select(Descriptors.ForKind).ToList();
        var analyzed = Built.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(rule => rule.Id);
        var elsewhere = DiagnosticKinds
            .FoundIn(Stages.Tool)
            .Append(DiagnosticKinds.WrongSetting)
            .Select(kind => kind.Id);
        var bundlerIds = BundlerId()
            .Matches(Repository.Read("src/BemGen.Bundler/Bundles/Problems.cs"))
            .Select(match => match.Value);
        Assert.Equal(rules.Select(rule => rule.Id), analyzed.Union(elsewhere).Order(StringComparer.Ordinal));
        Assert.Equal(rules.Select(rule => rule.Id).Concat(bundlerIds).Order(StringComparer.Ordinal), Sections.Keys);
        Assert.All(rules, rule =>
            Assert.StartsWith($"{rule.Id}: {rule.Title}\n\n{rule.DefaultSeverity}.", Sections[rule.Id])
        );
    }

    [Fact]
    public void The_release_files_list_every_rule_once_with_its_category_and_level()
    {
        var files =
            Repository.Read("src/BemGen.Generator/AnalyzerReleases.Shipped.md")
            + Repository.Read("src/BemGen.Generator/AnalyzerReleases.Unshipped.md");
        var rows = files
            .ReplaceLineEndings("\n")
            .Split('\n')
            .Where(line => line.StartsWith("BEM", StringComparison.Ordinal));

        Assert.Equal(
            DiagnosticKinds.All.Select(kind => $"{kind.Id} | {kind.Category} | {kind.Severity} | {kind.Title}"),
            rows.Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_wrong_example_is_reported_and_the_right_one_is_not(string id)
    {
        Assert.Contains(id, Reported(id, "Wrong"));
        Assert.DoesNotContain(Reported(id, "Right"), reported =>
            reported == id || reported is not ("BEM006" or "BEM105")
        );
    }

    private static List<string> Reported(string id, string label)
    {
        var lines = Sections[id]
            .Split('\n')
            .Where(line =>
                line.StartsWith($"- {label}: ", StringComparison.Ordinal)
                || line.StartsWith("- Given: ", StringComparison.Ordinal)
            );
        var parts = Part().Matches(string.Join('\n', lines)).ToList();
        var files = parts
            .Where(part => part.Groups["file"].Success)
            .Select(part => (Path: part.Groups["file"].Value, Text: part.Groups["text"].Value))
            .ToList();
        string[] settings =
        [
            .. parts
                .Where(part => part.Groups["setting"].Success)
                .Select(part => part.Groups["setting"].Value.Replace("\"", "")),
        ];
        if (id[3] != '2')
        {
            var project = files
                .Aggregate(new Project(), (all, file) => all.With(file.Path, file.Text))
                .Set([.. settings.Select(setting => setting["Bem".Length..])]);
            return
            [
                .. (id == "BEM007" ? project.WithLevel("common.blocks") : project)
                    .Build()
                    .Reports.Select(report => report.Id),
            ];
        }

        var saved = id == "BEM209" && label == "Wrong" ? Encoding.Latin1 : Encoding.UTF8;
        var levels = files.Aggregate(new Bundled().Files("blocks/button.css blocks/icon.svg"), (all, file) =>
            all.With(file.Path, saved.GetBytes(file.Text))
        );
        var include = settings
            .FirstOrDefault(setting => setting.StartsWith("Include=", StringComparison.Ordinal))
            ?["Include=".Length..]
            ?? "site.css";
        levels.Run(include, [.. settings.Where(setting => !setting.StartsWith("Include=", StringComparison.Ordinal))]);
        return [.. levels.Errors.Concat(levels.Warnings).Select(report => report[..6])];
    }

    [GeneratedRegex("""`(?<file>[^`]+)` with `(?<text>[^`]*)`|`(?<setting>\w+=[^`]+)`""")]
    private static partial Regex Part();

    [GeneratedRegex(@"BEM2\d\d")]
    private static partial Regex BundlerId();
}
