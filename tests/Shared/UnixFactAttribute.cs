namespace BemGen.Tests;

internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() =>
        Skip = OperatingSystem.IsWindows() ? "It needs the links, modes or file names of Unix." : null;
}
