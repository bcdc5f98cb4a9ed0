using BemGen.Facts;

namespace BemGen.Tool.Output;

/// <summary>Bytes of source, with the parts that can match only through an unused or an unsure class.</summary>
internal sealed class ReportWeight
{
    public int All { get; private set; }

    public int Dead { get; private set; }

    public int Unsure { get; private set; }

    public void Add(int bytes, Usage usage)
    {
        All += bytes;
        Dead += usage == Usage.Unused ? bytes : 0;
        Unsure += usage == Usage.Unsure ? bytes : 0;
    }
}

/// <summary>A place is a file's number and a line.</summary>
internal sealed record ReportFinding(string Id, string Severity, string Message, int[] Place);

/// <summary>A rule without its selectors, which differ from class to class.</summary>
internal sealed record ReportRule(IReadOnlyList<string> Conditions, List<string> Statements, int[] Place);

/// <summary>The selectors of one rule that have a class.</summary>
internal sealed record ReportSelectors(int Rule, List<string> Selectors);

internal sealed record ReportBlock(string Project, string Name)
{
    public ReportWeight Weight { get; } = new();

    public List<ReportClass> Classes { get; } = [];
}

/// <summary>A class of an own stylesheet, or a name that the project only writes.</summary>
/// <param name="Name">The class.</param>
/// <param name="Kind">Block, element or modifier.</param>
/// <param name="Usage">As <c>why</c> says it. Null for a name with no own rule.</param>
internal sealed record ReportClass(string Name, string Kind, string? Usage)
{
    /// <summary>The verdict as a sentence. For a name with no own rule, what is known of its rules.</summary>
    public string? Reason { get; init; }
    public string? NextStep { get; init; }

    public int[]? ReasonPlace { get; init; }

    public int[]? Place { get; init; }

    public bool HasOthersRule { get; init; }
    public string? Comment { get; set; }

    /// <summary>Shown for a class that a mixin or a loop makes, which has no rule of its own to show.</summary>
    public string? Declarations { get; set; }

    public int Bytes { get; set; }

    public List<ReportSelectors> Rules { get; } = [];

    /// <summary>Three numbers for each: its place, and how it is used.</summary>
    public List<int> Uses { get; } = [];

    public List<ReportFinding> Findings { get; } = [];
}
