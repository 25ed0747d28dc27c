using BioSC.Syntax;
using BioSC.Text;

namespace BioSC.Binding;

/// <summary>Something a model does, once for each index of a domain.</summary>
internal abstract record Statement(SourceSpan Span, Domain Domain);

internal sealed record CheckStatement(SourceSpan Span, Domain Domain, Expression Condition) : Statement(Span, Domain);

/// <summary>Among the items, a reference without subscripts to an indexed declaration means all its members.</summary>
internal sealed record DisplayStatement(SourceSpan Span, Domain Domain, IReadOnlyList<Expression> Items) : Statement(Span, Domain);

internal sealed record PrintfStatement(SourceSpan Span, Domain Domain, Expression Format, IReadOnlyList<Expression> Arguments, Expression? File, bool Appends)
    : Statement(Span, Domain);

internal sealed record ForStatement(SourceSpan Span, Domain Domain, IReadOnlyList<Statement> Body) : Statement(Span, Domain);

internal sealed record TableInputStatement(
    SourceSpan Span, IReadOnlyList<Expression> Arguments, SetDeclaration? Set, IReadOnlyList<Token> Keys,
    IReadOnlyList<(ParameterDeclaration Parameter, Token Field)> Parameters) : Statement(Span, Domain.Scalar);

internal sealed record TableOutputStatement(
    SourceSpan Span, Domain Domain, IReadOnlyList<Expression> Arguments, IReadOnlyList<(Expression Value, string Field)> Fields)
    : Statement(Span, Domain);

/// <summary>Removes some rows of a constraint or objective.</summary>
internal sealed record DropStatement(SourceSpan Span, Domain Domain, Reference Target) : Statement(Span, Domain);

/// <summary>Fixes members of a variable: all of them, if it is indexed and the target has no subscripts.</summary>
internal sealed record FixStatement(SourceSpan Span, Domain Domain, Reference Target, Expression Value) : Statement(Span, Domain);
