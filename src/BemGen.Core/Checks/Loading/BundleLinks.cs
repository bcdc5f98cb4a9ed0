using System.Text.RegularExpressions;
using BemGen.Checks;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM112: a link to the bundle of scoped stylesheets by a name that the project no longer has.</summary>
internal static class BundleLinks
{
    private const string Ending = ".styles.css";

    // The bundle lies at the app's root, so a link with a folder or with code in its name means something else.
    private static readonly Regex Link = new(
        @"^(?:@Assets\["")?(?:~?/|\./)?(?<name>[\w. -]+)\.styles\.css(?:$|[?""])",
        RegexOptions.CultureInvariant
    );

    public static IEnumerable<Finding> In(Document document, ProjectStyles styles)
    {
        if (document.Links is [] || !styles.HasScopedSheet || styles.Manifest.ScopedBundles is not [var own, ..] known)
        {
            yield break;
        }

        foreach (
            var href in document
                .Tags.Where(tag => tag.Is("link"))
                .Select(tag => tag.Find("href"))
                .OfType<TagAttribute>()
        )
        {
            var name = Link.Match(href.Value.In(document.Text)).Groups["name"];
            var file = name.Value + Ending;
            if (
                name.Success
                && !known.Contains(name.Value, StringComparer.OrdinalIgnoreCase)
                && !styles.Inputs.Concat(styles.Loaded).Any(sheet => sheet.File.FullPath.EndsWithIgnoreCase("/" + file))
                && !document.Links.Exists(link => link.Url.ContainsIgnoreCase(own + Ending))
            )
            {
                var span = new TextSpan(href.Value.Start + name.Index, file.Length);
                var message =
                    $"'{file}' does not exist, so this page gets no scoped style. The project's bundle is '{own}{Ending}'.";
                yield return new Finding(DiagnosticKinds.WrongBundle, document.Path, span, message)
                {
                    Replacement = own + Ending,
                    Safety = FixSafety.Safe,
                };
            }
        }
    }
}
