using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Tool.Workspaces;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace BemGen.RealApps;

/// <summary>Compares where BemGen's markup reader finds a <c>class</c> attribute with where Razor's own parser does.</summary>
internal static class RazorComparison
{
    private static readonly RazorProjectEngine Engine = RazorProjectEngine.Create(
        RazorConfiguration.Default,
        RazorProjectFileSystem.Create("/"),
        builder =>
        {
            builder.AddDirective(DirectiveDescriptor.CreateCodeBlockDirective("code"));
            builder.AddDirective(
                DirectiveDescriptor.CreateRazorBlockDirective("section", section => section.AddMemberToken())
            );

            // That pass would drop the two directives with all that they hold.
            builder.Features.Remove(
                builder.Features.First(feature => feature.GetType().Name == "DirectiveRemovalOptimizationPass")
            );
        }
    );

    public static void Run(string checkouts)
    {
        var (files, attributes, differences) = (0, 0, 0);
        foreach (
            var path in ProjectFinder
                .FilesBelow(checkouts)
                .Where(path => DocumentKinds.FromPath(path)?.IsRazor() == true)
        )
        {
            var text = File.ReadAllText(path);
            if (ByRazor(path, text) is not { } razors)
            {
                continue;
            }

            var document = Document.Read(path, text, isOwn: true, default);
            var ours = document
                .Tags.SelectMany(tag => tag.Attributes)
                .Where(each => each.Name == "class")
                .Select(each => each.Value.Start)
                .ToHashSet();
            bool IsNoTag(int position) =>
                document.IsInComment(position)
                || document.IsInString(position)
                || document.Mentions.Exists(span => span.Contains(position));

            var missed = razors
                .Except(ours)
                .Where(position => !IsNoTag(position))
                .Select(position => (position, "missed"));
            var extra = ours.Except(razors)
                .Where(position => text.HasAtIgnoreCase(position - 8, " class=\""))
                .Select(position => (position, "extra"));
            foreach (var (position, kind) in missed.Concat(extra).Take(1))
            {
                Console.WriteLine($"{kind} {path}:{new LineMap(text).LineColumnAt(position).Line + 1}");
                differences++;
            }

            (files, attributes) = (files + 1, attributes + razors.Count);
        }

        Console.WriteLine($"{differences} of {files} files differ; they have {attributes} class attributes.");
    }

    /// <summary>Where the values start. Null for a file that this version of Razor cannot parse.</summary>
    private static HashSet<int>? ByRazor(string path, string text)
    {
        const string Start = " class=\"";
        var parsed = Engine.Process(RazorSourceDocument.Create(text, path), FileKinds.Legacy, [], []);
        var root = parsed.GetDocumentIntermediateNode();
        var markup = new System.Collections.BitArray(text.Length);
        foreach (
            var span in root.FindDescendantNodes<IntermediateToken>()
                .Where(token => token.IsHtml)
                .Select(token => token.Source)
                .OfType<SourceSpan>()
        )
        {
            Enumerable.Range(span.AbsoluteIndex, span.Length).ToList().ForEach(at => markup[at] = true);
        }

        var dynamic = root.FindDescendantNodes<HtmlAttributeIntermediateNode>()
            .Where(node => node.AttributeName == "class" && node.Prefix.EndsWithOrdinal(Start))
            .Select(node => (node.Source?.AbsoluteIndex ?? 0) + node.Prefix.Length);
        var literal = Enumerable
            .Range(0, text.Length)
            .Where(at =>
                text[at] == ' ' && string.CompareOrdinal(text, at, Start, 0, Start.Length) == 0 && markup[at + 1]
            )
            .Select(at => at + Start.Length);
        return parsed.GetSyntaxTree().Diagnostics.Count > 0 ? null : [.. dynamic, .. literal];
    }
}
