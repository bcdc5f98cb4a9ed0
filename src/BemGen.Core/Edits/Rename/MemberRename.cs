using BemGen.Catalogs;
using BemGen.Checks;
using BemGen.Code;
using BemGen.Facts;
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
        foreach (var chain in chains)
        {
            var lastEntity = chain.Uses.FindLastIndex(use => use.Member is Entity);
            var movesEntity = chain.Uses.Take(lastEntity + 1).Any(use => NewName(use) is null);
            if (movesEntity)
            {
                EditPath(document, chain, chain.Uses[lastEntity]);
            }

            foreach (var use in chain.Uses.Skip(movesEntity ? lastEntity + 1 : 0))
            {
                if (NewName(use) is { } name)
                {
                    plan.Changes.Edit(document.Path, document.Text, use.Span, name);
                }
                else if (!TryMixFlag(document, chain, use))
                {
                    RefuseMember(document, use);
                }
            }
        }

        RefuseUnfollowed(document, chains);
    }

    private void RefuseMember(Document document, TypedUse use) =>
        plan.Refuse(
            document.Path,
            document.Text,
            use.Span,
            $"No member would give the same classes as '{use.Member.Name}' does here. Write this use as a literal first."
        );

    // Bem.Tile.Foot becomes Bem.Panel.Foot, and Bem.TileName becomes Bem.Tile.Name.
    private void EditPath(Document document, TypedChain chain, TypedUse last)
    {
        if (last.Member is not Entity old || EntityOf(old) is not { } entity)
        {
            RefuseMember(document, last);
            return;
        }

        var startsAtBlock = chain.Uses[0].Member is Entity { Block: null };
        var span = TextSpan.FromBounds(startsAtBlock ? chain.Uses[0].Span.Start : chain.Start, last.Span.End);
        plan.Changes.Edit(
            document.Path,
            document.Text,
            span,
            startsAtBlock ? entity.Path : $"{entity.Catalog}.{entity.Path}"
        );
    }

    // A flag that is no modifier of its owner any more becomes a mix: .Wide(on) gives .Mix(Bem.Tile.Wide, on).
    private bool TryMixFlag(Document document, TypedChain chain, TypedUse use)
    {
        var tokens = document.Code;
        int CallOf(TypedUse each) => tokens.IndexAt(each.Span.End);

        // A mix has no modifiers, so a variable that holds it could take no more.
        var isHeld = tokens.Is(tokens.IndexAt(chain.Start) - 3, "var");
        if (use is not { Member: Flag flag, Owner: Entity owner } || isHeld || chain.Uses[^1].Member is Entity)
        {
            return false;
        }

        var name = change.Apply(flag.Class);
        var mixed = after.EntityOf(owner.Catalog, name) is { } entity
            ? $"{entity.Catalog}.{entity.Path}"
            : Escape.Literal(name);
        var condition = tokens.SpanOf(tokens.Inside(CallOf(use))).In(document.Text);
        var mix = $".Mix({mixed}{(condition.Length > 0 ? ", " : "")}{condition})";
        var call = TextSpan.FromBounds(tokens[CallOf(use) - 2].Start, tokens[tokens[CallOf(use)].Partner].End);
        var end = tokens[tokens[CallOf(chain.Uses[^1])].Partner].End;
        plan.Changes.Edit(document.Path, document.Text, call, call.End == end ? mix : "");
        plan.Changes.Edit(document.Path, document.Text, new TextSpan(end, 0), call.End == end ? "" : mix);
        return true;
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
                    $"'{tokens.TextOf(at)}' is used here on a builder that is computed. "
                        + "Call it on each builder first."
                );
            }
            else if (tokens.Opens(at + 1, '('))
            {
                plan.LikelyUses.Add(
                    Remark.At(document.Path, document.Text, tokens[at].Start, $"'{tokens.TextOf(at)}' was left.")
                );
            }
        }
    }

    private string? NewName(TypedUse use) =>
        (use.Member, use.Owner) switch
        {
            (Entity entity, _) => EntityOf(entity) is { } now && HasSameOwner(entity, now) ? now.Name : null,
            (Flag flag, Entity owner) => EntityOf(owner)
                ?.Flags.FirstOrDefault(other => other.Class == change.Apply(flag.Class))
                ?.Name,
            (Key key, _) => KeyOf(key)?.Name,
            (EnumType type, _) => KeyOf(type.Key) is { } key ? after.EnumNameOf(key) : null,
            (KeyValue value, Key key) => ValueOf(key, value)?.Name,
            _ => null,
        };

    private bool HasSameOwner(Entity old, Entity now) =>
        now.Block?.Class == (old.Block is { } block ? change.Apply(block.Class) : null);

    private Entity? EntityOf(Entity entity) => after.EntityOf(entity.Catalog, change.Apply(entity.Class));

    // A key from a bem-enum comment keeps its name when its classes are renamed.
    private Key? KeyOf(Key key)
    {
        var keys = EntityOf(key.Owner)?.Keys ?? [];
        return keys.FirstOrDefault(other => other.Class == change.Apply(key.Class))
            ?? keys.FirstOrDefault(other => other.OwnText == key.OwnText);
    }

    private KeyValue? ValueOf(Key key, KeyValue value) =>
        KeyOf(key)?.Values.FirstOrDefault(other => other.Class == change.Apply(value.Class));
}
