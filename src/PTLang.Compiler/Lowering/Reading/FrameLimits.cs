using PTLang.Syntax.Diagnostics;

namespace PTLang.Compiler.Lowering.Reading;

/// <summary>Bounds on what multiplies the work of one frame. Each is far beyond a real floor.</summary>
internal static class FrameLimits
{
    public const int Segments = 200;
    public const int LoadsOnMember = 500;
    public const int BarsAtPlace = 500;
    public const int Alternatives = 256;

    /// <summary>Of the statements with one keyword.</summary>
    private static readonly (string Keyword, int Most)[] Statements =
        [("tendon", 400), ("stage", 50), ("joint", 200), ("opening", 1000), ("elongation", 1000), ("bars", 5000), ("stirrups", 5000)];

    public static bool Hold(FrameContext context) =>
        Statements.All(limit =>
            context.Frame.All(limit.Keyword).ElementAtOrDefault(limit.Most) is not { } extra
            || context.Say(extra.Head, LimitErrors.Statements(limit.Most, limit.Keyword))
        );
}
