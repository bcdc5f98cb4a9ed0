using System.Text;
using BemGen.Bundler.Bundles;
using BemGen.Projects;

namespace BemGen.Bundler.Content;

/// <summary>Joins stylesheets so that each means in the bundle what it meant alone.</summary>
internal sealed class CssJoiner(string bundle, SourceFiles sources, Problems problems)
{
    private const int MaxImportDepth = 64;

    private readonly StringBuilder _body = new();
    private readonly List<string> _remoteImports = [];
    private readonly HashSet<(string Path, string Conditions)> _written = [];
    private readonly Stack<string> _importers = new();

    /// <summary>The stylesheets that were joined, and the files that they refer to.</summary>
    public HashSet<string> Used { get; } = [];

    public string Join(IEnumerable<LevelFile> files)
    {
        foreach (var file in files)
        {
            Append(file.Path, "");
        }

        var text = string.Concat(_remoteImports.Distinct()) + _body;
        return text.Any(c => c >= '\x80') ? "@charset \"UTF-8\";\n" + text : text;
    }

    private void Append(string path, string conditions)
    {
        if (_importers.Contains(path) || !_written.Add((path, conditions)))
        {
            return;
        }

        var text = sources.Text(path);
        var (pieces, copied) = (new CssPieces(text), 0);
        Used.Add(path);
        _importers.Push(path);
        _body.Append(sources.Heading(path));
        foreach (
            var piece in pieces.All.Where(piece => piece.Kind != PieceKind.Url || SourceFiles.IsRelative(piece.Url))
        )
        {
            _body.Append(text, copied, piece.Start - copied);
            copied = piece.End;
            Site Site() => Bundles.Site.At(path, text, piece.Start);
            if (piece.Kind == PieceKind.Import)
            {
                Import(path, piece, conditions, Site);
            }
            else if (piece.Kind == PieceKind.Url && sources.Resolve(path, piece.Url, Site) is { } asset)
            {
                Used.Add(asset);
                var suffix = piece.Url.IndexOfAny(['?', '#']) is >= 0 and var mark ? piece.Url[mark..] : "";
                _body.Append("url(").Append(Quote(sources.Serve(asset, bundle) + suffix)).Append(')');
            }
        }

        _body
            .Append(text, copied, text.Length - copied)
            .Append(text.EndsWith("\n", StringComparison.Ordinal) ? "" : "\n");
        _body.Append(pieces.Closers).Append(pieces.Closers.Length == 0 ? "" : "\n");
        _importers.Pop();
    }

    private static string Quote(string url) =>
        $"\"{url.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\a ")}\"";

    private void Import(string from, CssPiece import, string outerConditions, Func<Site> site)
    {
        if (!SourceFiles.IsRelative(import.Url))
        {
            // An import counts only at the top of a stylesheet.
            _remoteImports.Add(
                $"@import url({Quote(import.Url)}) {(import.Conditions.Length > 0 ? import.Conditions : outerConditions)}".TrimEnd()
                    + ";\n"
            );
        }
        else if (_importers.Count >= MaxImportDepth)
        {
            problems.Error(
                Problems.WrongItem,
                site(),
                $"Imports nest deeper here than the limit of {MaxImportDepth} files. List the files in a deps.json instead."
            );
        }
        else if (sources.Resolve(from, import.Url, site) is { } path)
        {
            var rules = ImportConditions.AsRules(import.Conditions);
            rules.ForEach(rule => _body.Append(rule).Append(" {\n"));
            Append(path, import.Conditions.Length > 0 ? import.Conditions : outerConditions);
            _body.Append('}', rules.Count);
        }
    }
}
