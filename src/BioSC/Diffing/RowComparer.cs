using BioSC.Problems;

namespace BioSC.Diffing;

/// <summary>Compares an old row with a new one, in time linear in their lengths. For one thread at a time.</summary>
internal sealed class RowComparer(Problem old, Problem @new, Matching columns, Tolerance tolerance)
{
    // A verdict forgives the rounding of its own arithmetic and no more, whatever tolerance was asked for.
    private static readonly Tolerance Rounding = new(1e-15);

    private readonly double[] _scattered = new double[@new.ColumnCount];
    private readonly List<Term> _terms = [];

    /// <summary>How the rows differ; null if one is a multiple of the other.</summary>
    public ChangeKind? Compare(int oldRow, int newRow)
    {
        if (AreIdentical(oldRow, newRow))
        {
            return null;
        }

        var (before, after) = (new Interval(old.RowLower[oldRow], old.RowUpper[oldRow]), new Interval(@new.RowLower[newRow], @new.RowUpper[newRow]));
        if (!Align(oldRow, newRow))
        {
            return ChangeKind.Changed;
        }

        if (_terms.Count == 0)
        {
            return before.HoldsZero == after.HoldsZero ? null : before.HoldsZero ? ChangeKind.Tightened : ChangeKind.Relaxed;
        }

        var (ofSmallest, ofLargest) = Ratios();
        if (AreMultiples(1, before, after) || AreMultiples(ofLargest, before, after))
        {
            return null;
        }

        var (tightens, relaxes) = (false, false);
        foreach (var ratio in (ReadOnlySpan<double>)[1, -1, ofSmallest, ofLargest])
        {
            // At any point, old row = ratio * new row + remainder.
            var (scaled, remainder) = (after.Times(ratio), Remainder(ratio));
            tightens |= before.Covers(scaled, remainder);
            relaxes |= scaled.Covers(before, remainder.Times(-1));
        }

        return tightens == relaxes ? ChangeKind.Changed : tightens ? ChangeKind.Tightened : ChangeKind.Relaxed;
    }

    /// <summary>A hash that a row shares with its multiples, but for rare rounding. Null if it uses a column that the other side lacks.</summary>
    public long? Fingerprint(int row, bool isOld)
    {
        var problem = isOld ? old : @new;
        var (start, end) = (problem.RowStart[row], problem.RowStart[row + 1]);
        var (first, scale) = (int.MaxValue, 1.0);
        for (var entry = start; entry < end; entry++)
        {
            var column = problem.EntryColumn[entry];
            if ((isOld ? columns.NewOf : columns.OldOf)[column] == Change.None)
            {
                return null;
            }

            column = isOld ? columns.NewOf[column] : column;
            (first, scale) = column < first ? (column, problem.EntryValue[entry]) : (first, scale);
        }

        static long Mix(int place, double value)
        {
            var bits = (((ulong)(uint)place << 32) | BitConverter.SingleToUInt32Bits((float)value + 0f)) * 0x9E3779B97F4A7C15UL;
            return (long)((bits ^ (bits >> 29)) * 0xBF58476D1CE4E5B9UL);
        }

        var bounds = new Interval(problem.RowLower[row], problem.RowUpper[row]).Times(1 / scale);
        var hash = Mix(-1, bounds.Lower) + Mix(-2, bounds.Upper);
        for (var entry = start; entry < end; entry++)
        {
            hash += Mix(isOld ? columns.NewOf[problem.EntryColumn[entry]] : problem.EntryColumn[entry], problem.EntryValue[entry] / scale);
        }

        return hash;
    }

    private bool AreIdentical(int oldRow, int newRow)
    {
        var (from, to, length) = (old.RowStart[oldRow], @new.RowStart[newRow], old.RowStart[oldRow + 1] - old.RowStart[oldRow]);
        if (length != @new.RowStart[newRow + 1] - to || old.RowLower[oldRow] != @new.RowLower[newRow] || old.RowUpper[oldRow] != @new.RowUpper[newRow])
        {
            return false;
        }

        for (var offset = 0; offset < length; offset++)
        {
            if (old.EntryValue[from + offset] != @new.EntryValue[to + offset] || columns.NewOf[old.EntryColumn[from + offset]] != @new.EntryColumn[to + offset])
            {
                return false;
            }
        }

        return true;
    }

