using BioSC.Diagnostics;
using BioSC.Syntax;

namespace BioSC.Binding;

// Names of dummies, declarations and functions.
internal sealed partial class ExpressionBinder
{
    private static readonly Dictionary<string, (Operator Operator, int Fewest, int Most)> Functions = new(StringComparer.Ordinal)
    {
        ["abs"] = (Operator.Absolute, 1, 1),
        ["ceil"] = (Operator.Ceiling, 1, 1),
        ["floor"] = (Operator.Floor, 1, 1),
        ["exp"] = (Operator.Exponential, 1, 1),
        ["log"] = (Operator.Logarithm, 1, 1),
        ["log10"] = (Operator.Logarithm10, 1, 1),
        ["sqrt"] = (Operator.SquareRoot, 1, 1),
        ["sin"] = (Operator.Sine, 1, 1),
        ["cos"] = (Operator.Cosine, 1, 1),
        ["tan"] = (Operator.Tangent, 1, 1),
        ["atan"] = (Operator.ArcTangent, 1, 2),
        ["round"] = (Operator.Round, 1, 2),
        ["trunc"] = (Operator.Truncate, 1, 2),
        ["min"] = (Operator.Minimum, 1, int.MaxValue),
        ["max"] = (Operator.Maximum, 1, int.MaxValue),
        ["card"] = (Operator.Cardinality, 1, 1),
        ["length"] = (Operator.Length, 1, 1),
        ["substr"] = (Operator.Substring, 2, 3),
        ["str2time"] = (Operator.TextToTime, 2, 2),
        ["time2str"] = (Operator.TimeToText, 2, 2),
        ["gmtime"] = (Operator.Now, 0, 0),
        ["Irand224"] = (Operator.RandomInteger, 0, 0),
        ["Uniform01"] = (Operator.Uniform, 0, 0),
        ["Uniform"] = (Operator.Uniform, 2, 2),
        ["Normal01"] = (Operator.Normal, 0, 0),
        ["Normal"] = (Operator.Normal, 2, 2),
    };

    private static readonly Dictionary<string, Suffix> Suffixes = new(StringComparer.Ordinal)
    {
        ["val"] = Suffix.Value,
        ["dual"] = Suffix.Dual,
        ["status"] = Suffix.Status,
        ["lb"] = Suffix.Lower,
        ["ub"] = Suffix.Upper,
    };

    public Declaration? Resolve(Token name) => names.Resolve(name, horizon, _scope,
        _iteratedBy.TryGetValue(name.Text, out var word) ? $"the '{word}' over '{name.Text}' has ended by here; put all that it covers in brackets" : null);

    /// <param name="allowsWhole">Whether an indexed declaration may stand without subscripts, for all its members.</param>
    public Expression BindName(NameSyntax syntax, bool allowsWhole)
    {
        if (FindDummy(syntax.Name.Text) is { } dummy)
        {
            return syntax is { Subscripts: [], Suffix: null }
                ? new DummyReference(dummy, syntax.Span)
                : Error(Codes.WrongSubscripts, $"'{dummy.Name}' is an index, so it takes no subscript or suffix", syntax.Span);
        }

        var declaration = Resolve(syntax.Name);
        if (BindSubscripts(declaration, syntax, allowsWhole) is not { } subscripts || declaration is null || BindSuffix(declaration, syntax) is not { } suffix)
        {
            return new ErrorExpression(syntax.Span);
        }

        if (!hasSolution && (declaration.NeedsSolution || suffix is Suffix.Value or Suffix.Dual or Suffix.Status))
        {
            return Error(Codes.WrongSideOfSolve, $"'{syntax.Span.Text}' has no value until the model is solved", syntax.Span, "use it after 'solve;'");
        }

        if (declaration is SetDeclaration set)
        {
            // A set that refers to itself before anything gives its dimension has dimension 1.
            set.Dimension = Math.Max(set.Dimension, 1);
            return new Reference(ExpressionType.Set, set, subscripts, suffix, syntax.Span) { Dimension = set.Dimension };
        }

        var type = declaration switch
        {
            ParameterDeclaration { ValueKind: ValueKind.Symbolic } => ExpressionType.Symbolic,
            VariableDeclaration or NamedExpression when suffix == Suffix.None => ExpressionType.Linear,
            _ => ExpressionType.Number,
        };
        return new Reference(type, declaration, subscripts, suffix, syntax.Span);
    }

