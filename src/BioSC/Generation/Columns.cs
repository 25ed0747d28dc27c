using System.Runtime.CompilerServices;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Generation.Linearisation;
using BioSC.Problems;

namespace BioSC.Generation;

/// <summary>The columns of a problem: as in glpsol, only the members with a nonzero somewhere; also those that are fixed or multiplied.</summary>
internal sealed class Columns
{
    private const int BoundsPerPiece = 1 << 14;

    private readonly Evaluator _evaluator;
    private readonly ColumnMap[] _maps;
    private readonly int[] _productColumns;

    public Columns(Evaluator evaluator, IReadOnlyList<RowChunk> chunks, IReadOnlyList<ProductFamily> products, Workers workers, DiagnosticBag diagnostics)
    {
        (_evaluator, _productColumns) = (evaluator, new int[evaluator.Products.Count]);
        var termCount = chunks.Sum(chunk => (long)chunk.TermCount);
        _maps = [.. evaluator.Variables.Select(variable => new ColumnMap(variable.HasLayout ? variable.Layout : null, termCount))];
        workers.Run(chunks.Count, piece => chunks[piece].ReadTerms(needsValues: false, (_, keys, _) => MarkUsed(keys)));
        MarkUsed([.. products.SelectMany(family => family.Members).SelectMany(member => member.Factors)]);
        var count = 0;
        foreach (var (variable, map) in evaluator.Variables.Zip(_maps))
        {
            MarkUsed([.. variable.Fixed?.Keys.Select(ordinal => TermKey.Of(variable.Number, ordinal)) ?? []]);
            map.Number(count);
            var declaration = variable.Declaration;
            Families.Add(new Family(declaration.Name, count, map.Indices(declaration.Domain.Dimension)) { Span = declaration.Span, IndexNames = declaration.Domain.IndexNames });
            variable.ColumnOf = variable.HasLayout ? map.ColumnOf : variable.ColumnOf;
            variable.Columns = Enumerable.Range(0, map.Count).Select(map.OrdinalAt);
            count += map.Count;
        }

        var total = count + products.Sum(family => family.Members.Count);
        (Lower, Upper, IsInteger) = (GC.AllocateUninitializedArray<double>(total), GC.AllocateUninitializedArray<double>(total), new bool[total]);
        foreach (var family in products)
        {
            var factors = family.Members.ConvertAll(member => Array.ConvertAll(member.Factors, ColumnOf));
            Families.Add(new Family(family.Name, count, family.Indices) { Span = family.Source.Span, HelperOf = family.Source.Name, Factors = factors });
            foreach (var (key, _, bounds) in family.Members)
            {
                (Lower[count], Upper[count]) = bounds;
                _productColumns[TermKey.Ordinal(key)] = count++;
            }
        }

        FindBounds(workers, diagnostics);
        diagnostics.Attempt(() => VisitCancelled(chunks));
    }

    public List<Family> Families { get; } = [];

    public double[] Lower { get; }

    public double[] Upper { get; }

    public bool[] IsInteger { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf(long key) => TermKey.Variable(key) is var variable && (uint)variable < (uint)_maps.Length
        ? _maps[variable].ColumnOf(TermKey.Ordinal(key))
        : _productColumns[TermKey.Ordinal(key)];

    private void MarkUsed(ReadOnlySpan<long> keys)
    {
        var maps = _maps;
        foreach (var key in keys)
        {
            if (TermKey.Variable(key) is var variable && (uint)variable < (uint)maps.Length)
            {
                maps[variable].Use(TermKey.Ordinal(key));
            }
        }
    }

    private void FindBounds(Workers workers, DiagnosticBag diagnostics)
    {
        List<(int Variable, int Start)> pieces =
            [.. _maps.SelectMany((map, variable) => Enumerable.Range(0, (map.Count + BoundsPerPiece - 1) / BoundsPerPiece).Select(piece => (variable, piece * BoundsPerPiece)))];
        var failures = new Diagnostic?[pieces.Count];
        bool Attempt(int piece, Frame frame)
        {
            try
            {
                FindBounds(pieces[piece].Variable, pieces[piece].Start, frame);
            }
            catch (DiagnosticException error)
            {
                failures[piece] = error.Diagnostic;
            }

            return failures[piece] is null;
        }

        workers.Run(pieces.Count, Attempt, () => failures.Any(Workers.MayBeOutOfTurn), () => Array.Clear(failures));
        foreach (var (failure, _) in failures.Zip(pieces).Where(pair => pair.First is not null).DistinctBy(pair => pair.Second.Variable))
        {
            diagnostics.Add(failure!);
        }
    }

    private void FindBounds(int number, int start, Frame frame)
    {
        var (variable, map) = (_evaluator.Variables[number], _maps[number]);
        var (first, count) = (map.First + start, Math.Min(BoundsPerPiece, map.Count - start));
        IsInteger.AsSpan(first, count).Fill(variable.Variable.ValueKind != Binding.ValueKind.Real);
        if (variable.HasUniformBounds && variable.Fixed is null)
        {
            var (lower, upper) = variable.Bounds(frame, map.OrdinalAt(start));
            Lower.AsSpan(first, count).Fill(lower);
            Upper.AsSpan(first, count).Fill(upper);
            return;
        }

        for (var offset = 0; offset < count; offset++)
        {
            (Lower[first + offset], Upper[first + offset]) = variable.Bounds(frame, map.OrdinalAt(start + offset));
        }
    }

    // glpsol evaluates the bounds of every member that is mentioned, so an error in them must not pass unseen.
    private void VisitCancelled(IReadOnlyList<RowChunk> chunks)
    {
        var frame = new Frame(_evaluator);
        foreach (var key in chunks.SelectMany(chunk => chunk.Cancelled).Where(key => ColumnOf(key) < 0))
        {
            var variable = _evaluator.Variables[TermKey.Variable(key)];
            if (variable.UsedWithoutColumn.Add(TermKey.Ordinal(key)))
            {
                variable.Bounds(frame, TermKey.Ordinal(key));
            }
        }
    }
}
