using System.Text.RegularExpressions;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>Tells whether a component's parameter takes a builder as the same text that a literal gave it.</summary>
internal sealed class StringParameters(IReadOnlyList<Document> documents)
{
    // These call ToString() on the value of "class".
    private static readonly string[] BlazorComponents =
    [
        "NavLink",
        "EditForm",
        "InputText",
        "InputTextArea",
        "InputNumber",
        "InputDate",
        "InputCheckbox",
        "InputSelect",
        "InputRadio",
        "InputFile",
        "ValidationMessage",
        "ValidationSummary",
    ];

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
            return BlazorComponents.Contains(name)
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
