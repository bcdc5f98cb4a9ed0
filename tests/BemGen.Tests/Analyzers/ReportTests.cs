using Microsoft.CodeAnalysis.CSharp;

namespace BemGen.Tests.Analyzers;

public class ReportTests
{
    [Theory]
    [InlineData("Home.razor", "<p>\r\n<b class='[|card__gone|]'>", "(2,11)")]
    [InlineData("C.cs", "class C {\n object F => Bem.Card.Mix(\"[|card__gone|]\"); }", "(2,28)")]
    [InlineData("wwwroot/a.js", "// é\ne.classList.add('[|card__gone|]')", "(2,18)")]
    [InlineData("wwwroot/a.html", "<p class=[|card__gone|]>", "(1,10)")]
    public void A_finding_is_reported_at_its_place_in_the_users_file(string file, string text, string place)
    {
        var built = Project.Css(".card {}").With(file, text).Build();
        Assert.Single(built.AssertMarks("BEM101"));
        Assert.Contains(
            file.Replace('/', Path.DirectorySeparatorChar) + place,
            built.Reports.Single(report => report.Id == "BEM101").Diagnostic.ToString()
        );
    }

    [Fact]
    public void Generated_code_is_left_alone() =>
        Assert.Empty(
            Project
                .Css(".card {}")
                .With("C.g.cs", "class C { object F => Bem.Card.Mix(\"card__gone\"); }")
                .Build()
                .AssertMarks("BEM101")
        );

    [Fact]
    public void A_referenced_librarys_classes_are_known()
    {
        var project = Project
            .Css(".chip--own {}")
            .With("Home.razor", "<p class='chip chip__text chip--own [|chip__txet|] kit_size_l'>");
        project.References.Add(
            new Project("Kit")
                .With("a.css", ".chip__text {}")
                .With("b.css", ".kit_size_l {}", "Naming=origin")
                .Set("Namespace=Kit")
                .Build()
                .AsReference()
        );
        Assert.Contains("'chip__text'?", Assert.Single(project.Build().AssertMarks("BEM101")));
    }

    [Fact]
    public void A_librarys_blocks_are_what_they_were_there()
    {
        var project = new Project().With("Home.razor", "<p class='[|chip__gone|] tabs__hook [|tabs__makrer|]'>");
        project.References.Add(
            new Project("Kit")
                .With("a.css", ".chip {}")
                .With("wwwroot/lib/b.css", ".tabs__marker {}", "Catalog=Bem")
                .Set("Namespace=Kit")
                .Build()
                .AsReference()
        );
        Assert.Equal(2, project.Build().AssertMarks("BEM101").Length);
    }

    [Fact]
    public void A_library_from_the_first_release_is_still_read()
    {
        var source =
            """namespace BemGen.CompilerServices { [BemClasses("__ -- _ k-", "k-chip k-chip__text")] static partial class KnownClasses { } }""";
        using var image = new MemoryStream();
        Assert.True(
            CSharpCompilation
                .Create("Kit", [CSharpSyntaxTree.ParseText(source)], Built.Framework, Built.Options)
                .Emit(image)
                .Success
        );
        var project = new Project().With("Home.razor", "<p class='k-chip k-chip__text [|k-chip__gone|]'>");
        project.References.Add(Microsoft.CodeAnalysis.MetadataReference.CreateFromImage(image.ToArray()));
        Assert.Single(project.Build().AssertMarks("BEM101"));
    }
}
