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
        };
    }
}
