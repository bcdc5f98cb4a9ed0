namespace BemGen.Core.Tests.Projects;

public class ImportTests
{
    private const string Kit = ".kit-button { top: 0 }";
    private const string Slip = "<p class='kit-button [|kit-buttno|]'>";

    [Theory]
    [InlineData("app.scss", "@use 'kit/button';", "node_modules/kit/_button.scss")]
    [InlineData("app.scss", "@import '~kit/button';", "node_modules/kit/button.scss")]
    [InlineData("app.scss", "@use 'pkg:kit/button';", "node_modules/kit/button/_index.scss")]
    [InlineData("app.scss", "@forward '@acme/kit/button';", "node_modules/@acme/kit/button.css")]
    [InlineData("a/b/app.scss", "@use 'node_modules/kit/button';", "node_modules/kit/button.scss")]
    [InlineData("app.scss", "@use 'kit';", "../node_modules/kit/_index.scss")]
    [InlineData("app.scss", "@use '../design/button';", "../design/_button.scss")]
    [InlineData("app.sass", "@use 'kit/button'", "node_modules/kit/button.scss")]
    [InlineData("app.less", "@import (less) 'kit/button';", "node_modules/kit/button.less")]
    [InlineData("app.css", "@import url(kit/button.css?v=2);", "node_modules/kit/button.css")]
    [InlineData("app.pcss", "@import 'kit';", "node_modules/kit/index.css")]
    public void What_an_input_imports_is_known_and_not_typed(string input, string text, string loaded)
    {
        var built = new Project().With(input, text).With(loaded, Kit).With("Home.razor", Slip).Build();

        Assert.Contains("'kit-button'", Assert.Single(built.AssertMarks("BEM101")));
        Assert.Single(built.Reports);
        Assert.Empty(built.Classes());
    }

    [Theory]
    [InlineData("app.scss", "@use 'kit';", """{ "sass": "src/all.scss" }""", "src/all.scss")]
    [InlineData("app.less", "@import 'kit';", """{ "less": "src/all.less" }""", "src/all.less")]
    [InlineData("app.css", "@import 'kit';", """{ "main": "a.js", "style": "out/all.css" }""", "out/all.css")]
    [InlineData("app.scss", "@use 'pkg:kit';", """{ "exports": { ".": { "sass": "./s/i.scss" } } }""", "s/i.scss")]
    [InlineData("app.scss", "@use 'pkg:kit/b';", """{ "exports": { "./*": "./parts/*.scss" } }""", "parts/b.scss")]
    [InlineData("app.scss", "@use 'kit';", """{ "sass": [broken""", "_index.scss")]
    public void A_package_says_where_its_styles_are(string input, string text, string manifest, string entry)
    {
        var project = new Project().With(input, text).With("Home.razor", Slip);
        project.With("node_modules/kit/package.json", manifest).With($"node_modules/kit/{entry}", Kit);

        Assert.Single(project.Build().AssertMarks("BEM101"));
    }

    [Fact]
    public void A_load_path_is_searched()
    {
        var project = Project.Scss("@use 'button';").With("../design/_button.scss", Kit).With("Home.razor", Slip);

        Assert.Contains("BemLoadPath", Assert.Single(project.Build().Reports).Message);
        Assert.Single(project.WithLoadPath("../design").Build().AssertMarks("BEM101"));
    }

    [Theory]
    [InlineData("wwwroot/lib/kit/kit.css")]
    [InlineData("wwwroot/css/kit.min.css")]
    public void A_copied_file_is_known_and_not_typed(string file)
    {
        var built = new Project().With(file, Kit + " .Bad__NAME__x {}").With("Home.razor", Slip).Build();

        Assert.Single(built.AssertMarks("BEM101"));
        Assert.Single(built.Reports);
        Assert.Empty(built.Classes());
    }

    [Fact]
    public void A_packages_stylesheet_is_known_and_is_typed_by_its_URL()
    {
        var project = new Project().WithPackageAsset("Kit", "kit.min.css", Kit).With("Home.razor", Slip);

        Assert.Single(project.Build().AssertMarks("BEM101"));
        Assert.Empty(project.Build().Classes());
        Assert.Equal(["kit-button"], project.Including("_content/Kit/kit.min.css").Build().Classes());
    }

