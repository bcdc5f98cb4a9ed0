namespace BemGen.Tool.Tests;

public class CoreAssemblyTests
{
    [Theory]
    [InlineData(10, "win-x64", "precompiled/net10.0/win-x64/BemGen.Core.dll")]
    [InlineData(8, "win-x64", "BemGen.Core.dll")]
    [InlineData(10, "osx-arm64", "BemGen.Core.dll")]
    public void A_native_build_is_taken_only_for_its_own_runtime_and_platform(
        int runtime,
        string platform,
        string chosen
    )
    {
        var folder = new TempFolder("tool");
        folder.Write("precompiled/net10.0/win-x64/BemGen.Core.dll", "");

        Assert.Equal(
            Path.GetFullPath(folder[chosen]),
            Path.GetFullPath(CoreAssembly.Choose(folder[""], runtime, platform))
        );
    }
}
