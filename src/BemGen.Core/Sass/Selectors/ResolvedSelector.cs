using BemGen.Css;

namespace BemGen.Sass;

/// <summary>Where a class was typed.</summary>
internal readonly record struct ClassSite(SourceTree Tree, TextSpan Span, bool IsIgnored);

/// <summary>
/// One selector of a nested rule. Of its parent it holds only the last compound, so descendants do not multiply.
/// </summary>
internal sealed class ResolvedSelector(
    string text,
    SelectorPart[] parts,
    ClassSite[] sites,
    bool isDeep,
    IReadOnlyList<ResolvedSelector> parents,
    bool extendsParent
)
{
    private const int MaxWholeTexts = 64;
    private const int MaxWholeLength = 2000;

    private readonly int _lastCompoundStart = LastCompoundStart(text);
    private bool _gaveHead;
    private bool _gaveAll;

    public static ResolvedSelector Unknown => new(SelectorReader.Unknown.ToString(), [], [], false, [], false);

    public string Text => text;

    public SelectorPart[] Parts => parts;

    public bool IsDeep => isDeep;

    /// <summary>What <c>&amp;</c> is replaced by.</summary>
    public string LastCompound => text[_lastCompoundStart..];

    public IEnumerable<string> LastClasses =>
        parts
            .Where(part => !part.IsParent && part.Start >= _lastCompoundStart)
            .Select(part => text[(part.Start + 1)..part.End]);

    /// <summary>The placeholder that must be extended for Sass to write it.</summary>
    public string? Placeholder { get; } = PlaceholderOf(text, parents, extendsParent);

    /// <summary>
    /// With all of its ancestors, as the compiler writes it. Past a limit, the ancestors are left out.
    /// </summary>
    public IReadOnlyList<string> WholeTexts => field ??= JoinAncestors();

    public ClassSite? SiteOf(ReadOnlySpan<char> name)
    {
        for (var i = parts.Length - 1; i >= 0; i--)
        {
            if (text.AsSpan(parts[i].Start, parts[i].End - parts[i].Start).SequenceEqual(name))
            {
                return sites[i];
            }
        }

        return null;
    }

    public SourceTree? LastClassTree => sites.Length == 0 ? null : sites[^1].Tree;

    /// <summary>
    /// Records its classes and those of its ancestors. With <paramref name="headOnly"/>, it leaves out the last
    /// compound, which a child has extended with a suffix.
    /// </summary>
    public void GiveClasses(bool headOnly, BatchSheets sheets, bool isWritten)
    {
        if (_gaveAll || (_gaveHead && headOnly))
        {
            return;
        }

        (_gaveHead, _gaveAll) = (true, !headOnly);
        for (var i = 0; i < parts.Length; i++)
        {
            if (!parts[i].IsParent && (!headOnly || parts[i].Start < _lastCompoundStart))
            {
                parts[i].Class = sheets
                    .SheetOf(sites[i].Tree)
                    .AddClass(text, parts[i].Start + 1, parts[i].End, sites[i].Span, sites[i].IsIgnored);
                parts[i].Class?.IsWritten |= isWritten;
            }
        }

        foreach (var parent in parents)
        {
            parent.GiveClasses(extendsParent, sheets, isWritten);
        }
    }

    private static string? PlaceholderOf(string text, IReadOnlyList<ResolvedSelector> parents, bool extendsParent)
    {
        var mark = text.IndexOf('%') < 0 ? -1 : Prelude.Find(text, new TextSpan(0, text.Length), '%');
        if (mark >= 0 && CssText.StartsIdent(text, mark + 1, text.Length))
        {
            return text[mark..CssText.SkipName(text, mark + 1, text.Length)];
        }

        return (extendsParent || parents.Count == 1) && parents is [var parent, ..] ? parent.Placeholder : null;
    }

    private List<string> JoinAncestors()
    {
        var ancestors = parents
            .SelectMany(parent => parent.WholeTexts.Select(whole => Join(whole, parent)))
            .Take(MaxWholeTexts + 1)
            .ToList();
        var isTooLarge = ancestors.Count > MaxWholeTexts || ancestors.Exists(whole => whole.Length > MaxWholeLength);
        return ancestors.Count == 0 || isTooLarge ? [text] : ancestors;
    }

    // Where & stood, the text has the parent's last compound, and the rest of the parent goes before that.
    private string Join(string whole, ResolvedSelector parent)
    {
        if (!extendsParent)
        {
            return $"{whole} {text}";
        }

        var at = Math.Max(text.IndexOf(parent.LastCompound, StringComparison.Ordinal), 0);
        return text.Insert(at, whole[..^parent.LastCompound.Length]);
    }

    private static int LastCompoundStart(string text)
    {
        var start = 0;
        for (var at = 0; at < text.Length; at = Prelude.Skip(text, at, text.Length))
        {
            start = CssText.IsSpace(text[at]) || text[at] is '>' or '+' or '~' ? at + 1 : start;
        }

        return start;
    }
}
