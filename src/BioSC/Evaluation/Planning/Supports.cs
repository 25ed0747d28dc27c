using BioSC.Binding;
using BioSC.Evaluation.Nodes;
using BioSC.Values;

namespace BioSC.Evaluation.Planning;

/// <summary>A condition can hold only when the values of these parts form one of these tuples.</summary>
internal sealed record Support(IReadOnlyList<Expression> Parts, SetValue Tuples);

/// <summary>Finds the support of a membership test, or of a test of a parameter that its default fails.</summary>
internal sealed class Supports(Evaluator evaluator)
{
    private readonly Dictionary<(ParameterDeclaration, Operator, double, bool), SetValue?> _known = [];
    private readonly Dictionary<SetDeclaration, SetValue> _flattened = [];

    /// <summary>The condition must be one that cannot fail.</summary>
    public Support? Of(Expression condition) => condition switch
    {
        Operation { Operator: Operator.In, Right: Reference } test when evaluator.Proofs.KnownSet(test.Right) is { } set =>
            new Support(PartsOf(test.Left), set),
        Operation { Operator: Operator.In, Right: Reference { Subscripts.Count: > 0, Declaration: SetDeclaration { Value: null } sets } indexed } test
            when sets.Default is null || evaluator.Proofs.KnownSet(sets.Default) is { Count: 0 } => new Support([.. indexed.Subscripts, .. PartsOf(test.Left)], Flattened(sets)),
        Operation { Operator: >= Operator.Less and <= Operator.NotEqual, Left.Type: ExpressionType.Number, Right.Type: ExpressionType.Number } test =>
            test.Right.IsClosed ? Of(test.Left, test.Operator, evaluator.Proofs.KnownNumber(test.Right), isReversed: false)
            : test.Left.IsClosed ? Of(test.Right, test.Operator, evaluator.Proofs.KnownNumber(test.Left), isReversed: true) : null,
        _ => Of(condition, Operator.NotEqual, 0, isReversed: false),
    };

    private static IReadOnlyList<Expression> PartsOf(Expression member) => member.Type == ExpressionType.Tuple ? member.Children : [member];

    // Each index of an indexed set joined to each member given for it.
    private SetValue Flattened(SetDeclaration sets)
    {
        lock (evaluator.Gate)
        {
            if (!_flattened.TryGetValue(sets, out var flattened))
            {
                var (data, tuples) = (evaluator.StateOf(sets).Data, new TupleSet(sets.Domain.Dimension + sets.Dimension));
                var tuple = new Symbol[tuples.Dimension];
                for (var entry = 0; entry < data?.Values.Count; entry++)
                {
                    data.Indices.CopyTo(entry, tuple);
                    var members = data.Values[entry].Members;
                    for (var position = 0; position < members.Count; position++)
                    {
                        members.CopyTo(position, tuple.AsSpan(sets.Domain.Dimension));
                        tuples.AddDistinct(tuple);
                    }
                }

                _flattened[sets] = flattened = new SetValue(tuples);
            }

            return flattened;
        }
    }

    private Support? Of(Expression tested, Operator comparison, double limit, bool isReversed)
    {
        if (tested is not Reference { Type: ExpressionType.Number, Declaration: ParameterDeclaration { Value: null } parameter } reference)
        {
            return null;
        }

        lock (evaluator.Gate)
        {
            var key = (parameter, comparison, limit, isReversed);
            if (!_known.TryGetValue(key, out var tuples))
            {
                var relation = new Relation(comparison);
                _known[key] = tuples = Passing(parameter, value => isReversed ? relation.Holds(limit, value) : relation.Holds(value, limit));
            }

            return tuples is null ? null : new Support(reference.Subscripts, tuples);
        }
    }

    private SetValue? Passing(ParameterDeclaration parameter, Func<double, bool> passes)
    {
        var state = evaluator.StateOf(parameter);
        if (state.HasDefault && (state.UniformDefault() is not { } usual || passes(usual)))
        {
            return null;
        }

        var tuples = new TupleSet(parameter.Domain.Dimension);
        for (var entry = 0; entry < state.Data?.Values.Count; entry++)
        {
            if (passes(state.Data.Values[entry].Number))
            {
                tuples.AddDistinct(state.Data.Indices[entry]);
            }
        }

        // When most members pass, an index costs more than it saves.
        return tuples.Count > state.Layout.Size / 2 ? null : new SetValue(tuples);
    }
}
