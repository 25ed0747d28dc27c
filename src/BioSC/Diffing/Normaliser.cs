using BioSC.Binding;

namespace BioSC.Diffing;

/// <summary>
/// Reduces a declaration to a shape that its wording does not affect. Equal shapes always mean the same; the reverse holds
/// for the order of terms, factors, sums and conditions, the names of dummies, and the side of the sign that a term stands on.
/// </summary>
/// <param name="identify">What stands for a declaration that is referred to.</param>
internal sealed partial class Normaliser(ShapeTable shapes, Formulation formulation, Func<Declaration, int> identify)
{
    private const int Absent = -1;

    public int ShapeOf(Declaration declaration)
    {
        var own = Within(declaration.Domain, [], keepsOrder: true, domain => shapes.Of(declaration.Kind, [domain, .. PartsOf(declaration)]));

        // A later fix overrides an earlier one, so only drops may change places.
        var amendments = formulation.AmendmentsOf(declaration).Select(ShapeOf).ToList();
        return shapes.Of("amended", [own, .. declaration is RowDeclaration ? amendments.Order().ToList() : amendments]);
    }

    private int ShapeOf(Statement amendment) => Within(amendment.Domain, [], keepsOrder: true, domain => amendment is FixStatement fix
        ? shapes.Of("fix", domain, ShapeOf(fix.Target), ShapeOf(fix.Value))
        : shapes.Of("drop", domain, ShapeOf(((DropStatement)amendment).Target)));

    private int[] PartsOf(Declaration declaration) => declaration switch
    {
        InputDeclaration input =>
        [
            input is SetDeclaration set ? set.Dimension : (int)((ParameterDeclaration)input).ValueKind,
            ShapeOf(input.Value),
            ShapeOf(input.Default),
            .. input.Restrictions.Select(restriction => shapes.Of("restriction", (int)restriction.Operator, ShapeOf(restriction.Right))).Order(),
        ],
        VariableDeclaration variable => [(int)variable.ValueKind, ShapeOf(variable.Lower), ShapeOf(variable.Upper)],
        NamedExpression expression => [ShapeOf(expression.Body)],
        ObjectiveDeclaration objective => [objective.Maximize ? 1 : 0, objective == formulation.Objective ? 1 : 0, ShapeOf(objective.Body)],
        _ => PartsOf((ConstraintDeclaration)declaration),
    };

    // Each side of a constraint becomes something that is at most zero; an equation has two.
    private int[] PartsOf(ConstraintDeclaration constraint)
    {
        var body = Expand(constraint.Body);
        int[] sides =
        [
            constraint.Lower is null ? Absent : ShapeOf([.. Expand(constraint.Lower), .. Negated(body)]),
            constraint.Upper is null ? Absent : ShapeOf([.. body, .. Negated(Expand(constraint.Upper))]),
        ];
        return [.. sides.Order(), .. constraint.Premises.Select(premise => shapes.Of("premise", ShapeOf(premise.Variable), ShapeOf(premise.Value))).Order()];
    }

    private int ShapeOf(Expression? expression) => expression is null ? Absent
        : expression.Type is ExpressionType.Number or ExpressionType.Linear ? ShapeOf(Expand(expression))
        : AtomOf(expression);

    private int AtomOf(Expression expression) => expression switch
    {
        NumberLiteral => shapes.Of("infinity"),
        StringLiteral text => shapes.Of($"'{text.Value}"),
        DummyReference reference => NameOf(reference.Dummy),
        Reference reference => shapes.Of("member", [identify(reference.Declaration), (int)reference.Suffix, .. reference.Subscripts.Select(ShapeOf)]),
        Iteration iteration => Within(iteration.Domain, iteration.FreeDummies, formulation.IsOrderSensitive, domain =>
            shapes.Of("over", (int)iteration.Operator, domain, ShapeOf(iteration.Body))),
        _ => AtomOf((Operation)expression),
    };

    private int AtomOf(Operation operation)
    {
        var kind = operation.Operator;
        if (kind is Operator.Greater or Operator.GreaterOrEqual)
        {
            return shapes.Of("apply", (int)(kind == Operator.Greater ? Operator.Less : Operator.LessOrEqual), Absent, ShapeOf(operation.Right), ShapeOf(operation.Left));
        }

        var chains = kind is Operator.And or Operator.Or or Operator.Minimum or Operator.Maximum
            || (kind is Operator.Union or Operator.Intersection && !formulation.IsOrderSensitive);
        var commutes = chains || kind is Operator.Equal or Operator.NotEqual || (kind == Operator.SetLiteral && !formulation.IsOrderSensitive);
        var operands = (chains ? Chain(operation, kind) : operation.Children).Select(ShapeOf);
        return shapes.Of("apply", [(int)kind, formulation.Draws.GetValueOrDefault(operation, Absent), .. commutes ? operands.Order() : operands]);
    }

    private static List<Expression> Chain(Expression expression, Operator kind)
    {
        List<Expression> operands = [];
        var pending = new Stack<Expression>([expression]);
        while (pending.TryPop(out var next))
        {
            if (next is Operation operation && operation.Operator == kind)
            {
                operation.Children.ToList().ForEach(pending.Push);
            }
            else
            {
                operands.Add(next);
            }
        }

        return operands;
    }
}
