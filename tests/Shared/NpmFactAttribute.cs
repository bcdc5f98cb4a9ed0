namespace BemGen.Tests;

internal sealed class NpmFactAttribute : FactAttribute
{
    public NpmFactAttribute() => Skip = NpmCache.Program is null ? "npm is not on PATH." : null;
}
