using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>The functions of <c>sass:meta</c> that ask about the current scope or mixin.</summary>
internal static class MetaFunctions
{
    /// <summary>Null for any other function.</summary>
    public static Value? Call(string function, List<Argument> arguments, Frame frame)
    {
        if (function == "content-exists")
        {
            return frame.Content is null && frame.IsHypothetical
                ? Value.Unknown
                : Value.From(frame.Content is not null);
        }

        if (arguments is not [{ Value: { Kind: ValueKind.String, Text: var name } }, ..])
        {
            return null;
        }

        var module = arguments
            .Skip(1)
            .Select(argument => argument.Value)
            .FirstOrDefault(value => value.Kind == ValueKind.String);
        var prefix = module is null ? "" : module.Text + ".";
        var scope = frame.Scope;
        Callable? Find(MemberKind kind) => scope.Find(kind, prefix + name)?.Callables?.FirstOrDefault();

        return function switch
        {
            "global-variable-exists" when module is null => Value.From(
                scope.FindGlobal(scope.Key(MemberKind.Variable, "$" + name)) is not null
            ),
            "variable-exists" or "global-variable-exists" => Value.From(
                scope.Find(MemberKind.Variable, $"{prefix}${name}") is not null
            ),
            "mixin-exists" => Value.From(Find(MemberKind.Mixin) is not null),
            "function-exists" => Value.From(
                Find(MemberKind.Function) is not null || BuiltIns.Exists(scope.File.GlobalName(prefix + name))
            ),
            "get-function" => Value.Callable(
                "function",
                Find(MemberKind.Function) ?? (object)scope.File.GlobalName(prefix + name)
            ),
            "get-mixin" => Find(MemberKind.Mixin) is { } mixin ? Value.Callable("mixin", mixin) : Value.Unknown,
            "module-variables" when scope.File.Namespaces.Find(name) is { } known => VariablesOf(known),
            _ => null,
        };
    }

    private static Value VariablesOf(Module module) =>
        Value.Map(
            module
                .Forwarded.Concat(module.Own)
                .Where(member => member.Key[0] == '$')
                .Select(member => Value.Entry(Value.From(member.Key[1..]), member.Value.Value))
        );
}
