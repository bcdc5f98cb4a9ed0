namespace BemGen.RealApps;

/// <summary>A public repository at a fixed commit, from a line of apps.tsv.</summary>
/// <param name="Name">Its owner and name on GitHub.</param>
/// <param name="Commit">The commit to check.</param>
/// <param name="NpmFolder">Where its CSS packages are installed, or empty.</param>
/// <param name="NpmPackages">Those packages, at fixed versions.</param>
internal sealed record RealApp(string Name, string Commit, string NpmFolder, string[] NpmPackages)
{
    public string FolderName => Name.Split('/')[1];

    public static List<RealApp> All =>
        [
            .. Table
                .Read("apps.tsv")
                .Select(row => new RealApp(
                    row[0],
                    row[1],
                    row.ElementAtOrDefault(2) ?? "",
                    row.ElementAtOrDefault(3)?.Words() ?? []
                )),
        ];

    /// <summary>Gives its folder, and clones it if it is missing. Null where that fails.</summary>
    public string? CheckOut(string checkouts)
    {
        var folder = $"{checkouts}/{FolderName}";
        if (!Directory.Exists(folder))
        {
            Dotnet.RunProgram(
                "git",
                checkouts,
                "clone",
                "--filter=blob:none",
                "--no-checkout",
                $"https://github.com/{Name}.git"
            );
            _ = Directory.Exists(folder) ? Dotnet.RunProgram("git", folder, "checkout", Commit) : null;
        }

        if (
            !Directory.Exists(folder)
            || !Dotnet.RunProgram("git", folder, "rev-parse", "HEAD").Output.StartsWithOrdinal(Commit)
        )
        {
            return null;
        }

        InstallPackages($"{folder}/{NpmFolder}/node_modules", checkouts);
        return folder;
    }

    // In a folder of its own, so that the repository's .npmrc and scripts have no say.
    private void InstallPackages(string modules, string checkouts)
    {
        if (NpmPackages is [] || Directory.Exists(modules))
        {
            return;
        }

        var apart = Directory.CreateDirectory($"{checkouts}/.npm-{FolderName}").FullName;
        File.WriteAllText($"{apart}/package.json", "{}");
        _ = Dotnet
            .RunProgram(
                OperatingSystem.IsWindows() ? "npm.cmd" : "npm",
                apart,
                ["install", "--ignore-scripts", "--legacy-peer-deps", .. NpmPackages]
            )
            .Clean;
        Directory.Move($"{apart}/node_modules", modules);
    }
}
