using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.QuickInfo;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Tests.Generator;

public class IntelliSenseTests
{
    private const string Start = "class C { object X => ";

    private static readonly string[] OfEveryType = ["Equals", "ReferenceEquals", "GetHashCode", "GetType", "ToString"];

    private static readonly Built Shop = new Project()
        .With("C.cs", "")
        .With(
            "wwwroot/app.css",
            """
            /** The main call to action. */
            .button { padding: .5rem 1rem; color: white }
            .button--size_l, .button--wide, .button__icon, .button--icon, .card {}
            """
        )
        .Build();

    [Theory]
    [InlineData("Bem.", "Button ButtonSize Card")]
    [InlineData("Bem.Button.", "Icon Mix MixFrom Size SizeL ToSelector Wide WithoutBase")]
    [InlineData("Bem.ButtonSize.", "L")]
    public async Task Completion_offers_the_members_and_no_plumbing(string typed, string offered)
    {
        var document = Editor.Open(Shop).WithText(SourceText.From($"{Start}{typed}; }}"));
        var list = await CompletionService
            .GetService(document)!
            .GetCompletionsAsync(document, Start.Length + typed.Length);
        Assert.Equal(
            offered.Split(' '),
            list.ItemsList.Select(item => item.DisplayText).Except(OfEveryType).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public async Task Hover_shows_the_class_its_comment_its_declarations_and_its_file()
    {
        var document = Editor.Open(Shop).WithText(SourceText.From($"{Start}Bem.Button; }}"));
        var hover = await QuickInfoService
            .GetService(document)!
            .GetQuickInfoAsync(document, Start.Length + "Bem.B".Length);
        var text = string.Concat(hover!.Sections.Select(section => section.Text));
        Assert.All(
            [".button", "The main call to action.", "padding: .5rem 1rem", "color: white", "wwwroot/app.css"],
            part => Assert.Contains(part, text)
        );
    }

    [Fact]
    public void Hover_links_to_the_rule_only_in_an_editor()
    {
        var project = new Project("C# apps").With("app.css", "\n\n.card {}");
        var designTime = new TextFile("BemGen.design-time.txt", SourceText.From(""));

        Assert.DoesNotContain("file:", project.Build().Source);
        Assert.Contains(
            "/C%23%20apps/app.css#L3\">app.css</see>",
            new Built(project, [.. project.AdditionalFiles(), designTime]).Source
        );
    }
}
