using BemGen.Css;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Sass;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>
/// Renames a class in the CSS inside a document. In a Vue file that may be Sass with nested suffixes.
/// </summary>
internal static class EmbeddedStyleRename
{
    public static void Edit(Document document, InputManifest manifest, NameChange change, RenamePlan plan)
    {
        foreach (
            var style in document.Styles.Where(style =>
                !change.IsOfUsesOnly && style.In(document.Text).Contains(change.FirstWord)
            )
        )
        {
            var css = EmbeddedStyles.CssOf(document, style);
            var places = PlacesIn(css, manifest);
            var edited = new FileChange(document.Path, css);
            foreach (var place in places.Where(place => change.Covers(place.Name)))
            {
                if (SheetRename.InSelector(css, place, change) is { } edit)
                {
                    edited.Add(edit);
                    plan.Edit(
                        document.Path,
                        document.Text,
                        edit with
                        {
                            Span = edit.Span with { Start = style.Start + edit.Span.Start },
                        }
                    );
                }
            }

            var after = new HashSet<string>(PlacesIn(edited.NewText, manifest).Select(place => place.Name));
            foreach (var place in places.Where(place => !after.Contains(change.Apply(place.Name))))
            {
                plan.Refuse(
                    document.Path,
                    document.Text,
                    place.Span with
                    {
                        Start = style.Start + place.Span.Start,
                    },
                    $"'{place.Name}' cannot follow here. Write its rule out first."
                );
            }
        }
    }

    private static List<ClassOccurrence> PlacesIn(string css, InputManifest manifest)
    {
        var isSass = css.Contains("&_") || css.Contains("&-");
        var file = manifest.Loaded(isSass ? "/style.scss" : "/style.css") with { KeepsOccurrences = true };
        var read = SheetReader.ReadAfresh(css, isUnicode: true, file, default);
        var batches = read.Source is { } source ? SourceGraph.Batches([source], [], default) : [];
        return
        [
            .. batches
                .SelectMany(batch => SourceInterpreter.Sheets(batch, default))
                .Append(read.Sheet)
                .SelectMany(sheet => sheet.Occurrences),
        ];
    }
}
