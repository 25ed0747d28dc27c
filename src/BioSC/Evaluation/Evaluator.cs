using System.Collections.Concurrent;
using BioSC.Binding;
using BioSC.Data;
using BioSC.Evaluation.Nodes;
using BioSC.Evaluation.Planning;
using BioSC.Evaluation.State;
using BioSC.Problems;

namespace BioSC.Evaluation;

/// <summary>One model with one set of data: the state of each declaration, filled in as values are first needed.</summary>
internal sealed class Evaluator
{
    private readonly Dictionary<Declaration, DeclarationState> _states = [];
    private readonly ConcurrentStack<Frame> _spareFrames = [];
    private int _memoCount;

    public Evaluator(Model model, DataSet data, long sizeLimit)
    {
        (Model, Data, SizeLimit, Products) = (model, data, Math.Min(sizeLimit, Array.MaxLength - 1), new ProductTable(this));
        (Proofs, Supports) = (new Proofs(this), new Supports(this));
        foreach (var declaration in model.Declarations)
        {
            _states[declaration] = Create(declaration);
        }
    }

    public Model Model { get; }

    public DataSet Data { get; }

    public long SizeLimit { get; }

    /// <summary>Held while anything is set up for the first time. One lock for all, so that no two can wait on each other.</summary>
    public Lock Gate { get; } = new();

    /// <summary>Numbered as in <see cref="TermKey"/>. Products take the number after the last.</summary>
    public List<VariableState> Variables { get; } = [];

    public ProductTable Products { get; }

    public Proofs Proofs { get; private set; }

    /// <summary>Shared by every plan, so that a constant set is built and indexed once.</summary>
    public ConcurrentDictionary<Expression, SetNode> ClosedSets { get; } = [];

    public Supports Supports { get; private set; }

    /// <summary>Evaluate every loop and condition exactly as written: the reference that tests hold the planner to.</summary>
    public bool IsPlain { get; init; }

    public RandomSource Random { get; } = new();

    public Solution? Solution { get; private set; }

    /// <summary>A declaration whose <c>.dual</c> was read although the solution has none.</summary>
    public Declaration? LackedDual { get; set; }

    public DeclarationState StateOf(Declaration declaration) => _states[declaration];

    public ParameterState StateOf(ParameterDeclaration parameter) => (ParameterState)_states[parameter];

    public SetState StateOf(SetDeclaration set) => (SetState)_states[set];

    public VariableState StateOf(VariableDeclaration variable) => (VariableState)_states[variable];

    public RowState StateOf(RowDeclaration rows) => (RowState)_states[rows];

    public ExpressionState StateOf(NamedExpression expression) => (ExpressionState)_states[expression];

    /// <summary>Does a short piece of work in a frame of its own. A large model has thousands of slots, so frames are reused.</summary>
    public T InFrame<T>(bool isSpeculative, Func<Frame, T> work)
    {
        var frame = _spareFrames.TryPop(out var spare) ? spare : new Frame(this);
        frame.IsSpeculative = frame.IsLookingAhead = isSpeculative;
        var result = work(frame);
        frame.ForgetMemos();
        _spareFrames.Push(frame);
        return result;
    }

    public void InFrame(bool isSpeculative, Action<Frame> work) => InFrame(isSpeculative, frame =>
    {
        work(frame);
        return frame;
    });

    public int NewMemo() => Interlocked.Increment(ref _memoCount) - 1;

    /// <summary>Makes a solution the values of the variables, and forgets all that was computed from another.</summary>
    public void Use(Solution solution)
    {
        if (Solution is not null && !ReferenceEquals(Solution, solution))
        {
            foreach (var declaration in Model.Declarations.Where(declaration => declaration.NeedsSolution))
            {
                _states[declaration] = Create(declaration);
            }
        }

        Solution = solution;
        ForgetProofs();
    }

    /// <summary>For when a table or a solution has brought new values.</summary>
    public void ForgetProofs()
    {
        (Proofs, Supports) = (new Proofs(this), new Supports(this));
        ClosedSets.Clear();
    }

    /// <summary>The value at the solution of the top form of a frame, which is removed.</summary>
    public double PopValue(Frame frame, int start)
    {
        var total = 0.0;
        for (var term = start; term < frame.Terms.Count; term++)
        {
            total += frame.Terms.Values[term] * ValueOf(frame, frame.Terms.Keys[term]);
        }

        frame.Terms.Count = start;
        return total;
    }

    public string NameOf(long key) => Products.Holds(key)
        ? string.Join(" * ", Products[key].Factors.Select(NameOf))
        : Variables[TermKey.Variable(key)].NameOf(TermKey.Ordinal(key));

    /// <summary>The declared bounds of a term's variable or product, after any <c>fix</c>.</summary>
    public Bounds BoundsOf(Frame frame, long key) => Products.Holds(key)
        ? Products.BoundsOf(frame, key)
        : Variables[TermKey.Variable(key)].TightBounds(frame, TermKey.Ordinal(key));

    private double ValueOf(Frame frame, long key) => Products.Holds(key)
        ? Products[key].Factors.Aggregate(1.0, (product, factor) => product * ValueOf(frame, factor))
        : Variables[TermKey.Variable(key)].ValueAt(frame, TermKey.Ordinal(key));

    private DeclarationState Create(Declaration declaration)
    {
        if (declaration is VariableDeclaration variable)
        {
            Variables.Add(new VariableState(this, variable, Variables.Count));
            return Variables[^1];
        }

        return declaration switch
        {
            ParameterDeclaration parameter => new ParameterState(this, parameter) { Data = Data.Parameters.GetValueOrDefault(parameter.Name) },
            SetDeclaration set => new SetState(this, set) { Data = Data.Sets.GetValueOrDefault(set.Name) },
            NamedExpression expression => new ExpressionState(this, expression),
            _ => new RowState(this, (RowDeclaration)declaration),
        };
    }
}
