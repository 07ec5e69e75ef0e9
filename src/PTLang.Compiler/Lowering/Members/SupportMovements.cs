using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Compiler.Lowering.Members;

/// <summary>How a support gives way, and the levels at which it holds its members.</summary>
internal static class SupportMovements
{
    /// <summary>In depths of the deeper member. It leaves half a depth of column between the two joints.</summary>
    private const double LeastRise = 1.5;

    public static Support Of(PropertyReader read, Support support)
    {
        double? Stated(Key<double> key) => read.Has(key) ? read.Optional(key) : null;
        var turning = Stated(SupportKeys.RotationalSpring) ?? 0;
        if (turning > 0 && support.TakesMoment)
            read.Say(SupportKeys.RotationalSpring, ReleaseErrors.SpringAtColumn);
        return support with
        {
            Spring = Stated(SupportKeys.Spring),
            RotationalSpring = turning,
            Settlement = Stated(SupportKeys.Settlement) ?? 0,
            Rise = Stated(SupportKeys.Rise) ?? 0,
        };
    }

    /// <summary>Each member moved up by the rises to its left.</summary>
    public static Frame AtLevels(Frame frame, SupportLowering written)
    {
        if (!frame.Supports.Any(support => support.IsSplit))
            return frame;
        foreach (var (index, support) in frame.Supports.Index().Where(each => each.Item.IsSplit))
        {
            var read = written.Merged(Keyword.Support)[index]!;
            if (Fault(read.Context, frame, index) is { } fault)
                read.Say(SupportKeys.Rise, fault);
        }

        Member Raised(Member member, int index)
        {
            var rise = frame.Supports.Take(frame.LeftSupportOf(index) + 1).Sum(support => support.Rise);
            Section Moved(Section section) => section with { Offset = section.Offset - rise };
            return member with
            {
                Section = Moved(member.Section),
                Segments = [.. member.Segments.Select(part => part with { Start = Moved(part.Start), End = Moved(part.End) })],
            };
        }

        return frame with { Members = [.. frame.Members.Select(Raised)] };
    }

    private static Message? Fault(FrameContext context, Frame frame, int index)
    {
        var support = frame.Supports[index];
        var depths = SlabEdges.SectionsAt(frame, index).Select(section => section.Depth).Concat(support.Thickenings.Select(at => at.Depth));
        var least = LeastRise * depths.Max();
        return support.Below is null || frame.EndsAt(index).Length < 2 ? ReleaseErrors.SplitWithoutColumn
            : frame.System is StructuralSystem.TwoWay ? ReleaseErrors.SplitTwoWay
            : support.Fixed ? ReleaseErrors.SplitFixed
            : Math.Abs(support.Rise) < least - Tolerance.Length ? ReleaseErrors.SmallRise(context.Size(least))
            : null;
    }
}
