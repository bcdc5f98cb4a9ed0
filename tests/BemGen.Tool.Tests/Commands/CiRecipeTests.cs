using BemGen.Tool.Writing;

namespace BemGen.Tool.Tests.Commands;

/// <summary>Runs the command of each recipe in docs/ci.md, in a clone and with the variables that its service sets.</summary>
public class CiRecipeTests
{
    private const string Tool = "dotnet bemgen";

    [UnixFact]
    public void Each_recipe_passes_a_sound_change_and_stops_a_wrong_one()
    {
        var commands = Repository
            .Read("docs/ci.md")
            .Split('\n')
            .Where(line => line.Contains($"{Tool} check"))
            .Select(line => line[line.IndexOf(Tool, StringComparison.Ordinal)..])
            .ToList();
        var origin = new Site("")
            .With("app.css", ".card { top: 0 }")
            .With("A.razor", "<p class=\"old-hook\"></p>")
            .Commit();
        origin.Git("clone", "--quiet", ".", "../runner");

        Outcome Run(string command)
        {
            var start = Dotnet.Command(
                origin.Folder["../runner"],
                "-c",
                command.Replace(Tool, $"dotnet '{typeof(Journal).Assembly.Location}'")
            );
            start.FileName = "sh";
            start.Environment["GITHUB_BASE_REF"] = "main";
            start.Environment["SYSTEM_PULLREQUEST_TARGETBRANCH"] = "refs/heads/main";
            start.Environment["CI_MERGE_REQUEST_DIFF_BASE_SHA"] = origin.Git("rev-parse", "HEAD").Trim();
            return Dotnet.Run(start);
        }

        origin.With("../runner/B.razor", "<p class=\"card\"></p>");
        Assert.All(commands, command => Assert.Equal(0, Run(command).ExitCode));

        origin.With("../runner/B.razor", "<p class=\"shiny\"></p>");
        var outcomes = commands.ConvertAll(Run);
        Assert.Equal([1, 1, 1, 1], outcomes.Select(outcome => outcome.ExitCode));
        Assert.StartsWith("::warning file=B.razor,line=1,", outcomes[0].Output);
    }
}
