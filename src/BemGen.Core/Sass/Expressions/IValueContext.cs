using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>An argument of a call. <paramref name="Name"/> is null for one given by position.</summary>
internal sealed record Argument(string? Name, Value Value)
{
    /// <summary>Stands for any number of arguments that are not known.</summary>
    public static Argument OpenEnded => new("", Value.Unknown);

    public bool IsOpenEnded => Name == "";
}

/// <summary>What an expression needs from the frame in which it is evaluated.</summary>
internal interface IValueContext
{
    Budget Budget { get; }

    Frame Here { get; }

    Value Variable(string name);

    Value Call(string name, List<Argument> arguments);

    /// <summary>Less's <c>@map[key]</c>.</summary>
    Value Lookup(Value map, string key);
}
