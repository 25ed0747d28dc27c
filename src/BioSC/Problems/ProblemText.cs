using System.Globalization;
using System.Text;
using BioSC.Values;

namespace BioSC.Problems;

/// <summary>Writes rows, bounds and the objective out with their numbers, in the model's names and syntax.</summary>
internal static class ProblemText
{
    /// <summary>As <c>supply[a]: x[a,1] + 2 * x[a,2] &lt;= 10</c>. Terms past the limit are counted, not shown.</summary>
    public static string Row(Problem problem, int row, int maximumTerms = int.MaxValue)
    {
        var terms = new (int Column, double Value)[problem.RowStart[row + 1] - problem.RowStart[row]];
        for (var term = 0; term < terms.Length; term++)
        {
            terms[term] = (problem.EntryColumn[problem.RowStart[row] + term], problem.EntryValue[problem.RowStart[row] + term]);
        }

        Array.Sort(terms, (left, right) => left.Column - right.Column);
        return $"{problem.RowName(row)}: {Bounded(Sum(problem, terms, maximumTerms), problem.RowLower[row], problem.RowUpper[row])}";
    }

    /// <summary>As <see cref="Row"/>, but with products and premises as the model has them: <c>wait: a = 1 ==&gt; b * x &lt;= 3</c>.</summary>
    public static string Stated(Problem problem, int row, int maximumTerms = int.MaxValue)
    {
        var (family, stated) = (problem.FamilyOfRow(row), StatedRow.Of(problem, row));
        var premises = string.Join(" and ", stated.Premises.Select(premise => $"{problem.ColumnName(premise.Column)} = {(premise.IsOn ? 1 : 0)}"));
        var sum = Sum(stated.Terms.Order(), (text, column) => text.AppendJoin(" * ", StatedRow.FactorsOf(problem, column).Select(problem.ColumnName)), maximumTerms);
        return $"{Symbol.Subscripted(family.HelperOf ?? family.Name, family.IndexAt(row))}: {premises}{(premises.Length > 0 ? " ==> " : "")}{Bounded(sum, stated.Lower, stated.Upper)}";
    }

    /// <summary>As <c>0 &lt;= x[a] &lt;= 4, integer</c>.</summary>
    public static string Column(Problem problem, int column) =>
        Bounded(problem.ColumnName(column), problem.ColumnLower[column], problem.ColumnUpper[column]) + (problem.IsInteger[column] ? ", integer" : "");

    /// <summary>As <c>minimize cost: 2 * x + 5</c>.</summary>
    public static string Objective(Problem problem, int maximumTerms = int.MaxValue)
    {
        var sum = Sum(problem, problem.Cost.Index().Where(term => term.Item != 0), maximumTerms);
        var constant = problem.ObjectiveConstant;
        var whole = constant == 0 ? sum : sum == "0" ? Number(constant) : $"{sum} {(constant < 0 ? '-' : '+')} {Number(Math.Abs(constant))}";
        return $"{(problem.Maximize ? "maximize" : "minimize")} {problem.ObjectiveName ?? "objective"}: {whole}";
    }

    /// <summary>An expression between its bounds, leaving out the infinite ones.</summary>
    public static string Bounded(string expression, double lower, double upper) =>
        (double.IsNegativeInfinity(lower), double.IsPositiveInfinity(upper)) switch
        {
            (true, true) => $"{expression} free",
            (true, false) => $"{expression} <= {Number(upper)}",
            (false, true) => $"{expression} >= {Number(lower)}",
            _ when lower == upper => $"{expression} = {Number(lower)}",
            _ => $"{Number(lower)} <= {expression} <= {Number(upper)}",
        };

    /// <summary>The terms in the order given.</summary>
    public static string Sum(Problem problem, IEnumerable<(int Column, double Value)> terms, int maximumTerms = int.MaxValue) =>
        Sum(terms, (text, column) => problem.FamilyOfColumn(column).AppendName(text, column), maximumTerms);

    /// <summary>To 15 digits, which hides the noise of arithmetic and nothing that a person wrote.</summary>
    public static string Number(double number) => Math.Abs(number) < 1e15 && (long)number == number ? ((long)number).ToString(CultureInfo.InvariantCulture)
        : double.IsFinite(number) ? Numbers.Format(number) : Numbers.Describe(number);

    private static string Sum(IEnumerable<(int Column, double Value)> terms, Action<StringBuilder, int> appendName, int maximumTerms)
    {
        var text = new StringBuilder(128);
        var count = 0;
        foreach (var (column, value) in terms)
        {
            if (count++ < maximumTerms)
            {
                text.Append(count == 1 ? (value < 0 ? "-" : "") : (value < 0 ? " - " : " + "))
                    .Append(Math.Abs(value) == 1 ? "" : $"{Number(Math.Abs(value))} * ");
                appendName(text, column);
            }
        }

        return count == 0 ? "0" : count > maximumTerms ? $"{text} + ... ({count - maximumTerms} more)" : text.ToString();
    }
}
