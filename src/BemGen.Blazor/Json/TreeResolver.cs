using System.Globalization;

namespace BemGen.Blazor.Json;

/// <summary>
/// Checks a tree, and works out each node's tag, classes and attributes. Both kinds of rendering start from its result.
/// </summary>
internal sealed class TreeResolver(BemJsonOptions options)
{
    private readonly Safety _safety = new(options);
    private int _count;

    public Output Resolve(BemJson root) => Resolve(root, "$", null, 0);

    private Output Resolve(BemJson node, string path, string? outerBlock, int depth)
    {
        path = node.Path ?? path;
        if (node.Text is not null)
        {
            TreeLimits.CheckNode(path, depth, ++_count);
            return new TextOutput(node.Text);
        }

        // The list that JSON may have at its root is no level of the tree.
        depth += node is { Path: "$", Tag: "" } && depth == 0 ? 0 : 1;
        TreeLimits.CheckNode(path, depth, ++_count);
        var block = string.IsNullOrEmpty(node.Block) ? outerBlock : node.Block;
        ListOutput Content() =>
            new([
                .. (node.Content ?? []).SelectMany<BemJson?, Output>(
                    (child, i) => child is null ? [] : [Resolve(child, $"{path}.content[{i}]", block, depth)]
                ),
            ]);

        var component = node is { Block: { } name, Elem: null or "" }
            ? options.Components.GetValueOrDefault(name)
            : null;
        if (component is null && node.Tag is "")
        {
            return Content();
        }

        var classes = new NodeClasses(options.Classes, node, path, block);
        var attributes = Attributes(node, path, classes);
        return component is null
            ? new ElementOutput(
                _safety.Tag(node.Tag ?? HtmlElement.DefaultTag, $"{path}.tag"),
                classes.All,
                attributes,
                Content()
            )
            : new ComponentOutput(
                component,
                new PropsBinder(component, options, _safety).Bind(node, path, classes.All, attributes, Content()),
                path
            );
    }

    private Dictionary<string, object> Attributes(BemJson node, string path, NodeClasses classes)
    {
        var attributes = new Dictionary<string, object>(StringComparer.OrdinalIgnoreCase);
        if (classes.DataBem is { } parameters)
        {
            attributes["data-bem"] = parameters;
        }

        TreeLimits.CheckEntries($"{path}.attrs", node.Attrs?.Count);
        foreach (var (name, value) in node.Attrs ?? Enumerable.Empty<KeyValuePair<string, object?>>())
        {
            var text = value is bool ? "" : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
            _safety.Attribute(name, text, $"{path}.attrs.{name}");
            if (HtmlElement.IsClass(name))
            {
                classes.Add(text);
            }
            else if (value is not (null or false))
            {
                attributes[name] = value is true ? true : text;
            }
        }

        return attributes;
    }
}
