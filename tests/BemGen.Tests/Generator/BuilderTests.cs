namespace BemGen.Tests.Generator;

public class BuilderTests
{
    private static readonly Built Shop = Project
        .Css(
            """
            /* bem-enum variant: .button--primary .button--danger */
            /* bem-enum gap: .button--gap-* */
            .button, .button--disabled, .button--wide, .button--size_s, .button--size_l, .button--size_2xl {}
            .button--primary, .button--danger, .button--gap-0, .button--gap-extra-wide {}
            .button__icon--spinning, .button__icon--tone_dark, .button--icon, .toolbar__item {}
            .button--wide.is-active, .toolbar .has-focus {}
            .menu--mode, .menu--mode_radio {}
            """
        )
        .Build();

    [Theory]
    [InlineData("Bem.Button", "button")]
    [InlineData("Bem.Toolbar", "toolbar")]
    [InlineData("Bem.Button.Icon", "button__icon")]
    [InlineData("Bem.Button.Icon()", "button button--icon")]
    [InlineData("Bem.Button.Wide().Disabled()", "button button--wide button--disabled")]
    [InlineData("Bem.Button.Disabled().Wide(false).Disabled()", "button button--disabled")]
    [InlineData("Bem.Button.Wide().Icon.Spinning()", "button__icon button__icon--spinning")]
    [InlineData("Bem.Button.IsActive()", "button is-active")]
    [InlineData("Bem.HasFocus", "has-focus")]
    [InlineData("Bem.Button.Size(Bem.ButtonSize._2xl)", "button button--size_2xl")]
    [InlineData("Bem.Button.SizeS().Wide().Size(Bem.ButtonSize.L)", "button button--wide button--size_l")]
    [InlineData(
        "Bem.Button.SizeS().Size(null).Size(default(Bem.ButtonSize)).Size((Bem.ButtonSize)7)",
        "button button--size_s"
    )]
    [InlineData("Bem.Button.Icon.Tone(Bem.ButtonIconTone.Dark)", "button__icon button__icon--tone_dark")]
    [InlineData("Bem.Button.Primary().Variant(Bem.ButtonVariant.Danger)", "button button--danger")]
    [InlineData("Bem.Button.Gap(Bem.ButtonGap.ExtraWide)", "button button--gap-extra-wide")]
    [InlineData("Bem.Menu.Mode().Mode(Bem.MenuMode.Radio)", "menu menu--mode menu--mode_radio")]
    [InlineData(
        """Bem.Button.Mix(Bem.Toolbar.Item).Mix(" a\n button ").Mix(null).Mix(" ").Mix("b", false)""",
        "button toolbar__item a"
    )]
    [InlineData(
        """Bem.Button.MixFrom(new System.Collections.Generic.Dictionary<string, object> { ["CLASS"] = Bem.Toolbar.Item })""",
        "button toolbar__item"
    )]
    [InlineData("(BemClass)Bem.Button.Wide() == Bem.Button.Wide()", "True")]
    [InlineData("Bem.Button.Wide() == Bem.Button.Wide()", "True")]
    [InlineData("Bem.Button.SizeS().Size(Bem.ButtonSize.L).Equals((object)Bem.Button.SizeL())", "True")]
    [InlineData("Bem.Button.Size(Bem.ButtonSize.L).GetHashCode() == Bem.Button.SizeL().GetHashCode()", "True")]
    [InlineData("Bem.Button.Wide().Equals(Bem.Button)", "False")]
    [InlineData("default(BemClass).Mix(\"a\")", "a")]
    public void An_expression_gives_its_text(string expression, string text) =>
        Assert.Equal([text], Shop.Say(expression));

    [Theory]
    [InlineData("Bem.Buton")]
    [InlineData("Bem.Button.Label")]
    [InlineData("Bem.Button.Spinning()")]
    [InlineData("Bem.Toolbar.HasFocus()")]
    [InlineData("Bem.Button.Size(\"s\")")]
    [InlineData("Bem.Button.Size(Bem.ButtonVariant.Danger)")]
    public void What_no_stylesheet_has_does_not_compile(string expression) =>
        Assert.Contains(Shop.Diagnose(expression), diagnostic =>
            diagnostic.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error
        );

    [Fact]
    public void An_enum_number_depends_on_its_value_alone()
    {
        // Users store these numbers, so this one is fixed for good: FNV-1a of "l" without its top bit.
        Assert.Equal(["1762406667"], Shop.Say("(int)Bem.ButtonSize.L"));
        Assert.Equal(
            ["1762406667"],
            Project.Css(".button--size_a, .button--size_l {}").Build().Say("(int)Bem.ButtonSize.L")
        );
    }

    [Fact]
    public void A_deprecated_rule_warns_where_its_member_is_used()
    {
        var built = Project
            .Css("/** @deprecated Use \"quiet\". */\n.note--tone_muted {}\n.note--tone_quiet {}")
            .Build();
        Assert.Contains("Use \"quiet\".", Assert.Single(built.Diagnose("Bem.Note.ToneMuted()")).ToString());
        Assert.Equal("CS0618", Assert.Single(built.Diagnose("Bem.NoteTone.Muted")).Id);
        Assert.Empty(built.Diagnose("Bem.Note.Tone(Bem.NoteTone.Quiet)"));
    }

    [Fact]
    public void A_stylesheets_text_stays_text()
    {
        var built = Project
            .Css(
                "/** </summary> <b> & \u2028 class X {} @deprecated \")] \\ */\n.a\\\"\\\\b { content: \"*/ </code> \u0085\" }"
            )
            .Build();
        Assert.Equal(["a\"\\b"], built.Classes());
        Assert.Empty(built.Output.GetSymbolsWithName("X"));
    }

    [Fact]
    public Task The_output_reads_well() =>
        Verify(
            Project
                .Css(
                    """
                    /** The main call to action. */
                    .button { padding: .5rem 1rem; color: white }
                    .button--size_l { font-size: 1.2rem }
                    .button__icon { width: 1em }
                    """
                )
                .Build()
                .Driver
        );

    [Fact]
    public Task A_modifier_that_shares_an_elements_name_is_an_extension() =>
        Verify(Project.Css(".card__image, .card--image {}").Build().Driver);

    [System.Runtime.CompilerServices.ModuleInitializer]
    internal static void UseSnapshots()
    {
        VerifySourceGenerators.Initialize();
        UseProjectRelativeDirectory("Snapshots");
    }
}
