using System.Text.RegularExpressions;
using BioSC.Binding;
using BioSC.Values;

namespace BioSC.Showing;

/// <summary>
/// Typesets the expressions of one declaration. Only short parts go into fractions and limits, which cannot be broken; the
/// rest is one run of mathematics that TeX breaks before an operator, the less deeply nested the better.
/// </summary>
internal sealed partial class LatexExpressions
{
    private const int LongestStacked = 44;
    private const int DeepestBreak = 9;

    private readonly Dictionary<Dummy, int> _unnamed = [];
    private int _depth;

    /// <summary>How tightly a typeset expression holds together.</summary>
    private enum Level
    {
        Or,
        And,
        Relation,
        Range,
        Sum,

        /// <summary>It takes in all factors to its right.</summary>
        Iterated,
        Product,
        Power,
        Atom,
    }

    /// <summary>A place to break the line.</summary>
    public string Break => $@" \br{Math.Min(DeepestBreak, _depth + 1)} ";

    /// <summary>Keeps the source readable where no break can or need be made.</summary>
    public static string Unbroken(string text) => Breaks().Replace(text, " ");

    public string Write(Expression expression) => Write(expression, Level.Or);

    /// <summary>An expression that stands beside a relation.</summary>
    public string Side(Expression expression) => Write(expression, Level.Range);

    public string Member(Declaration declaration) => Subscripted(declaration.Name, [.. declaration.Domain.Dummies.Select(NameOf)]);

    public string Infix(string mark) => $"{Break}{mark} ";

    /// <summary>As <c>i ∈ I, j ∈ J : i &lt; j</c>.</summary>
    public string Indexing(Domain domain) =>
        string.Join($@",\;{Break}", domain.Entries.Select(Entry)) + (domain.Condition is { } condition ? Infix(":") + Write(condition) : "");

    [GeneratedRegex(@" \\br\d ")]
    private static partial Regex Breaks();

    private static bool IsShort(Expression expression, int limit = LongestStacked) => WidthOf(expression) <= limit;

    // Roughly in characters. It looks no further than is needed to tell that something is long.
    private static int WidthOf(Expression expression) => expression.Descendants().Take(LongestStacked + 1).Sum(part => part switch
    {
        Reference reference => reference.Declaration.Name.Length,
        DummyReference reference => reference.Dummy.Name?.Length ?? 2,
        StringLiteral text => text.Value.Length + 2,
        NumberLiteral number => Numbers.Describe(number.Value).Length,
        Iteration or Operation { Operator: Operator.Conditional } => LongestStacked / 2,
        _ => 2,
    });

    private static string Number(double number) => double.IsInfinity(number) ? @"\infty " : Numbers.Describe(number).Split('e') switch
    {
        [var digits, var exponent] => $@"{(digits == "1" ? "" : $@"{digits} \cdot ")}10^{{{(exponent[0] == '-' ? "-" : "")}{exponent.TrimStart('+', '-', '0')}}}",
        var plain => plain[0],
    };

    private string NameOf(Dummy dummy) =>
        dummy.Name is { } name ? LatexText.Name(name) : $"i_{{{(_unnamed.TryAdd(dummy, _unnamed.Count + 1) ? _unnamed.Count : _unnamed[dummy])}}}";

    private string Entry(DomainEntry entry)
    {
        var places = string.Join(',', entry.Places.Select(place => place.Dummy is { } dummy ? NameOf(dummy) : Write(place.Fixed!, Level.Range)));
        return $@"{(entry.Places.Count > 1 ? $"({places})" : places)} \in {Write(entry.Set, Level.Range)}";
    }

    private string Write(Expression expression, Level needed)
    {
        _depth++;
        var (text, level) = expression switch
        {
            NumberLiteral { Value: var value } => (Number(value), Numbers.Describe(value).Contains('e', StringComparison.Ordinal) ? Level.Product : Level.Atom),
            StringLiteral literal => (LatexText.Verbatim($"'{literal.Value}'"), Level.Atom),
            DummyReference reference => (NameOf(reference.Dummy), Level.Atom),
            Reference reference => (Write(reference), Level.Atom),
            Iteration iteration => Write(iteration),
            _ => Write((Operation)expression),
        };
        _depth--;
        return level >= needed ? text : Bracket("(", text, ")", expression);
    }

    // Brackets of fixed size, as those that grow would forbid breaks.
    private static string Bracket(string open, string text, string close, Expression inside) =>
        inside.Descendants().Take(LongestStacked).Any(part => part is Iteration { Operator: not Operator.SetOf } or Operation { Operator: Operator.Divide })
            ? $@"\Bigl{open} {text} \Bigr{close} "
            : open == "(" ? $"({text})" : $@"{(open == "|" ? @"\lvert" : open)} {text} {(open == "|" ? @"\rvert" : close)} ";

    private string Write(Reference reference)
    {
        var name = reference.Declaration.Name;
        var member = reference.Subscripts.Sum(WidthOf) <= LongestStacked
            ? Subscripted(name, [.. reference.Subscripts.Select(subscript => Write(subscript, Level.Range))])
            : $"{LatexText.Name(name)}[{Arguments(reference.Subscripts)}]";
        return member + reference.Suffix switch
        {
            Suffix.Lower => @".\mathrm{lb}",
            Suffix.Upper => @".\mathrm{ub}",
            Suffix.Dual => @".\mathrm{dual}",
            Suffix.Status => @".\mathrm{status}",
            _ => "",
        };
    }

    private static string Subscripted(string name, string[] subscripts) => LatexText.Name(name) + (subscripts.Length == 0 ? "" : $"_{{{Unbroken(string.Join(',', subscripts))}}}");

    private string Arguments(IEnumerable<Expression> arguments) => string.Join($",{Break}", arguments.Select(Write));

    private (string, Level) Write(Iteration iteration)
    {
        var (domain, body) = (iteration.Domain, iteration.Body);
        if (iteration.Operator == Operator.SetOf)
        {
            var members = body is Operation { Operator: Operator.Tuple } ? body.Children : [body];
            var isFilter = domain.Entries is [{ IsSlice: false }] && members.Select(member => (member as DummyReference)?.Dummy).SequenceEqual(domain.Dummies);
            return ($@"\{{{(isFilter ? "" : Write(body) + Infix(@"\mid"))}{Indexing(domain)}\}}", Level.Atom);
        }

        if (iteration.Operator is Operator.And or Operator.Or)
        {
            return ($@"({(iteration.Operator == Operator.And ? @"\forall" : @"\exists")}\, {Indexing(domain)})\,{Break}{Write(body, Level.Atom)}", Level.Relation);
        }

        var sign = iteration.Operator switch { Operator.Add => @"\sum", Operator.Multiply => @"\prod", Operator.Minimum => @"\min", _ => @"\max" };
        var conditions = domain.Condition is null ? [] : Run(domain.Condition, Operator.And);
        if (domain.Entries.Count + conditions.Count > 6 || !domain.Entries.SelectMany(entry => entry.Inputs).Concat(conditions).All(part => IsShort(part)))
        {
            return ($@"{sign} \Bigl[{Write(body)}{Infix(@"\Bigm|")}{Indexing(domain)}\Bigr]", Level.Product);
        }

        string[] limits = [.. domain.Entries.Select(Entry).Concat(conditions.Select(Write)).Select(Unbroken)];
        return ($@"{sign}_{{{(limits.Length == 1 ? limits[0] : $@"\substack{{{string.Join(@" \\ ", limits)}}}")}}} \br{DeepestBreak} {Write(body, Level.Iterated)}", Level.Iterated);
    }
}
