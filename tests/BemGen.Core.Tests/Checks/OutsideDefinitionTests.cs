namespace BemGen.Core.Tests.Checks;

public class OutsideDefinitionTests
{
    [Theory]
    [InlineData("/** @define card */ [|.menu|] {}")]
    [InlineData("/** @define card */ .card, [|h2|] {}")]
    [InlineData("/** @define card */ .card [|.menu__item|] {}")]
    [InlineData("/** @define card */ .card[|.menu|] {}")]
    [InlineData("/** @define card */ @media print { [|.cardboard|] {} }")]
    [InlineData("/** @define card */ .card { [|.menu|] { top: 0 } }")]
    [InlineData("/** @define card; weak */ [|.menu .card|] {}")]
    [InlineData("/* postcss-bem-linter: define card */ [|.menu|] {}")]
    [InlineData("/** @define menu */ .menu {} /** @define card */ [|.menu__item|] {}")]
    public void A_selector_that_leaves_the_block_is_reported(string scss) => Assert.Single(Check(scss));

    [Theory]
    [InlineData("/** @define card */ .card, .card__title--big:hover, .card > .card__body {}")]
    [InlineData("/** @define card */ .card h2, .card.is-open, .card[open], :root {}")]
    [InlineData("/** @define card */ .card { &__title { top: 0 } &:not(.menu) { top: 0 } }")]
    [InlineData("/** @define card */ @keyframes in { from { top: 0 } 50% { top: 1px } }")]
    [InlineData("/** @define card */ /* postcss-bem-linter: ignore */ .menu {} /* bem-ignore */ .tabs {}")]
    [InlineData("/** @define card; weak */ .card .menu, .card > .menu__item {}")]
    [InlineData(".menu {} /** @define card */ .card {} /** @end */ .tabs {}")]
    [InlineData("/** @define utilities */ .u-hidden {}")]
    [InlineData("/** @define Card */ .Card-title, .Card--wide {}")]
    public void This_is_left_alone(string scss) => Assert.Empty(Check(scss));

    private static string[] Check(string scss) => Project.Scss(scss).Build().AssertMarks("BEM008");
}
