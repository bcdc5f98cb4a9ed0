using BemGen.Facts;

namespace BemGen.Checks;

/// <summary>What the judge says of a class that is written somewhere. Every command only shows it.</summary>
/// <param name="Reason">Why it is right or wrong.</param>
internal sealed record Verdict(Reason Reason)
{
    /// <summary>Null where nothing speaks against the class.</summary>
    public DiagnosticKind? Kind { get; init; }

    public string Message { get; init; } = "";

    /// <summary>The near class that was likely meant.</summary>
    public string? Meant { get; init; }

    /// <summary>The slip that it is, if it is one.</summary>
    public Slip? Slip { get; init; }

    public FixSafety Safety => Slip is { Meant: [var only] } && only == Meant ? Slip.Safety : FixSafety.Offered;

    public static Verdict Quiet(string reason) => new(new Reason(reason));

    public static Verdict NoRule(string name, string cause, string advice) =>
        new(new Reason(cause))
        {
            Kind = DiagnosticKinds.UnknownClass,
            Message = $"'{name}' is in no stylesheet: {cause}. {advice}",
        };
}
