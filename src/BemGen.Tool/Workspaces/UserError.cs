namespace BemGen.Tool.Workspaces;

/// <summary>A wrong call or a project that cannot be read. The user sees its message, and no stack trace.</summary>
internal sealed class UserError(string message) : Exception(message)
{
    /// <summary>Null for that of a wrong call.</summary>
    public int? ExitCode { get; init; }
}
