namespace BemGen.Css;

/// <summary>A class in a selector, from its dot to the end of its name; or an <c>&amp;</c> with any suffix.</summary>
internal struct SelectorPart
{
    public int Start;
    public int End;
    public bool IsParent;

    /// <summary>Equal for parts that describe one HTML element.</summary>
    public int Compound;

    /// <summary>Which selector of the list it is in.</summary>
    public int Selector;

    public bool IsArgument;
    public bool IsNegated;
    public bool IsDeep;

    /// <summary>Not in the first compound of its selector.</summary>
    public bool IsAfterCombinator;

    /// <summary>In the last compound of its selector, or the last before <c>::deep</c>.</summary>
    public bool IsSubject;

    /// <summary>The whole of its selector.</summary>
    public bool IsAlone;

    /// <summary>Filled in by the caller; null for a name that cannot be a member.</summary>
    public StyleClass? Class;
}
