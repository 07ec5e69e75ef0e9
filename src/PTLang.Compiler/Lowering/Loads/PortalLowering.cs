using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Design.Lateral;
using static PTLang.Compiler.Schema.PortalKeys;

namespace PTLang.Compiler.Lowering.Loads;

/// <summary>Turns a <c>portal</c> into wind moments at the ends of the spans.</summary>
internal sealed class PortalLowering(FrameContext context, Frame frame)
{
    /// <summary>Wind blows either way, so the portal's blows the way that adds to the file's own moments.</summary>
    public ValueList<EndMoments> AddedTo(ValueList<EndMoments> stated)
    {
        if (context.Single(PortalKeys.Schema) is not { } read || !IsPortal(read))
            return stated;
        if ((read.Has(Storeys) ? FromPressures(read) : FromShears(read)) is not var (above, below))
            return stated;
        var own = PortalMethod.Moments(frame, above, below).ToList();
        static (int, LoadKind) Place(EndMoments one) => (one.Member, one.Kind);
        var sign = own.Join(stated, Place, Place, (a, b) => a.Left * b.Left + a.Right * b.Right).Sum() < 0 ? -1 : 1;
        return [.. stated, .. own.Select(one => one with { Left = sign * one.Left, Right = sign * one.Right })];
    }

    private bool IsPortal(PropertyReader read)
    {
        var bare = frame.Supports.FirstOrDefault(support => support.Below is null);
        if (frame.Supports.Count < 2)
            read.Say(LoadErrors.PortalWithoutSpan);
        else if (bare is not null && !context.Faulty) // A column with a mistake of its own is missing too, and has had its message.
            read.Say(LoadErrors.PortalWithoutColumn(bare));
        return frame.Supports.Count >= 2 && bare is null;
    }

    private (StoreyShear Above, StoreyShear Below)? FromShears(PropertyReader read)
    {
        if (!read.Has(ShearBelow))
        {
            read.Lacks(StatementErrors.NeedsStoreyShear);
            return null;
        }

        read.ObjectTo(PropertyErrors.WithoutStoreys, Width);
        var roof = frame.Supports.All(support => support.Above is null);
        var (above, below) = (roof ? read.Number(ShearAbove, 0) : read.Number(ShearAbove), read.Number(ShearBelow));
        if (above > 0 && !context.Faulty && frame.Supports.FirstOrDefault(support => support.Above is null) is { } bare)
            read.Say(ShearAbove, LoadErrors.ShearWithoutColumn(bare));
        else if (above > below)
            read.Say(ShearAbove, InputWarnings.ShearShrinksDownward);
        return (new(above), new(below));
    }

    private (StoreyShear Above, StoreyShear Below)? FromPressures(PropertyReader read)
    {
        Storey[] storeys = [.. read.Rows(Storeys).Select(row => new Storey(row.Item1, row.Item2))];
        if (storeys.Length == 0)
        {
            read.Lacks(StatementErrors.NeedsStorey);
            return null;
        }

        var width = read.Number(Width, frame.Members.Where(member => !member.IsCantilever).Max(span => span.Section.Tributary));
        var (above, below) = (PortalMethod.ShearIn(storeys[..^1], width), PortalMethod.ShearIn(storeys, width));
        read.Assume(ShearAbove, above.Shear);
        read.Assume(ShearBelow, below.Shear);
        if (storeys.Length == 1 && frame.Supports.Any(support => support.Above is not null))
            read.Say(Storeys, InputWarnings.RoofWithColumnsAbove);
        CompareHeights(read, "above", above.Height, frame.Supports.Select(support => support.Above));
        CompareHeights(read, "below", below.Height, frame.Supports.Select(support => support.Below));
        return (above, below);
    }

    private void CompareHeights(PropertyReader read, string side, double? storey, IEnumerable<Column?> columns)
    {
        var held = columns.OfType<Column>().Where(column => column.FarEnd is not FarEnd.Pinned);
        if (storey is { } height && held.FirstOrDefault(column => Math.Abs(column.Height - height) > 0.1 * height) is { } other)
            read.Say(Storeys, InputWarnings.StoreyHeight(side, context.Distance(height), context.Distance(other.Height)));
    }
}
