using BioSC.Diagnostics;
using BioSC.Syntax;

namespace BioSC.Binding;

/// <summary>Binds one declaration.</summary>
internal sealed class DeclarationBinder(NameTable names, int horizon, Phase phase)
{
    private DiagnosticBag Diagnostics => names.Diagnostics;

    /// <summary>The declaration, or null if it is too broken for its uses to be checked.</summary>
    public Declaration? Bind(DeclarationSyntax syntax)
    {
        if (syntax is BrokenSyntax)
        {
            return null;
        }

        var isInput = syntax is AttributedSyntax { Keyword: "set" or "param" };
        if (!isInput && phase == Phase.AfterSolve)
        {
            Diagnostics.Error(Codes.WrongSideOfSolve, $"'{syntax.Name.Text}' is part of the problem, so it cannot be declared after 'solve'", syntax.Name.Span,
                "move it before 'solve;'");
        }

        var binder = new ExpressionBinder(names, horizon, hasSolution: isInput && phase != Phase.BeforeSolve);
        var declaration = binder.Within<Declaration>(syntax.Domain, domain => syntax switch
        {
            AttributedSyntax { Keyword: "set" } set => BindSet(set, domain, binder),
            AttributedSyntax { Keyword: "param" } parameter => BindParameter(parameter, domain, binder),
            AttributedSyntax variable => BindVariable(variable, domain, binder),
            ObjectiveSyntax objective => new ObjectiveDeclaration(objective, domain, binder.BindLinear(objective.Body)),
            _ => ConstraintBinder.Bind((ConstraintSyntax)syntax, domain, binder),
        });
        if (isInput)
        {
            NoteDependencies(declaration);
        }

        return declaration.Domain.Entries.Any(entry => entry.Set.Type == ExpressionType.Error && entry.Dummies[0].Name is null) ? null : declaration;
    }

    private static void NoteDependencies(Declaration declaration)
    {
        Expression[] parts = [declaration.Domain, .. declaration.Parts.OfType<Expression>()];
        declaration.NeedsSolution = parts.Any(part => part.NeedsSolution);
        var descendants = parts.SelectMany(part => part.Descendants());
        if (descendants.Any(part => part is Reference reference && reference.Declaration == declaration))
        {
            declaration.RecursiveSlots = [.. descendants.OfType<Domain>().SelectMany(domain => domain.Slots)];
        }
    }

    private SetDeclaration BindSet(AttributedSyntax syntax, Domain domain, ExpressionBinder binder)
    {
        var set = new SetDeclaration(syntax, domain);
        names.Expose(set);
        foreach (var (keyword, value) in syntax.Attributes.OrderBy(attribute => !attribute.Keyword.Is("dimen")))
        {
            if (keyword.Is("dimen"))
            {
                if (set.Dimension == 0 && value is LiteralSyntax { Token.Number: >= 1 and <= Limits.Dimension and var dimension } && double.IsInteger(dimension))
                {
                    set.Dimension = (int)dimension;
                }
                else
                {
                    Diagnostics.Error(Codes.BadAttribute, $"'dimen' is given once, as a whole number from 1 to {Limits.Dimension}", value!.Span);
                }

                continue;
            }

            var members = binder.BindSet(value!);
            set.Dimension = set.Dimension == 0 ? members.Dimension : set.Dimension;
            members = binder.WithDimension(members, set.Dimension);
            if (keyword.Text is "within" or "in")
            {
                ReadAs("within", keyword);
                set.Restrictions.Add(new Restriction(Operator.Within, members, keyword.Span.Through(value!.Span)));
            }
            else
            {
                Assign(set, keyword, members);
            }
        }

        set.Dimension = Math.Max(set.Dimension, 1);
        return set;
    }

