using BemGen.Catalogs;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>What can be said of one stylesheet: BEM003 to BEM005, BEM007 and BEM008.</summary>
internal static class SheetChecks
{
    private const string CompiledCss = "give BemGen the compiled CSS too.";

    /// <summary>BEM003 for what has no stylesheet to be reported in.</summary>
    public static IEnumerable<Finding> CheckProject(ProjectStyles styles)
    {
        var pastLimit = styles
            .FirstDropped.Where(dropped => dropped.Fact.File.Kind == InputKind.Asset)
            .Select(dropped => PastLimit(dropped, styles));
        var unusable = styles.Manifest.Unusable.Select(path =>
            $"The stylesheet {Escape.Literal(path)} was not read: "
            + "the compiler cannot be given a name with a line break, a quote or a backslash. Rename it."
        );
        var empty = styles.Manifest.EmptyIncludes.Select(pattern =>
            $"The BemStyles pattern '{pattern}' matches no file. "
            + (pattern.Contains("node_modules") ? "Run 'npm install' before the build." : "Correct it, or take it out.")
        );
        return pastLimit
            .Concat(unusable)
            .Concat(empty)
            .Select(message => new Finding(DiagnosticKinds.Unreadable, null, default, message));
    }

    public static IEnumerable<Finding> Check(ProjectSheet sheet, ProjectStyles styles, CancellationToken cancellation)
    {
        if (sheet.IsIgnored)
        {
            return [];
        }

        var found = Unreadable(sheet, styles, cancellation);
        if (sheet.IsLinted)
        {
            found = found.Concat(Unresolved(sheet, styles)).Concat(Misplaced(sheet));
        }

        return found.Select(each => new Finding(each.Rule, sheet.File.FullPath, each.Span, each.Message));
    }

    private static string PastLimit(DroppedClass dropped, ProjectStyles styles) =>
        dropped.IsPastBuilders
            ? FormattableString.Invariant(
                $"The project has more than {styles.Manifest.MaxBuilders:N0} blocks and elements with members, "
            )
                + "each of which is a type to compile, "
                + $"so {dropped.Fact.File.DisplayPath} and every larger stylesheet were left out. "
                + "Remove from BemStyles what need not be typed, or raise BemMaxBuilders."
            : $"The catalog '{dropped.Fact.File.Settings.Catalog}' passes its limit of "
                + $"{Limits.Format(Limits.ClassesInCatalog)} classes or {Limits.Format(Limits.NameTextInCatalog)} characters of names, "
                + $"so '{dropped.Fact.Class}' and those after it were left out. Split it over several catalogs.";

    private static IEnumerable<(DiagnosticKind Rule, TextSpan Span, string Message)> Unreadable(
        ProjectSheet sheet,
        ProjectStyles styles,
        CancellationToken cancellation
    )
    {
        foreach (
            var problem in sheet.Problems.Where(problem =>
                problem.Kind is ProblemKind.Unreadable or ProblemKind.WrongDirective
            )
        )
        {
            yield return (DiagnosticKinds.Unreadable, problem.Span, problem.Detail + ".");
        }

        foreach (var dropped in styles.FirstDropped.Where(dropped => dropped.Fact.File.FullPath == sheet.File.FullPath))
        {
            var span = sheet.Classes.FirstOrDefault(found => found.Name == dropped.Fact.Class)?.Span ?? default;
            yield return (DiagnosticKinds.Unreadable, span, PastLimit(dropped, styles));
        }

        if (sheet.IsCompiledFromInput)
        {
            yield break;
        }

        foreach (var comment in sheet.Enums)
        {
            if (EnumFaults.FindFault(comment, sheet.File, styles, cancellation) is { } fault)
            {
                yield return (DiagnosticKinds.Unreadable, comment.Span, fault);
            }
        }
    }

    private static IEnumerable<(DiagnosticKind, TextSpan, string)> Unresolved(ProjectSheet sheet, ProjectStyles styles)
    {
        if (sheet is { IsSource: true, HasTwin: true })
        {
            yield break;
        }

        foreach (var import in styles.Unresolved.MissingFrom(sheet))
        {
            yield return (
                DiagnosticKinds.NeedsCompiler,
                import.Span,
                $"The import '{import.Url}' was not found, so its classes and mixins are unknown. "
                    + "Install its package, or add its folder as a BemLoadPath item."
            );
        }

        foreach (var (kind, span, text) in sheet.Problems)
        {
            if (kind == ProblemKind.NeedsCompiler)
            {
                yield return (
                    DiagnosticKinds.NeedsCompiler,
                    span,
                    $"Only the Sass or Less compiler can resolve '{text}', so its classes have no members. "
                        + $"To get them, {CompiledCss}"
                );
            }
            else if (kind == ProblemKind.Guessed)
            {
                yield return (
                    DiagnosticKinds.NeedsCompiler,
                    span,
                    $"Only the Sass or Less compiler can decide '{text}', "
                        + "so the classes under it have members that may have no rule. "
                        + "To be sure, type the compiled CSS in its place."
                );
            }
        }
    }

    private static IEnumerable<(DiagnosticKind, TextSpan, string)> Misplaced(ProjectSheet sheet)
    {
        if (sheet.File.Misfit is { } wanted)
        {
            yield return (
                DiagnosticKinds.Misplaced,
                default,
                $"'{sheet.File.DisplayPath}' does not fit {wanted}. Rename or move it, or set the level's Scheme or Naming."
            );
        }

        foreach (var (kind, span, detail) in sheet.Problems)
        {
            if (kind == ProblemKind.ParentSuffix)
            {
                yield return (
                    DiagnosticKinds.ParentSuffix,
                    span,
                    $"'{detail}' makes no class: plain CSS does not join & with a suffix. "
                        + "Write the class in full, or use SCSS."
                );
            }
            else if (kind == ProblemKind.OutsideDefinition)
            {
                yield return (DiagnosticKinds.OutsideDefinition, span, detail + ".");
            }
        }
    }
}
