namespace BemGen.Code;

/// <summary>How sure it is that a text holds classes, and so what may be said of it.</summary>
internal enum Evidence
{
    /// <summary>Never reported on; a class that it names is in use.</summary>
    Mention,

    /// <summary>
    /// Any other string: reported only where a word has a BEM delimiter and is one slip from a known class.
    /// </summary>
    Loose,

    /// <summary>A class attribute inside a string: judged as any string is, and renamed as a class is.</summary>
    Embedded,

    /// <summary>
    /// Named like a class, which a school's or a compiler's is too. Certain for the words that have a BEM delimiter.
    /// </summary>
    Likely,
    Certain,
}

/// <summary>A place where classes are written: an attribute's value, an argument, a selector.</summary>
internal record ClassValue(Evidence Evidence, TextSpan Span, IReadOnlyList<ClassWord> Words)
{
    public bool IsSelector { get; init; }

    /// <summary>It stands in an attribute as it is, and not in a string of code.</summary>
    public bool IsUnquoted { get; init; }
}
