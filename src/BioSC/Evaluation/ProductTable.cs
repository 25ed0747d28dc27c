using System.Runtime.InteropServices;

namespace BioSC.Evaluation;

internal readonly record struct Bounds(double Lower, double Upper);

/// <summary>Binary variables, in ascending order of key, multiplied together and maybe by one other variable.</summary>
internal sealed record Product(long[] Binaries, long? Other)
{
    public long[] Factors => Other is { } other ? [.. Binaries, other] : Binaries;

    public Product Times(long binary) => this with { Binaries = [.. Binaries.Append(binary).Order()] };

    public bool Equals(Product? other) => other is not null && Other == other.Other && Binaries.AsSpan().SequenceEqual(other.Binaries);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(Binaries.AsSpan()));
        hash.Add(Other);
        return hash.ToHashCode();
    }
}

/// <summary>Gives each distinct product a term key, as if it were a variable. The order of the keys depends on timing.</summary>
internal sealed class ProductTable(Evaluator evaluator)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<Product, long> _keys = [];
    private readonly List<Product> _products = [];

    public int Count => _products.Count;

    public Product this[long key]
    {
        get
        {
            lock (_gate)
            {
                return _products[(int)TermKey.Ordinal(key)];
            }
        }
    }

    public bool Holds(long key) => TermKey.Variable(key) == evaluator.Variables.Count;

    /// <summary>Any term as a product, of one factor if need be.</summary>
    public Product Factorise(Frame frame, long key) => Holds(key)
        ? this[key]
        : evaluator.Variables[TermKey.Variable(key)].IsBinary(frame, TermKey.Ordinal(key)) ? new Product([key], null) : new Product([], key);

    /// <summary>The key of a product that has one. Only for when no other thread is adding.</summary>
    public long? Find(Product product) => _keys.TryGetValue(product, out var key) ? key : null;

    /// <summary>The key of a product; with only one factor, that variable's own.</summary>
    public long KeyOf(Product product)
    {
        if (product.Factors is [var only])
        {
            return only;
        }

        lock (_gate)
        {
            if (!_keys.TryGetValue(product, out var key))
            {
                _keys[product] = key = TermKey.Of(evaluator.Variables.Count, _products.Count);
                _products.Add(product);
            }

            return key;
        }
    }

    public Bounds BoundsOf(Frame frame, long key)
    {
        var (lower, upper) = this[key].Other is { } other ? evaluator.BoundsOf(frame, other) : new Bounds(0, 1);
        return new Bounds(Math.Min(lower, 0), Math.Max(upper, 0));
    }
}
