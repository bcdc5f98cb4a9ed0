namespace BemGen.Tool.Tests.Writing;

public class PatchTests
{
    [UnixFact]
    public void Git_applies_a_dry_run_from_a_folder_below_its_root() =>
        AssertApplies("git", ".", "apply", "../change.patch");

    [UnixFact]
    public void Patch_applies_it_at_the_root() => AssertApplies("patch", "..", "-p1", "--binary", "-i", "change.patch");

    private static void AssertApplies(string program, string folder, params string[] arguments)
    {
        static Site Shop() =>
            new Site()
                .With("my app.css", "\uFEFF.card {}\r\n/* é */\r.card__title {}")
                .With("Home.razor", "<p class=\"card\"></p>\n");

        var (patched, renamed) = (Shop(), Shop());
        Dotnet.RunProgram("git", patched.Folder[".."], "init");
        patched.With("../change.patch", patched.Run("rename", "card", "tile", "--dry-run").AssertExit(0).Output);
        renamed.Run("rename", "card", "tile").AssertExit(0);

        _ = Dotnet.RunProgram(program, patched.Folder[folder], arguments).Clean;
        Assert.Equal(renamed.Snapshot(), patched.Snapshot());
    }
}
