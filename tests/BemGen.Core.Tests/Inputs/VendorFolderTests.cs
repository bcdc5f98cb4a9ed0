namespace BemGen.Core.Tests.Inputs;

public class VendorFolderTests
{
    private const string Misnamed = ".a__b__c { top: 0 }";

    [Theory]
    [InlineData("wwwroot/vendor/grid/grid.css")]
    [InlineData("Content/Vendors/grid.css")]
    [InlineData("Styles/third-party/grid.scss")]
    [InlineData("Styles/_vendors/grid.scss")]
    [InlineData("wwwroot/libs/grid.css")]
    [InlineData("wwwroot/assets/lib/grid.css")]
    [InlineData("wwwroot/plugins/grid/grid.css")]
    public void A_copied_stylesheet_is_typed_and_not_linted(string file)
    {
        var built = new Project().With(file, Misnamed).Build();

        Assert.Contains("a__b__c", built.Classes());
        Assert.Empty(built.Reports);
    }

    [Theory]
    [InlineData("Pages/Vendors/List.razor.css")]
    [InlineData("Styles/lib/grid.scss")]
    [InlineData("Plugins/Tax/site.css")]
    [InlineData("wwwroot/css/plugins/grid.css")]
    [InlineData("wwwroot/css/vendor.css")]
    public void A_folder_of_the_projects_own_is_linted(string file) =>
        Assert.StartsWith("BEM001", Assert.Single(new Project().With(file, Misnamed).Build().Warnings));

    [Fact]
    public void A_block_named_vendor_is_linted()
    {
        var project = new Project().WithLevel("common.blocks").With("common.blocks/vendor/vendor.css", Misnamed);

        Assert.StartsWith("BEM001", Assert.Single(project.Build().Warnings));
    }

    [Fact]
    public void The_user_can_ask_for_it_to_be_linted() =>
        Assert.Single(new Project().With("vendor/site.css", Misnamed, "Lint=true").Build().Warnings);

    [Fact]
    public void A_name_of_its_own_that_the_project_restyles_need_not_fit_the_convention() =>
        Assert.Empty(Project.Css(Misnamed).With("wwwroot/vendor/grid.css", Misnamed).Build().Warnings);
}
