using System.Text.RegularExpressions;
using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>Tells whether a component's parameter takes a builder as the same text that a literal gave it.</summary>
internal sealed class StringParameters(IReadOnlyList<Document> documents)
{
    private ILookup<string, Document> ByComponent =>
        field ??= documents
            .Where(document => document.Kind is DocumentKind.Component or DocumentKind.CSharp)
            .DistinctByKey(document => document.Path)
            .ToLookup(document => ProjectPath.FileName(document.Path).Split('.')[0]);

    public bool HasSourceOf(Tag tag) => ByComponent.Contains(tag.ShortName);

    public bool TakesText(Tag tag, string parameter)
    {
        var name = tag.ShortName;
        if (!ByComponent.Contains(name))
        {
            // These call ToString() on the value of "class".
            return KnownFrameworks.ElementOf(name) is not null
                && (parameter.Equals("class", StringComparison.OrdinalIgnoreCase) || parameter == "ActiveClass");
        }

        // Components of one name may lie in several folders, and each must have the parameter.
        var declaration = new Regex(
            $@"\[Parameter\b[^;{{}}]*\bpublic\s+(?:required\s+|virtual\s+)?string\??\s+(?i:{Regex.Escape(parameter)})\s*\{{"
        );
        return ByComponent[name]
            .GroupBy(document => ProjectPath.Folder(document.Path))
            .All(files => files.Any(document => declaration.IsMatch(document.Text)));
    }
}
