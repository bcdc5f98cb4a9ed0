namespace BemGen.Tool.Tests.LanguageServer;

public sealed class LookupTests : IDisposable
{
    private const string Scss =
        "/* The product. */\n.card {\n  top: 0;\n  &__title { color: red }\n  &--wide { width: 100% }\n}\n.aside { top: 0 }\n";

    private readonly Editor _editor = new(
        new Site()
            .With("app.scss", Scss)
            .With("wwwroot/lib/kit.css", ".kit-box { margin: 0 }")
            .With("wwwroot/site.js", "document.querySelector('.card__title')")
            .With("Use.cs", "class Use { string A => Bem.Card.Title; }")
            .With("Home.razor", "")
    );

    [Fact]
    public void Completion_puts_the_tags_own_modifiers_before_other_blocks()
    {
        var items = _editor.Type("Home.razor", "<p class=\"card |\"></p>").Ask("completion")["result"]![
            "items"
        ]!.AsArray();
        Assert.Equal(
            ["card--wide", "card__title", "aside", "kit-box"],
            items
                .OrderBy(item => (string)item!["sortText"]!, StringComparer.Ordinal)
                .Select(item => (string)item!["label"]!)
        );
        Assert.Contains("width: 100%;", (string)items[0]!["documentation"]!["value"]!);
    }

    [Theory]
    [InlineData("Home.razor", "<p class=\"car|")]
    [InlineData("Home.razor", "<Box WrapperClass=\"|\" />")]
    [InlineData("Home.razor", "<p class=\"@(on ? \"card__|\" : \"\")\"></p>")]
    [InlineData("Use.cs", "class Use { string A => Bem.Card.Mix(\"|\"); }")]
    [InlineData("wwwroot/site.js", "e.classList.add('ca|')")]
    [InlineData("wwwroot/site.js", "e.closest('div > .ca|')")]
    [InlineData("wwwroot/new.html", "<p class='|'>")]
    public void Completion_is_offered_wherever_a_class_is_written(string file, string text) =>
        Assert.Contains(
            "card__title",
            _editor.Type(file, text).Ask("completion")["result"]!["items"]!
                .AsArray()
                .Select(item => (string)item!["label"]!)
        );

    [Theory]
    [InlineData("Home.razor", "<p title=\"car|\">")]
    [InlineData("Home.razor", "<p>car|</p>")]
    [InlineData("Use.cs", "class Use { string Name => \"car|\"; }")]
    public void Completion_is_not_offered_elsewhere(string file, string text) =>
        Assert.Null(_editor.Type(file, text).Ask("completion")["result"]);

    [Fact]
    public void Hover_shows_the_rule() =>
        Assert.Equal(
            "```css\n/* app.scss */\n.card__title {\n  color: red;\n}\n```",
            (string)
                _editor.Type("Home.razor", "<p class=\"card__ti|tle\">").Ask("hover")["result"]!["contents"]!["value"]!
        );

    [Theory]
    [InlineData("<p title=\"😀é\" class=\"card__ti|tle\">", "app.scss: &__title")]
    [InlineData("<p class=\"@Bem.Card.Wi|de(on)\">", "app.scss: &--wide")]
    [InlineData("<p class=\"@Bem.Ca|rd.Title\">", "app.scss: .card")]
    [InlineData("<p class=\"kit-|box\">", "wwwroot/lib/kit.css: .kit-box")]
    public void Definition_goes_to_the_rule(string markup, string place) =>
        Assert.Equal(place, _editor.Describe(Assert.Single(_editor.Type("Home.razor", markup).List("definition"))));

    [Fact]
    public void References_are_found_from_the_stylesheet() =>
        Assert.Equal(
            ["Home.razor: card__title", "Use.cs: Title", "app.scss: &__title", "wwwroot/site.js: card__title"],
            _editor
                .Type("Home.razor", "<p class=\"card__title\">")
                .Type("app.scss", Scss.Replace("__title", "__ti|tle"))
                .List("references")
                .Select(_editor.Describe)
                .Order(StringComparer.Ordinal)
        );

    [Fact]
    public void Rename_edits_unsaved_text_and_closed_files()
    {
        var texts = _editor.Applied(
            _editor.Type("Home.razor", "<p class=\"card__ti|tle\">").Ask("rename", "card__heading")["result"]!
        );
        Assert.Equal("<p class=\"card__heading\">", texts["Home.razor"]);
        Assert.Equal(Scss.Replace("title", "heading"), texts["app.scss"]);
        Assert.Contains("Bem.Card.Heading", texts["Use.cs"]);
    }

    [Fact]
    public void A_rename_that_is_refused_says_why() =>
        Assert.Contains(
            "kit.css",
            (string)_editor.Type("Home.razor", "<p class=\"asi|de\">").Ask("rename", "kit-box")["error"]!["message"]!
        );

    [Theory]
    [InlineData("card__ti|tel", "Change to", "Home.razor", "class=\"card__title\"")]
    [InlineData("card__bo|dy", "Add a rule", "app.scss", "\n  &__body {")]
    [InlineData("card ca|rd--wide", "Use", "Home.razor", "class=\"@Bem.Card.Wide()\"")]
    public void A_fix_is_offered(string classes, string title, string file, string text)
    {
        var action = _editor
            .Type("Home.razor", $"<p class=\"{classes}\"></p>")
            .List("codeAction")
            .First(each => ((string)each!["title"]!).StartsWith(title, StringComparison.Ordinal));
        Assert.Contains(text, _editor.Applied(action!["edit"]!)[file]);
    }

    public void Dispose() => _editor.Dispose();
}
