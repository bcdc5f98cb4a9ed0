using System.Collections.Immutable;
using BemGen.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace BemGen.Tests.Analyzers;

public class CodeFixTests
{
    private const string Css =
        ".card, .card__title, .card--wide, .card--size_l, .card--size_large, .card.is-open, .grid__cell {}";
    private const string Start =
        "using BemGen; class C { void F(Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder tree, bool on, string s) { ";

    [Theory]
    [InlineData("BEM101", """_ = Bem.Card.Mix("a card__titel b");""", """_ = Bem.Card.Mix("a card__title b");""")]
    [InlineData(
        "BEM101",
        """_ = new BemBuilder("card").Element("titel");""",
        """_ = new BemBuilder("card").Element("title");"""
    )]
    [InlineData(
        "BEM101",
        """_ = new BemBuilder("card").Modifier("size", "lagre");""",
        """_ = new BemBuilder("card").Modifier("size", "large");"""
    )]
    [InlineData(
        "BEM105",
        """tree.AddAttribute(1, "class", "card card--wide is-open");""",
        """tree.AddAttribute(1, "class", Bem.Card.Wide().IsOpen());"""
    )]
    [InlineData(
        "BEM105",
        """_ = Bem.Card.Mix("mt-2 grid__cell card__title");""",
        """_ = Bem.Card.Mix(Bem.Grid.Cell.Mix(Bem.Card.Title).Mix("mt-2"));"""
    )]
    [InlineData("BEM105", """s = "card card--size_l";""", "s = Bem.Card.SizeL();")]
    [InlineData("BEM105", """var t = "card__title";""", "var t = Bem.Card.Title.ToString();")]
    [InlineData("BEM105", """s = on ? "card__title" : s;""", "s = on ? Bem.Card.Title.ToString() : s;")]
    public async Task A_fix_gives_code_that_compiles(string id, string before, string after)
    {
        var built = Build(before);
        var document = Editor.Open(built);
        List<CodeAction> actions = [];
        await new ReplacementFixProvider().RegisterCodeFixesAsync(
            new CodeFixContext(
                document,
                Assert.Single(built.Reports, report => report.Id == id).Diagnostic,
                (action, _) => actions.Add(action),
                default
            )
        );
        Assert.Equal(after, await Apply(Assert.Single(actions), document));
        Assert.DoesNotContain(Build(after).Reports, report => report.Id == id);
    }

    [Theory]
    [InlineData("""s = "card";""")]
    [InlineData("""s = "the card__title";""")]
    [InlineData("""const string T = "card__title";""")]
    [InlineData("""on = s == "card__title" || s is "card__title";""")]
    [InlineData("""s = "card__title" + s;""")]
    [InlineData("""_ = Bem.Card.Mix("mt-2");""")]
    [InlineData("""_ = Bem.Grid.Mix("card--wide");""")]
    public void These_literals_are_not_offered_a_builder(string code) =>
        Assert.Empty(Build(code).AssertMarks("BEM105"));

    [Fact]
    public void Markup_is_told_its_typed_form() =>
        Assert.EndsWith(
            "@Bem.Card.Wide()",
            Assert.Single(
                Project
                    .Css(Css)
                    .With("Home.razor", "<p class='[|card card--wide|]'><p class='mt-2'><p class='card @More'>")
                    .Build()
                    .AssertMarks("BEM105")
            )
        );

    [Fact]
    public async Task Fix_all_takes_every_suggestion_and_leaves_what_has_none()
    {
        var built = Build("""_ = Bem.Card.Mix("card__titel card--wied card__unheard-of");""");
        var (document, provider) = (Editor.Open(built), new ReplacementFixProvider());
        var action = await provider
            .GetFixAllProvider()
            .GetFixAsync(
                new FixAllContext(
                    document,
                    provider,
                    FixAllScope.Document,
                    "BEM101",
                    ["BEM101"],
                    new Reported(built, "BEM101"),
                    default
                )
            );
        Assert.Equal(
            """_ = Bem.Card.Mix("card__title card--wide card__unheard-of");""",
            await Apply(action!, document)
        );
    }

    private static Built Build(string code) => Project.Css(Css).With("C.cs", $"{Start}{code} }} }}").Build();

    private static async Task<string> Apply(CodeAction action, Document document)
    {
        var change = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single();
        return (await change.ChangedSolution.GetDocument(document.Id)!.GetTextAsync()).ToString()[
            Start.Length..^" } }".Length
        ];
    }

    private sealed class Reported(Built built, string id) : FixAllContext.DiagnosticProvider
    {
        public override async Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        )
        {
            var compilation = await document.Project.GetCompilationAsync(cancellationToken);
            var all = await Microsoft
                .CodeAnalysis.Diagnostics.DiagnosticAnalyzerExtensions.WithAnalyzers(
                    compilation!,
                    Built.Analyzers,
                    new Microsoft.CodeAnalysis.Diagnostics.AnalyzerOptions([.. built.Files])
                )
                .GetAnalyzerDiagnosticsAsync(cancellationToken);
            return all.Where(diagnostic => diagnostic.Id == id).ToImmutableArray();
        }

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Microsoft.CodeAnalysis.Project project,
            CancellationToken cancellationToken
        ) => throw new NotSupportedException();

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Microsoft.CodeAnalysis.Project project,
            CancellationToken cancellationToken
        ) => throw new NotSupportedException();
    }
}
