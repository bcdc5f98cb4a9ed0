using System.Diagnostics;
using System.Text;
using BemGen.Tool.Writing;

namespace BemGen.Tool.Tests.Writing;

public class KilledRenameTests
{
    private const int Pages = 600;

    [Theory]
    [InlineData(".bemgen-pending")]
    [InlineData("P0001.razor")]
    [InlineData("P0300.razor")]
    public void The_same_command_finishes_what_a_killed_one_began(string moment)
    {
        var site = new Site().With("z.css", ".card {}");
        for (var i = 0; i < Pages; i++)
        {
            site.With($"P{i:D4}.razor", "<p class=\"card\"></p>");
        }

        KillAt(site, () =>
            moment[0] == '.'
                ? File.Exists(site.Folder[moment])
                : new FileInfo(site.Folder[moment]).Length > "<p class=\"card\"></p>".Length
        );

        // On a fast disk the process may be done before the signal arrives.
        if (File.Exists(site.Folder[Journal.FileName]))
        {
            Assert.Contains("'bemgen rename card plate' was stopped", site.RunUnchanged("migrate").AssertExit(1).Error);
            Assert.Contains("Renamed 601 places", site.Run("rename", "card", "plate").AssertExit(0).Output);
        }

        Assert.Equal(Pages + 2, site.Snapshot().Length);
        Assert.Equal(Pages + 1, site.Snapshot().Count(file => file.Contains("plate")));
    }

    [Fact]
    public void A_file_that_was_cut_off_is_put_back_and_one_that_was_edited_is_named()
    {
        var site = new Site().With("cut.css", ".plrd {}x").With("edited.css", ".card { top: 0 }");
        Pending(
            site,
            "rename card plate",
            ("cut.css", ".card {}x", ".plate {}x"),
            ("edited.css", ".card {}", ".plate {}")
        );

        Assert.Contains("edited.css was edited", site.Run("rename", "card", "plate").AssertExit(0).Error);
        Assert.Equal([".plate {}x", ".plate { top: 0 }"], [site["cut.css"], site["edited.css"]]);
    }

    [Fact]
    public void A_class_that_has_got_a_use_since_the_kill_is_not_pruned()
    {
        const string Css = ".card { top: 0 }\n.card__foot { top: 0 }\n";
        var site = new Site().With("a.css", ".card { top: 0 }\n").With("A.razor", "<p class=\"card card__foot\"></p>");
        Pending(site, "prune", ("a.css", Css, site["a.css"]));

        Assert.Contains("bemgen abandon", site.RunUnchanged("prune", "--block", "card").AssertExit(1).Error);
        site.Run("prune").AssertExit(0);
        Assert.Equal(Css, site["a.css"]);
    }

    [Fact]
    public void A_view_that_was_moved_since_the_kill_is_renamed()
    {
        const string Old = "<p class=\"card\"></p>";
        const string New = "<p class=\"plate\"></p>";
        var site = new Site().With("z.css", ".card {}").With("Moved/A.razor", New).With("Moved/B.razor", Old);
        Pending(
            site,
            "rename card plate",
            ("A.razor", Old, New),
            ("B.razor", Old, New),
            ("z.css", ".card {}", ".plate {}")
        );

        site.Run("rename", "card", "plate").AssertExit(0);
        Assert.Equal([New, New, ".plate {}"], [site["Moved/A.razor"], site["Moved/B.razor"], site["z.css"]]);
    }

    [Fact]
    public void Abandon_takes_back_a_journal_that_an_earlier_release_wrote()
    {
        var site = new Site()
            .With("b.css", "b")
            .With(
                Journal.FileName,
                """{"Command":"prune","Files":[{"Path":"a.css","Old":"YQ==","New":"Yg=="}],"Moves":[{"From":"a.css","To":"b.css"}],"Report":["Done."]}"""
            );

        site.Run("abandon").AssertExit(0);
        Assert.Equal("a", site["a.css"]);
        Assert.Equal(2, site.Snapshot().Length);
    }

    [Fact]
    public void A_second_writer_waits_for_the_first()
    {
        var site = new Site();
        using var hasWaited = new ManualResetEventSlim();
        var first = new WriteLock(site.Folder.Path, () => Assert.Fail("Nothing holds the lock."), default);
        var second = new Thread(() => new WriteLock(site.Folder.Path, hasWaited.Set, default).Dispose());
        second.Start();

        Assert.True(hasWaited.Wait(Dotnet.Patience));
        Assert.True(second.IsAlive);
        first.Dispose();
        Assert.True(second.Join(Dotnet.Patience));
    }

    [Fact]
    public void Abandon_leaves_what_was_finished_by_hand_and_committed()
    {
        var site = new Site().With("a.css", ".card {}").Commit();
        var journal = new Journal(
            "rename card tile",
            [new("a.css", ".card {}"u8.ToArray(), ".tile {}"u8.ToArray())],
            []
        )
        {
            Commit = site.Git("rev-parse", "HEAD").Trim(),
        };
        journal.Save(site.Folder.Path);
        site.With("a.css", ".tile {}").Git("commit", "--quiet", "--all", "--message=Rename");

        site.Run("abandon").AssertExit(0);

        Assert.Equal(".tile {}", site["a.css"]);
        Assert.False(File.Exists(site.Folder[Journal.FileName]));
    }

    [Fact]
    public void A_journal_cannot_write_outside_the_repository()
    {
        var site = new Site().With("../other.txt", "a");
        new Journal("migrate", [new("../other.txt", "a"u8.ToArray(), "b"u8.ToArray())], []).Save(site.Folder.Path);

        Assert.Contains("outside the repository", site.Run("migrate").AssertExit(2).Error);
        Assert.Equal("a", site["../other.txt"]);
    }

    private static void Pending(Site site, string command, params (string Path, string Old, string New)[] files) =>
        new Journal(
            command,
            [
                .. files.Select(file => new JournalFile(
                    file.Path,
                    Encoding.UTF8.GetBytes(file.Old),
                    Encoding.UTF8.GetBytes(file.New)
                )),
            ],
            []
        ).Save(site.Folder.Path);

    private static void KillAt(Site site, Func<bool> hasCome)
    {
        using var process = Process.Start(
            Dotnet.Command(site.Folder.Path, typeof(Journal).Assembly.Location, "rename", "card", "plate")
        )!;
        SpinWait.SpinUntil(() => hasCome() || process.HasExited);
        process.Kill();
        process.WaitForExit();
    }
}
