using System.Runtime.Versioning;
using System.Text;
using BemGen.Edits;
using BemGen.Tool.Writing;

namespace BemGen.Tool.Tests.Writing;

public class ChangeWriterTests
{
    private const int Steps = 6;

    private readonly Site _site = new Site()
        .With("card/a.css", ".card {}")
        .With("Home.razor", "<p class=\"card\">é</p>\r\n");

    public static TheoryData<int> EachStep => [.. Enumerable.Range(1, Steps)];

    [Theory]
    [MemberData(nameof(EachStep))]
    public void A_full_disk_at_any_step_leaves_all_as_it_was(int step) =>
        AssertUndone<WriteFailure>(step, () => throw new IOException("No space left on device"));

    [Theory]
    [MemberData(nameof(EachStep))]
    public void An_interruption_at_any_step_leaves_all_as_it_was(int step) =>
        AssertUndone<OperationCanceledException>(step, () => throw new OperationCanceledException());

    [Fact]
    public void A_file_that_changed_meanwhile_keeps_that_change_and_the_rest_is_put_back()
    {
        var (changes, count) = (Plan(), 0);
        var writer = new ChangeWriter(_site.Folder.Path)
        {
            BeforeStep = () => _ = ++count == 4 ? _site.With("card/a.css", ".card { top: 0 }") : null,
        };
        Assert.Contains(
            "has changed",
            Assert.Throws<WriteFailure>(() => writer.Write(changes, "rename", default)).Message
        );
        Assert.Equal([".card { top: 0 }", "<p class=\"card\">é</p>\r\n"], [_site["card/a.css"], _site["Home.razor"]]);
        Assert.Equal(3, _site.Snapshot().Length);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void The_encoding_its_mark_and_the_line_ends_stay(string name)
    {
        byte[] Saved(string text) =>
            [.. Encoding.GetEncoding(name).GetPreamble(), .. Encoding.GetEncoding(name).GetBytes(text)];
        _site.Folder.Write("Home.razor", Saved("é\r\n<p class=\"card\">\n😀</p>\r"));
        _site.Run("rename", "card", "tile").AssertExit(0);
        Assert.Equal(Saved("é\r\n<p class=\"tile\">\n😀</p>\r"), File.ReadAllBytes(_site.Folder["Home.razor"]));
    }

    [Fact]
    public void A_file_of_uncertain_encoding_is_left_and_named()
    {
        _site.Folder.Write("Home.razor", Encoding.Latin1.GetBytes("<p class=\"card\">é</p>"));
        Assert.Contains(
            "Home.razor was left. Its encoding is uncertain",
            _site.RunUnchanged("migrate").AssertExit(0).Output
        );
        Assert.Contains(
            "Home.razor: Its encoding is uncertain",
            _site.RunUnchanged("rename", "card", "tile").AssertExit(1).Output
        );
    }

    [Fact]
    public void A_read_only_file_stops_all()
    {
        new FileInfo(_site.Folder["card/a.css"]).IsReadOnly = true;
        Assert.Contains(
            "a.css cannot be written. It is read-only.",
            _site.RunUnchanged("rename", "card", "tile").AssertExit(1).Error
        );
        new FileInfo(_site.Folder["card/a.css"]).IsReadOnly = false;
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void The_mode_stays_and_a_link_stays_a_link()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        File.SetUnixFileMode(_site.Folder["Home.razor"], Mode);
        File.CreateSymbolicLink(_site.Folder["b.css"], "card/a.css");
        _site.Run("rename", "card", "tile").AssertExit(0);
        Assert.Equal(Mode, File.GetUnixFileMode(_site.Folder["Home.razor"]));
        Assert.Equal(["card/a.css", ".tile {}"], [new FileInfo(_site.Folder["b.css"]).LinkTarget!, _site["b.css"]]);
    }

    [UnixFact]
    public void Nothing_is_written_through_a_link_that_leads_outside()
    {
        _site.With("../outside/Page.razor", "<p class=\"card\"></p>");
        Directory.CreateSymbolicLink(_site.Folder["Linked"], "../outside");
        Assert.Contains("outside the repository", _site.RunUnchanged("rename", "card", "tile").AssertExit(1).Output);
        _site.Run("migrate").AssertExit(0);
        Assert.Equal("<p class=\"card\"></p>", _site["../outside/Page.razor"]);
    }

    [Fact]
    public void A_rollback_leaves_and_names_a_file_that_was_saved_meanwhile()
    {
        var count = 0;
        var writer = new ChangeWriter(_site.Folder.Path)
        {
            BeforeStep = () =>
            {
                if (++count == 5)
                {
                    _site.With("Home.razor", "saved by an editor");
                    throw new IOException("No space left on device");
                }
            },
        };

        Assert.Throws<WriteFailure>(() => writer.Write(Plan(), "rename", default));
        Assert.Equal([".card {}", "saved by an editor"], [_site["card/a.css"], _site["Home.razor"]]);
        Assert.EndsWith("/Home.razor", Assert.Single(writer.Skipped));
    }

    [UnixFact]
    public void A_hard_link_stays_one_file()
    {
        Dotnet.RunProgram("ln", _site.Folder.Path, "card/a.css", "../twin.css");
        _site.Run("rename", "card", "tile").AssertExit(0);

        Assert.Equal(".tile {}", _site["../twin.css"]);
    }

    private Changes Plan()
    {
        var changes = new Changes();
        changes.Edit(_site.Folder["card/a.css"], _site["card/a.css"], new TextSpan(1, 4), "tile");
        changes.Edit(_site.Folder["Home.razor"], _site["Home.razor"], new TextSpan(10, 4), "tile");
        changes.Move(_site.Folder["card/a.css"], "b.css");
        changes.Move(_site.Folder["card"], "tile");
        return changes;
    }

    private void AssertUndone<T>(int step, Action fail)
        where T : Exception
    {
        var (before, count) = (_site.Snapshot(), 0);
        var writer = new ChangeWriter(_site.Folder.Path)
        {
            BeforeStep = () => (++count == step ? fail : null)?.Invoke(),
        };
        Assert.Throws<T>(() => writer.Write(Plan(), "rename", default));
        Assert.Equal(before, _site.Snapshot());
    }
}
