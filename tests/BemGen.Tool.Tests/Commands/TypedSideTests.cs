namespace BemGen.Tool.Tests.Commands;

/// <summary>The writing commands, on custom properties and assets.</summary>
public class TypedSideTests
{
    [Fact]
    public void A_custom_property_is_renamed_wherever_it_is_written()
    {
        var site = new Site()
            .With("app.css", ".card { --card-gap: 0; --card-gap-x: 0; gap: var(--card-gap) }")
            .With("A.razor", "<p style=\"--card-gap: 1px\" title=\"@BemVars.CardGap.Name\"></p>")
            .With("wwwroot/a.js", "e.style.setProperty('--card-gap', 0)");

        site.Run("rename", "--", "--card-gap", "--card-space").AssertExit(0);

        Assert.Equal(".card { --card-space: 0; --card-gap-x: 0; gap: var(--card-space) }", site["app.css"]);
        Assert.Equal("<p style=\"--card-space: 1px\" title=\"@BemVars.CardSpace.Name\"></p>", site["A.razor"]);
        Assert.Contains("'--card-space'", site["wwwroot/a.js"]);
    }

    [Fact]
    public void Prune_keeps_the_last_declaration_of_a_property_whose_member_is_used()
    {
        var site = new Site()
            .With("app.css", ".card { top: 0 }\n.card__old { --card-gap: 0 }\n")
            .With("A.razor", "<p class=\"card\" style=\"@BemVars.CardGap.Set(1)\"></p>");

        Assert.Contains("typed member is in use", site.RunUnchanged("prune").Output);
    }

    [Fact]
    public void Renaming_a_block_carries_the_member_of_its_asset()
    {
        var site = new Site(Site.Package + "<PropertyGroup><BemAssets>svg</BemAssets></PropertyGroup>")
            .With("common.blocks/logo/logo.css", ".logo { top: 0 }")
            .With("common.blocks/logo/logo.svg", "<svg/>")
            .With("A.razor", "<img class=\"@Bem.Logo\" src=\"@BemAssets.LogoSvg\">");

        site.Run("rename", "logo", "mark").AssertExit(0);

        Assert.Equal("<img class=\"@Bem.Mark\" src=\"@BemAssets.MarkSvg\">", site["A.razor"]);
    }

    [Fact]
    public void Fix_carries_a_successor_into_selectors_and_var()
    {
        var site = new Site("""<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""")
            .Project("../Kit/Kit.csproj", sdk: "Razor")
            .With(
                "../Kit/wwwroot/kit.css",
                ":root {\n--ink: red;\n/** @deprecated Use --ink. */\n--text: red }\n.chip--flat { top: 0 }\n/** @deprecated Use .chip--flat. */\n.chip--plain { top: 0 }"
            )
            .With("app.css", ".chip--plain { color: var(--text) }");

        site.Run("check", "--fix").AssertExit(0);

        Assert.Equal(".chip--flat { color: var(--ink) }", site["app.css"]);
    }
}
