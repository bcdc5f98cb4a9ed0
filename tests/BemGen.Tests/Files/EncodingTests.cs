using System.Text;

namespace BemGen.Tests.Files;

public class EncodingTests
{
    private const string Clean = "/** A menu. */\n.menü {\n  top: 0;\n}\n// x\n.b { &__c { top: 0 } }\n";

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", "\n")]
    [InlineData("utf-16BE", "\r\n")]
    public void A_mark_and_any_line_ends_give_the_same_code(string name, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        var saved = new Project().With(
            "app.scss",
            [.. encoding.GetPreamble(), .. encoding.GetBytes(Clean.Replace("\n", lineEnd))]
        );
        Assert.Equal(Project.Scss(Clean).Build().Source, saved.Build().Source);
    }

    [Fact]
    public void Legacy_bytes_in_a_comment_do_no_harm()
    {
        var built = new Project().With("OLD.CSS", Encoding.Latin1.GetBytes("/* größe */ .old {}")).Build();
        Assert.Equal(["old"], built.Classes());
        Assert.DoesNotContain(built.Reports, report => report.Id == "BEM003");
    }

    [Fact]
    public void A_name_in_a_legacy_encoding_is_reported_and_never_garbled()
    {
        var built = new Project().With("old.css", Encoding.Latin1.GetBytes(".größe {} .kept {}")).Build();
        Assert.Equal(["kept"], built.Classes());
        Assert.Contains("UTF-8", Assert.Single(built.Reports, report => report.Id == "BEM003").Message);
    }

    [Fact]
    public void A_file_listed_twice_is_read_once()
    {
        var built = Project.Css(".a__b__c {}").With("./app.css", ".a__b__c {}", "Lint=true").Build();
        Assert.Equal(Project.Css(".a__b__c {}").Build().Source, built.Source);
        Assert.Single(built.Reports, report => report.Id == "BEM001");
    }
}
