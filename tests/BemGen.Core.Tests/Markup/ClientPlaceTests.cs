namespace BemGen.Core.Tests.Markup;

public class ClientPlaceTests
{
    [Theory]
    [InlineData("A.cshtml", """<p :class="open ? '[|card--a|]' : ''">""")]
    [InlineData("A.cshtml", """<p x-bind:class="{ '[|card--a|]': kind === 'card--b', [|card__b|]: on }">""")]
    [InlineData(
        "A.vue",
        """<p v-bind:class="['[|card--a|]', on && '[|card--b|]', { '[|card--c|]': on }]" @click="$el.classList.add('[|card--d|]')">"""
    )]
    [InlineData("A.cshtml", """<p :class="'card--@Model.Size'" x-transition:enter-start="[|card--a|]">""")]
    [InlineData(
        "A.cshtml",
        """<p classes="add [|card--a|]:1s & toggle card--wide" hx-target="closest .[|card__a|]" hx-trigger="click from:.[|card__b|]">"""
    )]
    [InlineData("A.razor", """<p onclick="this.classList.add('[|card--a|]')">""")]
    [InlineData("A.razor", """<Grid RowClassFunc="@((row, i) => row.Kind == "card--b" ? "[|card--a|]" : "")" />""")]
    [InlineData("A.razor", """<Grid RowClassFunc="Tone" /> @code { string Tone(int i) => "[|card--a|]"; }""")]
    [InlineData("A.razor", """<p class="card @Css.When(on, "[|card--a|]") @Css.Key("card--size", size)">""")]
    [InlineData(
        "A.razor",
        """<p class="@Tones[kind]"> @code { Dictionary<string, string> Tones = new() { ["card--b"] = "[|card--a|]" }; }"""
    )]
    [InlineData(
        "A.razor",
        """<p class="@Tones.GetValueOrDefault(kind)"> @code { Dictionary<string, string> Tones = new() { { "card--b", "[|card--a|]" } }; }"""
    )]
    [InlineData("a.js", "const tones = { 'card--b': '[|card--a|]' }; el.className = tones[kind];")]
    [InlineData(
        "a.tsx",
        """const A = () => <p className="[|card__a|]" id={id} />, B = <b className={on ? "[|card__b|]" : ""}>it's</b>;"""
    )]
    public void A_class_is_checked_and_a_key_or_an_operand_is_not(string file, string text) =>
        Project.Css(".card, .card--wide, .card--size_l {}").With(file, text).Build().AssertMarks("BEM101");
}
