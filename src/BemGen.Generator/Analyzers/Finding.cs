using Microsoft.CodeAnalysis;

namespace BemGen.Analyzers;

/// <summary>A diagnostic before it is tied to its file.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, TextSpan Span, params object[] Arguments);
