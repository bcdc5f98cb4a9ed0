using BemGen.Checks;
using BemGen.Code;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Projects;

namespace BemGen.Edits;

/// <summary>Why a class attribute stays as it is.</summary>
internal enum LeftBecause
{
    NoTypedClass,
    OnlyLoaded,
    OnlyRestyled,
    Order,
    Component,
    TagHelper,
    Expression,
    HiddenCatalog,
    StaticMarkup,
    Ignored,
    Unwritable,
}

/// <summary>
/// Rewrites the literal classes of markup as typed builders, where the page is sure to stay the same.
/// </summary>
/// <param name="project">Its markup is rewritten.</param>
/// <param name="blocks">If there are any, only attributes with a class of one of these are.</param>
/// <param name="inSight">The files in which the source of a component is looked for.</param>
internal sealed class Migration(
    OpenProject project,
    IReadOnlyCollection<string> blocks,
    IReadOnlyList<Document> inSight
)
{
    private readonly StringParameters _parameters = new(inSight);
    private readonly ClassOrder _order = new(project);
    private readonly CatalogScope _scope = new(project.Styles, project);
    private readonly Dictionary<Document, StaticMarkup> _markup = [];

    public int Typed { get; private set; }

    /// <summary>The attributes that stay as they are.</summary>
    public List<(Document Document, TextSpan Span, LeftBecause Reason)> Left { get; } = [];

    /// <summary>The classes that have a rule in a loaded stylesheet, and no member.</summary>
    public HashSet<string> LoadedClasses { get; } = [];

    /// <summary>A file for which <paramref name="canWrite"/> is false is only counted.</summary>
    public void Plan(Changes changes, Func<Document, bool> canWrite, CancellationToken cancellation)
    {
        foreach (var document in project.Documents.Where(document => document.Kind.IsRazor()))
        {
            cancellation.ThrowIfCancellationRequested();
            var isWritable = new Lazy<bool>(() => canWrite(document));
            foreach (var value in document.Values.OfType<AttributeValue>().Where(IsWanted))
            {
                cancellation.ThrowIfCancellationRequested();
                var (edits, reason) = Rewrite(document, value, cancellation);
                reason ??= isWritable.Value ? null : LeftBecause.Unwritable;
                if (reason is { } left)
                {
                    Left.Add((document, value.Span, left));
                    continue;
                }

                Typed++;
                edits.ForEach(edit => changes.Edit(document.Path, document.Text, edit.Span, edit.NewText));
            }
        }
    }

    /// <summary>The edits that make one attribute typed, or why there are none.</summary>
    public (List<TextEdit> Edits, LeftBecause? Reason) Rewrite(
        Document document,
        AttributeValue value,
        CancellationToken cancellation
    )
    {
        if (Obstacle(document, value) is { } obstacle)
        {
            return ([], obstacle);
        }

        var (expression, reason) = AttributeParts.TryParse(document, value) is { } parts
            ? Spell(parts, cancellation)
            : (null, LeftBecause.Expression);
        if (expression is null && AttributeParts.LoneChoice(document, value) is { } choice)
        {
            expression = SpellChoice(document, choice, cancellation);
        }

        if (expression is null)
        {
            return ([], reason);
        }

        if (_scope.IsHiddenIn(document))
        {
            return ([], LeftBecause.HiddenCatalog);
        }

        if (_markup.GetOrAdd(document, _ => new StaticMarkup(document)).EditsToKeep(value) is not { } edits)
        {
            return ([], LeftBecause.StaticMarkup);
        }

        expression = "@" + expression;
        edits.Add(new TextEdit(value.Span, value.Attribute.Quote == ' ' ? $"\"{expression}\"" : expression));
        return (edits, null);
    }

    private (string? Expression, LeftBecause? Reason) Spell(AttributeParts parts, CancellationToken cancellation)
    {
        var styles = project.Styles;
        var names = parts.Classes.ConvertAll(wanted => wanted.Name);
        var loaded = names.FindAll(name => styles.Typed.Find(name) is null && styles.IsLoaded(name));
        LoadedClasses.UnionWith(loaded);
        List<string> order = [];
        if (TypedSpelling.Spell(parts.Classes, styles.Members(cancellation), order) is not { } typed)
        {
            return (null, loaded.Count > 0 ? LeftBecause.OnlyLoaded : LeftBecause.NoTypedClass);
        }

        if (blocks.Count == 0 && names.Where(name => styles.Typed.Find(name) is not null).All(IsOnlyRestyled))
        {
            return (null, LeftBecause.OnlyRestyled);
        }

        return _order.Matters(names, order, parts.MovesMix)
            ? (null, LeftBecause.Order)
            : (typed + string.Concat(parts.Mixes.Select(mix => $".Mix({mix})")), null);
    }

    // Each branch of open ? "menu" : "drawer" is typed by itself.
    private string? SpellChoice(Document document, Conditional choice, CancellationToken cancellation)
    {
        var tokens = document.Code;
        string? Typed(TokenRange branch) =>
            AttributeParts.OfLiteral(tokens, branch) is { } parts ? Spell(parts, cancellation).Expression : null;
        string AsWritten(TokenRange range) => tokens.SpanOf(range).In(document.Text);

        var (then, otherwise) = (Typed(choice.Then), Typed(choice.Otherwise));
        return (then ?? otherwise) is null
            ? null
            : $"({AsWritten(choice.Condition)} ? {then ?? AsWritten(choice.Then)} : {otherwise ?? AsWritten(choice.Otherwise)})";
    }

    // A vendor's stylesheet that was made an input is typed on purpose.
    private bool IsOnlyRestyled(string name)
    {
        var styles = project.Styles;
        var isTypedOnPurpose = styles
            .RulesOf(name)
            .Any(rule => !rule.Sheet.IsLinted && !rule.Sheet.IsCompiledFromInput);
        // A committed bundle has the classes of the packages that its source imports.
        var isOnlyInBundle =
            styles.RulesOf(name).All(rule => rule.Sheet.Origin.Author == Author.Tool)
            && styles.Typed.Find(name) is { } known
            && !styles.Own.ClassesOf(known.Parts.Block).Any()
            && styles.Inputs.Any(sheet => sheet is { IsSource: true, IsLinted: true });
        var isRestyled = styles.IsVendors(name) || project.Facts.Owners.WhyOfUnseenStyles(name) is not null;
        return isOnlyInBundle || (isRestyled && !isTypedOnPurpose);
    }

    private LeftBecause? Obstacle(Document document, AttributeValue value)
    {
        // A parameter may have any type, and a tag helper may read the attribute; those of ASP.NET Core only add to it.
        var tag = value.Tag;
        var isOwnHelper =
            HtmlElements.IsStandard(tag.Name)
            && tag.Attributes.TrueForAll(each =>
                !HtmlElements.IsHelperAttribute(each.Name) || each.Name.StartsWithOrdinal("asp-")
            );
        var mayBeHelper = document.Kind == DocumentKind.View && tag.Kind == TagKind.Helper && !isOwnHelper;
        if (tag.Kind == TagKind.Component && !_parameters.TakesText(tag, value.Attribute.Name))
        {
            return LeftBecause.Component;
        }

        if (tag.Kind != TagKind.Component && (mayBeHelper || !value.IsOfElement))
        {
            return LeftBecause.TagHelper;
        }

        if (document.Silences.Covers(DiagnosticKinds.CouldBeTyped.Id, value.Span.Start))
        {
            return LeftBecause.Ignored;
        }

        return value.Evidence == Evidence.Certain ? null : LeftBecause.Expression;
    }

    // An attribute with no literal class is typed already, or has nothing to type.
    private bool IsWanted(AttributeValue value)
    {
        var literals = value.Words.Where(word => word.Text.Trim(ClassWords.Unknown).Length > 0).ToList();
        bool IsOfBlocks(string name) =>
            project.Styles.Typed.Find(name) is { } known && blocks.Contains(known.Parts.Block);
        return literals.Exists(word => blocks.Count == 0 || IsOfBlocks(word.Text));
    }
}
