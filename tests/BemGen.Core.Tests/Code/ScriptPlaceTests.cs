namespace BemGen.Core.Tests.Code;

public class ScriptPlaceTests
{
    [Theory]
    [InlineData("a.js", "e.classList.add('card', '[|card--x|]'); e.classList.toggle(\"[|card--y|]\", on)")]
    [InlineData("a.mjs", "e.className = `card ${on ? '[|card--x|]' : ''}`")]
    [InlineData("a.ts", "document.querySelector<HTMLElement>('.card > .[|card__x|]')")]
    [InlineData("a.js", "e.closest('li.[|card__x|]'); e.matches('.[|card--y|]:hover')")]
    [InlineData("a.js", "$('.[|card__x|]').addClass('[|card--y|]').find('.[|card__z|]')")]
    [InlineData("a.js", "const quote = /['\"]/g, half = a / 2; e.classList.add('[|card--x|]')")]
    [InlineData("a.js", "highlight('[|card__titel|]')")]
    public void A_class_is_checked_here(string file, string text) => Assert.NotEmpty(Check(file, text));

    [Theory]
    [InlineData("a.js", "seen.add('card--x'); e.classList.toggle('card--wide', kind === 'card--y')")]
    [InlineData("a.mjs", "e.className = `card--${size}`")]
    [InlineData("a.ts", "document.querySelector('#card__x [href$=\".card__y\"]')")]
    [InlineData("a.js", "// e.closest('.card__x')\n/* e.matches('.card--y') */")]
    [InlineData("a.js", "files.find('.card__z'); $('.card__' + part)")]
    [InlineData("a.js", "const pattern = /e.classList.add('card--x')/")]
    [InlineData("a.js", "// bem-ignore\ne.classList.add('card--x')")]
    [InlineData("a.min.js", "e.classList.add('card--x')")]
    [InlineData("wwwroot/lib/kit.js", "e.classList.add('card--x')")]
    [InlineData("a.js", "e.classList.add('card--x')\n//# sourceMappingURL=a.js.map")]
    public void This_is_left_alone(string file, string text) => Assert.Empty(Check(file, text));

    [Theory]
    [InlineData("a.js", "e.classList.add('card--wide')")]
    [InlineData("a.js", "e.classList.add(`card--${size}`)")]
    [InlineData("a.js", "const names = { wide: 'card--wide' }")]
    [InlineData("index.html", "<p class='card--wide'>")]
    public void A_class_that_it_names_or_could_build_is_in_use(string file, string text) =>
        Assert.Single(Project.Css(".card--wide, [|.other|] {}").With(file, text).Build().AssertMarks("BEM006"));

    [Theory]
    [InlineData("if(a){b()}", "'card--x'")]
    [InlineData("[10,20,3];", "'[|card--x|]'")]
    public void Long_lines_of_code_mark_a_bundle_and_lines_of_data_do_not(string piece, string name)
    {
        var template = $"const help = `{string.Concat(Enumerable.Repeat("line\n", 100))}`";

        Check("a.js", $"{template}\n{string.Concat(Enumerable.Repeat(piece, 200))}\ne.classList.add({name})");
    }

    private static string[] Check(string file, string text) =>
        Project.Css(".card, .card__title, .card--wide {}").With(file, text).Build().AssertMarks("BEM101");
}
