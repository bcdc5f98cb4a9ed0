namespace BemGen.Tool.Commands;

internal static class ExitCodes
{
    public const int Done = 0;

    /// <summary>The command ran, and found a fault or could not do its work whole.</summary>
    public const int Failed = 1;

    /// <summary>A wrong call, or a project that cannot be read.</summary>
    public const int WrongCall = 2;

    /// <summary>What a shell gives for Ctrl+C.</summary>
    public const int Interrupted = 130;
}
