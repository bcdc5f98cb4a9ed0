namespace BemGen.Inputs;

internal enum InputKind
{
    Stylesheet,

    /// <summary>A level's file of any other tech. Only its name is used.</summary>
    Asset,

    /// <summary>
    /// A stylesheet that the page loads and that is in no catalog. It is only known, and never reported on.
    /// </summary>
    Loaded,
}

internal sealed record InputSettings(string Catalog, Convention Convention)
{
    /// <summary><c>BemStableApi</c>: more CSS changes no member that exists.</summary>
    public bool IsStable { get; init; }
}

/// <summary>One file with all that the project says about it.</summary>
/// <param name="Kind">How it is used.</param>
/// <param name="FullPath">With forward slashes. It finds the file and never reaches the output.</param>
/// <param name="DisplayPath">From the project's folder.</param>
/// <param name="Settings">Its catalog and naming.</param>
/// <param name="Lint">Whether to report on it.</param>
internal sealed record InputFile(InputKind Kind, string FullPath, string DisplayPath, InputSettings Settings, bool Lint)
{
    /// <summary>
    /// The project set <see cref="Lint"/> on this file, so that value applies even to a generated file.
    /// </summary>
    public bool IsLintChosen { get; init; }

    /// <summary>Whether it lies in a front end that builds into the project. It is the project's own, and gets no members, since a build does not read it.</summary>
    public bool IsOfFrontEnd { get; init; }

    /// <summary>Whether a source map lies beside it. Only the tool is told.</summary>
    public bool HasSourceMap { get; init; }

    /// <summary>Whether every occurrence of each class is recorded. Only the editor and rename need that.</summary>
    public bool KeepsOccurrences { get; init; }

    /// <summary>Its <c>Vars</c> metadata. Without it, a linted file's custom properties are typed.</summary>
    public bool? TypesProperties { get; init; }

    /// <summary>For a level's file that <c>BemAssets</c> makes public: its tech.</summary>
    public string? ServedTech { get; init; }

    /// <summary>For a <c>BemAsset</c>: its path below the web root.</summary>
    public string? WebPath { get; init; }

    /// <summary>The position of its level, from 1; or 0 outside levels.</summary>
    public int Level { get; init; }

    /// <summary>The class that its path in a level names.</summary>
    public string? Entity { get; init; }

    /// <summary>For a file whose path does not fit its level's scheme: the form that the scheme expects.</summary>
    public string? Misfit { get; init; }
}
