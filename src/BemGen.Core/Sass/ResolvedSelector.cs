using BemGen.Css;

namespace BemGen.Sass;

/// <summary>Where a class was typed.</summary>
internal readonly record struct ClassSite(SourceTree Tree, TextSpan Span, bool IsIgnored);

/// <summary>One selector of a nested rule. Of its parent it holds only the last compound, so descendants do not multiply.</summary>
internal sealed class ResolvedSelector(string text, SelectorPart[] parts, ClassSite[] sites, bool isDeep, IReadOnlyList<ResolvedSelector> parents, bool extendsParent)
{
    private readonly int _lastCompoundStart = LastCompoundStart(text);
    private bool _gaveHead;
    private bool _gaveAll;

    public static ResolvedSelector Unknown => new(SelectorReader.Unknown.ToString(), [], [], false, [], false);

    public string Text => text;

    public SelectorPart[] Parts => parts;

    public bool IsDeep => isDeep;

    /// <summary>What <c>&amp;</c> is replaced by.</summary>
    public string LastCompound => text[_lastCompoundStart..];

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

    /// <summary>Notes its classes and those of its ancestors. A child that extends the last compound makes only the head real.</summary>
    public void GiveClasses(bool headOnly, Func<SourceTree, SheetBuilder> sheetOf)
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
                parts[i].Class = sheetOf(sites[i].Tree).AddClass(text, parts[i].Start + 1, parts[i].End, sites[i].Span, sites[i].IsIgnored);
            }
        }

        foreach (var parent in parents)
        {
            parent.GiveClasses(extendsParent, sheetOf);
        }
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
