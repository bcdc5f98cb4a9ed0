using BemGen.Css;
using BemGen.Inputs;
using BemGen.Sass;

namespace BemGen.Styles;

/// <summary>
/// What the stylesheets load and BemGen cannot see: imports that find no file, other hosts, files that are broken.
/// </summary>
internal sealed class UnseenStyles
{
    private readonly ILookup<ProjectSheet, SheetImport> _missing;

    public UnseenStyles(
        IReadOnlyList<ProjectSheet> inputs,
        IReadOnlyList<ProjectSheet> loaded,
        Dictionary<(string From, string Url), string?> links,
        List<SourceBatch> batches
    )
    {
        var sources = batches.SelectMany(batch => batch.Files).ToLookup(source => source.Tree.File.FullPath);
        bool IsFound(ProjectSheet sheet, SheetImport import) =>
            links.Find((sheet.File.FullPath, import.Url)) is not null
            || sources[sheet.File.FullPath].Take(1).Any(source => source.Finds(import.Url));

        var imports = inputs
            .Concat(loaded)
            .SelectMany(sheet => sheet.Read.Sheet.Imports, (sheet, import) => (Sheet: sheet, Import: import))
            .ToList();
        _missing = imports
            .Where(each => each.Import is { IsRemote: false, IsOptional: false } && !IsFound(each.Sheet, each.Import))
            .ToLookup(each => each.Sheet, each => each.Import);

        var ofScripts = links
            .Where(link => link.Value is null && Dialects.FromPath(link.Key.From) is null)
            .Select(link => link.Key);
        MissingImports =
        [
            .. _missing.SelectMany(sheet => sheet, (sheet, import) => (sheet.Key.File.FullPath, import.Url)),
            .. ofScripts,
        ];
        Missing =
        [
            .. MissingImports.Select(import => import.Url),
            .. loaded.Where(sheet => sheet.IsPartlyUnread).Select(sheet => sheet.File.DisplayPath),
        ];
        Remote =
        [
            .. imports.Where(each => each.Import.IsRemote && !IsFont(each.Import.Url)).Select(each => each.Import.Url),
        ];
    }

    /// <summary>The URLs and paths of stylesheets that should be on disk, and are not or cannot be read.</summary>
    public IReadOnlyList<string> Missing { get; }

    public IReadOnlyList<string> Remote { get; }

    public bool IsEmpty => Missing is [] && Remote is [];

    /// <summary>The imports of stylesheets and scripts that find no file.</summary>
    public IReadOnlyList<(string From, string Url)> MissingImports { get; }

    /// <summary>Stylesheets that only load a typeface have no classes.</summary>
    public static bool IsFont(string url) => url.Contains("fonts.") || url.Contains("typekit");

    /// <summary>
    /// Whether one of the URLs names a block's family, as <c>govuk-frontend/all</c> does that of <c>govuk-button</c>.
    /// </summary>
    public static bool Names(IEnumerable<string> urls, string block)
    {
        var family = Families.Of(block);
        return urls.Any(url =>
            url.Runs(char.IsLetterOrDigit).Any(word => word.In(url).Equals(family, StringComparison.OrdinalIgnoreCase))
        );
    }

    /// <summary>The first missing or remote stylesheet whose URL names the block's family.</summary>
    public string? Naming(string block) => Missing.Concat(Remote).FirstOrDefault(url => Names([url], block));

    public IEnumerable<SheetImport> MissingFrom(ProjectSheet sheet) => _missing[sheet];
}
