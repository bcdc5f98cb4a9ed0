using Microsoft.Build.Framework;

namespace BemGen.Build;

/// <summary>The ways to reference BemGen with which its builders cannot work.</summary>
internal sealed class ReferenceFaults(ITaskItem[] packages, string[] assemblies)
{
    private const string Runtime = "BemGen";
    private const string ChecksOnly = "BemGen checks class names here, but generates no builders: ";

    private readonly ITaskItem[] _references = Array.FindAll(packages, package =>
        package.ItemSpec.Equals(Runtime, StringComparison.OrdinalIgnoreCase)
        || package.ItemSpec.Equals(Runtime + ".Blazor", StringComparison.OrdinalIgnoreCase)
    );

    /// <summary>Null where generated code compiles.</summary>
    public string? WhyNoBuilders(string langVersion)
    {
        // Another reference may bring the assembly.
        if (_references.Length > 0 && Array.TrueForAll(_references, HidesAssembly) && !assemblies.Contains(Runtime))
        {
            return ChecksOnly
                + "its assembly is left out, as by a GlobalPackageReference or by IncludeAssets without 'compile'. "
                + "For builders, use a plain PackageReference.";
        }

        var isOld =
            langVersion.StartsWithOrdinal("ISO")
            || (int.TryParse(langVersion.Split('.')[0], out var major) && major < 10);
        return isOld ? $"{ChecksOnly}they need C# 10, and LangVersion is {langVersion}. For builders, raise it." : null;
    }

    /// <summary>Null unless the app that uses this project would lack BemGen's assembly.</summary>
    public string? WhyAppFails(string outputType) =>
        outputType.Equals("Library", StringComparison.OrdinalIgnoreCase)
        && _references.Length > 0
        && Array.TrueForAll(_references, reference => Names(reference, "PrivateAssets", "runtime"))
            ? "With PrivateAssets, an app that uses this library does not get BemGen.dll, which the builders need, and fails when it starts. "
                + "Take PrivateAssets off the reference to BemGen."
            : null;

    private static bool HidesAssembly(ITaskItem reference) =>
        Names(reference, "ExcludeAssets", "compile")
        || (reference.GetMetadata("IncludeAssets").Length > 0 && !Names(reference, "IncludeAssets", "compile"));

    private static bool Names(ITaskItem reference, string list, string asset) =>
        reference
            .GetMetadata(list)
            .ToLowerInvariant()
            .Split(';')
            .Any(word => word.Trim() == asset || word.Trim() == "all");
}
