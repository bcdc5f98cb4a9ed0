using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using BemGen.Tests;

namespace BemGen.EndToEnd.Tests;

/// <summary>The hosts that users have and that this SDK does not bring: Visual Studio's compiler, and .NET 8.</summary>
public class OlderHostTests
{
    private const string Runner = """
        using System.Reflection;
        using Xunit;

        var count = 0;
        foreach (var test in Assembly.GetExecutingAssembly().GetTypes().SelectMany(type => type.GetMethods()).Where(method => method.IsDefined(typeof(FactAttribute))))
        {
            foreach (var row in test.GetCustomAttributes<Xunit.Sdk.DataAttribute>().SelectMany(data => data.GetData(test)).DefaultIfEmpty([]))
            {
                var arguments = row.Concat(test.GetParameters().Skip(row.Length).Select(parameter => parameter.DefaultValue));
                test.Invoke(Activator.CreateInstance(test.DeclaringType!), [.. arguments]);
                count++;
            }
        }

        Console.WriteLine($"{count} passed on .NET {Environment.Version.Major}");
        """;

    [MonoFact]
    public void The_generator_and_the_analyzers_run_in_the_compiler_of_NET_Framework()
    {
        const string Toolset =
            """<ItemGroup><PackageDownload Include="Microsoft.Net.Compilers.Toolset" Version="[4.14.0]" /></ItemGroup>""";
        var user = new Consumer()
            .Project("Kit", "", Consumer.Package + Toolset, "net8.0")
            .With("Kit/kit.scss", ".card { top: 0; &__title { top: 0 } }")
            .With("Kit/page.html", "<p class=\"card__titel\"></p>")
            .With(
                "Kit/Use.cs",
                "public static class Use { public static string Title => Bem.Card.Title.ToSelector(); }"
            );
        _ = user.Run("restore", "Kit").Clean;
        var asked = user.Run(
            "msbuild",
            "Kit",
            "-t:Compile",
            "-p:ProvideCommandLineArgs=true",
            "-p:SkipCompilerExecution=true",
            "-getItem:CscCommandLineArgs",
            "-getProperty:RestorePackagesPath"
        );
        var build = JsonNode.Parse(asked.Clean)!;

        // The SDK's own analyzers need a newer compiler.
        var arguments = build["Items"]!["CscCommandLineArgs"]!
            .AsArray()
            .Select(item => (string)item!["Identity"]!)
            .Where(argument =>
                argument != "/noconfig"
                && (!argument.StartsWith("/analyzer:", StringComparison.Ordinal) || argument.Contains("BemGen"))
            )
            .Select(argument => argument.Contains(' ') && !argument.Contains('"') ? $"\"{argument}\"" : argument);
        user.With("Kit/csc.rsp", string.Join('\n', arguments));
        var compiler =
            $"{build["Properties"]!["RestorePackagesPath"]}/microsoft.net.compilers.toolset/4.14.0/tasks/net472/csc.exe";
        var compiled = Dotnet.RunProgram("mono", user.Folder["Kit"], compiler, "/noconfig", "@csc.rsp");

        Assert.True(compiled.ExitCode == 0, compiled.Output);
        Assert.Contains("warning BEM101: 'card__titel'", Assert.Single(compiled.Reports));
    }

    [Fact]
    public void The_runtimes_tests_pass_on_NET_8()
    {
        string[] files = ["BemBuilderTests", "BemNodeTests", "NamingTests", "SelectorTests"];
        var lines = $"""
            <PropertyGroup><OutputType>Exe</OutputType><SelfContained>true</SelfContained><LangVersion>latest</LangVersion></PropertyGroup>
            <ItemGroup><PackageReference Include="xunit" Version="2.9.3" /><PackageReference Include="CsCheck" Version="4.9.1" /><Using Include="Xunit" /></ItemGroup>
            {Consumer.Package}
            """;
        var user = files
            .Aggregate(new Consumer().Project("App", "", lines, "net8.0"), (all, file) =>
                all.With($"App/{file}.cs", Repository.Read($"tests/BemGen.Tests/Runtime/{file}.cs"))
            )
            .With("App/Seeded.cs", Repository.Read("tests/Shared/Seeded.cs"))
            .With("App/Program.cs", Runner);

        Assert.Matches(
            @"\d\d passed on .NET 8",
            user.Run("run", "--project", "App", "--runtime", RuntimeInformation.RuntimeIdentifier).Clean
        );
    }

    [Fact]
    public void A_framework_before_NET_8_gets_one_warning_and_no_generated_code()
    {
        var user = new Consumer()
            .Project("Kit", "", Consumer.Package, "netstandard2.0")
            .With("Kit/kit.css", ".card--wide { top: 0 }");

        var build = user.Run("build", "Kit", "-p:Nullable=disable", "-p:ImplicitUsings=disable");

        Assert.True(build.ExitCode == 0, build.Output);
        Assert.Contains("warning BEM009: BemGen needs .NET 8 or later", Assert.Single(build.Reports));
    }

    private sealed class MonoFactAttribute : FactAttribute
    {
        public MonoFactAttribute() => Skip = Programs.Find("mono") is null ? "Mono is not on PATH." : null;
    }
}
