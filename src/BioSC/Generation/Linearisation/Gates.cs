using BioSC.Binding;
using BioSC.Evaluation;

namespace BioSC.Generation.Linearisation;

/// <summary>Tells when the model's own rows hold a variable at 0 while a binary is 0, as <c>made &lt;= 9 * open</c> does.</summary>
internal sealed class Gates(IEnumerable<RowBlock> blocks, Frame frame)
{
    // A proof that is not found only costs the tighter form, so the search is short.
    private const int MostRows = 3;
    private const int MostSteps = 2000;

    private ILookup<long, (string Source, long[] Others)>? _caps;
    private int _steps;

    /// <summary>If it is, the family that will rely on that is told which constraints show it.</summary>
    public bool IsShutBy(long variable, long binary, ProductFamily family)
    {
        _steps = 0;
        var proof = Prove(variable, binary, MostRows);
        family.RestsOn.UnionWith(proof ?? []);
        return proof is not null;
    }

    private string[]? Prove(long variable, long binary, int rows)
    {
        if (variable == binary || frame.Evaluator.BoundsOf(frame, variable) is (0, 0))
        {
            return [];
        }

        foreach (var (source, others) in rows > 0 && ++_steps < MostSteps ? (_caps ??= FindCaps())[variable].TakeWhile(_ => ++_steps < MostSteps) : [])
        {
            var proofs = others.Select(other => Prove(other, binary, rows - 1)).TakeWhile(proof => proof is not null).ToList();
            if (proofs.Count == others.Length)
            {
                return [source, .. proofs.SelectMany(proof => proof!)];
            }
        }

        return null;
    }

    // In a row "some terms <= other terms" with no negative variable on the left, all the left is 0 when all the right is.
    private ILookup<long, (string Source, long[] Others)> FindCaps() =>
        (from block in blocks
         where block.Source is ConstraintDeclaration
         from chunk in block.Chunks
         from row in chunk.Rows()
         from sign in (int[])[1, -1]
         where (sign > 0 ? row.Bounds.Upper : row.Bounds.Lower) == 0
         let terms = row.Keys.Zip(row.Values, (key, value) => (Key: key, IsCapped: sign * value > 0)).ToList()

         // A product cannot vouch for the rows that define it.
         where terms.All(term => !frame.Evaluator.Products.Holds(term.Key) && (!term.IsCapped || frame.Evaluator.BoundsOf(frame, term.Key).Lower >= 0))
         let cap = terms.Where(term => !term.IsCapped).Select(term => term.Key).ToArray()
         from term in terms
         where term.IsCapped
         select (term.Key, cap: (block.Source.Name, cap))).ToLookup(pair => pair.Key, pair => pair.cap);
}
