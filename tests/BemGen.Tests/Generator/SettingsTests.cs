namespace BemGen.Tests.Generator;

public class SettingsTests
{
    [Theory]
    [InlineData("Naming=origin", "menu__item_size_l", "menu__item")]
    [InlineData("Naming=React", "Menu-Item_size_l", "Menu-Item")]
    [InlineData("ValueDelimiter=--", "menu__item--size--l", "menu__item")]
    [InlineData("ValueDelimiter=-", "menu__item--size-l", "menu__item")]
    [InlineData("Prefix=cds--", "cds--menu__item--size_l", "cds--menu__item")]
    [InlineData("Prefix=c- o-", "o-menu__item--size_l", "o-menu__item")]
    public void A_setting_works_on_the_project_and_on_a_file(string setting, string name, string element)
    {
        const string Call = "Bem.Menu.Item.Size(Bem.MenuItemSize.L)";
        Assert.Equal([$"{element} {name}"], Project.Css($".{name} {{}}").Set(setting).Build().Say(Call));
        Assert.Equal([$"{element} {name}"], new Project().With("a.css", $".{name} {{}}", setting).Build().Say(Call));
    }

    [Fact]
    public void Suit_has_no_values() =>
        Assert.Equal(
            ["Menu-item Menu-item--isOpen"],
            Project.Css(".Menu-item--isOpen {}").Set("Naming=suit").Build().Say("Bem.Menu.Item.IsOpen()")
        );

    [Fact]
    public void The_state_prefix_can_be_changed() =>
        Assert.Equal(["tab js-on"], Project.Css(".tab.js-on {}").Set("StatePrefix=js-").Build().Say("Bem.Tab.JsOn()"));

    [Theory]
    [InlineData("-")]
    [InlineData("_")]
    [InlineData("__")]
    public void A_mark_can_be_the_state_prefix(string mark) =>
        Assert.Equal(
            [$"tab {mark}open"],
            Project.Css($".tab.{mark}open {{}}").Set($"StatePrefix={mark}").Build().Say("Bem.Tab.Open()")
        );

    [Fact]
    public void Catalogs_are_kept_apart()
    {
        var built = Project.Css(".own {}").With("wwwroot/lib/kit.css", ".kit {}", "Catalog=Kit").Build();
        Assert.Equal(["own"], built.Classes());
        Assert.Equal(["kit"], built.Classes("Kit"));
    }

    [Fact]
    public void Namespace_and_accessibility_can_be_set() =>
        Assert.Equal(
            ["My.Styles.Css", "False", "a a--b_c"],
            Project
                .Css(".a--b_c {}")
                .Set("Namespace=My.Styles", "Accessibility=internal", "Catalog=Css")
                .Build()
                .Say("typeof(Css)", "typeof(Css).IsPublic", "Css.A.B(Css.AB.C)")
        );

    [Fact]
    public void The_catalog_exists_with_no_stylesheet() => Assert.Empty(new Project().Build().Classes());

    [Fact]
    public void A_project_without_the_package_gets_nothing()
    {
        var project = Project.Css(".a__b__c {}");
        var result = Built
            .NewDriver([TextFile.Load(project.Folder["app.css"])])
            .RunGenerators(project.Build().Input)
            .GetRunResult();
        Assert.Empty(result.GeneratedTrees);
        Assert.Empty(result.Diagnostics);
    }

    [Theory]
    [InlineData("Naming=two_dash", "BemNaming cannot be 'two_dash'. Use one of: two-dashes, origin, react, suit.")]
    [InlineData("Scheme=deep", "nested, flat, flex, gobem")]
    [InlineData("Lint=no", "true, false")]
    [InlineData("Accessibility=private", "public, internal")]
    [InlineData("Catalog=my-classes", "a C# class name")]
    [InlineData("Namespace=a..b", "identifiers joined by dots")]
    [InlineData("WordPattern=(", "a regular expression")]
    [InlineData("ElementDelimiter=--", "two different texts")]
    public void A_wrong_setting_is_reported_once_and_the_rest_works(string setting, string words)
    {
        var built = Project.Css(".a {}").With("b.css", ".b {}").Set(setting).Build();
        Assert.Contains(words, Assert.Single(built.Reports, report => report.Id == "BEM009").Message);
        Assert.Equal(["a", "b"], built.Classes());
    }
}
