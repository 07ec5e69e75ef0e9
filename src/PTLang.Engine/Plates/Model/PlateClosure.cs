using PTLang.Engine.Model;
using PTLang.Engine.Plan;

namespace PTLang.Engine.Plates.Model;

/// <summary>A pour strip that runs straight across a whole plate.</summary>
/// <param name="Axis">That of the spans that it parts.</param>
/// <param name="Strip">With its faces measured along that axis, from the floor's origin.</param>
public sealed record PlateClosure(Axis Axis, Closure Strip)
{
    /// <summary>Those of its faces that rest on shores.</summary>
    public ValueList<double> Shores { get; init; } = [];

    /// <param name="margin">How far inside its faces the point must be.</param>
    public bool Holds(PlanPoint point, double margin = 0) =>
        point.Along(Axis).X > Strip.From + margin && point.Along(Axis).X < Strip.To - margin;

    /// <summary>Where a load in it bears on each face, with the share that a simple span gives that face.</summary>
    public (PlanPoint At, double Share)[] OnFaces(PlanPoint point)
    {
        var (along, across) = point.Along(Axis);
        return
        [
            (new PlanPoint(Strip.From, across).Along(Axis), (Strip.To - along) / Strip.Width),
            (new PlanPoint(Strip.To, across).Along(Axis), (along - Strip.From) / Strip.Width),
        ];
    }

    /// <summary>The part of a rectangle that it covers.</summary>
    public PlanRectangle Across(PlanRectangle bounds) =>
        new(
            new PlanPoint(Strip.From, bounds.From.Along(Axis).Y).Along(Axis),
            new PlanPoint(Strip.To, bounds.To.Along(Axis).Y).Along(Axis)
        );
}