    private ParameterDeclaration BindParameter(AttributedSyntax syntax, Domain domain, ExpressionBinder binder)
    {
        var parameter = new ParameterDeclaration(syntax, domain) { ValueKind = BindValueKind(syntax) };
        names.Expose(parameter);
        foreach (var (keyword, value) in syntax.Attributes)
        {
            if (value is null)
            {
                continue;
            }

            var span = keyword.Span.Through(value.Span);
            if (ExpressionBinder.Comparison(keyword.Text) is { } comparison)
            {
                parameter.Restrictions.Add(new Restriction(comparison, binder.BindValue(value), span));
            }
            else if (keyword.Text is "in" or "within")
            {
                ReadAs("in", keyword);
                parameter.Restrictions.Add(new Restriction(Operator.In, binder.WithDimension(binder.BindSet(value), 1), span));
            }
            else
            {
                Assign(parameter, keyword, binder.BindValue(value));
            }
        }

        return parameter;
    }

    private Declaration BindVariable(AttributedSyntax syntax, Domain domain, ExpressionBinder binder)
    {
        var variable = new VariableDeclaration(syntax, domain) { ValueKind = BindValueKind(syntax) };
        foreach (var (keyword, value) in syntax.Attributes)
        {
            if (value is null)
            {
                continue;
            }

            var bound = keyword.Is("=") ? binder.BindLinear(value) : binder.BindValue(value);
            if (bound.Type == ExpressionType.Linear)
            {
                if (syntax.Attributes.Count > 1)
                {
                    Diagnostics.Error(Codes.BadAttribute, $"'{variable.Name}' is a named expression, so it takes no bound or type", syntax.Name.Span,
                        "state the bound as a constraint");
                }

                foreach (var used in bound.Descendants().OfType<Reference>().Select(reference => reference.Declaration).OfType<VariableDeclaration>())
                {
                    used.IsInNamedExpression = true;
                }

                return new NamedExpression(syntax, domain, bound);
            }

            var (setsLower, setsUpper) = (keyword.Text[0] != '<', keyword.Text[0] != '>');
            if (keyword.Text is "<" or ">")
            {
                Diagnostics.Error(Codes.BadAttribute, "a bound cannot be strict", keyword.Span, $"write {keyword.Text}=");
            }
            else if ((setsLower && variable.Lower is not null) || (setsUpper && variable.Upper is not null))
            {
                Diagnostics.Error(Codes.BadAttribute, $"'{variable.Name}' already has this bound", keyword.Span, "give one lower and one upper bound, or one fixed value");
            }

            (variable.Lower, variable.Upper) = (setsLower ? bound : variable.Lower, setsUpper ? bound : variable.Upper);
        }

        return variable;
    }

    private ValueKind BindValueKind(AttributedSyntax syntax)
    {
        var kind = ValueKind.Real;
        foreach (var (keyword, _) in syntax.Attributes.Where(attribute => attribute.Value is null))
        {
            var next = keyword.Text switch { "integer" => ValueKind.Integer, "symbolic" => ValueKind.Symbolic, _ => ValueKind.Binary };
            if (next == ValueKind.Binary)
            {
                ReadAs("binary", keyword);
            }

            if (kind != ValueKind.Real && (kind == ValueKind.Symbolic) != (next == ValueKind.Symbolic))
            {
                Diagnostics.Error(Codes.BadAttribute, "a symbolic parameter cannot be integer or binary", keyword.Span);
            }

            kind = next > kind ? next : kind;
        }

        return kind;
    }

    private void Assign(InputDeclaration declaration, Token keyword, Expression value)
    {
        if ((declaration.Value ?? declaration.Default) is not null)
        {
            Diagnostics.Error(Codes.BadAttribute, $"'{declaration.Name}' can have only one := or default", keyword.Span);
        }

        (declaration.Value, declaration.Default) = keyword.Is(":=") ? (value, null) : ((Expression?)null, value);
    }

    private void ReadAs(string proper, Token keyword)
    {
        if (keyword.Text != proper)
        {
            Diagnostics.Warning(Codes.LenientAttribute, $"'{keyword.Text}' is read as '{proper}' here", keyword.Span);
        }
    }
}
