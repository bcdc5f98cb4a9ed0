using BemGen.Tool.Commands;

namespace BemGen.Tool.Tests.Support;

internal sealed record Ran(int ExitCode, string Output, string Error)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public Ran AssertExit(int code)
    {
        Assert.True(code == ExitCode, $"Exit code {ExitCode}.\n{Output}{Error}");
        return this;
    }
}

/// <summary>A user's web project on disk, never restored, in a folder with a space and a letter past ASCII.</summary>
internal sealed class Site
{
    public const string Package = """<ItemGroup><PackageReference Include="BemGen" Version="0.2.0" /></ItemGroup>""";

    public Site(string lines = Package) => Project("Shop.csproj", lines);

    public TempFolder Folder { get; } = new("Café shop");

    public string this[string file] => File.ReadAllText(Folder[file]);

    public Site Project(string file, string lines = Package, string sdk = "Web") =>
        With(
            file,
            $"""<Project Sdk="Microsoft.NET.Sdk.{sdk}"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>{lines}</Project>"""
        );

    public Site With(string file, string text)
    {
        Folder.Write(file, text);
        return this;
    }

    public Ran Run(params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var code = CommandLine.Run(arguments, new Terminal(output, error, Folder.Path), CancellationToken.None);
        return new Ran(code, output.ToString(), error.ToString());
    }

    /// <summary>Every file with its bytes, to compare before and after.</summary>
    public string[] Snapshot() =>
        [
            .. Directory
                .GetFiles(Folder.Path, "*", SearchOption.AllDirectories)
                .Select(path =>
                    $"{Path.GetRelativePath(Folder.Path, path)}: {System.Text.Encoding.Latin1.GetString(File.ReadAllBytes(path))}"
                )
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>Runs a command that must leave every byte as it is.</summary>
    public Ran RunUnchanged(params string[] arguments)
    {
        var before = Snapshot();
        var ran = Run(arguments);
        Assert.Equal(before, Snapshot());
        return ran;
    }

    public string Git(params string[] arguments) =>
        Dotnet
            .RunProgram(
                "git",
                Folder.Path,
                [
                    "-c",
                    "user.name=Test",
                    "-c",
                    "user.email=test@example.invalid",
                    "-c",
                    "commit.gpgsign=false",
                    .. arguments,
                ]
            )
            .Clean;

    /// <summary>Commits every file, in a new repository if there is none.</summary>
    public Site Commit()
    {
        Git("init", "--quiet", "--initial-branch=main");
        Git("add", "--all");
        Git("commit", "--quiet", "--message=Work");
        return this;
    }
}
