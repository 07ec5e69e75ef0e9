using PTLang.Compiler.Values;
using PTLang.Design.Lateral;
using PTLang.Engine.Model;

namespace PTLang.Compiler.Lowering;

/// <summary>Turns a <c>portal</c> into wind moments at the ends of the spans.</summary>
internal sealed class Portal(FrameContext context, Frame frame)
{
    /// <summary>Wind blows either way, so the portal's blows the way that adds to the file's own moments.</summary>
    public ValueList<EndMoments> AddedTo(ValueList<EndMoments> stated)
    {
        var own = EndMoments().ToList();
        var agreement = own.Join(
            stated,
            one => (one.Member, one.Kind),
            one => (one.Member, one.Kind),
            (a, b) => a.Left * b.Left + a.Right * b.Right
        );
        var sign = agreement.Sum() < 0 ? -1 : 1;
        return [.. stated, .. own.Select(one => one with { Left = sign * one.Left, Right = sign * one.Right })];
    }

    private IEnumerable<EndMoments> EndMoments()
    {
        if (context.Single("portal") is not { } block)
            return [];

        var read = context.Read(block, new("portal"));
        if (!IsPortal(read) || (read.Has("storeys") ? FromPressures(read) : FromShears(read)) is not var (above, below))
            return [];
        return PortalMethod.Moments(frame, above, below);
    }

    private bool IsPortal(Reader read)
    {
        var bare = frame.Supports.FirstOrDefault(support => support.Below is null);
        var fault =
            frame.Supports.Count < 2
                ? "The portal method needs at least one span."
                : $"The portal method needs a column under every support, and {bare?.Name} has none. Give it one, or give the moments with 'wind'.";

        // A column with a mistake of its own is missing too, and has had its message.
        if (frame.Supports.Count < 2 || (bare is not null && !context.Faulty))
            context.Say(FrameErrors.Load, read.Block.Head, fault);
        return frame.Supports.Count >= 2 && bare is null;
    }

    private (StoreyShear Above, StoreyShear Below)? FromShears(Reader read)
    {
        if (!read.Has("shear-below"))
        {
            read.Lacks("'shear-below', or 'storeys'");
            return null;
        }

        read.Meaningless("without 'storeys'", "width");
        var roof = frame.Supports.All(support => support.Above is null);
        var (above, below) = (roof ? read.Number("shear-above", 0) : read.Number("shear-above"), read.Number("shear-below"));
        if (above > 0 && !context.Faulty && frame.Supports.FirstOrDefault(support => support.Above is null) is { } bare)
            read.Say(
                FrameErrors.Load,
                "shear-above",
                $"There is no column above {bare.Name} to carry this shear. Give it one, or use 'storeys'."
            );
        else if (above > below)
            read.Say(
                FrameErrors.Doubtful,
                "shear-above",
                "The shear above is greater than the shear below, though wind adds up toward the ground."
            );
        return (new(above), new(below));
    }

    private (StoreyShear Above, StoreyShear Below)? FromPressures(Reader read)
    {
        Storey[] storeys =
        [
            .. read.Items("storeys")
                .Cast<ListValue>()
                .Select(row => new Storey(((NumberValue)row.Items[0]).Amount, ((NumberValue)row.Items[1]).Amount)),
        ];
        if (storeys.Length == 0)
        {
            read.Lacks("at least one row in 'storeys'");
            return null;
        }

        var width = read.Number("width", frame.Members.Where(member => !member.IsCantilever).Max(span => span.Section.Tributary));
        var (above, below) = (PortalMethod.ShearIn(storeys[..^1], width), PortalMethod.ShearIn(storeys, width));
        read.Assume("shear-above", above.Shear);
        read.Assume("shear-below", below.Shear);
        if (storeys.Length == 1 && frame.Supports.Any(support => support.Above is not null))
            read.Say(
                FrameErrors.Doubtful,
                "storeys",
                "One storey makes this floor the roof, yet it has columns above. List every storey from the roof down."
            );
        CompareHeights(read, "above", above, frame.Supports.Select(support => support.Above));
        CompareHeights(read, "below", below, frame.Supports.Select(support => support.Below));
        return (above, below);
    }

    private void CompareHeights(Reader read, string side, StoreyShear storey, IEnumerable<Column?> columns)
    {
        if (
            storey.Height is { } height
            && columns.FirstOrDefault(column => column is { FarEnd: not FarEnd.Pinned } && Math.Abs(column.Height - height) > 0.1 * height)
                is { } other
        )
        {
            read.Say(
                FrameErrors.Doubtful,
                "storeys",
                $"The storey {side} this floor is {context.Distance(height)} high, which the wind moments use, "
                    + $"but its columns are {context.Distance(other.Height)}. The last row is the storey below this floor."
            );
        }
    }
}
