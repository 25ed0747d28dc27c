using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation.Planning;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Evaluation.State;

/// <summary>What one run knows about one declaration.</summary>
internal abstract class DeclarationState(Evaluator evaluator, Declaration declaration)
{
    private IndexLayout? _layout;
    private bool _isPlanning;

    public Declaration Declaration { get; } = declaration;

    public IndexLayout Layout => _layout ?? Once(ref _layout, () => new IndexLayout(Evaluator, Declaration));

    /// <summary>False if no member has been used yet.</summary>
    public bool HasLayout => _layout is not null;

    protected Evaluator Evaluator { get; } = evaluator;

    public string NameOf(long ordinal) => Symbol.Subscripted(Declaration.Name, IndexOf(ordinal));

    public Symbol[] IndexOf(long ordinal) => Layout.IndexAt(ordinal);

    /// <summary>The ordinal of each index, or -1 for one outside the domain.</summary>
    public IEnumerable<long> Ordinals(IIndexList indices, Frame frame)
    {
        var index = new Symbol[indices.Dimension];
        for (var position = 0; position < indices.Count; position++)
        {
            indices.CopyTo(position, index);
            yield return Layout.Locate(frame, index);
        }
    }

    /// <summary>Lists the members in the order of the domain.</summary>
    public IIndexList ListMembers() => Layout.IsComplete
        ? Layout.Size <= Evaluator.SizeLimit ? Layout : throw new DiagnosticException(SizeLimit.Exceeded("members", Evaluator.SizeLimit, Declaration.Domain.Span))
        : Evaluator.InFrame(isSpeculative: false, frame => new Planner(Evaluator, []).List(Declaration.Domain, frame));

    /// <summary>Says which part of an index is at fault.</summary>
    public Diagnostic OutOfDomain(Frame failed, ReadOnlySpan<Symbol> index, SourceSpan span)
    {
        var frame = new Frame(Evaluator) { IsSpeculative = failed.IsSpeculative };
        var domain = Declaration.Domain;
        var name = Symbol.Subscripted(Declaration.Name, index);
        if (Layout.Test.FirstMisfit(frame, index) is not (>= 0 and var misfit))
        {
            return Diagnostic.Error(Codes.OutOfDomain, $"{name} does not exist: its index fails the condition of the domain", span)
                .WithNote("the condition", domain.Condition?.Span ?? domain.Span);
        }

        var entry = domain.Entries[misfit];
        Symbol[] part = [.. entry.Dummies.Select(dummy => frame.Slots[dummy.Slot])];
        var hint = entry is { Places.Count: 1, Set: Reference } && !failed.IsSpeculative ? SuggestMember(part[0], new Planner(Evaluator, []).Set(entry.Set).Evaluate(frame)) : null;
        return Diagnostic.Error(Codes.OutOfDomain, $"{name} does not exist: {Symbol.Tuple(part)} is not in {entry.Set.Span.Text}", span, hint)
            .WithNote($"the domain of '{Declaration.Name}'", entry.Set.Span);
    }

    protected string? SuggestMember(Symbol stranger, SetValue set)
    {
        var members = Enumerable.Range(0, Math.Min(set.Count, 100_000)).Select(position => set.At(position, 0));
        return members.Any(member => member.Text == stranger.Text)
            ? $"the number {stranger.Text} and the string '{stranger.Text}' are different members"
            : Evaluator.Data.WasRemoved(stranger) ? $"{stranger} was left out when a later scenario or --set replaced a set's members"
            : stranger.IsNumber ? null : Suggestions.DidYouMean(stranger.Text, members.Select(member => member.Text));
    }

    /// <summary>Plans the expressions that stand inside the declaration's domain, once.</summary>
    protected T PlanOnce<T>(ref T? plan, Func<Planner, T> make)
        where T : class => Once(ref plan, () =>
    {
        // The planner tries out constant expressions, and one of them may be a member of this very declaration.
        if (_isPlanning)
        {
            throw new DiagnosticException(Codes.CircularValue, $"'{Declaration.Name}' is defined in terms of itself", Declaration.NameSpan);
        }

        _isPlanning = true;
        try
        {
            return make(new Planner(Evaluator, Declaration.Domain.Dummies));
        }
        finally
        {
            _isPlanning = false;
        }
    });

    private T Once<T>(ref T? value, Func<T> make)
        where T : class
    {
        lock (Evaluator.Gate)
        {
            return value ??= make();
        }
    }
}
