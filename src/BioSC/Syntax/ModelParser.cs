using BioSC.Diagnostics;
using BioSC.Text;

namespace BioSC.Syntax;

/// <summary>Parses one model file, going on after each statement that is wrong.</summary>
internal static class ModelParser
{
    public static FileSyntax Parse(SourceText source, DiagnosticBag diagnostics)
    {
        List<StatementSyntax> statements = [];
        var input = new TokenInput(source);
        while (!input.AtEnd && !diagnostics.IsFull)
        {
            if (input.Token.Is("data") && input.Next.Token.Is(";"))
            {
                return new FileSyntax(statements, source.Span(input.Next.Token.Span.End, 0));
            }

            if (input.Token.Is("end") && DeclarationGrammar.DeclaredName(input) is null)
            {
                if ((input.Next.Token.Is(";") ? input.Next.Next : input.Next) is { AtEnd: false } rest)
                {
                    diagnostics.Warning(Codes.TextAfterEnd, "everything after 'end;' is ignored", rest.Token.Span);
                }

                break;
            }

            try
            {
                input.Budget.Reset();
                var result = StatementGrammar.Statement(input);
                statements.Add(result.Value);
                input = ((TokenInput)result.Remainder).Detached();
            }
            catch (DiagnosticException error)
            {
                diagnostics.Add(error.Diagnostic);
                if ((DeclarationGrammar.DeclaredName(input) ?? NameAfterMisspeltKeyword(input)) is { } name)
                {
                    statements.Add(new BrokenSyntax(name) { Span = name.Span });
                }

                input = SkipStatement(input, error.Diagnostic.Span.Start);
            }
        }

        return new FileSyntax(statements, null);
    }

    private static Token? NameAfterMisspeltKeyword(TokenInput input) =>
        input.Token.Kind == TokenKind.Name && input.Next.Token.Kind == TokenKind.Name && !StatementGrammar.Keywords.Contains(input.Token.Text)
            ? input.Next.Token
            : null;

    // Resumes past the error: after the statement's semicolon or the loop's last brace, or at a keyword that starts a line.
    private static TokenInput SkipStatement(TokenInput input, int errorPosition)
    {
        var isLoop = input.Token.Is("for");
        var depth = 0;
        while (!input.AtEnd)
        {
            var token = input.Token;
            depth += token.Is("{") ? 1 : token.Is("}") ? -1 : 0;
            input = input.Next;
            var isInBody = isLoop && depth > 0;
            if (input.Position >= errorPosition && ((token.Is(";") && !isInBody) || StartsStatement(input, token, isInBody)))
            {
                break;
            }
        }

        return input;
    }

    private static bool StartsStatement(TokenInput input, Token previous, bool isInLoop) =>
        input.Token.Kind != TokenKind.String && StatementGrammar.Keywords.Contains(input.Token.Text) && input.Token.Span.Line > previous.Span.Line
        && !(isInLoop && input.Token.Text is "check" or "display" or "printf" or "for");
}
