using System.Runtime.CompilerServices;
using System.Text;
using BemGen.Inputs;
using BemGen.Styles;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Files;

/// <summary>Reads a stylesheet that the compiler was given, once for the generator and the analyzers.</summary>
internal static class SheetFiles
{
    // Keyed by the immutable text, so an entry is never stale and dies with it.
    private static readonly ConditionalWeakTable<SourceText, StrongBox<ReadSheet?>> Known = new();

    public static ReadSheet Read(AdditionalText additional, InputFile file, CancellationToken cancellation)
    {
        if (additional.GetText(cancellation) is not { } text)
        {
            return SheetReader.Read(null, isUnicode: true, file, cancellation);
        }

        var known = Known.GetValue(text, _ => new());
        if (known.Value is { } read && read.File == file)
        {
            return read;
        }

        // On Windows the compiler falls back to the machine's code page.
        var isUnicode = text.Encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding;
        return known.Value = SheetReader.Read(text.ToString(), isUnicode, file, cancellation);
    }
}
