using System.Text.Json.Nodes;

namespace BemGen.EndToEnd.Tests;

public class NeovimTests
{
    private static readonly string? Neovim = Programs.Find("nvim", "nvim.exe");

    [NeovimFact]
    public void A_real_client_gets_a_warning_a_completion_and_a_definition()
    {
        var user = Samples.Copy("Storefront");
        var script = Path.Combine(Repository.Root, "tests/BemGen.EndToEnd.Tests/neovim.lua");
        user.With("neovim.lua", $"BEMGEN = [[{InstalledTool.Executable}]]\n{File.ReadAllText(script)}");

        string[] options = ["--headless", "--clean", "-n", "-c", "luafile ../neovim.lua"];
        var neovim = Dotnet.RunProgram(Neovim!, user.Folder["Storefront"], [.. options, "Components/Shop.razor"]);

        Assert.True(neovim.ExitCode == 0, neovim.Output);
        var seen = JsonNode.Parse(File.ReadAllText(user.Folder["Storefront/seen.json"]))!;
        Assert.Equal("button--queit", (string?)seen["underlined"]);
        Assert.EndsWith("Did you mean 'button--quiet'?", (string?)seen["warning"]);
        Assert.Contains("button--size_s", seen["offered"]!.AsArray().GetValues<string>());
        Assert.Equal("button.css", (string?)seen["file"]);
        Assert.StartsWith(".button ", (string?)seen["rule"]);
    }

    private sealed class NeovimFactAttribute : FactAttribute
    {
        public NeovimFactAttribute() =>
            Skip = Neovim is null ? "No nvim is on PATH. Install Neovim 0.7 or later." : null;
    }
}
