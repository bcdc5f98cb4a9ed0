namespace BemGen.Tool.Tests.LanguageServer;

public sealed class SessionTests : IDisposable
{
    private const string Page = "<p title=\"😀\" class=\"card__body\"></p>";
    private const string Warning = "BEM101 card__body";

    private readonly Site _site = new Site().With("Styles/app.css", ".card, .card__title {}").With("Home.razor", "");
    private readonly Editor _editor;

    public SessionTests()
    {
        _editor = new Editor(_site).Type("Home.razor", Page);
        _editor.ExpectWarnings("Home.razor", Warning);
    }

    [Fact]
    public void An_unsaved_rule_mends_the_other_open_file_until_it_is_closed()
    {
        _editor.Type("Styles/app.css", ".card, .card__body {}").ExpectWarnings("Home.razor");
        _editor.Client.Tell(
            "textDocument/didClose",
            new { textDocument = new { uri = _editor.UriOf("Styles/app.css") } }
        );
        _editor.ExpectWarnings("Home.razor", Warning);
    }

    [Fact]
    public void An_edit_of_a_range_counts_in_UTF16()
    {
        var range = new { start = new { line = 0, character = 27 }, end = new { line = 0, character = 31 } };
        _editor.Client.Tell(
            "textDocument/didChange",
            new
            {
                textDocument = new { uri = _editor.UriOf("Home.razor"), version = 9 },
                contentChanges = new[] { new { range, text = "title" } },
            }
        );
        _editor.ExpectWarnings("Home.razor");
    }

    [Fact]
    public void A_new_stylesheet_and_a_deleted_folder_are_noticed()
    {
        _site.With("More/new.scss", ".card { &__body { top: 0 } }");
        _editor.ExpectWarnings("Home.razor");
        Directory.Delete(_site.Folder["More"], recursive: true);
        _editor.ExpectWarnings("Home.razor", Warning);
    }

    [Fact]
    public void A_broken_project_file_is_told_of_and_its_next_version_is_read()
    {
        _site.With("Shop.csproj", "<Project");
        _editor.Client.Until(() => _editor.Client.Shown.Count > 0);
        Assert.Contains("Shop.csproj cannot be read", _editor.Client.Shown[0]);
        _site.Project("Shop.csproj", "<PropertyGroup><BemForeign>card</BemForeign></PropertyGroup>");
        _editor.ExpectWarnings("Home.razor");
    }

    [Fact]
    public void Each_project_of_a_workspace_has_its_own_classes()
    {
        _site
            .Project("../Admin/Admin.csproj")
            .With("../Admin/a.css", ".card, .card__body {}")
            .With("../Admin/Page.razor", "");
        _editor
            .Type("../Admin/Page.razor", "<p class=\"card__body card__title\">")
            .ExpectWarnings("../Admin/Page.razor", "BEM101 card__title");
        _editor.ExpectWarnings("Home.razor", Warning);
    }

    [Theory]
    [InlineData("{ not JSON")]
    [InlineData("[]")]
    [InlineData("""{"jsonrpc":"2.0","id":"x","method":"textDocument/hover","params":{}}""")]
    [InlineData("""{"jsonrpc":"2.0","id":"x","method":"no/such"}""")]
    [InlineData("""{"jsonrpc":"2.0","id":"x","result":1}""")]
    [InlineData("""{"jsonrpc":"2.0","method":"textDocument/didChange","params":{"textDocument":7}}""")]
    [InlineData(
        """{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:1","text":""}}}"""
    )]
    [InlineData("""{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":99}}""")]
    public void A_malformed_message_ends_nothing(string message)
    {
        _editor.Client.Send(message);
        Assert.NotNull(_editor.Type("Home.razor", "<p class=\"ca|rd\">").Ask("hover")["result"]);
    }

    [Fact]
    public void No_half_typed_text_gives_an_error()
    {
        const string Whole =
            "<p class=\"card @(a ? \"card__title\" : Bem.Card.Title)\" style='x'>@code { string CardClass => $\"card{a}\"; }";
        foreach (var length in Enumerable.Range(0, Whole.Length))
        {
            _editor.Type("Home.razor", Whole[..length] + "|");
            Assert.All(["completion", "hover", "definition", "references", "codeAction", "prepareRename"], method =>
                Assert.Null(_editor.Ask(method)["error"])
            );
        }
    }

    [Fact]
    public async Task Shutdown_and_exit_end_it_well()
    {
        _editor.Client.Ask("shutdown", null);
        _editor.Client.Tell("exit", null);
        Assert.Equal(0, await _editor.Server);
    }

    public void Dispose() => _editor.Dispose();
}
