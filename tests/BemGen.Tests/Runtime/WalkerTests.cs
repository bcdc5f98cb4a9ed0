namespace BemGen.Tests.Runtime;

public class WalkerTests
{
    private readonly TempFolder _folder = new TempFolder()
        .Write("common.blocks/b/b.css", "")
        .Write("common.blocks/a/__e/_m/a__e_m_v@touch.ie.css", "")
        .Write("common.blocks/a/notes.txt", "")
        .Write("common.blocks/a/a.tests/x/x.css", "")
        .Write("desktop.blocks/a/a.deps.json", "");

    [Fact]
    public void Levels_are_walked_in_order_with_files_that_are_no_entity() =>
        Assert.Equal(
            [
                "a.deps.json a deps.json desktop",
                "a.tests a tests common",
                "notes.txt  txt common",
                "a__e_m_v@touch.ie.css a__e--m_v ie.css touch",
                "b.css b css common",
            ],
            BemWalker
                .Walk(Level("desktop.blocks"), Level("common.blocks"))
                .Select(file => $"{Path.GetFileName(file.Path)} {file.Entity} {file.Tech} {file.Layer}")
        );

    [Fact]
    public void A_wildcard_gives_its_levels_by_name() =>
        Assert.Equal(
            ["common.blocks", "desktop.blocks"],
            BemWalker.Walk(Level("*.blocks")).Select(file => Path.GetFileName(file.Level.Path)).Distinct()
        );

    [Fact]
    public void Gobem_has_a_folder_for_each_element()
    {
        _folder.Write("parts/a/e/e_m_v@en.css", "");
        var file = Assert.Single(BemWalker.Walk(Level("parts") with { Scheme = BemScheme.Gobem }));
        Assert.Equal((new BemEntity("a", "e", "m", "v"), "en"), (file.Entity, file.Layer));
    }

    [Fact]
    public void A_missing_level_throws_with_its_path_when_the_walk_reaches_it()
    {
        var files = BemWalker.Walk(Level("desktop.blocks"), Level("gone"));
        Assert.NotNull(files.First().Entity);
        Assert.Contains(_folder["gone"], Assert.Throws<DirectoryNotFoundException>(() => files.Count()).Message);
    }

    [Fact]
    public void Empty_folders_and_link_loops_do_no_harm()
    {
        Directory.CreateDirectory(_folder["desktop.blocks/empty"]);
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(_folder["desktop.blocks/a/up"], "..");
            Directory.CreateSymbolicLink(_folder["desktop.blocks/a/self"], "self");
        }

        Assert.Single(BemWalker.Walk(Level("desktop.blocks")), file => file.Tech == "deps.json");
    }

    [Fact]
    public void A_walk_can_be_cancelled_midway()
    {
        using var source = new CancellationTokenSource();
        using var files = BemWalker.Walk([Level("common.blocks")], source.Token).GetEnumerator();
        Assert.True(files.MoveNext());
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => files.MoveNext());
    }

    private BemLevel Level(string path) => new(_folder[path]) { Naming = BemNaming.Origin };
}
