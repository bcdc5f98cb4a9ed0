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
    /// <summary>The verdict with its reason, as <c>why</c>, <c>prune</c> and the report word it.</summary>
    public string Sentence =>
        Usage switch
        {
            Usage.Used => $"It is used, because {Reason.Text}",
            Usage.Unused => $"No use was found, and {Reason.Text}",
            _ => $"No use was found, but {Reason.Text}",
        };

    /// <summary>What to do next. Null for a class that is used.</summary>
    public string? NextStep =>
        Usage switch
        {
            Usage.Used => null,
            Usage.Unused =>
                "See what 'bemgen prune --dry-run' takes, or name it in BemKeep if content in a database has it.",
            _ =>
                $"{Cure ?? "Check that place"}. Then 'bemgen prune --block NAME --dry-run' shows what would go, and BemKeep keeps a class for good.",
        };

    /// <summary>What brings the thing that is missing in sight.</summary>
    public string? Cure { get; init; }

    public static Standing Used(ClassUse use) => new(Usage.Used, use.Reason);

    public static Standing Unsure(Reason doubt) => new(Usage.Unsure, doubt);
}
