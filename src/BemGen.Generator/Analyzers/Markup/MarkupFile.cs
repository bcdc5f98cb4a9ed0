using System.Runtime.CompilerServices;
using BemGen.Analyzers.Words;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Analyzers.Markup;

/// <summary>An attribute that holds classes.</summary>
/// <param name="Component">The component's name, or null on an HTML element.</param>
/// <param name="IsChecked">False where it is ignored, or where its name only suggests classes, as <c>WrapperClass</c> does.</param>
/// <param name="Span">Its value, without the quotes.</param>
/// <param name="Words">The classes that it can give.</param>
/// <param name="Code">The C# in its value.</param>
internal sealed record ClassAttribute(string? Component, bool IsChecked, TextSpan Span, IReadOnlyList<ClassWord> Words, IReadOnlyList<TextSpan> Code);

/// <summary>What a .razor or .cshtml file says about classes.</summary>
internal sealed class MarkupFile(string text)
{
    private static readonly ConditionalWeakTable<SourceText, StrongBox<MarkupFile?>> Known = new();

    public string Text => text;

    public List<ClassAttribute> Attributes { get; } = [];

    /// <summary>The contents of style elements.</summary>
    public List<TextSpan> Styles { get; } = [];

    /// <summary>Script, and statements inside an attribute: never checked, but a class named there is in use.</summary>
    public List<TextSpan> Scripts { get; } = [];

    public List<TextSpan> IgnoredTags { get; } = [];

    public bool IsIgnored { get; set; }

    public bool LinksRemoteStyles { get; set; }

    public IEnumerable<ClassAttribute> CheckedAttributes => IsIgnored ? [] : Attributes.Where(attribute => attribute.IsChecked);

    public static bool IsMarkup(string path) => IsComponent(path) || path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase);

    /// <summary>Null for any other file. A text is read once for all analyzers.</summary>
    public static MarkupFile? Of(AdditionalText file, CancellationToken cancellation)
    {
        if (!IsMarkup(file.Path) || file.GetText(cancellation) is not { Length: <= Limits.FileLength } source)
        {
            return null;
        }

        var known = Known.GetValue(source, _ => new());
        lock (known)
        {
            return known.Value ??= MarkupReader.Read(source.ToString(), IsComponent(file.Path), cancellation);
        }
    }

    public string Slice(TextSpan span) => text.Substring(span.Start, span.Length);

    private static bool IsComponent(string path) => path.EndsWith(".razor", StringComparison.OrdinalIgnoreCase);
}
