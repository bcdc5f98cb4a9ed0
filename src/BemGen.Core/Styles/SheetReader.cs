using BemGen.Catalogs;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Sass;

namespace BemGen.Styles;

/// <summary>
/// A stylesheet as far as it can be read alone: all of plain CSS, and the statements of Sass or Less.
/// </summary>
internal sealed record ReadSheet(InputFile File, Sheet Sheet, SourceTree? Source)
{
    private readonly Lazy<bool> _looksGenerated = new(() => Source is null && ToolOutput.IsStylesheet(Sheet.Text));

    public bool LooksGenerated => _looksGenerated.Value;

    public EquatableArray<PropertyFact> TypedProperties => PropertyFact.Of(Sheet, () => LooksGenerated);
}

/// <summary>The one way into a stylesheet for every host.</summary>
internal static class SheetReader
{
    private static readonly TextCache<(InputFile, bool), ReadSheet> Known = new();

    /// <summary>
    /// Gives the same object again while the text stays, so that all that is built from it is kept too.
    /// </summary>
    /// <param name="text">Null where the file could not be opened as text.</param>
    /// <param name="isUnicode">False where a code page decoded it, which garbles a name without a trace.</param>
    /// <param name="file">Its settings.</param>
    /// <param name="cancellation">Ends the reading.</param>
    public static ReadSheet Read(string? text, bool isUnicode, InputFile file, CancellationToken cancellation)
    {
        if (text is null)
        {
            return Refuse(file, "The file could not be opened as text. Check that it exists, and save it as UTF-8");
        }

        if (text.Length > Limits.FileLength)
        {
            return Refuse(
                file,
                $"The file is larger than the limit of {Limits.FileSizeText}, so it was not read. "
                    + "Split it, or remove it from BemStyles"
            );
        }

        return Known.Get((file, isUnicode), text, () => ReadAfresh(text, isUnicode, file, cancellation));
    }

    public static ReadSheet ReadAfresh(string text, bool isUnicode, InputFile file, CancellationToken cancellation)
    {
        if (text is ['\0', _, '\0', ..] or [_, '\0', _, '\0', ..])
        {
            return Refuse(
                file,
                "The file looks like UTF-16 without a byte-order mark, so it was not read. Save it as UTF-8"
            );
        }

        var sheet = new SheetBuilder(file, text, isUnicode);
        var dialect = Dialects.FromPath(file.FullPath) ?? Dialect.Css;
        if (dialect == Dialect.Css)
        {
            CssReader.Read(text, sheet, cancellation);
            return new ReadSheet(file, sheet.Build(), null);
        }

        var statements = SourceParser.Parse(text, dialect, sheet, cancellation);
        var tree = new SourceTree(file, text, dialect, isUnicode, statements);
        sheet.Imports.AddRange(tree.Imports);
        return new ReadSheet(file, sheet.Build(), tree);
    }

    private static ReadSheet Refuse(InputFile file, string cause) =>
        new(file, new Sheet(file, "") { Problems = [new SheetProblem(ProblemKind.Unreadable, default, cause)] }, null);
}
