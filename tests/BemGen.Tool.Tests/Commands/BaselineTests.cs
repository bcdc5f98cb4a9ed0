namespace BemGen.Tool.Tests.Commands;

public class BaselineTests
{
    private const string FileName = "bemgen.baseline.json";
    private const string Old = "<p class=\"card__old\"></p>\n";

    private readonly Site _site = new Site().With("app.css", ".card, .card__title {}").With("Home.razor", Old);

    [Fact]
    public void The_format_of_version_1_is_written_and_read()
    {
        _site.Run("baseline").AssertExit(0);

        Assert.Equal(
            """
            {
              "version": 1,
              "findings": [
                { "file": "Home.razor", "id": "BEM101", "class": "card__old", "count": 1 }
              ]
            }

            """.ReplaceLineEndings("\n"),
            _site[FileName]
        );
        _site.Run("check").AssertExit(0);
        _site.Run("check", "--no-baseline").AssertExit(1);
    }

    [Fact]
    public void A_moved_line_is_not_new_and_a_second_use_is()
    {
        _site.Run("baseline");
        _site.With("Home.razor", "<hr>\n" + Old).Run("check").AssertExit(0);

        Assert.StartsWith("Home.razor(2,", Assert.Single(_site.With("Home.razor", Old + Old).Run("check").Lines[..^1]));
    }

    [Fact]
    public void Rename_keeps_it_in_step_and_check_counts_spare_entries()
    {
        _site.Run("baseline");
        _site.Run("rename", "card", "tile").AssertExit(0);

        Assert.Empty(_site.Run("check").AssertExit(0).Error);
        Assert.Contains("1 entry is no longer needed", _site.With("Home.razor", "").Run("check").Error);
    }

    [Theory]
    [InlineData("{ \"version\": 1, ", "is not JSON")]
    [InlineData("{ \"version\": 2, \"findings\": [] }", "Update BemGen")]
    [InlineData("{\n<<<<<<< HEAD\n=======\n>>>>>>> other\n}", "merge markers")]
    [InlineData("{ \"version\": 1, \"findings\": [{ \"id\": \"BEM101\" }] }", "an entry lacks")]
    public void A_broken_one_hides_nothing_and_is_not_overwritten(string text, string words)
    {
        var lines = _site.With(FileName, text).Run("check").AssertExit(1).Lines;

        Assert.Single(lines, line => line.Contains(words));
        Assert.Single(lines, line => line.Contains("card__old"));
        Assert.Contains(words, _site.RunUnchanged("baseline").AssertExit(2).Error);
    }

    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void The_file_keeps_its_line_ends_and_its_mode()
    {
        const string Name = "bemgen.baseline.json";
        var site = new Site()
            .With("a.css", ".card__title {}")
            .With("A.razor", "<p class=\"card__titel\"></p>")
            .With(Name, "{ \"version\": 1,\r\n\"findings\": [] }\r\n");
        File.SetUnixFileMode(site.Folder[Name], UnixFileMode.UserRead | UnixFileMode.UserWrite);

        site.Run("baseline").AssertExit(0);
        Assert.Contains("\"count\": 1 }\r\n", site[Name]);
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(site.Folder[Name]));
    }
}
