using System.Text.RegularExpressions;
using BioSC.Binding;

namespace BioSC.Showing;

/// <summary>Typesets a formulation as a whole document. It needs no data, and only the packages that come with LaTeX.</summary>
internal static partial class LatexDocument
{
    private const int SourceWidth = 110;

    // No run of this many symbols fills a line.
    private const int SurelyFits = 60;

    private const string Preamble = """
        \documentclass[a4paper]{article}
        \usepackage[margin=22mm]{geometry}
        \usepackage{amsmath,amssymb}

        % Mathematics breaks only at \br, and the lower its digit the sooner.
        \newcommand{\br}[1]{\penalty#100\relax}
        \newcommand{\modelline}[2]{\par{\raggedright\hangindent=3em\binoppenalty=10000\relpenalty=10000
          \lineskiplimit=3pt\lineskip=3pt\interlinepenalty=500\noindent#1$\displaystyle#2$\par}\smallskip}
        \newcommand{\modelequation}[2]{\par\medskip\refstepcounter{equation}%
          {\raggedright\noindent(\theequation)\quad#1\par}\nobreak\smallskip\modelline{\hspace*{1.5em}}{#2}}
        """;

    public static void Write(Model model, TextWriter output) => DeepStack.Run(1, () =>
    {
        var declarations = model.Declarations.Where(declaration => declaration is not (RowDeclaration { IsDropped: true } or { NeedsSolution: true })).ToList();
        var drops = model.Drops.ToLookup(drop => drop.Target.Declaration);
        void Section<T>(string title, IEnumerable<T> items, Func<T, LatexExpressions, string> write)
        {
            foreach (var (position, item) in items.Index())
            {
                output.Write(position == 0 ? $"\n\\subsection*{{{title}}}\n" : "");
                foreach (var line in write(item, new LatexExpressions()).Split('\n'))
                {
                    var fits = Markup().Replace(line, "").Length <= SurelyFits;

                    // A blank line would end the paragraph in the middle of a formula.
                    var pieces = TextLayout.Wrap(fits ? LatexExpressions.Unbroken(line) : line, SourceWidth).Where(piece => !string.IsNullOrWhiteSpace(piece));
                    output.WriteLine(string.Join("\n  ", pieces));
                }
            }
        }

        output.WriteLine($"{Preamble.ReplaceLineEndings("\n")}\n\n\\begin{{document}}\n\\section*{{{LatexText.Verbatim(model.Name)}}}");
        Section("Sets", declarations.OfType<SetDeclaration>(), (set, math) => Line(Input(set, math), set.Domain, math));
        Section("Parameters", declarations.OfType<ParameterDeclaration>(), (parameter, math) => Line(Input(parameter, math), parameter.Domain, math));
        Section("Variables", declarations.OfType<VariableDeclaration>(), (variable, math) => Line(Variable(variable, math), variable.Domain, math));
        Section("Named expressions", declarations.OfType<NamedExpression>(), (named, math) => Line(math.Member(named) + math.Infix("=") + math.Write(named.Body), named.Domain, math));
        Section("Objective", declarations.OfType<ObjectiveDeclaration>(), (objective, math) =>
            Equation(objective, $@"\text{{{(objective.Maximize ? "maximise" : "minimise")}}}\quad {math.Write(objective.Body)}", drops[objective], math));
        Section("Constraints", declarations.OfType<ConstraintDeclaration>(), (constraint, math) => Equation(constraint, Constraint(constraint, math), drops[constraint], math));
        Section("Fixed values", model.Fixes, (fix, math) => Line(math.Write(fix.Target) + math.Infix("=") + math.Write(fix.Value), fix.Domain, math));
        output.WriteLine("\n\\end{document}");
    });

    // What takes no room on the page: braces, breaks, and all but one letter of each command.
    [GeneratedRegex(@"\\br\d|\\(?:model[a-z]+|mathit|text[a-z]*)|\\[a-zA-Z]*(?=[a-zA-Z])|[{}_ ]")]
    private static partial Regex Markup();

    private static string ForAll(Domain domain, LatexExpressions math) => domain.Entries.Count == 0 ? "" : $@" \br0 \qquad \forall\, {math.Indexing(domain)}";

    private static string Line(string text, Domain domain, LatexExpressions math) => $@"\modelline{{}}{{{text}{ForAll(domain, math)}}}";

    private static string Equation(RowDeclaration rows, string text, IEnumerable<DropStatement> drops, LatexExpressions math) =>
        $"\\modelequation{{{LatexText.Verbatim(rows.Name)}}}\n  {{{text}{ForAll(rows.Domain, math)}}}"
        + string.Concat(drops.Select(drop => $"\n\\modelline{{\\hspace*{{1.5em}}except }}{{{math.Write(drop.Target)}{ForAll(drop.Domain, math)}}}"));

    private static string Input(InputDeclaration input, LatexExpressions math)
    {
        string?[] properties =
        [
            input.Value is null ? null : $"{math.Infix("=")}{math.Write(input.Value)}",
            (input as ParameterDeclaration)?.ValueKind is { } kind && Range(kind) is { } range ? $@" \in {range}" : null,
            .. input.Restrictions.Select(restriction => math.Infix(LatexExpressions.RelationMark(restriction.Operator)) + math.Write(restriction.Right)),
            input is SetDeclaration { Dimension: > 1, Value: null, Restrictions: [] } set ? $@"\text{{ of {set.Dimension}-tuples}}" : null,
            input.Default is null ? null : $@"\text{{ by default }} {math.Write(input.Default)}",
        ];
        return math.Member(input) + string.Join(@",\;", properties.OfType<string>());
    }

    private static string? Range(ValueKind kind) => kind switch { ValueKind.Binary => @"\{0, 1\}", ValueKind.Integer => @"\mathbb{Z}", _ => null };

    private static string Variable(VariableDeclaration variable, LatexExpressions math)
    {
        var (member, range) = (math.Member(variable), Range(variable.ValueKind));
        return variable is { Lower: null, Upper: null }
            ? $@"{member} \in {range ?? @"\mathbb{R}"}"
            : Bounded(variable.Lower, member, variable.Upper, math) + (range is null ? "" : $@",{math.Break}\quad {member} \in {range}");
    }

    private static string Constraint(ConstraintDeclaration constraint, LatexExpressions math) =>
        string.Join(math.Infix(@"\wedge"), constraint.Premises.Select(premise => $"{math.Write(premise.Variable)} = {math.Side(premise.Value)}"))
        + (constraint.Premises.Count > 0 ? math.Infix(@"\;\Longrightarrow\;") : "")
        + Bounded(constraint.Lower, math.Side(constraint.Body), constraint.Upper, math);

    private static string Bounded(Expression? lower, string middle, Expression? upper, LatexExpressions math) =>
        lower == upper ? middle + math.Infix("=") + math.Side(upper!)
        : upper is null ? middle + math.Infix(@"\ge") + math.Side(lower!)
        : (lower is null ? "" : math.Side(lower) + math.Infix(@"\le")) + middle + math.Infix(@"\le") + math.Side(upper);
}
