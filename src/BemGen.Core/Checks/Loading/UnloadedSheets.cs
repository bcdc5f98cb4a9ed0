using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM114: the classes are right, and the page is unstyled because their stylesheet is never loaded.</summary>
internal sealed class UnloadedSheets(ProjectFacts facts)
{
    private PageLoads Loads => facts.Loads;

    public IEnumerable<Finding> In(ProjectSheet sheet)
    {
        if (sheet.Owner is not null || !Loads.CanBeFollowed || Loads.Reached.Contains(sheet))
        {
            yield break;
        }

        if (
            sheet.Reportable().FirstOrDefault(place => IsOnlyInUnloaded(place.Name) && IsWritten(place.Name))
            is var (name, span)
        )
        {
            var (fault, cure) = PageLoads.IsPartial(sheet)
                ? ("No stylesheet that a page loads imports", "Import it")
                : ("Nothing links, imports or names", "Link it");
            var message =
                $"{fault} {sheet.File.DisplayPath}, so markup that writes '{name}' gets no style from it. {cure}, or delete it.";
            yield return new Finding(DiagnosticKinds.NotLoaded, sheet.File.FullPath, span, message);
        }
    }

    public IEnumerable<Finding> In(Document document) =>
        document.Links.Select(link => Misspelt(document, link)).Append(WithoutScopedBundle(document)).OfType<Finding>();

    private bool IsWritten(string name) => facts.Written.AttributesByClass.Contains(name);

    private bool IsOnlyInUnloaded(string name) =>
        facts.Styles.RulesOf(name).All(rule => !Loads.Reached.Contains(rule.Sheet))
        && facts.Styles.RulesOf(name).Any(rule => rule.Class.StandsAlone)
        && !facts.Known.IsOutsideInputs(name)
        && (facts.Gaps.Holding(name) is null || facts.Known.HasDelimiter(name));

    private Finding? Misspelt(Document document, Link link)
    {
        var isMissing =
            link is { IsRemote: false, IsComputed: false } && facts.Gaps.Own.Exists(gap => gap.Name == link.Url);
        var folder = ProjectPath.Folder("wwwroot/" + link.Path.TrimStart('~', '.', '/'));
        var near =
            from sheet in isMissing ? facts.Styles.Inputs.Concat(facts.Styles.Loaded) : []
            where ProjectPath.Folder(sheet.File.DisplayPath) == folder
            let name = ProjectPath.FileName(sheet.File.FullPath)
            where SlipIndex.IsSlip(link.FileName, name) && !Loads.Mentions(name)
            select name;
        if (near.ToList() is not [var meant])
        {
            return null;
        }

        var start = document.Text.IndexOf(link.FileName, link.Span.Start, StringComparison.Ordinal);
        return new Finding(
            DiagnosticKinds.NotLoaded,
            document.Path,
            new TextSpan(start, link.FileName.Length),
            $"'{link.FileName}' does not exist, and nothing links the file beside it. Did you mean '{meant}'?"
        )
        {
            Replacement = meant,
        };
    }

    // One link mends every scoped stylesheet, so the first page gets the one finding.
    private Finding? WithoutScopedBundle(Document page)
    {
        var styles = facts.Styles;
        if (
            !page.IsPage
            || !styles.HasScopedSheet
            || styles.Manifest.ScopedBundles is not [var bundle, ..]
            || !Loads.HasPlainLinks
        )
        {
            return null;
        }

        var isFirstPage =
            Loads
                .Links.Select(each => each.Document)
                .Where(document => document.IsPage)
                .OrderByOrdinal(document => document.Path)
                .First()
                .Path == page.Path;
        var isLoaded = Array.Exists([".styles.", ".scp."], mark =>
            Loads.Mentions(mark) || styles.Inputs.Any(sheet => sheet.Text.Contains(mark))
        );
        if (
            !isFirstPage
            || isLoaded
            || facts.Host.Apps.Any(app => app.HasPage)
            || styles.Inputs.FirstOrDefault(StylesItsOwner) is not { } scoped
        )
        {
            return null;
        }

        var message =
            $"No page links '{bundle}.styles.css', so {scoped.File.DisplayPath} and all other scoped stylesheets are not loaded. Link it here.";
        return new Finding(DiagnosticKinds.NotLoaded, page.Path, page.Links[^1].Span, message);
    }

    private bool StylesItsOwner(ProjectSheet sheet) =>
        sheet is { IsLinted: true, IsIgnored: false, Owner: { } owner }
        && facts.FindDocument(owner) is { } document
        && sheet
            .Reportable()
            .Any(place =>
                document.CertainClasses.Contains(place.Name)
                && !GlobalRules.MayExist(place.Name, facts)
                && facts.Styles.RulesOf(place.Name).All(rule => rule.Sheet.Owner is not null)
            );
}
