using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Values;

namespace BioSC.Generation.Linearisation;

/// <summary>Gives each product in the rows a column, and rows that force it to the product whenever the binaries are whole.</summary>
internal sealed class ProductRows
{
    private const double Infinity = double.PositiveInfinity;

    private readonly Evaluator _evaluator;
    private readonly DiagnosticBag _diagnostics;
    private readonly Frame _frame;
    private readonly OrderedDictionary<string, ProductFamily> _families = [];
    private readonly OrderedDictionary<long, Helper> _helpers = [];
    private readonly HashSet<RowDeclaration> _warned = [];

    public ProductRows(Evaluator evaluator, IReadOnlyList<RowBlock> blocks, DiagnosticBag diagnostics)
    {
        (_evaluator, _diagnostics, _frame) = (evaluator, diagnostics, new Frame(evaluator));
        if (Products.Count == 0)
        {
            return;
        }

        foreach (var block in blocks)
        {
            foreach (var key in block.Chunks.SelectMany(chunk => chunk.Rows()).SelectMany(row => row.Keys))
            {
                Use(key, block.Source);
            }
        }

        // The list grows as a choice leaves a shorter product to be defined in turn.
        var (choices, gates) = (Choice.FindAll(blocks, _frame), new Gates(blocks, _frame));
        for (var next = 0; next < _helpers.Count; next++)
        {
            if (_helpers.GetAt(next).Value is { IsDefined: false } helper && !DefineByChoice(helper, choices, gates))
            {
                DefineAlone(helper, gates);
            }
        }
    }

    public IReadOnlyList<ProductFamily> Families => [.. _families.Values];

    public IEnumerable<RowBlock> Blocks => _families.Values.SelectMany(family => family.Blocks);

    private ProductTable Products => _evaluator.Products;

    private void Use(long key, RowDeclaration source)
    {
        if (!Products.Holds(key) || _helpers.ContainsKey(key))
        {
            return;
        }

        var product = Products[key];
        long[] factors = [.. product.Binaries.Order(Comparer<long>.Create(CompareMembers)), .. product.Factors[product.Binaries.Length..]];
        var name = string.Join('.', factors.Select(factor => _evaluator.Variables[TermKey.Variable(factor)].Declaration.Name).Prepend(source.Name));
        Symbol[] index = [.. factors.SelectMany(factor => _evaluator.Variables[TermKey.Variable(factor)].IndexOf(TermKey.Ordinal(factor)))];
        if (!_families.TryGetValue(name, out var family))
        {
            _families[name] = family = new ProductFamily(name, source, index.Length);
        }

        var bounds = Products.BoundsOf(_frame, key);
        _helpers[key] = new Helper(key, product, factors, family, family.Members.Count);
        family.Indices.AddDistinct(index);
        family.Members.Add((key, factors, bounds));
        if (BigM.Check(Math.Max(-bounds.Lower, bounds.Upper), () => _evaluator.NameOf(key), source.NameSpan) is { } warning && _warned.Add(source))
        {
            _diagnostics.Add(warning);
        }
    }

    private int CompareMembers(long left, long right) => TermKey.Variable(left) == TermKey.Variable(right)
        ? _evaluator.Variables[TermKey.Variable(left)].Layout.Compare(TermKey.Ordinal(left), TermKey.Ordinal(right))
        : left.CompareTo(right);

    // The product is 0 when a switch is off, and equals its last factor when all are on.
    private void DefineAlone(Helper helper, Gates gates)
    {
        var (switches, last) = (helper.Factors[..^1], helper.Factors[^1]);
        var (lower, upper) = helper.Product.Other is null ? new Bounds(0, 1) : _evaluator.BoundsOf(_frame, last);
        if (switches.Length > 1)
        {
            // With several off, a slack counts more than once, so it must not tighten.
            (lower, upper) = (Math.Min(lower, 0), Math.Max(upper, 0));
        }

        foreach (var (number, binary) in switches.Index())
        {
            SwitchOff(helper, binary, new Bounds(lower, upper), switches.Length > 1 ? $"{number + 1}" : "");
        }

        // A switch that holds the factor itself at 0 cannot set the two apart.
        var parting = Array.FindAll(switches, binary => !gates.IsShutBy(last, binary, helper.Family));
        if (parting.Length == 0)
        {
            helper.AddRow("total", [(helper.Key, 1), (last, -1)], 0, 0);
        }
        else
        {
            Follow(helper, [helper.Key], parting, parting.Length, last, new Bounds(lower, upper));
        }
    }

