using PTLang.Compiler.Output;
using PTLang.Engine.Model;
using PTLang.Syntax.Text;
using PTLang.Tests.Support;

namespace PTLang.Tests.Compiler;

/// <summary>A plain frame of three 20 ft spans, which each test adds to.</summary>
internal static class Samples
{
    public const string Declarations = """
        concrete c5 { fc = 5000 psi }
        section plate { shape = slab, depth = 8 in, tributary = 20 ft }
        column post { c1 = 20 in, c2 = 24 in, height = 10 ft }

        """;

    public const string Spans = "span A..D { length = 20 ft }";

    public static string Text(string body = "", string outside = "", string spans = Spans, string system = "one-way") =>
        $$"""
            {{Declarations}}{{outside}}
            frame f {
              code = ACI318-19, system = {{system}}, concrete = c5, section = plate, exposure = interior
              {{spans}}
              {{body}}
            }
            """;

    /// <summary>A floor with the lines 1 to 3 and A to C.</summary>
    public static string Floor(string body) =>
        $$"""
            concrete c5 { fc = 5000 psi }
            section plate { shape = slab, depth = 8 in }
            column post { c1 = 20 in, c2 = 20 in, height = 10 ft }
            floor f {
              code = ACI318-19, concrete = c5, section = plate, exposure = interior
              along x { span 1..3 { length = 20 ft } }
              along y { span A..C { length = 20 ft } }
              support all { below = post }
              {{body}}
            }
            """;

    public static CompiledFrame Compiled(string text) => Frames.Sound(Frames.Compile(text)).Frames[^1];

    public static Frame Frame(string body = "", string outside = "", string spans = Spans) =>
        Compiled(Text(body, outside, spans)).Basis!.Frame;

    /// <summary>The text has one error or warning, with this code, on the part between [| and |].</summary>
    public static Diagnostic OneMessage(string marked, string code, params (string Path, string Text)[] imports)
    {
        var (start, end) = (marked.IndexOf("[|", StringComparison.Ordinal), marked.IndexOf("|]", StringComparison.Ordinal) - 2);
        var compilation = Frames.Compile(marked.Replace("[|", "").Replace("|]", ""), imports);
        var messages = compilation.Diagnostics.Where(diagnostic => diagnostic.Kind.Severity is not Severity.Note).ToList();

        Assert.True(
            messages.Count == 1,
            $"{messages.Count} messages:\n"
                + string.Join('\n', messages.Select(message => $"'{message.Location.Text}' {message.Kind.Code} {message.Message}"))
        );
        Assert.Equal(
            (code, marked[(start + 2)..(end + 2)], start),
            (messages[0].Kind.Code, messages[0].Location.Text, messages[0].Location.Span.Start)
        );
        return messages[0];
    }
}
