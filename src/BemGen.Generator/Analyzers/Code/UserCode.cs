using BemGen.Analyzers.Markup;
using BemGen.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers.Code;

/// <summary>The parts of a syntax tree that a person wrote: all of a .cs file, and what <c>#line</c> maps to a Razor file.</summary>
internal sealed class UserCode(SemanticModelAnalysisContext context)
{
    private readonly SyntaxTree _tree = context.SemanticModel.SyntaxTree;

    private string Text => field ??= _tree.GetText(context.CancellationToken).ToString();

    private List<TextSpan> Regions => field ??= !context.IsGeneratedCode ? [new TextSpan(0, Text.Length)] : IsOurs ? [] : MappedRegions();

    private bool IsOurs => _tree.FilePath.Contains($"{nameof(BemGen)}.{nameof(BemGenerator)}");

    public IEnumerable<SyntaxToken> Tokens() => Regions.SelectMany(region => _tree.GetRoot(context.CancellationToken).DescendantTokens(region.ToRoslyn()));

    /// <summary>The calls of methods with one of these names. They are found in the text, which spares walking trees that have none.</summary>
    public IEnumerable<InvocationExpressionSyntax> Calls(IEnumerable<string> names)
    {
        foreach (var region in Regions)
        {
            foreach (var name in names)
            {
                for (var at = region.Start; (at = Text.IndexOf(name, at, region.End - at, StringComparison.Ordinal)) >= 0; at += name.Length)
                {
                    if (Text.At(Text.SkipSpace(at + name.Length)) == '(' && CallAt(at, name) is { } call)
                    {
                        yield return call;
                    }
                }
            }
        }
    }

    /// <summary>Whether a comment in the Razor file that the code came from silences it.</summary>
    public bool IsIgnored(Location location)
    {
        if (!context.IsGeneratedCode || location.GetMappedLineSpan() is not { HasMappedPath: true } mapped)
        {
            return false;
        }

        var path = ProjectPath.Normalize(mapped.Path);
        if (context.Options.AdditionalFiles.FirstOrDefault(file => ProjectPath.Normalize(file.Path) == path) is not { } razor
            || MarkupFile.Of(razor, context.CancellationToken) is not { } markup
            || razor.GetText(context.CancellationToken)?.Lines is not { } lines)
        {
            return true;
        }

        return markup.IsIgnored || markup.IgnoredTags.Select(span => lines.GetLinePositionSpan(span.ToRoslyn())).Any(tag => tag.Start <= mapped.StartLinePosition && mapped.StartLinePosition < tag.End);
    }

    private InvocationExpressionSyntax? CallAt(int position, string name) =>
        _tree.GetRoot(context.CancellationToken).FindToken(position) is var token && token.SpanStart == position && token.Text == name
        && token.Parent?.Parent is (MemberAccessExpressionSyntax or MemberBindingExpressionSyntax) and { Parent: InvocationExpressionSyntax call }
            ? call
            : null;

    private List<TextSpan> MappedRegions()
    {
        const string Directive = "\n#line ";
        List<TextSpan> regions = [];
        for (var at = Text.After(0, Directive); at < Text.Length;)
        {
            var next = Text.After(at, Directive);
            if (Text[at] == '(' || char.IsDigit(Text[at]))
            {
                regions.Add(TextSpan.FromBounds(Math.Min(Text.SkipLine(at), next), next));
            }

            at = next;
        }

        return regions;
    }
}
