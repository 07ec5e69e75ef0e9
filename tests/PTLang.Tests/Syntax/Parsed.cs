using PTLang.Syntax;
using PTLang.Syntax.Tree;

namespace PTLang.Tests.Syntax;

internal static class Parsed
{
    public static SyntaxTree Tree(string text) => SyntaxTree.Parse(new("a.ptl", text));

    /// <summary>A tree on one line, with its structure in full: numbers are in pounds and inches, and '?' is what could not be read.</summary>
    public static string Outline(IEnumerable<ItemSyntax> items) =>
        string.Join(
            "; ",
            items.Select(item =>
                item switch
                {
                    PropertySyntax property => $"{property.Name.Text}={Outline(property.Value)}",
                    LetSyntax let => $"let {let.Name.Text}={Outline(let.Value)}",
                    ImportSyntax import => $"import {import.Path.Text}",
                    VersionSyntax version => $"version {version.Number.Value}",
                    StatementSyntax statement =>
                        $"{statement.Keyword.Text}<{Outline(statement.Labels)}|{Outline(statement.On)}>{{{Outline(statement.Items)}}}",
                    _ => "?",
                }
            )
        );

    private static string Outline(IEnumerable<LabelSyntax> labels) => string.Join(",", labels.Select(label => label.Text));

    private static string Outline(ValueSyntax value) =>
        value switch
        {
            LiteralSyntax { Token.Kind: TokenKind.Number } number => $"{number.Token.Value:G9}",
            LiteralSyntax { Token.Kind: TokenKind.String } text => $"<{text.Token.Text}>",
            LiteralSyntax { Token.Kind: not TokenKind.Bad } word => word.Token.Text,
            SignedSyntax signed => (signed.Negative ? "-" : "+") + Outline(signed.Operand),
            ChainSyntax chain =>
                $"({Outline(chain.Operands[0])}{string.Concat(chain.Operators.Select((op, i) => $" {op.Kind} {Outline(chain.Operands[i + 1])}"))})",
            GroupSyntax group => Outline(group.Inner),
            CallSyntax call => $"{call.Name.Text}({string.Join(",", call.Arguments.Select(Outline))})",
            ListSyntax list => $"[{string.Join(",", list.Items.Select(Outline))}]",
            _ => "?",
        };
}
