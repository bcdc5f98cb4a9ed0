namespace BemGen.Tests;

/// <summary>A user's project outside the checkout, which gets BemGen from the packed packages.</summary>
internal sealed class Consumer
{
    public const string Package = """<ItemGroup><PackageReference Include="BemGen" Version="*" /></ItemGroup>""";

    private static readonly Lazy<TempFolder> Packed = new(() =>
    {
        var folder = new TempFolder("packed");
        string[] pack = ["pack", "BemGen.sln", "-c", "Release", "-p:RunAnalyzers=false"];
        _ = Dotnet.Run(Repository.Root, [.. pack, "-o", folder["feed"]]).Clean;
        return folder;
    });

    public Consumer() =>
        Folder.Write(
            "Directory.Build.props",
            $"""
            <Project>
              <PropertyGroup>
                <Nullable>enable</Nullable>
                <ImplicitUsings>enable</ImplicitUsings>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>{Feed}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{Packed.Value["packages"]}</RestorePackagesPath>
              </PropertyGroup>
            </Project>
            """
        );

    public static string Feed => Packed.Value["feed"];

    public static string Version =>
        Path.GetFileNameWithoutExtension(Directory.GetFiles(Feed, "BemGen.Blazor.*.nupkg")[0])[
            "BemGen.Blazor.".Length..
        ];

    public TempFolder Folder { get; } = new("C# apps");

    public Consumer Project(string name, string sdk, string lines = Package, string framework = "net10.0") =>
        With(
            $"{name}/{name}.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk{sdk}">
              <PropertyGroup><TargetFramework>{framework}</TargetFramework></PropertyGroup>
              {lines.Replace("Version=\"*\"", $"Version=\"{Version}\"")}
            </Project>
            """
        );

    public Consumer With(string file, string text)
    {
        Folder.Write(file, text);
        return this;
    }

    public Outcome Run(params string[] arguments) => Dotnet.Run(Folder.Path, arguments);
}
