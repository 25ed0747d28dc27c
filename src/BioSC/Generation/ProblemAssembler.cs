using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Generation.Linearisation;
using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Generation;

/// <summary>Joins generated rows into one <see cref="Problem"/>.</summary>
internal static class ProblemAssembler
{
    public static Problem Assemble(Evaluator evaluator, List<RowBlock> blocks, IReadOnlyList<ProductFamily> products, Workers workers, DiagnosticBag diagnostics)
    {
        var columns = new Columns(evaluator, [.. blocks.SelectMany(block => block.Chunks)], products, workers, diagnostics);
        var objective = blocks.Find(block => block is { Source: ObjectiveDeclaration, IsHelper: false, Indices.Count: > 0 });
        var rows = blocks.Where(block => !ReferenceEquals(block, objective) || block.Indices.Count > 1)
            .Select(block => ReferenceEquals(block, objective) ? block with { Indices = IndexLists.Where(block.Indices, (position, _) => position > 0), Chunks = block.Chunks[1..] } : block)
            .ToList();

        List<Family> families = [];
        List<(RowChunk Chunk, int Row, int Entry)> placed = [];
        var (rowCount, entryCount) = (0, 0);
        foreach (var block in rows)
        {
            families.Add(FamilyOf(block, rowCount) with { Guards = GuardsOf(block, columns) });
            if (!block.IsHelper)
            {
                evaluator.StateOf(block.Source).Family = families[^1];
            }

            foreach (var chunk in block.Chunks)
            {
                placed.Add((chunk, rowCount, entryCount));
                (rowCount, entryCount) = (rowCount + chunk.RowCount, entryCount + chunk.TermCount);
            }
        }

        var problem = new Problem
        {
            Name = evaluator.Model.Name,
            ObjectiveName = objective is null ? null : Symbol.Subscripted(objective.Name, FamilyOf(objective, 0).IndexAt(0)),
            ObjectiveSpan = objective?.Source.Span ?? default,
            Maximize = objective?.Source is ObjectiveDeclaration { Maximize: true },
            ObjectiveConstant = objective?.Chunks[0].Constant ?? 0,
            Cost = new double[columns.Lower.Length],
            ColumnLower = columns.Lower,
            ColumnUpper = columns.Upper,
            IsInteger = columns.IsInteger,
            RowLower = GC.AllocateUninitializedArray<double>(rowCount),
            RowUpper = GC.AllocateUninitializedArray<double>(rowCount),
            RowStart = new int[rowCount + 1],
            EntryColumn = GC.AllocateUninitializedArray<int>(entryCount),
            EntryValue = GC.AllocateUninitializedArray<double>(entryCount),
            RowFamilies = families,
            ColumnFamilies = columns.Families,
        };
        workers.Run(placed.Count + 1, piece =>
        {
            if (piece > 0)
            {
                Copy(placed[piece - 1].Chunk, placed[piece - 1].Row, placed[piece - 1].Entry, columns, problem);
            }
            else
            {
                objective?.Chunks[0].ReadTerms(needsValues: true, (_, keys, values) =>
                {
                    for (var term = 0; term < keys.Length; term++)
                    {
                        problem.Cost[columns.ColumnOf(keys[term])] = values[term];
                    }
                });
            }
        });
        return problem;
    }

    private static Family FamilyOf(RowBlock block, int first) => new(block.Name, first, block.Indices)
    {
        Span = block.Source.Span,
        IndexNames = block.IsHelper ? [] : block.Source.Domain.IndexNames,
        RestsOn = block.RestsOn,
        HelperOf = block.IsHelper ? block.Source.Name : null,
    };

    private static Guard[] GuardsOf(RowBlock block, Columns columns) =>
    [
        .. block.Chunks.SelectMany(chunk => chunk.Guards)
            .Select(guard => new Guard([.. guard.Premises.Select(premise => new Switch(columns.ColumnOf(premise.Key), premise.IsOn))], guard.Limit)),
    ];

    private static void Copy(RowChunk chunk, int firstRow, int firstEntry, Columns columns, Problem problem)
    {
        chunk.CopyTo(problem.EntryValue.AsSpan(firstEntry), problem.RowLower.AsSpan(firstRow), problem.RowUpper.AsSpan(firstRow), problem.RowStart.AsSpan(firstRow + 1), firstEntry);
        chunk.ReadTerms(needsValues: false, (start, keys, _) =>
        {
            var target = problem.EntryColumn.AsSpan(firstEntry + start, keys.Length);
            for (var term = 0; term < keys.Length; term++)
            {
                target[term] = columns.ColumnOf(keys[term]);
            }
        });
    }
}
