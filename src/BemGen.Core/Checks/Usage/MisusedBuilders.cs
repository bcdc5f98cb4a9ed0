using BemGen.Catalogs;
using BemGen.Code;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM108: typed classes that compile, and put the wrong text on the page.</summary>
internal sealed class MisusedBuilders(IProjectHost host)
{
    private StringParameters Parameters => field ??= new StringParameters(host.Documents);

    public List<Finding> In(
        Document document,
        List<VisibleCatalogs> scopes,
        IEnumerable<TypedChain> all,
        CancellationToken cancellation
    )
    {
        if (scopes is [])
        {
            return [];
        }

        var chains = all.Where(chain => chain.Uses[0].Member is not EnumType).ToList();
        var byStart = chains.ToLookup(chain => chain.Start);
        var findings = chains.SelectMany(chain =>
            new[] { UncalledFlag(document, chain), Sum(document, chain, byStart) }
        );
        return
        [
            .. findings
                .Concat(
                    document.Tags.SelectMany(
                        tag => tag.Attributes,
                        (tag, attribute) => MissingAt(document, scopes, tag, attribute, cancellation)
                    )
                )
                .OfType<Finding>(),
        ];
    }

    /// <summary>The token after a chain and after the mixes that follow it.</summary>
    private static int EndOf(TokenList tokens, TypedChain chain)
    {
        var last = chain.Uses[^1];
        var end = tokens.IndexAt(last.Span.End);
        end = last.Member is Entity ? end : tokens.Next(end);
        while (
            tokens.IsDot(end)
            && (tokens.Is(end + 1, "Mix") || tokens.Is(end + 1, "MixFrom"))
            && tokens.Opens(end + 2, '(')
        )
        {
            end = tokens.Next(end + 2);
        }

        return end;
    }

    private static Finding? UncalledFlag(Document document, TypedChain chain)
    {
        var tokens = document.Code;
        var (start, dot) = (tokens.IndexAt(chain.Start), EndOf(tokens, chain));
        var entity = chain.Uses[^1].Member as Entity ?? chain.Uses[^1].Owner as Entity;
        if (
            !tokens.IsDot(dot)
            || tokens.Opens(dot + 2, '(')
            || entity?.Flags.Concat<Member>(entity.Keys).FirstOrDefault(each => tokens.Is(dot + 1, each.Name))
                is not { } member
        )
        {
            return null;
        }

        // A method group is right where a delegate is wanted, so it is reported only where it becomes text.
        var group = tokens[start].Parent;
        var isArgument = tokens.Opens(group, '(') && tokens.IsName(group - 1);
        var isInClassAttribute =
            !isArgument && document.Values.Exists(value => value is AttributeValue && value.Span.Contains(chain.Start));
        if (!isInClassAttribute && !tokens.Opens(start - 1, Token.Hole))
        {
            return null;
        }

        var written = TextSpan.FromBounds(chain.Start, tokens[dot + 1].End).In(document.Text);
        var message =
            $"'{written}' is a method, so without parentheses it gives no class. Write {written}({(member is Key ? "value" : "")}).";
        return new Finding(DiagnosticKinds.MisusedBuilder, document.Path, tokens[dot + 1].Span, message)
        {
            Class = member.Class,
            Replacement = member is Key ? null : member.Name + "()",
        };
    }

    private static Finding? Sum(Document document, TypedChain left, ILookup<int, TypedChain> byStart)
    {
        var tokens = document.Code;
        var plus = EndOf(tokens, left);
        if (
            !tokens.Is(plus, "+")
            || byStart[tokens[plus + 1].Start].FirstOrDefault() is not { } right
            || tokens.IsDot(EndOf(tokens, right))
        )
        {
            return null;
        }

        var span = TextSpan.FromBounds(left.Start, tokens[EndOf(tokens, right) - 1].End);
        var mixed = $"{document.Text[left.Start..tokens[plus - 1].End]}.Mix({document.Text[right.Start..span.End]})";
        return new Finding(
            DiagnosticKinds.MisusedBuilder,
            document.Path,
            span,
            $"'+' joins these classes with no space between them. Write {mixed}."
        )
        {
            Class = right.Uses[^1].Member.Class,
            Replacement = mixed,
        };
    }

    private Finding? MissingAt(
        Document document,
        List<VisibleCatalogs> scopes,
        Tag tag,
        TagAttribute attribute,
        CancellationToken cancellation
    )
    {
        if (!document.Kind.IsRazor() || attribute.Code.Count > 0 || attribute.Name[0] == '@')
        {
            return null;
        }

        var value = attribute.Value.In(document.Text);
        var dot = value.SkipIdentifier(0);
        var blocks =
            from scope in value.At(dot) == '.' ? scopes : []
            from catalog in scope.Names
            where catalog.Name == value[..dot]
            select scope
                .Catalogs.Members(cancellation)
                .Block(catalog.Catalog, value[(dot + 1)..value.SkipIdentifier(dot + 1)]);
        if (blocks.FirstOrDefault() is not { } block || !TakesText(tag, attribute.Name))
        {
            return null;
        }

        var message = $"{attribute.Name} takes text, so the page gets '{value}' letter for letter. Write @{value}.";
        return new Finding(DiagnosticKinds.MisusedBuilder, document.Path, attribute.Value, message)
        {
            Class = block.Class,
            Replacement = "@" + value,
        };
    }

    // A library without BemGen cannot declare a parameter of a builder's type, so its parameters take text.
    private bool TakesText(Tag tag, string name)
    {
        if (tag.Kind != TagKind.Component)
        {
            return tag.Kind == TagKind.Plain && name.Equals("class", StringComparison.OrdinalIgnoreCase);
        }

        var isThirdParty = !Parameters.HasSourceOf(tag) && host.Libraries.Count == 0 && !tag.Name.Contains("Bem");
        return Parameters.TakesText(tag, name)
            || (isThirdParty && name.Equals("class", StringComparison.OrdinalIgnoreCase));
    }
}
