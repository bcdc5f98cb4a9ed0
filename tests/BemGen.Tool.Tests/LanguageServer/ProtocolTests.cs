namespace BemGen.Tool.Tests.LanguageServer;

public class ProtocolTests
{
    private readonly Site _site = new Site()
        .With("app.css", ".card, .card__title {} /** @deprecated */ .box {}")
        .With("Home.razor", "");

    [Fact]
    public void A_client_with_no_capabilities_gets_the_plainest_forms()
    {
        using var editor = new Editor(_site, "{}").Type("Home.razor", "<p class=\"ca|rd card__titel\"></p>");

        Assert.Equal("plaintext", (string?)editor.Ask("hover")["result"]!["contents"]!["kind"]);
        Assert.Equal(["changes"], editor.Ask("rename", "tile")["result"]!.AsObject().Select(each => each.Key));
        Assert.Empty(editor.List("codeAction"));
    }

    [Theory]
    [InlineData("quickfix", "quickfix")]
    [InlineData("refactor", "refactor.rewrite")]
    public void Only_the_kinds_that_are_asked_for_come(string asked, string kind)
    {
        using var editor = new Editor(_site).Type("Home.razor", "<p class=\"card card__ti|tel\"></p>");

        Assert.Equal(
            [kind],
            editor.Ask("codeAction", only: [asked])["result"]!
                .AsArray()
                .Select(action => (string?)action!["kind"])
                .Distinct()
        );
    }

    [Fact]
    public void After_shutdown_a_request_is_invalid()
    {
        using var editor = new Editor(_site).Type("Home.razor", "|");
        editor.Client.Ask("shutdown", null);

        Assert.Equal(-32600, (int?)editor.Ask("hover")["error"]!["code"]);
    }

    [Fact]
    public void Completion_strikes_a_deprecated_class_out()
    {
        using var editor = new Editor(_site).Type("Home.razor", "<p :class=\"{ '|': on }\"></p>");

        Assert.Equal(
            ["box"],
            editor.Ask("completion")["result"]!["items"]!
                .AsArray()
                .Where(item => item!["tags"] is not null)
                .Select(item => (string?)item!["label"])
        );
    }

    [Fact]
    public void The_cure_for_isolation_adds_deep_and_an_element_around()
    {
        using var editor = new Editor(_site.With("Home.razor.css", "a.link:hover {}")).Type(
            "Home.razor",
            "<NavLink class=\"li|nk\">A</NavLink>"
        );
        var texts = editor.Applied(editor.Ask("codeAction", only: ["quickfix"])["result"]![0]!["edit"]!);

        Assert.Equal("::deep a.link:hover {}", texts["Home.razor.css"]);
        Assert.Equal("<div style=\"display: contents\"><NavLink class=\"link\">A</NavLink></div>", texts["Home.razor"]);
    }

    [Fact]
    public void The_baseline_is_honoured_as_soon_as_it_is_written()
    {
        using var editor = new Editor(_site.With("Home.razor", "<p class=\"card__old\"></p>")).Type(
            "Home.razor",
            "<p class=\"card__old\"></p>"
        );
        editor.ExpectWarnings("Home.razor", "BEM101 card__old");
        _site.Run("baseline");

        editor.ExpectWarnings("Home.razor");
    }
}
