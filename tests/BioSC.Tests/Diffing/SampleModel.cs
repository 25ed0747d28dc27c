namespace BioSC.Tests.Diffing;

/// <summary>A small random model, kept apart from its wording so that it can be written in many ways and mutated in one place.</summary>
internal sealed record SampleModel(SampleModel.Variable[] Variables, SampleModel.Row[] Rows, bool Maximize, int[] Weights)
{
    private static readonly int[] Dimensions = [0, 0, 1, 1, 2];
    private static readonly string[] Relations = ["<=", ">=", "<=", ">=", "="];

    /// <summary>The first row is the objective. It uses every variable, so that each has columns whatever else changes.</summary>
    public static SampleModel Draw(Random random)
    {
        int[] variables = [.. Enumerable.Range(0, Dimensions.Length)];
        Term DrawTerm(int variable) => new(variable, random.Next(1, 9) * (random.Next(3) == 0 ? -1 : 1), IsWeighted: random.Next(3) == 0);
        Row DrawRow(int number) => new(
            [.. variables.OrderBy(_ => random.Next()).Take(random.Next(2, 5)).Select(DrawTerm)],
            Relations[random.Next(Relations.Length)],
            (7 * number) + random.Next(7),
            IsIndexed: random.Next(2) == 0);
        return new SampleModel(
            [.. variables.Select(_ => new Variable(random.Next(-4, 1), random.Next(4, 9), random.Next(4) == 0))],
            [new Row([.. variables.Select(DrawTerm)], "", 3, IsIndexed: false), .. Enumerable.Range(0, random.Next(2, 5)).Select(DrawRow)],
            random.Next(2) == 0,
            [random.Next(2, 5), random.Next(5, 9)]);
    }

    /// <summary>One change, and the declaration that it is made in.</summary>
    public (SampleModel Model, string Name) Mutate(Random random)
    {
        var (variable, row, constraint) = (random.Next(Variables.Length), random.Next(Rows.Length), random.Next(1, Rows.Length));
        var step = random.Next(2) == 0 ? 1 : -1;
        (SampleModel, string) WithVariable(Variable changed) => (this with { Variables = Replace(Variables, variable, changed) }, $"x{variable}");
        (SampleModel, string) WithRow(int number, Row changed) => (this with { Rows = Replace(Rows, number, changed) }, $"c{number}");
        var (terms, term) = (Rows[row].Terms, random.Next(Rows[row].Terms.Length));
        return random.Next(10) switch
        {
            0 => WithVariable(Variables[variable] with { Lower = Variables[variable].Lower + step }),
            1 => WithVariable(Variables[variable] with { Upper = Variables[variable].Upper + step }),
            2 => WithVariable(Variables[variable] with { IsInteger = !Variables[variable].IsInteger }),
            3 => WithRow(row, Rows[row] with { Constant = Rows[row].Constant + step }),
            4 => WithRow(row, Rows[row] with { Terms = Replace(terms, term, terms[term] with { Coefficient = terms[term].Coefficient + (step / 2.0) }) }),
            5 => WithRow(row, Rows[row] with { Terms = Replace(terms, term, terms[term] with { IsWeighted = !terms[term].IsWeighted }) }),
            6 => WithRow(constraint, Rows[constraint] with { Relation = Relations.Where(relation => relation != Rows[constraint].Relation).ElementAt(random.Next(3)) }),
            7 => WithRow(constraint, Rows[constraint] with { Terms = Rows[constraint].Terms[1..] }),
            8 => (this with { Rows = Rows[..^1] }, $"c{Rows.Length - 1}"),
            _ => (this with { Maximize = !Maximize }, "c0"),
        };
    }

    /// <summary>The model's text, worded at random. Scaling rows and renaming keep the problem but not the formulation.</summary>
    public string Write(Random random, bool scales = false, bool renames = false)
    {
        string Name(string name) => renames ? $"other_{name}" : name;
        string Shuffled(IEnumerable<string> parts, string separator) => string.Join(separator, parts.OrderBy(_ => random.Next()));
        var (set, weight) = (Name("S"), Name("weight"));
        string WriteTerm(Term term, double factor, string? outer)
        {
            var (i, j) = (outer ?? $"i{random.Next(3)}", $"j{random.Next(3)}");
            var dimension = Dimensions[term.Variable];
            var member = Name($"x{term.Variable}") + dimension switch { 0 => "", 1 => $"[{i}]", _ => $"[{i}, {j}]" };
            string[] over = [.. outer is null && (dimension > 0 || term.IsWeighted) ? [$"{i} in {set}"] : Array.Empty<string>(), .. dimension == 2 ? [$"{j} in {set}"] : Array.Empty<string>()];
            var (number, rest) = ($"({term.Coefficient * factor})", term.IsWeighted ? Shuffled([member, $"{weight}[{i}]"], " * ") : member);
            var sum = over.Length == 0 ? "" : random.Next(2) == 0 ? $"sum{{{string.Join(", ", over)}}} " : string.Concat(over.Select(entry => $"sum{{{entry}}} "));
            return random.Next(2) == 0 ? $"{number} * {sum}{rest}" : $"{sum}{Shuffled([number, rest], " * ")}";
        }

        string WriteRow(Row row, int number)
        {
            if (number == 0)
            {
                return $"{(Maximize ? "maximize" : "minimize")} {Name("c0")}: {Shuffled([$"{row.Constant}", .. row.Terms.Select(term => WriteTerm(term, 1, null))], " + ")};";
            }

            var (outer, scale) = (row.IsIndexed ? $"k{random.Next(3)}" : null, scales ? random.Next(1, 30) / 7.0 : 1);
            var isMoved = row.Terms.ToLookup(_ => random.Next(3) == 0);
            var left = Shuffled(["0", .. isMoved[false].Select(term => WriteTerm(term, scale, outer))], " + ");
            var right = Shuffled([$"({row.Constant * scale})", .. isMoved[true].Select(term => WriteTerm(term, -scale, outer))], " + ");
            var relation = random.Next(2) == 0 ? $"{left} {row.Relation} {right}" : $"{right}\n  {row.Relation switch { "<=" => ">=", ">=" => "<=", _ => "==" }} {left}";
            return $"s.t. {Name($"c{number}")}{(outer is null ? "" : $"{{{outer} in {set}}}")}: {relation};";
        }

        var variables = Variables.Select((variable, number) => $"var {Name($"x{number}")}{Dimensions[number] switch { 0 => "", 1 => $"{{{set}}}", _ => $"{{{set}, m in {set}}}" }} "
            + $"{Shuffled([$">= {variable.Lower}", $"<= {variable.Upper}", .. variable.IsInteger ? ["integer"] : Array.Empty<string>()], ", ")};");
        return $"set {set}; param {weight}{{{set}}};\n{Shuffled(variables, " /* next */ ")}\n{Shuffled(Rows.Select(WriteRow), " # next\n")}\n"
            + $"data; set {set} := {Shuffled(["a", "b"], " ")}; param {weight} := a {Weights[0]} b {Weights[1]};";
    }

    private static T[] Replace<T>(T[] items, int position, T item) => [.. items[..position], item, .. items[(position + 1)..]];

    internal sealed record Variable(int Lower, int Upper, bool IsInteger);

    internal sealed record Term(int Variable, double Coefficient, bool IsWeighted);

    internal sealed record Row(Term[] Terms, string Relation, int Constant, bool IsIndexed);
}
