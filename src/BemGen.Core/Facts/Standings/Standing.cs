namespace BemGen.Facts;

internal enum Usage
{
    Used,
    Unused,

    /// <summary>No use was found, and that proves nothing.</summary>
    Unsure,
}

/// <summary>The one verdict on a class, which every command takes.</summary>
internal sealed record Standing(Usage Usage, Reason Reason)
{
    /// <summary>For an unused class: no library could set it, so the packages of other projects do not matter.</summary>
    public bool IsSurelyOwn { get; init; }

    public static Standing Used(ClassUse use) => new(Usage.Used, use.Reason);

    public static Standing Unsure(Reason doubt) => new(Usage.Unsure, doubt);
}
