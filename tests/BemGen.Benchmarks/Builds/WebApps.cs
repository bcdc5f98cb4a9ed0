using BemGen.Benchmarks.Reading;
using BemGen.Tests;

namespace BemGen.Benchmarks.Builds;

/// <summary>Made-up Blazor apps.</summary>
internal static class WebApps
{
    public static Consumer WithApp(
        this Consumer user,
        string name,
        string lines,
        int components,
        Func<int, string> classes
    )
    {
        user.Project(name, ".Web", lines).With($"{name}/Program.cs", "WebApplication.Create(args).Run();");
        for (var i = 0; i < components; i++)
        {
            user.With($"{name}/Components/Part{i}.razor", Component(i, classes));
        }

        return user;
    }

    /// <summary>
    /// An app with a stylesheet for each block of five classes, which it writes both as literals and typed.
    /// </summary>
    public static Consumer WithShop(this Consumer user, string name, int components, int blocks)
    {
        for (var i = 0; i < blocks; i++)
        {
            user.With($"{name}/Styles/block{i}.css", MadeUp.Block(i));
        }

        return user.WithApp(name, Consumer.Package, components, i => ClassesOf(i % blocks));
    }

    private static string ClassesOf(int block) =>
        $"""block{block} btn @(Count > 0 ? "block{block}--wide" : "") @Bem.Block{block}.Title.Mix("mt-2")""";

    private static string Component(int i, Func<int, string> classes) =>
        $$"""
            <section class="container row">
                <h2 class="h4 mb-3">Part {{i}}</h2>
                @for (var n = 0; n < Count; n++)
                {
                    <p class="{{classes(i)}}" title="Item @n">Item @n of @Count</p>
                }
                <button class="{{classes(i + 1)}}" type="button">@Label</button>
            </section>

            @code {
                [Parameter] public int Count { get; set; }
                [Parameter] public string? Label { get; set; }
            }
            """;
}