    [Fact]
    public void A_referenced_projects_stylesheet_is_known()
    {
        var project = new Project().With("Home.razor", Slip).WithReference("../Kit/Kit.csproj");
        project
            .With("../Kit/Kit.csproj", "<Project Sdk='Microsoft.NET.Sdk.Razor' />")
            .With("../Kit/wwwroot/kit.css", Kit);

        Assert.Single(project.Build().AssertMarks("BEM101"));
    }

    [Fact]
    public void A_loaded_files_variables_mixins_and_functions_serve_the_input()
    {
        var project = Project
            .Scss("@use 'kit'; .#{kit.name(card)} { @include kit.part(kit.$head) { top: 0 } }")
            .With(
                "node_modules/kit/_index.scss",
                "$head: title; @function name($n) { @return my-#{$n} } @mixin part($n) { &__#{$n} { @content } }" + Kit
            );

        Assert.Equal(["my-card", "my-card__title"], project.Build().Classes());
    }

    [Fact]
    public void An_edit_of_a_loaded_file_is_seen_by_the_next_build()
    {
        var project = Project.Scss("@use 'kit';").With("node_modules/kit/_index.scss", Kit).With("Home.razor", Slip);
        Assert.Contains(project.Folder["node_modules/kit/_index.scss"], project.Build().Watched);

        Assert.Empty(project.With("node_modules/kit/_index.scss", Kit + ".kit-buttno { top: 0 }").Build().Warnings);
    }

    [Fact]
    public void A_package_that_is_installed_later_is_seen_by_the_next_build()
    {
        var project = Project.Scss("@use 'kit';").With("Home.razor", Slip);
        Assert.Empty(project.Build().Warnings);

        Assert.Single(project.With("node_modules/kit/_index.scss", Kit).Build().AssertMarks("BEM101"));
    }

    [Fact]
    public void Nothing_is_read_again_while_no_loaded_file_changes()
    {
        var project = Project.Scss("@use 'kit';").With("node_modules/kit/_index.scss", Kit).With("Home.razor", Slip);
        project.Build();

        // Only a reader could tell this file from the first.
        var file = project.Folder["node_modules/kit/_index.scss"];
        var written = File.GetLastWriteTimeUtc(file);
        File.WriteAllText(file, Kit.Replace("button", "buttno"));
        File.SetLastWriteTimeUtc(file, written);

        Assert.Single(project.Build().AssertMarks("BEM101"));
    }

    [Theory]
    [InlineData("broken")]
    [InlineData("huge")]
    [InlineData("cyclic")]
    [InlineData("gone")]
    [InlineData("binary")]
    public void A_bad_loaded_file_gives_no_warning(string fault)
    {
        var project = Project
            .Scss("@import 'kit/all'; .kit-table__cell { top: 0 }")
            .With("Home.razor", "<p class='kit-table kit-table__row kit-table__cell'>");
        var text = fault switch
        {
            "broken" => "/* never closed .kit-table__row { top: 0 }",
            "huge" => new string(' ', 17 << 20) + ".kit-table__row { top: 0 }",
            "cyclic" => "@import 'all'; @import './all'; .kit-table__row { top: 0 }",
            _ => "\0\u0001\0\0{{{\0",
        };
        project.With(fault == "gone" ? "node_modules/kit/other.scss" : "node_modules/kit/all.scss", text);

        Assert.Empty(project.Build().Warnings);
    }

    [Fact]
    public void A_loop_of_links_ends()
    {
        var project = Project.Scss("@import 'kit/all';").With("Home.razor", Slip);
        project.With("node_modules/kit/all.scss", "@import 'self/all';" + Kit);
        Directory.CreateSymbolicLink(project.Folder["node_modules/kit/self"], project.Folder["node_modules/kit"]);

        Assert.True(project.Build().Styles.IsLoaded("kit-button"));
    }
}
