using System.Runtime.CompilerServices;
using BemGen.Inputs;
using BemGen.Sass;

namespace BemGen.Styles;

/// <summary>The stylesheets that the page loads besides the inputs, and what each import finds.</summary>
internal sealed class LoadedStyles
{
    private static readonly ConditionalWeakTable<FilePack, StrongBox<LoadedStyles?>> Known = new();

    private readonly InputFile _settings;

    private LoadedStyles(FilePack pack, InputManifest manifest, CancellationToken cancellation)
    {
        _settings = manifest.Loaded("");
        Sheets =
        [
            .. pack.Files.Select(file =>
                SheetReader.Read(file.Text, isUnicode: true, manifest.Loaded(file.Path), cancellation)
            ),
        ];
        foreach (var link in pack.Links)
        {
            Links[(link.From, link.Url)] = link.Target;
        }
    }

    public IReadOnlyList<ReadSheet> Sheets { get; }

    public Dictionary<(string From, string Url), string?> Links { get; } = [];

    public static LoadedStyles GetOrRead(FilePack pack, InputManifest manifest, CancellationToken cancellation)
    {
        var known = Known.GetValue(pack, _ => new());
        var isCurrent = known.Value?._settings == manifest.Loaded("");
        return isCurrent && known.Value is { } styles
            ? styles
            : known.Value = new LoadedStyles(pack, manifest, cancellation);
    }

    /// <summary>The batches of the inputs' Sass and Less, with the loaded files that serve them.</summary>
    public IEnumerable<SourceBatch> Batches(IEnumerable<SourceTree> inputs, CancellationToken cancellation) =>
        SourceGraph.Batches(
            inputs.Concat(Sheets.Select(read => read.Source).OfType<SourceTree>()),
            Links,
            cancellation
        );
}
