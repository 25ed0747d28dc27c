using System.Runtime.CompilerServices;
using BioSC.Binding;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Evaluation.Nodes;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Evaluation.State;

/// <summary>The values of a parameter. A symbolic one keeps each symbol's identity in place of a number.</summary>
internal sealed class ParameterState(Evaluator evaluator, ParameterDeclaration parameter) : InputState(evaluator, parameter)
{
    private const long LargestComputedArray = 32 << 20;
    private const long LargestSparseArray = 1 << 18;

    private readonly Lock _gate = new();
    private Plan? _plan;

    // The complement of each value's bits, so that a fresh array holds nothing; no value is ever NaN.
    private long[] _stored = [];
    private volatile long[] _published = [];
    private Dictionary<long, double>? _given;
    private Dictionary<long, double>? _computed;

    // A default that is one value for all members, once it is known to be valid. It takes no storage.
    private double _default = double.NaN;

    public ParameterData? Data { get; set { field = value; Close(); } }

    public bool IsSymbolic => parameter.ValueKind == ValueKind.Symbolic;

    public override TupleSet? GivenIndices => Data?.Indices;

    public override int TopLayer => Data?.Values.TopLayer ?? -1;

    public override bool HasDefault => parameter.Default is not null || Data?.Default is not null;

    private bool HasUniformDefault => HasDefault && parameter.Default?.IsClosed != false && !parameter.IsDisplayed
        && parameter.Restrictions.TrueForAll(restriction => restriction.Right.IsClosed);

