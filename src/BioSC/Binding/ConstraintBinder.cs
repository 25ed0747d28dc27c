using BioSC.Diagnostics;
using BioSC.Syntax;

namespace BioSC.Binding;

/// <summary>Binds the relations of a constraint, and the condition of an implication.</summary>
internal static class ConstraintBinder
{
    public static ConstraintDeclaration Bind(ConstraintSyntax syntax, Domain domain, ExpressionBinder binder)
    {
        List<Premise> premises = [];
        if (syntax.Premise is not null)
        {
            AddPremises(syntax.Premise, premises, binder);
        }

        Expression[] sides = [binder.BindLinear(syntax.First), .. syntax.Relations.Select(relation => binder.BindLinear(relation.Side))];
        var relation = syntax.Relations[0].Relation;
        if (premises.Count > 0 && Array.Find(sides, side => side.IsVolatile) is { } random)
        {
            binder.Error(Codes.BadImplication, "an implication cannot draw random numbers itself", random.Span, "draw them into a parameter");
        }

        if (syntax.Relations.Select(other => other.Relation).FirstOrDefault(mark => mark.Text is "<" or ">" or "<>") is { } strict)
        {
            binder.Error(Codes.BadConstraint, $"a constraint cannot use '{strict.Span.Text}'", strict.Span, "a solver can hold only <=, >= and =");
        }
        else if (sides.Length > 2)
        {
            if (sides.Length > 3 || relation.Is("=") || syntax.Relations[1].Relation.Text != relation.Text)
            {
                binder.Error(Codes.BadConstraint, "a double inequality has <= twice or >= twice", syntax.Relations[^1].Relation.Span, "write separate constraints");
            }
            else if (new[] { sides[0], sides[2] }.FirstOrDefault(side => side.Type == ExpressionType.Linear) is { } outer)
            {
                binder.Error(Codes.BadConstraint, "only the middle of a double inequality can hold variables", outer.Span, "write separate constraints");
            }

            var (lower, upper) = relation.Is("<=") ? (sides[0], sides[2]) : (sides[2], sides[0]);
            return new ConstraintDeclaration(syntax, domain, sides[1]) { Lower = lower, Upper = upper, Premises = premises };
        }

        return new ConstraintDeclaration(syntax, domain, sides[0])
        {
            Lower = relation.Is("<=") ? null : sides[1],
            Upper = relation.Is(">=") ? null : sides[1],
            Premises = premises,
        };
    }

    private static void AddPremises(ExpressionSyntax syntax, List<Premise> premises, ExpressionBinder binder)
    {
        const string hint = "write the condition as b = 1 or b = 0 with b binary; join several with 'and'";
        switch (syntax)
        {
            case ParenthesesSyntax { Items: [var inner] }:
                AddPremises(inner, premises, binder);
                break;
            case BinarySyntax { Operator: "and" } both:
                AddPremises(both.Left, premises, binder);
                AddPremises(both.Right, premises, binder);
                break;
            case BinarySyntax { Operator: "=" } equation:
                var (left, right) = (binder.BindLinear(equation.Left), binder.BindLinear(equation.Right));
                var (unknown, value) = right.Type == ExpressionType.Linear ? (right, left) : (left, right);
                if (unknown is Reference { Type: ExpressionType.Linear, Declaration: VariableDeclaration { ValueKind: not ValueKind.Real } } variable)
                {
                    premises.Add(new Premise(variable, binder.AsValue(value)));
                }
                else if (left.Type != ExpressionType.Error && right.Type != ExpressionType.Error)
                {
                    binder.Error(Codes.BadImplication, $"'{unknown.Span.Text}' is not a binary variable", unknown.Span, hint);
                }

                break;
            default:
                binder.Error(Codes.BadImplication, "this cannot be the condition of an implication", syntax.Span, hint);
                break;
        }
    }
}
