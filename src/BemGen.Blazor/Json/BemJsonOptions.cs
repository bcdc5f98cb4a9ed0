using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using BemGen.Blazor.Json;
using Microsoft.AspNetCore.Components;

namespace BemGen.Blazor;

/// <summary>How a <see cref="BemJson"/> tree is rendered, and how far it is trusted. Make one and share it.</summary>
public sealed record BemJsonOptions
{
    internal static readonly BemJsonOptions Default = new();

    /// <summary>How classes are written: the naming, a prefix, strictness and a class map.</summary>
    public BemOptions Classes
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Classes));
    } = new();

    /// <summary>Tags to render although they can run or load code, such as <c>iframe</c>.</summary>
    public IReadOnlyCollection<string> AllowedTags
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(AllowedTags));
    } = [];

    /// <summary>
    /// Allows <c>on*</c> and <c>srcdoc</c> attributes, and <c>javascript:</c> and <c>data:</c> URLs. Only for trees
    /// that you wrote.
    /// </summary>
    public bool AllowScriptAttributes { get; init; }

    /// <summary>
    /// Turns <c>props</c> into parameters. By default as for the web, with enums by name; an AOT app gives its own.
    /// </summary>
    public JsonSerializerOptions? PropsSerializer { get; init; }

    internal ImmutableDictionary<string, ComponentShape> Components { get; private init; } =
        ImmutableDictionary<string, ComponentShape>.Empty;

    /// <summary>
    /// These options, with <paramref name="block"/> rendered by a component that gets its <c>props</c> as parameters.
    /// </summary>
    public BemJsonOptions WithComponent<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] TComponent>(
        string block
    )
        where TComponent : IComponent
    {
        ArgumentException.ThrowIfNullOrEmpty(block);
        return this with { Components = Components.SetItem(block, new ComponentShape(typeof(TComponent))) };
    }
}
