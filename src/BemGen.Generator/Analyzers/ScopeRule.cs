using BemGen.Analyzers.Knowledge;
using BemGen.Analyzers.Markup;
using BemGen.Catalogs;
using BemGen.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>BEM104: a class whose every rule CSS isolation ties to another component.</summary>
internal sealed class ScopeRule(ProjectStyles styles, ClassChecker checker, AnalyzerOptions options)
{
    private readonly string[] _catalogs = [.. styles.Manifest.Catalogs];

    private readonly Lazy<ILookup<string, AdditionalText>> _files =
        new(() => options.AdditionalFiles.ToLookup(file => ProjectPath.Normalize(file.Path), StringComparer.OrdinalIgnoreCase));

    public void Check(AdditionalText file, MarkupFile markup, ClassAttribute attribute, List<Finding> findings, CancellationToken cancellation)
    {
        if (!styles.HasScopedSheet)
        {
            return;
        }

        void Report(IEnumerable<(string Class, TextSpan Span)> classes) => findings.AddRange(
            (from used in classes
             let sheet = ForeignSheet(used.Class, file, attribute.Component, cancellation)
             where sheet is not null
             select new Finding(Rules.OutOfScope, used.Span, used.Class, sheet.File.DisplayPath)).Take(1));

        foreach (var word in attribute.Words.Where(word => word.IsWhole && IsScoped(word.Text)))
        {
            Report([(word.Text, word.Span)]);
        }

        foreach (var code in attribute.Code)
        {
            for (var at = code.Start; at < code.End;)
            {
                var end = markup.Text.SkipIdentifier(at);
                if (markup.Text.At(end) == '.' && markup.Text[at..end] is var catalog && _catalogs.Contains(catalog))
                {
                    Report(TypedClasses(markup.Text, at, catalog, cancellation));
                }

                at = end > at ? end : RazorCode.SkipToken(markup.Text, at);
            }
        }
    }

    private bool IsScoped(string name) => styles.PlacesOf(name).Any(place => place.Sheet.Owner is not null);

    // By the text of the chain, because only the text says which attribute it stands in.
    private List<(string Class, TextSpan Span)> TypedClasses(string text, int start, string catalog, CancellationToken cancellation)
    {
        List<(string, TextSpan)> classes = [];
        Entity? entity = null;
        for (var at = start + catalog.Length; text.At(at) == '.' && classes.Count < Limits.Nesting;)
        {
            var end = text.SkipIdentifier(at + 1);
            var (name, isCall) = (text[(at + 1)..end], text.At(end) == '(');
            var member = entity is null ? styles.Members(cancellation).Block(catalog, name)
                : isCall ? entity.Flags.FirstOrDefault(flag => flag.Name == name)
                : (Member?)entity.Elements.FirstOrDefault(element => element.Name == name);
            if (member is Entity reached)
            {
                (entity, classes) = (reached, [(reached.Class, TextSpan.FromBounds(start, end))]);
            }
            else if (member is not null)
            {
                classes.Add((member.Class, TextSpan.FromBounds(at + 1, end)));
            }
            else if (entity is null || !isCall)
            {
                break;
            }

            at = isCall ? RazorCode.SkipGroup(text, end) : end;
        }

        return classes;
    }

    private ProjectSheet? ForeignSheet(string name, AdditionalText file, string? component, CancellationToken cancellation)
    {
        // A class that stands only among a selector's ancestors may be on any element of the page.
        var places = styles.PlacesOf(name);
        if (places.Any(place => place.Class.IsDeep || place.Sheet.Owner is not { } owner || Reaches(owner, file, component))
            || !places.Any(place => place.Class.IsSubject)
            || checker.IsInLibrary(name)
            || checker.Outside.Defines(name, cancellation))
        {
            return null;
        }

        // A plain word such as nav-item may be Bootstrap's too, where that comes from another host.
        var isPlain = styles.Vocabulary.Find(name) is not { } known || styles.Vocabulary.ClassesOf(known.Parts.Block).Count() == 1;
        return isPlain && checker.Outside.HasRemote(cancellation) ? null : places.OrderBy(place => !place.Sheet.IsSource).First().Sheet;
    }

    // A component that is handed a class puts it on an element of its own.
    private bool Reaches(string owner, AdditionalText file, string? component) =>
        owner.Equals(ProjectPath.Normalize(file.Path), StringComparison.OrdinalIgnoreCase)
        || (component is not null && $".{component}".EndsWith($".{ProjectPath.FileName(ProjectPath.WithoutExtension(owner))}", StringComparison.Ordinal))
        || (CssScope(file) is { } scope && _files.Value[owner].Any(other => CssScope(other) == scope));

    private string? CssScope(AdditionalText file) =>
        options.AnalyzerConfigOptionsProvider.GetOptions(file).TryGetValue("build_metadata.AdditionalFiles.CssScope", out var scope) && scope.Length > 0 ? scope : null;
}
