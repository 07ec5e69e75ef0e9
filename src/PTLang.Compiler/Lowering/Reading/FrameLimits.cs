using PTLang.Compiler.Schema;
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
    private static readonly (Keyword Keyword, int Most)[] Statements =
    [
        (Keyword.Tendon, 400), (Keyword.Stage, 50), (Keyword.Joint, 200), (Keyword.Opening, 1000), (Keyword.Elongation, 1000),
        (Keyword.Cut, 200), (Keyword.Bars, 5000), (Keyword.Stirrups, 5000), (Keyword.TorsionBars, 5000), (Keyword.DetailBars, 5000),
    ];

    public static bool Hold(FrameContext context) =>
        Statements.All(limit =>
            context.Frame.All(limit.Keyword).ElementAtOrDefault(limit.Most) is not { } extra
            || context.Say(extra.Head, LimitErrors.Statements(limit.Most, limit.Keyword.Text))
        );
}
