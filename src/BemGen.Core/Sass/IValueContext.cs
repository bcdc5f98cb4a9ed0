using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>An argument of a call. <paramref name="Name"/> is null for one given by position.</summary>
internal readonly record struct Argument(string? Name, Value Value);

/// <summary>What an expression needs from the place where it stands.</summary>
internal interface IValueContext
{
    Budget Budget { get; }

    /// <summary>The value of <c>&amp;</c>.</summary>
    Value Parent { get; }

    Value Variable(string name);

    Value Call(string name, List<Argument> arguments);
}
