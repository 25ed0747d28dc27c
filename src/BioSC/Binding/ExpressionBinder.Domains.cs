using BioSC.Diagnostics;
using BioSC.Syntax;
using BioSC.Text;

namespace BioSC.Binding;

// Indexing expressions, and what is built from them.
internal sealed partial class ExpressionBinder
{
    /// <summary>Binds an indexing expression, then something that sees its dummies.</summary>
    public T Within<T>(BracesSyntax? syntax, Func<Domain, T> bindBody) => Within(syntax, null, bindBody);

    private T Within<T>(BracesSyntax? syntax, Expression? boundFirstEntry, Func<Domain, T> bindBody)
    {
        var outer = _scope.Count;
        var result = bindBody(syntax is null ? Domain.Scalar : BindDomain(syntax, boundFirstEntry));
        _scope.RemoveRange(outer, _scope.Count - outer);
        return result;
    }

    private Domain BindDomain(BracesSyntax syntax, Expression? boundFirstEntry)
    {
        List<DomainEntry> entries = [];
        if (syntax.Entries.Count == 0)
        {
            entries.Add(Anonymous(Error(Codes.BadIndexing, "an indexing expression cannot be empty", syntax.Span)));
        }

        for (var position = 0; position < syntax.Entries.Count; position++)
        {
            var entry = syntax.Entries[position];
            if (entry is BinarySyntax { Operator: "in" } membership)
            {
                entries.Add(BindEntry(membership));
                continue;
            }

            // Bare values, as in {1, 2, 3}, are one set that takes the rest of the list.
            var bound = position == 0 && boundFirstEntry is not null ? boundFirstEntry : Bind(entry);
            var isLiteral = bound.Type is not (ExpressionType.Set or ExpressionType.Error);
            entries.Add(Anonymous(isLiteral ? SetLiteral(bound, syntax.Entries.Skip(position + 1), syntax.Span) : bound));
            if (isLiteral)
            {
                break;
            }
        }

        var domain = new Domain(entries, syntax.Condition is null ? null : BindLogical(syntax.Condition), syntax.Span);
        if (domain.Dimension > Limits.Dimension)
        {
            TooManyDimensions(syntax.Span);
        }

        return domain;
    }

    private DomainEntry BindEntry(BinarySyntax syntax)
    {
        var items = syntax.Left is ParenthesesSyntax { Items.Count: > 1 } tuple ? tuple.Items : [syntax.Left];
        List<DomainPlace> places = [];
        foreach (var item in items)
        {
            var name = item is NameSyntax { Subscripts: [], Suffix: null } bare ? bare.Name.Text : null;
            if (name is null || FindDummy(name) is not null || names.IsVisible(name, horizon))
            {
                places.Add(new DomainPlace(null, items.Count == 1 ? new ErrorExpression(item.Span) : BindValue(item)));
                continue;
            }

            if (places.Exists(place => place.Dummy?.Name == name))
            {
                Diagnostics.Error(Codes.BadIndexing, $"'{name}' names two places of this tuple", item.Span, "use two names, and a condition that they are equal");
            }

            places.Add(new DomainPlace(NewDummy(name, item.Span), null));
        }

        var set = WithDimension(BindSet(syntax.Right), places.Count);
        if (places.TrueForAll(place => place.Dummy is null))
        {
            Diagnostics.Error(Codes.BadIndexing, $"'{syntax.Left.Span.Text}' brings in no new index", syntax.Left.Span,
                "an index needs a name that is not yet in use; to test membership, put this after the colon");
            places[0] = new DomainPlace(NewDummy((syntax.Left as NameSyntax)?.Name.Text, syntax.Left.Span), null);
        }

        return Enter(new DomainEntry(set, places));
    }

    private DomainEntry Anonymous(Expression set) =>
        Enter(new DomainEntry(set, [.. Enumerable.Range(0, set.Dimension).Select(_ => new DomainPlace(NewDummy(null, set.Span), null))]));

    private Dummy NewDummy(string? name, SourceSpan span) => new(name, names.SlotCount++, span);

    private DomainEntry Enter(DomainEntry entry)
    {
        foreach (var dummy in entry.Dummies)
        {
            dummy.Entry = entry;
            _scope.Add(dummy);
        }

        return entry;
    }

    private Operation SetLiteral(Expression first, IEnumerable<ExpressionSyntax> others, SourceSpan span) =>
        new(ExpressionType.Set, Operator.SetLiteral, [AsMember(first), .. others.Select(other => WithDimension(AsMember(Bind(other)), first.Dimension))], span)
        {
            Dimension = first.Dimension,
        };

    private Expression BindBraces(BracesSyntax syntax)
    {
        if (syntax is { Entries: [], Condition: null })
        {
            return new Operation(ExpressionType.Set, Operator.SetLiteral, [], syntax.Span);
        }

        var first = syntax.Entries is [not BinarySyntax { Operator: "in" } and var entry, ..] ? Bind(entry) : null;
        if (first is not null && syntax.Condition is null && (first.Type != ExpressionType.Set || syntax.Entries.Count == 1))
        {
            return first.Type is ExpressionType.Set or ExpressionType.Error ? first : SetLiteral(first, syntax.Entries.Skip(1), syntax.Span);
        }

        return Within(syntax, first, domain =>
            SetOf(domain, Tuple([.. domain.Dummies.Select(dummy => new DummyReference(dummy, dummy.Span))], syntax.Span), syntax.Span));
    }

    private static Expression SetOf(Domain domain, Expression member, SourceSpan span) => member.Type == ExpressionType.Error
        ? member
        : new Iteration(ExpressionType.Set, Operator.SetOf, domain, member, span) { Dimension = member.Dimension };

    private Expression BindIterated(IteratedSyntax syntax) => Within(syntax.Domain, domain =>
    {
        foreach (var name in domain.Dummies.Select(dummy => dummy.Name).OfType<string>())
        {
            _iteratedBy[name] = syntax.Operator;
        }

        Iteration Over(ExpressionType type, Operator kind, Expression body) =>
            new(body.Type == ExpressionType.Linear ? ExpressionType.Linear : type, kind, domain, body, syntax.Span);
        return syntax.Operator switch
        {
            "sum" => Over(ExpressionType.Number, Operator.Add, BindLinear(syntax.Body)),
            "prod" => Over(ExpressionType.Number, Operator.Multiply, BindLinear(syntax.Body) is var factor && MayBeBinary(factor) ? factor : AsValue(factor)),
            "min" => Over(ExpressionType.Number, Operator.Minimum, BindValue(syntax.Body)),
            "max" => Over(ExpressionType.Number, Operator.Maximum, BindValue(syntax.Body)),
            "forall" => Over(ExpressionType.Logical, Operator.And, BindLogical(syntax.Body)),
            "exists" => Over(ExpressionType.Logical, Operator.Or, BindLogical(syntax.Body)),
            _ => SetOf(domain, AsMember(Bind(syntax.Body)), syntax.Span),
        };
    });
}
