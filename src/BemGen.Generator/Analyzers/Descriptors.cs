using System.Collections.Immutable;
using BemGen.Checks;
using Microsoft.CodeAnalysis;

namespace BemGen.Analyzers;

/// <summary>The rules and findings of Core as Roslyn's diagnostics.</summary>
internal static class Descriptors
{
    private static readonly Dictionary<Rule, DiagnosticDescriptor> ByRule = Rules.All.ToDictionary(
        rule => rule,
        Describe
    );

    public static DiagnosticDescriptor Of(Rule rule) => ByRule[rule];

    public static Diagnostic ToDiagnostic(this Finding finding, Location location)
    {
        var properties = ImmutableDictionary<string, string?>.Empty;
        var withFix =
            finding.Replacement is { } text && location.IsInSource ? properties.Add(Fix.Replacement, text) : properties;
        return Diagnostic.Create(Of(finding.Rule), location, withFix, finding.Message);
    }

    private static DiagnosticDescriptor Describe(Rule rule)
    {
        var severity = rule.Severity switch
        {
            Severity.Hidden => DiagnosticSeverity.Hidden,
            Severity.Info => DiagnosticSeverity.Info,
            Severity.Warning => DiagnosticSeverity.Warning,
            _ => DiagnosticSeverity.Error,
        };
        string[] tags =
            rule.Stages == Stages.WholeProject ? [WellKnownDiagnosticTags.CompilationEnd] : [];
        return new DiagnosticDescriptor(
            rule.Id,
            rule.Title,
            "{0}",
            rule.Category,
            severity,
            isEnabledByDefault: true,
            customTags: tags
        );
    }
}
