using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Design.Basis;
using PTLang.Design.Floors;
using PTLang.Design.Steel;
using PTLang.Engine.Model;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Floors;

/// <summary>What a floor knows of one of its frames that the frame's own statements do not say.</summary>
/// <param name="Index">Its place among the supports of the direction that crosses it.</param>
/// <param name="Edge">The slab beyond the outer columns' faces.</param>
/// <param name="Own">The last <c>line</c> statement that names this frame alone.</param>
internal sealed record FloorLine(Direction Along, Direction Across, int Index, double Edge, bool OnTop, StatementSyntax? Own)
{
    public string Label => Across.Grid.Supports[Index];

    /// <summary>Known once the frame has its columns.</summary>
    public (double Left, double Right) Tributaries { get; private set; }

    public FreeEdge FreeEdge =>
        Index == 0 ? FreeEdge.Left
        : Index == Across.Grid.Supports.Count - 1 ? FreeEdge.Right
        : FreeEdge.None;

    /// <summary>Turns the floor's columns, drops and openings to this frame's direction, and cuts them at the slab's edge.</summary>
    public Frame Fit(FrameContext context, Frame frame)
    {
        var supports = frame.Supports.Select(support => Along.Axis is Axis.X ? support : Turned(support)).ToList();
        if (supports.Find(support => support.Column is null) is { } bare && !context.Faulty)
            context.Say(
                context.Frame.Head,
                FrameErrors.Floor.Says($"There is no column where {Label} crosses {bare.Name}. Each crossing of a floor needs one: 'support all {{ below = … }}'. For other layouts, write frames and 'link' them.")
            );

        var rim = supports.Max(support => support.Column?.C2 ?? 0) / 2 + Edge;
        Tributaries = (Across.TributaryBeside(Index, 0) ?? rim, Across.TributaryBeside(Index, 1) ?? rim);
        double Half(Thickening part, FreeEdge side, double tributary) =>
            side == FreeEdge ? Math.Min(part.Width / 2, tributary) : part.Width / 2;
        Thickening? Cut(Thickening? part) =>
            part is null
                ? null
                : part with
                {
                    Width = Half(part, FreeEdge.Left, Tributaries.Left) + Half(part, FreeEdge.Right, Tributaries.Right),
                };
        return frame with
        {
            Supports =
            [
                .. supports.Select(
                    (support, i) =>
                        support with
                        {
                            Drop = Cut(support.Drop),
                            Cap = Cut(support.Cap),
                            Overhang = frame.EndsAt(i).Count() == 1 ? Edge : 0,
                        }
                ),
            ],
        };
    }

    /// <summary>
    /// The code's cover, with room for the other direction where that lies nearer the face. A band never meets the crossing tendons
    /// at its low points, so beside one the distributed steel lies lowest.
    /// </summary>
    public Cover Layered(Cover code, Rebar rebar, Strand? strand)
    {
        var tendon = strand is null ? 0 : TendonStack.HeightOf(strand);
        var (top, bottom) = (OnTop ? 0 : Math.Max(tendon, rebar.Top.Diameter), Math.Max(tendon, rebar.Bottom.Diameter));
        var (spread, lowest) = (
            Along.Layout is not TendonSpread.Banded,
            Along.Layout is not TendonSpread.Banded && (OnTop || Across.Layout is TendonSpread.Banded)
        );
        return new(
            code.TendonTop + top,
            code.TendonBottom + (spread && !lowest ? bottom : 0),
            code.BarTop + top,
            code.BarBottom + (lowest ? 0 : bottom)
        );
    }

    private static Support Turned(Support support)
    {
        static Column? Column(Column? column) => column is null ? null : column with { C1 = column.C2, C2 = column.C1 };
        static Thickening? Part(Thickening? part) =>
            part is null ? null : new(part.Depth, part.Left + part.Right, part.Width / 2, part.Width / 2);
        return support with
        {
            Below = Column(support.Below),
            Above = Column(support.Above),
            Drop = Part(support.Drop),
            Cap = Part(support.Cap),
            Openings = [.. support.Openings.Select(hole => new Opening(hole.Y1, hole.Y2, hole.X1, hole.X2))],
        };
    }
}
