using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Naming;

namespace BemGen.Core.Tests.Edits;

public class NameChangeTests
{
    [Theory]
    [InlineData("card", "tile", "card__title--big", "tile__title--big")]
    [InlineData("card", "tile", "card-list", "card-list")]
    [InlineData("card__title", "head", "card__title--big", "head--big")]
    [InlineData("card__title", "head", "card__title-row", "card__title-row")]
    [InlineData("card--size", "card--scale", "card--size_l", "card--scale_l")]
    [InlineData("card--size_l", "card--big", "card--size_lg", "card--size_lg")]
    public void All_below_the_old_name_follows(string old, string @new, string name, string renamed) =>
        Assert.Equal(renamed, Change(old, @new).Apply(name));

    [Theory]
    [InlineData("md:a_b", "md:a-b", true)]
    [InlineData("card", "md:card", false)]
    [InlineData("card", "2card", false)]
    [InlineData("card", "card__", false)]
    public void A_new_name_needs_no_new_escape(string old, string @new, bool isAllowed) =>
        Assert.Equal(isAllowed, Change(old, @new).Fault is null);

    private static NameChange Change(string old, string @new) =>
        new(old, @new, new Convention(NameGrammar.TwoDashes, "", ""));
}
