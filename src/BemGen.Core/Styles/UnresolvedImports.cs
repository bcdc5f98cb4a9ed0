using BemGen.Css;
using BemGen.Inputs;
using BemGen.Sass;

namespace BemGen.Styles;

/// <summary>The imports of stylesheets and scripts that find no file, here or on another host.</summary>
internal sealed class UnresolvedImports
{
    private readonly ILookup<ProjectSheet, SheetImport> _bySheet;

    public UnresolvedImports(
        IEnumerable<ProjectSheet> sheets,
        Dictionary<(string From, string Url), string?> links,
        List<SourceBatch> batches
    )
    {
        var sources = batches.SelectMany(batch => batch.Files).ToLookup(source => source.Tree.File.FullPath);
        bool IsFound(ProjectSheet sheet, SheetImport import) =>
            links.Find((sheet.File.FullPath, import.Url)) is not null
            || sources[sheet.File.FullPath].Take(1).Any(source => source.Finds(import.Url));

        _bySheet = (
            from sheet in sheets
            from import in sheet.Read.Sheet.Imports
            where (import.IsRemote || !import.IsOptional) && !IsFound(sheet, import)
            select (sheet, import)
        ).ToLookup(each => each.sheet, each => each.import);
        All =
        [
            .. _bySheet.SelectMany(sheet => sheet, (sheet, import) => (sheet.Key.File.FullPath, import.Url)),
            .. links
                .Where(link => link.Value is null && Dialects.FromPath(link.Key.From) is null)
                .Select(link => link.Key),
        ];
    }

    public IReadOnlyList<(string From, string Url)> All { get; }

    /// <summary>Those of one stylesheet that should be on the disk.</summary>
    public IEnumerable<SheetImport> MissingFrom(ProjectSheet sheet) =>
        _bySheet[sheet].Where(import => !import.IsRemote);
}
