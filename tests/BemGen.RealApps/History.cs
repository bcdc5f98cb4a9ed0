using System.Diagnostics;

namespace BemGen.RealApps;

/// <summary>The history of a public repository. It is cloned if the checkouts lack it.</summary>
/// <param name="checkouts">The folder of all checkouts.</param>
/// <param name="name">Its owner and name on GitHub.</param>
internal sealed class History(string checkouts, string name)
{
    private static readonly string[] TextFiles =
    [
        "*.cs",
        "*proj",
        "*.sln*",
        "*.props",
        "*.targets",
        "*.json",
        "*.config",
        "*.razor",
        "*html",
        "*.vue",
        "*ss",
        "*.js",
        "*.?js",
        "*.ts",
        "*.?sx",
    ];

    public string Name => name;

    public string Folder => field ??= Clone();

    /// <summary>The lines that a git command prints, as they come.</summary>
    public IEnumerable<string> Git(params string[] arguments)
    {
        var start = new ProcessStartInfo("git", ["-c", "core.quotePath=false", .. arguments])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var git = Process.Start(start) ?? throw new InvalidOperationException("git did not start.");
        _ = git.StandardError.ReadToEndAsync();
        while (git.StandardOutput.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    /// <summary>Gives a folder with the source of one commit. It is kept for the next run.</summary>
    public string Export(string commit)
    {
        var folder = $"{checkouts}/.commits/{name.Split('/')[1]}-{commit.Replace("^", "-parent")}";
        if (!Directory.Exists(folder))
        {
            Dotnet.RunProgram("git", Folder, "clone", "--quiet", "--shared", "--no-checkout", ".", folder);
            MoveTo(folder, commit);
        }

        return folder;
    }

    /// <summary>Makes an exported folder that of another commit. A file that the clone lacks is left out.</summary>
    public void MoveTo(string folder, string commit)
    {
        Dotnet.RunProgram("git", folder, ["sparse-checkout", "set", "--no-cone", .. TextFiles]);
        Dotnet.RunProgram(
            "git",
            folder,
            "checkout",
            "--quiet",
            "--force",
            "--detach",
            Git("rev-parse", commit).First()
        );
    }

    private string Clone()
    {
        var folder = $"{checkouts}/{name.Split('/')[1]}";
        if (!Directory.Exists(folder))
        {
            Dotnet.RunProgram("git", checkouts, "clone", "--no-checkout", $"https://github.com/{name}.git");
        }

        return folder;
    }
}
