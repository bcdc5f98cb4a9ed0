using System.Text.Json;
using System.Text.Json.Nodes;
using BemGen.Blazor.Tests.Components;

namespace BemGen.Blazor.Tests;

public class BemJsonTests : BunitContext
{
    private static readonly BemJsonOptions Mapped = new BemJsonOptions()
        .WithComponent<Menu>("nav")
        .WithComponent<BemTag>("any");

    [Theory]
    [InlineData(
        "{'block':'b','mods':{'on':true,'n':0,'k':'v','no':false,'nil':null,'empty':''}}",
        "<div class='b b--on b--n_0 b--k_v'></div>"
    )]
    [InlineData(
        "{'block':'b','content':{'tag':'p','content':{'elem':'e','mods':{'x':1},'elemMods':{'m':true}}}}",
        "<div class='b'><p><div class='b__e b__e--m'></div></p></div>"
    )]
    [InlineData(
        "{'block':'b','mix':['c',{'elem':'e'},{'mods':{'m':true}},null,{'block':'d','mods':{'k':'v'}}],'cls':' x  b '}",
        "<div class='b c b__e b--m d d--k_v x'></div>"
    )]
    [InlineData(
        "{'block':'b','js':true,'mix':{'elem':'e','js':{'n':1}}}",
        "<div class='b b__e i-bem' data-bem='{&quot;b&quot;:{},&quot;b__e&quot;:{&quot;n&quot;:1}}'></div>"
    )]
    [InlineData(
        "{'tag':'input','attrs':{'required':true,'hidden':false,'max':5,'class':'x','title':'<&'},'content':'lost'}",
        "<input class='x' required max='5' title='&lt;&amp;'>"
    )]
    [InlineData(
        "[{'block':'b','tag':false,'content':[['a',0],null,true,{'elem':'e','tag':'br'}]},'<i>é']",
        "a0<br class='b__e'>&lt;i&gt;é"
    )]
    [InlineData(
        "{'tag':'img','attrs':{'src':'data:image/png;base64,AA','alt':'javascript: a history'},'custom':1}",
        "<img src='data:image/png;base64,AA' alt='javascript: a history'>"
    )]
    public void A_tree_gives_the_same_HTML_as_text_and_as_a_fragment(string json, string html)
    {
        Assert.Equal(html.Replace('\'', '"'), Parse(json).ToHtml());
        Render(Parse(json).ToFragment()).MarkupMatches(html);
    }

    [Fact]
    public void A_tree_is_built_in_CSharp_under_any_naming() =>
        Assert.Equal(
            "<div class=\"b b_day_friday menu i-bem\" data-bem=\"{&quot;b&quot;:{&quot;id&quot;:7}}\"><div class=\"b__e\">Hi</div></div>",
            new BemJson
            {
                Block = "b",
                Mods = new Dictionary<string, object?> { ["day"] = DayOfWeek.Friday },
                Cls = Bem.Menu,
                Js = new JsonObject { ["id"] = 7 },
                Content = [new() { Elem = "e", Content = ["Hi"] }],
            }.ToHtml(new() { Classes = new() { Naming = BemNaming.Origin } })
        );

    [Fact]
    public void A_mapped_block_gets_its_props_classes_and_content() =>
        Render(
                Parse(
                        "{'block':'nav','mods':{'top':true},'attrs':{'id':'n'},'props':{'title':'T','size':'l','items':[1,2]},'content':{'elem':'e'}}"
                    )
                    .ToFragment(Mapped)
            )
            .MarkupMatches("<nav class='menu menu--size_l nav nav--top' id='n'>T 3 <div class='nav__e'></div></nav>");

    [Fact]
    public void What_the_caller_allows_is_rendered() =>
        Assert.Equal(
            "<iframe onload=\"f()\"></iframe>",
            Parse("{'tag':'iframe','attrs':{'onload':'f()'}}")
                .ToHtml(new() { AllowedTags = ["iframe"], AllowScriptAttributes = true })
        );

