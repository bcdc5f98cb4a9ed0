using System.Diagnostics;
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
    public void A_file_that_was_cut_off_is_finished_and_one_that_was_edited_is_named()
    {
        var site = new Site().With("cut.css", ".plrd {}x").With("edited.css", ".card { top: 0 }");
        JournalFile Entry(string path) => new(path, ".card {}x"u8.ToArray(), ".plate {}x"u8.ToArray());
        new Journal("rename card plate", [Entry("cut.css"), Entry("edited.css")], [], []).Save(site.Folder.Path);

        Assert.Contains("edited.css was edited", site.Run("rename", "card", "plate").AssertExit(1).Error);
        Assert.Equal([".plate {}x", ".card { top: 0 }"], [site["cut.css"], site["edited.css"]]);
    }

    [Fact]
    public void A_journal_cannot_write_outside_the_repository()
    {
        var site = new Site().With("../other.txt", "a");
        new Journal("migrate", [new("../other.txt", "a"u8.ToArray(), "b"u8.ToArray())], [], []).Save(site.Folder.Path);

        Assert.Contains("outside the repository", site.Run("migrate").AssertExit(2).Error);
        Assert.Equal("a", site["../other.txt"]);
    }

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
