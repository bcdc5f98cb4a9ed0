using System.Text.Json.Nodes;
using BemGen.Tool.Commands;

namespace BemGen.Tool.Tests.Commands;

public class WorkTreeTests
{
    [Theory]
    [InlineData(".storybook/preview.html")]
    [InlineData("bin/page.html")]
    public void A_tracked_file_is_searched_wherever_it_lies(string file)
    {
        var site = InGit().With(file, "<p class='card__spare'></p>");
        Git(site, "add", "--force", file);

        Assert.Contains("Pruned nothing", site.RunUnchanged("prune").Output);
    }

    [Fact]
    public void A_submodule_that_is_not_checked_out_leaves_classes_unsure()
    {
        var site = InGit().With(".gitmodules", "[submodule \"views\"]\n\tpath = views\n");
        Directory.CreateDirectory(site.Folder["views"]);

        Assert.Contains("Pruned nothing", site.RunUnchanged("prune").Output);
        Assert.Contains("submodule that may use it is not checked out", site.Run("why", "card__spare").Output);
        Assert.Contains("Not seen: 1 submodule (views).", site.Run("check").Error);
    }

    [Fact]
    public void Another_work_tree_is_left_alone_and_a_submodule_is_not()
    {
        const string Page = "<p class='card'></p>";
        var site = new Site("")
            .With("src/app.css", ".card { top: 0 }")
            .With(".gitmodules", "[submodule \"views\"]\n\tpath = views\n");
        File.Move(site.Folder["Shop.csproj"], site.Folder["src/Shop.csproj"]);
        Git(site, "init", "--quiet");
        foreach (var folder in (string[])["views", "branch"])
        {
            site.With($"{folder}/.git", "gitdir: ../.git").With($"{folder}/page.html", Page);
        }

        site.Run("rename", "card", "tile").AssertExit(0);

        Assert.Equal((Page, Page.Replace("card", "tile")), (site["branch/page.html"], site["views/page.html"]));
    }

    [Fact]
    public void Sarif_paths_start_at_the_top_of_the_work_tree()
    {
        var site = InGit().With("Home.razor", "<p class='card__spar'></p>").With("sub/empty.txt", "");
        using var output = new StringWriter();

        CommandLine.Run(
            ["check", "..", "--format", "sarif"],
            new Terminal(output, TextWriter.Null, site.Folder["sub"]),
            default
        );

        var result = JsonNode.Parse(output.ToString())!["runs"]![0]!["results"]![0]!;
        Assert.Equal("Home.razor", (string?)result["locations"]![0]!["physicalLocation"]!["artifactLocation"]!["uri"]);
        Assert.Equal("bemGenFinding/v1", Assert.Single(result["partialFingerprints"]!.AsObject()).Key);
    }

    private static Site InGit()
    {
        var site = new Site("")
            .With("app.css", ".card { top: 0 }\n.card__spare { top: 0 }\n")
            .With("Home.razor", "<p class='card'></p>");
        Git(site, "init", "--quiet");
        return site;
    }

    private static void Git(Site site, params string[] arguments) =>
        _ = Dotnet.RunProgram("git", site.Folder.Path, arguments).Clean;
}
