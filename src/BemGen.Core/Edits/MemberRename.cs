using BemGen.Catalogs;
using BemGen.Checks;
using BemGen.Code;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>
/// Gives each use of a generated member the name that its class has after a renaming. That can change a sibling's name
/// too.
/// </summary>
internal sealed class MemberRename(NameChange change, CatalogMembers before, CatalogMembers after, RenamePlan plan)
{
    public void WarnOfNumbers()
    {
        foreach (var key in before.Keys.SelectMany(keys => keys))
        {
            foreach (
                var value in key.Values.Where(value =>
                    change.Covers(value.Class) && ValueOf(key, value)?.Number != value.Number
                )
            )
            {
                plan.Warnings.Add(
                    $"Renaming '{value.Class}' changes its number in the enum {before.EnumNameOf(key)}, "
                        + $"which was {value.Number}. Convert any that you have stored."
                );
            }
        }
    }

    public void Edit(Document document, List<TypedChain> chains)
    {
        foreach (var use in chains.SelectMany(chain => chain.Uses))
        {
            if (NewName(use) is { } name)
            {
                plan.Changes.Edit(document.Path, document.Text, use.Span, name);
            }
            else
            {
                plan.Refuse(
                    document.Path,
                    document.Text,
                    use.Span,
                    $"'{use.Member.Name}' would have no member in its place."
                );
            }
        }

        RefuseUnfollowed(document, chains);
    }

    // A builder that passes through a choice or a lambda is not followed, and its member would no longer compile.
    private void RefuseUnfollowed(Document document, List<TypedChain> chains)
    {
        var tokens = document.Code;
        var followed = new HashSet<int>(chains.SelectMany(chain => chain.Uses, (_, use) => use.Span.Start));
        var entities = chains
            .Select(chain => chain.Uses.LastOrDefault(use => use.Member is Entity)?.Member)
            .OfType<Entity>()
            .Distinct();
        var changing = new HashSet<string>(
            entities
                .SelectMany(
                    entity => entity.Flags.Concat<Member>(entity.Keys).Concat(entity.Elements),
                    (entity, member) => new TypedUse(default, member) { Owner = entity }
                )
                .Where(use => NewName(use) != use.Member.Name)
                .Select(use => use.Member.Name)
        );
        for (var at = 0; changing.Count > 0 && at < tokens.Count; at++)
        {
            if (!tokens.IsDot(at - 1) || !changing.Contains(tokens.TextOf(at)) || followed.Contains(tokens[at].Start))
            {
                continue;
            }

            var receiver = tokens.SpanOf(new TokenRange(tokens.ChainStart(at), at));
            if (
                chains.Exists(chain => chain.Start > receiver.Start && receiver.Contains(chain.Start))
                && tokens.Opens(tokens.ChainStart(at), '(')
            )
            {
                plan.Refuse(
                    document.Path,
                    document.Text,
                    tokens[at].Span,
                    $"'{tokens.TextOf(at)}' is used here on a builder that is computed."
                );
            }
            else if (tokens.Opens(at + 1, '('))
            {
                plan.LookAlikes.Add(
                    Remark.At(document.Path, document.Text, tokens[at].Start, $"'{tokens.TextOf(at)}' was left.")
                );
            }
        }
    }

    private string? NewName(TypedUse use) =>
        (use.Member, use.Owner) switch
        {
            (Entity entity, _) => EntityOf(entity)?.Name,
            (Flag flag, Entity owner) => EntityOf(owner)
                ?.Flags.FirstOrDefault(other => other.Class == change.Apply(flag.Class))
                ?.Name,
            (Key key, _) => KeyOf(key)?.Name,
            (EnumType type, _) => KeyOf(type.Key) is { } key ? after.EnumNameOf(key) : null,
            (KeyValue value, Key key) => ValueOf(key, value)?.Name,
            _ => null,
        };

    private Entity? EntityOf(Entity entity) => after.EntityOf(entity.Catalog, change.Apply(entity.Class));

    // That of a bem-enum comment keeps its text, whatever becomes of its classes.
    private Key? KeyOf(Key key)
    {
        var keys = EntityOf(key.Owner)?.Keys ?? [];
        return keys.FirstOrDefault(other => other.Class == change.Apply(key.Class))
            ?? keys.FirstOrDefault(other => other.OwnText == key.OwnText);
    }

    private KeyValue? ValueOf(Key key, KeyValue value) =>
        KeyOf(key)?.Values.FirstOrDefault(other => other.Class == change.Apply(value.Class));
}
