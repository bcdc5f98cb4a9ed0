using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.RegularExpressions;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Naming;
using BemGen.Sass;
using BemGen.Styles;

namespace BemGen.Core.Tests.Frameworks;

/// <summary>What one version of a design system on npm holds.</summary>
internal sealed partial class PublishedRelease
{
    private static readonly ConcurrentDictionary<string, PublishedRelease> Known = new();

    private static readonly string[] Stylesheets =
    [
        "dist/css/bootstrap.css",
        "dist/govuk/govuk-frontend.min.css",
        "dist/nhsuk/nhsuk-frontend.min.css",
        "dist/nhsuk.css",
        "css/font-awesome.css",
        "css/all.css",
    ];

    private readonly string _folder;
    private readonly ProjectSheet _sheet;

    private PublishedRelease(string package)
    {
        _folder = NpmCache.Unpack(package);
        var path = Stylesheets.Select(file => $"{_folder}/{file}").FirstOrDefault(File.Exists) ?? Compile();
        var settings = new InputSettings("Bem", new Convention(NameGrammar.TwoDashes, "", ""));
        var file = new InputFile(InputKind.Stylesheet, "/all.css", "all.css", settings, Lint: false);
        Css = File.ReadAllText(path);
        _sheet = new ProjectSheet(SheetReader.ReadAfresh(Css, isUnicode: true, file, default), []);
        Classes = [.. _sheet.Classes.Select(found => found.Name)];
    }

    public string Css { get; }

    public HashSet<string> Classes { get; }

    /// <summary>The HTML of its documented examples.</summary>
    public IEnumerable<string> Examples =>
        from file in Directory.EnumerateFiles(_folder, "fixtures.json", SearchOption.AllDirectories)
        from fixture in JsonDocument.Parse(File.ReadAllText(file)).RootElement.GetProperty("fixtures").EnumerateArray()
        where !(fixture.TryGetProperty("hidden", out var hidden) && hidden.GetBoolean())
        select fixture.GetProperty("html").GetString()!;

    /// <summary>The names in the class attributes of its examples and templates.</summary>
    public IEnumerable<string> InMarkup =>
        from text in Examples.Concat(
            Directory.EnumerateFiles(_folder, "*.njk", SearchOption.AllDirectories).Select(File.ReadAllText)
        )
        from attribute in ClassAttribute().Matches(text)
        from name in Name().Matches(attribute.Groups[1].Value)
        select name.Value;

    public static PublishedRelease Of(string package) => Known.GetOrAdd(package, _ => new PublishedRelease(package));

    /// <summary>The properties that the rules of a class alone set, without vendor prefixes and custom properties.</summary>
    public IEnumerable<string> PropertiesOf(string name) =>
        from rule in _sheet.Rules
        where rule.Selectors.Contains("." + CssText.EscapeInName(name))
        from declaration in rule.Declarations
        where declaration[0] != '-'
        select declaration.Split(':')[0];

    /// <summary>Font Awesome lists what replaced each icon of version 4, and in which style.</summary>
    public IEnumerable<(string Old, string? Style, string? New)> Shims()
    {
        var script = File.ReadAllText($"{_folder}/js/v4-shims.js");
        var start = script.IndexOf("var shims = ", StringComparison.Ordinal) + "var shims = ".Length;
        var shims = JsonSerializer.Deserialize<string?[][]>(script[start..script.IndexOf(';', start)])!;
        return shims.Select(shim => ($"fa-{shim[0]}", shim[1], shim[2] is null ? null : $"fa-{shim[2]}"));
    }

    [GeneratedRegex("class=\"([^\"]*)\"")]
    private static partial Regex ClassAttribute();

    [GeneratedRegex(@"(?<![\w!-])[a-z][\w!-]*[a-z0-9](?![\w{-])")]
    private static partial Regex Name();

    // Older releases of GOV.UK Frontend have only their Sass.
    private string Compile()
    {
        var compiled = $"{_folder}/compiled.css";
        if (!File.Exists(compiled))
        {
            string[] arguments =
            [
                "exec",
                "--yes",
                "--ignore-scripts",
                "--",
                "sass@1.62.1",
                "--quiet",
                "govuk/all.scss",
                compiled,
            ];
            _ = Dotnet.RunProgram(NpmCache.Program!, _folder, arguments).Clean;
        }

        return compiled;
    }
}
