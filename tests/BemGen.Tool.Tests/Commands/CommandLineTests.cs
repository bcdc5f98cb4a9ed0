namespace BemGen.Tool.Tests.Commands;

public class CommandLineTests
{
    [Theory]
    [InlineData("chekc", "Did you mean 'check'?")]
    [InlineData("check --fromat sarif", "Did you mean '--format'?")]
    [InlineData("check --severity loud", "'info'")]
    [InlineData("check nowhere", "'nowhere' does not exist")]
    [InlineData("check app.css", "holds no C# project")]
    [InlineData("check Broken/Broken.csproj", "Broken.csproj cannot be read")]
    [InlineData("check Empty/Broken.sln", "Broken.sln cannot be read")]
    [InlineData("rename card", "--help")]
    [InlineData("rename crad tile", "Did you mean 'card'?")]
    [InlineData("rename card card", "is the old one")]
    [InlineData("rename card a/b", "is no class name")]
    [InlineData("migrate --block crad", "Did you mean 'card'?")]
    public void A_wrong_call_gives_one_line_and_exit_code_2(string call, string words)
    {
        var site = new Site()
            .With("app.css", ".card {}")
            .With("Broken/Broken.csproj", "<Project")
            .With("Empty/Broken.sln", "?");
        var ran = site.RunUnchanged(call.Split(' ')).AssertExit(2);
        Assert.Contains(words, Assert.Single(ran.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Empty(ran.Output);
    }

    [Fact]
    public void Without_a_command_it_prints_the_help() =>
        Assert.Contains("rename <OLD> <NEW>", new Site().Run().AssertExit(0).Output);

    [Theory]
    [InlineData("--help", "bemgen [command]")]
    [InlineData("check -h", "bemgen check [<PATH>]")]
    [InlineData("--version", ".")]
    public void It_tells_of_itself_by_its_own_name(string call, string words) =>
        Assert.Contains(words, new Site().Run(call.Split(' ')).AssertExit(0).Output);
}
