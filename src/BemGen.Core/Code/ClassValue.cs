namespace BemGen.Code;

/// <summary>How sure it is that a text holds classes, and so what may be said of it.</summary>
internal enum Evidence
{
    /// <summary>Any other text. It is never reported on, but a class that it names counts as used.</summary>
    Mention,

    /// <summary>
    /// Any other string: reported only where a word has a BEM delimiter and is one slip from a known class.
    /// </summary>
    Loose,

    /// <summary>A class attribute inside a string: judged as any string is, and renamed as a class is.</summary>
    Embedded,

    /// <summary>
    /// Its name ends in Class, but so does a school's class or a C# class. Only words with a BEM delimiter are taken as
    /// CSS classes.
    /// </summary>
    Likely,
    Certain,
}

/// <summary>One list of classes: an attribute's value, an argument or a selector.</summary>
internal record ClassValue(Evidence Evidence, TextSpan Span, IReadOnlyList<ClassWord> Words)
{
    public bool IsSelector { get; init; }

    /// <summary>It stands in an attribute as it is, and not in a string of code.</summary>
    public bool IsUnquoted { get; init; }
}
