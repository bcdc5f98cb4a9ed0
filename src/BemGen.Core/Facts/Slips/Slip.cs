namespace BemGen.Facts;

internal enum FixSafety
{
    /// <summary>A person must read it.</summary>
    Offered,

    /// <summary>Safe once the repository shows that the misspelt word is no word of its own.</summary>
    IfWordIsRare,

    Safe,
}

/// <summary>A kind of mistake that people make in a class name.</summary>
/// <param name="Name">One word, as the manual and <c>why</c> name it.</param>
/// <param name="Safety">Whether its fix may be applied unread.</param>
internal sealed record SlipKind(string Name, FixSafety Safety)
{
    public static readonly SlipKind Letters = new("letters", FixSafety.IfWordIsRare);
    public static readonly SlipKind Separators = new("separators", FixSafety.Safe);
    public static readonly SlipKind Words = new("words", FixSafety.Offered);
    public static readonly SlipKind Value = new("value", FixSafety.Offered);

    /// <summary>An old name whose successor gives the same styles.</summary>
    public static readonly SlipKind Renamed = new("upgrade", FixSafety.Safe);

    /// <summary>An old name whose successor only comes close, or that has none.</summary>
    public static readonly SlipKind Dropped = new("upgrade", FixSafety.Offered);

    /// <summary>A typo that only other markup shows, since no rule is in sight.</summary>
    public static readonly SlipKind Spelling = new("letters", FixSafety.Offered);
}

/// <summary>How a name differs from what was meant.</summary>
/// <param name="Kind">What kind of slip it is.</param>
/// <param name="Cause">A clause for the message.</param>
/// <param name="Meant">The classes that would fit. An entry may be several, with spaces between them.</param>
internal sealed record Slip(SlipKind Kind, string Cause, IReadOnlyList<string> Meant)
{
    /// <summary>What to do, where no class is meant.</summary>
    public string? Advice { get; init; }

    public bool IsUpgrade => Kind == SlipKind.Renamed || Kind == SlipKind.Dropped;

    public FixSafety Safety => Meant.Count == 1 ? Kind.Safety : FixSafety.Offered;

    public static Slip? OfAny(SlipKind kind, string cause, IEnumerable<string> meant) =>
        meant.Distinct().ToList() is [_, ..] all ? new Slip(kind, cause, all) : null;

    public static Slip? OfOnly(SlipKind kind, string cause, IEnumerable<string> meant) =>
        meant.Distinct().Take(2).ToList() is [_] only ? new Slip(kind, cause, only) : null;
}
