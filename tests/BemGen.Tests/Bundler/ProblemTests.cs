namespace BemGen.Tests.Bundler;

public class ProblemTests
{
    private readonly Bundled _levels = new Bundled()
        .Files("c/app.css c/button.css c/button_size_l.css c/icon.svg")
        .With("c/button.deps.json", """{ "mustDeps": "icon" }""");

    [Theory]
    [InlineData("c/app.deps.json", "{\n\"c\": [\"buton\"] }", "BEM202 app.deps.json:2", "Did you mean 'button'?")]
    [InlineData(
        "c/app.deps.json",
        "{ \"c\": [\"button\",\r\n\"_size_m\"] }",
        "BEM202 app.deps.json:2",
        "Did you mean 'button_size_l'?"
    )]
    [InlineData("c/app.deps.json", "{ \"mustdeps\": [] }", "BEM202 app.deps.json:1", "Did you mean 'mustDeps'?")]
    [InlineData("c/app.deps.json", "{\n\n\"c\" [] }", "BEM203 app.deps.json:3", "not JSON")]
    [InlineData("c/app.deps.json", "{ \"c\": [\"\\ud800\"] }", "BEM203 app.deps.json:1", "not JSON")]
    [InlineData("c/app.deps.json", "{ \"c\": [{}] }", "BEM203 app.deps.json:1", "must be a name")]
    [InlineData("c/app.deps.json", "[\"button\"]", "BEM203 app.deps.json:1", "must be an object")]
    [InlineData(
        "c/app.deps.json",
        "{ \"mustDeps\": { \"blok\": \"button\" } }",
        "BEM203 app.deps.json:1",
        "Did you mean 'block'?"
    )]
    [InlineData("c/app.deps.js", "({\n mustDeps: require('x') })", "BEM203 app.deps.js:2", "runs no code")]
    [InlineData(
        "c/icon.deps.json",
        "{ \"mustDeps\": \"button\" }",
        "BEM204 button.deps.json:1",
        "button -> icon -> button"
    )]
    [InlineData("c/app.css", "a {\r  b: url(icno.svg) }", "BEM205 app.css:2", "Did you mean 'icon.svg'?")]
    [InlineData("c/app.css", "@import 'gone.css';", "BEM205 app.css:1", "there is no c/gone.css")]
    [InlineData("c/app.css", "a { b: url(..%2F../secret.txt) }", "BEM206 app.css:1", "outside the project")]
    public void A_fault_in_a_file_is_reported_at_its_line_and_nothing_is_written(
        string file,
        string text,
        string place,
        string words
    )
    {
        var error = Assert.Single(_levels.With(file, text).Run("{entry}.css", "Entries=app button").Errors);
        Assert.StartsWith(place, error);
        Assert.Contains(words, error);
        Assert.Empty(_levels.Written);
    }

    [Theory]
    [InlineData("b.css", "Entries=buton", "BEM201", "Did you mean 'button'?")]
    [InlineData("b.css", "Entries=p-*", "BEM201", "no entity of any level")]
    [InlineData("a/../../b.css", "Entries=app", "BEM206", "outside")]
    [InlineData("b.scss", "Entries=app", "BEM207", ".css or .js")]
    [InlineData("{page}.css", "Entries=app", "BEM207", "placeholder")]
    [InlineData("{layer}/b.css", "Layers=..", "BEM207", "no layer")]
    [InlineData("site.css", "Entries=app", "BEM207", "wwwroot")]
    public void A_wrong_item_is_reported(string include, string metadata, string id, string words)
    {
        var error = Assert.Single(_levels.With("wwwroot/site.css", "").Run(include, metadata).Errors);
        Assert.StartsWith(id, error);
        Assert.Contains(words, error);
    }

    [Fact]
    public void An_output_that_cannot_be_written_is_reported()
    {
        _levels.Folder.Write("obj", "a file where the folder belongs");
        Assert.StartsWith("BEM208", Assert.Single(_levels.Run("b.css").Errors));
    }

    [Fact]
    public void A_failed_build_leaves_the_last_bundle_whole()
    {
        var before = _levels.Run("b.css").Text("b.css");
        Assert.NotEmpty(_levels.With("c/app.css", "a { b: url(gone.png) }").Run("b.css").Errors);
        Assert.Equal(before, File.ReadAllText($"{_levels.Output}/b.css"));
    }

    [Theory]
    [InlineData("a {}\n@mixin big { top: 0 }")]
    [InlineData("a {\n  @include big; }")]
    [InlineData("/* x */\n$gap: 1px;")]
    [InlineData("\n@gap: 1px;")]
    [InlineData(".a {\n  &__b { top: 0 } }")]
    public void Syntax_that_no_browser_reads_is_a_warning(string css)
    {
        Assert.StartsWith("BEM210 app.css:2", Assert.Single(_levels.With("c/app.css", css).Run("b.css").Warnings));
        Assert.Contains("b.css", _levels.Written);
    }

    [Theory]
    [InlineData("/* @mixin big */ a { content: '@include $x: 1' }")]
    [InlineData("@mixin --big { top: 0 } @function --twice(--n) { result: 0 }")]
    [InlineData("@page :first { top: 0 } [href$='.pdf'] { top: 0 }")]
    [InlineData(".a { &:hover, & > b { top: 0 } }")]
    public void Plain_CSS_is_none(string css) =>
        Assert.Contains(css, _levels.With("c/app.css", css).Run("b.css").Text("b.css"));
}
