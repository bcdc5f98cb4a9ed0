namespace BemGen.Projects;

/// <summary>An assembly of a restored package.</summary>
/// <param name="Path">Its file.</param>
/// <param name="Strings">Reads its string literals, constants and embedded texts.</param>
internal sealed record PackageAssembly(string Path, Func<IEnumerable<string>> Strings);