    // Lists the terms of both rows side by side, and says whether all their columns are on both sides.
    private bool Align(int oldRow, int newRow)
    {
        _terms.Clear();
        var isComplete = true;
        for (var entry = @new.RowStart[newRow]; entry < @new.RowStart[newRow + 1]; entry++)
        {
            _scattered[@new.EntryColumn[entry]] = @new.EntryValue[entry];
        }

        for (var entry = old.RowStart[oldRow]; entry < old.RowStart[oldRow + 1] && isComplete; entry++)
        {
            var column = columns.NewOf[old.EntryColumn[entry]];
            isComplete = column != Change.None;
            if (isComplete)
            {
                _terms.Add(new Term(column, old.EntryValue[entry], _scattered[column]));
                _scattered[column] = 0;
            }
        }

        for (var entry = @new.RowStart[newRow]; entry < @new.RowStart[newRow + 1]; entry++)
        {
            var column = @new.EntryColumn[entry];
            if (_scattered[column] != 0)
            {
                isComplete &= columns.OldOf[column] != Change.None;
                _terms.Add(new Term(column, 0, _scattered[column]));
                _scattered[column] = 0;
            }
        }

        return isComplete;
    }

    // Old over new, at the smallest and the largest of the terms that both rows have.
    private (double OfSmallest, double OfLargest) Ratios()
    {
        var (smallest, largest, ofSmallest, ofLargest) = (double.PositiveInfinity, 0.0, 1.0, 1.0);
        foreach (var (_, before, after) in _terms)
        {
            var (size, ratio) = (Math.Abs(before), before / after);
            if (double.IsNormal(ratio))
            {
                (smallest, ofSmallest) = size < smallest ? (size, ratio) : (smallest, ofSmallest);
                (largest, ofLargest) = size > largest ? (size, ratio) : (largest, ofLargest);
            }
        }

        return (ofSmallest, ofLargest);
    }

    private bool AreMultiples(double ratio, Interval before, Interval after)
    {
        var unit = double.PositiveInfinity;
        foreach (var term in _terms)
        {
            if (!tolerance.Equates(term.Old, ratio * term.New))
            {
                return false;
            }

            unit = Math.Min(unit, Math.Abs(term.Old));
        }

        var scaled = after.Times(ratio);
        return tolerance.EquatesBounds(before.Lower, scaled.Lower, unit) && tolerance.EquatesBounds(before.Upper, scaled.Upper, unit);
    }

    // The values that old row - ratio * new row can take, with each column anywhere that either side's bounds allow.
    private Interval Remainder(double ratio)
    {
        var (lower, upper) = (0.0, 0.0);
        foreach (var (column, before, after) in _terms)
        {
            if (!Rounding.Equates(before, ratio * after))
            {
                var partner = columns.OldOf[column];
                var range = new Interval(Math.Min(old.ColumnLower[partner], @new.ColumnLower[column]), Math.Max(old.ColumnUpper[partner], @new.ColumnUpper[column]))
                    .Times(before - (ratio * after));
                (lower, upper) = (lower + range.Lower, upper + range.Upper);
            }
        }

        return new Interval(lower, upper);
    }

    private readonly record struct Term(int Column, double Old, double New);

    private readonly record struct Interval(double Lower, double Upper)
    {
        public bool HoldsZero => Lower <= 0 && Upper >= 0;

        public Interval Times(double factor) => factor > 0 ? new(Lower * factor, Upper * factor) : new(Upper * factor, Lower * factor);

        /// <summary>Whether it holds every sum of a value from each of two others.</summary>
        public bool Covers(Interval first, Interval second) => AtMost(first.Upper + second.Upper, Upper) && AtMost(-first.Lower - second.Lower, -Lower);

        private static bool AtMost(double value, double limit) => double.IsPositiveInfinity(limit) || value <= limit || Rounding.Equates(value, limit);
    }
}
