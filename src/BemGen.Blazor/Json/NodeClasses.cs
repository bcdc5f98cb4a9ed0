using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BemGen.Blazor.Json;

/// <summary>
/// The classes of one node in BEMJSON's order: its entity, modifiers, mixes, <c>cls</c>, and i-bem's mark.
/// </summary>
internal sealed class NodeClasses
{
    private readonly BemOptions _options;
    private readonly string? _block;
    private readonly string? _element;
    private readonly bool _isEntity;
    private readonly List<string> _parts = [];
    private readonly Dictionary<string, JsonObject?> _js = [];
    private bool _hasJsBlock;
    private int _mixes;

    public NodeClasses(BemOptions options, BemJson node, string path, string? block)
    {
        (_options, _block, _element) = (options, block, NullIfEmpty(node.Elem));
        _isEntity = _element is not null || !string.IsNullOrEmpty(node.Block);
        AddEntity(node, path);
        Add(node.Cls);
        Add(_hasJsBlock ? "i-bem" : null);
        DataBem = _js.Count == 0 ? null : WriteJs(path);
    }

    public string All => BemClass.Empty.Mix(string.Join(' ', _parts));

    public string? DataBem { get; }

    public void Add(string? classes) => _parts.Add(classes ?? "");

    private static string? NullIfEmpty(string? name) => name is "" ? null : name;

    private static BemBuilder Named(string path, Func<BemBuilder> build)
    {
        try
        {
            return build();
        }
        catch (ArgumentException e)
        {
            throw TreeLimits.Fault(path, e.Message, e);
        }
    }

    private void AddEntity(BemJson node, string path)
    {
        var (block, element) = (NullIfEmpty(node.Text ?? node.Block), NullIfEmpty(node.Elem));

        // A mix that names no entity adds modifiers to the node's own.
        var namesEntity = block is not null || element is not null;
        var modifiesOwner = _isEntity && node.Text is null;
        if (namesEntity || modifiesOwner)
        {
            AddModified(
                node,
                path,
                block
                    ?? _block
                    ?? throw TreeLimits.Fault(
                        $"{path}.elem",
                        $"The element '{element}' has no block, here or in an ancestor."
                    ),
                element ?? (block is null ? _element : null)
            );
        }

        for (var i = 0; i < node.Mix?.Count; i++)
        {
            if (node.Mix[i] is { } mix)
            {
                TreeLimits.CheckEntries($"{path}.mix", ++_mixes);
                AddEntity(mix, mix.Path ?? $"{path}.mix[{i}]");
            }
        }
    }

    private void AddModified(BemJson node, string path, string block, string? element)
    {
        var entity = Named(node.Text is null ? $"{path}.block" : path, () => new BemBuilder(block, _options));
        entity = element is null ? entity : Named($"{path}.elem", () => entity.Element(element));
        if (node.Js?.GetValueKind() is JsonValueKind.Object or JsonValueKind.True)
        {
            _js[entity] = node.Js as JsonObject;
            _hasJsBlock |= element is null;
        }

        var (modifiers, field) = element is null ? (node.Mods, $"{path}.mods") : (node.ElemMods, $"{path}.elemMods");
        TreeLimits.CheckEntries(field, modifiers?.Count);
        Add(
            modifiers?.Aggregate(entity, (built, modifier) =>
                Named($"{field}.{modifier.Key}", () => built.Modifier(modifier.Key, modifier.Value))
            )
                ?? entity
        );
    }

    private string WriteJs(string path)
    {
        using var bytes = new MemoryStream();
        try
        {
            using var writer = new Utf8JsonWriter(bytes);
            writer.WriteStartObject();
            foreach (var (entity, parameters) in _js)
            {
                writer.WritePropertyName(entity);
                (parameters ?? []).WriteTo(writer);
            }

            writer.WriteEndObject();
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException)
        {
            throw TreeLimits.Fault($"{path}.js", e.Message, e);
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }
}
