using BemGen.Catalogs;

namespace BemGen.Emit;

/// <summary>
/// Writes the struct of a block or element that has members. It holds one reference, null for the plain entity.
/// Its private names are camelCase and its own name has an underscore before a letter, which no member's name can.
/// </summary>
internal sealed class BuilderEmitter(CodeWriter code, string accessibility, Func<Key, string> enumType)
{
    public const string BlockSuffix = "_Block";
    public const string ElementSuffix = "_Element";

    public static string Namespace(string catalog) => catalog + "Builders";

    public static string TypeName(Entity entity) => entity.Name + (entity.Block is null ? BlockSuffix : ElementSuffix);

    /// <summary>
    /// The property that gives a block or element. <paramref name="qualifier"/> leads to its builder's type.
    /// </summary>
    public static void WriteProperty(CodeWriter code, Entity entity, string modifiers, string qualifier)
    {
        HoverText.Write(code, entity);
        code.Line(
            entity.HasBuilder
                ? $"{modifiers} {qualifier}{TypeName(entity)} {entity.Name} => default;"
                : $"{modifiers} BemClass {entity.Name} => new({Escape.Literal(entity.Class)});"
        );
    }

    /// <summary>
    /// The flags and keys that have the same name as an element. C# allows no method beside such a property, so they
    /// become extension methods.
    /// </summary>
    public static List<Member> Displaced(Entity block)
    {
        // In a stable catalog, such an element may come at any time.
        if (block is { IsStable: true, Block: null })
        {
            return [.. block.Flags, .. block.Keys];
        }

        var elements = new HashSet<string>(block.Elements.Select(element => element.Name));
        return elements.Count == 0
            ? []
            : [.. block.Flags.Concat<Member>(block.Keys).Where(member => elements.Contains(member.Name))];
    }

    public void Write(Entity entity)
    {
        var type = TypeName(entity);
        var displaced = new HashSet<Member>(Displaced(entity));
        HoverText.Write(code, $"Builds the classes of <c>.{Escape.Xml(entity.Class)}</c>.");
        code.Line(
            $"[global::System.Text.Json.Serialization.JsonConverter(typeof(global::BemGen.CompilerServices.BemTextConverter<{type}>))]"
        );
        code.Open(
            $"{(entity.Block is null ? accessibility : "public")} readonly struct {type} : global::BemGen.CompilerServices.IBemClasses"
        );
        if (entity.Flags.Count > 0)
        {
            code.Line($"private static readonly BemNode first = new({Escape.Literal(entity.Class)});");
            code.Line("private readonly BemNode? node;");
            code.Line($"private {type}(BemNode? next) => node = next;");
        }

        foreach (var element in entity.Elements)
        {
            WriteProperty(code, element, "public", "");
        }

        foreach (var member in entity.Flags.Concat<Member>(entity.Keys))
        {
            if (displaced.Contains(member))
            {
                code.Gap();
                WriteModifier(
                    member,
                    $"internal static {type} with{member.Name}({type} self, {Parameter(member)})",
                    "self.node"
                );
            }
            else
            {
                WriteHover(member);
                WriteModifier(member, $"public {type} {member.Name}({Parameter(member)})", "node");
            }
        }

        WriteCommonMembers(entity, type);
        foreach (var element in entity.Elements.Where(element => element.HasBuilder))
        {
            Write(element);
        }

        code.Close();
    }

    public void WriteExtension(Member member, string type)
    {
        WriteHover(member);
        var argument = member is Key ? "value" : "when";
        var signature = $"public static {type} {member.Name}(this {type} self, {Parameter(member)})";
        code.Line($"{signature} => {type}.with{member.Name}(self, {argument});");
    }

    private string Parameter(Member member) => member is Key key ? $"{enumType(key)}? value" : "bool when = true";

    private void WriteHover(Member member)
    {
        if (member is Key key)
        {
            HoverText.Write(
                code,
                $"Sets <c>{Escape.Xml(key.OwnText)}</c> of <c>.{Escape.Xml(key.Owner.Class)}</c> "
                    + "in place of any other value. Null changes nothing."
            );
        }
        else
        {
            HoverText.Write(code, member);
        }
    }

    private void WriteModifier(Member member, string signature, string node)
    {
        if (member is not Key key)
        {
            code.Line($"{signature} => new(first.Add({node}, {Escape.Literal(member.Class)}, when));");
            return;
        }

        var type = enumType(key);
        code.Open($"{signature} => new(first.Set({node}, value switch");
        foreach (var value in key.Values)
        {
            code.Line($"{type}.{value.Name} => {Escape.Literal(value.Class)},");
        }

        code.Line("_ => null,");
        code.Close($"}}, {Escape.Literal(string.Join(" ", key.Values.Select(value => value.Class)))}));");
    }

    private void WriteCommonMembers(Entity entity, string type)
    {
        var name = Escape.Literal(entity.Class);
        Inherit(
            "Mix",
            "public BemClass Mix(string? classes, bool when = true) => new BemClass(ToString()).Mix(classes, when);"
        );
        Inherit(
            "MixFrom",
            "public BemClass MixFrom(Attributes? attributes) => new BemClass(ToString()).MixFrom(attributes);"
        );
        Inherit("Equals(BemClass)", "public bool Equals(BemClass other) => ToString() == other.ToString();");
        Inherit(
            "ToString",
            $"public override string ToString() => {(entity.Flags.Count > 0 ? $"node?.ToString() ?? {name}" : name)};"
        );
        Inherit("ToString", $"public static implicit operator string({type} builder) => builder.ToString();");
        Inherit("", $"public static implicit operator BemClass({type} builder) => new(builder.ToString());");
    }

    private void Inherit(string member, string declaration)
    {
        code.Gap();
        code.Line($"/// <inheritdoc cref=\"BemClass{(member.Length > 0 ? "." : "")}{member}\"/>");
        code.Line(declaration);
    }
}
