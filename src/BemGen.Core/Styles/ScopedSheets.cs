using BemGen.Inputs;
using BemGen.Sass;

namespace BemGen.Styles;

/// <summary>Finds the stylesheets that CSS isolation ties to one component or page.</summary>
internal static class ScopedSheets
{
    public static void Mark(
        IEnumerable<ProjectSheet> sheets,
        InputManifest manifest,
        LoadedStyles loaded,
        List<SourceBatch> batches
    )
    {
        if (!manifest.ScopesCss)
        {
            return;
        }

        // Component libraries keep a Card.razor.scss beside each component, and gather them all in one global file.
        var imported = new Lazy<HashSet<string?>>(() => [.. loaded.Links.Values, .. ImportedIn(batches)]);
        foreach (var sheet in sheets)
        {
            if (
                DocumentKinds.OwnerOf(sheet.File.FullPath) is { } owner
                && !imported.Value.Contains(sheet.File.FullPath)
            )
            {
                sheet.Owner = owner;
            }
        }
    }

    private static IEnumerable<string?> ImportedIn(List<SourceBatch> batches) =>
        from batch in batches
        from source in batch.Files
        from target in source.Targets
        select target.Tree?.File.FullPath;
}
