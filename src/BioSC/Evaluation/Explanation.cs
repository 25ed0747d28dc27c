using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation.Planning;
using BioSC.Values;

namespace BioSC.Evaluation;

/// <summary>Adds to an error what glpsol leaves people to guess: which indices, which row, and which datum.</summary>
internal sealed class Explanation
{
    private const int MostData = 4;
    private const int MostSteps = 3;

    private readonly Frame _frame;
    private readonly List<Note> _data = [];

    private Explanation(Frame failed)
    {
        _frame = new Frame(failed.Evaluator) { IsSpeculative = true };
        failed.Slots.CopyTo(_frame.Slots, 0);
    }

    public static Diagnostic Add(Diagnostic diagnostic, Expression at, Frame frame)
    {
        List<Note> notes = [];
        var indices = at.FreeDummies.Where(dummy => dummy.Name is not null).OrderBy(dummy => dummy.Slot).Select(dummy => $"{dummy.Name} = {frame.Slots[dummy.Slot]}").ToList();
        if (indices.Count > 0)
        {
            notes.Add(new Note($"with {string.Join(", ", indices)}"));
        }

        notes.AddRange(frame.Pending.TakeLast(MostSteps).Reverse().Select(member => new Note($"while computing {member.State.NameOf(member.Ordinal)}")));
        if (frame.Subject is { } subject)
        {
            notes.Add(new Note($"while generating {Symbol.Subscripted(subject.Name, frame.Read(subject.Domain.Slots))}"));
        }

        var explanation = new Explanation(frame);
        explanation.TraceParameters(at, MostSteps);
        if (diagnostic.Code is Codes.OutOfDomain or Codes.NotANumber)
        {
            explanation.TraceMembers(at);
        }

        return diagnostic with { Notes = [.. notes, .. explanation._data.Distinct().Take(MostData), .. diagnostic.Notes] };
    }

    private void TraceParameters(Expression at, int steps)
    {
        var references = at.Descendants().OfType<Reference>()
            .Where(reference => reference is { Declaration: ParameterDeclaration, IsVolatile: false } && reference.FreeDummies.All(at.FreeDummies.Contains))
            .Where(reference => reference.Subscripts.Count == reference.Declaration.Domain.Dimension);
        foreach (var reference in references.Take(4 * MostData))
        {
            try
            {
                var planner = new Planner(_frame.Evaluator, []);
                Trace((ParameterDeclaration)reference.Declaration, [.. reference.Subscripts.Select(subscript => planner.Value(subscript).AsSymbol(_frame))], steps);
            }
            catch (DiagnosticException)
            {
                // A subscript that fails has no datum to point at.
            }
        }
    }

    private void Trace(ParameterDeclaration parameter, Symbol[] index, int steps)
    {
        var state = _frame.Evaluator.StateOf(parameter);
        var name = Symbol.Subscripted(parameter.Name, index);
        if (state.Data is { } data && data.Indices.IndexOf(index) is >= 0 and var entry)
        {
            _data.Add(new Note($"{name} = {state.Describe(data.Values[entry])} comes from here", data.Values[entry].Origin.Span));
        }
        else if (state.Layout.Locate(_frame, index) < 0)
        {
            return;
        }
        else if ((state.Data?.Default?.Origin.Span ?? parameter.Default?.Span) is { } span)
        {
            _data.Add(new Note($"{name} is not given, so it takes this default", span));
        }
        else if (parameter.Value is not null && steps > 0 && parameter.RecursiveSlots.Length == 0)
        {
            _frame.Bind(parameter.Domain.Slots, index);
            TraceParameters(parameter.Value, steps - 1);
        }
    }

    private void TraceMembers(Expression at)
    {
        foreach (var entry in at.FreeDummies.Select(dummy => dummy.Entry!).Distinct())
        {
            if (entry is { IsSlice: false, Set: Reference { Declaration: SetDeclaration set, Subscripts: [] } }
                && _frame.Evaluator.StateOf(set).Data is { Values: [var given] }
                && given.Members.IndexOf([.. entry.Dummies.Select(dummy => _frame.Slots[dummy.Slot])]) is >= 0 and var position)
            {
                _data.Add(new Note($"{Symbol.Tuple(given.Members[position])} is made a member of {set.Name} here", given.MemberSpans[position]));
            }
        }
    }
}
