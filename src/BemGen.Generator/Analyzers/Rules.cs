using Microsoft.CodeAnalysis;

namespace BemGen.Analyzers;

/// <summary>Every diagnostic of the compiler's side. docs/diagnostics.md has a section for each.</summary>
internal static class Rules
{
    private const string Stylesheet = "BemGen.Stylesheet";
    private const string Usage = "BemGen.Usage";
    private const string Project = "BemGen.Project";

    public static readonly DiagnosticDescriptor BrokenName = new(
        "BEM001", "A class name breaks the convention", "'{0}' {1}. {2}.",
        Stylesheet, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor SharedName = new(
        "BEM002", "Classes would share a C# name", "{0} would share the C# name '{1}', so they are named {2}. Rename all but one of the classes.",
        Stylesheet, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Unreadable = new(
        "BEM003", "Part of a stylesheet cannot be read", "{0}",
        Stylesheet, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NeedsCompiler = new(
        "BEM004", "A selector needs the Sass or Less compiler",
        "Only the Sass or Less compiler can resolve '{0}', so its classes have no members. To get them, give BemGen the compiled CSS too.",
        Stylesheet, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ParentSuffix = new(
        "BEM005", "A suffix after & makes no class in plain CSS",
        "'{0}' makes no class: plain CSS does not join & with a suffix. Write the class in full, or use SCSS.",
        Stylesheet, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Unused = new(
        "BEM006", "A class is not used", "No markup or code of this project uses '{0}'. Remove its rules, or put /* bem-ignore */ above them if something else does.",
        Stylesheet, DiagnosticSeverity.Info, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.CompilationEnd);

    public static readonly DiagnosticDescriptor Misplaced = new(
        "BEM007", "A stylesheet does not fit its level's scheme", "'{0}' does not fit {1}. Rename or move it, or set the level's Scheme or Naming.",
        Stylesheet, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor WrongSetting = new(
        "BEM009", "A setting is wrong", "{0}",
        Project, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnknownClass = new(
        Fix.UnknownClassId, "A class is in no stylesheet", "'{0}' is in no stylesheet{1}",
        Usage, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MissingBase = new(
        "BEM102", "A modifier stands without its base class", "The modifier '{0}' stands without '{1}', which has the styles that it modifies. Add '{1}'.",
        Usage, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor TwoValues = new(
        "BEM103", "A key has two values", "'{0}' and '{1}' are both values of the key '{2}'. Keep one.",
        Usage, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor OutOfScope = new(
        "BEM104", "A class belongs to another component's scoped stylesheet",
        "'{0}' is defined only in {1}, whose styles do not reach this file. Move the rule to a global stylesheet, or put it after ::deep.",
        Usage, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CouldBeTyped = new(
        Fix.CouldBeTypedId, "A literal class list could be typed", "This class list could be typed: {0}",
        Usage, DiagnosticSeverity.Hidden, isEnabledByDefault: true);
}
