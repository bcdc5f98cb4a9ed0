using System.Collections.Immutable;
using BemGen.Checks;
using Microsoft.CodeAnalysis;

namespace BemGen.Analyzers;

/// <summary>Turns Core's diagnostic kinds and findings into Roslyn's descriptors and diagnostics.</summary>
internal static class Descriptors
{
    private static readonly Dictionary<DiagnosticKind, DiagnosticDescriptor> ByKind = DiagnosticKinds
        .All.Append(DiagnosticKinds.SharedStableName)
        .Append(DiagnosticKinds.AwkwardSetting)
        .ToDictionary(kind => kind, Describe);

    public static DiagnosticDescriptor ForKind(DiagnosticKind kind) => ByKind[kind];

    public static Diagnostic ToDiagnostic(this Finding finding, Location location)
    {
        var properties = ImmutableDictionary<string, string?>.Empty;
        var withFix =
            finding.Replacement is { } text && location.IsInSource && finding.ReplacedSpan == finding.Span
                ? properties.Add(Fix.Replacement, text)
                : properties;
        return Diagnostic.Create(ForKind(finding.Kind), location, withFix, finding.Message);
    }

    private static DiagnosticDescriptor Describe(DiagnosticKind kind)
    {
        var severity = kind.Severity switch
        {
            Severity.Hidden => DiagnosticSeverity.Hidden,
            Severity.Info => DiagnosticSeverity.Info,
            Severity.Warning => DiagnosticSeverity.Warning,
            _ => DiagnosticSeverity.Error,
        };
        string[] tags = kind.Stages == Stages.WholeProject ? [WellKnownDiagnosticTags.CompilationEnd] : [];
        return new DiagnosticDescriptor(
            kind.Id,
            kind.Title,
            "{0}",
            kind.Category,
            severity,
            isEnabledByDefault: true,
            customTags: tags
        );
    }
}
