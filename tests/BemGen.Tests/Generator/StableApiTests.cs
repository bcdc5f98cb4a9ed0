using CsCheck;
using Microsoft.CodeAnalysis;

namespace BemGen.Tests.Generator;

public class StableApiTests
{
    private static readonly SymbolDisplayFormat Signature = SymbolDisplayFormat
        .FullyQualifiedFormat.WithMemberOptions(
            SymbolDisplayMemberOptions.IncludeContainingType
                | SymbolDisplayMemberOptions.IncludeType
                | SymbolDisplayMemberOptions.IncludeParameters
                | SymbolDisplayMemberOptions.IncludeConstantValue
        )
        .WithParameterOptions(
            SymbolDisplayParameterOptions.IncludeType
                | SymbolDisplayParameterOptions.IncludeName
                | SymbolDisplayParameterOptions.IncludeExtensionThis
        );

    private static readonly Gen<string> Rule =
        from block in Seeded.OneOf("tab", "badge", "tab-size", "is-new", "bem")
        from element in Seeded.OneOf("", "", "__size", "__new", "__icon")
        from modifier in Seeded.OneOf("", "", "--new", "--size", "--size_s", "--size_l", "--icon", ".is-new", "--mix")
        from property in Seeded.OneOf("top", "top", "--tab-size", "--ink")
        select $".{block}{element}{modifier} {{ {property}: 0 }}";

    [Fact]
    public void More_css_changes_no_member_or_is_an_error()
    {
        var compared = 0;
        Seeded.Each(Gen.Select(Rule.Array[1, 5], Rule.Array[1, 4]), 80, each =>
        {
            var (before, after) = (
                Stable(string.Join('\n', each.Item1)),
                Stable(string.Join('\n', each.Item1.Concat(each.Item2)))
            );
            if (!HasClash(after))
            {
                compared++;
                Assert.Empty(Signatures(before).Except(Signatures(after)));
            }
        });

        Assert.InRange(compared, 40, 80);
    }

    [Fact]
    public void A_clash_is_an_error_that_a_comment_settles()
    {
        Assert.True(HasClash(Stable(".task-2 { top: 0 } .task2 { top: 0 }")));

        var settled = Stable(".task-2 { top: 0 } /* bem-name SecondTask */ .task2 { top: 0 }");

        Assert.False(HasClash(settled));
        Assert.Equal(["task-2", "task2"], settled.Say("Bem.Task2", "Bem.SecondTask"));
    }

    [Fact]
    public void A_comment_names_a_member_without_the_setting() =>
        Assert.Equal(
            ["card card--2xl"],
            Project.Css("/* bem-name Huge */ .card--2xl { top: 0 }").Build().Say("Bem.Card.Huge()")
        );

    [Theory]
    [InlineData("A.razor", "<p class='@Bem.Card.SizeS().SizeL()'>", 1)]
    [InlineData("C.cs", "class C { string CssClass => Bem.Card.SizeS().SizeL(); }", 1)]
    [InlineData("C.cs", "class C { object Expected => Bem.Card.SizeS().SizeL(); }", 0)]
    public void Two_values_of_one_key_in_a_chain_are_reported_where_classes_go(string file, string text, int reports) =>
        Assert.Equal(
            reports,
            Project
                .Css(".card--size_s, .card--size_l { top: 0 }")
                .With(file, text)
                .Build()
                .Reports.Count(report => report.Id == "BEM103")
        );

    private static Built Stable(string css) => Project.Css(css).Set("StableApi=true").Build();

    private static bool HasClash(Built built) =>
        built.Result.Diagnostics.Any(each => each is { Id: "BEM002", Severity: DiagnosticSeverity.Error });

    private static List<string> Signatures(Built built)
    {
        static IEnumerable<ISymbol> Below(INamespaceOrTypeSymbol parent) =>
            parent
                .GetMembers()
                .Where(member => member.DeclaredAccessibility == Accessibility.Public)
                .SelectMany(member => member is INamespaceOrTypeSymbol inner ? Below(inner).Prepend(member) : [member]);

        return [.. Below(built.Output.Assembly.GlobalNamespace).Select(symbol => symbol.ToDisplayString(Signature))];
    }
}
