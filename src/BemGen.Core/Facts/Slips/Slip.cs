namespace BemGen.Facts;

/// <summary>A kind of mistake that people make in a class name.</summary>
/// <param name="Name">One word, as the manual and <c>why</c> name it.</param>
/// <param name="Find">Gives the slip that a name with no rule would be, or null.</param>
/// <param name="MayBeOthers">Whether a library could have such a name, so that a stylesheet out of sight may explain it.</param>
/// <param name="MayBeUtility">Whether Tailwind could write a rule for such a name.</param>
internal sealed record SlipKind(
    string Name,
    Func<string, Slip?> Find,
    bool MayBeOthers = false,
    bool MayBeUtility = false
);

/// <summary>How a name differs from what was meant.</summary>
/// <param name="Cause">A clause for the message.</param>
/// <param name="Meant">The classes that would fit. An entry may be several, with spaces between them.</param>
internal sealed record Slip(string Cause, IReadOnlyList<string> Meant)
{
    public SlipKind? Kind { get; init; }

    /// <summary>See <see cref="SlipKind.MayBeOthers"/>.</summary>
    public bool MayBeOthers { get; init; }

    /// <summary>What to do, where it is not to take the first of <see cref="Meant"/>.</summary>
    public string? Advice { get; init; }

    /// <summary>Whether a fix may be applied unread.</summary>
    public bool IsCertain => Meant.Count == 1 && Advice is null;

    public static Slip? OfAny(string cause, IEnumerable<string> meant) =>
        meant.Distinct().ToList() is [_, ..] all ? new Slip(cause, all) : null;

    public static Slip? OfOnly(string cause, IEnumerable<string> meant) =>
        meant.Distinct().Take(2).ToList() is [_] only ? new Slip(cause, only) : null;
}
