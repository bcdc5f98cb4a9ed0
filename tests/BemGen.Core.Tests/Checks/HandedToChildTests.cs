namespace BemGen.Core.Tests.Checks;

public class HandedToChildTests
{
    [Theory]
    [InlineData("<NavLink class='[|menu__link|]' />")]
    [InlineData("<NavLink ActiveClass='[|menu__link|]' />")]
    [InlineData("<Ui.Box Class='@(on ? \"[|menu__link|]\" : null)' />")]
    [InlineData("<InputText class='@[|Bem.Menu.Link|]' />")]
    public void A_scoped_class_on_a_child_component_is_reported(string markup) =>
        Assert.Contains("'::deep .menu__link'", Assert.Single(Check(markup)));

    [Theory]
    [InlineData("<a class='menu__link'></a>")]
    [InlineData("<nav><NavLink class='menu__deep' /></nav>")]
    [InlineData("<NavLink class='menu__global' />")]
    [InlineData("<NavLink class='theme' />")]
    [InlineData("<Badge class='menu__badge' />")]
    [InlineData("@* bem-ignore *@ <NavLink class='menu__link' />")]
    public void A_class_that_can_apply_is_left_alone(string markup) => Assert.Empty(Check(markup));

    private static string[] Check(string markup) =>
        Project
            .Css(".menu__global {}")
            .With("Menu.razor.css", ".menu__link, .menu__global, .menu__badge, ::deep .menu__deep, .theme .menu {}")
            .With("Badge.razor.css", ".menu__badge {}")
            .With("Badge.razor", "<b></b>")
            .With("Menu.razor", markup)
            .Build()
            .AssertMarks("BEM106");
}
