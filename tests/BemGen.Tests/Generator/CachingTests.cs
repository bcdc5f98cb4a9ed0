using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Tests.Generator;

public class CachingTests
{
    private const string Output = "SourceOutput";

    private readonly Built _built = new Project()
        .With("button.css", ".button { color: red } .button--size_s {}")
        .With("card.css", ".card {} .card__title {}")
        .With("_names.scss", "$menu: menu;")
        .With("menu.scss", "@use 'names'; .#{names.$menu} { &__item { top: 0 } }")
        .With("tabs.scss", ".tabs { &__tab { top: 0 } }")
        .With("Home.razor", "<p></p>")
        .Build();

    [Fact]
    public void A_code_edit_reads_and_emits_nothing() =>
        Assert.Equal(
            (0, 0, 0),
            Work(
                _built.Driver.RunGenerators(
                    _built.Input.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class C;", Built.Language))
                )
            )
        );

    [Fact]
    public void A_markup_edit_reads_and_emits_nothing() => Assert.Equal((0, 0, 0), Work(Edit("Home.razor", "<b></b>")));

    [Fact]
    public void Moving_a_rule_emits_nothing() =>
        Assert.Equal((1, 0, 0), Work(Edit("card.css", "\n\n.card {}\n.card__title {}")));

    [Fact]
    public void A_new_modifier_emits_its_block_alone() =>
        Assert.Equal((1, 0, 1), Work(Edit("card.css", ".card {} .card__title {} .card--wide {}")));

    [Fact]
    public void A_partial_is_evaluated_with_the_files_that_load_it_alone()
    {
        var driver = Edit("_names.scss", "$menu: nav;");
        Assert.Equal(1, Work(driver).Evaluated);
        Assert.Contains(driver.GetRunResult().GeneratedTrees, tree => tree.ToString().Contains("\"nav__item\""));
    }

    [Fact]
    public void A_declaration_edit_changes_comments_and_no_code()
    {
        static IEnumerable<string> Tokens(GeneratorDriver driver) =>
            driver
                .GetRunResult()
                .GeneratedTrees.SelectMany(tree => tree.GetRoot().DescendantTokens())
                .Select(token => token.Text);
        Assert.Equal(
            Tokens(_built.Driver),
            Tokens(Edit("button.css", ".button { color: blue; top: 0 } .button--size_s {}"))
        );
    }

    [Fact]
    public void Cancellation_is_honoured() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Built.NewDriver(_built.Files).RunGenerators(_built.Input, new CancellationToken(canceled: true))
        );

    private static (int Read, int Evaluated, int Emitted) Work(GeneratorDriver driver)
    {
        var result = driver.GetRunResult().Results[0];
        static int Ran(IEnumerable<IncrementalGeneratorRunStep> steps) =>
            steps.Count(step => step.Outputs.Any(output => output.Reason != IncrementalStepRunReason.Cached));
        return (
            Ran(result.TrackedSteps[BemGenerator.Steps.Read]),
            Ran(result.TrackedSteps[BemGenerator.Steps.Evaluate]),
            Ran(result.TrackedOutputSteps[Output])
        );
    }

    private GeneratorDriver Edit(string file, string text)
    {
        var old = _built.Files.Single(other => other.Path.EndsWith("/" + file, StringComparison.Ordinal));
        return _built
            .Driver.ReplaceAdditionalText(old, new TextFile(old.Path, SourceText.From(text)))
            .RunGenerators(_built.Input);
    }
}
