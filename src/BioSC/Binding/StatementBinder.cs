using BioSC.Diagnostics;
using BioSC.Syntax;

namespace BioSC.Binding;

/// <summary>Binds one statement that is not a declaration.</summary>
internal sealed class StatementBinder(NameTable names, int horizon, bool hasSolution)
{
    private readonly ExpressionBinder _binder = new(names, horizon, hasSolution);

    /// <summary>The statement, or null if it is wrong or has nothing left to do.</summary>
    public Statement? Bind(StatementSyntax syntax) => syntax switch
    {
        CheckSyntax check => _binder.Within(check.Domain, domain => new CheckStatement(syntax.Span, domain, _binder.BindLogical(check.Condition))),
        DisplaySyntax display => _binder.Within(display.Domain, domain => new DisplayStatement(syntax.Span, domain, [.. display.Items.Select(BindDisplayed)])),
        PrintfSyntax printf => BindPrintf(printf),
        ForSyntax loop => _binder.Within(loop.Domain, domain => new ForStatement(syntax.Span, domain, [.. loop.Body.Select(Bind).OfType<Statement>()])),
        TableInputSyntax table => BindTableInput(table),
        TableOutputSyntax table => BindTableOutput(table),
        DropSyntax drop => BindDrop(drop),
        _ => BindFix((FixSyntax)syntax),
    };

    private Expression BindDisplayed(ExpressionSyntax syntax)
    {
        var item = syntax is NameSyntax name ? _binder.BindName(name, allowsWhole: true) : _binder.Bind(syntax);
        if (item is Reference { Type: ExpressionType.Linear } unsolved)
        {
            return _binder.Error(Codes.WrongSideOfSolve, $"'{unsolved.Declaration.Name}' has no value until the model is solved", item.Span, "use it after 'solve;'");
        }

        if (item is Reference { Declaration: VariableDeclaration or InputDeclaration { Value: null }, Subscripts: [], Declaration.Domain.Dimension: > 0 } whole)
        {
            whole.Declaration.IsDisplayed = true;
        }

        return item;
    }

    private PrintfStatement BindPrintf(PrintfSyntax syntax)
    {
        // The file is chosen once, outside the domain.
        var file = syntax.File is null ? null : _binder.BindValue(syntax.File);
        return _binder.Within(syntax.Domain, domain => new PrintfStatement(syntax.Span, domain, _binder.BindValue(syntax.Items[0]),
            [.. syntax.Items.Skip(1).Select(_binder.Bind).Select(item => item.Type == ExpressionType.Logical ? item : _binder.AsValue(item))], file, syntax.Appends));
    }

    private TableInputStatement BindTableInput(TableInputSyntax syntax)
    {
        var set = syntax.Set is null ? null : Target<SetDeclaration>(syntax.Set, "a table's keys go to a set");
        if (set is not null && (set.Domain.Dimension > 0 || set.Dimension != syntax.Keys.Count))
        {
            _binder.Error(Codes.WrongDimension, $"'{set.Name}' must be a plain set of dimension {syntax.Keys.Count} to take these keys", syntax.Set!.Span);
        }

        List<(ParameterDeclaration, Token)> parameters = [];
        foreach (var (name, field) in syntax.Parameters)
        {
            if (Target<ParameterDeclaration>(name, "a table's fields go to parameters") is { } parameter)
            {
                parameters.Add((parameter, field));
                if (parameter.Domain.Dimension != syntax.Keys.Count)
                {
                    _binder.Error(Codes.WrongSubscripts, $"'{name.Text}' has {parameter.Domain.Dimension} subscripts, but the table has {syntax.Keys.Count} keys", name.Span);
                }
            }
        }

        return new TableInputStatement(syntax.Span, [.. syntax.Arguments.Select(_binder.BindValue)], set, syntax.Keys, parameters);
    }

    private TableOutputStatement BindTableOutput(TableOutputSyntax syntax)
    {
        Expression[] arguments = [.. syntax.Arguments.Select(_binder.BindValue)];
        return _binder.Within(syntax.Domain, domain => new TableOutputStatement(syntax.Span, domain, arguments,
            [.. syntax.Fields.Select(field => (_binder.BindValue(field.Value), field.Field?.Text ?? DefaultFieldName(field.Value)))]));
    }

    // An unnamed field is called after the name that its expression starts with.
    private string DefaultFieldName(ExpressionSyntax value)
    {
        var first = Lexer.Read(value.Span.Source!, value.Span.Start);
        if (first.Kind != TokenKind.Name)
        {
            _binder.Error(Codes.BadTarget, "this field needs a name", value.Span, "add: ~ name");
        }

        return first.Text;
    }

    private DropStatement? BindDrop(DropSyntax syntax) => _binder.Within(syntax.Domain, domain =>
    {
        var rows = Target<RowDeclaration>(syntax.Target.Name, "only a constraint or an objective can be dropped");
        if (rows is not null && syntax is { Domain: null, Target: { Subscripts: [], Suffix: null } })
        {
            rows.IsDropped = !names.IsRedeclaredAfter(rows.Name, horizon);
            return null;
        }

        return Member(rows, syntax.Target, allowsWhole: false) is { } target ? new DropStatement(syntax.Span, domain, target) : null;
    });

    private FixStatement? BindFix(FixSyntax syntax) => _binder.Within(syntax.Domain, domain =>
    {
        var target = Member(Target<VariableDeclaration>(syntax.Target.Name, "only a variable can be fixed"), syntax.Target, allowsWhole: syntax.Domain is null);
        var value = _binder.BindValue(syntax.Value);
        return target is null ? null : new FixStatement(syntax.Span, domain, target, value);
    });

    private Reference? Member(Declaration? declaration, NameSyntax syntax, bool allowsWhole)
    {
        if (syntax.Suffix is not null)
        {
            _binder.Error(Codes.BadSuffix, "a suffix has no meaning here", syntax.Suffix.Span);
        }

        return _binder.BindSubscripts(declaration, syntax, allowsWhole) is { } subscripts && declaration is not null
            ? new Reference(ExpressionType.Linear, declaration, subscripts, Suffix.None, syntax.Span)
            : null;
    }

    private T? Target<T>(Token name, string rule)
        where T : Declaration
    {
        var declaration = _binder.Resolve(name);
        if (declaration is not (null or T) or InputDeclaration { Value: not null })
        {
            var what = declaration is T ? "computed by the model, so it takes no data" : $"{(declaration is ObjectiveDeclaration ? "an" : "a")} {declaration.Kind}, but {rule}";
            names.Diagnostics.Add(Diagnostic.Error(Codes.BadTarget, $"'{name.Text}' is {what}", name.Span).WithNote("declared here", declaration.NameSpan));
            return null;
        }

        return (T?)declaration;
    }
}
