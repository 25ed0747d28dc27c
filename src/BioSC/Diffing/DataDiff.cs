using BioSC.Binding;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Evaluation.State;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Diffing;

/// <summary>A parameter's entry, or a set's member, that differs. The values are as a model would write them; null where absent.</summary>
internal sealed record DatumChange(Symbol[] Index, string? Old, string? New, SourceSpan Span)
{
    public ChangeKind Kind => Old is null ? ChangeKind.Added : New is null ? ChangeKind.Removed : ChangeKind.Changed;
}

/// <summary>How the data given for one set or parameter differs. Its entries are listed afresh each time, as there may be millions.</summary>
internal sealed record DataDiff(InputDeclaration Declaration, IEnumerable<DatumChange> Entries, int Count)
{
    public static List<DataDiff> Between(Evaluator old, Evaluator @new, FormulationDiff formulation)
    {
        List<DataDiff> diffs = [];
        foreach (var declaration in formulation.New.Declarations.OfType<InputDeclaration>().Where(declaration => !declaration.NeedsSolution))
        {
            var entries = (formulation.Pairing.PartnerOf(declaration), declaration) switch
            {
                (ParameterDeclaration before, ParameterDeclaration after) => Compare(new Parameter(old, old.StateOf(before)), new Parameter(@new, @new.StateOf(after))),
                (SetDeclaration before, SetDeclaration after) => Compare(new Set(old, old.StateOf(before)), new Set(@new, @new.StateOf(after))),
                _ => [],
            };
            if (entries.Count() is > 0 and var count)
            {
                diffs.Add(new DataDiff(declaration, entries, count));
            }
        }

        return diffs;
    }

    private static IEnumerable<DatumChange> Compare(Parameter old, Parameter @new)
    {
        foreach (var (from, to) in Pairs(old.Given, @new.Given))
        {
            Symbol[] Index() => to == Change.None ? old.Given[from].ToArray() : @new.Given[to].ToArray();
            var (before, after) = (from == Change.None ? old.Implied(Index()) : old.At(from), to == Change.None ? @new.Implied(Index()) : @new.At(to));
            if (before != after)
            {
                yield return new DatumChange(Index(), Describe(before), Describe(after), (to == Change.None ? old.Data!.Values[from] : @new.Data!.Values[to]).Origin.Span);
            }
        }

        if (old.Default != @new.Default)
        {
            var span = (@new.Data?.Default ?? old.Data!.Default)!.Value.Origin.Span;
            yield return new DatumChange([], Describe(old.Default, "default "), Describe(@new.Default, "default "), span);
        }
    }

    private static IEnumerable<DatumChange> Compare(Set old, Set @new)
    {
        foreach (var (from, to) in Pairs(old.Given, @new.Given))
        {
            var index = to == Change.None ? old.Given[from].ToArray() : @new.Given[to].ToArray();
            var span = (to == Change.None ? old.Data!.Values[from] : @new.Data!.Values[to]).Origin.Span;
            var (before, after) = (old.Members(index, from), @new.Members(index, to));
            foreach (var (lost, gained) in Pairs(before, after).Where(pair => pair.Old == Change.None || pair.New == Change.None))
            {
                yield return new DatumChange(index, Member(before, lost), Member(after, gained), span);
            }
        }
    }

    private static IEnumerable<(int Old, int New)> Pairs(IIndexList olds, IIndexList news)
    {
        var matching = Matching.ByIndex(olds, news);
        return matching.OldOf.Select((old, position) => (old, position))
            .Concat(Enumerable.Range(0, olds.Count).Where(position => matching.NewOf[position] == Change.None).Select(position => (position, Change.None)));
    }

    private static string? Member(IIndexList members, int position)
    {
        if (position == Change.None)
        {
            return null;
        }

        return Symbol.Tuple(members.IndexAt(position));
    }

    private static string? Describe(Value? value, string prefix = "") =>
        value is var (number, text) ? prefix + (text?.ToString() ?? Numbers.Describe(number)) : null;

    private readonly record struct Value(double Number, Symbol? Text);

    /// <summary>Evaluates the members that one side was not given, which may take a default or be computed.</summary>
    private abstract class Input(Evaluator evaluator, InputState state)
    {
        private bool _hasFailed;

        public TupleSet Given { get; } = state.GivenIndices ?? new TupleSet(state.Declaration.Domain.Dimension);

        protected T? Evaluate<T>(Symbol[] index, Func<Frame, long, Reference, T> read)
        {
            var declaration = (InputDeclaration)state.Declaration;
            if (_hasFailed || index.Length != declaration.Domain.Dimension || !(state.HasDefault || declaration.Value is not null))
            {
                return default;
            }

            try
            {
                var frame = new Frame(evaluator) { IsSpeculative = true };
                var at = new Reference(ExpressionType.Number, declaration, [], Suffix.None, declaration.NameSpan);
                return state.Layout.Locate(frame, index) is >= 0 and var ordinal ? read(frame, ordinal, at) : default;
            }
            catch (DiagnosticException)
            {
                // Generation passed, so the model never needs this member.
                _hasFailed = true;
                return default;
            }
        }
    }

    private sealed class Parameter : Input
    {
        private readonly ParameterState _state;

        public Parameter(Evaluator evaluator, ParameterState state)
            : base(evaluator, state) => _state = state;

        public ParameterData? Data => _state.Data;

        public Value? Default => Data?.Default is { } datum ? Decode(_state.Encode(datum)) : null;

        public Value At(int entry) => Decode(_state.Encode(Data!.Values[entry]));

        public Value? Implied(Symbol[] index) => Evaluate<Value?>(index, (frame, ordinal, at) => Decode(_state.Get(frame, ordinal, at)));

        private Value Decode(double value) => !_state.IsSymbolic ? new Value(value, null)
            : new Symbol((int)value) is var symbol && symbol.IsNumber ? new Value(symbol.Number, null) : new Value(0, symbol);
    }

    private sealed class Set : Input
    {
        private readonly SetState _state;

        public Set(Evaluator evaluator, SetState state)
            : base(evaluator, state) => _state = state;

        public SetData? Data => _state.Data;

        public IIndexList Members(Symbol[] index, int entry) => entry != Change.None
            ? Data!.Values[entry].Members
            : Evaluate<IIndexList>(index, _state.Get) ?? new TupleSet(((SetDeclaration)_state.Declaration).Dimension);
    }
}
