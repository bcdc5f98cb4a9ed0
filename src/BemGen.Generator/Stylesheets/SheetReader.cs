using System.Runtime.CompilerServices;
using System.Text;
using BemGen.Inputs;
using BemGen.Stylesheets.Sources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Stylesheets;

/// <summary>A stylesheet as far as it can be read alone: all of plain CSS, and the statements of Sass or Less.</summary>
internal sealed record ReadSheet(InputFile File, Sheet Sheet, SourceTree? Source);

/// <summary>The one way into a stylesheet for the generator and the analyzers, so that a text is read once for both.</summary>
internal static class SheetReader
{
    // Keyed by the immutable text, so an entry is never stale and dies with it.
    private static readonly ConditionalWeakTable<SourceText, StrongBox<ReadSheet?>> Known = new();

    public static ReadSheet Read(AdditionalText additional, InputFile file, CancellationToken cancellation)
    {
        if (additional.GetText(cancellation) is not { } text)
        {
            return Refuse(file, "The file could not be opened as text. Check that it exists, and save it as UTF-8");
        }

        var known = Known.GetValue(text, _ => new());
        return known.Value is { } read && read.File == file ? read : known.Value = Read(text, file, cancellation);
    }

    public static ReadSheet Read(SourceText source, InputFile file, CancellationToken cancellation)
    {
        if (source.Length > Limits.FileLength)
        {
            return Refuse(file, "The file is larger than the limit of 16 MB, so it was not read. Split it, or remove it from BemStyles");
        }

        var text = source.ToString();
        if (text is ['\0', _, '\0', ..] or [_, '\0', _, '\0', ..])
        {
            return Refuse(file, "The file looks like UTF-16 without a byte-order mark, so it was not read. Save it as UTF-8");
        }

        // On Windows the compiler falls back to the machine's code page, which garbles a name without a trace.
        var isUnicode = source.Encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding;
        var sheet = new SheetBuilder(file, isUnicode);
        var dialect = Dialects.Of(file.FullPath) ?? Dialect.Css;
        if (dialect == Dialect.Css)
        {
            CssReader.Read(text, sheet, cancellation);
            return new ReadSheet(file, sheet.Build(), null);
        }

        var statements = SourceParser.Parse(text, dialect, sheet, cancellation);
        return new ReadSheet(file, sheet.Build(), new SourceTree(file, text, dialect, isUnicode, statements));
    }

    private static ReadSheet Refuse(InputFile file, string cause) =>
        new(file, new Sheet(file, [], [], [], [new SheetProblem(ProblemKind.Unreadable, default, cause)]), null);
}
