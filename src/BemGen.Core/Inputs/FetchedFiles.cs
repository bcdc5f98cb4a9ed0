using System.Net;

namespace BemGen.Inputs;

/// <summary>A stylesheet or script that <c>bemgen fetch</c> has brought.</summary>
/// <param name="Url">As a page asks for it; see <see cref="FetchedFiles.Absolute"/>.</param>
/// <param name="Path">Its copy under obj.</param>
/// <param name="FinalUrl">Where redirects led, which is what its own imports start from.</param>
internal sealed record FetchedFile(string Url, string Path, string FinalUrl)
{
    /// <summary>Whether a <c>BemRemote</c> item names it, so that it stands for a link that is worked out at run time.</summary>
    public bool IsNamed { get; init; }
}

/// <summary>What a project has from other hosts.</summary>
internal sealed class FetchedFiles(IReadOnlyList<FetchedFile> files)
{
    /// <summary>From the project's folder.</summary>
    public const string Folder = "obj/BemGen.remote";

    public const string IndexName = "index.txt";

    public static FetchedFiles None { get; } = new([]);

    public IReadOnlyList<FetchedFile> All => files;

    /// <summary>One spelling for each address. Null for what is no http or https URL.</summary>
    /// <param name="url">As markup or a stylesheet has it.</param>
    /// <param name="from">The URL of the file that has it, if that was fetched.</param>
    public static string? Absolute(string url, string? from = null)
    {
        var text = WebUtility.HtmlDecode(url).Trim();
        var isUrl = from is null
            ? Uri.TryCreate(text.StartsWithOrdinal("//") ? "https:" + text : text, UriKind.Absolute, out var address)
            : Uri.TryCreate(new Uri(from), text, out address);
        return isUrl && address.Scheme is "http" or "https" ? address.GetLeftPart(UriPartial.Query) : null;
    }

    /// <summary>The copy of a URL. Null where it was not fetched.</summary>
    /// <param name="url">As it is typed.</param>
    /// <param name="from">The path of the file that has it.</param>
    public FetchedFile? Find(string url, string from = "") =>
        files.Count > 0 && Absolute(url, At(from)?.FinalUrl) is { } address
            ? files.FirstOrDefault(file => file.Url == address)
            : null;

    public FetchedFile? At(string path) => files.FirstOrDefault(file => file.Path == path);

    /// <summary>Whether a <c>BemRemote</c> that was fetched ends in a file name.</summary>
    public bool HasNamed(string fileName) =>
        files.Any(file =>
            file.IsNamed
            && ProjectPath.FileName(file.Url.Split('?')[0]).Equals(fileName, StringComparison.OrdinalIgnoreCase)
        );
}
