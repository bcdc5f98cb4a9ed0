namespace BemGen.Core.Tests.Checks;

/// <summary>Classes that another library's helper, or the project's own, puts together from parts.</summary>
public class AssembledClassTests
{
    private const string Children = "card--wide card__title card__title--big";

    [Theory]
    [InlineData("C.cs", "class C { static Block _block = new(\"card\"); }", Children)]
    [InlineData("C.cs", "class C { Block Root { get; } = new(\"card\"); }", Children)]
    [InlineData("C.cs", "class C { object A = new BemHelper(\"card\"); }", Children)]
    [InlineData("a.js", "const b = block('card')", Children)]
    [InlineData("a.js", "const b = bem.bind(null, 'card')", Children)]
    [InlineData("a.js", "const b = new BEMHelper({ name: 'card' })", Children)]
    [InlineData("a.ts", "import { cn } from '@bem-react/classname'; const b = cn('card')", Children)]
    [InlineData("C.cs", "class C { Block A = new(\"card\"), B = A.Extend(\"list\"); }", "card-list " + Children)]
    public void A_BEM_helper_may_build_any_class_of_its_block(string file, string text, string used) =>
        Assert.Equal(used.Split(' ').Order(), Used(new Project().With(file, text)));

    [Theory]
    [InlineData("A.razor", """<p class='@Css.Part("card", "title")'>""", "card__title")]
    [InlineData("C.cs", """class C { object A = Part("card", "title", "big"); }""", "card__title card__title--big")]
    [InlineData("C.cs", """class C { string Block => "card"; string A => Flag("wide"); }""", "card--wide")]
    public void Another_call_needs_each_part_in_its_file(string file, string text, string used) =>
        Assert.Equal(used.Split(' ').Order(), Used(new Project().With(file, text)));

    [Theory]
    [InlineData("C.cs", """class C { string A => $"{Kind()}-{Size()}"; }""", "card-list")]
    [InlineData("C.cs", """class C { string A => $"{Kind()}--{Size()}"; }""", "card--wide")]
    [InlineData("C.cs", """class C { string A => Kind() + "-" + Size(); }""", "card-list")]
    [InlineData("A.razor", """<p class="@kind-@size">""", "card-list")]
    [InlineData("a.js", "const name = `${kind}-${size}`", "card-list")]
    [InlineData("C.cs", """class C { string A => $"{Kind()}/{Size()}"; }""", "")]
    public void Two_unknown_parts_may_be_two_strings_of_one_file(string file, string text, string used) =>
        Assert.Equal(
            used.Words(),
            Used(
                new Project()
                    .With(file, text)
                    .With("Names.cs", """class Names { string[] All = ["card", "list", "wide"]; }""")
            )
        );

    [Fact]
    public void A_part_may_come_from_a_member_that_is_named_as_a_class()
    {
        const string Code = """
            class C
            {
                string KindClass => on ? "card" : "tile";
                string SizeClass() => size switch { 1 => "list", _ => "grid" };
                string CssClass => $"{KindClass}-{SizeClass()}";
            }
            """;

        Assert.Equal(["card-list"], Used(new Project().With("C.cs", Code)));
    }

    [Fact]
    public void A_component_and_its_code_behind_are_one_file() =>
        Assert.Equal(
            ["card__title"],
            Used(
                new Project()
                    .With("A.razor", """<p class='@Part("title")'>""")
                    .With("A.razor.cs", """partial class A { Parts _parts = new("card"); }""")
                    .With("B.razor", """<p class='@Flag("wide")'>""")
            )
        );

    [Theory]
    [InlineData("a.ts", "const b = cn('card')")]
    [InlineData("C.cs", """class C { string A = "card", B = "title"; }""")]
    [InlineData("C.cs", """class C { BemClass A = new("card"); string B = "title"; }""")]
    [InlineData("C.cs", """class C { BemBuilder A = new("card"); string B = "title"; }""")]
    [InlineData("C.cs", """class C { object A = CodeBlock("card"); }""")]
    [InlineData("A.razor", """<p class='card'>@Text("title")</p>""")]
    public void These_build_nothing(string file, string text) => Assert.Empty(Used(new Project().With(file, text)));

    private static IEnumerable<string> Used(Project project)
    {
        var built = project.With("app.css", ".card--wide, .card__title, .card__title--big, .card-list {}").Build();
        var unused = built.Reports.Where(report => report.Id == "BEM006").Select(report => report.Place.Split('.')[^1]);
        return built.Classes().Except(unused.Append("card")).Order();
    }
}
