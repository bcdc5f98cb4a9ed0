using System.ComponentModel;

namespace BemGen.CompilerServices;

/// <summary>
/// For generated code only. Tells the analyzers of a referencing project which classes this assembly's catalogs have.
/// </summary>
/// <param name="naming">The element, modifier and value delimiter, then each prefix, with a space between them.</param>
/// <param name="classes">The classes, with a space between them.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
public sealed class BemClassesAttribute(string naming, string classes) : Attribute
{
    /// <summary>The delimiters and prefixes.</summary>
    public string Naming { get; } = naming;

    /// <summary>The classes.</summary>
    public string Classes { get; } = classes;
}
