using System.Text.RegularExpressions;

namespace BemGen.Frameworks;

/// <summary>One major version of a design system, with the classes of older versions that it lacks.</summary>
/// <param name="System">As a message names it.</param>
/// <param name="Major">Its version.</param>
/// <param name="Marks">Classes, with spaces between them, that no older version has. All of them together show this one.</param>
/// <param name="Dropped">The classes that it lacks, with white space between them.</param>
/// <param name="Successors">Those of the successors that each of its minor versions has.</param>
internal sealed record Release(string System, int Major, string Marks, string Dropped, string Successors)
{
    private HashSet<string> Names => field ??= [.. Dropped.Words()];

    public bool Lacks(string name) => Names.Contains(name);

    public bool Has(string successor) => successor.Words().All(Successors.Words().Contains);
}

/// <summary>What took the place of some dropped classes.</summary>
/// <param name="Old">A regular expression for the whole name.</param>
/// <param name="New">The new classes, in which <c>$1</c> is the first group.</param>
internal sealed record Successor(string Old, string New)
{
    /// <summary>Null for a name that it is not about.</summary>
    public string? Of(string name) =>
        Regex.Match(name, $"^(?:{Old})$", RegexOptions.CultureInvariant) is { Success: true } match
            ? match.Result(New)
            : null;
}