    private Plan Nodes => _plan ?? PlanOnce(ref _plan, planner => new Plan(
        (parameter.Value ?? parameter.Default) is { } value ? planner.Value(value) : null,
        [.. parameter.Restrictions.Select(restriction => restriction.Operator == Operator.In
            ? (restriction, null, planner.Set(restriction.Right))
            : (restriction, planner.Value(restriction.Right), (SetNode?)null))]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Get(Frame frame, long ordinal, Reference at)
    {
        var stored = _published;
        if ((ulong)ordinal >= (ulong)stored.Length)
        {
            return Find(frame, ordinal, at);
        }

        var bits = stored[ordinal];
        return bits != 0 ? BitConverter.Int64BitsToDouble(~bits) : double.IsNaN(_default) ? Find(frame, ordinal, at) : _default;
    }

    /// <summary>The value of all members that were not given, if they have the same valid one.</summary>
    public double? UniformDefault()
    {
        Open();
        if (!HasUniformDefault)
        {
            return null;
        }

        HasServedDefault = true;
        return Evaluator.InFrame(isSpeculative: true, frame => DefaultOrComputed(frame) is var value && Violation(frame, value) is null ? value : (double?)null);
    }

    public string Describe(Datum datum) => Describe(Encode(datum));

    public double Encode(Datum datum) => IsSymbolic ? datum.Symbol.Identity : datum.Number;

    protected override void Publish() => _published = _stored;

    protected override void Load(Frame frame)
    {
        var count = Data?.Values.Count ?? 0;
        var fillsItself = parameter.Value is not null || (HasDefault && !HasUniformDefault);
        var isDense = Layout.Size <= (fillsItself ? LargestComputedArray : LargestSparseArray) + (8L * count) && Layout.Size < Array.MaxLength;
        (_published, _stored, _given, _computed) = ([], new long[isDense ? Layout.Size : 0], isDense ? null : new(count), isDense ? null : []);
        var ordinals = new long[count];
        for (var entry = 0; entry < count; entry++)
        {
            var datum = Data!.Values[entry];
            var ordinal = ordinals[entry] = Place(frame, Data.Indices[entry], datum.Origin);
            if (ordinal >= 0 && isDense)
            {
                _stored[ordinal] = ~BitConverter.DoubleToInt64Bits(Encode(datum));
            }
            else if (ordinal >= 0)
            {
                _given![ordinal] = Encode(datum);
            }
        }

        var isRestricted = parameter.Restrictions.Count > 0 || parameter.ValueKind is ValueKind.Integer or ValueKind.Binary;
        for (var entry = 0; isRestricted && entry < count && !HasEnoughProblems; entry++)
        {
            var datum = Data!.Values[entry];
            frame.Bind(parameter.Domain.Slots, Data.Indices[entry]);
            if (ordinals[entry] >= 0 && Violation(frame, Encode(datum)) is { } violation)
            {
                Problems.Add(Broken(ordinals[entry], Encode(datum), violation, datum.Origin.Span));
            }
        }
    }

    private string Describe(double value) => IsSymbolic ? new Symbol((int)value).ToString() : Numbers.Describe(value);

    private double Find(Frame frame, long ordinal, Reference at)
    {
        if (!IsOpen)
        {
            Open();
        }

        if (_given is null && _stored[ordinal] != 0)
        {
            return BitConverter.Int64BitsToDouble(~_stored[ordinal]);
        }

        if (_given is not null && _given.TryGetValue(ordinal, out var given))
        {
            return given;
        }

        if (!double.IsNaN(_default))
        {
            return _default;
        }

        if (_computed is not null)
        {
            lock (_gate)
            {
                if (_computed.TryGetValue(ordinal, out var known))
                {
                    return known;
                }
            }
        }

        return parameter.Value is null && !HasDefault ? throw Missing(frame, ordinal, at, Data is not null) : Compute(frame, ordinal);
    }

    private double Compute(Frame frame, long ordinal)
    {
        Span<Symbol> saved = stackalloc Symbol[parameter.RecursiveSlots.Length];
        frame.Read(parameter.RecursiveSlots, saved);
        frame.Enter(this, ordinal);
        Layout.Bind(frame, ordinal);
        var value = DefaultOrComputed(frame);
        if (Violation(frame, value) is { } violation)
        {
            var source = parameter.Value ?? parameter.Default;
            frame.Leave();
            throw frame.Error(Broken(ordinal, value, violation, source?.Span ?? Data!.Default!.Value.Origin.Span), source ?? Domain.Scalar);
        }

        frame.Leave();
        frame.Bind(parameter.RecursiveSlots, saved);
        if (parameter.Value is null)
        {
            NoteDefault(frame, ordinal);
            if (HasUniformDefault)
            {
                return _default = value;
            }
        }

        if (_computed is null)
        {
            _stored[ordinal] = ~BitConverter.DoubleToInt64Bits(value);
        }
        else
        {
            lock (_gate)
            {
                _computed[ordinal] = value;
            }
        }

        return value;
    }

    private double DefaultOrComputed(Frame frame) =>
        Nodes.Value is not { } node ? Encode(Data!.Default!.Value) : IsSymbolic ? node.AsSymbol(frame).Identity : node.AsNumber(frame);

    private Diagnostic Broken(long ordinal, double value, Note violation, SourceSpan span) =>
        Diagnostic.Error(Codes.ConditionBroken, $"{NameOf(ordinal)} = {Describe(value)} is not {violation.Message}", span).WithNote("required here", violation.Span);

    // The first thing that a value should be and is not.
    private Note? Violation(Frame frame, double value)
    {
        if ((parameter.ValueKind == ValueKind.Integer && value != Math.Floor(value)) || (parameter.ValueKind == ValueKind.Binary && value is not (0 or 1)))
        {
            return new Note(parameter.ValueKind == ValueKind.Binary ? "0 or 1" : "an integer", parameter.NameSpan);
        }

        foreach (var (restriction, limit, set) in Nodes.Restrictions)
        {
            var relation = new Relation(restriction.Operator);
            var holds = set?.Contains(frame, [IsSymbolic ? new Symbol((int)value) : Symbol.Of(value)])
                ?? (IsSymbolic ? relation.Holds(new Symbol((int)value), limit!.AsSymbol(frame)) : relation.Holds(value, limit!.AsNumber(frame)));
            if (!holds)
            {
                var actual = limit is null || restriction.Right is NumberLiteral or StringLiteral or Operation { Operator: Operator.Negate, Left: NumberLiteral } ? "" : $", which is {limit.AsSymbol(frame)}";
                return new Note(restriction.Span.Text + actual, restriction.Span);
            }
        }

        return null;
    }

    private sealed record Plan(ValueNode? Value, (Restriction Restriction, ValueNode? Limit, SetNode? Set)[] Restrictions);
}
