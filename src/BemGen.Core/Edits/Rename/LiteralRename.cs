using BemGen.Checks;
using BemGen.Code;
using BemGen.Hosting;
using BemGen.Markup;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>Renames a class where markup, code or a script spells it.</summary>
internal sealed class LiteralRename(NameChange change, IReadOnlyCollection<string> affected, RenamePlan plan)
{
    public void Edit(Document document, OpenProject project)
    {
        foreach (var value in document.Values.Concat(document.LooseValues(mustJoin: false)))
        {
            foreach (var word in value.Words.Where(word => IsClass(value.Evidence, word, project)))
            {
                EditWord(document, word);
            }
        }

        foreach (var built in project.Checks.BuiltClasses(document).Where(built => built.Words.Count > 0))
        {
            EditBuilt(document, built);
        }

        EmbeddedStyleRename.Edit(document, project.Manifest, change, plan);
    }

    private static bool IsClass(Evidence evidence, ClassWord word, OpenProject project) =>
        evidence switch
        {
            Evidence.Certain or Evidence.Embedded => true,
            Evidence.Likely => project.Checks.Known.HasDelimiter(word.Text)
                || project.Styles.Typed.Find(word.Text) is not null,
            _ => false,
        };

    private void EditWord(Document document, ClassWord word)
    {
        // An unknown part is replaced by a letter. Then card--@size counts as a modifier of card, and card@x does not.
        var sample = word.Text.Replace(ClassWords.Unknown, 'x');
        var typed = word.Span.In(document.Text);
        var isName =
            document.Text.At(document.Text.SkipBackWhile(word.Span.Start, char.IsWhiteSpace) - 1) is '{' or ',';
        var endsInDelimiter = word.Text[^1] is '-' or '_';
        if (isName && change.Covers(word.Text) && !document.IsInString(word.Span.Start))
        {
            // The key of { open: isOpen } or { open } needs quotes once it has a hyphen.
            var value = document.Text.At(document.Text.SkipSpace(word.Span.End)) == ':' ? "" : $": {word.Text}";
            plan.Changes.Edit(document.Path, document.Text, word.Span, $"'{change.Apply(word.Text)}'{value}");
        }
        else if (
            word.Text.StartsWithOrdinal(change.Old)
            && change.Covers(endsInDelimiter ? sample + "x" : sample)
            && typed.StartsWithOrdinal(change.Old)
        )
        {
            plan.Changes.Edit(document.Path, document.Text, word.Span with { Length = change.Old.Length }, change.New);
        }
        else if (word.Text == change.New && !change.Covers(word.Text))
        {
            plan.Refuse(
                document.Path,
                document.Text,
                word.Span,
                $"'{change.New}' is in use here already. Choose another name."
            );
        }
        else if (MayBuild(endsInDelimiter ? word.Text + ClassWords.Unknown : word.Text) is { } name)
        {
            plan.Refuse(
                document.Path,
                document.Text,
                word.Span,
                $"'{name}' is computed here, or may be. Write the whole names out first."
            );
        }
    }

    private void EditBuilt(Document document, BuiltClass built)
    {
        // A builder's block or element is renamed where that is named.
        if (built.Owner is { } owner && change.Covers(owner))
        {
            return;
        }

        var renamed = change.Apply(built.Class);
        foreach (var word in built.Words.Where(word => word.IsLiteral && renamed != built.Class))
        {
            if (BuilderCheck.PartInPlaceOf(word.InClass, built.Class, renamed) is { } part)
            {
                plan.Changes.Edit(document.Path, document.Text, word.Span, part);
                return;
            }
        }

        if (
            MayBuild(
                built.IsKey ? built.Class + change.Convention.Grammar.ValueDelimiter + ClassWords.Unknown : built.Class
            )
                is not null
            || renamed != built.Class
        )
        {
            plan.Refuse(
                document.Path,
                document.Text,
                built.Words[^1].Span,
                $"'{change.Old}' is computed here, or may be. Write the whole names out first."
            );
        }
    }

    /// <summary>
    /// A class that is renamed and that a partly unknown word could be, unless so little of it is known that it could
    /// be any.
    /// </summary>
    private string? MayBuild(string word)
    {
        var pattern = word.Replace(ClassWords.Unknown, '*');
        if (pattern.Count(char.IsLetter) < 2)
        {
            return null;
        }

        // Code right after a delimiter gives a part of the name. Elsewhere it more likely adds other classes.
        var computesAPart = pattern.Contains("_*") || pattern.Contains("--*");
        bool WouldBreak(string name) => computesAPart || !Wildcard.IsMatch(pattern, change.Apply(name));
        return affected.FirstOrDefault(name => Wildcard.IsMatch(pattern, name) && WouldBreak(name));
    }
}
