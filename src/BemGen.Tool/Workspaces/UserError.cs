namespace BemGen.Tool.Workspaces;

/// <summary>A wrong call or a project that cannot be read. Its message is all that the user is shown.</summary>
internal sealed class UserError(string message) : Exception(message);
