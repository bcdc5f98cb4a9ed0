namespace BemGen.Tests.Generator;

public class LevelTests
{
    [Theory]
    [InlineData("nested", "origin", "a/__e/_m/a__e_m_v.png", "a a__e a__e_m_v")]
    [InlineData("nested", "two-dashes", "a/--m/a--m@touch.ie.css", "a a--m")]
    [InlineData("nested", "react", "A/E/_m/A-E_m.razor.js", "A A-E A-E_m")]
    [InlineData("nested", "origin", "a/a.tests/x.blocks/no/no.css", "a")]
    [InlineData("nested", "origin", "a/notes of mine.txt", "")]
    [InlineData("flat", "origin", "a__e.deps.json", "a a__e")]
    [InlineData("flex", "origin", "a/a__e_m.js", "a a__e a__e_m")]
    [InlineData("flex", "origin", "a/__e/style.css", "a a__e")]
    [InlineData("gobem", "origin", "a/e/e_m_v.styl", "a a__e a__e_m_v")]
    public void A_files_name_is_an_entity(string scheme, string naming, string file, string classes) =>
        Assert.Equal(
            classes,
            string.Join(
                ' ',
                new Project()
                    .With(
                        $"my blocks/{file}",
                        file.EndsWith("no.css", StringComparison.Ordinal)
                            ? ".no {}"
                            : "\0\0\0"[..(file.EndsWith("css", StringComparison.Ordinal) ? 0 : 3)]
                    )
                    .WithLevel(@".\my blocks\", $"Scheme={scheme}", $"Naming={naming}")
                    .Build()
                    .Classes()
            )
        );

    [Fact]
    public void Hover_text_lists_an_entitys_files_in_the_order_of_the_levels() =>
        Assert.Contains(
            "z/a/a.js, z/a/a.css, b/a.svg",
            new Project()
                .With("b/a.svg", "")
                .With("z/a/a.js", "")
                .With("z/a/a.css", ".a {}")
                .WithLevel("z")
                .WithLevel("b", "Scheme=flat")
                .Build()
                .Source
        );

    [Fact]
    public void A_missing_level_is_a_wrong_setting() =>
        Assert.Contains(
            "'Design/blocks' does not exist",
            Assert
                .Single(new Project().WithLevel("Design/blocks").Build().Reports, report => report.Id == "BEM009")
                .Message
        );

    [Fact]
    public void Hover_text_tells_a_name_that_only_a_file_has() =>
        Assert.Contains(
            "No rule has this class; it is the name of c/a.css",
            new Project().With("c/a.css", ".b {}").WithLevel("c", "Scheme=flat").Build().Source
        );
}
