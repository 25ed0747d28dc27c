using System.Text;
using BioSC.Binding;
using BioSC.Syntax;
using BioSC.Text;

namespace BioSC.Diffing;

/// <summary>A model as a diff sees it: the declarations in force, each with the <c>drop</c> and <c>fix</c> statements aimed at it.</summary>
internal sealed class Formulation
{
    private readonly ILookup<Declaration, Statement> _amendments;
    private readonly Dictionary<Declaration, (Reference[] References, int Size)> _contents = [];
    private readonly Dictionary<string, Declaration> _byName;

    public Formulation(Model model)
    {
        Declarations = [.. model.Declarations.Where(declaration => declaration is not RowDeclaration { IsDropped: true })];
        Objective = Declarations.OfType<ObjectiveDeclaration>().FirstOrDefault();
        _byName = Declarations.ToDictionary(declaration => declaration.Name, StringComparer.Ordinal);
        _amendments = model.Drops.Concat<Statement>(model.Fixes)
            .ToLookup(statement => (statement is DropStatement drop ? drop.Target : ((FixStatement)statement).Target).Declaration);
        foreach (var declaration in Declarations)
        {
            var expressions = ExpressionsOf(declaration).SelectMany(part => part.Descendants()).ToList();
            _contents[declaration] = ([.. expressions.OfType<Reference>().DistinctBy(reference => (reference.Declaration, reference.Suffix))], expressions.Count);
            expressions.ForEach(expression => _ = expression is Operation { Operator: >= Operator.Now } && Draws.TryAdd(expression, Draws.Count));
        }

        Users = Declarations.SelectMany(user => Dependencies(user).Select(used => (used, user))).ToLookup(use => use.used, use => use.user);
    }

    public IReadOnlyList<Declaration> Declarations { get; }

    /// <summary>The one that is optimised.</summary>
    public ObjectiveDeclaration? Objective { get; }

    public ILookup<Declaration, Declaration> Users { get; }

    /// <summary>Numbers the calls of random functions, since no two give the same value.</summary>
    public Dictionary<Expression, int> Draws { get; } = [];

    /// <summary>The order of a set's members decides which gets which draw, and which row of an indexed objective counts.</summary>
    public bool IsOrderSensitive => Draws.Count > 0 || Objective?.Domain.Dimension > 0;

    public Declaration? Find(string name) => _byName.GetValueOrDefault(name);

    public IEnumerable<Statement> AmendmentsOf(Declaration declaration) => _amendments[declaration];

    public IReadOnlyList<Reference> ReferencesOf(Declaration declaration) => _contents.GetValueOrDefault(declaration).References ?? [];

    public IEnumerable<Declaration> Dependencies(Declaration declaration) =>
        ReferencesOf(declaration).Select(reference => reference.Declaration).Where(used => used != declaration).Distinct();

    public int SizeOf(Declaration declaration) => _contents[declaration].Size;

    /// <summary>The declaration and its amendments on one line, without comments.</summary>
    public string TextOf(Declaration declaration) =>
        string.Join(' ', AmendmentsOf(declaration).Select(statement => statement.Span).Prepend(declaration.Span).Select(OneLine));

    private static string OneLine(SourceSpan span)
    {
        var (text, end) = (new StringBuilder(), span.Start);
        while (end < span.End && Lexer.Read(span.Source!, end) is { Kind: not TokenKind.EndOfFile } token)
        {
            text.Append(token.Span.Start > end ? " " : "").Append(token.Span.Text);
            end = token.Span.End;
        }

        return text.ToString();
    }

    private IEnumerable<Expression> ExpressionsOf(Declaration declaration) =>
    [
        declaration.Domain,
        .. declaration.Parts.OfType<Expression>(),
        .. AmendmentsOf(declaration).SelectMany(IEnumerable<Expression> (statement) =>
            statement is FixStatement fix ? [fix.Domain, fix.Target, fix.Value] : [statement.Domain, ((DropStatement)statement).Target]),
    ];
}
