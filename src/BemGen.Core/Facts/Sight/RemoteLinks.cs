using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>A stylesheet or script that a page loads from another host.</summary>
/// <param name="Url">See <see cref="FetchedFiles.Absolute"/>.</param>
/// <param name="IsScript">False for a stylesheet.</param>
/// <param name="Integrity">The hashes that its tag demands, or null.</param>
internal sealed record RemoteLink(string Url, bool IsScript, string? Integrity = null);

/// <summary>Lists what <c>bemgen fetch</c> brings for a project. Fonts and analytics have no classes, and are left out.</summary>
internal static class RemoteLinks
{
    public static IEnumerable<RemoteLink> Of(ProjectStyles styles, IProjectHost host, FileOrigins origins)
    {
        var documents = host.Documents.Where(origins.IsOwn).ToList();
        var sheets = documents.SelectMany(
            document => document.Links,
            (document, link) => Of(document, link, isScript: false)
        );
        var scripts = documents.SelectMany(ScriptLinks.In, (document, link) => Of(document, link, isScript: true));
        var imports =
            from sheet in styles.Inputs.Concat(styles.Loaded)
            where styles.Manifest.Fetched.At(sheet.File.FullPath) is null
            from import in sheet.Read.Sheet.Imports
            where import.IsRemote && !import.Url.Contains("{")
            select Of(import.Url, baseUrl: null, isScript: false);
        return sheets.Concat(scripts).Concat(imports).OfType<RemoteLink>();
    }

    /// <summary>Null for a URL that is not fetched.</summary>
    public static RemoteLink? Of(string url, string? baseUrl, bool isScript) =>
        FetchedFiles.Absolute(url, baseUrl) is { } address
        && !GapFinder.IsFont(address)
        && !KnownFrameworks.SetsNoClass(address)
            ? new RemoteLink(address, isScript)
            : null;

    private static RemoteLink? Of(Document document, Link link, bool isScript)
    {
        var integrity = document.Tags.Find(tag => tag.Span.Contains(link.Span.Start))?.Find("integrity");
        var hashes = integrity is { Code.Count: 0 } ? integrity.Value.In(document.Text) : null;
        var hasCodeInQuery =
            document.Kind.IsRazor() && link.Url.Split('?') is [_, var query, ..] && query.Contains("@");
        return
            link is { IsRemote: true, IsComputed: false }
            && !hasCodeInQuery
            && Of(link.Url, baseUrl: null, isScript) is { } remote
            ? remote with
            {
                Integrity = hashes,
            }
            : null;
    }
}