    /// <summary>The subscripts of a reference, or null if they do not fit.</summary>
    public Expression[]? BindSubscripts(Declaration? declaration, NameSyntax syntax, bool allowsWhole)
    {
        Expression[] subscripts = syntax.Subscripts.Count == 0 ? [] : [.. syntax.Subscripts.Select(BindValue)];
        if (declaration is null || subscripts.Length == declaration.Domain.Dimension || (allowsWhole && subscripts.Length == 0))
        {
            return subscripts;
        }

        var needed = declaration.Domain.Dimension switch { 0 => "no subscripts", 1 => "1 subscript", var count => $"{count} subscripts" };
        Diagnostics.Add(Diagnostic.Error(Codes.WrongSubscripts, $"'{declaration.Name}' takes {needed}, not {subscripts.Length}", syntax.Span)
            .WithNote("declared here", declaration.NameSpan));
        return null;
    }

    private Dummy? FindDummy(string name)
    {
        var place = _scope.Count - 1;
        while (place >= 0 && _scope[place].Name != name)
        {
            place--;
        }

        return place < 0 ? null : _scope[place];
    }

    private Suffix? BindSuffix(Declaration declaration, NameSyntax syntax)
    {
        if (syntax.Suffix is null)
        {
            return declaration is RowDeclaration || (hasSolution && declaration is not InputDeclaration) ? Suffix.Value : Suffix.None;
        }

        if (!Suffixes.TryGetValue(syntax.Suffix.Text, out var suffix))
        {
            Diagnostics.Error(Codes.BadSuffix, $"there is no suffix '.{syntax.Suffix.Text}'", syntax.Suffix.Span,
                Suggestions.DidYouMean(syntax.Suffix.Text, Suffixes.Keys) ?? "the suffixes are val, dual, status, lb and ub");
            return null;
        }

        if (declaration is InputDeclaration || (declaration is NamedExpression && suffix != Suffix.Value))
        {
            Diagnostics.Error(Codes.BadSuffix, $"'{declaration.Name}' is a {declaration.Kind}, so it has no '.{syntax.Suffix.Text}'", syntax.Suffix.Span);
            return null;
        }

        return suffix;
    }

    private Expression BindCall(CallSyntax syntax)
    {
        var name = syntax.Name.Text;
        if (!Functions.TryGetValue(name, out var function))
        {
            var hint = names.IsVisible(name, horizon) ? $"subscripts go in square brackets: {name}[...]" : Suggestions.DidYouMean(name, Functions.Keys);
            return Error(Codes.BadCall, $"there is no function '{name}'", syntax.Name.Span, hint);
        }

        var (kind, fewest, most) = function;
        if (syntax.Arguments.Count < fewest || syntax.Arguments.Count > most)
        {
            var needed = fewest == most ? $"{most}" : most == int.MaxValue ? $"at least {fewest}" : $"{fewest} or {most}";
            return Error(Codes.BadCall, $"'{name}' takes {needed} argument{(needed.EndsWith('1') ? "" : "s")}, not {syntax.Arguments.Count}", syntax.Span);
        }

        names.IsRandom |= kind >= Operator.Now;
        var type = kind is Operator.Substring or Operator.TimeToText ? ExpressionType.Symbolic : ExpressionType.Number;
        return new Operation(type, kind, [.. syntax.Arguments.Select(argument => kind == Operator.Cardinality ? BindSet(argument) : BindValue(argument))], syntax.Span);
    }
}
