using System.Globalization;
using System.Text;
using System.Text.Json;
using BemGen.Frameworks;

namespace BemGen.RealApps;

/// <summary>Writes DroppedNames.cs: what each version of a design system lacks of the older ones, by their CSS on npm.</summary>
internal sealed class DroppedNamesWriter(string folder)
{
    private const int LineLength = 100;
    private const int MarksShown = 4;

    // Each major version by its first and its last release. The first entries only supply old names.
    private static readonly (string Field, string Name, int FirstListed, string[][] Majors)[] Systems =
    [
        (
            "Bootstrap",
            "Bootstrap",
            4,
            [
                ["bootstrap@3.4.1"],
                ["bootstrap@4.0.0", "bootstrap@4.6.2"],
                ["bootstrap@5.0.0", "bootstrap@5.3.9"],
            ]
        ),
        (
            "GovUk",
            "GOV.UK Frontend",
            4,
            [
                ["govuk-frontend@3.15.0"],
                ["govuk-frontend@4.0.0", "govuk-frontend@4.10.1"],
                ["govuk-frontend@5.0.0", "govuk-frontend@5.14.0"],
                ["govuk-frontend@6.0.0", "govuk-frontend@6.6.0"],
            ]
        ),
        (
            "NhsUk",
            "NHS.UK Frontend",
            10,
            [
                ["nhsuk-frontend@9.0.0", "nhsuk-frontend@9.6.4"],
                ["nhsuk-frontend@10.0.0", "nhsuk-frontend@10.7.2"],
            ]
        ),
        (
            "FontAwesome",
            "Font Awesome",
            5,
            [
                ["font-awesome@4.7.0"],
                ["@fortawesome/fontawesome-free@5.1.0", "@fortawesome/fontawesome-free@5.15.4"],
                ["@fortawesome/fontawesome-free@6.0.0", "@fortawesome/fontawesome-free@6.7.2"],
            ]
        ),
    ];

    private static readonly string[] Stylesheets =
    [
        "dist/css/bootstrap.css",
        "dist/govuk/govuk-frontend.min.css",
        "dist/nhsuk/nhsuk-frontend.min.css",
        "dist/nhsuk.css",
        "css/font-awesome.css",
        "css/all.css",
        "compiled.css",
    ];

    // Any library may use a plain word such as "item" or "in". These are known as Bootstrap's.
    private static readonly string[] TellingWords = ["jumbotron", "glyphicon", "dropleft", "dropright"];

    public void Run()
    {
        var code = new StringBuilder(
            "// Written by 'BemGen.RealApps dropped' from the packages' CSS. CONTRIBUTING.md says how.\nnamespace BemGen.Frameworks;\n\ninternal static class DroppedNames\n{\n"
        );
        var shims = Shims();
        code.Append(
            CultureInfo.InvariantCulture,
            $"public const string FontAwesomeShims = {Block(shims.Select(shim => $"{shim.Old}={shim.New}"))};\n"
        );
        foreach (var (field, name, firstListed, majors) in Systems)
        {
            Successor[] successors =
                field == "FontAwesome" ? [.. shims] : KnownFrameworks.All.First(each => each.Name == name).Successors;
            var releases = majors
                .Index()
                .Where(major => MajorOf(major.Item[0]) >= firstListed)
                .Reverse()
                .Select(major => Release(name, major.Item, majors[..major.Index], successors));
            code.Append(
                CultureInfo.InvariantCulture,
                $"\npublic static Release[] {field} {{ get; }} =\n[\n{string.Concat(releases)}];\n"
            );
        }

        File.WriteAllText(
            Path.Combine(Repository.Root, "src/BemGen.Core/Frameworks/Releases/DroppedNames.cs"),
            code + "}\n"
        );
    }

    private static int MajorOf(string package) => Version.Parse(package.Split('@')[^1]).Major;

