using BemGen.Analyzers.Markup;
using BemGen.Css;
using BemGen.Files;
using BemGen.Inputs;
using BemGen.Styles;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Analyzers.Knowledge;

/// <summary>Styles that reach the page but are in no catalog: wwwroot/lib, minified files, style elements. Read only to spare a warning.</summary>
internal sealed class OutsideStyles(InputManifest manifest, IReadOnlyList<AdditionalText> files)
{
    private readonly HashSet<string> _classes = [];
    private int _read;
    private bool? _hasRemote;

    public bool Defines(string name, CancellationToken cancellation)
    {
        lock (_classes)
        {
            for (; _read < files.Count && !_classes.Contains(name); _read++)
            {
                _classes.UnionWith(SheetsIn(files[_read], cancellation).SelectMany(sheet => sheet.Classes, (_, found) => found.Name));
            }

            return _classes.Contains(name);
        }
    }

    /// <summary>Whether a page links a stylesheet from another host, whose classes cannot be known.</summary>
    public bool HasRemote(CancellationToken cancellation) => _hasRemote ??= files.Any(file => MarkupFile.Of(file, cancellation) is { LinksRemoteStyles: true });

    private IEnumerable<Sheet> SheetsIn(AdditionalText file, CancellationToken cancellation)
    {
        if (MarkupFile.Of(file, cancellation) is { } markup)
        {
            var inline = new InputFile(InputKind.Vendor, "style.css", "", manifest.Defaults, Lint: false);
            return markup.Styles.Select(span => SheetReader.Read(markup.Slice(span).Replace("@@", "@"), true, inline, cancellation).Sheet);
        }

        return Dialects.Of(file.Path) is not null && manifest.FindStylesheet(file.Path) is { Kind: InputKind.Vendor } vendor
            ? [SheetFiles.Read(file, vendor, cancellation).Sheet]
            : [];
    }
}