    [Theory]
    [InlineData("{'content':['a',{'tag':'ScRiPt'}]}", "$.content[1].tag", "AllowedTags")]
    [InlineData("{'content':{'tag':'b x'}}", "$.content.tag", "is no tag")]
    [InlineData("{'attrs':{'OnClick':'f()'}}", "$.attrs.OnClick", "AllowScriptAttributes")]
    [InlineData("{'attrs':{'a b':''}}", "$.attrs.a b", "is no attribute")]
    [InlineData("{'attrs':{'href':' \\u0001Java\\nScript:f()'}}", "$.attrs.href", "javascript:")]
    [InlineData("{'attrs':{'href':'data:image/svg+xml,x'}}", "$.attrs.href", "data:")]
    [InlineData("{'block':'b','mods':{'k':'a b'}}", "$.mods.k", "The value 'a b'")]
    [InlineData("[{'elem':'e'}]", "$[0].elem", "has no block")]
    [InlineData("{'content':{'html':'<b>'}}", "$.content.html", "Raw HTML")]
    [InlineData("{'mix':[{'block':5}]}", "$.mix[0].block", "a string")]
    [InlineData("{'content':[1,{'mods':{'a':tru}}]}", "$.content[1].mods.a", "invalid")]
    [InlineData("{'content':'\\ud800'}", "$.content", "surrogate")]
    [InlineData("", "$", "JSON")]
    [InlineData("{'block':'nav','props':{'titel':1}}", "$.props.titel", "has no parameter")]
    [InlineData("{'block':'nav','props':{'items':'x'}}", "$.props.items", "is no Int32[]")]
    [InlineData("{'block':'nav','props':{'html':'<b>'}}", "$.props.html", "markup")]
    [InlineData("{'block':'nav','props':{'title':'javascript:f()'}}", "$.props.title", "javascript:")]
    [InlineData(
        "{'block':'nav','props':{'additionalAttributes':{'onclick':'f()'}}}",
        "$.props.additionalAttributes",
        "has no parameter"
    )]
    [InlineData("{'block':'any','props':{'tag':'script'}}", "$.props.tag", "AllowedTags")]
    [InlineData("{'block':'any','attrs':{'tag':'script'}}", "$.attrs.tag", "in props")]
    public void A_fault_is_refused_with_its_path(string json, string path, string words)
    {
        var fault = Assert.ThrowsAny<JsonException>(() => Parse(json).ToFragment(Mapped));
        Assert.Equal(path, fault.Path);
        Assert.Contains(words, fault.Message);
    }

    [Fact]
    public void A_mapped_block_cannot_be_written_as_text() =>
        Assert.Contains(
            "ToFragment",
            Assert.Throws<JsonException>(() => Parse("{'block':'nav'}").ToHtml(Mapped)).Message
        );

    [Theory]
    [InlineData("{'content':", "}", 101, "limit of 100 nodes")]
    [InlineData("[", "]", 100_000, "depth")]
    [InlineData(" ", "", 4_000_001, "limit of 4000000 characters")]
    public void Too_much_is_refused(string opener, string closer, int count, string words) =>
        Assert.Contains(
            words,
            Assert
                .ThrowsAny<JsonException>(() =>
                    Parse(
                        string.Concat(
                            Enumerable.Repeat(opener, count).Append("1").Concat(Enumerable.Repeat(closer, count))
                        )
                    )
                )
                .Message
        );

    [Fact]
    public void Too_many_nodes_are_refused() =>
        Assert.Equal(
            "$[100000]",
            Assert.Throws<JsonException>(() => Parse($"[{string.Join(',', Enumerable.Repeat("{}", 100_001))}]")).Path
        );

    [Fact]
    public void A_tree_that_holds_itself_is_refused()
    {
        List<BemJson?> inside = [];
        inside.Add(new BemJson { Block = "b", Content = inside });
        Assert.Throws<JsonException>(() => inside[0]!.ToHtml());
        Assert.Throws<JsonException>(() => (inside[0] = new BemJson { Block = "b", Mix = inside }).ToHtml());
    }

    private static BemJson Parse(string json) => BemJson.Parse(json.Replace('\'', '"'));
}
