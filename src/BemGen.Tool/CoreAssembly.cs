using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace BemGen.Tool;

/// <summary>
/// Loads the native build of Core where the package has one for this platform and runtime, and else the portable one.
/// Compiling Core as it runs would take a good part of a short check.
/// </summary>
internal static class CoreAssembly
{
    private const string Name = "BemGen.Core";

    // It must run before the first method that uses a type of Core is compiled.
    [ModuleInitializer]
    internal static void Register() => AssemblyLoadContext.Default.Resolving += Resolve;

    internal static string Choose(string folder, int runtimeVersion, string platform)
    {
        var native = Path.Combine(folder, "precompiled", $"net{runtimeVersion}.0", platform, $"{Name}.dll");
        return File.Exists(native) ? native : Path.Combine(folder, $"{Name}.dll");
    }

    private static Assembly? Resolve(AssemblyLoadContext context, AssemblyName wanted) =>
        wanted.Name == Name
            ? context.LoadFromAssemblyPath(
                Choose(AppContext.BaseDirectory, Environment.Version.Major, RuntimeInformation.RuntimeIdentifier)
            )
            : null;
}
