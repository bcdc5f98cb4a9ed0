using System.Text;

namespace BemGen.Inputs;

/// <summary>
/// A file that the compiler is not given itself. <paramref name="Text"/> is null where it could not be read.
/// </summary>
internal sealed record PackedFile(string Path, string? Text)
{
    /// <summary>For a script or page: whether a person wrote it for this project.</summary>
    public bool IsOwn { get; init; }
}

/// <summary>What an import finds on disk. <paramref name="Target"/> is null where it finds nothing.</summary>
internal sealed record ImportLink(string From, string Url, string? Target);

/// <summary>
/// Many files as one additional file: the loaded stylesheets, or the scripts and pages.
/// So the compiler opens none of them, and no other generator or build step meets them because of BemGen.
/// </summary>
internal sealed record FilePack(IReadOnlyList<PackedFile> Files, IReadOnlyList<ImportLink> Links)
{
    public const string StylesName = "BemGen.loaded.txt";
    public const string ScriptsName = "BemGen.scripts.txt";

    public static FilePack Empty { get; } = new([], []);

    public static FilePack Read(string text)
    {
        List<PackedFile> files = [];
        List<ImportLink> links = [];
        foreach (var record in Records.Read(text))
        {
            switch (record)
            {
                case ["own" or "other", var path, var content]:
                    files.Add(new PackedFile(path, content) { IsOwn = record[0] == "own" });
                    break;
                case ["unread", var path, _]:
                    files.Add(new PackedFile(path, null));
                    break;
                case ["link", var from, var url, var target]:
                    links.Add(new ImportLink(from, url, target.Length == 0 ? null : target));
                    break;
            }
        }

        return new FilePack(files, links);
    }

    public string Write()
    {
        var text = new StringBuilder();
        foreach (var file in Files)
        {
            var kind = file switch
            {
                { Text: null } => "unread",
                { IsOwn: true } => "own",
                _ => "other",
            };
            text.AppendRecord(kind, file.Path, file.Text);
        }

        foreach (var link in Links)
        {
            text.AppendRecord("link", link.From, link.Url, link.Target);
        }

        return text.ToString();
    }
}
