using System.Text.RegularExpressions;
using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Core.Tests;

/// <summary>Some lists stand in C# and again in MSBuild, TypeScript or the manual.</summary>
public class ListsThatMustAgreeTests
{
    [Fact]
    public void The_build_passes_on_each_setting_that_is_read_and_the_manual_has_it()
    {
        HashSet<string> asked = [];
        var settings = new ProjectItem("project", name =>
        {
            asked.Add(name);
            return "";
        });
        var items = Project.Css("").Items() with { Settings = settings };
        InputResolver.Resolve(items, new WebAssets(items), default);
        var declared = Regex
            .Match(Repository.Read("src/BemGen.Build/build/BemGen.targets"), "<_BemSettings[^>]*>")
            .Value;
        var passed = Regex.Matches(declared, @"(\w+)=""\$").Select(match => match.Groups[1].Value);

        Assert.Equal(asked.Order(), passed.Order());
        Assert.All(
            asked.Except([
                "RootNamespace",
                "ProjectFile",
                "PackageId",
                "OutputType",
                "IsWebAssembly",
                "TargetFrameworkVersion",
                "StaticWebAssetBasePath",
            ]),
            name => Assert.Contains(name + "`", Repository.Read("docs/settings.md"))
        );
    }

    [Fact]
    public void MSBuild_skips_the_same_folders() =>
        Assert.Contains(
            $"<_BemNeverSearched>{SkippedFolders.Globs}<",
            Repository.Read("src/BemGen.Build/build/BemGen.props")
        );

    [Fact]
    public void The_extension_serves_each_kind_of_file()
    {
        var listed = Regex
            .Match(Repository.Read("editors/vscode/src/extension.ts"), @"\*\.\{(.*)\}")
            .Groups[1]
            .Value.Split(',');

        Assert.Equal(
            DocumentKinds.ByExtension.Keys.Concat(Dialects.Extensions).Append("csproj").Order(),
            listed.Order()
        );
    }

    [Fact]
    public void The_extension_has_the_version_of_the_packages()
    {
        var version = Regex.Match(Repository.Read("Directory.Build.props"), "<Version>(.*)</Version>").Groups[1].Value;

        Assert.Contains($"\"version\": \"{version}\"", Repository.Read("editors/vscode/package.json"));
    }

    [Fact]
    public void The_manual_states_each_limit()
    {
        int[] limits =
        [
            Limits.Nesting,
            Limits.Recursion,
            Limits.ClassesInCatalog,
            Limits.NameLength,
            Limits.NameTextInCatalog,
            Limits.Expansions,
            Limits.ClassesInExpansion,
            Limits.Steps,
            Limits.LoadedFiles,
        ];

        Assert.All(limits.Select(Limits.Format).Append(Limits.FileSizeText), limit =>
            Assert.Contains(limit, Repository.Read("docs/settings.md"))
        );
    }
}
