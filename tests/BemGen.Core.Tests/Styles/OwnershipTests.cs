namespace BemGen.Core.Tests.Styles;

public class OwnershipTests
{
    private const string Own = ".kit-table, .kit-table__cell { top: 0 }";
    private const string Hook = "<p class='kit-table__row'>";

    [Theory]
    [InlineData("wwwroot/lib/kit.css", ".other__part {}")]
    [InlineData("wwwroot/lib/kit.css", ".kit-table {}")]
    [InlineData("wwwroot/lib/kit.css", ".kit-table__cell {}")]
    [InlineData("more.css", "@import 'https://fonts.example.org/a.css';")]
    [InlineData("more.scss", ".card { &__#{unknown()} { top: 0 } }")]
    [InlineData("more.css", "[class^='icon--'] { top: 0 }")]
    [InlineData("Other.razor", "<p class='kit-panel'>")]
    [InlineData("Other.razor", "<p class='kit-panel kit-tag kit-link kit-button kit-list'>")]
    public void An_element_that_an_own_block_lacks_is_a_warning(string file, string text) =>
        Assert.Equal(["BEM101"], IdsWith(project => project.With(file, text)));

    [Theory]
    [InlineData("wwwroot/lib/kit.css", ".kit-table__head {}")]
    [InlineData("dist/site.css", ".kit-table--wide {}")]
    [InlineData("wwwroot/vendor/kit.css", ".kit-table__head {}")]
    public void In_a_block_that_is_only_restyled_it_is_an_info(string file, string text) =>
        Assert.Equal(["BEM107"], IdsWith(project => project.With(file, text)));

    [Theory]
    [InlineData("more.css", "@import 'https://cdn.example.org/kit/all.css';")]
    [InlineData("more.scss", "@use 'kit-frontend/all';")]
    [InlineData("Other.razor", "<link rel='stylesheet' href='https://cdn.example.org/kit/all.css'>")]
    [InlineData("Other.razor", "<link rel='stylesheet' href='~/plugins/kit/all.css'>")]
    public void While_the_blocks_import_is_out_of_sight_nothing_is_said(string file, string text) =>
        Assert.Empty(IdsWith(project => project.With(file, text)));

    [Theory]
    [InlineData("", ".card__meta", 1)]
    [InlineData("@use 'design-system/all';", ".card__meta", 0)]
    [InlineData("@use 'design-system/all';", ".card, .card__meta", 1)]
    public void While_an_import_is_missing_one_rule_does_not_make_a_block_the_projects_own(
        string import,
        string selectors,
        int warnings
    ) =>
        Assert.Equal(
            warnings,
            Project
                .Scss($"{import} {selectors} {{ top: 0 }}")
                .With("A.razor", "<p class='card__tag'></p>")
                .Build()
                .Warnings.Count()
        );

    [Theory]
    [InlineData("kit-table")]
    [InlineData("picker kit-")]
    public void A_setting_names_what_is_foreign(string foreign) =>
        Assert.Equal(["BEM107"], IdsWith(project => project.Set($"Foreign={foreign}")));

    [Theory]
    [InlineData("more.scss", ".kit-table { &__#{unknown()} { top: 0 } }")]
    [InlineData("more.css", "[class^='kit-table__'] { top: 0 }")]
    [InlineData("more.css", "[class~=kit-table__row] { top: 0 }")]
    [InlineData("more.css", "[class*='__row'] { top: 0 }")]
    [InlineData("more.css", "@utility kit-table__row { top: 0 }")]
    [InlineData("more.css", "@utility kit-table__* { top: 0 }")]
    public void What_was_not_understood_gives_no_warning(string file, string text) =>
        Assert.DoesNotContain("BEM101", IdsWith(project => project.With(file, text)));

    [Fact]
    public void A_name_that_the_project_only_restyles_need_not_fit_the_convention() =>
        Assert.Empty(
            Project.Css(".Kit__a__b { top: 0 }").With("wwwroot/lib/kit.css", ".Kit__a__b {}").Build().Warnings
        );

    private static string[] IdsWith(Action<Project> change)
    {
        var project = Project.Css(Own).With("Home.razor", Hook);
        change(project);
        var inMarkup = project
            .Build()
            .Reports.Where(report => report.Place.StartsWith("Home", StringComparison.Ordinal));
        return [.. inMarkup.Select(report => report.Id)];
    }
}
