using BemGen.Checks;
using BemGen.Css;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM013: compiled CSS whose classes differ from those of its source.</summary>
internal static class StaleOutput
{
    private const int MostNamed = 3;

    public static IEnumerable<Finding> In(ProjectSheet css, ProjectStyles styles)
    {
        if (css.CompiledFrom is not { IsLinted: true } source || css.IsPartlyUnread)
        {
            yield break;
        }

        var sources = Graphs.Reach([source], [], styles.ImportsOf);
        if (sources.Exists(each => !IsReadExactly(each, styles)))
        {
            yield break;
        }

        var classes = sources.SelectMany(each => each.Classes).ToList();
        var compiled = css.Classes.Select(found => found.Name).ToList();
        var lacking = Describe(
            "lacks",
            classes.Where(found => found.IsWritten).Select(found => found.Name).Except(compiled)
        );
        var surplus = Describe("still has", compiled.Except(classes.Select(found => found.Name)));
        if (lacking.Concat(surplus).ToList() is [_, ..] differences)
        {
            var message =
                $"{css.File.DisplayPath} is behind {source.File.DisplayPath}: it {string.Join(", and ", differences)}. Compile the source again.";
            yield return new Finding(DiagnosticKinds.BehindSource, css.File.FullPath, default, message);
        }
    }

    // An import of plain CSS may be inlined or left to the browser.
    private static bool IsReadExactly(ProjectSheet source, ProjectStyles styles) =>
        source.IsSource
        && !source.Problems.Any()
        && !source.Patterns.Any(pattern => pattern.Kind == PatternKind.Unresolved)
        && !styles.Unresolved.MissingFrom(source).Any()
        && !source.Read.Sheet.Imports.Any(import => import.Url.EndsWithIgnoreCase(".css"));

    private static IEnumerable<string> Describe(string verb, IEnumerable<string> names)
    {
        var all = names.ToList();
        var more = all.Count > MostNamed ? $" and {Limits.Format(all.Count - MostNamed)} more" : "";
        return all is [] ? [] : [$"{verb} {string.Join(", ", all.Take(MostNamed).Select(name => $"'{name}'"))}{more}"];
    }
}
