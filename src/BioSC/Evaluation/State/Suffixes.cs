using BioSC.Binding;

namespace BioSC.Evaluation.State;

/// <summary>Reads <c>.val</c>, <c>.dual</c>, <c>.status</c>, <c>.lb</c> and <c>.ub</c> as glpsol defines them.</summary>
internal static class Suffixes
{
    public static double Read(DeclarationState state, long ordinal, Suffix suffix, Frame frame)
    {
        if (suffix == Suffix.Dual && frame.Evaluator.Solution!.RowDuals is null)
        {
            frame.Evaluator.LackedDual ??= state.Declaration;
        }

        return state switch
        {
            VariableState variable => OfVariable(variable, ordinal, suffix, frame),
            RowState rows => OfRow(rows, ordinal, suffix, frame),
            _ => ((ExpressionState)state).ValueAt(frame, ordinal),
        };
    }

    private static double OfVariable(VariableState variable, long ordinal, Suffix suffix, Frame frame)
    {
        var column = variable.ColumnOf(ordinal);
        if (column < 0 && variable.Variable.IsDisplayed)
        {
            lock (frame.Evaluator.Gate)
            {
                variable.UsedWithoutColumn.Add(ordinal);
            }
        }

        var solution = frame.Evaluator.Solution;
        return suffix switch
        {
            Suffix.Lower => variable.Bounds(frame, ordinal).Lower,
            Suffix.Upper => variable.Bounds(frame, ordinal).Upper,
            Suffix.Value => Cleaned(variable.ValueAt(frame, ordinal)),
            _ when column < 0 => 0,
            Suffix.Dual => Cleaned(solution!.ColumnDuals?[column] ?? 0),
            _ => (int)(solution!.ColumnBasis?[column] ?? 0),
        };
    }

    private static double OfRow(RowState rows, long ordinal, Suffix suffix, Frame frame)
    {
        var (row, solution) = (rows.RowOf(ordinal), frame.Evaluator.Solution);
        if (suffix is Suffix.Dual or Suffix.Status || (suffix == Suffix.Value && row >= 0 && rows.Premises.Length == 0))
        {
            return suffix switch
            {
                Suffix.Value => Cleaned(solution!.RowValues[row]),
                Suffix.Dual => row < 0 ? 0 : Cleaned(solution!.RowDuals?[row] ?? 0),
                _ => solution!.RowBasis is null ? 0 : row < 0 ? (int)Problems.BasisStatus.Basic : (int)solution.RowBasis[row],
            };
        }

        if (suffix != Suffix.Value && rows.IsDropped(ordinal))
        {
            return suffix == Suffix.Lower ? double.NegativeInfinity : double.PositiveInfinity;
        }

        var start = frame.Terms.Count;
        rows.Layout.Bind(frame, ordinal);
        var bounds = rows.Emit(frame, out _);
        var value = suffix == Suffix.Value ? Cleaned(frame.Evaluator.PopValue(frame, start)) : suffix == Suffix.Lower ? bounds.Lower : bounds.Upper;
        frame.Terms.Count = start;
        return value;
    }

    // Models test `x > 0` to choose what to print, and glpsol hides a solver's dust from them.
    private static double Cleaned(double value) => Math.Abs(value) < 1e-9 ? 0 : value;
}
