using BemGen.Analyzers.Knowledge;
using BemGen.Catalogs;
using BemGen.Css;
using BemGen.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>Reports on each stylesheet as it is typed: BEM001 to BEM005, and BEM007.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class StylesheetAnalyzer()
    : BemAnalyzer(Rules.BrokenName, Rules.SharedName, Rules.Unreadable, Rules.NeedsCompiler, Rules.ParentSuffix, Rules.Misplaced)
{
    private const string TooLarge =
        "The catalog '{0}' passes its limit of 50,000 classes or 3,000,000 characters of names, so '{1}' and those after it were left out. Split it over several catalogs.";

    protected override void Start(CompilationStartAnalysisContext context, ProjectStyles styles) => context.RegisterAdditionalFileAction(file =>
    {
        var cancellation = file.CancellationToken;
        var findings = InputManifest.IsManifest(file.AdditionalFile.Path) ? styles.FirstDropped.Where(fact => fact.File.Kind == InputKind.Asset).Select(fact => PastLimit(fact, null))
            : styles.Find(file.AdditionalFile) is { IsIgnored: false } sheet ? Unreadable(sheet, styles, cancellation).Concat(Lint(sheet, styles, cancellation))
            : [];
        Report(file, findings);
    });

    private static Finding PastLimit(ClassFact fact, ProjectSheet? sheet) => new(
        Rules.Unreadable,
        sheet?.Classes.FirstOrDefault(found => found.Name == fact.Class)?.Span ?? default,
        string.Format(null, TooLarge, fact.File.Settings.Catalog, fact.Class));

    private static IEnumerable<Finding> Unreadable(ProjectSheet sheet, ProjectStyles styles, CancellationToken cancellation) =>
        sheet.Problems.Where(problem => problem.Kind == ProblemKind.Unreadable)
            .Select(problem => new Finding(Rules.Unreadable, problem.Span, problem.Detail + "."))
            .Concat(styles.FirstDropped.Where(fact => fact.File.FullPath == sheet.File.FullPath).Select(fact => PastLimit(fact, sheet)))
            .Concat(styles.IsCompiled(sheet) ? [] : sheet.Enums.SelectMany(comment => EnumFaults.Of(comment, sheet.File, styles, cancellation)));

    private static IEnumerable<Finding> Lint(ProjectSheet sheet, ProjectStyles styles, CancellationToken cancellation)
    {
        if (!sheet.File.Lint || styles.IsCompiled(sheet))
        {
            yield break;
        }

        if (sheet.File.Misfit is { } wanted)
        {
            yield return new Finding(Rules.Misplaced, default, sheet.File.DisplayPath, wanted);
        }

        foreach (var problem in sheet.Problems)
        {
            if (problem.Kind == ProblemKind.ParentSuffix || (problem.Kind == ProblemKind.NeedsCompiler && !styles.HasCompiled(sheet)))
            {
                yield return new Finding(problem.Kind == ProblemKind.ParentSuffix ? Rules.ParentSuffix : Rules.NeedsCompiler, problem.Span, problem.Detail);
            }
        }

        var (convention, clashes) = (sheet.File.Settings.Convention, styles.Members(cancellation).Clashes);
        foreach (var (name, span) in styles.Reportable(sheet))
        {
            cancellation.ThrowIfCancellationRequested();
            if (clashes.Find((sheet.File.Settings.Catalog, name)) is { } clash)
            {
                yield return new Finding(Rules.SharedName, span, List(clash, member => member.Class), clash.Wanted, List(clash, member => member.Name));
            }

            // Each further name would take as long again.
            if (convention.Grammar.Words.HasTimedOut || NameFault.Of(name, convention) is not { } fault)
            {
                continue;
            }

            yield return convention.Grammar.Words.HasTimedOut
                ? new Finding(Rules.Unreadable, span, $"The WordPattern takes too long on '{name}', so further names were not checked. Simplify the pattern.")
                : new Finding(Rules.BrokenName, span, name, fault.Cause, fault.WayOut);
        }
    }

    private static string List(NameClash clash, Func<Member, string> text)
    {
        const int Shown = 5;
        List<string> words = [.. clash.Members.Take(Shown).Select(member => $"'{text(member)}'"), .. clash.Members.Count > Shown ? ["others"] : Array.Empty<string>()];
        return $"{string.Join(", ", words.Take(words.Count - 1))} and {words[^1]}";
    }
}