    private static string Block(IEnumerable<string> words)
    {
        List<string> lines = [""];
        foreach (var word in words.Order(StringComparer.Ordinal))
        {
            lines.AddRange(lines[^1].Length + word.Length < LineLength ? [] : [""]);
            lines[^1] = $"{lines[^1]} {word}".Trim();
        }

        return $"\"\"\"\n{string.Join('\n', lines)}\n\"\"\"";
    }

    private string Release(string system, string[] packages, string[][] older, Successor[] successors)
    {
        var releases = packages.Select(ClassesOf).ToList();
        var always = releases[0].Intersect(releases[^1]).ToHashSet();
        var earlier = older.SelectMany(major => major).SelectMany(ClassesOf).ToHashSet();
        var kept = releases.SelectMany(classes => classes).Concat(packages.SelectMany(InExamples));
        var dropped = earlier
            .Except(kept)
            .Where(name => !name.StartsWithOrdinal("js-"))
            .Where(name => name.Contains('-') || TellingWords.Contains(name))
            .ToList();
        var replacing = dropped
            .SelectMany(name => successors.Select(each => each.Of(name)))
            .SelectMany(next => next?.Words() ?? []);

        // The longest of the added classes are the least likely to be a project's own too.
        var marks = always
            .Except(earlier)
            .Where(name => !name.Contains('!'))
            .OrderByDescending(name => name.Length)
            .ThenBy(name => name, StringComparer.Ordinal)
            .Take(MarksShown);
        return $"new(\"{system}\", {MajorOf(packages[0])},\nMarks: {Block(marks)},\nDropped: {Block(dropped)},\nSuccessors: {Block(replacing.Distinct().Where(always.Contains))}),\n";
    }

    // Font Awesome lists what replaced each icon of version 4. One that moved to another style needs a second class too.
    private List<Successor> Shims()
    {
        var script = File.ReadAllText($"{Install("@fortawesome/fontawesome-free@5.15.4")}/js/v4-shims.js");
        var start = script.IndexOf("var shims = ", StringComparison.Ordinal) + "var shims = ".Length;
        var shims = JsonSerializer.Deserialize<string?[][]>(script[start..script.IndexOf(';', start)]) ?? [];
        return
        [
            .. shims
                .Where(shim => shim is [_, null, not null])
                .Select(shim => new Successor($"fa-{shim[0]}", $"fa-{shim[2]}")),
        ];
    }

    // A design system's own markup has classes that have lost their rule and are still right.
    private IEnumerable<string> InExamples(string package) =>
        from file in Directory.EnumerateFiles(Install(package), "*", SearchOption.AllDirectories)
        where file.EndsWithOrdinal(".njk") || file.EndsWithOrdinal("fixtures.json")
        let text = File.ReadAllText(file)
        from word in text.Runs(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '!')
        select word.In(text);

    private HashSet<string> ClassesOf(string package)
    {
        var root = Install(package);
        if (!Stylesheets.Any(file => File.Exists($"{root}/{file}")))
        {
            // Older releases of GOV.UK Frontend have only their Sass.
            Dotnet.RunProgram(
                "node",
                root,
                $"{Install("sass@1.62.1")}/sass.js",
                "--quiet",
                "govuk/all.scss",
                "compiled.css"
            );
        }

        var path = Stylesheets.Select(file => $"{root}/{file}").First(File.Exists);
        return MistakeMiner.ClassesOf("style.css", File.ReadAllText(path));
    }

    private string Install(string package)
    {
        var apart = Directory.CreateDirectory($"{folder}/.npm-{package.Replace('/', '-')}").FullName;
        var root = $"{apart}/node_modules/{package[..package.LastIndexOf('@')]}";
        if (!Directory.Exists(root))
        {
            File.WriteAllText($"{apart}/package.json", "{}");
            _ = Dotnet
                .RunProgram(
                    OperatingSystem.IsWindows() ? "npm.cmd" : "npm",
                    apart,
                    "install",
                    "--ignore-scripts",
                    "--legacy-peer-deps",
                    package
                )
                .Clean;
        }

        return root;
    }
}
