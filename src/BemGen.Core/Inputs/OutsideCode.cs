namespace BemGen.Inputs;

internal enum OutsideKind
{
    NuGetPackage,
    NpmPackage,
    Script,

    /// <summary>A plain reference, or a package of packages.config. It brings no static web asset.</summary>
    Assembly,

    /// <summary>A library of libman.json.</summary>
    LibManLibrary,
}

/// <summary>A package or script of someone else's, which may put any class on the page.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Name">A package's name, or a script's path from the project.</param>
/// <param name="Path">The file that asks for the package, or the script itself.</param>
internal sealed record OutsideCode(OutsideKind Kind, string Name, string Path)
{
    /// <summary>For a package of NuGet or npm: it is not on the disk.</summary>
    public bool IsMissing { get; init; }
}
