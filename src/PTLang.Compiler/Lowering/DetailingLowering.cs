using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using static PTLang.Compiler.Schema.DetailingKeys;

namespace PTLang.Compiler.Lowering;

internal static class DetailingLowering
{
    /// <summary>Null where the declaration has a mistake.</summary>
    public static DetailingRules? Of(PropertyReader frame, Rebar rebar) =>
        frame.Has(FrameKeys.Detailing)
            ? frame.Context.Declared(frame.Declaration(FrameKeys.Detailing), read => Rules(read, rebar))
            : DetailingRules.UsualFor(rebar);

    private static DetailingRules Rules(PropertyReader read, Rebar rebar)
    {
        var listed = new DetailingRules(0, 0, 0, 0, 0)
        {
            Sizes = [.. read.Items(Sizes).Select(item => ((BarValue)item).Size).Distinct().OrderBy(size => size.Diameter)],
        };
        var (fitted, spacing) = (listed.Fitted(rebar), read.Optional(MatSpacing));
        var usual = DetailingRules.UsualFor(fitted);
        if (!read.Has(MatSpacing) && read.Has(MatSize))
            read.Lacks(StatementErrors.NeedsMatSpacing);
        var step = read.Number(Step, usual.Step);
        return listed with
        {
            Lengths = [.. read.Numbers(Lengths).Distinct().Order()],
            Step = step,
            LongStep = read.Number(LongStep, 2 * step),
            Shortest = read.Number(Shortest, usual.Shortest),
            Longest = read.Number(Longest, usual.Longest),
            Symmetric = read.Flag(Symmetric) is true,
            Mat = spacing is { } apart ? new(read.Bar(MatSize, fitted.Bottom), apart) : null,
            StudDiameters = [.. read.Numbers(StudDiameters).Distinct().Order()],
            StudCounts = [.. read.Numbers(StudCounts).Distinct().Order()],
            StudStep = read.Number(StudStep, usual.StudStep),
        };
    }
}
