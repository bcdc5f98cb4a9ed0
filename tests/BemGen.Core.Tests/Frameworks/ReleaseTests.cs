using BemGen.Frameworks;
using BemGen.Styles;
using BemGen.Text;

namespace BemGen.Core.Tests.Frameworks;

/// <summary>Holds releases.tsv against the packages on npm. With BEMGEN_RECORD set, it writes the file instead.</summary>
public class ReleaseTests
{
    private const int MarksKept = 4;

    // Each major version by its first and its last release. The first only supplies old names.
    private static readonly Dictionary<string, string[][]> Systems = new()
    {
        ["Bootstrap"] =
        [
            ["bootstrap@3.4.1"],
            ["bootstrap@4.0.0", "bootstrap@4.6.2"],
            ["bootstrap@5.0.0", "bootstrap@5.3.9"],
        ],
        ["GOV.UK Frontend"] =
        [
            ["govuk-frontend@3.15.0"],
            ["govuk-frontend@4.0.0", "govuk-frontend@4.10.1"],
            ["govuk-frontend@5.0.0", "govuk-frontend@5.14.0"],
            ["govuk-frontend@6.0.0", "govuk-frontend@6.6.0"],
        ],
        ["NHS.UK Frontend"] =
        [
            ["nhsuk-frontend@9.0.0", "nhsuk-frontend@9.6.4"],
            ["nhsuk-frontend@10.0.0", "nhsuk-frontend@10.7.2"],
        ],
        ["Font Awesome"] =
        [
            ["font-awesome@4.7.0"],
            ["@fortawesome/fontawesome-free@5.1.0", "@fortawesome/fontawesome-free@5.15.4"],
            ["@fortawesome/fontawesome-free@6.0.0", "@fortawesome/fontawesome-free@6.7.2"],
        ],
    };

    // Any library may use a plain word such as "item" or "in". These are known as Bootstrap's.
    private static readonly string[] TellingWords = ["jumbotron", "glyphicon", "dropleft", "dropright"];

    [NpmFact]
    public void The_data_is_what_the_packages_hold()
    {
        var path = Path.Combine(Repository.Root, "src/BemGen.Core/Frameworks/Releases", KnownReleases.FileName);
        var lines = Systems
            .SelectMany(
                system => Enumerable.Range(1, system.Value.Length - 1).Reverse(),
                (system, major) => Rows(system.Key, major)
            )
            .SelectMany(rows => rows)
            .Prepend("# Written by ReleaseTests from the packages on npm. CONTRIBUTING.md says how.")
            .ToList();
        if (Environment.GetEnvironmentVariable("BEMGEN_RECORD") is not null)
        {
            File.WriteAllText(path, string.Join('\n', lines) + "\n");
        }

        Assert.Equal(lines, File.ReadAllLines(path));
    }

    [NpmFact]
    public void The_documented_markup_of_each_release_gets_no_warning()
    {
        foreach (var package in Systems.Values.SelectMany(majors => majors).SelectMany(major => major))
        {
            var release = PublishedRelease.Of(package);
            var markup = string.Join('\n', release.Examples);
            var built = new Project()
                .With("wwwroot/lib/all.css", release.Css)
                .With("wwwroot/examples.html", markup)
                .Build();
            Assert.Equal(package, package + string.Join(", ", built.Warnings));
        }
    }

    private static IEnumerable<string> Rows(string system, int major)
    {
        var packages = Systems[system][major];
        var releases = packages.Select(PublishedRelease.Of).ToList();
        var older = Systems[system][..major].SelectMany(each => each).Select(PublishedRelease.Of).ToList();
        var earlier = older.SelectMany(release => release.Classes).ToHashSet();
        var ever = releases.SelectMany(release => release.Classes).ToHashSet();
        var always = releases[0].Classes.Intersect(releases[^1].Classes).ToHashSet();
        var prefix = KnownFrameworks.All.Single(each => each.Name == system).Prefix;
        var inMarkup = releases.SelectMany(release => release.InMarkup).ToHashSet();

        // The longest of the added classes are the least likely to be a project's own too.
        var marks = always.Except(earlier).Where(name => !name.Contains('!')).Order(StringComparer.Ordinal);
        var unstyled = releases
            .SelectMany(release => release.InMarkup.Except(release.Classes))
            .Where(name => Families.Of(name) == prefix);
        var dropped = earlier
            .Except(ever)
            .Except(inMarkup)
            .Where(name => !name.StartsWithOrdinal("js-") && (name.Contains('-') || TellingWords.Contains(name)));
        return
        [
            $"release\t{system}\t{Version.Parse(packages[0].Split('@')[^1]).Major}",
            $"families\t{string.Join(' ', ever.Union(earlier).Select(Families.Of).Distinct().Order(StringComparer.Ordinal))}",
            .. marks.OrderByDescending(name => name.Length).Take(MarksKept).Select(name => $"mark\t{name}"),
            .. unstyled.Distinct().Order(StringComparer.Ordinal).Select(name => $"unstyled\t{name}"),
            .. dropped
                .Order(StringComparer.Ordinal)
                .SelectMany(name =>
                    Successors(system, name, older.Last(each => each.Classes.Contains(name)), releases[^1], always)
                ),
        ];
    }

    // The list ends with the first successor that every minor version has.
    private static List<string> Successors(
        string system,
        string name,
        PublishedRelease old,
        PublishedRelease latest,
        HashSet<string> always
    )
    {
        List<string> rows = [];
        foreach (var rule in RulesOf(system))
        {
            if (rule.Of(name) is not { } successor || !successor.Words().All(latest.Classes.Contains))
            {
                continue;
            }

            // A class that sets much less than the old one changes the page. Newer icons set a custom property alone.
            var properties = successor.Words().SelectMany(latest.PropertiesOf).ToList();
            var before = old.PropertiesOf(name).ToList();
            var setsAsMuch = properties is [] || before.Count(properties.Contains) * 4 >= before.Count * 3;
            rows.Add($"{(setsAsMuch && !rule.IsNear ? "renamed" : "replaced")}\t{name}\t{successor}");
            if (successor.Words().All(always.Contains))
            {
                return rows;
            }
        }

        return [$"dropped\t{name}"];
    }

    // An icon that moved to another style needs that style's class too, in place of fa.
    private static SuccessorRule[] RulesOf(string system) =>
        SuccessorRule.BySystem.GetOrAdd(system, _ =>
            [
                .. from shim in PublishedRelease.Of("@fortawesome/fontawesome-free@5.15.4").Shims()
                where shim.New is not null
                select new SuccessorRule(shim.Old, $"{shim.Style} {shim.New}".Trim(), IsNear: shim.Style is not null),
            ]
        );
}
