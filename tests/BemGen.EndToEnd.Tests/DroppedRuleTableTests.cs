using System.Text.Json.Nodes;

namespace BemGen.EndToEnd.Tests;

/// <summary>Holds BEM012 against Chromium. Each stylesheet means to colour the element <c>.t</c>.</summary>
public class DroppedRuleTableTests
{
    private const string Red = "{ color: red }";

    private static readonly string[] Before =
    [
        "",
        ";",
        "}",
        "*/",
        "/* a */",
        "/* a /* b */ c */",
        "// a\n",
        "@* a *@",
        "<style>",
        "</style>",
        "<!-- a -->",
        "<!--",
        "-->",
        "top: 0;",
        ".a { top: 0 };",
        ".a { top: 0 }}",
        ".a { top: 0;; }",
        ".a { top: 0 },",
        "@import 'a.css'\n",
        "@import 'a.css';",
        "@charset 'utf-8'\n",
        "@layer a, b;",
        "@@import 'a.css';",
        "$gap: 1px;",
        "# a\n",
        "'a'",
        "!important",
        ")",
        "@font-face { src: url(a) };",
        "@keyframes a { 50% { top: 0 } }",
        "@media print { .a { top: 0 }; }",
    ];

    private static readonly string[] Selectors =
    [
        ".t,",
        ",.t",
        ".a,,.t",
        ".t, .2a",
        ".t, #1a",
        ".t, . a",
        ".t, ..a",
        ".t, .a:",
        ".t, .a: hover",
        ".t, .a >",
        ".t, > .a",
        ".t, .a > > .b",
        ".t, [a=1]",
        ".t, [a=#]",
        ".t, [a=b c]",
        ".t, [a]b",
        ".t, a;",
        ".t, .a.",
        ".t, a(b)",
        ".t, .w-1/2",
        ".t, 50%",
        ".t, .a*",
        ".t, [a='1' i]",
        ".t, [ a |= b ]",
        ".t, *|a",
        ".t, .-a",
        ".t, .--",
        @".t, .w-1\/2",
        @".t, .\32 a",
        ".t, .é",
        ".t, a>b+i~u",
        ".t, :is(.a,)",
        ".t, a::before",
        ".t, li:nth-child(2n + 1)",
        ".t, html>/**/body",
        ".t, */* a */",
        ".t, &",
    ];

    [BrowserFact]
    public async Task A_rule_is_reported_exactly_where_Chromium_drops_it()
    {
        var rules = Before
            .Select(before => $"{before} .t {Red}")
            .Concat(Selectors.Select(selector => $"{selector} {Red}"))
            .ToList();
        var grouped = rules.Where(rule =>
            !rule.Contains("@import") && !rule.Contains("@charset") && rule.Count('{') == rule.Count('}')
        );
        List<string> sheets =
        [
            .. rules,
            .. grouped.Select(rule => $"@media all {{ {rule} }}"),
            $".a {{ top: 0; .t {Red}",
        ];
        var user = new Consumer()
            .Project("Shop", ".Web", "")
            .With("page.html", "<!doctype html><style></style><p class=t></p>");
        foreach (var (number, sheet) in sheets.Index())
        {
            user.With($"Shop/{number}.css", sheet);
        }

        var output = InstalledTool.Run(user.Folder.Path, "check", "--only", "BEM012", "--format", "json").Output;
        var findings = JsonNode.Parse(output[..(output.LastIndexOf('}') + 1)])!["findings"]!.AsArray();
        var reported = findings.Select(finding =>
            sheets[
                int.Parse(
                    Path.GetFileNameWithoutExtension((string)finding!["file"]!),
                    System.Globalization.CultureInfo.InvariantCulture
                )
            ]
        );

        await using var browser = await Browser.Open(new Uri(user.Folder["page.html"]).AbsoluteUri);
        var dropped = await browser.Page.EvaluateAsync<string[]>(
            """
sheets => sheets.filter(sheet => {
  document.querySelector("style").textContent = sheet;
  return getComputedStyle(document.querySelector(".t")).color !== "rgb(255, 0, 0)";
})
""",
            sheets
        );

        Assert.NotEmpty(dropped);
        Assert.Empty(dropped.Except(reported));
        Assert.Empty(reported.Except(dropped));
    }
}
