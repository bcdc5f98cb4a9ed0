using BemGen.Checks;
using BemGen.Css;
using BemGen.Hosting;
using BemGen.Markup;
using BemGen.Projects;

namespace BemGen.Edits;

/// <summary>
/// The editor's fix for BEM106: <c>::deep</c> before the class's rules, and an element around the tag if it has none.
/// </summary>
internal static class IsolationCure
{
    public static Changes For(OpenProject project, Document document, Finding finding)
    {
        var changes = new Changes();
        foreach (var sheet in project.Styles.Inputs.Where(sheet => sheet.IsLinted && sheet.Owner == document.Path))
        {
            var text = sheet.Text;
            foreach (
                var place in sheet.Occurrences.Where(place =>
                    place.Name == finding.Class && text[place.Span.Start] == '.'
                )
            )
            {
                var start = text.SkipBackWhile(place.Span.Start, c => CssText.IsNameChar(c) || c is '.' or '#');
                var selector = text[text.SkipBackWhile(start, c => c is not (',' or '{' or '}' or ';'))..start];
                var isAllDeep = sheet
                    .Rules.Where(rule => rule.Span.Contains(start))
                    .SelectMany(rule => rule.Selectors)
                    .All(each => each.Contains("::deep"));
                if (!isAllDeep && !selector.Contains("::deep") && text.At(start - 1) is not ('(' or '&'))
                {
                    changes.Edit(sheet.File.FullPath, text, new TextSpan(start, 0), "::deep ");
                }
            }
        }

        if (
            document.Tags.FindLast(tag => tag.Span.Contains(finding.Span.Start)) is { } tag
            && !CssIsolation.HasElementAround(tag)
        )
        {
            // With display: contents, the new element changes no layout.
            changes.Edit(
                document.Path,
                document.Text,
                new TextSpan(tag.Span.Start, 0),
                "<div style=\"display: contents\">"
            );
            changes.Edit(document.Path, document.Text, new TextSpan(tag.ElementEnd, 0), "</div>");
        }

        return changes;
    }
}
