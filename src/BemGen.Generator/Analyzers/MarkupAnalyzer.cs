using BemGen.Analyzers.Knowledge;
using BemGen.Analyzers.Markup;
using BemGen.Analyzers.Words;
using BemGen.Catalogs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>Checks the class attributes of each .razor and .cshtml file: BEM101 to BEM104.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MarkupAnalyzer() : BemAnalyzer(Rules.UnknownClass, Rules.MissingBase, Rules.TwoValues, Rules.OutOfScope)
{
    protected override void Start(CompilationStartAnalysisContext context, ProjectStyles styles)
    {
        var checker = new ClassChecker(styles, context.Compilation, context.Options);
        var scopes = new ScopeRule(styles, checker, context.Options);
        context.RegisterAdditionalFileAction(action =>
        {
            var (file, cancellation) = (action.AdditionalFile, action.CancellationToken);
            if (MarkupFile.Of(file, cancellation) is not { } markup)
            {
                return;
            }

            List<Finding> findings = [];
            foreach (var attribute in markup.CheckedAttributes)
            {
                cancellation.ThrowIfCancellationRequested();
                Check(attribute, checker, styles, findings, cancellation);
                scopes.Check(file, markup, attribute, findings, cancellation);
            }

            Report(action, findings);
        });
    }

    private static void Check(ClassAttribute attribute, ClassChecker checker, ProjectStyles styles, List<Finding> findings, CancellationToken cancellation)
    {
        List<(ClassWord Word, KnownClass Class)>? modifiers = null;
        List<string>? meant = null;
        foreach (var word in attribute.Words)
        {
            if (!word.IsWhole)
            {
                continue;
            }

            if (checker.Find(word.Text) is { Parts.Modifier: not null } modifier)
            {
                (modifiers ??= []).Add((word, modifier));
            }
            else if (checker.Check(word.Text, cancellation) is { } mistake)
            {
                findings.Add(new Finding(Rules.UnknownClass, word.Span, word.Text, mistake.Explanation));
                (meant ??= []).Add(mistake.Meant ?? "");
            }
        }

        // A component adds its own base class, and an expression may.
        if (modifiers is not null && attribute is { Component: null, Code.Count: 0 } && attribute.Words.All(word => word.IsWhole))
        {
            var present = new HashSet<string>(attribute.Words.Select(word => word.Text).Concat(meant ?? []));
            findings.AddRange(modifiers
                .Where(modifier => checker.Find(modifier.Class.Base) is { IsStyled: true } && present.Add(modifier.Class.Base))
                .Select(modifier => new Finding(Rules.MissingBase, modifier.Word.Span, modifier.Word.Text, modifier.Class.Base)));
        }

        if (modifiers is { Count: > 1 })
        {
            findings.AddRange(TwoValues(modifiers, styles));
        }
    }

    // Values in two alternatives are never there together, and one that is only sometimes there may be meant to win.
    private static IEnumerable<Finding> TwoValues(List<(ClassWord Word, KnownClass Class)> modifiers, ProjectStyles styles) =>
        (from modifier in modifiers
         from key in KeysOf(modifier.Class, styles)
         group modifier.Word by (modifier.Class.Base, Key: key, modifier.Word.Branch) into values
         let first = values.First()
         from other in values.Where(word => word.Text != first.Text).Take(1)
         select new Finding(Rules.TwoValues, other.Span, first.Text, other.Text, values.Key.Key)).DistinctBy(finding => finding.Span);

    private static IEnumerable<string> KeysOf(KnownClass modifier, ProjectStyles styles) => styles.Enums
        .Where(comment => comment.Patterns.Any(pattern => EnumFact.Match(pattern, modifier.Name) is not null))
        .Select(comment => comment.Key)
        .Concat(modifier.Parts is { Modifier: { } key, Value: not null } ? [key] : []);
}
