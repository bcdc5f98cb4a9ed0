using BemGen.Css;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM116: a <c>var()</c> with no fallback, or an animation, that nothing sets.</summary>
internal sealed class UnsetNames(ProjectFacts facts)
{
    private const string Renamed = "CSS isolation renames the @keyframes of a scoped stylesheet";

    /// <summary>Null where something sets the name, or may. Outside strict mode, only CSS isolation is evidence enough.</summary>
    public Finding? Judge(string path, NameMention mention, bool isStrict)
    {
        var name = mention.Name;
        if (mention.Kind != MentionKind.Reads || !(isStrict || facts.Styles.HasScopedSheet))
        {
            return null;
        }

        // If any place reads the name with a fallback, the page's host may set it.
        var others = facts.Names.PlacesOf(name).Where(each => each.Mention.Kind != MentionKind.Reads).ToList();
        var mayBeSet =
            others.Exists(each => Reaches(each.Path, each.Mention, path))
            || facts.Names.MayBeBuilt(name)
            || MayBeInGap(name);
        if (mayBeSet || (others is [] && !isStrict))
        {
            return null;
        }

        var file = others is [var scoped, ..] ? ProjectPath.FileName(scoped.Path) : null;
        var message = (mention.IsProperty, file) switch
        {
            (true, null) =>
                $"Nothing sets '{name}', so the browser drops this declaration. Set it, or give var() a fallback.",
            (true, _) =>
                $"'{name}' is set only on :root in {file}, and a scoped rule cannot reach the root. Move it to a global stylesheet.",
            (false, null) => $"No @keyframes is named '{name}'. Add one, or take the animation out.",
            _ => $"'{name}' is only in {file}, and {Renamed}. Move them to a global stylesheet.",
        };
        return new Finding(DiagnosticKinds.UnsetName, path, mention.Span, message) { Class = name };
    }

    /// <summary>The SDK follows a renamed animation into <c>animation</c>, and not into a custom property.</summary>
    public IEnumerable<Finding> InCustomProperties(ProjectSheet sheet)
    {
        var (text, mentions) = (sheet.Text, sheet.Owner is null ? [] : KnownNames.In(sheet));
        HashSet<string> renamed =
        [
            .. from mention in mentions
            where mention is { IsProperty: false, Kind: MentionKind.Sets } && !MayBeInGap(mention.Name)
            where
                facts
                    .Names.PlacesOf(mention.Name)
                    .All(each => each.Mention.Kind != MentionKind.Sets || IsScoped(each.Path))
            select mention.Name,
        ];
        return from mention in renamed.Count == 0 ? [] : mentions
            where mention is { IsProperty: true, Kind: MentionKind.Sets }
            let value = text[mention.Span.End..text.SkipWhile(mention.Span.End, c => c is not (';' or '}'))]
            from word in value.Runs(CssText.IsNameChar)
            let name = word.In(value)
            where renamed.Contains(name) && IsReadAsAnimation(mention.Name, mentions, text)
            select new Finding(
                DiagnosticKinds.UnsetName,
                sheet.File.FullPath,
                word with
                {
                    Start = mention.Span.End + word.Start,
                },
                $"'{name}' names no animation here: {Renamed}, but not inside a custom property. Move them to a global stylesheet."
            )
            {
                Class = name,
            };
    }

    private static bool IsReadAsAnimation(string property, List<NameMention> mentions, string text) =>
        mentions.Exists(mention =>
            mention.Name == property
            && mention.Kind != MentionKind.Sets
            && text[text.SkipBackWhile(mention.Span.Start, c => c is not (';' or '{'))..mention.Span.Start]
                .Contains("animation")
        );

    private bool Reaches(string path, NameMention setter, string reader) =>
        setter.IsProperty ? !IsOnScopedRoot(path, setter) : path == reader || !IsScoped(path);

    // Only a component that writes <html> itself gives the root its scope.
    private bool IsOnScopedRoot(string path, NameMention mention) =>
        mention.Kind == MentionKind.Sets
        && facts.Styles.Find(path) is { Owner: { } owner } sheet
        && facts.FindDocument(owner)?.Tags.Exists(tag => tag.Is("html")) == false
        && sheet
            .Rules.Where(rule => rule.Span.Start < mention.Span.Start)
            .OrderBy(rule => rule.Span.Start)
            .LastOrDefault()
            is { Selectors: [":root"] } root
        && sheet.Text.IndexOf('}', root.Span.End, mention.Span.Start - root.Span.End) < 0;

    private bool IsScoped(string path) => facts.Styles.Find(path)?.Owner is not null;

    // A design system with a prefix has it in these names too.
    private bool MayBeInGap(string name) =>
        facts.Gaps.All.Exists(gap =>
            gap.System?.Prefix is not { } prefix || name.TrimStart('-', '_').StartsWithOrdinal(prefix)
        );
}
