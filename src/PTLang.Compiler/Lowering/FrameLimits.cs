using PTLang.Compiler.Binding;
using PTLang.Syntax;

namespace PTLang.Compiler.Lowering;

/// <summary>Bounds on what multiplies the work of one frame. Each is far beyond a real floor.</summary>
internal static class FrameLimits
{
    public const int Segments = 200;
    public const int LoadsOnMember = 500;
    public const int BarsAtPlace = 500;
    public const int Alternatives = 256;

    /// <summary>Of the statements with one keyword.</summary>
    private static readonly (string Keyword, int Most)[] Statements =
    [
        ("tendon", 400),
        ("stage", 50),
        ("joint", 200),
        ("opening", 1000),
        ("elongation", 1000),
        ("bars", 5000),
        ("stirrups", 5000),
    ];

    public static bool Hold(FrameContext context) =>
        Statements.All(limit =>
            context.Frame.All(limit.Keyword).ElementAtOrDefault(limit.Most) is not { } extra
            || Past(context, extra, limit.Most, $"'{limit.Keyword}' statements in a frame")
        );

    public static bool Past(FrameContext context, Block block, int most, string what)
    {
        context.Say(SyntaxErrors.PastLimit, block.Head, $"This makes more than {most} {what}, which is the limit.");
        return false;
    }
}
