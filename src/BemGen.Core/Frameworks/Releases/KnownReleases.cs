using System.Globalization;

namespace BemGen.Frameworks;

/// <summary>Reads releases.tsv, which a test writes from the design systems' packages.</summary>
internal static class KnownReleases
{
    public const string FileName = "releases.tsv";

    private static readonly Lazy<ILookup<string, Release>> BySystem = new(Read);

    /// <summary>The newest first.</summary>
    public static IEnumerable<Release> Of(string system) => BySystem.Value[system];

    private static ILookup<string, Release> Read()
    {
        using var reader = new StreamReader(typeof(KnownReleases).Assembly.GetManifestResourceStream(FileName));
        List<Release> releases = [];
        while (reader.ReadLine()?.Split('\t') is { } row)
        {
            if (row is ["release", var system, var major])
            {
                releases.Add(new Release(system, int.Parse(major, CultureInfo.InvariantCulture)));
            }
            else if (releases is [.., var release])
            {
                Add(row, release);
            }
        }

        return releases.ToLookup(release => release.System);
    }

    private static void Add(string[] row, Release release)
    {
        switch (row)
        {
            case ["mark", var name]:
                release.Marks.Add(name);
                break;
            case ["families", var words]:
                release.Families.AddRange(words.Words());
                break;
            case ["unstyled", var name]:
                release.Unstyled.Add(name);
                break;
            case ["dropped", var name]:
                release.Dropped[name] = [];
                break;
            case ["renamed" or "replaced", var name, var classes]:
                release.Dropped.GetOrAdd(name, _ => []).Add(new Successor(classes, IsExact: row[0] == "renamed"));
                break;
        }
    }
}
