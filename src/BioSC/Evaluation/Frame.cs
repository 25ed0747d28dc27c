using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation.State;
using BioSC.Values;

namespace BioSC.Evaluation;

/// <summary>All that one thread changes while it evaluates. After an error, a frame is thrown away.</summary>
internal sealed class Frame(Evaluator evaluator)
{
    private object?[] _memos = [];
    private int _nextCycleSearch = 64;
    private int _lastPosition;

    /// <summary>Where the last tuple was found in its set: only a hint.</summary>
    public ref int LastPosition => ref _lastPosition;

    public Evaluator Evaluator { get; } = evaluator;

    /// <summary>The value of each dummy.</summary>
    public Symbol[] Slots { get; } = new Symbol[evaluator.Model.SlotCount];

    public TermBuffer Terms { get; } = new(evaluator.SizeLimit);

    /// <summary>The running result of the innermost iterated operator.</summary>
    public double Accumulator { get; set; }

    /// <summary>The tuples gathered by the innermost set being built.</summary>
    public TupleSet Collected { get; set; } = new(0);

    /// <summary>The declaration whose row, bound or value is being generated, with its index in the slots.</summary>
    public Declaration? Subject { get; set; }

    /// <summary>The members being computed, outermost first.</summary>
    public List<(DeclarationState State, long Ordinal)> Pending { get; } = [];

    /// <summary>Its errors are never shown, so they need no explanation.</summary>
    public bool IsSpeculative { get; set; }

    /// <summary>It evaluates for the planner what the model itself may never reach, so it must leave no trace.</summary>
    public bool IsLookingAhead { get; set; }

    public void Bind(int[] slots, ReadOnlySpan<Symbol> index)
    {
        for (var place = 0; place < slots.Length; place++)
        {
            Slots[slots[place]] = index[place];
        }
    }

    public void Read(int[] slots, Span<Symbol> index)
    {
        for (var place = 0; place < slots.Length; place++)
        {
            index[place] = Slots[slots[place]];
        }
    }

    public Symbol[] Read(int[] slots) => Array.ConvertAll(slots, slot => Slots[slot]);

    /// <summary>This thread's own cache for one node.</summary>
    public ref object? Memo(int number)
    {
        if (number >= _memos.Length)
        {
            Array.Resize(ref _memos, number + 16);
        }

        return ref _memos[number];
    }

    public void ForgetMemos() => Array.Clear(_memos);

    public void Enter(DeclarationState state, long ordinal)
    {
        Pending.Add((state, ordinal));
        if (Pending.Count < 16)
        {
            return;
        }

        // A circle only ever goes deeper, so looking at doubling depths finds it at no cost to honest recursion.
        if (Pending.Count == _nextCycleSearch)
        {
            _nextCycleSearch *= 2;
            if (Pending.IndexOf((state, ordinal)) < Pending.Count - 1)
            {
                throw new DiagnosticException(Codes.CircularValue, $"{state.NameOf(ordinal)} is defined in terms of itself", state.Declaration.NameSpan,
                    "give the recursion a first member that needs no other");
            }
        }

        if (Pending.Count > Limits.Recursion || DeepStack.IsNearlyFull)
        {
            throw new DiagnosticException(Codes.NestedTooDeeply, $"'{state.Declaration.Name}' needs a chain of more than {Pending.Count - 1} earlier values",
                state.Declaration.NameSpan, "check that the recursion ends; if it does, use its members in order first, as with a 'check' over them");
        }
    }

    public void Leave() => Pending.RemoveAt(Pending.Count - 1);

    /// <summary>An error at an expression, with the indices of the moment and the origins of the data in it.</summary>
    public DiagnosticException Error(string code, string message, Expression at, string? hint = null) =>
        Error(Diagnostic.Error(code, message, at.Span, hint), at);

    public DiagnosticException Error(Diagnostic diagnostic, Expression at) => new(IsSpeculative ? diagnostic : Explanation.Add(diagnostic, at, this));
}