    // Of the products of one factor with the members of a choice, at most one is not 0, so together they follow the factor.
    private bool DefineByChoice(Helper helper, ILookup<long, Choice> choices, Gates gates)
    {
        var options =
            from binary in helper.Factors[..helper.Product.Binaries.Length]
            let remaining = helper.Product with { Binaries = [.. helper.Product.Binaries.Where(other => other != binary)] }
            from candidate in choices[binary]
            select (candidate, remaining, siblings: candidate.Members.Except(remaining.Binaries)
                .Select(member => (Binary: member, Helper: Find(remaining.Times(member)))).Where(sibling => sibling.Helper?.IsDefined == false).ToList());
        if (options.Where(option => option.siblings.Count > 1).OrderByDescending(option => option.siblings.Count).FirstOrDefault() is not ({ } choice, var rest, var siblings))
        {
            return false;
        }

        helper.Family.RestsOn.Add(choice.Source);
        var factor = Products.KeyOf(rest);
        Use(factor, helper.Family.Source);
        var bounds = _evaluator.BoundsOf(_frame, factor);
        siblings.ForEach(sibling => SwitchOff(sibling.Helper!, sibling.Binary, bounds, ""));
        long[] parts = [.. siblings.Select(sibling => sibling.Helper!.Key)];

        // Sums are never chained, or two choices that switch each other could define their products in a circle.
        var whole = choice.Switch is not { } gate || rest.Factors.Any(part => gates.IsShutBy(part, gate, helper.Family)) ? factor
            : Find(rest.Times(gate)) is { IsPart: false } gated ? gated.Key : (long?)null;
        if (choice.IsExact && siblings.Count == choice.Members.Length && whole is not null)
        {
            siblings.ForEach(sibling => sibling.Helper!.IsPart |= whole != factor);
            helper.AddRow("total", [.. parts.Select(part => (part, 1.0)), (whole.Value, -1)], 0, 0);
        }
        else
        {
            Follow(helper, parts, [.. siblings.Select(sibling => sibling.Binary)], 1, factor, bounds);
        }

        return true;
    }

    private Helper? Find(Product product) => Products.Find(product) is { } key ? _helpers.GetValueOrDefault(key) : null;

    // lower * binary <= helper <= upper * binary. The column's own bounds cover a side that is 0.
    private static void SwitchOff(Helper helper, long binary, Bounds bounds, string number)
    {
        helper.IsDefined = true;
        if (bounds.Upper != 0)
        {
            helper.AddRow($"off_upper{number}", [(helper.Key, 1), (binary, -bounds.Upper)], -Infinity, 0);
        }

        if (bounds.Lower != 0)
        {
            helper.AddRow($"off_lower{number}", [(helper.Key, 1), (binary, -bounds.Lower)], 0, Infinity);
        }
    }

    // lower * missing <= factor - parts <= upper * missing, where missing is how many of the needed binaries are off.
    private static void Follow(Helper helper, long[] parts, long[] binaries, int needed, long factor, Bounds bounds)
    {
        IEnumerable<(long, double)> Terms(double bound) => [.. parts.Select(part => (part, 1.0)), (factor, -1), .. binaries.Select(binary => (binary, -bound))];
        helper.AddRow("on_upper", Terms(bounds.Lower), -Infinity, (-bounds.Lower * needed) + 0.0);
        helper.AddRow("on_lower", Terms(bounds.Upper), (-bounds.Upper * needed) + 0.0, Infinity);
    }

    /// <param name="Factors">In the order of its name: the binaries as declared, then any other.</param>
    private sealed record Helper(long Key, Product Product, long[] Factors, ProductFamily Family, int Member)
    {
        public bool IsDefined { get; set; }

        /// <summary>It is defined as part of another product.</summary>
        public bool IsPart { get; set; }

        public void AddRow(string role, IEnumerable<(long Key, double Value)> terms, double lower, double upper) => Family.AddRow(role, Member, terms, lower, upper);
    }
}
