using BemGen.Tests;

namespace BemGen.Benchmarks.Builds;

/// <summary><c>dotnet build</c> after an edit of C#, beside the same app without BemGen.</summary>
internal static class EditBenchmarks
{
    private const int Components = 20;
    private const string Typed = "@Bem.Button.Secondary(Count > 0)";
    private const string Govuk = "govuk-frontend/dist/govuk/govuk-frontend.min.css";
    private const string Uswds = "@uswds/uswds/dist/css/uswds.css";

    public static readonly string[] NpmPackages = ["govuk-frontend@6.6.0", "@uswds/uswds@3.14.0", "bootstrap@5.3.3"];

    private static readonly Lazy<string> Packages = new(() => Npm.Install("builds", NpmPackages) + "/node_modules");

    public static void LoadedSystems()
    {
        var lines = $"""
            <ItemGroup>
              <PackageReference Include="MudBlazor" Version="{typeof(MudBlazor.MudButton).Assembly.GetName().Version}" />
              <BemLoadPath Include="{Packages.Value}" />
            </ItemGroup>
            """;
        var user = new Consumer();
        foreach (var (name, package) in new[] { ("App", Consumer.Package), ("Plain", "") })
        {
            user.WithApp(name, package + lines, Components, _ =>
                    Literal("govuk") + " card__title btn-primary mud-button"
                )
                .With($"{name}/app.scss", "@use 'govuk-frontend/dist/govuk'; .card { &__title { top: 0 } }")
                .With($"{name}/wwwroot/lib/bootstrap.css", Read("bootstrap/dist/css/bootstrap.css"))
                .With($"{name}/wwwroot/lib/bootstrap.min.css", Read("bootstrap/dist/css/bootstrap.min.css"));
        }

        Compare(user, "GOV.UK Frontend's Sass, Bootstrap and MudBlazor loaded");
    }

    public static void TypedSystems()
    {
        foreach (var (prefix, css) in new[] { ("govuk", Govuk), ("usa", Uswds) })
        {
            var user = new Consumer()
                .WithApp("App", Typing(prefix), Components, _ => Typed)
                .With("App/wwwroot/lib/kit.css", Read(css))
                .WithApp("Plain", "", Components, _ => Literal(prefix))
                .With("Plain/wwwroot/lib/kit.css", Read(css));
            Compare(user, $"{css} typed");
        }
    }

    public static void TypedInLibrary()
    {
        static string Reference(string name) =>
            $"""<ItemGroup><ProjectReference Include="../{name}/{name}.csproj" /></ItemGroup>""";

        var user = new Consumer()
            .Project("Kit", ".Razor", Typing("usa"))
            .With("Kit/wwwroot/lib/kit.css", Read(Uswds))
            .WithApp("App", Consumer.Package + Reference("Kit"), Components, _ => Typed)
            .With("App/_Imports.razor", "@using Kit.BemClasses")
            .Project("PlainKit", ".Razor", "")
            .With("PlainKit/wwwroot/lib/kit.css", Read(Uswds))
            .WithApp("Plain", Reference("PlainKit"), Components, _ => Literal("usa"));
        Compare(user, $"{Uswds} typed in a class library");
    }

    private static void Compare(Consumer user, string work)
    {
        double Build(string name, int round)
        {
            user.With($"{name}/Edited.cs", $"static class Edited {{ public static int Round => {round}; }}");
            return Timing.Seconds(() => user.Run("build", name).Clean);
        }

        var times = Timing.Medians(round => [Build("App", round), Build("Plain", round)]);
        Timing.Print($"Build after a C# edit, {work}", times[0], times[1]);
    }

    private static string Read(string file) => File.ReadAllText($"{Packages.Value}/{file}");

    private static string Typing(string prefix) =>
        Consumer.Package + $"""<ItemGroup><BemStyles Include="wwwroot/lib/kit.css" Prefix="{prefix}-" /></ItemGroup>""";

    private static string Literal(string prefix) =>
        $"""{prefix}-button @(Count > 0 ? "{prefix}-button--secondary" : "")""";
}
