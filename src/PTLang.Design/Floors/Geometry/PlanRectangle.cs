using PTLang.Design.Punching.Geometry;

namespace PTLang.Design.Floors.Geometry;

/// <summary>A rectangle in plan, from its corner with the least x and y to the one with the greatest.</summary>
public readonly record struct PlanRectangle(PlanPoint From, PlanPoint To)
{
    public bool Holds(PlanPoint point) => From.X <= point.X && point.X <= To.X && From.Y <= point.Y && point.Y <= To.Y;
}
