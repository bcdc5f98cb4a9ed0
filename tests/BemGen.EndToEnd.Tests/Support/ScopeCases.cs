namespace BemGen.EndToEnd.Tests.Support;

/// <summary>A component or page with one scoped rule, which is meant for each element with the class <c>t</c>.</summary>
internal sealed record ScopeCase(int Number, bool IsView, string Markup, string Css)
{
    public string Class => $"c{Number}__t";

    public string File => IsView ? $"Pages/V{Number}.cshtml" : $"Cases/C{Number}.razor";

    public string Url => IsView ? $"/V{Number}" : $"/C/{Number}";

    public string MarkupText =>
        (IsView ? "@page\n@model Form\n" : "") + Markup.Replace("¤", Class).Replace("\"w\"", $"\"w{Number}\"");

    public string CssText =>
        Css.Replace("¤", Class).Replace(".w", $".w{Number}").Replace("HIT", "{ outline-offset: 7px }") + "\n";

    public override string ToString() => $"{Markup} with {Css}";
}

internal static class ScopeCases
{
    private const string Own = """<p class="¤">x</p>""";
    private const string Child = """<NavLink class="¤">x</NavLink>""";

    private static readonly string[] FromWrapper =
    [
        ".¤ HIT",
        ".w .¤ HIT",
        ".w > .¤ HIT",
        "::deep .¤ HIT",
        ".w ::deep .¤ HIT",
        ".w ::deep > .¤ HIT",
        ".w > ::deep .¤ HIT",
        ".w ::deep.¤ HIT",
        "::deep.¤ HIT",
        ".other ::deep .¤ HIT",
        "::deep .w ::deep .¤ HIT",
        ".w::deep .¤ HIT",
        "::DEEP .¤ HIT",
        ".¤ ::deep HIT",
        ".w :deep(.¤) HIT",
        ".w >>> .¤ HIT",
        ".w /deep/ .¤ HIT",
        "::ng-deep .¤ HIT",
        ".¤, .w::deep b HIT",
        ":is(.¤) HIT",
        ".¤:not(:hover) HIT",
        "@media screen { .¤ HIT }",
        "@supports (top: 0) { ::deep .¤ HIT }",
        ".w { top: 0; .¤ HIT }",
        ".w { & .¤ HIT }",
        ".w { &:hover { top: 0 } .¤ HIT }",
        ".w { ::deep .¤ HIT }",
        ".w { &::deep .¤ HIT }",
        ".w { &:hover { top: 0 } & ::deep .¤ HIT }",
        ".w { @media screen { .¤ HIT } }",
        ".w { top: 0 } }\n.¤ HIT",
        ".w { top: 0 };\n.¤ HIT",
        "// A note\n.¤ HIT",
        "@@media screen { .¤ HIT }",
    ];

    private static readonly string[] Alone = [".¤ HIT", "::deep .¤ HIT", "::deep.¤ HIT"];

    private static readonly string[] Components =
    [
        Own,
        Child,
        Own + Child,
        $"<CascadingValue Value=\"1\">{Child}</CascadingValue>",
        $"<div><CascadingValue Value=\"1\">{Child}</CascadingValue></div>",
        $"<div>@if (true) {{ {Child} }}</div>",
    ];

    private static readonly string[] Views =
    [
        Own,
        """<img class="¤" src="~/a.png" />""",
        """<img class="¤" src="/a.png" />""",
        """<!img class="¤" src="~/a.png" />""",
        """<a class="¤" href="~/">x</a>""",
        """<a class="¤" asp-page="/V0">x</a>""",
        """<span class="¤" asp-for="Name">x</span>""",
        """<div><input class="¤" asp-for="Name" /></div>""",
        """<form class="¤"></form>""",
        $"<form>{Own}</form>",
        """<select><option class="¤">x</option></select>""",
        """<select asp-for="Name"><option class="¤">x</option></select>""",
        """<html class="¤"><body></body></html>""",
        """<html><body class="¤"></body></html>""",
        $"<html><body>{Own}</body></html>",
        $"<environment exclude=\"None\">{Own}</environment>",
        $"<a href=\"~/\">{Own}</a>",
    ];

    public static List<ScopeCase> All { get; } =
    [.. Table().Select((row, number) => new ScopeCase(number, row.IsView, row.Markup, row.Css))];

    private static IEnumerable<(bool IsView, string Markup, string Css)> Table() =>
        [
            .. Cross(true, Views, [".¤ HIT", "::deep .¤ HIT"]),
            .. Cross(false, [$"<div class=\"w\">{Own}</div>", $"<div class=\"w\">{Child}</div>"], FromWrapper),
            .. Cross(false, Components, Alone),
            .. Cross(
                false,
                [$"<h2></h2>{Own}", $"<h2></h2>{Child}"],
                ["h2 + .¤ HIT", "::deep + .¤ HIT", "h2 ::deep ~ .¤ HIT"]
            ),
            (false, $"<div class=\"w\"></div><div>{Child}</div>", ".w ::deep .¤ HIT"),
            (false, """<html><body class="¤"></body></html>""", ".¤ HIT"),
        ];

    private static IEnumerable<(bool, string, string)> Cross(bool isView, string[] markups, string[] styles) =>
        markups.SelectMany(_ => styles, (markup, css) => (isView, markup, css));
}
