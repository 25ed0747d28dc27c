using BioSC.Syntax;
using BioSC.Text;

namespace BioSC.Binding;

/// <summary>A named part of a model, as it stands after any <c>redeclare</c>. Only the binder sets its properties.</summary>
internal abstract class Declaration(DeclarationSyntax syntax, Domain domain)
{
    public string Name { get; } = syntax.Name.Text;

    public SourceSpan NameSpan { get; } = syntax.Name.Span;

    /// <summary>The whole statement.</summary>
    public SourceSpan Span { get; } = syntax.Span;

    public Domain Domain { get; } = domain;

    /// <summary>What users call this kind of declaration.</summary>
    public abstract string Kind { get; }

    /// <summary>It is computed from the values of variables.</summary>
    public bool NeedsSolution { get; set; }

    /// <summary>For a declaration that refers to itself: the slots that an inner evaluation would overwrite.</summary>
    public int[] RecursiveSlots { get; set; } = [];

    /// <summary>A <c>display</c> lists all of it, which shows the members that were used though nobody gave them.</summary>
    public bool IsDisplayed { get; set; }

    /// <summary>The expressions after the domain.</summary>
    public abstract IEnumerable<Expression?> Parts { get; }
}

/// <summary>What a value must satisfy: a comparison, In or Within, with its right-hand side.</summary>
internal sealed record Restriction(Operator Operator, Expression Right, SourceSpan Span);

/// <summary>A set or a parameter: given as data, or computed.</summary>
internal abstract class InputDeclaration(DeclarationSyntax syntax, Domain domain) : Declaration(syntax, domain)
{
    public Expression? Value { get; set; }

    public Expression? Default { get; set; }

    public List<Restriction> Restrictions { get; } = [];

    public override IEnumerable<Expression?> Parts => [Value, Default, .. Restrictions.Select(restriction => restriction.Right)];
}

internal sealed class SetDeclaration(DeclarationSyntax syntax, Domain domain) : InputDeclaration(syntax, domain)
{
    /// <summary>The length of its members; 0 only while being bound.</summary>
    public int Dimension { get; set; }

    public override string Kind => "set";
}

internal enum ValueKind
{
    Real,
    Integer,
    Binary,
    Symbolic,
}

internal sealed class ParameterDeclaration(DeclarationSyntax syntax, Domain domain) : InputDeclaration(syntax, domain)
{
    public ValueKind ValueKind { get; set; }

    public override string Kind => "parameter";
}

/// <summary>A variable. One declared with <c>= value</c> has the same expression as both bounds.</summary>
internal sealed class VariableDeclaration(DeclarationSyntax syntax, Domain domain) : Declaration(syntax, domain)
{
    public ValueKind ValueKind { get; set; }

    public Expression? Lower { get; set; }

    public Expression? Upper { get; set; }

    public bool IsInNamedExpression { get; set; }

    public override string Kind => "variable";

    public override IEnumerable<Expression?> Parts => [Lower, Upper];
}

/// <summary><c>var name = linear form</c>: reported, but no column.</summary>
internal sealed class NamedExpression(DeclarationSyntax syntax, Domain domain, Expression body) : Declaration(syntax, domain)
{
    public Expression Body { get; } = body;

    public bool MayBeBinary { get; } = ExpressionBinder.MayBeBinary(body);

    public override string Kind => "named expression";

    public override IEnumerable<Expression?> Parts => [Body];
}

/// <summary>A constraint or an objective.</summary>
internal abstract class RowDeclaration(DeclarationSyntax syntax, Domain domain, Expression body) : Declaration(syntax, domain)
{
    /// <summary>An objective's expression, a constraint's left side, or the middle of a double inequality.</summary>
    public Expression Body { get; } = body;

    /// <summary><c>drop</c> removed all of it.</summary>
    public bool IsDropped { get; set; }
}

/// <summary>One condition of an implication: a binary variable at 0 or 1.</summary>
internal sealed record Premise(Reference Variable, Expression Value);

/// <summary>Lower &lt;= Body &lt;= Upper, where either may be absent. An equation has the same expression as both.</summary>
internal sealed class ConstraintDeclaration(DeclarationSyntax syntax, Domain domain, Expression body) : RowDeclaration(syntax, domain, body)
{
    public Expression? Lower { get; init; }

    public Expression? Upper { get; init; }

    public IReadOnlyList<Premise> Premises { get; init; } = [];

    public override string Kind => "constraint";

    public override IEnumerable<Expression?> Parts => [.. Premises.SelectMany(premise => new[] { premise.Variable, premise.Value }), Body, Lower, Upper];
}

internal sealed class ObjectiveDeclaration(ObjectiveSyntax syntax, Domain domain, Expression body) : RowDeclaration(syntax, domain, body)
{
    public bool Maximize { get; } = syntax.Maximize;

    public override string Kind => "objective";

    public override IEnumerable<Expression?> Parts => [Body];
}
