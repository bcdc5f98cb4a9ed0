using BemGen.Css;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Edits;

/// <summary>Adds an empty rule for a class to its block's stylesheet, nested if that file nests its own.</summary>
internal static class MissingRule
{
    /// <summary>Null where the project has no stylesheet of its own for the block.</summary>
    public static FileChange? Add(OpenProject project, string name)
    {
        if (project.Facts.Known.AsChild(name) is not { } child || !name.All(CssText.IsNameChar))
        {
            return null;
        }

        bool IsOfBlock(ClassOccurrence place) => child.Convention.Split(place.Name).Block == child.Parts.Block;
        var sheet = project
            .Styles.Inputs.Where(each => each.IsLinted && each.Occurrences.Any(IsOfBlock))
            .OrderByDescending(each => each.Occurrences.Count(IsOfBlock))
            .FirstOrDefault();
        if (sheet is null)
        {
            return null;
        }

        var text = sheet.Text;
        var layout = new Layout(text, Dialects.FromPath(sheet.File.FullPath) == Dialect.Sass);
        var nests = sheet.IsSource && sheet.Occurrences.Any(place => text[place.Span.Start] == '&');
        var parents = sheet.Occurrences.Where(place =>
            nests && (place.Name == child.Base || place.Name == child.Parts.Block) && layout.IsAlone(place.Span)
        );
        var nested = parents
            .OrderByDescending(place => place.Name.Length)
            .Select(parent => layout.Inside(parent.Span, "&" + name[parent.Name.Length..]))
            .FirstOrDefault();
        var change = new FileChange(sheet.File.FullPath, text);
        change.Add(nested ?? layout.AtEnd("." + name));
        return change;
    }

    /// <summary>How a file lays its rules out.</summary>
    private sealed class Layout(string text, bool isIndented)
    {
        private readonly string _newline = text.Contains("\r\n") ? "\r\n" : "\n";

        private string Step =>
            text.Split('\n')
                .Select(line => line[..line.SkipWhile(0, c => c is ' ' or '\t')])
                .FirstOrDefault(indent => indent.Length > 0 && indent != " ")
            ?? "  ";

        public bool IsAlone(TextSpan selector)
        {
            var before = text.At(text.SkipBackWhile(selector.Start, c => c is ' ' or '\t') - 1);
            var after = text.At(text.SkipWhile(selector.End, c => c is ' ' or '\t'));
            var followsComma = text.At(text.SkipBackWhile(selector.Start, char.IsWhiteSpace) - 1) == ',';
            var opensBlock = isIndented ? after is '\n' or '\r' : text.At(text.SkipSpace(selector.End)) == '{';
            return text[selector.Start] is '.' or '&'
                && before is '\0' or '\n' or '\r' or '{' or '}' or ';'
                && !followsComma
                && opensBlock;
        }

        public TextEdit? Inside(TextSpan parent, string selector)
        {
            var lineStart = text.SkipBackWhile(parent.Start, c => c is not ('\n' or '\r'));
            var indent = text[lineStart..text.SkipWhile(lineStart, c => c is ' ' or '\t')];
            var close = isIndented
                ? EndOfIndented(parent.End, indent.Length)
                : Prelude.Skip(text, text.SkipSpace(parent.End), text.Length) - 1;
            var end = text.SkipBackWhile(close, char.IsWhiteSpace);

            // The last declaration of a block needs no semicolon until something follows it.
            var lastLine = text[text.SkipBackWhile(end, c => c != '\n')..end];
            var isEnded = isIndented || text[end - 1] is ';' or '{' or '}' or '/' || lastLine.Contains("//");
            var rule = $"{(isEnded ? "" : ";")}{_newline}{_newline}{Rule(selector, indent + Step)}";
            return isIndented
                ? new TextEdit(new TextSpan(end, 0), rule)
                : new TextEdit(TextSpan.FromBounds(end, close), rule + _newline + indent);
        }

        public TextEdit AtEnd(string selector) =>
            new(
                new TextSpan(text.Length, 0),
                $"{(text.EndsWithOrdinal("\n") ? "" : _newline)}{_newline}{Rule(selector, "")}{_newline}"
            );

        // The indented syntax has no empty block, so the rule gets a declaration to replace.
        private string Rule(string selector, string indent) =>
            isIndented
                ? $"{indent}{selector}{_newline}{indent}{Step}color: inherit"
                : $"{indent}{selector} {{{_newline}{indent}}}";

        private int EndOfIndented(int at, int indent)
        {
            do
            {
                at = text.SkipSpace(text.SkipLine(at));
            } while (at < text.Length && at - text.SkipBackWhile(at, c => c is ' ' or '\t') > indent);
            return at;
        }
    }
}
