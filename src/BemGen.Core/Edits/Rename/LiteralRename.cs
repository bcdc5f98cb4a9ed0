using BemGen.Checks;
using BemGen.Code;
using BemGen.Facts;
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

        foreach (var built in BuiltClasses.In(document, project).Where(built => built.Words.Count > 0))
        {
            EditBuilt(document, built);
        }

        EmbeddedStyleRename.Edit(document, project.Manifest, change, plan);
    }

    private bool IsClass(Evidence evidence, ClassWord word, OpenProject project) =>
        evidence switch
        {
            Evidence.Certain or Evidence.Embedded => true,
            Evidence.Likely => project.Facts.Known.HasDelimiter(word.Text)
                || project.Styles.Typed.Find(word.Text) is not null
                || affected.Contains(word.Text),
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
        else if (word.Text == change.New && !change.Covers(word.Text) && !change.MayBeWritten)
        {
            plan.Refuse(
                document.Path,
                document.Text,
                word.Span,
                $"'{change.New}' is in use here already. Choose another name."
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

        var pattern = (
            built.IsKey ? built.Class + change.Convention.Grammar.ValueDelimiter + "*" : built.Class
        ).Replace(ClassWords.Unknown, '*');
        var mayBuildIt = pattern.Count(char.IsLetter) >= 2 && affected.Any(name => Wildcard.IsMatch(pattern, name));
        if (mayBuildIt || renamed != built.Class)
        {
            var message = $"'{change.Old}' is computed here, or may be. Write the whole names out first.";
            plan.KeptUses.Add(Remark.At(document.Path, document.Text, built.Words[^1].Span.Start, message));
        }
    }
}
