using System.Collections.Concurrent;
using System.Globalization;
using BioSC.Diagnostics;
using BioSC.Generation;
using BioSC.Results;
using BioSC.Solving;
using BioSC.Values;

namespace BioSC;

/// <summary>What a solve found. The numbers are in the model's own sense, and null when unknown.</summary>
public sealed class Answer
{
    private readonly SolveResult? _result;
    private readonly Dictionary<string, ResultTable> _tables;
    private readonly ConcurrentDictionary<string, TupleSet> _indices = [];

    internal Answer(Outcome? outcome, DiagnosticBag diagnostics)
    {
        (_result, Messages) = (outcome?.Result, CompilerMessage.From(diagnostics));
        _tables = outcome?.Tables(ResultKind.Variable).Concat(outcome.Tables(ResultKind.Expression)).ToDictionary(table => table.Name) ?? [];
    }

    /// <summary>How it ended.</summary>
    public AnswerStatus Status => _result?.Status switch
    {
        SolveStatus.Optimal => AnswerStatus.Optimal,
        SolveStatus.TimeLimit => AnswerStatus.TimeLimit,
        SolveStatus.Infeasible => AnswerStatus.Infeasible,
        SolveStatus.Unbounded => AnswerStatus.Unbounded,
        SolveStatus.Interrupted => AnswerStatus.Interrupted,
        _ => AnswerStatus.Failed,
    };

    /// <summary>Whether there are values to read, as there can be after an early stop too.</summary>
    public bool HasSolution => _result?.Solution is not null;

    /// <summary>The objective at the solution.</summary>
    public double? Objective => _result?.Objective;

    /// <summary>No solution is better than this.</summary>
    public double? Bound => _result?.Bound;

    /// <summary>The distance from the objective to the bound, as a fraction of the objective.</summary>
    public double? Gap => _result?.Gap;

    /// <summary>The errors and warnings of the solve and of the statements after it.</summary>
    public IReadOnlyList<CompilerMessage> Messages { get; }

    /// <summary>One member of a variable or a named expression.</summary>
    /// <param name="name">As the model declares it.</param>
    /// <param name="index">Strings and numbers. As in a model, "1" is not 1.</param>
    /// <exception cref="KeyNotFoundException">There is no such name or member. A member that no row uses has no value.</exception>
    /// <exception cref="InvalidOperationException">There is no solution.</exception>
    public double Value(string name, params object[] index)
    {
        ArgumentNullException.ThrowIfNull(index);
        var table = Find(name);
        var tuple = Array.ConvertAll(index, part => part switch
        {
            string text => Symbol.Of(text),
            double or float or decimal or int or long or short or sbyte or uint or ulong or ushort or byte => Symbol.Of(Convert.ToDouble(part, CultureInfo.InvariantCulture)),
            _ => throw new ArgumentException("An index is a string or a number.", nameof(index)),
        });
        return tuple.Length == table.Indices.Dimension && _indices.GetOrAdd(name, _ => IndexLists.Where(table.Indices, (_, _) => true)).IndexOf(tuple) is >= 0 and var position
            ? table.Values.Span[position]
            : throw new KeyNotFoundException($"The solution has no {Symbol.Subscripted(name, tuple)}.");
    }

    /// <summary>Every member of a variable or a named expression, in the model's order. Each part of an index is a string or a double.</summary>
    /// <param name="name">As the model declares it.</param>
    /// <exception cref="KeyNotFoundException">There is no such name.</exception>
    /// <exception cref="InvalidOperationException">There is no solution.</exception>
    public IEnumerable<(IReadOnlyList<object> Index, double Value)> Values(string name)
    {
        var table = Find(name);
        return Enumerable.Range(0, table.Values.Length).Select(position =>
            ((IReadOnlyList<object>)Array.ConvertAll(table.IndexAt(position), part => part.IsNumber ? part.Number : (object)part.Text), table.Values.Span[position]));
    }

    private ResultTable Find(string name) => !HasSolution
        ? throw new InvalidOperationException($"There is no solution: the status is {Status}.{string.Concat(Messages.Select(message => $"\n{message}"))}")
        : _tables.GetValueOrDefault(name) ?? throw new KeyNotFoundException($"The solution has no variable or named expression '{name}'.");
}
