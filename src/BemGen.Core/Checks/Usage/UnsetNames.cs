using BemGen.Css;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM116: a <c>var()</c> with no fallback, or an animation, that nothing sets.</summary>
internal sealed class UnsetNames(ProjectFacts facts)
{
    private const string Renamed = "CSS isolation renames the @keyframes of a scoped stylesheet";

    /// <summary>Null where something sets the name, or may.</summary>
    public Finding? Judge(string path, NameMention mention)
    {
        var name = mention.Name;
        if (mention.Kind != MentionKind.Reads || facts.Names.MayBeBuilt(name) || MayBeInGap(name))
        {
            return null;
        }

        // If any place reads the name with a fallback, the page's host may set it.
        var others = facts.Names.PlacesOf(name).Where(each => each.Mention.Kind != MentionKind.Reads).ToList();
        if (others.Exists(each => mention.IsProperty || each.Path == path || !IsScoped(each.Path)))
        {
            return null;
        }

        var message =
            mention.IsProperty
                ? $"Nothing sets '{name}', so the browser drops this declaration. Set it, or give var() a fallback."
            : others is [var scoped, ..]
                ? $"'{name}' is only in {ProjectPath.FileName(scoped.Path)}, and {Renamed}. Move them to a global stylesheet."
            : $"No @keyframes is named '{name}'. Add one, or take the animation out.";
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

    private bool IsScoped(string path) => facts.Styles.Find(path)?.Owner is not null;

    // A design system with a prefix has it in these names too.
    private bool MayBeInGap(string name) =>
        facts.Gaps.All.Exists(gap =>
            gap.System?.Prefix is not { } prefix || name.TrimStart('-', '_').StartsWithOrdinal(prefix)
        );
}
