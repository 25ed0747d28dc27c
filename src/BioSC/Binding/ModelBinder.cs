using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Syntax;
using BioSC.Text;

namespace BioSC.Binding;

/// <summary>Turns model text into a <see cref="Model"/>, reporting all that can be found without data.</summary>
internal static class ModelBinder
{
    /// <summary>The model, or null if it has errors. Deeply nested text needs a <see cref="DeepStack"/>.</summary>
    public static Model? Bind(SourceText source, IFileSystem files, DiagnosticBag diagnostics)
    {
        var found = new DiagnosticBag();
        var outline = new Outline(source, files, found);
        var model = Bind(outline, new NameTable(found, outline.IsIncomplete));
        diagnostics.AddInOrder(found, diagnostic => (outline.Sources.IndexOf(diagnostic.Span.Source!), diagnostic.Span.Start));
        return found.HasErrors ? null : model;
    }

    private static Model Bind(Outline outline, NameTable names)
    {
        foreach (var (position, (syntax, phase)) in outline.Entries.Index())
        {
            if (syntax is DeclarationSyntax declaration)
            {
                names.Declare(declaration, position, phase);
            }
            else if (syntax is RedeclareSyntax redeclare)
            {
                names.Redeclare(redeclare.Declaration, position, phase);
            }
        }

        var declarations = names.BindAll();
        var (before, after) = BindStatements(outline, names);
        WarnOfIdleObjective(declarations, names.Diagnostics);
        return new Model
        {
            Sources = outline.Sources,
            Declarations = declarations,
            BeforeSolve = [.. before.Where(statement => statement is not (DropStatement or FixStatement))],
            AfterSolve = after,
            Drops = [.. before.OfType<DropStatement>()],
            Fixes = [.. before.OfType<FixStatement>()],
            Schema = new DataSchema(declarations.ToDictionary(declaration => declaration.Name, Describe, StringComparer.Ordinal), outline.InlineData),
            SlotCount = names.SlotCount,
            IsRandom = names.IsRandom,
        };
    }

    private static (List<Statement> Before, List<Statement> After) BindStatements(Outline outline, NameTable names)
    {
        List<Statement> before = [], after = [];
        foreach (var (position, (syntax, phase)) in outline.Entries.Index())
        {
            if (syntax is DeclarationSyntax or RedeclareSyntax)
            {
                continue;
            }

            var changesProblem = syntax is DropSyntax or FixSyntax;
            if (changesProblem && phase == Phase.AfterSolve)
            {
                names.Diagnostics.Error(Codes.WrongSideOfSolve, "the problem cannot be changed after 'solve'", syntax.Span, "move this before 'solve;'");
            }

            var isBefore = phase == Phase.BeforeSolve || changesProblem || (phase == Phase.AfterIncludedSolve && syntax is TableInputSyntax);
            if (new StatementBinder(names, position, hasSolution: !isBefore).Bind(syntax) is { } statement)
            {
                (isBefore ? before : after).Add(statement);
            }
        }

        return (before, after);
    }

    // Several objectives in one file are MathProg's way to report them. One added by a variant was meant to take over.
    private static void WarnOfIdleObjective(List<Declaration> declarations, DiagnosticBag diagnostics)
    {
        var objectives = declarations.OfType<ObjectiveDeclaration>().Where(objective => !objective.IsDropped).ToList();
        if (objectives.Find(objective => objective.Span.Source != objectives[0].Span.Source) is { } idle)
        {
            diagnostics.Add(Diagnostic.Warning(Codes.IdleObjective, $"'{idle.Name}' is not optimised, because '{objectives[0].Name}' comes first", idle.NameSpan,
                $"to optimise it, add: drop {objectives[0].Name};").WithNote("the objective in use", objectives[0].NameSpan));
        }
    }

    private static DataDeclaration Describe(Declaration declaration)
    {
        var kind = declaration switch
        {
            SetDeclaration => DataKind.Set,
            ParameterDeclaration { ValueKind: ValueKind.Symbolic } => DataKind.SymbolicParameter,
            ParameterDeclaration => DataKind.NumericParameter,
            _ => DataKind.Other,
        };
        return new DataDeclaration(declaration.Name, kind, declaration.Domain.IndexNames, (declaration as SetDeclaration)?.Dimension ?? 0, declaration.NameSpan)
        {
            IsComputed = declaration is InputDeclaration { Value: not null },
            HasDefault = declaration is InputDeclaration { Default: not null },
            IndexSets = Factors(declaration.Domain),
            DummyNames = Array.ConvertAll(declaration.Domain.Dummies, dummy => dummy.Name ?? ""),
            PartNames = declaration is SetDeclaration { Restrictions: [var within, ..] } ? Factors(within.Right) : [],
        };
    }

    // The set that each part of a member lies in. An indexed set may be within itself, so only plain ones are followed.
    private static string[] Factors(Expression set) => set switch
    {
        Operation { Operator: Operator.Cross } cross => [.. Factors(cross.Left), .. Factors(cross.Right)],
        Domain domain => [.. domain.Entries.SelectMany(entry => Factors(entry.Set).Where((_, place) => entry.Places[place].Dummy is not null))],
        Iteration { Operator: Operator.SetOf, Domain: var domain, Body.Children: var parts }
            when set.Dimension == domain.Dimension && parts.Select(part => (part as DummyReference)?.Dummy).SequenceEqual(domain.Dummies) => Factors(domain),
        Reference { Dimension: 1 } named => [named.Declaration.Name],
        Reference { Subscripts: [], Declaration: SetDeclaration { Restrictions: [var within, ..] } } => Factors(within.Right),
        _ => [.. Enumerable.Repeat("", set.Dimension)],
    };
}
