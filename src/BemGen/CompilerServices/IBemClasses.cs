using System.ComponentModel;

namespace BemGen.CompilerServices;

/// <summary>
/// For generated code only. Marks a value whose <see cref="object.ToString"/> gives classes, so that extension methods
/// apply to it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBemClasses;
