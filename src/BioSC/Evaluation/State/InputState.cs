using BioSC.Binding;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Values;

namespace BioSC.Evaluation.State;

/// <summary>A set or a parameter. As in glpsol, all its data is checked at its first use, and a member is computed at its own.</summary>
internal abstract class InputState(Evaluator evaluator, InputDeclaration declaration) : DeclarationState(evaluator, declaration)
{
    private const int MostProblems = 10;

    private bool _isOpening;

    /// <summary>Its data has been checked and stored.</summary>
    public bool IsOpen { get => Volatile.Read(ref field); private set => Volatile.Write(ref field, value); }

    /// <summary>What is wrong with its data. The first of them is what stops a use.</summary>
    public List<Diagnostic> Problems { get; } = [];

    /// <summary>The highest layer that gave it data, or -1.</summary>
    public abstract int TopLayer { get; }

    public abstract bool HasDefault { get; }

    public abstract TupleSet? GivenIndices { get; }

    /// <summary>Some member has taken the default.</summary>
    public bool HasServedDefault { get; protected set; }

    /// <summary>For <c>display</c>: the members that took the default, in order of use.</summary>
    public List<long> Defaulted { get; } = [];

    protected bool HasEnoughProblems => Problems.Count >= MostProblems;

    public void Open()
    {
        lock (Evaluator.Gate)
        {
            // A condition on the data may refer to other members.
            if (IsOpen || _isOpening)
            {
                return;
            }

            _isOpening = true;
            try
            {
                if (Problems.Count == 0)
                {
                    Evaluator.InFrame(isSpeculative: false, Load);
                }
            }
            finally
            {
                _isOpening = false;
            }

            if (Problems.Count > 0)
            {
                throw new DiagnosticException(Problems[0]);
            }

            Publish();
            IsOpen = true;
        }
    }

    /// <summary>Makes the next use read the data again.</summary>
    protected void Close() => IsOpen = false;

    protected abstract void Load(Frame frame);

    /// <summary>Lets other threads read what <see cref="Load"/> stored, now that it is known to be right.</summary>
    protected virtual void Publish()
    {
    }

    protected void NoteDefault(Frame frame, long ordinal)
    {
        // A display would list this member as used. Failing makes the planner do without it, and is never shown.
        if (frame.IsLookingAhead && Declaration is { IsDisplayed: true, Domain.Dimension: > 0 })
        {
            throw new DiagnosticException(Codes.NoValue, $"{NameOf(ordinal)} has not been used yet", Declaration.NameSpan);
        }

        HasServedDefault = true;
        if (Declaration.IsDisplayed)
        {
            Defaulted.Add(ordinal);
        }
    }

    /// <summary>The ordinal for a datum, or -1 if it is outside the domain: a problem, unless a later layer made it so.</summary>
    protected long Place(Frame frame, ReadOnlySpan<Symbol> index, Origin origin)
    {
        var ordinal = Layout.Locate(frame, index);
        if (ordinal < 0 && !HasEnoughProblems && !Evaluator.Data.IsOrphan(index, origin.Layer))
        {
            var problem = OutOfDomain(frame, index, origin.Span);
            var misfit = Layout.Test.FirstMisfit(new Frame(Evaluator), index);
            Problems.Add(problem.Hint is null && LaterInput(misfit < 0 ? Declaration.Domain : Declaration.Domain.Entries[misfit].Set, origin.Layer) is { } cause
                ? problem with { Hint = $"this domain follows '{cause.Name}', which is set later: remove the entry, or declare '{Declaration.Name}' over a set that holds all its data" }
                : problem);
        }

        return ordinal;
    }

    // An input that a computed set or a condition rests on, and that a layer above this one has data for.
    private InputDeclaration? LaterInput(Expression domain, int layer)
    {
        var (pending, seen) = (new Stack<Expression>([domain]), new HashSet<Expression>());
        while (pending.TryPop(out var next))
        {
            var input = (next as Reference)?.Declaration as InputDeclaration;
            if (input is not null && next != domain && ((InputState)Evaluator.StateOf(input)).TopLayer > layer)
            {
                return input;
            }

            foreach (var inner in next.Children.Append(input?.Value).Append(input?.Default).OfType<Expression>().Where(seen.Add))
            {
                pending.Push(inner);
            }
        }

        return null;
    }

    protected DiagnosticException Missing(Frame frame, long ordinal, Reference at, bool hasData)
    {
        const string advice = "give it in a scenario, a data file or with --set, or declare a default";
        return frame.Error(hasData
            ? Diagnostic.Error(Codes.NoValue, $"{NameOf(ordinal)} has no value", at.Span, advice).WithNote("declared here", Declaration.NameSpan)
            : Diagnostic.Error(Codes.NoValue, $"{Declaration.Kind} '{Declaration.Name}' has no data", Declaration.NameSpan, advice), at);
    }
}
