namespace PTLang.Design.Punching.Drawn;

/// <summary>Where a joint's own x and y lie in the floor. For a strip along y they are mirrored, as that strip's are.</summary>
internal readonly record struct JointAxes(PlanPoint Origin, PlanPoint X, PlanPoint Y)
{
    public bool IsMirrored => X.Cross(Y) < 0;

    /// <summary>Square to a direction, with x as near as it can be to the axis of a strip.</summary>
    public static JointAxes Of(PlanPoint origin, PlanPoint direction, Axis strip)
    {
        var own = Math.Abs(direction.X) >= Math.Abs(direction.Y) ? direction : direction.Normal;
        var x = Math.Abs(own.Y) < 1e-9 ? new(1, 0) : own * Math.Sign(own.X);
        return strip is Axis.X ? new(origin, x, x.Normal) : new(origin, x.Normal, x);
    }

    public PlanPoint Turned(PlanPoint direction) => new(direction.Dot(X), direction.Dot(Y));

    public PlanPoint FromFloor(PlanPoint point) => Turned(point - Origin);

    /// <summary>It keeps its sense.</summary>
    public PlanPoint[] FromFloor(IReadOnlyList<PlanPoint> ring)
    {
        var own = new PlanPoint[ring.Count];
        for (var i = 0; i < own.Length; i++)
            own[IsMirrored ? own.Length - 1 - i : i] = FromFloor(ring[i]);
        return own;
    }

    public PlanPoint InFloor(PlanPoint point) => Origin + X * point.X + Y * point.Y;

    public PlanLine InFloor(PlanLine line) => new(InFloor(line.Start), InFloor(line.End));
}
